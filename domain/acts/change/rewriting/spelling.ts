/** Writes a new value as its column writes the others. Each spelling is read back, and used only if it gives the value. */
import { type DateOrder, MONTHS, readCompactDate, readMoment } from '../../../text/cells.ts';
import { type Ledger, readEntry } from '../../../tidy/cells/entries.ts';

const FIGURE = /\d(?:[\d.,' ’]*\d)?/;
const CLOCK = /(\d\d?):\d\d(:\d\d(?:[.,]\d+)?)?(?:( ?)([ap])(\.?m\.?))?/i;

function digitsOf(size: number, like: string, group: string, { mark }: Ledger): string {
  const shortest = size.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  const [whole = '', exact = ''] = shortest.split('.');
  const places = like.split(mark)[1]?.length ?? 0;
  // A fourth decimal keeps 1.234 from being taken for a thousand and more.
  const fraction = exact.padEnd(exact.length === 3 && places < 3 ? 4 : places, '0');
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction && mark + fraction);
}

/** `examples` are cells of the column, the nearest first. */
export function spellNumber(value: number, examples: readonly string[], ledger: Ledger): string {
  const figures = examples.filter((text) => readEntry(text, ledger) !== null);
  const figureIn = (text: string): string => FIGURE.exec(text)?.[0] ?? '';
  const group = figures.map((text) => /\D/.exec(figureIn(text).split(ledger.mark)[0] ?? '')?.[0]).find(Boolean) ?? '';
  const [near = ''] = figures;
  const like = (text: string) => text.replace(FIGURE, digitsOf(Math.abs(value), figureIn(near), group, ledger));
  const spellings = [...figures.map(like), ...figures.map((text) => `-${like(text)}`)];
  const plain = (value < 0 ? '-' : '') + digitsOf(Math.abs(value), '', '', ledger);
  return spellings.find((text) => readEntry(text, ledger) === value) ?? plain;
}

function dayLike(example: string, iso: string, order: DateOrder): string {
  const [y = '', m = '', d = ''] = iso.slice(0, 10).split('-');
  const isNamed = /[a-z]{3}/i.test(example);
  const roles = [...(/^\d{4}/.test(example) ? 'ymd' : isNamed ? 'dy' : order)].filter(
    (role) => !isNamed || role !== 'm',
  );
  const isPadded = isNamed ? /\b0\d\b/.test(example) : !/\b\d\b/.test(example);
  return example.replace(/\d+|[a-z]{3,}/gi, (part) => {
    const name = (MONTHS[Number(m) - 1] ?? '').slice(0, part.length === 3 ? 3 : undefined);
    if (/\D/.test(part))
      return part === part.toUpperCase() ? name.toUpperCase() : name.replace(/^./, (first) => first.toUpperCase());
    const role = roles.shift();
    if (role === 'y') return y.slice(-part.length);
    return (role === 'm' ? m : d).replace(/^0/, isPadded ? '0' : '');
  });
}

function momentLike(example: string, iso: string, order: DateOrder): string {
  const clock = CLOCK.exec(example);
  if (!clock) return dayLike(example, iso, order);
  const [written, hours = '', seconds, gap, half, suffix] = clock;
  const [hour = '', minute, second] = (iso.slice(11) || '00:00:00').split(':');
  const shown = String(half ? Number(hour) % 12 || 12 : Number(hour)).padStart(
    half && hours[0] !== '0' ? 1 : hours.length,
    '0',
  );
  const letter = Number(hour) < 12 ? 'a' : 'p';
  const ending = half ? `${gap}${half < 'a' ? letter.toUpperCase() : letter}${suffix}` : '';
  const time = `${shown}:${minute}${seconds || second !== '00' ? `:${second}` : ''}${ending}`;
  return dayLike(example.slice(0, clock.index), iso, order) + time + example.slice(clock.index + written.length);
}

/** A column with times in several zones is stored in UTC. Any other keeps the zone that it writes. */
export function spellDate(iso: string, examples: readonly string[], order: DateOrder, isUtc = false): string {
  if (isUtc) return iso.includes('T') ? `${iso}Z` : iso;
  const whole = (moment?: string | null) => moment && `${moment}T00:00:00`.slice(0, Math.max(19, moment.length));
  const spellings = examples.map((example) =>
    /^\d{8,14}$/.test(example)
      ? iso.replace(/\D/g, '').padEnd(14, '0').slice(0, example.length)
      : momentLike(example, iso, order),
  );
  const isRight = (text: string) => whole(readCompactDate(text) ?? readMoment(text, order)?.iso) === whole(iso);
  // An ordinal's ending would be the old day's.
  return spellings.find((text) => !/\d(st|nd|rd|th)/i.test(text) && isRight(text)) ?? iso;
}
