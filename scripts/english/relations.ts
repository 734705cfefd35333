import { type Sense, totalUses, type WordNet } from './wordnet.ts';

type Link = { word: string; relation: string; strength: number };

/** WordNet's pointer symbols: the relation's letter in the table, and its strength between two main senses. */
const POINTERS: Record<string, [relation: string, strength: number]> = {
  '+': ['d', 0.9],
  '\\': ['d', 0.8],
  '=': ['d', 0.6],
  '@': ['b', 0.5],
  '~': ['n', 0.4],
};
const SYNONYM_STRENGTH = 0.84;
const WEAKEST = 0.27;
const MOST_OF_A_RELATION = 6;

/** Marks slang, obscenity, trade names and the like. */
const USAGE_NOTE = ';u';

/** The lexicographer files of animals, body parts, plants and substances, whose rare names nobody asks by. */
const NATURAL_HISTORY = [5, 8, 20, 27];

const RESPELLINGS: [british: RegExp, american: string][] = [
  [/our/, 'or'],
  [/([iy])s(e|ation|ing)/, '$1z$2'],
  [/re$/, 'er'],
  [/ence$/, 'ense'],
  [/ogue$/, 'og'],
  [/mme$/, 'm'],
  [/[ao]e/, 'e'],
  [/ll(?=[eio])/, 'l'],
  [/l(?=$|ment|ful)/, 'll'],
];

/** Each British spelling to its American one, and back. */
export function spellingVariants(british: string[], american: Set<string>): Map<string, string> {
  const variants = new Map<string, string>();
  for (const word of british) {
    const other = RESPELLINGS.map(([from, to]) => word.replace(from, to)).find((to) => to !== word && american.has(to));
    if (other) variants.set(word, other).set(other, word);
  }
  return variants;
}

/** How much of a word's use as one part of speech falls to a sense, lessened if that part is the rarer. */
function share(wordNet: WordNet, word: string, synset: Sense['synset']): number {
  const senses = wordNet.senses.get(word) ?? [];
  const uses = senses.find((sense) => sense.synset === synset)?.uses;
  if (!uses) return 0;
  const ofPart = totalUses(senses.filter((sense) => sense.synset.part === synset.part));
  return (uses / ofPart) * Math.sqrt(ofPart / totalUses(senses));
}

function linksOfSense(wordNet: WordNet, lemma: string, { synset }: Sense): Link[] {
  const link = (word: string, target: Sense['synset'], relation: string, strength: number): Link => {
    const [own, other] = [share(wordNet, lemma, synset), share(wordNet, word, target)];
    // A shared stem is evidence in itself, so a derivation suffers less from joining rare senses.
    // A noun's sense is narrowed by the table that has the other word, so it suffers less than a verb.
    const [ofOwn, ofOther] = relation === 'd' ? [0.1, 0.1] : synset.part === 'n' ? [0.3, 0.2] : [0.5, 0.3];
    return { word, relation, strength: strength * own ** ofOwn * other ** ofOther };
  };
  const pointed = synset.pointers.flatMap(({ symbol, target, from, to }) => {
    const [kind, other] = [POINTERS[symbol], wordNet.synsets.get(target)];
    if (!kind || !other || (from && synset.words[from - 1] !== lemma)) return [];
    if (synset.part !== 'n' && kind[0] !== 'd') return [];
    return (to ? other.words.slice(to - 1, to) : other.words).map((word) => link(word, other, ...kind));
  });
  return [...synset.words.map((word) => link(word, synset, 's', SYNONYM_STRENGTH)), ...pointed];
}

function strongest(links: Link[]): Link[] {
  const kept: Link[] = [];
  for (const link of links.sort((a, b) => b.strength - a.strength)) {
    const isFull = kept.filter(({ relation }) => relation === link.relation).length >= MOST_OF_A_RELATION;
    if (link.strength >= WEAKEST && !isFull && !kept.some(({ word }) => word === link.word)) kept.push(link);
  }
  return kept;
}

/**
 * The rows that domain/english/related.ts reads: a lemma, then cells of relation letter, tenths of strength and
 * word. To keep the table small, a lemma that is not `common` gets only its synonyms as a noun.
 */
export function relationRows(wordNet: WordNet, common: Set<string>, variants: Map<string, string>): string[] {
  return [...wordNet.senses].flatMap(([lemma, senses]) => {
    if (!/^[a-z]+( [a-z]+)?$/.test(lemma)) return [];
    const variant = variants.get(lemma);
    const isCommon = common.has(lemma);
    const links = senses
      .filter(({ synset }) => !synset.pointers.some(({ symbol, from }) => symbol === USAGE_NOTE && !from))
      .filter(({ synset }) => isCommon || (synset.part === 'n' && !NATURAL_HISTORY.includes(synset.lexicographerFile)))
      .flatMap((sense) => linksOfSense(wordNet, lemma, sense))
      .filter(({ word }) => word !== lemma && word !== variant && common.has(word))
      .filter(({ word, relation }) => isCommon || (relation === 's' && !lemma.split(' ').includes(word)));
    const cells = strongest(links).map(({ word, relation, strength }) => relation + Math.round(10 * strength) + word);
    if (variant) cells.unshift(`v9${variant}`);
    return cells.length ? [lemma.replace(' ', '_'), ...cells].join(' ') : [];
  });
}
