/** Dates that are stored as something else: Unix times, digits run together, and months. */

import { decodeDate, type Encoding } from '../../tidy/cells/encodings.ts';
import { endsIn, hasWord, readColumnName, soundsLikeKey, type Words } from '../inference/names.ts';
import type { ColumnProfile } from '../inference/profile.ts';
import { AMOUNT, MOMENT, MONTH } from './cues.ts';
import { soundsLikeMoney } from './units.ts';

type Value = string | number;

/** The years 1990 to 2099, in seconds. */
const [EARLIEST, LATEST] = [631_152_000, 4_102_444_800];
const SAMPLE = 500;

function isMomentNamed({ name, declared }: ColumnProfile, words: Words): boolean {
  if (declared === 'date' || declared === 'timestamp' || /y{4}m{2}d{2}/i.test(name)) return true;
  const isAmount = readColumnName(name).unit?.unit === 'money' || words.slice(0, -1).some((word) => word === 'to');
  const last = words.at(-1) ?? '';
  return !isAmount && (hasWord(words, MOMENT) || (/...ed$/.test(last) && !hasWord(words, AMOUNT)));
}

function candidates(profile: ColumnProfile, words: Words, first: Value): Encoding[] {
  if (!/^\d{8,}(?:\.\d+)?$/.test(String(first)))
    return endsIn(words, MONTH) && words.length <= 2 && !soundsLikeMoney(words) ? [{ kind: 'month' }] : [];
  if (!isMomentNamed(profile, words)) return [];
  const compact = { kind: 'compact', digits: String(first).length } as const;
  // A calendar's own key stays a key, for other tables to refer to.
  if (soundsLikeKey(words)) return words.includes('date') && !(profile.unique && words.length === 2) ? [compact] : [];
  return [compact, ...[1, 1e3, 1e6].map((perSecond) => ({ kind: 'unix', perSecond }) as const)];
}

function reads(encoding: Encoding, value: Value): boolean {
  if (encoding.kind === 'compact' && String(value).length !== encoding.digits) return false;
  if (encoding.kind !== 'unix') return decodeDate(value, encoding, false) !== null;
  const seconds = Number(value) / encoding.perSecond;
  return seconds >= EARLIEST && seconds < LATEST;
}

/** The encoding in which a column's values are dates, where its name says that they are. 0 and -1 stand for none. */
export function dateEncodingOf(profile: ColumnProfile, words: Words, values: readonly Value[]): Encoding | undefined {
  const filled = values.filter((value) => !(Number(value) <= 0));
  // A sampled column's extremes come last.
  const sample = [...filled.slice(0, SAMPLE), ...filled.slice(-2)];
  if (sample[0] === undefined) return undefined;
  return candidates(profile, words, sample[0]).find((encoding) => sample.every((value) => reads(encoding, value)));
}
