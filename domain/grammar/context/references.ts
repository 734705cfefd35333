import type { Leaf, Span } from '../../chart/edge.ts';
import { findLastAnswer, isThere } from '../../lexicon/senses/dialogue/cues.ts';
import { OTHERS, PAIRS } from '../../lexicon/senses/dialogue/dialogue-words.ts';
import { anaphorsIn } from '../../lexicon/senses/dialogue/pronouns.ts';
import { phraseFinder } from '../../lexicon/senses/keywords.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import { shiftedPeriods } from '../../lexicon/senses/shifted-periods.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Discourse, Focus } from '../../meaning/discourse.ts';
import { conditionLists, conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { conditionFrame, isGathered, roleOf, soleTerm, termFrame } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { exactly } from '../../text/word-lists.ts';
import { ordinalSenses } from './ordinals.ts';
import {
  flipped,
  namedParties,
  namedThings,
  othersOf,
  referentOf,
  scopeOf,
  sharing,
  shownThings,
} from './referents.ts';

const COMPARING = exactly('than above below over under');

interface Referent {
  readonly frame: Frame;
  readonly size: Focus['size'];
  readonly count?: number;
  /** The last question was about it too, by way of a pronoun. */
  readonly isContinued?: boolean;
  readonly source: 'latest' | 'shown' | 'named' | 'party' | 'earlier' | 'open' | 'mentioned';
}

/** What the last answer was about, and the latest of each other table that was in focus before it. */
function referentsOf([latest, ...earlier]: readonly Focus[], schema: Schema): Referent[] {
  if (!latest) return [];
  const shown = shownThings(latest.frame, schema);
  const all: Referent[] = [
    { frame: referentOf(latest.frame, schema), size: latest.size, count: latest.count, source: 'latest' },
    ...(shown ? [{ frame: shown, size: latest.size, source: 'shown' } as const] : []),
    ...namedThings(latest.frame, schema).map((frame) => ({ frame, size: 'one', source: 'named' }) as const),
    ...namedParties(latest.frame, schema).map((frame) => ({ frame, size: 'one', source: 'party' }) as const),
    ...earlier.map(({ frame, size, count }): Referent => {
      const referent = referentOf(frame, schema);
      const isContinued = occursIn(referent.things.where, conditionLists(latest.frame));
      return { frame: referent, size, count, isContinued, source: 'earlier' };
    }),
  ];
  const isLike = (a: Referent, b: Referent): boolean =>
    a.frame.things.entity === b.frame.things.entity && a.size === b.size;
  return all.filter(
    (each, index) => each.source !== 'earlier' || all.findIndex((other) => isLike(each, other)) === index,
  );
}

function pronounSenses(sentence: Sentence, focus: readonly Focus[], referents: readonly Referent[]): Leaf[] {
  const latest = focus[0]?.frame;
  return anaphorsIn(sentence).flatMap((anaphor) => {
    const { use, agrees, isSure } = anaphor;
    const how = ['refer', `refer:${use}:${isSure ? 'sure' : 'unsure'}`];
    const possible = referents.filter(({ source }) => source !== 'party' || (agrees !== 'one' && use !== 'determiner'));
    const things = possible.map(({ frame, size, source, isContinued }) => {
      const isPerson = source === 'party' || sentence.schema.entity(frame.things.entity).kind === 'person';
      const fit = agrees === 'person' && !isPerson ? 'thing' : size;
      return sense(anaphor, use === 'determiner' ? 'pointer' : 'phrase', frame, [
        ...how,
        `refer:${source}`,
        `refer:${agrees}:${fit}`,
        isContinued && 'refer:earlier:continued',
      ]);
    });
    // "Each of them", after a list of values
    const isEach =
      latest && sentence.word(anaphor.start - 2) === 'each' && roleOf(soleTerm(latest), sentence.schema) === 'category';
    if (isEach && use === 'pronoun' && !latest.things.by)
      things.push(sense(anaphor, 'phrase', { ...latest, order: [], distinct: undefined }, [...how, 'refer:values']));
    // Less than that
    const isFigure =
      latest && isGathered(latest) && !latest.things.by && COMPARING.test(sentence.word(anaphor.start - 1));
    if (isFigure && use === 'pronoun') things.push(sense(anaphor, 'phrase', latest, [...how, 'refer:figure']));
    return things;
  });
}

/** "The customer", with nothing after it to say which, is the one in focus, and "the customers" may be those of it. */
function definiteSenses(sentence: Sentence, referents: readonly Referent[]): Leaf[] {
  return sentence.mentions.flatMap(({ start, end, name, whole, grades }) => {
    const isAll =
      sentence.word(start - 2) === 'all' || (sentence.word(start - 2) === 'of' && sentence.word(start - 3) === 'all');
    if (isAll || end - start > grades.length) return [];
    const next = sentence.words[end];
    const isBare = next?.token.kind === 'punctuation' || next?.token.word === "'s" || next?.partOfSpeech === 'verb';
    const isNoun = !name.attribute || sentence.schema.referenceOf(name.attribute.id);
    if (sentence.word(start - 1) !== 'the' || !whole || !isNoun || !isBare) return [];
    const isPlural = sentence.words[end - 1]?.plural;
    const isAlone = sentence.contentWords.length === end - start;
    const fits = ({ frame, size, source }: Referent): boolean =>
      (!isPlural && size === 'one') || (source === 'latest' && isConstrained(frame.things));
    return referents
      .filter(fits)
      .map(({ frame, size, source }) =>
        sense({ start: start - 1, end: start }, 'pointer', frame, [
          'refer',
          'refer:the',
          `refer:${source}`,
          isAlone && `refer:the:alone:${frame.things.entity === name.entity.id ? 'same' : 'linked'}`,
          isPlural ? 'refer:the:plural' : size === 'many' && 'refer:the:each',
        ]),
      );
  });
}

/** "Those 8", "the two clients": the number only repeats how many an answer found. */
function countedSenses(sentence: Sentence, referents: readonly Referent[]): Leaf[] {
  return sentence.numbers.flatMap(({ start, end, value, ordinal }) => {
    const opening = sentence.word(start - 1);
    if (ordinal || !['those', 'these', 'the', 'all'].includes(opening)) return [];
    const span = { start: start - 1, end };
    return referents.flatMap(({ frame, source, count }) => {
      const features = ['refer', 'refer:counted', `refer:counted:${opening}`, `refer:${source}`];
      return count === value ? [sense(span, 'pointer', frame, features), sense(span, 'phrase', frame, features)] : [];
    });
  });
}

/** "There" is the place last spoken of, and "then" the period. */
function settingSenses(sentence: Sentence, { frame }: Focus): Leaf[] {
  const { schema, words } = sentence;
  const isPlace = (term: Term): boolean =>
    term.kind === 'attribute' && term.path.length === 0 && schema.attribute(term.attribute).kind === 'place';
  const conditions = conditionsIn(frame);
  return words.flatMap(({ token }, start) => {
    const span = { start, end: start + 1 };
    const isThen = token.word === 'then' && words[start - 1]?.token.kind === 'word';
    if (isThen && !['and', 'ok', 'okay'].includes(sentence.word(start - 1)))
      return conditions
        .filter((each) => each.kind === 'during')
        .map(({ from, to, whence }) =>
          sense(span, 'literal', { kind: 'time', from, to, whence }, ['refer', 'refer:then']),
        );
    if (!isThere(sentence, start)) return [];
    const things = scopeOf(frame, schema);
    const stated = [
      ...frame.show.filter(isPlace).map((term) => [term, sharing(term, things)] as const),
      ...conditions.flatMap((each) => (each.kind === 'is' && isPlace(each.term) ? [[each.term, each] as const] : [])),
    ];
    const places = stated.flatMap(([term, condition]) =>
      term.kind === 'attribute' ? [conditionFrame(schema.attribute(term.attribute).entity, [condition])] : [],
    );
    const isSite = ['place', 'organisation'].includes(schema.entity(things.entity).kind) && things.where.length > 0;
    return [...places, ...(isSite && places.length === 0 ? [conditionFrame(things.entity, things.where)] : [])].map(
      (place) => sense(span, 'condition', place, ['refer', 'refer:there']),
    );
  });
}

const findOthers = phraseFinder([[undefined, OTHERS]]);

const findAffirmations = phraseFinder([
  [undefined, 'do have one, does have one, that do, who do, who does, which do, with one'],
]);

const contrasting = (span: Span, frames: readonly Frame[]): Leaf[] =>
  frames.map((frame) => sense(span, 'phrase', frame, ['refer', 'refer:others']));

/** "Which aren't": a negation with nothing after it is of what was last said. */
const bareNegations = ({ tokens }: Sentence): Span[] => {
  const start = tokens.findLastIndex(({ kind }) => kind !== 'punctuation');
  return /^(not|without)$/.test(tokens[start]?.word ?? '') ? [{ start, end: start + 1 }] : [];
};

/** "How many tickets has each closed": with no noun after it, "each" is each of the last answer's things. */
function eachSenses(sentence: Sentence, { frame, size }: Focus): Leaf[] {
  return sentence.words.flatMap(({ token }, start) => {
    const end = start + (sentence.word(start + 1) === 'one' ? 2 : 1);
    const next = sentence.words[end];
    const isAuxiliary = (at: number): boolean => /^(have|be)$/.test(sentence.words[at]?.role ?? '');
    const isVerb = isAuxiliary(end) || (next?.partOfSpeech === 'verb' && isAuxiliary(start - 1));
    if (token.word !== 'each' || size !== 'many' || !(isVerb || sentence.isMark(end))) return [];
    const grouping = { kind: 'by', frame: referentOf(frame, sentence.schema) } as const;
    return sense({ start, end }, 'grouping', grouping, ['refer', 'refer:each']);
  });
}

const FIGURES = new Map(
  Object.entries({ sum: 'sum', total: 'sum', avg: 'average', average: 'average', count: 'count' }),
);

/** "Sort by the average", "having sum over 10": the word stands for the figure that each group has. */
function figureSenses({ tokens }: Sentence, { show, things }: Frame): Leaf[] {
  return tokens.flatMap(({ word }, start) => {
    const term = show.find((each) => each.kind === 'aggregate' && each.summary === FIGURES.get(word));
    const isReferred = ['the', 'by', 'having', 'where'].includes(tokens[start - 1]?.word ?? '');
    if (!term || !things.by || !isReferred) return [];
    return sense({ start, end: start + 1 }, 'phrase', termFrame(things.entity, term), ['refer:measure']);
  });
}

const findPairs = phraseFinder([
  ['together', PAIRS.together],
  ['compared', PAIRS.compared],
  ['pair', 'who, which, which one, which of them, which of the two, their'],
] as const);

/** The one value or period that the last question changed is what "both" adds back. */
function pairSenses(sentence: Sentence, latest: Frame, before: Frame | undefined): Leaf[] {
  const found = findPairs(sentence);
  if (!before || found.length === 0) return [];
  const kept = conditionsIn(latest);
  const [changed, second] = conditionsIn(before).filter((each) => 'term' in each && !occursIn(each, kept));
  if (!changed || second || !('term' in changed) || changed.term.kind !== 'attribute') return [];
  const frame = conditionFrame(sentence.schema.attribute(changed.term.attribute).entity, [changed]);
  return found.map(({ entry, ...span }) => sense(span, entry, frame, []));
}

/** Senses of the words that point back. Each is an edge like any other, so the whole grammar can use it. */
export function referenceSenses(sentence: Sentence, { focus, open = [], mentioned }: Discourse): Leaf[] {
  const { schema } = sentence;
  const [latest, before] = focus;
  const offered = open.slice(0, 2).map(({ frame }) => referentOf(frame, schema));
  const referents: Referent[] = [
    ...referentsOf(focus, schema),
    ...offered.map((frame) => ({ frame, size: 'many', source: 'open' }) as const),
    ...(mentioned ? [{ frame: mentioned, size: 'one', source: 'mentioned' } as const] : []),
  ];
  if (!latest) return pronounSenses(sentence, focus, referents);
  const others = [othersOf(latest.frame, before?.frame, schema) ?? []].flat();
  const opposite = flipped(latest.frame, schema);
  return [
    ...pronounSenses(sentence, focus, referents),
    ...definiteSenses(sentence, referents),
    ...countedSenses(sentence, referents),
    ...ordinalSenses(sentence, focus),
    ...eachSenses(sentence, latest),
    ...figureSenses(sentence, latest.frame),
    ...settingSenses(sentence, latest),
    ...shiftedPeriods(sentence, latest.frame),
    ...findLastAnswer(sentence).map((span) =>
      sense(span, 'phrase', referentOf(latest.frame, schema), ['refer', 'refer:list']),
    ),
    ...pairSenses(sentence, latest.frame, before?.frame),
    ...findOthers(sentence).flatMap((span) => contrasting(span, others)),
    ...bareNegations(sentence).flatMap((span) => contrasting(span, opposite.length > 0 ? opposite : others)),
    ...findAffirmations(sentence).flatMap((span) => contrasting(span, sentence.isMark(span.end) ? opposite : [])),
  ];
}
