import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { formatDiagnostic } from '../../sim/asm/source.ts';
import { compareImages } from '../../sim/formats/compare.ts';
import { formatsOf, loadProgram, writeProgram } from '../../sim/formats/index.ts';
import { formatMessages } from '../../sim/formats/messages.ts';
import { render } from '../../sim/text/catalogue.ts';
import { CommandError, EXIT } from '../errors.ts';
import { readFile, refuseToOverwrite, writeOutput } from '../files.ts';
import {
  type OpenProgram,
  openProgram,
  type ProgramFlags,
  tellDiagnostics,
  withProgramOptions,
} from '../program-option.ts';
import { stdout } from '../streams.ts';

interface AsmFlags extends ProgramFlags {
  readonly format: string;
  readonly output?: string;
  readonly data?: boolean;
  readonly compare?: string;
}

function compare({ machine, program }: OpenProgram, path: string): void {
  const theirs = loadProgram(machine, [readFile(path)]);
  tellDiagnostics(theirs.diagnostics);
  if (!theirs.program) throw new CommandError('');
  const differences = compareImages(machine, program, theirs.program);
  for (const { span, message } of differences) {
    stdout.line(span ? formatDiagnostic({ severity: 'error', span, message }) : `error: ${render(message)}`);
  }
  if (differences.length > 0)
    throw new CommandError(`${path} differs in ${differences.length} place${differences.length > 1 ? 's' : ''}`);
  stdout.line(`${path} matches the source`);
}

/**
 * Node 20 has only its slow optimiser, which would spend most of a long assembly compiling the same helpers into each
 * of their callers. Running a program needs that, so only this command turns it down.
 */
function favourWarmingUp(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--max-inlined-bytecode-size=60');
}

export default function define(command: Command): void {
  withProgramOptions(command)
    .description('assemble a program, or convert an image')
    .option('-f, --format <id>', 'hex, bin, listing, logisim, logisim3, mif, vhdl, ihex or readmemh', 'hex')
    .option('-o, --output <file>', 'write here instead of standard output')
    .option('--data', 'write the data memory of a Harvard machine')
    .option('--compare <image>', "name each word and field that is wrong in another assembler's output")
    .action(async (paths: string[], flags: AsmFlags) => {
      const { format, output } = flags;
      refuseToOverwrite(output, paths);
      favourWarmingUp();
      const opened = await openProgram(paths, flags);
      const { machine, program, files } = opened;
      if (flags.compare) return compare(opened, flags.compare);
      const known = formatsOf(machine).flatMap(({ id, write }) => (write ? [id] : []));
      if (!known.includes(format)) {
        throw new CommandError(`-f: ${render(formatMessages.unknownFormat({ found: format, known }))}`, EXIT.usage);
      }
      const space = flags.data ? machine.memories.length - 1 : 0;
      writeOutput(output, writeProgram(format, program, machine, { sources: opened.format ? [] : files, space }));
    });
}
