/** How a cell that holds a list is cut into its items. */
export interface Splitting {
  readonly separators: readonly string[];
  /** Items that have a separator inside them, longest first. */
  readonly kept: readonly string[];
  /** It is written as an array: `["a", "b"]` or `{a,b}`. */
  readonly bracketed: boolean;
}

export const UNSPLIT: Splitting = { separators: [], kept: [], bracketed: false };

/** Control characters, which stand for the end of an item and for a separator that is kept. */
export const ITEM_END = '\u001e';
const KEPT_SEPARATOR = '\u001f';

/** The replacements, in order, after which every item of a cell ends in `ITEM_END`. A database can make them too. */
export function replacementsOf({ separators, kept }: Splitting): (readonly [string, string])[] {
  const [main = ''] = separators;
  return [
    ...kept.map((item) => [item, item.replaceAll(main, KEPT_SEPARATOR)] as const),
    ...separators.map((separator) => [separator, ITEM_END] as const),
    ...(kept.length > 0 ? [[KEPT_SEPARATOR, main] as const] : []),
  ];
}

/** The characters around an item that are no part of it. */
export const paddingOf = ({ bracketed }: Splitting): string => ` \t\r\n${bracketed ? `[]{}"'` : ''}`;

/** The different items of text in which each ends in `ITEM_END`. */
export function itemsIn(marked: string, padding: string): string[] {
  const trimmed = marked.split(ITEM_END).map((item) => {
    let [start, end] = [0, item.length];
    while (start < end && padding.includes(item.charAt(start))) start++;
    while (end > start && padding.includes(item.charAt(end - 1))) end--;
    return item.slice(start, end);
  });
  return [...new Set(trimmed)].filter((item) => item !== '');
}

export function itemsOf(cells: readonly (string | number)[], splitting: Splitting): string[] {
  const marked = replacementsOf(splitting).reduce(
    (text, [from, to]) => text.replaceAll(from, () => to),
    cells.join(ITEM_END),
  );
  return itemsIn(marked, paddingOf(splitting));
}
