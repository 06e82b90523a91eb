import type { FileLines } from '../../../../asm/file-lines.ts';
import { type Characters, endOfRun, NEWLINE, SPACE, WORD } from './characters.ts';
import type { GnuReader } from './reader.ts';

const [SLASH, COLON, SEMICOLON, AT] = [...'/:;@'].map((character) => character.charCodeAt(0));

/** Where the line ends, if only a comment comes before that; or else −1. */
function endAfter(text: Characters, at: number, semicolonComments: boolean): number {
  const code = text[at];
  if (code === NEWLINE) return at;
  const isComment =
    code === AT || (code === SEMICOLON && semicolonComments) || (code === SLASH && text[at + 1] === SLASH);
  if (!isComment) return -1;
  let end = at;
  while (text[end] !== NEWLINE) end++;
  return end;
}

/**
 * Takes lines straight from the file's text for as long as they hold no more than a label, a known instruction and a
 * comment, which spares most lines of a long file from becoming objects. Gives the number of statements taken, at
 * most `most`.
 */
export function skim(
  reader: GnuReader,
  lines: FileLines,
  text: Characters,
  semicolonComments: boolean,
  most: number,
): number {
  const { knownLines } = reader;
  let statements = 0;
  while (statements < most && lines.position < lines.text.length) {
    const { position } = lines;
    const wordEnd = endOfRun(text, position, WORD);
    const hasLabel = wordEnd > position && text[wordEnd] === COLON;
    const start = endOfRun(text, hasLabel ? wordEnd + 1 : position, SPACE);
    let end = endAfter(text, start, semicolonComments);
    const hasInstruction = end < 0;
    if (hasInstruction) {
      const stop = knownLines.match(lines.text, text, start);
      if (stop >= 0) end = endAfter(text, stop, semicolonComments);
      if (end < 0) break;
    }
    if (hasLabel) {
      const line = { file: lines.name, number: lines.number, text: lines.text.slice(position, end) };
      reader.defineLabel(lines.text.slice(position, wordEnd), { line, start: 0, end: wordEnd - position });
    }
    if (hasInstruction) knownLines.add(lines, start);
    if (hasLabel || hasInstruction) statements++;
    lines.position = end + 1;
    lines.number++;
  }
  return statements;
}
