/** A date that a table keeps in parts, as Year and Month, is one more attribute of its rows. */

import { MONTH_NAMES } from '../text/time/words.ts';
import { wordSet } from '../text/word-lists.ts';
import type { Attribute, Catalog, Entity } from './catalog.ts';
import { defaultDate } from './inference/entity.ts';
import type { Words } from './inference/names.ts';

const PARTS = wordSet('year month day of name number');
const OTHER_CALENDARS = wordSet('fiscal financial academic school tax');
const SHORTEST_MONTH = 3;

/** A month's number, from its name or its figure. */
export function monthNumber(cell: string | number): number | undefined {
  const text = String(cell).trim().toLowerCase();
  const named =
    text.length < SHORTEST_MONTH ? -1 : MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(text));
  const number = named >= 0 ? named + 1 : Number(text);
  return Number.isInteger(number) && number >= 1 && number <= 12 ? number : undefined;
}

const subjectOf = ({ words }: Attribute): Words => words.filter((word) => !PARTS.has(word));

const isMonth = ({ words, values, moreValues }: Attribute): boolean =>
  words.includes('month') && !words.includes('day') && !moreValues && values.length > 0 && values.every(monthNumber);

const isDay = ({ words, type, min, max }: Attribute): boolean =>
  words.includes('day') && type === 'number' && Number(min) >= 1 && Number(max) <= 31 && Number(max) > 7;

function dateFrom(year: Attribute, { id, attributes, rows }: Entity): Attribute[] {
  const subject = subjectOf(year);
  const beside = attributes.filter((each) => subjectOf(each).join() === subject.join());
  const [month, day] = [beside.find(isMonth), beside.find(isDay)];
  const isStored = attributes.some(
    ({ type, words }) => type === 'date' && subject.every((word) => words.includes(word)),
  );
  if (!month || isStored || subject.some((word) => OTHER_CALENDARS.has(word))) return [];
  const words = subject.includes('date') ? subject : [...subject, 'date'];
  const date: Attribute = {
    id: `${year.id}+${month.id}`,
    entity: id,
    column: year.column,
    called: words.join(' '),
    words,
    type: 'date',
    role: 'date',
    unique: false,
    distinct: Math.min(rows, year.distinct * month.distinct * (day?.distinct ?? 1)),
    empty: Math.max(year.empty, month.empty, day?.empty ?? 0),
    min: `${year.min}-01-01`,
    max: `${year.max}-12-31`,
    values: [],
    parts: { year: year.id, month: month.id, day: day?.id },
  };
  return [date];
}

function withDates(entity: Entity): Entity {
  const years = entity.view ? [] : entity.attributes.filter(({ role, type }) => role === 'year' && type === 'number');
  const dates = years.flatMap((year) => dateFrom(year, entity));
  if (dates.length === 0) return entity;
  const attributes = [...entity.attributes, ...dates];
  const isUndated = !entity.attributes.some(({ id, type }) => id === entity.date && type === 'date');
  return {
    ...entity,
    attributes,
    date: isUndated ? dates[0]?.id : defaultDate(attributes, entity.words, entity.rows)?.id,
  };
}

export function withSplitDates(catalog: Catalog): Catalog {
  const entities = catalog.entities.map(withDates);
  return entities.every((each, at) => each === catalog.entities[at]) ? catalog : { ...catalog, entities };
}
