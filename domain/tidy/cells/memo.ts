const MOST_KEPT = 10_000;

/** A slice of a string keeps the whole chunk of the file alive, and a copy does not. */
export const detached = (text: string): string => JSON.parse(JSON.stringify(text));

/** Remembers a reader's first results, since a column's million dates are mostly the same thousand days. */
export function memo<Value extends object | string | number | null>(
  read: (text: string) => Value,
): (text: string) => Value {
  const known = new Map<string, Value>();
  let hits = 0;
  function lookUp(text: string): Value {
    if (known.size === MOST_KEPT && hits < MOST_KEPT) return read(text);
    const remembered = known.get(text);
    if (remembered !== undefined) {
      hits++;
      return remembered;
    }
    if (known.size === MOST_KEPT) return read(text);
    const copy = detached(text);
    const value = read(copy);
    known.set(copy, value);
    return value;
  }
  // Neighbouring rows often share a date, and a comparison costs less than a look-up.
  let [lastText, lastValue] = ['', read('')];
  return (text) => {
    if (text !== lastText) {
      lastText = text;
      lastValue = lookUp(text);
    }
    return lastValue;
  };
}
