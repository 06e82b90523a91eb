import type { Reading } from '../../../../asm/match-operands.ts';
import { type Origin, SpanList } from '../../../../asm/span-list.ts';
import type { Values } from '../../../../isa/operand.ts';
import { type Input, PartialEncoding } from '../../../../isa/partial-encoding.ts';
import { isRegisterName } from '../../operands/registers.ts';
import type { ArmBuilder } from '../builder.ts';
import { BRANCH, widensCalls } from '../calls.ts';
import { type Characters, endOfRun, SPACE, WORD } from './characters.ts';
import { LabelReference, type ReferenceShape } from './label-reference.ts';

const [COMMA, DOT, NINE] = [44, 46, 57];
const LABEL_INPUT = new Map<string, Input>([['label', { index: 0, times: 1, plus: 0 }]]);
/** What may come before the name: a mnemonic, and perhaps a register. ADR is left out, because the linker amends it. */
const LEAD = /^(?!adr)([\w.]+)\s+(?:(\w+)\s*,\s*)?$/;

/** Whether a word can only be a name, and no number, register or `.`. */
function isName(word: string): boolean {
  const first = word.charCodeAt(0);
  if (first === DOT) return word.length > 1 && word.charCodeAt(1) > NINE;
  return first > NINE && (word.length > 3 || !isRegisterName(word.toLowerCase()));
}

/** The forms of each instruction that ends in a plain label, such as `bne top` or `ldr r0, count`, whatever the label. */
export class KnownReferences {
  /** Where the white space after the latest match ends. */
  stop = 0;
  private end = 0;
  /** Its text up to the name, and the name. */
  private lead = '';
  private name = '';
  private shape: ReferenceShape | undefined = undefined;
  private readonly builder: ArmBuilder;
  private readonly known = new Map<string, ReferenceShape>();
  private readonly spans = new SpanList();

  constructor(builder: ArmBuilder) {
    this.builder = builder;
  }

  forget(): void {
    this.known.clear();
  }

  /** Says whether a name is the first operand, or the second after a word. */
  private read(text: string, characters: Characters, start: number): boolean {
    let nameStart = endOfRun(characters, endOfRun(characters, start, WORD), SPACE);
    let end = endOfRun(characters, nameStart, WORD);
    if (characters[end] === COMMA) {
      nameStart = endOfRun(characters, end + 1, SPACE);
      end = endOfRun(characters, nameStart, WORD);
    }
    if (end === nameStart) return false;
    this.end = end;
    this.stop = endOfRun(characters, end, SPACE);
    this.lead = text.slice(start, nameStart);
    this.name = text.slice(nameStart, end);
    return isName(this.name);
  }

  /** Says whether the text starts like an earlier one. What follows `stop` is the caller's to check. */
  match(text: string, characters: Characters, start: number): boolean {
    const { assembly } = this.builder;
    if (!this.read(text, characters, start)) return false;
    this.shape = this.known.get(this.lead);
    return this.shape?.set === assembly.set && assembly.symbols.get(this.name)?.kind !== 'constant';
  }

  /** Adds the latest match. */
  add(origin: Origin, start: number): void {
    const { builder } = this;
    const { assembly } = builder;
    const shape = this.shape as ReferenceShape;
    const spanIndex = this.spans.add(origin, start, this.end);
    const label = assembly.symbol(this.name);
    const reference = new LabelReference(shape, label, spanIndex, assembly.section, widensCalls(builder));
    assembly.add(reference);
    if (shape.isBranch) builder.calls.push(reference);
  }

  /** Takes note of a statement that has been read in full, if it is of this kind. */
  learn(text: string, characters: Characters, start: number, readings: readonly Reading[]): void {
    if (!this.read(text, characters, start) || this.stop < text.length) return;
    const [, mnemonic, register = 'r0'] = LEAD.exec(this.lead.toLowerCase()) ?? [];
    if (!mnemonic || !isRegisterName(register)) return;
    if (!readings.every(({ operands }) => typeof operands.label === 'object')) return;
    const { set } = this.builder.assembly;
    const encodings = readings.map(
      ({ form, operands }) => new PartialEncoding(set, form, { ...operands, label: 0 } as Values, LABEL_INPUT),
    );
    const sizes = encodings.map(({ width }) => width / set.unitBits);
    this.known.set(this.lead, {
      set,
      mnemonic,
      isBranch: BRANCH.test(mnemonic),
      readings,
      encodings: encodings.filter(({ isHopeless }) => !isHopeless),
      smallestSize: Math.min(...sizes),
      largestSize: Math.max(...sizes),
      spans: this.spans,
    });
  }
}
