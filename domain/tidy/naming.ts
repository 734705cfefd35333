/** Names for the columns that tidying makes, from what a file says around them. */
import { placeNames } from '../english/index.ts';
import { CURRENCY_CODES } from '../text/cells.ts';
import { findPeriod } from './periods/finding.ts';
import { HEADED_BY, MEASURE, NOT_A_KIND, SCENARIOS, SECTION } from './words.ts';

export const AMOUNT = 'Amount';
export const SCENARIO = 'Scenario';

const REGION = /^(?:(?:north|south|east|west|central|mid)(?:ern)?[ -]?)+$|^(?:emea|apac|americas|latam|midlands)$/i;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const spaced = (title: string): string => title.replace(/[_+]/g, ' ');

/** The one version of the figures that a text names. "Budget vs actual" names none. */
export function scenarioIn(text: string): string | undefined {
  const named = SCENARIOS.filter(([pattern]) => pattern.test(spaced(text)));
  return named.length === 1 ? named[0]?.[1] : undefined;
}

export const withoutScenario = (text: string): string =>
  SCENARIOS.reduce((rest, [pattern]) => rest.replace(pattern, ''), spaced(text));

/** Customer, from "Sales by Customer Detail". */
export function kindAfterBy(titles: readonly string[]): string | undefined {
  const kinds = titles.flatMap(
    (title) => /\b(?:by|per)[ -](\p{L}+(?: (?:rep|cent(?:re|er)|type))?)/iu.exec(spaced(title))?.[1] ?? [],
  );
  const kind = kinds.find((each) => !NOT_A_KIND.test(each));
  return kind && capital(kind.toLowerCase());
}

export const kindTitled = (titles: readonly string[]): string | undefined =>
  kindAfterBy(titles.filter((title) => !/(?:ed|run) by/i.test(title))) ??
  HEADED_BY.find(([pattern]) => titles.some((title) => pattern.test(spaced(title))))?.[1];

/** What some names are the names of, where they show it: "Store 1" and "Store 2" are stores. */
export function nameValues(values: readonly string[]): string | undefined {
  if (values.every((value) => scenarioIn(value) && !/\p{L}|\d/u.test(withoutScenario(value)))) return SCENARIO;
  if (values.length > 1 && values.every((value) => SECTION.test(value))) return 'Section';
  const words = values.map((value) => value.split(/[\s_]+/));
  const shared = [0, -1]
    .map((end) => words[0]?.at(end) ?? '')
    .find((word, side) => words.every((each) => each.length > 1 && each.at(-side) === word));
  if (values.length > 1 && shared && /^\p{L}{3,}$/u.test(shared) && !MEASURE.test(shared) && !findPeriod(shared))
    return capital(shared);
  if (values.every((value) => REGION.test(value))) return 'Region';
  const places = values.filter((value) => value.length > 3 && placeNames(value.toLowerCase()).length > 0);
  return places.length >= values.length * 0.7 ? 'Location' : undefined;
}

/** What a table's numbers are, where its headings do not say. */
export function measureTitled(titles: readonly string[]): string | undefined {
  const words = titles.map((title) => [...new Set(spaced(title).match(new RegExp(MEASURE, 'gi')))]);
  const [first, second] = words.find((each) => each.length > 0) ?? [];
  return first && !second ? capital(first.toLowerCase()) : undefined;
}

/** A currency, or a scale such as thousands. Figures stay as they are written, so their heading has to say it. */
export function unitTitled(titles: readonly string[]): string | undefined {
  const scale = /\p{Sc} ?(?:['’]?000s?|[km])\b|\b(?:thousands|millions)\b/u;
  const currency = new RegExp(String.raw`\p{Sc}(?!\d)|\b(?:${CURRENCY_CODES})\b`, 'u');
  const firstOf = (pattern: RegExp) => titles.map((title) => pattern.exec(title)?.[0]).find(Boolean);
  const scaled = firstOf(scale);
  return scaled ? (/m/.test(scaled) ? 'in millions' : 'in thousands') : firstOf(currency);
}

/** What a grid's title says that its columns do not. In a question, "month", "budget" and "profit" are not the table. */
export const topicOf = (title: string): string =>
  withoutScenario(title)
    .replace(/\bprofit ?(?:and|&) ?loss|\bincome statement/i, 'P&L')
    .replace(/\b(?:by|per) \p{L}+|\b(?:vs?|versus|daily|weekly|monthly|quarterly|annual|yearly)\b/giu, '')
    .trim();
