import { baseForms } from './sources.ts';
import { type Part, type Sense, totalUses, type WordNet } from './wordnet.ts';

const KIND_OF_LEXICOGRAPHER_FILE: Record<number, string> = { 11: 'e', 14: 'o', 15: 'l', 18: 'p' };

/** Kinds that WordNet files among acts, artifacts or mere groups, by a word of the ancestor that marks them. */
const KIND_OF_ANCESTOR: Record<string, string> = {
  edifice: 'l',
  'place of business': 'l',
  housing: 'l',
  room: 'l',
  airfield: 'l',
  'body of water': 'l',
  'geological formation': 'l',
  'dry land': 'l',
  'social gathering': 'e',
  journeying: 'e',
};

function ancestors(wordNet: WordNet, synset: Sense['synset']): Sense['synset'][] {
  const parent = wordNet.synsets.get(synset.pointers.find(({ symbol }) => symbol === '@')?.target ?? '');
  return parent ? [synset, ...ancestors(wordNet, parent)] : [synset];
}

function kindOfSense(wordNet: WordNet, { synset }: Sense): string {
  const above = ancestors(wordNet, synset).flatMap(({ words }) => words);
  const marked = Object.entries(KIND_OF_ANCESTOR).find(([word]) => above.includes(word));
  const kind = marked?.[1] ?? KIND_OF_LEXICOGRAPHER_FILE[synset.lexicographerFile] ?? '';
  return kind === 'o' && !above.includes('social group') ? '' : kind;
}

function commonestKind(wordNet: WordNet, senses: Sense[]): string {
  const nouns = senses.filter(({ synset }) => synset.part === 'n');
  const byKind = ['', 'p', 'l', 'o', 'e'].map((kind) => ({
    kind,
    uses: totalUses(nouns.filter((sense) => kindOfSense(wordNet, sense) === kind)),
  }));
  return byKind.sort((a, b) => b.uses - a.uses)[0]?.kind ?? '';
}

/** "booking" is a noun in its own right where "working" is not, and a common plural is the sign of it. */
function isCountedGerund(word: string, zipf: Map<string, number>): boolean {
  return word.endsWith('ing') && (zipf.get(`${word}s`) ?? 0) > Math.max(1.5, (zipf.get(word) ?? 0) - 1.5);
}

/** Each part of speech and, as one base-36 digit, twice the log2 of its uses. */
function parts(word: string, senses: Sense[], zipf: Map<string, number>): string {
  const weigh = (part: Part): string => {
    const boost = part === 'n' && isCountedGerund(word, zipf) ? 10 : 1;
    const uses = boost * totalUses(senses.filter(({ synset }) => synset.part === part));
    return uses ? part + Math.max(0, Math.round(2 * Math.log2(uses))).toString(36) : '';
  };
  return (['n', 'v', 'a', 'r'] as const).map(weigh).join('');
}

/** Base forms that no suffix rule reaches, such as "vteach" for "taught". */
function irregularBases(word: string, vocabulary: Set<string>): string {
  const isRegular = (base: string): boolean =>
    base === word || (word.startsWith(base.replace(/[ey]$/, '')) && /(s|ed|ing|er|est)$/.test(word));
  return Object.entries(baseForms(word))
    .filter(([, base]) => vocabulary.has(base) && !isRegular(base))
    .map(([part, base]) => part + base)
    .join(',');
}

/** The rows that domain/english/dictionary.ts reads. Rare regular inflections are left to its rules. */
export function wordRows(wordNet: WordNet, vocabulary: Set<string>, zipf: Map<string, number>): string[] {
  return [...vocabulary].flatMap((word) => {
    const senses = wordNet.senses.get(word) ?? [];
    const irregular = irregularBases(word, vocabulary);
    const isInflected = Object.values(baseForms(word)).some((base) => base !== word && vocabulary.has(base));
    if (!senses.length && !irregular && isInflected && (zipf.get(word) ?? 0) < 2) return [];
    const frequency = Math.round(10 * (zipf.get(word) ?? 1));
    return [word, frequency, parts(word, senses, zipf), commonestKind(wordNet, senses), irregular].join(' ').trim();
  });
}
