import type { Leaf } from '../../chart/edge.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Subject } from '../../meaning/acts.ts';
import { advising, forms, meaning, naming, type Said, THAT, using } from '../forms/form.ts';
import { just, type Options, type Rule } from '../rule.ts';

const KEPT = 'saved question|query|report';
const ALL_KEPT = 'saved questions|queries|reports';

/** The names of the saved questions, wherever they are said. */
export const savedSenses = (keys: readonly string[]): ((sentence: Sentence) => Leaf[]) => {
  const names = keys.map((key) => key.split(' '));
  return (sentence) =>
    sentence.tokens.flatMap((_, start) =>
      names
        .filter((words) => words.every((word, at) => sentence.word(start + at) === word))
        .map((words) => sense({ start, end: start + words.length }, 'saved', words.join(' '), [])),
    );
};

/** What follows the name is a follow-up to it. */
const calling = ({ slots: { saved = '', more }, words }: Said): Options<Subject> =>
  just(
    { ...THAT, saved, wording: more, isRun: words[0] === 'run' || undefined },
    ...saved.split(' ').map(() => 'form:word'),
  );

export const saving: readonly Rule[] = [
  ...forms('run|show? the? $saved $more?, show me the? $saved $more?', calling, 'subject'),
  ...forms(
    'save as $name, save|bookmark $question as|under $name, call this|that question $name, name|keep this|that question as $name',
    ({ question, slots: { name = '' } }) => just(using(question, { kind: 'save', name })),
  ),
  ...forms('save it|that|this, save that|this question', advising('Give it a name, as in "save this as backlog".')),
  ...forms(
    `saved, list|show saved, list|show? the|my|our|all|me? ${ALL_KEPT}, show me the|my|our|all ${ALL_KEPT}, what is|'s saved,
     what have i|we saved, what|which questions are saved, what saved questions are there, what are the|my|our saved questions,
     what saved questions do i|we|you have`,
    meaning({ kind: 'list-saved' }),
  ),
  ...forms(
    `delete|remove|forget the? ${KEPT} $name, delete|remove|forget the $name ${KEPT}, unsave $name`,
    naming('delete-saved', true),
  ),
  ...forms(
    'what does $saved mean|ask|show, what does $saved ask for, who saved $saved',
    ({ slots: { saved: name = '' } }) => just({ kind: 'explain-saved', name }),
  ),
  ...forms('delete|remove|forget $name', naming('delete-saved')),
  ...forms(`restore|undelete the|my? ${KEPT} $name`, naming('restore-saved', true)),
  ...forms('restore|undelete $name, bring back $name', naming('restore-saved')),
];
