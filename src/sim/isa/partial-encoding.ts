import type { Message } from '../text/catalogue.ts';
import { asInteger } from '../text/numbers.ts';
import { encode, isForbidden, isRefusal } from './encode.ts';
import { type Alias, type Form, targetOf } from './instruction.ts';
import type { InstructionSet } from './instruction-set.ts';
import { type Context, type Operand, STANDALONE, type Values } from './operand.ts';
import { type BitRun, type BitTest, deposit } from './pattern.ts';

/** Where an operand's value comes from: `inputs[index] × times + plus`. */
export interface Input {
  readonly index: number;
  readonly times: number;
  readonly plus: number;
}

/** An operand whose bits must be worked out each time. Codecs come in many shapes, and these in one. */
interface OpenOperand extends Input {
  readonly name: string;
  readonly encode: Operand['encode'];
  readonly unpredictable: Operand['unpredictable'];
  readonly runs: readonly BitRun[];
}

type Rule = (values: Values, context: Context) => Message | undefined;

const OPEN = Symbol();

/** What some work gives, unless it looks at an operand that changes or at the address. */
function ifFixed<Result>(
  values: Values,
  inputs: ReadonlyMap<string, Input>,
  work: (values: Values, context: Context) => Result,
): Result | typeof OPEN {
  let isFixed = true;
  const watching = <Watched extends object>(watched: Watched, changes: (name: string) => boolean): Watched =>
    new Proxy(watched, {
      get(_watched, name: string): unknown {
        isFixed &&= !changes(name);
        return Reflect.get(watched, name);
      },
    });
  const result = work(
    watching(values, (name) => inputs.has(name)),
    watching(STANDALONE, (name) => name === 'address'),
  );
  return isFixed ? result : OPEN;
}

function valueFrom({ index, times, plus }: Input, inputs: readonly number[]): number {
  return times === 0 ? plus : inputs[index] * times + plus;
}

/** What `encode` does for one form and many lines, with the work on the operands that never change done once. */
export class PartialEncoding {
  readonly width: number;
  /** The bits of the latest success. */
  word = 0;
  /** Whether the fixed operands alone rule the form out. */
  isHopeless = false;
  private readonly set: InstructionSet;
  private readonly alias: Alias | undefined;
  private readonly forbidden: readonly BitTest[];
  private readonly values: Record<string, number>;
  private readonly open: readonly OpenOperand[];
  private readonly openRules: readonly Rule[];
  private fixedBits: number;

  /** `inputs` has each operand that changes. The others keep their `values`. */
  constructor(set: InstructionSet, form: Form, values: Values, inputs: ReadonlyMap<string, Input>) {
    const { pattern, forbidden, refuse, unpredictable } = targetOf(form);
    this.width = pattern.width;
    this.set = set;
    this.alias = form.kind === 'alias' ? form : undefined;
    this.forbidden = forbidden;
    this.values = { ...values };
    this.fixedBits = pattern.value | pattern.expected.value;
    this.open = form.operands.flatMap(({ name, codec, runs }): OpenOperand[] => {
      const { index, times, plus } = inputs.get(name) ?? { index: 0, times: 0, plus: asInteger(values[name]) };
      const isOpen = times !== 0 || this.alias !== undefined;
      const bits = isOpen ? OPEN : ifFixed(values, inputs, (all, context) => codec.encode(plus, context, all));
      if (bits === OPEN)
        return [{ name, encode: codec.encode, unpredictable: codec.unpredictable, runs, index, times, plus }];
      if (typeof bits !== 'number' || codec.unpredictable?.(bits)) this.isHopeless = true;
      else this.fixedBits |= deposit(bits, runs);
      return [];
    });
    this.openRules = [refuse, unpredictable].filter((rule): rule is Rule => {
      const objection = rule && !this.alias && ifFixed(values, inputs, rule);
      if (objection && objection !== OPEN) this.isHopeless = true;
      return objection === OPEN;
    });
  }

  /** Says whether the form takes these inputs with no warning. The context's state must be 0. */
  accepts(inputs: readonly number[], context: Context): boolean {
    const { alias, open, openRules, values } = this;
    for (let at = 0; at < open.length; at++) values[open[at].name] = valueFrom(open[at], inputs);
    if (alias !== undefined) return this.acceptsAs(alias, context);
    let word = this.fixedBits;
    for (let at = 0; at < open.length; at++) {
      const operand = open[at];
      const bits = operand.encode(valueFrom(operand, inputs), context, values);
      if (typeof bits !== 'number' || operand.unpredictable?.(bits) !== undefined) return false;
      word |= deposit(bits, operand.runs);
    }
    for (let at = 0; at < openRules.length; at++) if (openRules[at](values, context)) return false;
    this.word = word;
    return !isForbidden(this.forbidden, word);
  }

  private acceptsAs(alias: Alias, context: Context): boolean {
    const result = encode(this.set, alias, this.values, context);
    if (isRefusal(result) || result.warning) return false;
    this.word = result.word | 0;
    return true;
  }
}
