import type { Sentence } from '../../../lexicon/sentence.ts';
import { canonical, same } from '../../../meaning/canonical.ts';
import type { Reading } from '../../../meaning/frames/constituents.ts';
import { paraphrase } from '../../../meaning/paraphrase/index.ts';
import { textOf } from '../../../text/tokens.ts';
import { type Action, noting } from '../../action.ts';
import type { Option } from '../../conversation.ts';
import { asKept } from '../answers.ts';

interface Offer {
  readonly note: string;
  readonly options: readonly Option[];
}

const optionOf = (label: string, { question, frame }: Reading): Option => asKept({ label, question, frame });

/** "Messages June 17" is answered as on that day, with before and after kept on offer (FlexP). */
function otherRelations({ question, frame }: Reading, sentence: Sentence): Offer | undefined {
  const followsTable = (start: number): boolean =>
    sentence.mentions.some(({ end, name }) => end === start && !name.attribute) &&
    sentence.words[start - 1]?.partOfSpeech !== 'verb';
  const bare = sentence.periods.find(({ start, end, period }) => {
    const isDate = period.unit === 'day' && sentence.tokens.slice(start, end).some(({ word }) => /\d/.test(word));
    return isDate && followsTable(start);
  });
  if (!bare) return undefined;
  const { from, to } = bare.period;
  const day = textOf(sentence.tokens.slice(bare.start, bare.end));
  const options = Object.entries({ before: { to: from }, after: { from: to } }).map(([relation, bounds]) => {
    const other: Reading = JSON.parse(JSON.stringify({ question, frame }), (_, node) =>
      node?.kind === 'during' && node.from === from && node.to === to
        ? { kind: 'during', term: node.term, whence: node.whence, ...bounds }
        : node,
    );
    return optionOf(`${relation} ${day}`, { ...other, question: canonical(other.question) });
  });
  if (options.some((option) => same(option.question, question))) return undefined;
  return { note: `I took that as on ${day}. Say "before" or "after" if you meant one of those.`, options };
}

function secondRequest({ next }: Reading, { schema }: Sentence): Offer | undefined {
  const label = next && paraphrase(next.question, schema);
  return next && label
    ? { note: `You also asked for: ${label}. Say "yes" to see it.`, options: [optionOf(label, next)] }
    : undefined;
}

/** An answer that had to choose says so, and lets the next message choose otherwise. */
export function withOffer(action: Action, reading: Reading, sentence: Sentence): Action {
  const offer = secondRequest(reading, sentence) ?? otherRelations(reading, sentence);
  if (!offer || action.reply.kind !== 'answer') return action;
  const choice = { kind: 'choice', options: offer.options } as const;
  return noting({ ...action, expects: [...(action.expects ?? []), choice] }, offer.note);
}
