import type { Subject } from '../../meaning/acts.ts';
import type { Comparison } from '../../meaning/graph.ts';
import { advising, forms, type Said, THAT, using } from '../forms/form.ts';
import { just, type Options, type Rule } from '../rule.ts';

const MOVES = 'go|goes|get|gets|rise|rises|climb|climbs|drop|drops|fall|falls|dip|dips';
const STATES = `${MOVES}|is|are`;
const OPENINGS = [
  'alert|notify|warn|ping $name when|whenever|if|once',
  'tell $name when|whenever|once',
  'let $name know when|whenever|if|once',
  // What is left of "I want to know" after its courtesy.
  'know when|whenever',
];

/** In "there are over 5 open tickets" the question follows the number. */
function alert({ question, slots, spans, sentence }: Said, comparison: Comparison, given?: number): Options<Subject> {
  const { name = 'me', counted } = slots;
  const span = spans.limit ?? spans.counted;
  const number = sentence.numbers.find(({ start, ordinal }) => start === span?.start && !ordinal);
  const isWhole = span && number && (counted ? number.end < span.end : number.end === span.end);
  const value = given ?? (isWhole ? number.value : undefined);
  if (value === undefined) return [];
  const offset = (at = 0): number => sentence.tokens[at]?.start ?? 0;
  const subject = counted ? { ...THAT, wording: counted.slice(offset(number?.end) - offset(span?.start)) } : question;
  const trigger = { kind: 'alert', threshold: { comparison, value } } as const;
  return just(using(subject, { kind: 'schedule', to: name === 'us' ? 'here' : name, trigger }), 'form:schedule');
}

/** "Tell me if there are more than 5" asks for a yes or a no. */
const alerting = (comparison: Comparison, tests: readonly string[], given?: number): Rule[] =>
  forms(
    [
      ...OPENINGS.flatMap((opening) => tests.map((test) => `${opening} ${test}`)),
      ...tests.flatMap((test) => (test.includes(STATES) ? `tell $name if ${test.replace(STATES, MOVES)}` : [])),
    ].join(', '),
    (said) => alert(said, comparison, given),
  );

export const alerts: readonly Rule[] = [
  ...alerting('>', [
    `$question ${STATES} over|above|past|> $limit`,
    `$question ${STATES} more|higher|greater than $limit`,
    '$question exceed|exceeds|pass|passes|top|tops $limit',
    'there are|is more than $counted',
    'there are|is over $counted',
  ]),
  ...alerting('<', [
    `$question ${STATES} under|below|< $limit`,
    `$question ${STATES} less|fewer|lower than $limit`,
    'there are|is fewer|less than $counted',
    'there are|is under $counted',
  ]),
  ...alerting('>=', [
    '$question reach|reaches|hit|hits $limit',
    '$question is|are at least $limit',
    'there are at least $counted',
  ]),
  ...alerting('<=', ['$question drop|drops|fall|falls to $limit', '$question is|are at most $limit']),
  ...alerting('>', ['there are|is any $question'], 0),
  ...alerting('<=', ['there are|is no $question'], 0),
  ...forms(
    'alert|notify|warn|ping me|us when|whenever|if|once $event, let me know when|whenever|once $event',
    advising('An alert watches a number, as in "tell me when urgent tickets go over 5" or "when there are any".'),
  ),
];
