import type { Section } from '../../../../asm/assembly.ts';
import { InstructionItem } from '../../../../asm/instruction-item.ts';
import type { Item } from '../../../../asm/items.ts';
import { amend, type Reading } from '../../../../asm/match-operands.ts';
import { type Simplified, simplify } from '../../../../asm/simplify.ts';
import type { Span } from '../../../../asm/source.ts';
import type { SpanList } from '../../../../asm/span-list.ts';
import type { AsmSymbol } from '../../../../asm/symbols.ts';
import type { InstructionSet } from '../../../../isa/instruction-set.ts';
import type { PartialEncoding } from '../../../../isa/partial-encoding.ts';
import { storeWord } from '../../../../isa/words.ts';
import type { Units } from '../../../../program.ts';
import type { Message } from '../../../../text/catalogue.ts';
import { type Call, labelOperand } from '../calls.ts';

/** What instructions share that differ only in their labels. */
export interface ReferenceShape {
  readonly set: InstructionSet;
  readonly mnemonic: string;
  readonly isBranch: boolean;
  /** Those of the first of them, and how to encode them. */
  readonly readings: readonly Reading[];
  readonly encodings: readonly PartialEncoding[];
  readonly smallestSize: number;
  readonly largestSize: number;
  readonly spans: SpanList;
}

const target = [0];
const context = { address: 0, state: 0 };

/**
 * A branch to a plain name or a load from one, as one small object, because they are a fifth of most code.
 * For anything but an untroubled encoding, it hands over to an ordinary item.
 */
export class LabelReference implements Item, Call {
  readonly kind = 'instruction';
  readonly set: InstructionSet;
  readonly section: Section;
  readonly widens: boolean;
  address = 0;
  size: number;
  private readonly shape: ReferenceShape;
  private readonly label: AsmSymbol;
  private readonly spanIndex: number;
  private ordinary: InstructionItem | undefined = undefined;

  constructor(shape: ReferenceShape, label: AsmSymbol, spanIndex: number, section: Section, widens: boolean) {
    this.set = shape.set;
    this.section = section;
    this.widens = widens;
    this.size = shape.smallestSize;
    this.shape = shape;
    this.label = label;
    this.spanIndex = spanIndex;
  }

  get mnemonic(): string {
    return this.shape.mnemonic;
  }

  get span(): Span {
    return this.shape.spans.at(this.spanIndex);
  }

  get varies(): boolean {
    return this.size < this.shape.largestSize;
  }

  get item(): InstructionItem {
    this.ordinary ??= new InstructionItem(this.set, this.span, 0, this.ownReadings());
    this.ordinary.address = this.address;
    this.ordinary.size = this.size;
    return this.ordinary;
  }

  private ownReadings(): Reading[] {
    const { label: symbol, span } = this;
    const start = span.end - symbol.name.length;
    const label = { kind: 'symbol', symbol, span: { ...span, start } } as const;
    return this.shape.readings.map((reading) =>
      amend(reading, {
        operands: { ...reading.operands, label },
        placeOf: (name) => (name === 'label' ? [start, span.end] : undefined),
      }),
    );
  }

  destination(): Simplified | undefined {
    const base = this.label.linkedTo ?? this.label;
    return base.kind === 'label' ? { base, offset: 0 } : simplify(labelOperand(this.item));
  }

  widen(): void {
    this.size = this.shape.largestSize;
  }

  relax(): boolean {
    const { size } = this;
    if (size === this.shape.largestSize) return false;
    const encoding = this.encode();
    if (encoding !== undefined) this.size = encoding.width / this.set.unitBits;
    else if (this.item.relax()) this.size = (this.ordinary as InstructionItem).size;
    return this.size !== size;
  }

  emit(units: Units, at: number): Message | undefined {
    const encoding = this.encode();
    return encoding === undefined ? this.item.emit(units, at) : void storeWord(this.set, encoding, units, at);
  }

  private encode(): PartialEncoding | undefined {
    const label = this.label.linkedTo ?? this.label;
    if (this.ordinary !== undefined || label.kind !== 'label') return undefined;
    target[0] = label.value;
    context.address = this.address;
    const { encodings } = this.shape;
    for (let index = 0; index < encodings.length; index++) {
      const encoding = encodings[index];
      if (encoding.width >= this.size * this.set.unitBits && encoding.accepts(target, context)) return encoding;
    }
    return undefined;
  }
}
