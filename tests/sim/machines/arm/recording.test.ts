import { expect, test } from 'vitest';
import { N, PC, T, V } from '../../../../src/sim/machines/arm/cells.ts';
import { isDataOperation } from '../../../../src/sim/machines/arm/operation.ts';
import arm9 from '../../../../src/sim/machines/arm9/index.ts';
import cortex from '../../../../src/sim/machines/cortex-m4/index.ts';
import { Random } from '../../../../src/sim/random.ts';
import { bareCpu, EDGE_VALUES } from '../../../support/arm.ts';
import { bytesOf, sampleDecoded } from './unicorn/cases.ts';

const CODE = 0x1000;
const sets = [arm9, cortex].flatMap((machine) =>
  machine.instructionSets.map((set) => [machine.id, set.name, machine, set]),
);

// The ALU computes in one place and is recorded in another, so this holds the two together.
test.each(sets)('a data operation on %s %s records all that it reads and writes', (_id, _name, machine, set) => {
  const random = new Random(1);
  const cpu = bareCpu(machine);
  const initial = cpu.cells.slice();
  const scramble = (kept) => {
    for (let cell = 0; cell <= V; cell++) {
      if (cell !== PC && !kept.includes(cell)) cpu.cells[cell] = cell >= N ? random.below(2) : random.pick(EDGE_VALUES);
    }
  };
  const results = ({ writes }) => writes.map(({ index, value }) => [index, value]);
  let checked = 0;
  for (const row of set.instructions) {
    for (let count = 0; count < 20; count++) {
      const decoded = sampleDecoded(set, row, random, false, { address: CODE, state: 0 });
      const operation = decoded && row.effect(decoded.values, decoded);
      if (!operation || !isDataOperation(operation) || operation.rd === PC) continue;
      for (const [at, byte] of bytesOf(set, decoded).entries()) cpu.code.set(CODE + at, byte);
      cpu.cells.set(initial);
      [cpu.cells[PC], cpu.cells[T]] = [CODE, Number(set.name === 'thumb')];
      scramble([]);
      const before = [...cpu.cells];
      const record = cpu.step();
      cpu.undo(record);
      expect([...cpu.cells], row.syntaxes[0].template).toEqual(before);
      scramble(record.reads.map(({ index }) => index));
      expect(results(cpu.step()), row.syntaxes[0].template).toEqual(results(record));
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(300);
});
