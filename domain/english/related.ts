import { AMBIGUOUS_ABBREVIATIONS } from './lists/abbreviations.ts';
import { DERIVATIONS } from './lists/derivations.ts';
import { BROADER, NEAR } from './lists/neighbours.ts';
import { SYNONYMS } from './lists/synonyms.ts';
import generated from './relations.generated.json' with { type: 'json' };
import { grouping, mapping, pagedTable, reverseMapping } from './tables.ts';

type Relation = 'derived' | 'synonym' | 'broader' | 'narrower' | 'near';
export type Related = { word: string; relation: Relation; strength: number };

const RELATIONS: Record<string, Relation> = { d: 'derived', s: 'synonym', b: 'broader', n: 'narrower' };
const SPELLING_VARIANT = 'v';

const generatedCells = pagedTable(generated.pages, (cells) => cells);

/** The written lists were made for tables, so their synonyms are as strong as WordNet's strongest. */
const WRITTEN: { wordsFor: (lemma: string) => readonly string[]; relation: Relation; strength: number }[] = [
  { wordsFor: grouping(DERIVATIONS), relation: 'derived', strength: 0.85 },
  { wordsFor: grouping(SYNONYMS), relation: 'synonym', strength: 0.8 },
  { wordsFor: reverseMapping(AMBIGUOUS_ABBREVIATIONS), relation: 'synonym', strength: 0.7 },
  { wordsFor: mapping(BROADER), relation: 'broader', strength: 0.55 },
  { wordsFor: reverseMapping(BROADER), relation: 'narrower', strength: 0.5 },
  { wordsFor: grouping(NEAR), relation: 'near', strength: 0.45 },
];

function spellingsOf(word: string): string[] {
  const [first] = generatedCells(word) ?? [];
  return first?.startsWith(SPELLING_VARIANT) ? [word, first.slice(2)] : [word];
}

function written(lemma: string): Related[] {
  return WRITTEN.flatMap(({ wordsFor, relation, strength }) =>
    wordsFor(lemma)
      .flatMap(spellingsOf)
      .map((word) => ({ word, relation, strength })),
  );
}

function fromWordNet(lemma: string): Related[] {
  return (generatedCells(lemma.replaceAll(' ', '_')) ?? []).map((cell) => {
    const relation = RELATIONS[cell.charAt(0)];
    return { word: cell.slice(2), relation: relation ?? 'derived', strength: relation ? Number(cell[1]) / 10 : 1 };
  });
}

/** Words and phrases that a schema might use for what the user called `lemma`, each once and strongest first. */
export function related(lemma: string): readonly Related[] {
  const all = spellingsOf(lemma).flatMap((spelling) => [...written(spelling), ...fromWordNet(spelling)]);
  const strongest = new Map<string, Related>();
  for (const each of all.sort((a, b) => b.strength - a.strength)) {
    if (each.word !== lemma && !strongest.has(each.word)) strongest.set(each.word, each);
  }
  return [...strongest.values()];
}
