import type { InstructionSet } from '../isa/instruction-set.ts';
import { storeWord, type Word } from '../isa/words.ts';
import type { Units } from '../program.ts';
import type { Assembly } from './assembly.ts';
import type { Item, Piece } from './items.ts';
import type { Span } from './source.ts';
import { type Origin, SpanList, withRoomAt } from './span-list.ts';

/** An instruction's record: its word and its width. */
const RECORD = 2;

/** Neighbouring instructions whose words are known. */
class CodeRun implements Item {
  readonly kind = 'instruction';
  readonly set: InstructionSet;
  address = 0;
  size = 0;
  count = 0;
  private readonly runs: CodeRuns;
  private readonly first: number;

  constructor(runs: CodeRuns, first: number, set: InstructionSet) {
    this.runs = runs;
    this.first = first;
    this.set = set;
  }

  get span(): Span {
    return this.runs.spans.at(this.first);
  }

  pieces(): Piece[] {
    const { kind, set, runs, first } = this;
    return Array.from({ length: this.count }, (_, index) => ({
      kind,
      set,
      size: runs.wordOf(first + index).width / set.unitBits,
      span: runs.spans.at(first + index),
    }));
  }

  emit(units: Units, at: number): undefined {
    for (let index = 0, next = at; index < this.count; index++) {
      const word = this.runs.wordOf(this.first + index);
      storeWord(this.set, word, units, next);
      next += word.width / this.set.unitBits;
    }
  }
}

/** Holds finished instructions as plain numbers, because an object for each would be most of a long assembly's cost. */
export class CodeRuns {
  private readonly assembly: Assembly;
  readonly spans = new SpanList();
  private records: Int32Array = new Int32Array(64 * RECORD);
  private last: CodeRun | undefined;

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  add({ word, width }: Word, origin: Origin, start: number, end: number): void {
    const { assembly } = this;
    const index = this.spans.add(origin, start, end);
    this.records = withRoomAt(this.records, index * RECORD);
    this.records[index * RECORD] = word;
    this.records[index * RECORD + 1] = width;
    const { set, section } = assembly;
    let run = this.last;
    if (run?.set !== set || run !== section.items[section.items.length - 1]) {
      run = this.last = new CodeRun(this, index, set);
      assembly.add(run);
    }
    const size = width / set.unitBits;
    run.count++;
    run.size += size;
    section.end.offset += size;
  }

  wordOf(index: number): Word {
    return { word: this.records[index * RECORD], width: this.records[index * RECORD + 1] };
  }
}
