import { describe, expect, it } from 'vitest';
import { C, PC } from '../../../../src/sim/machines/arm/cells.ts';
import arm7 from '../../../../src/sim/machines/arm7/index.ts';
import arm9 from '../../../../src/sim/machines/arm9/index.ts';
import cortex from '../../../../src/sim/machines/cortex-m4/index.ts';
import { History } from '../../../../src/sim/run/history.ts';
import { EDGE_VALUES, firstDifference, nzcv, snapshot } from '../../../support/arm.ts';
import { complaints, register, run, start } from '../../../support/sim.ts';

const THUMB = '.syntax unified\n.thumb\n';
const CORES = [
  ['arm7 A32', arm7, '.syntax unified\n'],
  ['arm7 Thumb', arm7, THUMB],
  ['arm9 A32', arm9, '.syntax unified\n'],
  ['arm9 Thumb', arm9, THUMB],
  ['cortex-m4', cortex, THUMB],
];
const MASK = 0xffffffffn;
const signed = (value) => BigInt.asIntN(32, value);

/** Gives a function that runs the first instruction on r1, r2 and C, for r1 and the flags. */
function probe(machine, source) {
  const cpu = start(machine, `${source}\nb .`);
  const [cells, progress] = [cpu.cells.slice(), cpu.saveProgress()];
  return (r1, r2, carry) => {
    cpu.cells.set(cells);
    cpu.restoreProgress(progress);
    cpu.cells.set([r1, r2], 1);
    cpu.cells[C] = carry;
    cpu.step();
    return `${cpu.inspect(1)} ${nzcv(cpu)}`;
  };
}

function outcome(result, c, v) {
  return `${result & MASK} ${(result >> 31n) & 1n}${Number((result & MASK) === 0n)}${Number(c)}${Number(v)}`;
}

/** The manual's AddWithCarry, in unbounded integers. */
function sum(a, b, carry) {
  const total = a + b + carry;
  return outcome(total, total > MASK, signed(total) !== signed(a) + signed(b) + carry);
}

const SUMS = {
  adds: (a, b) => sum(a, b, 0n),
  adcs: (a, b, c) => sum(a, b, c),
  subs: (a, b) => sum(a, b ^ MASK, 1n),
  sbcs: (a, b, c) => sum(a, b ^ MASK, c),
};

/** One bit at a time: the next value, and the bit that fell out. */
const SHIFTS = {
  lsls: (x) => [(x << 1n) & MASK, x >> 31n],
  lsrs: (x) => [x >> 1n, x & 1n],
  asrs: (x) => [(signed(x) >> 1n) & MASK, x & 1n],
  rors: (x) => [(x >> 1n) | ((x & 1n) << 31n), x & 1n],
};

describe.each(CORES)('faults that other simulators have shipped, on %s', (_name, machine, prefix) => {
  it('gives the reported cases', () => {
    expect(probe(machine, `${prefix}adcs r1, r2`)(0x7fffffff, 0, 1)).toBe(`${0x80000000} 1001`);
    const shift = probe(machine, `${prefix}lsls r1, r2`);
    expect([shift(3, 32, 0), shift(3, 33, 1), shift(3, 256, 1)]).toEqual(['0 0110', '0 0100', '3 0010']);
    expect(probe(machine, `${prefix}adds r1, r1, r2`)(0xfffffffe, 5, 0)).toBe('3 0010');
  });

  it.each(Object.keys(SUMS))('%s carries and overflows at every edge, into a source register', (name) => {
    const [apart, same] = ['r2', 'r1'].map((second) => probe(machine, `${prefix}${name} r1, r1, ${second}`));
    for (const [a, c] of EDGE_VALUES.flatMap((value) => [0, 1].map((carry) => [value, carry]))) {
      const expected = (b) => SUMS[name](BigInt(a), BigInt(b), BigInt(c));
      expect(EDGE_VALUES.map((b) => apart(a, b, c))).toEqual(EDGE_VALUES.map(expected));
      expect(same(a, 0, c)).toBe(expected(a));
    }
  });

  it.each(Object.keys(SHIFTS))('%s shifts by every amount', (name) => {
    const shift = probe(machine, `${prefix}${name} r1, r2`);
    for (const value of [3, 0x80000001, 0x7ffffffe]) {
      const expected = [];
      for (let [x, c] = [BigInt(value), 1n]; expected.length < 256; [x, c] = SHIFTS[name](x))
        expected.push(outcome(x, c, 0));
      expect(Array.from({ length: 512 }, (_, amount) => shift(value, amount, 1))).toEqual([...expected, ...expected]);
    }
  });

  const isThumb = prefix === THUMB;
  const returns = [
    'pop {pc}',
    'bx lr',
    'mov pc, lr',
    ...(isThumb && machine !== cortex ? [] : ['ldr pc, [sp], #4', 'ldr pc, [sp]', 'ldm sp, {r4, pc}']),
  ];
  it.each(returns)('returns by `%s`', (line) => {
    const push = line.includes('r4') ? 'push {r4, lr}' : 'push {lr}';
    const cpu = start(machine, `${prefix}bl f\nmovs r1, #7\nh: b h\nf: ${push}\n${line}`);
    expect([1, 2, 3, 4].map(() => cpu.step().flow)).toEqual(['call', undefined, 'return', undefined]);
    expect(register(cpu, 'r1')).toBe(7);
  });

  it.each([1, 200, 20_000])('runs %i lines with no data to their end', (lines) => {
    const cpu = run(machine, prefix + 'adds r1, r1, #1\n'.repeat(lines));
    expect([register(cpu, 'r1'), cpu.steps, cpu.stop.kind, cpu.warnings]).toEqual([lines, lines, 'halt', []]);
  });

  it('steps back over jumps, calls and stores to exactly each earlier state', () => {
    const source = `${prefix}b t\nmovs r0, #1\nt: movs r0, #2\nbl f\ncmp r0, #1\nbeq h\nnop\nh: b h\nf: push {r0, lr}\nsubs r0, #1\npop {r1, pc}`;
    const cpu = start(machine, source);
    const history = new History(cpu);
    const states = [snapshot(cpu)];
    while (history.step()) states.push(snapshot(cpu));
    expect(states).toHaveLength(10);
    for (states.pop(); history.back(); ) expect(snapshot(cpu)).toEqual(states.pop());
    expect(states).toEqual([]);
    expect(firstDifference(cpu, start(machine, source))).toBeUndefined();
  });
});

