/**
 * A remark before or after a request is a sentence of its own, and is set aside before the request is read, so that its
 * words suggest no table and no date. One that might narrow the request is left for the chart to weigh.
 */

import { encloses, type Span } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { isContent } from '../../lexicon/senses/dialogue/pronouns.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Token } from '../../text/tokens.ts';
import type { Repair } from '../repair.ts';
import { mended } from '../words/mend.ts';
import { withoutCourtesies } from './courtesies.ts';
import { heeded, pronounIn } from './heeding.ts';
import { type Part, partsOf } from './parts.ts';

export interface Asking {
  readonly sentence: Sentence;
  /** What was set aside, as typed. Courtesies are not worth telling of. */
  readonly remarks: readonly string[];
  /** A pronoun that was read as what a remark had named. */
  readonly repairs: readonly Repair[];
}

/** The message without some of its parts, or the marks that set those off. */
function without(parts: readonly Part[], all: readonly Part[], sentence: Sentence): Sentence {
  const kept = all.filter((part) => !parts.includes(part));
  const tokens = kept.flatMap((part, index) => {
    const next = all[all.indexOf(part) + 1];
    const marks = sentence.tokens.slice(part.end, next?.start ?? -1);
    const isCut = next && parts.includes(next);
    // A request goes on after a remark as if nothing had been said.
    const closing = marks.filter(
      ({ word }) => !isCut || /^[?)]$/.test(word) || (word === '.' && index < kept.length - 1),
    );
    return [...sentence.tokens.slice(part.start, part.end), ...closing];
  });
  return sentence.reworded(tokens);
}

/** The request, with what the remark is about in the place of its pronoun, or else at its end. */
function taking(topic: string, request: Sentence): Pick<Asking, 'sentence' | 'repairs'> {
  const pronoun = pronounIn(request);
  const at = pronoun?.start ?? request.tokens.findLastIndex(({ kind }) => kind !== 'punctuation');
  const token = request.tokens[at] as Token;
  const owns = pronoun?.use === 'possessive' && isContent(request.words[at + 1] as Word);
  const to = !pronoun ? `${token.text} for ${topic}` : owns ? `${topic}'s` : topic;
  const sentence = mended(request, [{ kind: 'reference', typed: [token], to, features: [] }]);
  return { sentence, repairs: pronoun ? [{ kind: 'reference', from: token.text, to }] : [] };
}

/** With its hyphens, which are no tokens. */
const typed = ({ start, end }: Span, { tokens }: Sentence): string =>
  tokens
    .slice(start, end)
    .map(
      (token, index, all) =>
        (index === 0 ? '' : token.spaced ? ' ' : token.start > (all[index - 1] as Token).end ? '-' : '') + token.text,
    )
    .join('');

const withArticle = ({ start, end }: Span, sentence: Sentence): Span => ({
  start: sentence.word(start - 1) === 'the' ? start - 1 : start,
  end,
});

function withoutRemarks(sentence: Sentence): Asking | undefined {
  const parts = partsOf(sentence);
  const asked = parts.find(({ shape }) => shape === 'request');
  const first = asked ?? parts.find(({ shape }) => shape === 'fragment');
  if (!first) return undefined;
  // With no plain request beside it, "the deposits we hold" or "we sold kettles?" is itself what is asked.
  const isRemark = ({ shape, start, end }: Part): boolean =>
    shape !== 'request' &&
    shape !== 'fragment' &&
    (!!asked ||
      start > first.start ||
      shape === 'lead-up' ||
      (shape === 'news' ? sentence.word(end) === '.' : sentence.word(end) !== '?'));
  const remarks = parts.filter(isRemark);
  if (remarks.length === 0) return undefined;
  const request = without(remarks, parts, sentence);
  const heard = remarks.map((part) => heeded(part, part.start < first.start, sentence, request));
  const [topic, rival] = heard.filter((each) => typeof each !== 'string');
  if (heard.includes('telling') || rival || request.contentWords.length === 0) return undefined;
  const unused = remarks.flatMap(({ start, end }) =>
    topic && encloses({ start, end }, topic)
      ? [
          { start, end: topic.start },
          { start: topic.end, end },
        ]
      : { start, end },
  );
  const told = unused.filter(({ start, end }) => sentence.words.slice(start, end).some(isContent));
  const taken = topic
    ? taking(typed(withArticle(topic, sentence), sentence), request)
    : { sentence: request, repairs: [] };
  return { ...taken, remarks: told.map((span) => typed(span, sentence)) };
}

/** The request alone, if the message has talk around it. */
export function requestIn(message: Sentence): Asking | undefined {
  const plain = withoutCourtesies(message);
  const request = withoutRemarks(plain);
  if (request) return { ...request, sentence: withoutCourtesies(request.sentence) };
  return plain === message ? undefined : { sentence: plain, remarks: [], repairs: [] };
}
