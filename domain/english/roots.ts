/** What the noun, the verb and the participle of one event have in common: cancellation, cancel, cancelled. */

import { remembered } from '../text/remembered.ts';
import { wordsOf } from '../text/word-lists.ts';
import { lemmas } from './morphology.ts';
import { mapping } from './tables.ts';

const IRREGULAR = mapping(`subscription: subscribe; retention: retain; absence: absent; success successful: succeed
  payment payout: pay; loss: lose; response: respond; resolution: resolve; application: apply; sale: sell; receipt: receive
  submission: submit; admission: admit; conversion: convert; decision: decide; redemption: redeem; ack: acknowledge
  expiry expiration: expire; shipment: ship; dispatch: despatch; departure: depart; signature: sign`);

const ENDINGS = /(ation|ion|ance|ence|ure|ment|al|ing|ed|ate|y|e)$/;
const SHORTEST = 3;

function stripped(word: string): string {
  const root = word.replace(ENDINGS, '');
  return root.length >= SHORTEST ? root : word;
}

export const rootOf = remembered((word) => {
  const base = lemmas(word).find((each) => each !== word) ?? word;
  return stripped(IRREGULAR(base)[0] ?? base)
    .replace(/at$/, (ending, _, root) => (root.length > 6 ? '' : ending))
    .replace(/(.)\1$/, '$1');
});

export const rootsOf = (list: string): ReadonlySet<string> => new Set(wordsOf(list).map(rootOf));
