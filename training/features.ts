/**
 * Which features the code can give, as read from its text. Many names are put together as a message is parsed, so this
 * errs towards yes. It notices a production, a sense or a part of a name that was removed or renamed.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GENERIC_NOUNS } from '../domain/english/function-words.ts';
import { isKeyword } from '../domain/lexicon/senses/keywords.ts';
import { isEmptyWord } from '../domain/recovery/losses.ts';
import { remembered } from '../domain/text/remembered.ts';
import { ROOT } from './sets.ts';

/** These weigh features or react to them, and give none. */
const READERS = /priors|ranking.(decision|ties|sparing)/;
const COMMENTS = /^\s*(\/\/|\/?\*).*$/gm;
const HOLE = /\$\{(?:[^{}]|\{[^}]*\})*\}/g;
const SEPARATORS = /[^\w-]+/;

/** The code of `domain/`, by file. */
export const domainCode = (): Map<string, string> =>
  new Map(
    readdirSync(join(ROOT, 'domain'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !READERS.test(file))
      .map((file) => [file, readFileSync(join(ROOT, 'domain', file), 'utf8').replace(COMMENTS, '')]),
  );

const literalsIn = (code: string): Set<string> => new Set(code.match(/(?<=')[^'\n]+(?=')/g));

/** Each as its fixed parts: `path:${kind}:later` is "path:" and ":later". */
const templatesIn = (code: string): string[][] =>
  (code.match(/(?<=`)[^`\n]*\$\{[^`\n]*(?=`)/g) ?? []).map((template) => template.split(HOLE));

const patternOf = (parts: readonly string[]): RegExp =>
  new RegExp(`^${parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('.*')}$`);

/** A template that opens with a hole would fit anything, so it must carry on from a name that its own folder gives. */
function namesIn(code: string): (name: string) => boolean {
  const literals = literalsIn(code);
  const templates = templatesIn(code).filter((parts) => /[:=]|\w-|-\w/.test(parts.join('')));
  const whole = templates.filter(([first]) => first).map(patternOf);
  const endings = templates.filter(([first]) => !first).map((parts) => patternOf(parts.slice(1)));
  const gives = (name: string): boolean =>
    literals.has(name) ||
    whole.some((pattern) => pattern.test(name)) ||
    [...name.matchAll(/(?<=.)[:=-]/g)].some(
      ({ index }) => endings.some((pattern) => pattern.test(name.slice(index))) && gives(name.slice(0, index)),
    );
  return gives;
}

/** A word that is passed over is named only if it is in a closed list. */
function isListed(feature: string): boolean {
  const [, kind, word = ''] = /^(verb|stray)=(.+)/.exec(feature) ?? [];
  if (kind === 'verb') return isEmptyWord(word);
  return !kind || GENERIC_NOUNS.has(word) || ['', 's', 'd', 'ed', 'ing'].some((ending) => isKeyword(word + ending));
}

export function featureExists(files: ReadonlyMap<string, string> = domainCode()): (feature: string) => boolean {
  const byFolder = new Map<string, string>();
  for (const [file, code] of files) byFolder.set(dirname(file), `${byFolder.get(dirname(file)) ?? ''}\n${code}`);
  const folders = [...byFolder.values()].map(namesIn);
  const all = [...files.values()].join('\n');
  const words = new Set(all.split(SEPARATORS));
  // "sum-of" comes of `${summary}-of`, which leaves the word "-of".
  const isWord = (word: string): boolean =>
    /^\d*$/.test(word) ||
    words.has(word) ||
    [...word.matchAll(/-/g)].some(({ index }) => {
      const [left, right] = [word.slice(0, index), word.slice(index + 1)];
      return (words.has(left) && words.has(`-${right}`)) || (words.has(`${left}-`) && words.has(right));
    }) ||
    (word.includes('_') && word.split('_').every(isWord));
  return remembered(
    (feature) =>
      isListed(feature) && feature.split(SEPARATORS).every(isWord) && folders.some((gives) => gives(feature)),
  );
}

/** Confidence also weighs families of features, and features with something added. */
export const signExists = (name: string, exists: (feature: string) => boolean): boolean =>
  name.endsWith(':*') || exists(name) || exists(name.replace(/:[\w-]+$/, ''));
