import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkTable } from '../../../src/sim/isa/check-table.ts';
import puc from '../../../src/sim/machines/puc251/index.ts';
import { loadMachine } from '../../../src/sim/registry.ts';
import { applyAssignment } from '../../../src/sim/run/places.ts';
import { roundTrip, wordOf } from '../../support/round-trip.ts';
import { register, run, start } from '../../support/sim.ts';

const warningsOf = (cpu) => cpu.warnings.map(({ message }) => message.id);

describe('encodings', () => {
  // Laid out field by field from the tables of the PUC-251 specification.
  const twoOperands = ['ADD', 'ADDC', 'SUB', 'SUBC', 'AND', 'OR', 'XOR', 'MOV'];
  const oneOperand = ['RL', 'RR', 'RLC', 'RRC', 'SLL', 'SRL', 'SRA', 'NOT'];
  const op = (index) => index.toString(2).padStart(3, '0');
  test.each([
    ...twoOperands.flatMap((name, index) => [
      [`${name} R1, W`, `00 ${op(index)} 01 0 00000000`],
      [`${name} R2, R`, `00 ${op(index)} 10 1 00000000`],
      [`${name}I Wreg, 5`, `01 ${op(index)} 00 0 00000101`],
      [`${name}I R3, -1`, `01 ${op(index)} 11 1 11111111`],
    ]),
    ...oneOperand.flatMap((name, index) => [
      [`${name} W`, `10 ${op(index)} 00 0 00000000`],
      [`${name} R1`, `10 ${op(index)} 01 1 00000000`],
    ]),
    ['LDM 0x100', '110 00 00100000000'],
    ['STM 2047', '110 01 11111111111'],
    ['INP W, 2', '110 10 00 0 00000010'],
    ['OUT R1, 0', '110 11 01 1 00000000'],
    ['JMP 3', '1110 0 00000000011'],
    ['CALL 0x7FF', '1110 1 11111111111'],
    ['SKIPC', '11110 00 000000000'],
    ['SKIPZ', '11110 01 000000000'],
    ['SKIPV', '11110 10 000000000'],
    ['RET', '11110 11 000000000'],
    ['NOP', '11111 00000000000'],
  ])('%s', (text, bits) => expect(wordOf(puc, text)).toBe(Number.parseInt(bits.replaceAll(' ', ''), 2)));

  test.each(['LDM 2048', 'JMP -1', 'ADDI W, 256', 'ADDI W, -129', 'OUT W, 256'])('%s is refused', (text) =>
    expect(wordOf(puc, text)).toContain('does not fit'),
  );

  test('every word is an instruction, and comes back from its text', () => {
    expect(checkTable(puc.instructionSets[0])).toEqual([]);
    expect(roundTrip(puc)).toEqual({ valid: 65536, wrong: [] });
  });
});

