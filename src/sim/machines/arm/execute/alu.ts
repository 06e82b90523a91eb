import { C, N, V, Z } from '../cells.ts';
import type { DataName, DataOperation } from '../operation.ts';
import { mayCarry, setCarry, shifted } from './shifter.ts';

/** What the ALU does with its inputs, `a` from `rn` and `b` from the shifter. */
export const ADD = 0;
export const MOVE = 1;
const AND = 2;
const OR = 3;
const XOR = 4;
/** As a carry in: the flag's. */
export const FROM_C = -1;

interface Controls {
  readonly does: number;
  readonly inverts?: 'a' | 'b';
  readonly carryIn?: number;
  /** It keeps only the flags. */
  readonly compares?: true;
}

// biome-ignore format: a table
const CONTROLS: Readonly<Record<DataName, Controls>> = {
  add: { does: ADD },
  cmn: { does: ADD,                                 compares: true },
  adc: { does: ADD,                carryIn: FROM_C },
  sub: { does: ADD,  inverts: 'b', carryIn: 1 },
  cmp: { does: ADD,  inverts: 'b', carryIn: 1,      compares: true },
  sbc: { does: ADD,  inverts: 'b', carryIn: FROM_C },
  rsb: { does: ADD,  inverts: 'a', carryIn: 1 },
  rsc: { does: ADD,  inverts: 'a', carryIn: FROM_C },
  mov: { does: MOVE },
  mvn: { does: MOVE, inverts: 'b' },
  and: { does: AND },
  tst: { does: AND,                                 compares: true },
  bic: { does: AND,  inverts: 'b' },
  orr: { does: OR },
  orn: { does: OR,   inverts: 'b' },
  eor: { does: XOR },
  teq: { does: XOR,                                 compares: true },
};

/** A data operation with its controls worked out. */
export interface AluOperation extends Required<DataOperation> {
  readonly does: number;
  /** All ones to invert that input. */
  readonly flipA: number;
  readonly flipB: number;
  readonly carryIn: number;
  readonly setsFlags: boolean;
  readonly takesShifterCarry: boolean;
  readonly keepsResult: boolean;
}

export function aluOperation({ op, rd = 0, rn = 0, src, s }: DataOperation): AluOperation {
  const { does, inverts, carryIn = 0, compares = false } = CONTROLS[op];
  const setsFlags = compares || !!s;
  return {
    does,
    op,
    rd: rd | 0,
    rn: rn | 0,
    src,
    s: !!s,
    flipA: inverts === 'a' ? -1 : 0,
    flipB: inverts === 'b' ? -1 : 0,
    carryIn,
    setsFlags,
    takesShifterCarry: setsFlags && does !== ADD && mayCarry(src),
    keepsResult: !compares,
  };
}

/** Most of what a program does. It is one short function on the bare cells, so that it fits into the run loop. */
export function compute(cells: Int32Array, operation: AluOperation): void {
  const { does, src, setsFlags } = operation;
  const a = cells[operation.rn] ^ operation.flipA;
  const b = shifted(cells, src) ^ operation.flipB;
  let result = b;
  if (does === ADD) {
    const { carryIn } = operation;
    result = (a + b + (carryIn === FROM_C ? cells[C] : carryIn)) | 0;
    if (setsFlags === true) {
      cells[V] = ((a ^ result) & (b ^ result)) >>> 31;
      cells[C] = ((a & b) | ((a | b) & ~result)) >>> 31;
    }
  } else {
    if (does !== MOVE) result = does === AND ? a & b : does === OR ? a | b : a ^ b;
    if (operation.takesShifterCarry === true) setCarry(cells, src);
  }
  if (setsFlags === true) {
    cells[N] = result >>> 31;
    // Only 0 has 32 leading zeros.
    cells[Z] = Math.clz32(result) >> 5;
  }
  if (operation.keepsResult === true) cells[operation.rd] = result;
}
