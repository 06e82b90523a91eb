import { N, Q, Z } from '../cells.ts';
import type { ArmCpu } from '../cpu.ts';
import type { Flag, OperationOf } from '../operation.ts';
import type { Executors } from './executor.ts';

const TWO_32 = 2 ** 32;

/** The top word of a 64-bit product. Splitting one factor keeps every partial result exact in a double. */
export function productHigh(a: number, b: number, signed: Flag | undefined): number {
  const whole = signed ? a : a >>> 0;
  const top = signed ? b >> 16 : b >>> 16;
  return Math.floor((whole * top + Math.floor((whole * (b & 0xffff)) / 0x10000)) / 0x10000) | 0;
}

function half(value: number, top: Flag | undefined): number {
  return top ? value >> 16 : (value << 16) >> 16;
}

function addend(cpu: ArmCpu, ra: number | undefined): number {
  return ra === undefined ? 0 : cpu.get(ra);
}

/** Writes the low word of an exact result, and sets Q if that loses anything. */
function writeNotingOverflow(cpu: ArmCpu, rd: number, exact: number): void {
  cpu.setResult(rd, exact | 0);
  if (exact !== (exact | 0)) cpu.setWord(Q, 1);
}

/** Writes `high × 2³² + low`, where `low` is exact and may be negative or wider than a word. */
function writeLong(cpu: ArmCpu, { lo, hi }: { lo: number; hi: number }, high: number, low: number): void {
  cpu.setResult(lo, low | 0);
  cpu.setResult(hi, (high + Math.floor(low / TWO_32)) | 0);
}

function accumulateLong(cpu: ArmCpu, registers: { lo: number; hi: number }, value: number): void {
  writeLong(cpu, registers, cpu.get(registers.hi), (cpu.get(registers.lo) >>> 0) + value);
}

function halvesProduct(cpu: ArmCpu, op: OperationOf<'multiplyHalves' | 'multiplyHalvesLong'>): number {
  return half(cpu.get(op.rn), op.nTop) * half(cpu.get(op.rm), op.mTop);
}

function dualProduct(cpu: ArmCpu, op: OperationOf<'multiplyDual' | 'multiplyDualLong'>): number {
  const n = cpu.get(op.rn);
  const m = cpu.get(op.rm);
  const bottom = half(n, false) * half(m, op.exchange);
  const top = half(n, true) * half(m, !op.exchange);
  return op.subtract ? bottom - top : bottom + top;
}

function setNZ(cpu: ArmCpu, topWord: number, isZero: boolean): void {
  cpu.setWord(N, topWord >>> 31);
  cpu.setWord(Z, Number(isZero));
}

export const multiplyExecutors = {
  divide(cpu, { rd, rn, rm, signed }) {
    const dividend = signed ? cpu.get(rn) : cpu.get(rn) >>> 0;
    const divisor = signed ? cpu.get(rm) : cpu.get(rm) >>> 0;
    const quotient = divisor === 0 ? 0 : Math.trunc(dividend / divisor);
    cpu.cycles += cpu.dividerCycles(Math.abs(quotient));
    cpu.setResult(rd, quotient | 0);
  },
  multiply(cpu, { rd, rn, rm, ra, subtract, s }) {
    const n = cpu.get(rn);
    const m = cpu.get(rm);
    const product = Math.imul(n, m);
    const result = (addend(cpu, ra) + (subtract ? -product : product)) | 0;
    cpu.cycles += cpu.multiplierCycles(m, true);
    cpu.setResult(rd, result);
    if (s) setNZ(cpu, result, result === 0);
  },
  multiplyLong(cpu, op) {
    const n = cpu.get(op.rn);
    const m = cpu.get(op.rm);
    const low = (Math.imul(n, m) >>> 0) + (op.accumulate ? cpu.get(op.lo) >>> 0 : 0);
    const high = (productHigh(n, m, op.signed) + (op.accumulate ? cpu.get(op.hi) : 0) + (low >= TWO_32 ? 1 : 0)) | 0;
    cpu.cycles += cpu.multiplierCycles(m, Boolean(op.signed));
    cpu.setResult(op.lo, low | 0);
    cpu.setResult(op.hi, high);
    if (op.s) setNZ(cpu, high, (high | low) === 0);
  },
  umaal(cpu, op) {
    const n = cpu.get(op.rn);
    const m = cpu.get(op.rm);
    const low = (Math.imul(n, m) >>> 0) + (cpu.get(op.lo) >>> 0) + (cpu.get(op.hi) >>> 0);
    writeLong(cpu, op, productHigh(n, m, false), low);
  },
  multiplyHalves: (cpu, op) => writeNotingOverflow(cpu, op.rd, halvesProduct(cpu, op) + addend(cpu, op.ra)),
  multiplyHalvesLong: (cpu, op) => accumulateLong(cpu, op, halvesProduct(cpu, op)),
  multiplyWordByHalf(cpu, { rd, rn, rm, ra, mTop }) {
    writeNotingOverflow(cpu, rd, Math.floor((cpu.get(rn) * half(cpu.get(rm), mTop)) / 0x10000) + addend(cpu, ra));
  },
  multiplyDual: (cpu, op) => writeNotingOverflow(cpu, op.rd, dualProduct(cpu, op) + addend(cpu, op.ra)),
  multiplyDualLong: (cpu, op) => accumulateLong(cpu, op, dualProduct(cpu, op)),
  multiplyHigh(cpu, { rd, rn, rm, ra, subtract, round }) {
    const n = cpu.get(rn);
    const m = cpu.get(rm);
    const sign = subtract ? -1 : 1;
    const low = sign * (Math.imul(n, m) >>> 0) + (round ? 2 ** 31 : 0);
    cpu.setResult(rd, (addend(cpu, ra) + sign * productHigh(n, m, true) + Math.floor(low / TWO_32)) | 0);
  },
} satisfies Executors;
