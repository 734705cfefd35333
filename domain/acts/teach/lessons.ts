import { isConverted } from '../../catalog/values/earlier.ts';
import { outspans } from '../../chart/edge.ts';
import { finish } from '../../grammar/questions/finish.ts';
import { lengthSaid, PARTICLES, phraseWords } from '../../lexicon/glossary.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import { conceptsReached } from '../../meaning/concepts.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { soleTerm } from '../../meaning/frames/frames.ts';
import { paraphrase } from '../../meaning/paraphrase/index.ts';
import { attributeName, listed, singularName } from '../../meaning/paraphrase/names.ts';
import type { Schema } from '../../meaning/schema.ts';
import { excess } from '../../meaning/size.ts';
import { readDefinition } from '../../parser/definitions.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Action, confirming, doing, saying } from '../action.ts';
import { type Scene, sentenceOf } from '../scene.ts';
import { isTaken } from './taken.ts';
import {
  isAnothers,
  isReplacedBy,
  meaningsOf,
  phraseKey,
  type Sense,
  says,
  signed,
  type Taught,
  wordsLike,
} from './words.ts';

export const MOST_WORDS = 500;
/** Words without which questions would stop working. */
const STRUCTURAL = wordSet(
  'and or not no than more less most least many much per over above below between before after',
);
const LONGEST_PHRASE = 5;
const LONGEST_DEFINITION = 300;

export interface Lesson {
  readonly word: Taught;
  /** A taught command has none. */
  readonly frame?: Frame;
}

/** A few words that are not all the grammar's own, and do not open a question. */
export function isTeachable(phrase: string, scene: Scene): boolean {
  const words = sentenceOf(phrase, scene).words.slice(1, -1);
  if (PARTICLES.has(phrase.toLowerCase())) return true;
  return (
    words.length <= LONGEST_PHRASE &&
    words.some(({ role, token }) => token.kind === 'word' && !role && !STRUCTURAL.has(token.word)) &&
    words.every(
      ({ role }, index) => role === undefined || role === 'preposition' || (index > 0 && role === 'determiner'),
    )
  );
}

/** What the data itself calls by this phrase, in words for the user. */
export function ownSense(phrase: string, scene: Scene): string | undefined {
  const { mentions, tokens, schema, lexicon } = sentenceOf(phrase, scene);
  const { name } =
    mentions.find(
      ({ start, end, whole, literal, name }) =>
        start === 1 && end === tokens.length - 1 && whole && literal && !name.onlyWhole,
    ) ?? {};
  if (name) return name.attribute ? `a column of ${name.entity.table}` : 'a table';
  const [value] = lexicon.values.exact(phrase);
  return value && `a value of ${schema.attribute(value.attribute).column}`;
}

function senseOf(frame: Frame, schema: Schema): Sense {
  const { things, show, order, via } = frame;
  const term = soleTerm(frame);
  const [condition, ...others] = things.where;
  if (things.by || things.rank || order.length > 0 || frame.limit || others.length > 0) return { kind: 'definition' };
  if (!condition && show.length === 0) return { kind: 'synonym', target: things.entity };
  if (!condition && term?.kind === 'attribute' && term.path.length === 0)
    return { kind: 'synonym', target: term.attribute };
  if (show.length > 0) return { kind: 'definition' };
  if (via && condition?.kind === 'related' && !isConstrained(condition.things))
    return { kind: 'synonym', target: schema.crossing(via).link.from[0] as string };
  if (frame.named || condition?.kind !== 'is' || condition.term.kind !== 'attribute' || condition.term.path[0])
    return { kind: 'definition' };
  const { attribute } = condition.term;
  // An alias holds cells as their file has them.
  return isConverted(schema.attribute(attribute))
    ? { kind: 'definition' }
    : { kind: 'alias', attribute, values: condition.values };
}

export function readLesson(phrase: string, wording: string, scene: Scene): Lesson | undefined {
  const { lexicon, today } = scene;
  // A big client is one with...
  const english = wording.replace(/^(?:an?|any) /i, '').replace(/^(?:ones?|those)\b/i, phrase.split(' ').at(-1) ?? '');
  const frame = english.length <= LONGEST_DEFINITION && readDefinition(english, lexicon, today);
  if (!frame) return undefined;
  // Only a definition goes before the data's own sense of a word.
  const sense: Sense =
    ownSense(phrase, scene) || isKeyword(phrase.toLowerCase()) || PARTICLES.has(phrase.toLowerCase())
      ? { kind: 'definition' }
      : senseOf(frame, lexicon.schema);
  const concepts =
    sense.kind === 'synonym'
      ? [sense.target]
      : [...conceptsReached(frame, lexicon.schema)].filter((id) => !/^[<>]/.test(id));
  return { frame, word: { phrase, english, sense, entity: frame.things.entity, concepts, ...signed(scene) } };
}

