#!/usr/bin/env node
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const bundle = join(__dirname, '../lib/cli.cjs');
const args = process.argv.slice(2);

/** Scripts call these many times, so they start from compiled code. The rest need `import()`, which that lacks. */
const PRECOMPILED = ['encode', 'decode', 'asm', 'run', 'trace'];

function loadPrecompiled() {
  const { Script } = require('node:vm');
  const { wrap } = require('node:module');
  // Another version of Node ignores the cache, and compiles the source.
  const cachedData = readFileSync(`${bundle}.cache`);
  const loaded = { exports: {} };
  const script = new Script(wrap(readFileSync(bundle, 'latin1')), { filename: bundle, cachedData });
  script.runInThisContext()(loaded.exports, require, loaded, bundle);
  return loaded.exports;
}

const { version } = require('../package.json');
if (args.length === 1 && args[0] === '--version') console.log(version);
else {
  const { dispatch } = PRECOMPILED.includes(args[0]) ? loadPrecompiled() : require(bundle);
  dispatch(args, version).then((status) => {
    process.exitCode = status;
  });
}
