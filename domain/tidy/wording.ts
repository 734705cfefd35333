export const count = (value: number): string => value.toLocaleString('en-US');

/** A user's text, short and on one line, for a message. */
export function quote(text: string): string {
  const flat = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${flat.length > 60 ? `${[...flat.slice(0, 120)].slice(0, 59).join('')}…` : flat}"`;
}

export function listSome(items: readonly string[], total = items.length): string {
  const shown = items.slice(0, 5);
  return shown.join(', ') + (total > shown.length ? ` and ${count(total - shown.length)} more` : '');
}
