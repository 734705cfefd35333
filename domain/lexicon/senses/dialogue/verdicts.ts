/** The words for yes and no, whatever was asked. */

import type { Leaf } from '../../../chart/edge.ts';
import type { Verdict } from '../../../meaning/acts.ts';
import type { Remark } from '../../../meaning/frames/dialogue-constituents.ts';
import { tokenise } from '../../../text/tokens.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';

/** With nothing asked, some are remarks. The rest may be words of a question. */
const VERDICTS: readonly (readonly [Verdict, alone: 'verdict' | 'nod' | undefined, phrases: string])[] = [
  [{ isYes: true }, 'verdict', 'yes, yep, yeah, yup, yess, yessir, confirm, i confirm'],
  [
    { isYes: true, isNod: true },
    'nod',
    'ok, okay, k, kk, okey, fine, perfect, sounds good, looks good, all good, alright, all right, 👌, 👍, :ok_hand:, :+1:, :thumbsup:',
  ],
  [{ isYes: true }, 'nod', 'sure'],
  [{ isYes: true, isNod: true }, undefined, 'that one, this one'],
  [
    { isYes: true },
    undefined,
    `y, yea, ya, yeh, yas, aye, sure thing, confirmed, correct, right, that 's right, that is right, that 's correct, do it, do that,
    do so, please do, go, go ahead, go on, go for it, proceed, apply, apply it, approve, approved, affirmative, absolutely,
    definitely, of course, looks right, lgtm, make it so, remember, remember it, remember that, why not, indeed, exactly,
    that 's it, that 's the one, that 's fine, that works, works for me, sounds right, good to go, confirm it,
    make the change, save it, let 's do it, + 1, :white_check_mark:, ✅`,
  ],
  [{ isYes: false }, 'verdict', 'no, nope, nah, never mind, nevermind, nvm, forget it, cancel, neither'],
  [
    { isYes: false },
    undefined,
    `n, no way, cancel it, cancel that, stop, abort, forget that, do not, do not do it, do not do that, not now, not yet,
    leave it, scrap that, scratch that, skip it, negative, wait, hold on, wrong, that 's wrong, that 's not right, not that,
    not really, absolutely not, definitely not, better not, rather not, leave it as is, leave it as it is, leave it alone,
    leave as is, keep it as is, keep it as it is, do not bother, ignore that, disregard, i changed my mind, changed my mind,
    hold off, reject, none of them, none of those, none of these, neither of them, neither of those, neither one, 👎, ❌, :-1:`,
  ],
];

const findVerdicts = phraseFinder(VERDICTS.map(([verdict, , phrases]) => [verdict, phrases] as const));

export const verdictSenses = (sentence: Sentence): Leaf[] =>
  findVerdicts(sentence).map(({ entry, ...span }) => sense(span, 'verdict', entry, []));

export const VERDICT_REMARKS: readonly (readonly [Remark, string])[] = VERDICTS.flatMap(([, kind, phrases]) =>
  kind ? [[{ kind }, phrases] as const] : [],
);

export const verdictWords = (): string[] => VERDICTS.flatMap(([, , phrases]) => phrases.split(/[,\s]+/));

/** The verdict that a text is, word for word but for a courtesy. */
export function verdictOf(text: string): Verdict | undefined {
  const said = tokenise(text).flatMap(({ kind, word }) =>
    kind === 'punctuation' || word === 'thanks' || word === 'please' ? [] : word,
  );
  return VERDICTS.find(([, , phrases]) => phrases.split(/,\s+/).includes(said.join(' ')))?.[0];
}
