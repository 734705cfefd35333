/** Whether a phrase has a meaning that others rely on. Whoever gives it another does so for themselves alone. */

import type { World } from '../../access/world.ts';
import { KEYWORDS } from '../../lexicon/senses/keyword-list.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { ValueMention } from '../../lexicon/value-mentions.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { parse } from '../../parser/parse.ts';
import { today } from '../../text/time/index.ts';
import { lookedUp } from '../ask/looking-up.ts';
import type { Effect } from '../journal.ts';
import { isQuestion } from '../save/saved-questions.ts';
import { sentenceOf } from '../scene.ts';
import { meaningsOf, type Taught, wordsLike } from './words.ts';

/** What counts as "overdue" is for a team to say, and what "average" means is not. */
const isGrammar = (phrase: string): boolean =>
  KEYWORDS.some(([category, , phrases]) => category !== 'lapsed' && phrases.split(', ').includes(phrase.toLowerCase()));

/** Any English word is somewhere in a column of titles, but part of a person's name is how they are called. */
function standsFor({ how, attribute }: ValueMention, { schema, words }: Sentence): boolean {
  if (how !== 'part' && how !== 'much') return how === 'exact' || how === 'inflected';
  const { kind, role } = schema.attribute(attribute);
  if (kind === 'person' || words.some(({ token, english }) => token.kind === 'word' && !english))
    return role !== 'text';
  return how === 'much' && (role === 'category' || kind !== undefined);
}

/** It is the name of a table, a column or a value, or as much of one as people say. */
export function namesData(sentence: Sentence): boolean {
  const { mentions, values, tokens } = sentence;
  const spans = [
    ...mentions.filter(({ literal, name }) => literal && !name.onlyWhole),
    ...values.filter((each) => standsFor(each, sentence)),
  ];
  return spans.some(({ start, end }) => start === 1 && end === tokens.length - 1);
}

/** `words` are those that the world has been taught. One that is everyone's may be taught anew for everyone. */
export async function isTaken(phrase: string, words: readonly Taught[], world: World): Promise<boolean> {
  const earlier = wordsLike(phrase, words);
  if (earlier.some(({ own }) => own)) return true;
  const setting = { lexicon: lexiconOf(world.catalog), today: today(world.now, world.timeZone) };
  if (earlier.length > 0) return setting.lexicon.values.exact(phrase).length > 0;
  if (isGrammar(phrase) || meaningsOf(phrase, world.catalog) > 0) return true;
  const { sentence } = await lookedUp(parse(phrase, setting), world.database);
  return namesData(sentenceOf(phrase, sentence)) || (phrase.includes(' ') && isQuestion(phrase, { world }));
}

/** A lesson that was given in a limited view, kept to its teacher if the whole data has the word. */
export async function sparing(effect: Effect, words: readonly Taught[], whole: World, user: string): Promise<Effect> {
  if (effect.kind !== 'teach' || effect.undoes !== undefined || !effect.word.entity) return effect;
  return (await isTaken(effect.word.phrase, words, whole))
    ? { ...effect, word: { ...effect.word, own: user } }
    : effect;
}
