const MOST_REMEMBERED = 20_000;

/** A pure function of a text that keeps its answers, up to a bound. */
export function remembered<Value>(work: (text: string) => Value, most = MOST_REMEMBERED): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined) {
      value = work(text);
      if (known.size >= most) known.clear();
      known.set(text, value);
    }
    return value;
  };
}