function restated({ word: { sense, english }, frame }: Lesson, schema: Schema): string {
  if (sense.kind === 'command') {
    const parts = sense.settings.map(({ attribute, wording }) => `${schema.attribute(attribute).column} to ${wording}`);
    return `set ${listed(parts, 'and')}`;
  }
  if (!frame) return english;
  if (sense.kind === 'synonym' && sense.target !== frame.things.entity) {
    const { id, entity } = schema.attribute(sense.target);
    return `${singularName(entity, schema)}'s ${attributeName(id, schema)}`;
  }
  const question = finish(frame, schema);
  return question ? paraphrase(question, schema).replace(/^./, (first) => first.toLowerCase()) : english;
}

/** The "won" of the stage Closed Won is no use of that word. */
function uses(english: string, phrase: string, scene: Scene): boolean {
  if (!says(english, phrase)) return false;
  const [{ words, mentions, exactValues }, wanted] = [sentenceOf(english, scene), phraseWords(phrase)];
  const names = [...mentions.filter(({ whole, literal, name }) => whole && literal && !name.taught), ...exactValues];
  return words.some(
    (_, start) =>
      lengthSaid(wanted, words, start) === wanted.length &&
      !names.some((name) => outspans(name, { start, end: start + wanted.length })),
  );
}

/** The phrases through which a definition comes round to its own. */
export function circle(phrase: string, english: string, scene: Scene, path: string[] = []): string[] | undefined {
  if (uses(english, phrase, scene) && !ownSense(phrase, scene)) return path;
  for (const other of scene.world.catalog.vocabulary?.definitions ?? []) {
    if (path.includes(other.phrase) || phraseKey(other.phrase) === phraseKey(phrase) || !says(english, other.phrase))
      continue;
    const found = circle(phrase, other.english, scene, [...path, other.phrase]);
    if (found) return found;
  }
  return undefined;
}

/** In a limited view the teacher cannot be told whether hidden rows have the word. */
function audience({ own }: Taught, { workspace }: Scene): string {
  if (own) return 'for you alone';
  return workspace.isLimited ? 'for everyone here, unless data that you do not see has that word' : 'for everyone here';
}

/** Another's word is theirs to change, and one that rests on the teacher's own would mean something else to others. */
async function scoped(word: Taught, { workspace: { words }, world, message }: Scene): Promise<Taught> {
  const isHeld = words.some((old) => isAnothers(old.user, message) && isReplacedBy(old, { ...word, own: undefined }));
  if (word.sense.kind === 'link' || word.sense.kind === 'fiscal-start')
    return isHeld ? { ...word, own: message.user } : word;
  const isOwn =
    isHeld ||
    words.some(({ own, phrase }) => own && says(word.english, phrase)) ||
    (await isTaken(word.phrase, words, world));
  return { ...word, user: message.user, own: isOwn ? message.user : undefined, limits: world.sight?.mark };
}

export async function remember(given: Taught, scene: Scene, meaning = given.english): Promise<Action> {
  const word = await scoped(given, scene);
  return scene.workspace.words.filter((old) => !isReplacedBy(old, word)).length >= MOST_WORDS
    ? saying('decline', `I keep up to ${MOST_WORDS} taught words. Forget one, or move them to the vocabulary file.`)
    : doing({ kind: 'teach', word }, `From now on "${word.phrase}" means ${meaning}, ${audience(word, scene)}.`);
}

function clash(word: Taught, scene: Scene): string | undefined {
  const old = scene.workspace.words.find((each) => isReplacedBy(each, { ...word, own: each.own }));
  if (old) return `"${old.phrase}" already means ${old.english}, as ${old.teacher} taught me.`;
  const own = ownSense(word.phrase, scene);
  if (own) return `"${word.phrase}" is already ${own}.`;
  if (isKeyword(word.phrase.toLowerCase())) return `"${word.phrase}" already has a meaning in questions.`;
  return meaningsOf(word.phrase, scene.world.catalog) > wordsLike(word.phrase, scene.workspace.words).length
    ? `The vocabulary file already has "${word.phrase}".`
    : word.own && `"${word.phrase}" would mean something else to others.`;
}

/** Learns a word at once, unless it takes the place of another meaning. */
export async function teach(lesson: Lesson, scene: Scene): Promise<Action> {
  const word = await scoped(lesson.word, scene);
  const tooLarge = excess(lesson.frame);
  if (tooLarge) return saying('decline', `${tooLarge} I have not learned "${word.phrase}".`);
  const meaning = restated(lesson, scene.lexicon.schema);
  const warning = clash(word, scene);
  if (!warning) return remember(word, scene, meaning);
  const understood = `"${word.phrase}" means ${meaning}`;
  const others = word.own ? ' It keeps its meaning for others, unless the vocabulary file changes it.' : '';
  const text = `${warning} Shall I take it that ${understood}, ${audience(word, scene)}?${others}`;
  return confirming(scene, text, understood, { kind: 'lesson', word });
}
