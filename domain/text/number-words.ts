import { wordSet } from './word-lists.ts';

const counted = (words: string, first: number, step: number): [string, number][] =>
  words.split(' ').map((word, index) => [word, first + index * step]);

export const CARDINALS: ReadonlyMap<string, number> = new Map([
  ...counted('zero one two three four five six seven eight nine ten eleven twelve', 0, 1),
  ...counted('thirteen fourteen fifteen sixteen seventeen eighteen nineteen', 13, 1),
  ...counted('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
]);

export const ORDINALS: ReadonlyMap<string, number> = new Map([
  ...counted('first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth', 1, 1),
  ...counted('thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth', 13, 1),
  ...counted('twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth', 20, 10),
]);

/** Words that multiply the number before them. */
export const SCALES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    dozen: 12,
    hundred: 100,
    thousand: 1e3,
    thousands: 1e3,
    grand: 1e3,
    k: 1e3,
    million: 1e6,
    millions: 1e6,
    mil: 1e6,
    mn: 1e6,
    billion: 1e9,
    billions: 1e9,
    bn: 1e9,
    trillion: 1e12,
  }),
);

/** Scales that are numbers with nothing before them: "over thousand". */
export const LONE_SCALES: ReadonlySet<string> = new Set(['dozen', 'hundred', 'thousand', 'million', 'billion']);

/** Letters that multiply only when they touch the digits: "5 m" is more likely metres. */
export const SUFFIXES: ReadonlyMap<string, number> = new Map(
  Object.entries({ k: 1e3, m: 1e6, mn: 1e6, b: 1e9, bn: 1e9 }),
);

export const CURRENCY_SIGNS: ReadonlySet<string> = new Set('$€£¥₹');
export const CURRENCY_CODES = wordSet('usd eur gbp cad aud chf jpy inr');
export const CURRENCY_NAMES = wordSet('dollar dollars buck bucks euro euros pound pounds quid yen rupee rupees');
export const PERCENT_WORDS: ReadonlySet<string> = new Set(['%', 'percent', 'pct']);

const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD'];
/** The codes that a sign, or a name in the singular, may stand for. */
export const CURRENCIES_CALLED: Readonly<Record<string, readonly string[]>> = {
  ...{ $: DOLLARS, dollar: DOLLARS, buck: DOLLARS, '€': ['EUR'], euro: ['EUR'], '₹': ['INR'], rupee: ['INR'] },
  ...{ '£': ['GBP'], pound: ['GBP'], quid: ['GBP'], '¥': ['JPY', 'CNY'], yen: ['JPY'] },
};