describe('the ALU', () => {
  // R3 is 0bVZC before and after.
  test.each([
    ['ADD R1, W', 0x7f, 1, 0b001, 0x80, 0b100],
    ['ADD R1, W', 0x80, 0x80, 0b000, 0, 0b111],
    ['ADDC R1, W', 0x7f, 0, 0b001, 0x80, 0b100],
    ['ADDCI W, 0xFF', 0, 0, 0b001, 0, 0b011],
    ['SUB R1, W', 3, 5, 0b001, 0xfe, 0b001],
    ['SUB R1, W', 0x80, 1, 0b000, 0x7f, 0b100],
    ['SUBC R1, W', 0x80, 0, 0b001, 0x7f, 0b100],
    ['SUBCI W, 0xFF', 0, 0, 0b001, 0, 0b011],
    ['AND R1, W', 0xf0, 0x0f, 0b101, 0, 0b110],
    ['OR R1, W', 0xf0, 0x1f, 0b011, 0xff, 0b000],
    ['XORI W, 0x3C', 0x0f, 0, 0b001, 0x33, 0b000],
    ['MOV R1, W', 9, 0, 0b101, 0, 0b110],
    ['MOVI W, 7', 0, 0, 0b011, 7, 0b000],
    ['RL W', 0x81, 0, 0b100, 0x03, 0b101],
    ['RR W', 0x81, 0, 0b000, 0xc0, 0b001],
    ['RLC W', 0x80, 0, 0b000, 0, 0b011],
    ['RLC W', 0x01, 0, 0b001, 0x03, 0b000],
    ['RRC W', 0x02, 0, 0b001, 0x81, 0b000],
    ['SLL W', 0xc1, 0, 0b001, 0x82, 0b001],
    ['SRL W', 0x83, 0, 0b000, 0x41, 0b001],
    ['SRA W', 0x82, 0, 0b001, 0xc1, 0b000],
    ['NOT W', 0xff, 0, 0b101, 0, 0b111],
  ])('%s with W = %i, R1 = %i, R3 = %i', (text, w, r1, before, result, after) => {
    const cpu = run(puc, text, `w=${w}`, `r1=${r1}`, `r3=${before}`);
    expect([register(cpu, 'wreg'), register(cpu, 'r3'), cpu.cycles]).toEqual([result, after, 1]);
  });

  test('d = 1 puts the result in the register', () => {
    const cpu = run(puc, 'SUB R1, R\nMOV R2, R\nSUBI R0, 1', 'w=9', 'r1=2');
    expect(['w', 'r0', 'r1', 'r2'].map((name) => register(cpu, name))).toEqual([9, 255, 7, 9]);
  });

  test('in R3, a flag that is updated wins over the result, and the others take its bits', () => {
    expect(register(run(puc, 'MOVI R3, 0xFF'), 'r3')).toBe(0xfc);
    expect(register(run(puc, 'ADDI R3, 0x17'), 'r3')).toBe(0x10);
    expect(register(run(puc, 'INP R3, 2', 'pinb=0xA3'), 'z')).toBe(1);
    expect(register(run(puc, 'MOVI W, 0\nMOV R3, W'), 'w')).toBe(0b010);
  });
});

describe('control and transfers', () => {
  test.each(['C', 'Z', 'V'])('SKIP%s costs two cycles, taken or not', (flag) => {
    const [taken, not] = [1, 0].map((value) => run(puc, `SKIP${flag}\nLDM 2047\nNOP`, `${flag}=${value}`, '@2047=7'));
    expect([register(taken, 'w'), taken.cycles, register(not, 'w'), not.cycles]).toEqual([0, 3, 7, 4]);
  });

  test('the stack holds eight addresses; a ninth loses the oldest, and an empty pop gives 0', () => {
    const nested = 'CALL down\nend: JMP end\ndown: SUBI R0, 1\nSKIPZ\nCALL down\nRET';
    const eight = run(puc, nested, 'r0=8');
    expect([eight.pc, eight.stop.kind, eight.warnings]).toEqual([1, 'halt', []]);
    const nine = start(puc, nested, 'r0=9');
    nine.runTo(1 + 9 * 3 - 1 + 9);
    expect([nine.pc, warningsOf(nine)]).toEqual([0, ['puc251.stackFull', 'puc251.stackEmpty']]);
  });

  test('a port reads its latch on output pins and the outside on input pins', () => {
    const source = 'OUT R0, 0\nINP R2, 0\nOUT R1, 1\nINP W, 0\nSTM 5\nINP W, 1\nOUT W, 4';
    const cpu = run(puc, source, 'r0=0xAA', 'r1=0xF0', 'pina=0x55');
    expect([register(cpu, 'r2'), cpu.data.get(5), register(cpu, 'w')]).toEqual([0x55, 0xa5, 0xf0]);
    expect(warningsOf(cpu)).toEqual(['puc251.noPort']);
  });

  test('the clock is an option', async () => {
    expect((await loadMachine('puc251', { clock: '32.768 kHz' })).clockHz).toBe(32768);
    await expect(loadMachine('puc251', { clock: 'fast' })).rejects.toThrow('not a clock frequency');
  });

  test('the LED chaser moves every 0.1 s, and the switch turns it round', () => {
    const cpu = start(puc, readFileSync(new URL('../../../src/content/en/puc251/chaser.asm', import.meta.url), 'utf8'));
    const nextMove = () => {
      const leds = register(cpu, 'porta');
      while (register(cpu, 'porta') === leds) cpu.runTo(cpu.steps + 1000);
      return [register(cpu, 'porta'), Number((cpu.cycles / puc.clockHz).toFixed(3))];
    };
    const moves = [nextMove(), nextMove()];
    applyAssignment(cpu, 'pinb=1');
    moves.push(nextMove(), nextMove());
    expect(moves).toEqual([
      [0x01, 0],
      [0x02, 0.1],
      [0x01, 0.2],
      [0x80, 0.3],
    ]);
  });
});
