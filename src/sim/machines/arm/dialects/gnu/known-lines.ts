import { CodeRuns } from '../../../../asm/code-runs.ts';
import type { Cursor } from '../../../../asm/cursor.ts';
import type { Reading } from '../../../../asm/match-operands.ts';
import type { Origin } from '../../../../asm/span-list.ts';
import type { InstructionSet } from '../../../../isa/instruction-set.ts';
import { STANDALONE, type Values } from '../../../../isa/operand.ts';
import { type Input, PartialEncoding } from '../../../../isa/partial-encoding.ts';
import { amountOfShift, shiftOf, typeOfShift } from '../../operands/shift.ts';
import type { ArmBuilder } from '../builder.ts';
import { readInstruction } from '../instructions.ts';
import { type Characters, charactersOfStatement } from './characters.ts';
import { KnownReferences } from './known-references.ts';
import { Outline } from './outline.ts';

interface Known {
  readonly set: InstructionSet;
  readonly codes: Uint8Array;
  /** Those of the forms that the outline fits, in the table's order. */
  readonly encodings: readonly PartialEncoding[];
}

const MOST_OUTLINES = 4096;
const [DOT, LETTER_B] = [46, 98];

/** How an operand's value follows from the blank that it ends in, if it is nothing more than that or a shift by that. */
function inputOf(value: number, written: string, index: number, { values }: Outline): Input | undefined {
  if (/^#?-?\w+$/.test(written)) return value === values[index] ? { index, times: 1, plus: 0 } : undefined;
  const isShift = /^\w+\s*#\w+$/.test(written) && amountOfShift(value) === values[index];
  return isShift ? { index, times: shiftOf(0, 1), plus: typeOfShift(value) } : undefined;
}

/** Those of the operands that change from line to line. Nothing unless they account for every blank. */
function inputsOf(reading: Reading, outline: Outline, text: string): Map<string, Input> | undefined {
  if (!reading.constant || reading.positioned) return undefined;
  const inputs = new Map<string, Input>();
  for (const { name, codec } of reading.form.operands) {
    const copied = typeof codec.whenOmitted === 'string' ? reading.placeOf(codec.whenOmitted) : undefined;
    const place = reading.placeOf(name) ?? copied;
    const blank = place && place[1] > place[0] ? outline.blankEndingAt.get(place[1]) : undefined;
    if (place === undefined || blank === undefined) continue;
    const input = inputOf(reading.operands[name] as number, text.slice(place[0], place[1]), blank, outline);
    if (!input) return undefined;
    inputs.set(name, input);
  }
  return new Set([...inputs.values()].map(({ index }) => index)).size === outline.blanks ? inputs : undefined;
}

/**
 * Reads instructions, parsing only the first line of each outline: compilers write the same few over and over.
 * A line that draws any error or warning is read in full, so this changes nothing but the time.
 */
export class KnownLines {
  private readonly builder: ArmBuilder;
  private readonly runs: CodeRuns;
  private readonly references: KnownReferences;
  private readonly outline = new Outline();
  private readonly known = new Map<number, Known>();
  /** That of the latest match; absent if that ended in a label. */
  private encoding: PartialEncoding | undefined = undefined;

  constructor(builder: ArmBuilder) {
    this.builder = builder;
    this.references = new KnownReferences(builder);
    this.runs = new CodeRuns(builder.assembly);
  }

  /** For when a macro may have taken a mnemonic's name. */
  forget(): void {
    this.known.clear();
    this.references.forget();
  }

  /** Inside an IT block, or with registers under other names, the same text may mean something else. */
  isContextFree(): boolean {
    const { state, registerAliases } = this.builder.assembly;
    return state === 0 && registerAliases.size === 0;
  }

  /** Gives where an instruction like an earlier one stops, or −1. It counts only if the statement ends there too. */
  match(text: string, characters: Characters, start: number): number {
    const { references } = this;
    const first = characters[start];
    if (first === DOT) return -1;
    this.encoding = undefined;
    const mayBranch = (first | 32) === LETTER_B;
    if (mayBranch && references.match(text, characters, start)) return references.stop;
    this.encoding = this.findEncoding(characters, start);
    if (this.encoding !== undefined) return this.outline.stop;
    return !mayBranch && references.match(text, characters, start) ? references.stop : -1;
  }

  private findEncoding(characters: Characters, start: number): PartialEncoding | undefined {
    const { outline } = this;
    const known = outline.read(characters, start, false) ? this.known.get(outline.hash) : undefined;
    if (known === undefined || known.set !== this.builder.assembly.set || !outline.equals(known.codes))
      return undefined;
    const { encodings } = known;
    for (let index = 0; index < encodings.length; index++) {
      if (encodings[index].accepts(outline.values, STANDALONE)) return encodings[index];
    }
    return undefined;
  }

  /** Adds the latest match, which was made in the origin's text. */
  add(origin: Origin, start: number): void {
    const { builder, encoding } = this;
    builder.requireAlignment(builder.codeAlignment);
    if (encoding === undefined) this.references.add(origin, start);
    else this.runs.add(encoding, origin, start, this.outline.end);
  }

  /** Adds the statement at the cursor if it is like an earlier instruction, and says whether it did. */
  recall({ line, text, position }: Cursor): boolean {
    const characters = this.isContextFree() ? charactersOfStatement(text) : undefined;
    if (!characters || this.match(text, characters, position) !== text.length) return false;
    this.add(line, position);
    return true;
  }

  /** Reads the instruction at the cursor in full. */
  learn(cursor: Cursor): void {
    const { builder } = this;
    const { assembly } = builder;
    const { text, position: start } = cursor;
    const [wasContextFree, lookups] = [this.isContextFree(), assembly.lookups];
    const readings = readInstruction(builder, cursor);
    const characters = wasContextFree && this.isContextFree() ? charactersOfStatement(text) : undefined;
    if (!characters || readings.length === 0) return;
    if (assembly.lookups === lookups) this.learnOutline(text, characters, start, readings);
    else this.references.learn(text, characters, start, readings);
  }

  private learnOutline(text: string, characters: Characters, start: number, readings: readonly Reading[]): void {
    const { builder, outline } = this;
    if (!outline.read(characters, start, true) || outline.stop < text.length) return;
    const { set } = builder.assembly;
    const encodings: PartialEncoding[] = [];
    for (const reading of readings) {
      const inputs = inputsOf(reading, outline, text);
      if (!inputs) return;
      const encoding = new PartialEncoding(set, reading.form, reading.operands as Values, inputs);
      if (!encoding.isHopeless) encodings.push(encoding);
    }
    if (this.known.size === MOST_OUTLINES) this.known.clear();
    this.known.set(outline.hash, { set, codes: outline.codes.slice(0, outline.length), encodings });
  }
}
