import type { Attribute } from '../../catalog/catalog.ts';
import { coincide } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { isColumnName } from '../../lexicon/mentions.ts';
import { worthOfLines } from '../../lexicon/senses/worth-of-lines.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { allOf, givenTerms, isConstrained, not, sealed, seenAcross } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, isSettled, roleOf, soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Aggregate, Period, Summary, Term } from '../../meaning/graph.ts';
import { isList } from '../../meaning/lists.ts';
import { isCompound, isMean, pooledRatio } from '../../meaning/ratios.ts';
import type { Schema } from '../../meaning/schema.ts';
import { isQuantity, isStock, type Size, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, isMeasure, sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';
import { convertedUnit, unitOfTerm } from '../../meaning/units.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { wordSet } from '../../text/word-lists.ts';
import { perThing } from '../groups/per-thing.ts';
import { countOfGroups, mayBeEmpty } from '../per-period/empty.ts';
import { just, marked, type Options } from '../rule.ts';

const IDENTIFIERS = wordSet('id identifier registration plate serial');

const showing = (frame: Frame, show: readonly Term[]): Frame =>
  frameOf(frame.things.entity, { things: sealed(frame.things), show, named: frame.named, via: frame.via });

const isOwn = (term: Term): boolean => !('path' in term) || term.path?.length === 0 || term.kind === 'aggregate';

const isOneColumn = (term: Term, schema: Schema): boolean =>
  term.kind !== 'thing' || schema.entity(term.entity).key.length < 2;

export const isOfOneRow = ({ things }: Frame, schema: Schema): boolean =>
  givenTerms(things).some((term) =>
    typeOf(term, schema) === 'text' || roleOf(term, schema) === 'id' ? sourceOf(term, schema)?.unique : false,
  );

/** There is only one Deep Clean among the services, so "how many deep cleans" counts the rows that refer to it. */
export function occurrences({ things }: Frame, schema: Schema): Options<Frame> {
  const exits = schema.referrersOf(things.entity);
  const spoken = exits.filter(({ step }) => things.where.some((each) => each.kind === 'related' && each.step === step));
  return (spoken.length > 0 ? spoken : exits).flatMap(({ step, to }) => {
    const seen = seenAcross(things, step, schema);
    return just(
      seen && frameOf(to, { things: seen, show: [summaryOf(to, 'count')] }),
      `count:occurrences:${spoken.length > 0 ? 'spoken' : 'unspoken'}`,
    );
  });
}

/** The quantity that the rows come to. A product inside a table has that of the rows that it is in. */
function unitsOf(frame: Frame, schema: Schema): Options<Frame> {
  const { entity } = frame.things;
  const rows = schema.exitsOf(entity).find(({ link, to }) => link.inner && to === schema.entity(entity).view?.rows);
  const things = rows ? seenAcross(frame.things, rows.step, schema) : frame.things;
  const quantity = things && schema.entity(things.entity).attributes.find((each) => isQuantity(each) && !isStock(each));
  if (!things || !quantity) return [];
  const total = summaryOf(things.entity, 'sum', attributeTerm(quantity.id));
  return just(showing({ ...frame, things }, [total]), 'count:quantity', rows && 'count:quantity:of-thing');
}

const CLASSES = wordSet(`type kind category status industry brand department team group class channel currency
  language`);

/** The rows that fill a column are not what is counted: "how many countries" counts kinds, and "open" is a state and no date. */
function isNeverFilled(term: Term, { mentions, words, exactValues, periods, schema }: Sentence): boolean {
  const source = term.kind === 'attribute' ? sourceOf(term, schema) : undefined;
  if (!source || source.unique) return false;
  return mentions.some((mention) => {
    if (mention.name.attribute?.id !== source.id) return false;
    if (source.type === 'date')
      return source.empty === 0 && periods.length === 0 && exactValues.some((each) => coincide(each, mention));
    const { plural, lemma } = words[mention.end - 1] as Word;
    return source.type === 'text' && plural && (CLASSES.has(lemma) || /^(place|organisation)$/.test(source.kind ?? ''));
  });
}

/** "How many bikes", of trips with a Bike ID: a bike that made two trips is still one bike. */
const namesThingsAgain = (attribute: Attribute | undefined): boolean =>
  !!attribute &&
  !attribute.unique &&
  attribute.role !== 'measure' &&
  (attribute.kind === 'person' || IDENTIFIERS.has(attribute.words.at(-1) ?? ''));

/** "How many makes": a column that most rows fill from a few values, named whole and in the plural. */
function namesKinds(term: Term, { mentions, words, schema }: Sentence): boolean {
  const source = sourceOf(term, schema);
  if (source?.role !== 'category' || 2 * source.empty > schema.entity(source.entity).rows) return false;
  return mentions.some(
    (each) => each.name.attribute?.id === source.id && isColumnName(each) && words[each.end - 1]?.plural,
  );
}

/** "How many X": the things, the values of an attribute, or the amount that an attribute already holds. */
function counted(frame: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { entity, by } = frame.things;
  const count = (term?: Term, distinct?: boolean): Frame =>
    showing(frame, [summaryOf(entity, 'count', term, distinct)]);
  const isCount = (term: Term): boolean => term.kind === 'aggregate' && term.summary === 'count';
  if (isGathered(frame)) return just(frame.show.every(isCount) && !by && frame, 'count:again');
  if (by && mayBeEmpty(frame.things)) return just(countOfGroups(frame), 'count:groups');
  if (by) return just(by.length === 1 && isOneColumn(by[0] as Term, schema) && count(by[0], true), 'count:groups');
  if (frame.show.length === 0) {
    const [label, second] = schema.entity(entity).label;
    const repeats = label !== undefined && !second && !schema.attribute(label).unique;
    const isOne = isOfOneRow(frame, schema);
    // Different people have different addresses, where each has several rows.
    const address =
      frame.distinct &&
      schema
        .entity(entity)
        .attributes.find(({ words, unique, empty }) => words.includes('email') && !unique && empty === 0);
    return [
      ...just(count(), 'count:things', isOne && 'count:of-one'),
      ...(isOne ? occurrences(frame, schema) : []),
      // "How many hard hats", where Hard Hat is one row, is how many are in stock.
      ...(isOne ? schema.entity(entity).attributes.filter(isStock) : []).flatMap(({ id }) =>
        just({ ...frame, show: [attributeTerm(id)] }, 'count:stock'),
      ),
      // "How many candles", where each row is a sale of several.
      ...(isConstrained(frame.things) && !sentence.names(entity) ? unitsOf(frame, schema) : []),
      ...just(address && count(attributeTerm(address.id), true), 'count:addresses'),
      ...just(repeats && count(attributeTerm(label), true), `count:labels:${frame.distinct ? 'distinct' : 'plain'}`),
    ];
  }
  const term = soleTerm(frame);
  if (!term || !isOwn(term) || !isOneColumn(term, schema)) return [];
  const how = `${roleOf(term, schema)}:${frame.distinct ? 'distinct' : 'plain'}`;
  const isAmount = typeOf(term, schema) === 'number' && !frame.distinct && sourceOf(term, schema)?.role !== 'id';
  // "How many minutes" of a column of hours is never how many different ones.
  if (isAmount && convertedUnit(term, schema))
    return just(showing(frame, [summaryOf(entity, 'sum', term)]), 'count:sum:measure:plain');
  const isRepeating = namesThingsAgain(sourceOf(term, schema)) || namesKinds(term, sentence);
  const isFilled = !frame.distinct && !isList(term) && !isNeverFilled(term, sentence);
  return [
    ...just(count(term, true), `count:values:${how}`),
    ...just(isFilled && count(term), `count:filled:${how}`, isRepeating && 'count:filled:repeating'),
    ...just(isAmount && frame, `count:amount:${how}`),
    ...just(isAmount && showing(frame, [summaryOf(entity, 'sum', term)]), `count:sum:${how}`),
  ];
}

/** Nouns for what one row has. Their average "per month" is one for each month. */
const OF_ONE = wordSet('value size price salary rate length duration time amount fee basket order deal ticket invoice');

/** "Average rides per day" is one figure, in which a day with no rides counts too. */
function perPeriod(frame: Frame, total: Aggregate, { tokens, schema }: Sentence): Options<Frame> {
  const { by = [], having, rank } = frame.things;
  const period = by.find((key): key is Period => key.kind === 'period' && key.unit !== 'weekday');
  const unit = UNITS.find((each) => each === period?.unit);
  const isPlain =
    total.path?.length === 0 && (total.summary === 'sum' || (total.summary === 'count' && !total.distinct));
  if (!period || period.scheme || !unit || !isPlain || having || rank) return [];
  const others = by.filter((key) => key !== period);
  const isOfRows = total.summary === 'count';
  const isEach = tokens.some(
    ({ word }, at) =>
      (/^(by|each)$/.test(word) && tokens[at + 1]?.word === unit) ||
      (OF_ONE.has(word) &&
        tokens[at - 1]?.word !== 'total' &&
        !/^(count|volume)$/.test(tokens[at + 1]?.word ?? '') &&
        !isOfRows),
  );
  if (isOfRows && total.term && typeOf(total.term, schema) !== 'date') return [];
  const isPartial = isOfRows && total.term && !same(total.term, period.term);
  const things = isPartial ? allOf(total.things.entity, not({ kind: 'empty', term: total.term })) : total.things;
  const per = { unit, term: period.term };
  const average: Term = { ...total, things, summary: 'average', term: isOfRows ? undefined : total.term, per };
  const grouped = withThings(frame, { by: others.length > 0 ? others : undefined });
  return just({ ...grouped, show: [average] }, `summary:per-period:${isEach ? 'doubtful' : 'plain'}`);
}

/** "The average number of orders per client": a summary of what each group or thing comes to. */
function summarisedAgain(frame: Frame, summaries: readonly Summary[], sentence: Sentence): Options<Frame> {
  const term = soleTerm(frame);
  // A rate is an average already, and its overall figure is the rate of all the rows.
  const [asked] = summaries;
  const isSaidAgain = !!term && summaries.length === 1 && (asked === 'average' ? isMean(term) : asked === 'sum');
  if (term && isCompound(term)) return just(isSaidAgain && frame, 'summary:of-compound');
  if (isSaidAgain && asked === 'average' && !frame.things.by) return just(frame, 'summary:average-again');
  const ofEach = (each: Frame): Options<Frame> => {
    const show = summaries.map((summary) => summaryOf(each.things.entity, summary, each.show.at(-1)));
    return just(showing(each, show), 'summary:of-each');
  };
  // The days from a row to its owner's last are a figure of that row.
  if (term?.kind === 'arithmetic' && unitOfTerm(term, sentence.schema) && !frame.things.by) return ofEach(frame);
  if (term?.kind !== 'aggregate') return [];
  if (!frame.things.by && same(term, worthOfLines(frame.things.entity, sentence.schema))) return ofEach(frame);
  if (summaries.length === 1 && summaries[0] === 'sum')
    return just(
      (term.summary === 'sum' || (term.summary === 'count' && !frame.things.by)) && frame,
      frame.things.by ? 'summary:total-of-groups' : 'summary:total-of-total',
    );
  if (!frame.things.by) return [];
  const spread = summaries.join() === 'average' ? perPeriod(frame, term, sentence) : [];
  if (spread.length > 0) return spread;
  const each = perThing(frame, sentence.schema);
  const { entity } = each.things;
  if (!each.things.by) return ofEach(each);
  const show = summaries.map((summary) => ({ ...summaryOf(entity, summary, term), things: frame.things }));
  return just(frameOf(entity, { show }), 'summary:of-groups');
}

export function summarise(frame: Frame, summaries: readonly Summary[], sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { entity } = frame.things;
  if (!isSettled(frame)) return [];
  if (summaries.includes('count')) return summaries.length === 1 ? counted(frame, sentence) : [];
  if (frame.show.some(isMeasure)) return summarisedAgain(frame, summaries, sentence);
  const table = schema.entity(entity);
  const bySize = ({ term, isMoney }: Size, place: number): Options<Frame> =>
    marked(
      summarise({ ...frame, show: [term] }, summaries, sentence),
      `summary:of-things:${summaries[0]}`,
      `size:${place}:${isMoney ? 'money' : 'other'}`,
      `size:${table.kind}`,
    );
  if (frame.show.length === 0) return sizesOf(table).slice(0, 2).flatMap(bySize);
  const areEnds = summaries.every((summary) => summary === 'min' || summary === 'max');
  const hasEnds = (term: Term): boolean =>
    term.kind === 'attribute' && !['reference', 'name'].includes(roleOf(term, schema));
  const fits = (term: Term): boolean =>
    isOwn(term) && ((typeOf(term, schema) === 'number' && roleOf(term, schema) !== 'id') || (areEnds && hasEnds(term)));
  if (!frame.show.every(fits)) return [];
  const summed = (term: Term, summary: Summary): Term =>
    ((summary === 'sum' || summary === 'average') && pooledRatio(entity, term)) || summaryOf(entity, summary, term);
  const show = unique(frame.show.flatMap((term) => summaries.map((summary) => summed(term, summary))));
  const kind = summaries[0] === 'min' || summaries[0] === 'max' ? 'extreme' : summaries[0];
  return just(
    showing(frame, show),
    ...frame.show.map((term) => `summary:${kind}:${roleOf(term, schema)}`),
    frame.show.length > 1 && 'summary:distributed',
  );
}
