/** "Which region grew the most", "which stores were down": some groups, picked by how they changed. */

import { finestLabel } from '../../catalog/grid.ts';
import { opposite } from '../../lexicon/senses/grades.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { comparing } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm, sourceOf } from '../../meaning/terms.ts';
import { group } from '../groups/group.ts';
import { chain, just, type Options } from '../rule.ts';

/** The rows of a report, or of a table in which a name recurs, are told apart by their labels. */
function keyed(subject: Frame, rows: string, schema: Schema): Frame | undefined {
  if (subject.show.length > 0 || subject.things.entity !== rows) return subject;
  const table = schema.entity(rows);
  const labels = table.grid ? [finestLabel(table) ?? []].flat() : table.label.map((id) => schema.attribute(id));
  return labels.length > 0 && !labels.some(({ unique }) => unique)
    ? { ...subject, show: labels.map(({ id }) => attributeTerm(id)) }
    : undefined;
}

/** The frame for each of the things that the question picks among. */
export function forSubject(frame: Frame, { subject, extreme }: Trend, sentence: Sentence): Options<Frame> {
  const { entity, by } = frame.things;
  const { schema } = sentence;
  // In "which expense rose the most", the one noun says both what is measured and what is picked.
  const implied = extreme && !by && schema.entity(entity).grid ? frameOf(entity) : undefined;
  const said = subject ?? implied;
  if (!said) return just(frame, !!extreme?.count && 'trend:top-of-groups');
  const key = keyed(said, entity, schema);
  return chain(key ? group(frame, { kind: 'by', frame: key }, sentence) : [], (grouped) => {
    const source = grouped.things.by?.map((term) => sourceOf(term, schema)).at(-1);
    const isThin = source && (source.distinct < 2 || 2 * source.empty > schema.entity(source.entity).rows);
    return just(grouped.things.by && grouped, isThin && 'trend:subject:thin');
  });
}

/** The groups that the words keep, by a figure that is higher the more it grew. */
export function picked(frame: Frame, term: Term, trend: Trend): Frame | undefined {
  const { extreme, test, direction, subject } = trend;
  if (!extreme && !test && !(direction && (subject || trend.isChoice))) return frame;
  if (!frame.things.by || (test && test.kind !== 'number')) return undefined;
  const isFall = direction === 'low';
  if (test) {
    const size = isFall ? -test.value : test.value;
    const comparison = isFall ? MIRRORED[test.comparison] : test.comparison;
    return extreme ? undefined : withThings(frame, { having: [comparing(term, comparison, size)] });
  }
  if (!extreme) return withThings(frame, { having: [comparing(term, isFall ? '<' : '>', 0)] });
  const end = extreme.direction ?? 'high';
  return withThings(frame, { rank: { term, direction: isFall ? opposite(end) : end, limit: extreme.count ?? 1 } });
}

const MIRRORED = { '<': '>', '<=': '>=', '=': '=', '>=': '<=', '>': '<' } as const;
