import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conjoin, isConstrained } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Part } from '../../meaning/frames/dialogue-constituents.ts';
import { soleTerm } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { substituted } from '../../meaning/substitution.ts';
import { constant } from '../../meaning/terms.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { anywhere, inSentence, just, marked, type Options, type Rule, rule } from '../rule.ts';
import { summariesIn, ungrouped, unshown } from './edits/columns.ts';
import { released, without } from './edits/conditions.ts';
import { continuing, isDescription, isSwapping, joining, SUBJECT } from './joining.ts';

const UNIVERSAL = stems('any all every for what which');
const LIFTING = stems('includ put add bring any all every what which for regardless');
const PUTTING_BACK = stems('includ put add bring');

function undone(frame: Frame, part: Part): Frame | undefined {
  const { things, order } = frame;
  switch (part) {
    case 'conditions':
      return things.where.length > 0 ? { ...frame, things: { ...things, where: [] } } : undefined;
    case 'periods':
      return without(frame, (each) =>
        (each.kind === 'any' ? each.conditions : [each]).every(({ kind }) => kind === 'during'),
      );
    case 'groups':
      return things.by && ungrouped(frame);
    case 'order':
      return order.length > 0 ? { ...frame, order: [] } : undefined;
    case 'limit': {
      const { rank } = things;
      const kept = rank && order.length === 0 ? [{ term: rank.term, direction: rank.direction }] : order;
      if (!rank && !frame.limit) return undefined;
      return { ...frame, things: { ...things, rank: undefined }, order: kept, limit: undefined };
    }
  }
}

const dropped = (frame: Frame, named: Frame, { schema }: Sentence, keepsColumns = false): Options<Frame> => [
  ...just(released(frame, named, schema), 'drop:condition'),
  ...just(!keepsColumns && !isConstrained(named.things) && unshown(frame, named.show, schema), 'drop:column'),
];

/** One value of several, or one column, gives its place to another. */
function exchanged(frame: Frame, old: Frame, fresh: Frame): Frame | undefined {
  const [[gone], [come]] = [old.things.where, fresh.things.where];
  const [goneTerm, comeTerm] = [soleTerm(old), soleTerm(fresh)];
  if (old.things.entity !== fresh.things.entity) return undefined;
  const changed = substituted(frame, (part) => {
    if (!gone && !come) return !frame.things.by && same(part, goneTerm) ? comeTerm : undefined;
    const each = part as Condition;
    if (gone?.kind !== 'is' || come?.kind !== 'is' || each.kind !== 'is') return undefined;
    if (!same(each.term, gone.term) || !same(gone.term, come.term)) return undefined;
    const kept = each.values.filter((value) => !gone.values.includes(value));
    return kept.length < each.values.length ? { ...each, values: [...kept, ...come.values] } : undefined;
  });
  return same(changed, frame) ? undefined : changed;
}

/** The message has another value of the same attribute. */
const hasFellow = ({ bare }: Frame, { values }: Sentence): boolean =>
  new Set(values.filter(({ attribute }) => attribute === bare).map(({ values: [value] }) => value)).size > 1;

const REPLACED = [...SUBJECT, 'summary'] as const;
const EXCLUDING = wordSet('drop leave remove ignore lose hide get take scrap ditch cut');

