import { C } from '../cells.ts';
import type { ArmCpu } from '../cpu.ts';
import { ASR, LSL, LSR, ROR, RRX, type Source } from '../operation.ts';

export function rotateRight(value: number, amount: number): number {
  return (value >>> amount) | (value << -amount);
}

/** JavaScript takes a shift's amount modulo 32, and ARM does not. */
function shift(cells: Int32Array, value: number, type: number, amount: number): number {
  if (type === LSL) return amount < 32 ? value << amount : 0;
  if (type === LSR) return amount < 32 ? (value >>> amount) | 0 : 0;
  if (type === ASR) return value >> (amount < 32 ? amount : 31);
  return type === ROR ? rotateRight(value, amount) : (cells[C] << 31) | (value >>> 1);
}

/** The last bit shifted out, for an amount above 0. */
function carryOut(value: number, type: number, amount: number): number {
  if (type === LSL) return amount <= 32 ? (value >>> (32 - amount)) & 1 : 0;
  if (amount <= 32 || type === ROR) return (value >>> (amount - 1)) & 1;
  return type === ASR ? value >>> 31 : 0;
}

export function amountOf(cells: Int32Array, source: Source): number {
  return source.amount >= 0 ? source.amount : cells[source.rs] & 0xff;
}

/** The value of a second operand or an offset. */
export function shifted(cells: Int32Array, source: Source): number {
  if (source.rm < 0) return source.value;
  const value = cells[source.rm];
  return source.amount === 0 ? value : shift(cells, value, source.type, amountOf(cells, source));
}

/** Whether the shifter may have a carry. A shift by a register has none if its amount turns out to be 0. */
export function mayCarry({ rotated, amount }: Source): boolean {
  return rotated || amount !== 0;
}

/** Puts the carry of a source that `mayCarry` in C, as a logical instruction that sets flags does. */
export function setCarry(cells: Int32Array, source: Source): void {
  const amount = amountOf(cells, source);
  if (amount !== 0) cells[C] = carryOut(cells[source.rm], source.type, amount);
  else if (source.rm < 0) cells[C] = source.value >>> 31;
}

export function noteReads(cpu: ArmCpu, { rm, rs, amount, type }: Source): void {
  if (rm >= 0) cpu.noteRead(rm);
  if (amount < 0) cpu.noteRead(rs);
  if (type === RRX) cpu.noteRead(C);
}

/** Like `shifted`, but recorded. */
export function valueFrom(cpu: ArmCpu, source: Source): number {
  if (cpu.record !== undefined) noteReads(cpu, source);
  return shifted(cpu.cells, source);
}
