import type { Decoded } from '../../../isa/decode.ts';
import { mnemonicOf } from '../../../isa/instruction.ts';
import type { Values } from '../../../isa/operand.ts';
import { PORTS, R3, W } from '../registers.ts';

// Generated code keeps R0 to R3 in `r0` to `r3`, Wreg in `r4`, and the flags in `c`, `z` and `v`.
// `a` and `b` are the ALU's operands and `t` its result.

/** The ALU's result, and the flags that it updates beside Z. */
interface Formula {
  readonly t: string;
  readonly c?: string;
  readonly v?: string;
}

const sum = (t: string): Formula => ({ t, c: 't >> 8', v: '((a ^ t) & (b ^ t)) >> 7 & 1' });
const difference = (t: string): Formula => ({ t, c: 't >>> 31', v: '((a ^ b) & (a ^ t)) >> 7 & 1' });
const left = (incoming: string): Formula => ({ t: `a << 1 | ${incoming}`, c: 'a >> 7' });
const right = (incoming: string): Formula => ({ t: `a >> 1 | ${incoming}`, c: 'a & 1' });

const TWO_OPERANDS: Readonly<Record<string, Formula>> = {
  ADD: sum('a + b | 0'),
  ADDC: sum('a + b + c | 0'),
  SUB: difference('a - b | 0'),
  SUBC: difference('a - b - c | 0'),
  AND: { t: 'a & b', c: '0' },
  OR: { t: 'a | b', c: '0' },
  XOR: { t: 'a ^ b', c: '0' },
  MOV: { t: 'b', c: '0' },
};

const ONE_OPERAND: Readonly<Record<string, Formula>> = {
  RL: left('a >> 7'),
  RR: right('a << 7'),
  RLC: left('c'),
  RRC: right('c << 7'),
  SLL: left('0'),
  SRL: right('0'),
  SRA: right('a & 128'),
  NOT: { t: '~a' },
};

function read(cell: number): string {
  return cell === R3 ? '(r3 & 248 | c | z << 1 | v << 2)' : `r${cell}`;
}

function write(cell: number, value: string): string {
  return `r${cell} = ${value};${cell === R3 ? ' c = r3 & 1; z = r3 >> 1 & 1; v = r3 >> 2 & 1;' : ''}`;
}

function calculate({ t, c, v }: Formula, cell: number, a: string, b = '0'): string {
  const flags = `z = (t & 255) === 0 ? 1 : 0; ${c ? `c = ${c};` : ''} ${v ? `v = ${v};` : ''}`;
  // In R3, the flags that the instruction updates win over the result's own bits.
  return `a = ${a}; b = ${b}; t = ${t}; ${write(cell, 't & 255')} ${flags} ${cell === R3 ? `r3 = ${read(R3)};` : ''}`;
}

function transfer(isInput: boolean, { RA = W, port }: Values): string | undefined {
  // A port that is not there draws a warning.
  if (port >= 2 * PORTS.length) return undefined;
  const { latch, direction, pins } = PORTS[port >> 1];
  if (!isInput) return `cells[${port & 1 ? direction : latch}] = ${read(RA)};`;
  const outputs = `cells[${direction}]`;
  return write(RA, port & 1 ? outputs : `cells[${latch}] & ${outputs} | cells[${pins}] & ~${outputs}`);
}

/** The statements of an instruction that leads to the next, or `undefined` for any other. */
export function generate({ instruction, values }: Decoded): string | undefined {
  const name = mnemonicOf(instruction);
  const { RA = W, d, k, address } = values;
  if (k !== undefined) return calculate(TWO_OPERANDS[name.slice(0, -1)], RA, read(RA), `${k & 0xff}`);
  if (name in TWO_OPERANDS)
    return calculate(TWO_OPERANDS[name], d ? RA : W, read(W), read(name === 'MOV' && d ? W : RA));
  if (name in ONE_OPERAND) return calculate(ONE_OPERAND[name], RA, read(RA));
  if (name === 'INP' || name === 'OUT') return transfer(name === 'INP', values);
  if (name === 'LDM') return write(W, `ram.read8(${address})`);
  if (name === 'STM') return `ram.write8(${address}, ${read(W)});`;
  return name === 'NOP' ? '' : undefined;
}