export const removals: readonly Rule[] = [
  // any status; drop the email column
  rule('drop', ['context', 'drop', SUBJECT], anywhere, 'context', ([frame, , named], sentence, _, [span, word]) => {
    const said = sentence.word(word.start);
    // "Any kind, not just lifts": they have been let go already.
    const isRestated = said === 'not' && span.end > 1 && sentence.mentioned.has(named.bare ?? '');
    if (isRestated && !released(frame, named, sentence.schema)) return just(frame);
    // "Not just lifts, boilers too" keeps the lifts, and adds to them.
    if (said === 'not' && hasFellow(named, sentence))
      return just(mannerOf(sentence).cue === 'adding' && released(frame, named, sentence.schema) && frame);
    // "Never mind, Ada's email" drops the last question, not Ada.
    if (sentence.word(word.end) === ',') return [];
    if (word.end === word.start + 1 && said === 'take' && !sentence.says('out', 'off', 'away')) return [];
    // "All clients in Oslo" asks for them; only "all cities" lifts a condition.
    const asksAfresh = (isConstrained(named.things) && !named.via) || mannerOf(sentence).form === 'sentence';
    if (UNIVERSAL.test(said) && asksAfresh) return [];
    // "Without open tickets" is a negation.
    if (said === 'without' && isDescription(named) && !named.via && !sentence.says(/^filter/)) return [];
    // "Include cancelled" lifts an exclusion, and "all statuses" a condition; neither takes a column away.
    const options = dropped(frame, named, sentence, LIFTING.test(said));
    const isOwn = isDescription(named) && !named.via;
    // "Hide the closed ones" leaves out rows that nothing has picked out yet.
    if (isOwn && options.length === 0 && EXCLUDING.has(said))
      return marked(restrict(frame, { kind: 'not', filter: named }, sentence), 'fragment', 'drop:rows');
    const lifts = (after: Frame): boolean =>
      JSON.stringify(frame).split('"not"').length > JSON.stringify(after).split('"not"').length;
    const meant = options.filter(({ meaning }) => !isOwn || lifts(meaning) === PUTTING_BACK.test(said));
    return marked(meant, 'fragment');
  }),
  // all jobs, not just the open ones
  rule('not-just', ['phrase', 'drop', SUBJECT], inSentence, 'phrase', ([frame, , named], sentence, _, [, word]) => {
    const isOfRows = isDescription(named) && named.things.entity === frame.things.entity;
    if (sentence.word(word.start) !== 'not' || !isOfRows || hasFellow(named, sentence)) return [];
    return just(!released(frame, named, sentence.schema) && frame);
  }),
  // the view doesn't matter
  continuing('drop-after', [SUBJECT, 'drop'], (frame, [named], sentence, [, word]) =>
    just(sentence.word(word.end - 1) === 'matter' && released(frame, named, sentence.schema)),
  ),
  // drop the $150 bit
  continuing('drop-figure', ['drop', 'number'], (frame, [, figure], sentence, [word]) => {
    if (!EXCLUDING.has(sentence.word(word.start)) || figure.kind !== 'number') return [];
    return just(without(frame, (each) => each.kind === 'compare' && same(each.to, constant(figure.value))));
  }),
  // swap amount for seats; swap Oslo for Bergen
  continuing('exchange', ['drop', SUBJECT, SUBJECT], (frame, [, old, fresh], sentence, [word]) =>
    just(isSwapping(word, sentence) && exchanged(frame, old, fresh)),
  ),
  // Bergen in place of Oslo
  continuing('exchange-after', ['value', 'instead-of', 'value'], (frame, [fresh, , old]) =>
    just(exchanged(frame, old, fresh)),
  ),
  // max instead of average; Oslo, not Bergen
  rule('instead-of', ['context', 'instead-of', REPLACED], anywhere, 'context', ([frame, , old], sentence, _, spans) => {
    if (spans[0].end <= 1) return [];
    if (!('things' in old)) return just(!summariesIn(frame).some(({ summary }) => summary === old[0]) && frame);
    // A bare "not" may be a negation, so it is passed over only where the frame rules the rest out already.
    const isRuledOut = old.things.where.length > 0 && !conjoin(frame.things.where, old.things.where);
    const isNegation = sentence.word(spans[1].end - 1) === 'not' && !isRuledOut;
    return just(!isNegation && dropped(frame, old, sentence).length === 0 && frame);
  }),
  // and all time?
  joining('undo', ['undo'], (frame, part) => just(undone(frame, part), `undo:${part}`)),
];
