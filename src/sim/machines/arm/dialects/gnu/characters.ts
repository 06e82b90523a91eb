import type { FileLines } from '../../../../asm/file-lines.ts';

export const NEWLINE = 10;
/** A letter, digit, `_`, `.` or `$`. */
export const WORD = 1;
export const SPACE = 2;
export const MARK = 3;
/** What may end a statement or start a string, and all that is not printable ASCII. */
export const SPECIAL = 0;

const DELETE = 127;

/** By character code. */
export const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[\w.$]/.test(character)) return WORD;
  if (/[ \t]/.test(character)) return SPACE;
  return /[^!-~]|[@/;"'\\]/.test(character) ? SPECIAL : MARK;
});

/**
 * A text's codes, which an engine reads far faster than a string before it has warmed up. Each has its character's
 * offset, those past ASCII are special, and a newline follows the last.
 */
export type Characters = Uint8Array;

export function charactersOfFile({ text, isAscii }: FileLines): Characters {
  const characters = new Uint8Array(text.length + 1).fill(NEWLINE, -1);
  new TextEncoder().encodeInto(isAscii ? text : text.replace(/[\x80-\uffff]/g, '\x7f'), characters);
  return characters;
}

const statement = new Uint8Array(256);

/** They last until the next call. Nothing for a long statement. */
export function charactersOfStatement(text: string): Characters | undefined {
  if (text.length >= statement.length) return undefined;
  for (let at = 0; at < text.length; at++) statement[at] = Math.min(text.charCodeAt(at), DELETE);
  statement[text.length] = NEWLINE;
  return statement;
}

/** Where a run of characters of one kind ends. */
export function endOfRun(characters: Characters, start: number, kind: number): number {
  let at = start;
  while (KINDS[characters[at]] === kind) at++;
  return at;
}
