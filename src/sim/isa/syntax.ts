import { remembered } from './remembered.ts';

/** A piece of a syntax template: literal text, an `<operand>`, or an `{optional group}`. */
export type SyntaxPart = SimplePart | { readonly kind: 'optional'; readonly parts: readonly SyntaxPart[] };

export type SimplePart =
  { readonly kind: 'text'; readonly text: string } | { readonly kind: 'operand'; readonly name: string };

export interface Syntax {
  readonly template: string;
  /** The letters that start the mnemonic: `ADD` in `ADD<S><c>`. */
  readonly stem: string;
  /** What follows the stem within the mnemonic. */
  readonly suffixes: readonly SimplePart[];
  readonly parts: readonly SyntaxPart[];
}

function parseParts(template: string): SyntaxPart[] {
  const groups: SyntaxPart[][] = [[]];
  for (const [token] of template.matchAll(/<\w+>|\w+|./g)) {
    if (token === '{') groups.push([]);
    else if (token === '}') {
      const parts = groups.pop();
      if (!parts || groups.length === 0) throw new Error(`"${template}" closes a group that it did not open`);
      groups[groups.length - 1].push({ kind: 'optional', parts });
    } else if (/^<\w/.test(token)) groups[groups.length - 1].push({ kind: 'operand', name: token.slice(1, -1) });
    else groups[groups.length - 1].push({ kind: 'text', text: token });
  }
  if (groups.length > 1) throw new Error(`"${template}" leaves a group open`);
  return groups[0];
}

const parseOperands = remembered(parseParts);
const parseSuffixes = remembered((text: string) => flatten(parseParts(text))[0]);

/** Reads a template in the notation of Arm's manuals: `ADD<S><c> {<Rd>, }<Rn>, #<const>`. */
export function parseSyntax(template: string): Syntax {
  const [, stem, suffixes, operands] = /^([^\s<]+)(\S*)\s*(.*)$/.exec(template) ?? [];
  if (!stem) throw new Error(`"${template}" does not start with a mnemonic`);
  return { template, stem, suffixes: parseSuffixes(suffixes), parts: parseOperands(operands) };
}

/** Every way to write the parts, with each optional group in or out, fullest first. Spaces are dropped. */
export function flatten(parts: readonly SyntaxPart[]): SimplePart[][] {
  let ways: SimplePart[][] = [[]];
  for (const part of parts) {
    if (part.kind === 'text' && part.text === ' ') continue;
    const endings = part.kind === 'optional' ? [...flatten(part.parts), []] : [[part]];
    ways = ways.flatMap((way) => endings.map((ending) => [...way, ...ending]));
  }
  return ways;
}

export function operandNames(parts: readonly SyntaxPart[], names: string[] = []): string[] {
  for (const part of parts) {
    if (part.kind === 'optional') operandNames(part.parts, names);
    else if (part.kind === 'operand') names.push(part.name);
  }
  return names;
}
