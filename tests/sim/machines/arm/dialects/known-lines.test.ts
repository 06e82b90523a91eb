import { describe, expect, it } from 'vitest';
import { assemble } from '../../../../../src/sim/asm/assemble.ts';
import { formatDiagnostic } from '../../../../../src/sim/asm/source.ts';
import { print } from '../../../../../src/sim/isa/print.ts';
import { sampleInstruction } from '../../../../../src/sim/isa/sample.ts';
import { Random } from '../../../../../src/sim/random.ts';
import { CORES } from '../encoding/cores.ts';
import { writtenLines } from '../encoding/lines.ts';
import { randomFile } from './random-file.ts';

const NUMBERS = ['0', '1', '2', '4', '7', '8', '31', '32', '255', '0x104', '1020', '4096', '-0', '-4', '-256', '010'];

/** The same outline with other registers and constants. */
function varied(random, line) {
  return line
    .replace(/\br\d+\b/gi, (register) => (random.below(2) ? register : `r${random.below(16)}`))
    .replace(/#-?\w+/g, (number) => (random.below(3) ? `#${random.pick(NUMBERS)}` : number));
}

function outcome({ machine, thumb }, firstLine, lines, syntax) {
  const text = [firstLine, `.syntax ${syntax}`, thumb ? '.thumb' : '.arm', ...lines].join('\n');
  const { program, diagnostics } = assemble(machine, text, { dialect: 'gnu' });
  return {
    wrong: new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ span }) => span.line.text)),
    said: diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)),
    bytes: program?.segments.map(({ units }) => Buffer.from(units).toString('hex')),
    listing: program?.listing.map(({ span, address, size, set }) =>
      [span.line.number, span.line.text, span.start, span.end, address, size, set].join(),
    ),
    symbols: [...(program?.symbols ?? [])],
  };
}

/** A register alias makes the reader parse every line in full, as the tests against GNU as do. */
function expectSameAsInFull(core, lines, syntax = 'unified') {
  const quick = outcome(core, '', lines, syntax);
  expect(quick).toEqual(outcome(core, 'unused .req r0', lines, syntax));
  return quick;
}

describe.each(Object.entries(CORES))('%s', (_, core) => {
  it.each(['unified', 'divided'])('reads a line like an earlier one as it would alone, in %s syntax', (syntax) => {
    const random = new Random(1);
    const printed = core.set.instructions.flatMap((row) => {
      const decoded = sampleInstruction(core.set, row, random);
      return decoded ? [print(decoded)] : [];
    });
    const lines = [...printed, ...writtenLines(core).filter(() => random.below(8) === 0)]
      .filter((line) => !/^(it|b[a-z.]* (0x|\d))/i.test(line))
      .flatMap((line) => [line, varied(random, line), varied(random, line), varied(random, line)]);
    const { wrong } = expectSameAsInFull(core, lines, syntax);
    const right = lines.filter((line) => !wrong.has(line) && !/ 0x\w+$/.test(line));
    expect(expectSameAsInFull(core, right, syntax).listing.length).toBeGreaterThan(200);
  });

  it('does so for branches and loads from a label, near, far and wrong', () => {
    const branches = ['b', 'beq', 'BNE', 'bl', 'blx', 'bx', 'ldr r1,', 'ldrb R2 ,', 'cbz r0,'].flatMap((mnemonic) =>
      ['top', '.Lend', 'far', 'v1', 'lr', 'R3', 'fixed', 'nowhere', 'top+4', '.'].map((to) => `  ${mnemonic} ${to} `),
    );
    const around = (lines) => ['.equ fixed, 8', 'top:', 'v1:', ...lines, '.Lend: nop', '.space 0x200000', 'far: nop'];
    const { wrong } = expectSameAsInFull(core, around(branches));
    expect(wrong.size).toBeGreaterThan(6);
    const right = branches.filter((line) => !wrong.has(line) && !line.includes('blx'));
    expect(expectSameAsInFull(core, around(right)).bytes).toBeDefined();
  });

  it('does so whatever comes around the line', () => {
    const random = new Random(2);
    let assembled = 0;
    for (let count = 0; count < 150; count++) {
      if (expectSameAsInFull(core, randomFile(random, count % 2 === 0)).bytes) assembled++;
    }
    expect(assembled).toBeGreaterThan(40);
  });
});

it('sees a constant change, and a macro take over a mnemonic', () => {
  const lines = ['n = 1', 'mov r0, #n', 'n = 2', 'mov r0, #n', 'mov r1, #3', '.macro mov a, b', '.word 7', '.endm'];
  const { bytes } = outcome(CORES.arm7A32, '', [...lines, 'mov r1, #3'], 'unified');
  expect(bytes).toEqual(['0100a0e30200a0e30310a0e307000000']);
});

it('stops at the limit on statements among lines like an earlier one', () => {
  // The first four lines are statements too, so six more fit after the repeat, on lines 5 to 10.
  const text = ['nop', '.rept 1999990', '.list', '.endr', ...Array(20).fill('nop')].join('\n');
  const { diagnostics } = assemble(CORES.arm7A32.machine, text, { dialect: 'gnu' });
  expect(diagnostics.map(({ span, message }) => [span.line.number, message.id])).toEqual([
    [11, expect.stringContaining('tooManyStatements')],
  ]);
});
