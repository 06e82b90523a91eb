// Bundles the libraries and the command into lib/.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const command = `${root}lib/cli.cjs`;
const shared = {
  absWorkingDir: root,
  bundle: true,
  // Puts constants in place, which the simulator's inner loops gain from.
  minifySyntax: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

// Each machine is a chunk of its own, loaded only when used.
rmSync(`${root}lib/chunks`, { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: { sim: 'src/sim/index.ts', quiz: 'src/quiz/index.ts' },
  outdir: 'lib',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
});

// Every run needs commander, and finding and compiling its files would take a tenth of a short one.
const { dependencies } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const licence = readFileSync(join(createRequire(root).resolve('commander'), '../LICENSE'), 'utf8');

// One CommonJS file, because Node 20 can load compiled code for a script but not for a module.
const { outputFiles } = await build({
  ...shared,
  entryPoints: ['src/cli/main.ts'],
  write: false,
  format: 'cjs',
  packages: 'bundle',
  external: Object.keys(dependencies).filter((name) => name !== 'commander'),
  banner: { js: `'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  footer: { js: `/* This file includes commander.\n\n${licence}*/` },
  define: { 'import.meta.url': 'bundleUrl' },
});
// esbuild leaves the letters of regular expressions as they are, and pure ASCII is read several times faster.
const code = outputFiles[0].text.replace(
  /[\x80-\uffff]/g,
  (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
writeFileSync(command, code);
setFlagsFromString('--no-lazy');
const script = new Script(Module.wrap(code), { filename: command });
setFlagsFromString('--lazy');
writeFileSync(`${command}.cache`, script.createCachedData());
