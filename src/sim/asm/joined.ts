/** As many arguments as any engine takes. */
const AT_ONCE = 10_000;

/** Like `lists.flat()`, which is many times slower on long lists. */
export function joined<Element>(lists: readonly (readonly Element[])[]): Element[] {
  let all: Element[] = [];
  for (let at = 0; at < lists.length; at += AT_ONCE) all = all.concat(...lists.slice(at, at + AT_ONCE));
  return all;
}
