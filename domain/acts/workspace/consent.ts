import type { Token } from '../../text/tokens.ts';
import type { Message } from '../exchange.ts';

const listOf = (phrases: string): string[] => phrases.split(/,\s+/).sort((a, b) => b.length - a.length);

const YES =
  listOf(`yes, y, yep, yeah, yea, yup, ya, yse, yess, aye, sure, sure thing, ok, okay, k, confirm, confirmed, i confirm,
  correct, right, that 's right, that is right, that 's correct, do it, do that, do so, please do, go, go ahead, go on, go for it,
  proceed, apply, apply it, approve, approved, affirmative, absolutely, definitely, of course, fine, sounds good, looks good,
  looks right, lgtm, all good, make it so, alright, all right, remember, remember it, remember that, why not, yes indeed, indeed, exactly, perfect, that 's it, that 's the one,
  that 's fine, that works, works for me, sounds right, good to go, yeh, yessir, yas, okey, kk, confirm it, make the change, save it, let 's do it,
  + 1, 👌, :ok_hand:, :white_check_mark:, 👍, ✅, :+1:, :thumbsup:`);
const NO =
  listOf(`no, n, nope, nah, no way, cancel, cancel it, cancel that, stop, abort, never mind, nevermind, nvm, forget it,
  forget that, do not, do not do it, do not do that, not now, not yet, leave it, scrap that, scratch that, skip it, negative,
  wait, hold on, wrong, that 's wrong, that 's not right, not that, not really, absolutely not, definitely not, better not, rather not,
  leave it as is, leave it as it is, leave it alone, leave as is, keep it as is, keep it as it is, do not bother, ignore that, disregard,
  i changed my mind, changed my mind, hold off, reject, 👎, ❌, :-1:`);
const COURTESIES = listOf(
  'please, pls, thanks, thank you, thx, oh, actually, sorry, um, hmm, just, then, and, now, cheers, ty, oops',
);

/** Whether a message is nothing but a yes, or nothing but a no. */
export function consentIn({ choice }: Message, tokens: readonly Token[]): 'yes' | 'no' | undefined {
  if (choice) return choice.option === 1 ? 'yes' : 'no';
  if (tokens.some(({ word }) => word.includes('?'))) return undefined;
  const isVote = tokens.map(({ word }) => word).join('') === '+1';
  let rest = tokens.flatMap(({ kind, word }) => (kind === 'punctuation' && !isVote ? [] : `${word} `)).join('');
  const take = (phrases: readonly string[]): boolean => {
    const phrase = phrases.find((each) => rest.startsWith(`${each} `));
    if (phrase) rest = rest.slice(phrase.length + 1);
    return phrase !== undefined;
  };
  let said: 'yes' | 'no' | undefined;
  while (rest !== '') {
    // "Ok, cancel" is a no; "no, go ahead" is neither.
    if (take(NO)) said = 'no';
    else if (said !== 'no' && take(YES)) said = 'yes';
    else if (!take(COURTESIES)) return undefined;
  }
  return said;
}
