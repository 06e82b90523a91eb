import { FileLines } from './file-lines.ts';
import type { SourceLine, Span } from './source.ts';

/** Text that is being read: a line, or the next line of a file. Offsets count from the start of its `text`. */
export type Origin = SourceLine | FileLines;

/** A span's start and end in its origin, and in a file its line's position and number. */
const RECORD = 4;

export function withRoomAt(records: Int32Array, at: number): Int32Array {
  if (at < records.length) return records;
  const roomier = new Int32Array(4 * at);
  roomier.set(records);
  return roomier;
}

/** Holds spans as plain numbers, because most are never looked at, and objects would be most of an assembly's cost. */
export class SpanList {
  private readonly origins: Origin[] = [];
  private records: Int32Array = new Int32Array(64 * RECORD);

  /** Gives its index. */
  add(origin: Origin, start: number, end: number): number {
    const index = this.origins.push(origin) - 1;
    const at = index * RECORD;
    this.records = withRoomAt(this.records, at);
    const { records } = this;
    records[at] = start;
    records[at + 1] = end;
    records[at + 2] = origin instanceof FileLines ? origin.position : 0;
    records[at + 3] = origin.number;
    return index;
  }

  at(index: number): Span {
    const { records } = this;
    const [origin, at] = [this.origins[index], index * RECORD];
    const position = records[at + 2];
    const line = origin instanceof FileLines ? origin.lineAt(position, records[at + 3]) : origin;
    return { line, start: records[at] - position, end: records[at + 1] - position };
  }
}
