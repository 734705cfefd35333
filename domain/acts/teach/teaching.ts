/** Teaching a word, and asking what has been taught. */

import { allWritten } from '../../catalog/as-written.ts';
import { isColumnName } from '../../lexicon/mentions.ts';
import { type Act, FISCAL_START } from '../../meaning/acts.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import { roleOf } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { listed, quoted } from '../../meaning/paraphrase/names.ts';
import { nodesIn } from '../../meaning/substitution.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Executor, listing, saying } from '../action.ts';
import { type Scene, sentenceOf } from '../scene.ts';
import { fiscalLesson } from './fiscal-start.ts';
import { circle, isTeachable, type Lesson, ownSense, readLesson, teach } from './lessons.ts';
import { readCommandLesson } from './taught-commands.ts';
import { inForce, type Taught, wordsLike } from './words.ts';

const OPENING_QUESTIONS = wordSet('what which who that this it i we by the');
const TESTS = wordSet('compare between during');
const FIGURES = wordSet('arithmetic aggregate share');

/** A bare statement teaches only a kind of thing, a figure that is worked out or is of some rows, or a test of a column that it names. */
function stated({ phrase, english, isGeneric }: Act<'teach'>, scene: Scene): Lesson | undefined {
  if (!isTeachable(phrase, scene) || ownSense(phrase, scene) || circle(phrase, english, scene)) return undefined;
  const lesson = readLesson(phrase, english, scene);
  const { show = [], things } = lesson?.frame ?? {};
  const isTest =
    show.length === 0 &&
    nodesIn(things).some((part) => 'kind' in part && TESTS.has(String(part.kind))) &&
    sentenceOf(english, scene).mentions.some((each) => each.start === 1 && isColumnName(each)) &&
    sentenceOf(phrase, scene).values.every(({ how }) => how === 'part');
  const isPartOfAmount = (term: Term): boolean =>
    !!things && isConstrained(things) && roleOf(term, scene.lexicon.schema) === 'measure';
  return isGeneric || isTest || show.some((term) => FIGURES.has(term.kind) || isPartOfAmount(term))
    ? lesson
    : undefined;
}

async function defined({ phrase, english }: Act<'teach'>, scene: Scene): Promise<Lesson | string> {
  if (phrase === FISCAL_START) return fiscalLesson(english, scene);
  if (!isTeachable(phrase, scene)) return `I can't give "${phrase}" another meaning: questions are built with it.`;
  const through = circle(phrase, english, scene)?.map(quoted);
  if (through) {
    const how = through.length > 0 ? `, by way of ${listed(through, 'and')}` : '';
    return `That defines "${phrase}" by itself${how}. Say it in the data's own words.`;
  }
  const meaning = english.replace(/^to /i, '');
  const word = await readCommandLesson(phrase, meaning, scene);
  return (
    (word ? { word } : readLesson(phrase, meaning, scene)) ??
    `I can't read "${english}" against the data, so I have not learned "${phrase}". A meaning must work as a question, or set columns.`
  );
}

export const teachWord: Executor<'teach'> = {
  objection(act, scene) {
    const { phrase, isGeneric } = act;
    const isOneWord = !phrase.includes(' ') && !OPENING_QUESTIONS.has(phrase.toLowerCase());
    return (isGeneric === undefined ? isOneWord || isTeachable(phrase, scene) : stated(act, scene))
      ? undefined
      : 'unmeant';
  },
  async run(act, scene) {
    const lesson = act.isGeneric === undefined ? await defined(act, scene) : (stated(act, scene) as Lesson);
    return typeof lesson === 'string' ? saying('decline', lesson) : teach(lesson, scene);
  },
};

export const taughtAs = (phrase: string, { workspace }: Scene): Taught[] => wordsLike(phrase, workspace.words);

export const explainWord: Executor<'explain-word'> = {
  objection: ({ name }, scene) => (taughtAs(name, scene).length > 0 ? undefined : 'unmeant'),
  run({ name }, scene) {
    const told = ({ phrase, english, teacher, day }: Taught): string =>
      `"${phrase}" means ${english}, as ${teacher} taught me on ${day}.`;
    return saying('info', taughtAs(name, scene).map(told).join('\n'));
  },
};

export const listWords: Executor<'list-words'> = {
  run(_, scene) {
    const { workspace, world } = scene;
    const { words, isLimited } = workspace;
    if (words.length === 0)
      return saying('info', 'Nobody has taught me a word yet. Say "WORD means ..." to teach one.');
    const working = new Set([world.catalog, allWritten(world.catalog)].flatMap((catalog) => inForce(words, catalog)));
    const rows = words.map((word) => [
      word.phrase,
      working.has(word) ? word.english : `${word.english} (no longer in the data)`,
      word.own && (ownSense(word.phrase, scene) || !isLimited) ? `${word.teacher}, for you alone` : word.teacher,
      word.day,
    ]);
    const text = `${rows.length} taught ${rows.length === 1 ? 'word' : 'words'}`;
    return listing(text, 'Words taught here', ['Word', 'Means', 'Taught by', 'On'], rows);
  },
};
