/** What is said to a question back. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { formal, forms, naming } from '../forms/form.ts';
import { START } from '../forms/rules.ts';
import { anywhere, just, option, type Rule, rule } from '../rule.ts';

export const asks = ({ tokens }: Sentence): boolean => tokens.some(({ word }) => word.includes('?'));

const verdicts: readonly Rule[] = [
  // ok, cancel. "No, go ahead" is neither.
  rule('verdicts', ['verdict', 'verdict'], anywhere, 'verdict', ([first, second]) => {
    const meant = first.isYes === second.isYes && second.isNod ? first : second;
    return just((first.isYes || !second.isYes) && meant, 'form:word');
  }),
  // yes actually
  rule('verdict:courteous', ['verdict', 'courtesy'], anywhere, 'verdict', ([verdict]) => just(verdict)),
  // sure
  rule('verdict', ['verdict'], anywhere, 'instruction', ([verdict], sentence) =>
    just(!asks(sentence) && { kind: 'reply', verdict }, 'form:verdict'),
  ),
  // okonde
  rule('reply', [START, 'slot', 'end'], anywhere, 'act', ([, wording]) => [
    option({ kind: 'reply', wording }),
    option({ kind: 'introduce', name: wording }),
  ]),
].map(formal);

export const replies: readonly Rule[] = [
  ...verdicts,
  ...forms("no? i am|'m $name, no? my name is|'s $name", naming('introduce', true)),
  ...forms("this|it is|'s $name, call me $name", naming('introduce')),
];