describe('an IT block', () => {
  it('gives the reported case', () => {
    const cpu = run(cortex, 'cmp r0, #0\nite eq\nmoveq r1, #5\nmovne r1, #9');
    expect([register(cpu, 'r1'), nzcv(cpu)]).toEqual([5, '0110']);
  });

  const shapes = ['', 't', 'e', 'tt', 'te', 'et', 'ee', 'ttt', 'tte', 'tet', 'tee', 'ett', 'ete', 'eet', 'eee'];
  it.each(shapes)('of shape IT%s keeps its state when stepped, undone and run', (shape) => {
    for (const r0 of [0, 1]) {
      const arms = [...`t${shape}`];
      const body = arms.map((arm, index) => `add${arm === 't' ? 'eq' : 'ne'} r1, #${1 << index}`);
      const source = ['cmp r0, #0', `it${shape} eq`, ...body, 'mov r2, r1'].join('\n');
      const taken = arms.map((arm) => (arm === 't') === (r0 === 0));
      const cpu = start(cortex, source, `r0=${r0}`);
      const skipped = [];
      while (!cpu.stop) {
        cpu.undo(cpu.step());
        skipped.push(cpu.step().skipped === true);
      }
      expect(skipped).toEqual([false, false, ...taken.map((runs) => !runs), false]);
      expect(register(cpu, 'r2')).toBe(taken.reduce((bits, runs, index) => bits | (Number(runs) << index), 0));
      expect(nzcv(cpu)).toBe(r0 === 0 ? '0110' : '0010');
      expect(snapshot(run(cortex, source, `r0=${r0}`))).toEqual(snapshot(cpu));
      expect(cpu.inspect(PC)).toBe(2 * (arms.length + 3));
    }
  });
});

it.each(['add r1, rr2, #1', 'sub r1, x2, r3', 'and r1, total , #3'])(
  '%s is blamed on the name, not the comma',
  (line) => {
    for (const machine of [arm7, cortex]) {
      expect(complaints(machine, line)).toEqual([expect.stringContaining(`1:${line.indexOf(',') + 3} error:`)]);
    }
  },
);

it('a named constant before a surplus operand is not taken for a misspelt register', () => {
  expect(complaints(cortex, 'cmp r0, LIMIT, r1')).toEqual([expect.stringContaining('`, r1` is more than belongs')]);
});

it.each(['adds r1, r16, #1', 'and r1, r17, r2', 'sub r1, r31, #1'])('%s is blamed on its register', (line) => {
  for (const machine of [arm7, cortex]) {
    const [complaint] = complaints(machine, line);
    expect(complaint).toContain(`1:${line.indexOf(',') + 3} error:`);
    expect(complaint).toContain('R0 to R15');
  }
});
