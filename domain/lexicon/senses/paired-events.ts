/** Two words for what befalls the same rows, each of which has a date: "placed vs shipped", "joiners and leavers". */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { encloses, holds, type Span } from '../../chart/edge.ts';
import { attributeFrame } from '../../meaning/frames/frames.ts';
import { wordSet } from '../../text/word-lists.ts';
import { isColumnName, isTableName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { datesFor } from './analysis/moments.ts';
import { phraseFinder } from './keywords.ts';
import type { TrendWord } from './trend-cues.ts';

const LINKS = wordSet('vs versus v against and & / minus less than');
const LEADS = wordSet('how many the were was got');
const OPENERS = wordSet('new incoming starters joiners signups');
const PERIODS = /^(dai|(day|week|month|quarter|year))(ly)?$/;

function datesAt(at: number, entity: Entity, sentence: Sentence): Attribute[] {
  const { token, role } = sentence.words[at] ?? {};
  if (token?.kind !== 'word' || role) return [];
  const known = sentence.business.flatMap((each) =>
    each.kind === 'event' && holds(each, at) && each.attribute?.entity === entity.id ? each.attribute : [],
  );
  const evoked = datesFor(OPENERS.has(token.word) ? 'created' : token.word, entity);
  return [...known, ...evoked.flatMap(([date, how]) => (how === 'own' || how === 'awaited' ? [] : date))].filter(
    ({ type }) => type === 'date',
  );
}

export function pairedEvents(sentence: Sentence): TrendWord[] {
  const { tokens, schema, says, mentions } = sentence;
  const isByPeriod = says(PERIODS) && (says('by', 'per', 'each', 'every') || says(/ly$/));
  if (!isByPeriod && sentence.periods.length === 0) return [];
  const isNoun = (at: number): boolean => mentions.some((each) => holds(each, at) && isTableName(each));
  return tokens.flatMap(({ word }, link) => {
    if (!LINKS.has(word) || (word === 'than' && !sentence.phrase().includes('how many more'))) return [];
    const second = tokens.findIndex((each, at) => at > link && !LEADS.has(each.word));
    // "Opened and closed in May" may be said of the same rows.
    const isApart = word !== 'and' || isByPeriod || second > link + 1 || sentence.words[second]?.plural;
    const firsts = isNoun(link - 1) ? [link - 1, link - 2] : [link - 1];
    return (isApart && !says('between', 'date', 'dates') ? sentence.likely : []).flatMap((id) =>
      firsts.flatMap((start): TrendWord | [] => {
        const [[a], [b]] = [start, second].map((at) => datesAt(at, schema.entity(id), sentence)) as [
          Attribute[],
          Attribute[],
        ];
        if (!a || !b || a === b) return [];
        const events = [attributeFrame(schema, a.id), attributeFrame(schema, b.id)] as const;
        return {
          start,
          end: second + 1,
          entry: { kind: 'events', events, isNet: ['minus', 'less', 'than'].includes(word) },
        };
      }),
    );
  });
}

const findNets = phraseFinder([
  [
    undefined,
    'net new, net adds, net additions, net added, net gain in, net growth in, net growth, net joiners, net hires',
  ],
]);

/** "Net new members" are those who came less those who went, by the table's own two dates. */
export function netChanges(sentence: Sentence): TrendWord[] {
  const isStored = (span: Span): boolean =>
    [...sentence.mentions.filter(isColumnName), ...sentence.defined].some((each) => encloses(each, span));
  return findNets(sentence)
    .filter((span) => !isStored(span))
    .map(({ start, end }) => ({ start, end, entry: { kind: 'events', isNet: true } }));
}
