import type { Edge } from '../chart/edge.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Frame } from '../meaning/frames/constituents.ts';

/** The attribute or entity that a word's sense stands for. */
function conceptOf({ category, meaning }: Edge): string | undefined {
  if (category === 'superlative') return (meaning as { attribute: string }).attribute;
  if (category !== 'phrase') return undefined;
  const { show, things, via } = meaning as Frame;
  const [term] = show;
  return term ? (term.kind === 'attribute' ? term.attribute : undefined) : (via ?? things.entity);
}

const isGuess = ({ features, deviation }: Edge): boolean =>
  deviation !== undefined || features.some((feature) => /^(name:\w+:reworded|name:part|general:|grade:)/.test(feature));

/**
 * A word can have a place in the parse and still add nothing: "the categories of festivals", with the first noun
 * guessed to mean the festivals too. That is how a word for something that the data lacks tends to be absorbed.
 */
export function idleness(edges: readonly Edge[], { words }: Sentence): string[] {
  const leaves = edges.filter((edge) => edge.children.length === 0 && edge.end > edge.start);
  const named = leaves
    .map((edge) => ({ edge, concept: conceptOf(edge), lemma: words[edge.end - 1]?.lemma }))
    .filter(({ concept }) => concept);
  return named.flatMap(({ edge, concept, lemma }) => {
    const twin = isGuess(edge) && named.find((other) => other.concept === concept && other.lemma !== lemma);
    if (!twin) return [];
    const kind =
      edge.category === 'superlative' ? 'grade' : (edge.meaning as Frame).show.length > 0 ? 'term' : 'things';
    const part = words[edge.start]?.role ?? words[edge.start]?.partOfSpeech;
    return [`idle:${kind}`, `idle:${kind}:${part}:${edge.start < twin.edge.start ? 'before' : 'after'}`];
  });
}
