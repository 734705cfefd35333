import { encloses } from '../../../chart/edge.ts';
import type { Concept } from '../../../concepts/concept.ts';
import { CONCEPTS } from '../../../concepts/dictionary.ts';
import { type Formula, parseFormula } from '../../../concepts/formula.ts';
import { GENERAL } from '../../../concepts/general.ts';
import { phrasesAt } from '../../../lexicon/business-words.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import { modelOf } from '../../../meaning/model/model.ts';
import { listed, quoted } from '../../../meaning/paraphrase/names.ts';
import { wordsOf } from '../../../text/word-lists.ts';

/** Those of the names in a formula's first choice that it cannot do without. */
function needsOf(formula: Formula): string[] {
  if (formula.kind !== 'call') return formula.kind === 'name' && formula.text !== 'today' ? [formula.text] : [];
  return formula.text === '?'
    ? []
    : (formula.text === '|' ? formula.parts.slice(0, 1) : formula.parts).flatMap(needsOf);
}

/** A role is told by the heading that it would have. */
function partCalled(name: string, concept: Concept): string {
  const role = concept.roles?.[name] ?? GENERAL.roles?.[name];
  const [heading = name] = wordsOf(role?.headings ?? name);
  if (!role && name !== 'amount') return `a way to tell which are ${heading}`;
  return `a column such as "${heading}${role?.type === 'date' || role?.type === 'deadline' ? ' date' : ''}"`;
}

/** What the data lacks for a metric that the message names. The table's own concepts are asked first. */
export function lackingPart({
  words,
  business,
  mentions,
  defined,
  exactValues,
  likely,
  schema,
  phrase,
}: Sentence): string | undefined {
  const model = modelOf(likely[0] ?? '', schema);
  const known = [...business, ...defined, ...exactValues, ...mentions.filter(({ whole, literal }) => whole && literal)];
  for (const concept of model ? [...model.concepts, ...Object.values(CONCEPTS)] : []) {
    const said = words.flatMap((_, start) => phrasesAt(concept, words, start));
    const wanted = said.find((each) => each.phrase.kind === 'metric' && !known.some((other) => encloses(other, each)));
    const metric = wanted && concept.metrics?.[wanted.phrase.name];
    const needs = metric?.is ? [metric.is, metric.where ?? []].flat().map(parseFormula).flatMap(needsOf) : [];
    const lacking = [...new Set(needs)].filter((name) => !model?.value(name, concept));
    if (wanted && lacking.length > 0) {
      const parts = listed(
        lacking.map((name) => partCalled(name, concept)),
        'and',
      );
      return `To work out ${quoted(phrase(wanted.start, wanted.end))} I need ${parts}, which the data lacks.`;
    }
  }
  return undefined;
}
