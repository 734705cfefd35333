import type { Attribute, Entity } from '../../../catalog/catalog.ts';
import { encloses, GAP, type Leaf, type Span } from '../../../chart/edge.ts';
import { attributeFrame } from '../../../meaning/frames/frames.ts';
import { textOf } from '../../../text/tokens.ts';
import type { Sentence } from '../../sentence.ts';
import { isOwnName } from '../analysis/linking.ts';
import { phraseFinder } from '../keywords.ts';
import { type Sense, sense } from '../sense.ts';
import { drawingIn } from './drawing.ts';
import { CHANNELS, DRAWINGS, ENCODINGS, LOOKS, PARTINGS, STYLING_VERBS, TALK } from './word-list.ts';

const withBy = (phrases: string): string => `${phrases}, ${phrases.split(/,\s+/).join(' by, ')} by`;

const findChannels = phraseFinder([
  ['plain', `${CHANNELS}, ${withBy(PARTINGS)}`],
  ['drawn', withBy(ENCODINGS)],
] as const);
const findTalk = phraseFinder([[true, `${TALK}, ${[...DRAWINGS].join(', ')}`]]);
const findYearly = phraseFinder([
  [
    true,
    `over time, through time, across time, with time, over the years, through the years, across the years, yearly,
    annually, year by year, trend, trends, change over time, changes over time, changed over time`,
  ],
]);

const skipped = ({ start, end }: Span, feature: string): Sense => ({
  origin: { kind: 'chart-word' },
  category: GAP,
  start,
  end,
  meaning: undefined,
  features: [feature, ...Array<string>(end - start - 1).fill('chart:longer')],
});

/** Whole sentences on looks, which cannot be set. The answer lists them as ignored. */
function stylings(sentence: Sentence): Leaf[] {
  if (!sentence.says(LOOKS)) return [];
  const stops = sentence.tokens.flatMap(({ word }, at) => (/^[.;!]?$/.test(word) ? at : []));
  return stops.flatMap((stop, place) => {
    const span = { start: stop + 1, end: stops[place + 1] ?? stop };
    const words = sentence.wordsIn(span);
    const isOfLooks = STYLING_VERBS.has(words[0] ?? '') && words.some((word) => LOOKS.has(word));
    const namesChart = drawingIn(sentence)?.spans.some((each) => encloses(span, each));
    if (!isOfLooks || namesChart || words.includes('by')) return [];
    const deviation = { kind: 'aside', from: textOf(sentence.tokens.slice(span.start, span.end)) };
    return { ...sense(span, 'styling', undefined, []), deviation };
  });
}

/** A table that has years and no dates. */
export const yearsOf = ({ attributes }: Entity): Attribute[] =>
  attributes.some(({ type }) => type === 'date') ? [] : attributes.filter(({ role }) => role === 'year');

const yearly = (sentence: Sentence): Leaf[] =>
  findYearly(sentence).flatMap((span) =>
    sentence.likely
      .flatMap((id) => yearsOf(sentence.schema.entity(id)).slice(0, 1))
      .map(({ id }) =>
        sense(span, 'grouping', { kind: 'by', frame: attributeFrame(sentence.schema, id) }, ['by-year']),
      ),
  );

export function chartSenses(sentence: Sentence): Leaf[] {
  const drawing = drawingIn(sentence);
  const isFree = (span: Span): boolean => !isOwnName(span, sentence);
  const channels = findChannels(sentence).filter((each) => (drawing || each.entry === 'drawn') && isFree(each));
  const talk = drawing?.spans.length ? findTalk(sentence).filter(isFree) : [];
  return [
    ...(drawing?.spans ?? []).map((span) => skipped(span, 'chart:name')),
    ...talk.map((span) => skipped(span, 'chart:talk')),
    ...channels.map(({ entry, ...span }) =>
      sense(span, 'channel', entry, [`channel:${entry}`, span.end > span.start + 1 && 'chart:longer']),
    ),
    ...stylings(sentence),
    ...yearly(sentence),
  ];
}
