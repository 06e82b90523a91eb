import { type Characters, endOfRun, KINDS, SPACE, SPECIAL, WORD } from './characters.ts';

const [HASH, MINUS, ZERO, BRACE, LETTER_R, LETTER_X] = [...'#-0{rx'].map((character) => character.charCodeAt(0));
const LONGEST = 80;
const MOST_BLANKS = 8;
/** SP, LR and PC stay in an outline, because some encodings imply them. */
const HIGHEST_REGISTER = 12;
/** Past ASCII, so that no character is taken for one. */
const BLANK = 128;

const DIGITS = Int8Array.from({ length: BLANK }, (_, code) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
);

/** The value of plain decimal or hex digits that are sure to fit in a word, or else −1. */
function numberIn(text: Characters, start: number, end: number): number {
  const isPadded = end > start + 1 && text[start] === ZERO;
  if (isPadded && (text[start + 1] | 32) !== LETTER_X) return -1;
  const base = isPadded ? 16 : 10;
  const first = isPadded ? start + 2 : start;
  if (end <= first || end > first + (isPadded ? 7 : 9)) return -1;
  let value = 0;
  for (let at = first; at < end; at++) {
    const digit = DIGITS[text[at]];
    if (!(digit >= 0 && digit < base)) return -1;
    value = value * base + digit;
  }
  return value;
}

/**
 * An instruction's text with its registers and constants taken out: `add r1, r1, #4` is `add □0, □0, #□1`.
 * Texts with one outline fit the same forms. One object is reused for every line.
 */
export class Outline {
  readonly codes = new Uint8Array(LONGEST + 2);
  length = 0;
  hash = 0;
  /** Where the instruction ends in the text, and where the white space after it does. */
  end = 0;
  stop = 0;
  /** How many different blanks it has, and the value of each. A register that comes twice is one blank. */
  blanks = 0;
  readonly values = Array.from({ length: MOST_BLANKS }, () => 0);
  /** Where each blank ends in the text, for each time that it comes. */
  readonly blankEndingAt = new Map<number, number>();

  /** Reads up to the first special character, and says whether that has an outline. Only `withPlaces` fills `blankEndingAt`. */
  read(text: Characters, start: number, withPlaces: boolean): boolean {
    if (withPlaces) this.blankEndingAt.clear();
    const { codes, values } = this;
    let length = 0;
    let blanks = 0;
    let registerBlanks = 0;
    let isInList = false;
    let words = 0;
    let end = start;
    let at = start;
    for (let code = text[at]; KINDS[code] !== SPECIAL; code = text[at]) {
      if (KINDS[code] === SPACE) {
        at++;
        continue;
      }
      if (length >= LONGEST || blanks === MOST_BLANKS) return false;
      // Any white space is one space, and none counts at the end.
      if (at > end) codes[length++] = SPACE;
      if (code !== HASH && KINDS[code] !== WORD) {
        isInList ||= code === BRACE;
        words = 0;
        codes[length++] = code;
        end = ++at;
        continue;
      }
      const isNegative = code === HASH && text[at + 1] === MINUS;
      const digits = at + (isNegative ? 2 : 1);
      end = endOfRun(text, digits, WORD);
      const mayBeBlank = !isInList && (code === HASH || ((code | 32) === LETTER_R && end - at <= 3));
      const value = mayBeBlank ? numberIn(text, digits, end) : -1;
      // −0 is not 0 in an offset, and after a word, as in `lsr #0`, 0 means no shift of any type.
      const isSpecialNumber = isNegative ? value === 0 || words > 0 : value === 0 && words > 0;
      if (at > start) words++;
      if (value < 0 || (code === HASH ? isSpecialNumber : value > HIGHEST_REGISTER)) {
        if (length + end - at > LONGEST) return false;
        for (; at < end; at++) codes[length++] = text[at];
        continue;
      }
      let blank = blanks;
      if (code !== HASH) {
        for (let other = 0; other < blanks; other++)
          if ((registerBlanks >> other) & 1 && values[other] === value) blank = other;
        registerBlanks |= 1 << blank;
      }
      if (blank === blanks) values[blanks++] = isNegative ? -value : value;
      if (withPlaces) this.blankEndingAt.set(end, blank);
      codes[length++] = (code === HASH ? BLANK + MOST_BLANKS : BLANK) + blank;
      at = end;
    }
    let hash = 0;
    for (let index = 0; index < length; index++) hash = (hash * 31 + codes[index]) & 0xffffff;
    this.end = end;
    this.stop = at;
    this.length = length;
    this.blanks = blanks;
    this.hash = hash;
    return true;
  }

  equals(codes: Uint8Array): boolean {
    if (codes.length !== this.length) return false;
    for (let at = 0; at < codes.length; at++) if (codes[at] !== this.codes[at]) return false;
    return true;
  }
}
