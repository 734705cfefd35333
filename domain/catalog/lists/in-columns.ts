/** Lists across columns: one heading said again and again, or a column to each option of a question. */

import { isQuestion } from '../../english/questions.ts';
import { grouped } from '../../text/groups.ts';
import type { Attribute, ListPart } from '../catalog.ts';
import { readColumnName, singular } from '../inference/names.ts';
import { spelling } from '../inference/profile.ts';
import { headingOf } from '../naming.ts';
import { LISTED, NO_TICKS, OPTION_HEADINGS, POSITIONAL, SEVERAL_ANSWERS, TICKS } from './cues.ts';

export interface ColumnList {
  readonly heading: string;
  readonly parts: readonly ListPart[];
}

/** Tag 2, Tag2, tag_2, Tag #2, Tag (2), Tag.1, tags[1] and tags/1. */
const NUMBERED = /^(.*?[^\s\d_.#([/-])[\s_.#([/-]*\d{1,2}[)\]]?$/;
/** The share of the later columns' values that the first has too, where they are one kind. */
const SHARED = 0.5;

const MOST_MARKS = 3;

const unnumbered = ({ column }: Attribute): string => NUMBERED.exec(column)?.[1] ?? column;

/** A row fills as many of them as it has values, from the first on. Team 1 and Team 2, both always filled, are not so. */
function areRepeated([first, ...later]: readonly Attribute[]): boolean {
  if (!first || later.length === 0) return false;
  const head = singular(readColumnName(unnumbered(first)).words.at(-1) ?? '');
  const isText = first.type === 'text' && later.every(({ type, distinct }) => type === 'text' || distinct === 0);
  if (!isText || POSITIONAL.has(head) || first.role === 'text') return false;
  const known = new Set(first.values);
  const values = later.flatMap((each) => each.values);
  const isShared = values.length > 0 && values.filter((value) => known.has(value)).length >= SHARED * values.length;
  const thinsOut = later.some(({ empty }) => empty > first.empty);
  // Category 1 and Category 2 with no value in common are a category and its subcategory.
  return LISTED.has(head) ? isShared || (head !== 'category' && head !== 'group') : isShared && thinsOut;
}

export function repeatedColumns(attributes: readonly Attribute[]): ColumnList[] {
  const groups = [...grouped(attributes, (each) => unnumbered(each).toLowerCase()).values()];
  return groups.filter(areRepeated).map((group) => ({
    heading: unnumbered(group[0] as Attribute),
    parts: group.map(({ id }) => ({ attribute: id })),
  }));
}

/** The question and the option that a column of ticks is for. Some tools leave the question out. */
function optionOf(attribute: Attribute) {
  const { id, values, distinct, states, moreValues } = attribute;
  const column = headingOf(attribute);
  const [, question, option = ''] = OPTION_HEADINGS.map((heading) => heading.exec(column)).find(Boolean) ?? [];
  // A stray entry in the column does not unmake the option.
  const repeating = values.filter((value) => spelling(value) === spelling(option));
  if (question && repeating.length > 0 && distinct <= MOST_MARKS)
    return [{ question, part: { attribute: id, option, ticks: repeating } }];
  if (moreValues || distinct > 2 || values.length < distinct) return [];
  const marks = states
    ? states.yes.flatMap((each) => each ?? [])
    : values.filter((value) => !NO_TICKS.has(spelling(value)));
  const [mark, other] = marks.map(spelling);
  const at = mark && !other && !TICKS.has(mark) ? column.toLowerCase().lastIndexOf(mark) : -1;
  // The option's own text is the tick.
  if (at >= 0 && /^[\])]?( \d)?$/.test(column.slice(at + String(mark).length))) {
    const before = column.slice(0, at).replace(/[\s[(:/_–-]+$/, '');
    return [{ question: before, part: { attribute: id, option: String(marks[0]), ticks: marks } }];
  }
  const isTicked = states !== undefined || marks.every((each) => TICKS.has(spelling(each)));
  return question && option && isTicked ? [{ question, part: { attribute: id, option, ticks: marks } }] : [];
}

export function tickBoxes(attributes: readonly Attribute[]): ColumnList[] {
  const found = attributes.map((attribute) => optionOf(attribute)[0]);
  const unasked = found.flatMap((each, i) => (each?.question === '' && found[i - 1]?.question !== '' ? i : []));
  const options = found.flatMap((each, i) => {
    const run = unasked.findLastIndex((start) => start <= i);
    return each ? { ...each, question: each.question || (run > 0 ? `Choice ${run + 1}` : 'Choice') } : [];
  });
  return [...grouped(options, (each) => each.question)].flatMap(([heading, group]) => {
    const parts = group.map(({ part }) => part);
    const fewest = SEVERAL_ANSWERS.test(heading) ? 1 : isQuestion(heading) ? 2 : 3;
    return parts.length >= fewest && parts.some(({ ticks }) => ticks.length > 0) ? [{ heading, parts }] : [];
  });
}
