const STATEMENTS = ['movs r1, #4', 'movs r2, #200', 'adds r1, r2, r3', 'lsls r0, r1, #3', 'push {r4, lr}', 'nop', ''];
const USES = ['b ', 'bne ', 'bl ', 'bl\t'];
const ENDINGS = ['', '', '', ' ', '\r', ' @ é; /* "', '@', ' // b x', ' /* a */', ' ; nop', ';'];
const BLOCKS = [
  ['/* open', 'close */'],
  ['nop /* open', '*/ nop'],
  ['.if 0', '.endif'],
  ['.if 1', '.endif'],
  ['.rept 2', '.endr'],
  ['.section .debug_info', '.text'],
  ['.section .text.more', '.text'],
  ['#ifdef NEVER', '#endif'],
];
const BETWEEN = [
  '.align 2',
  '.p2align 3',
  '.word a, c + 2',
  '.global b',
  '.thumb_func',
  '1:',
  '# a note',
  '.space 200',
];
const MISTAKES = [
  ...[
    'b nowhere',
    'movs r1, #4 ; some prose',
    'a:',
    '9x: nop',
    'ldr r1, a',
    'movs r1, #4 / 2',
    'b a b',
    'b a/',
    'é: nop',
  ],
  ...['.end', '#define r1 r5', '.arm', '.thumb', '.weak c', 'd = 8', 'b d', 'blx a', '.space 3000', 'it eq', 'nop\f'],
];

/** A GNU source of a few instructions, with all that may come around them. A tidy one mostly assembles. */
export function randomFile(random, isTidy) {
  const labels = ['a', 'b', 'c', '.Lend'];
  const statement = () => (random.below(3) ? random.pick(STATEMENTS) : random.pick(USES) + random.pick(labels));
  const line = (lead = random.pick(['', '\t', '  '])) => lead + statement() + random.pick(ENDINGS);
  const some = () => Array.from({ length: random.below(5) }, () => line());
  const part = () => {
    const [open, close] = random.pick(BLOCKS);
    const kind = random.below(4);
    if (kind === 0) return [open, ...some(), close];
    return kind === 1 ? [random.pick(isTidy || random.below(2) ? BETWEEN : MISTAKES)] : some();
  };
  return labels.flatMap((label) => [...part(), ...part(), line(`${label}:${random.pick(['', ' '])}`), ...part()]);
}
