import { cleanPasted, splitLines } from '../text/files.ts';
import type { SourceFile, SourceLine } from './source.ts';

const UNUSUAL = /[^ -~\t\n]/;

/** Goes through a file's lines, so that they need not all exist at once, and a reader may pass over some. */
export class FileLines {
  readonly name: string;
  /** The whole file, cleaned, with LF between its lines. */
  readonly text: string;
  /** Whether it is known to hold only printable ASCII, tabs and LF. */
  readonly isAscii: boolean;
  /** Where the next line starts, and its number. */
  position = 0;
  number = 1;

  constructor({ name, text }: SourceFile) {
    this.name = name;
    const unix = text.replaceAll('\r\n', '\n');
    this.isAscii = !UNUSUAL.test(unix);
    this.text = this.isAscii ? unix : splitLines(text).map(cleanPasted).join('\n');
  }

  lineAt(position: number, number: number): SourceLine {
    const end = this.text.indexOf('\n', position);
    return { file: this.name, number, text: this.text.slice(position, end < 0 ? undefined : end) };
  }

  next(): SourceLine | undefined {
    if (this.position > this.text.length) return undefined;
    const line = this.lineAt(this.position, this.number++);
    this.position += line.text.length + 1;
    return line;
  }
}

export function linesOf(file: SourceFile): SourceLine[] {
  const [reader, lines] = [new FileLines(file), [] as SourceLine[]];
  for (let line = reader.next(); line; line = reader.next()) lines.push(line);
  return lines;
}
