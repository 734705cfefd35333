import type { Edge } from '../../../chart/edge.ts';
import { readingMark, senseMark } from '../../../grammar/context/preferences.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import { same } from '../../../meaning/canonical.ts';
import { quoted } from '../../../meaning/paraphrase/names.ts';
import type { RankedReading } from '../../../ranking/readings.ts';
import type { Expectation, Option } from '../../conversation.ts';
import type { Exchange, Turn } from '../../exchange.ts';
import { affordable } from '../context/keeping.ts';
import { type Contrast, contrast, isOver, sensesIn } from './labelling.ts';

function optionsOf({ labelled }: Contrast, sentence: Sentence): Option[] {
  const senses = labelled.map(([, reading]) => sensesIn(reading));
  const readings = labelled.map(([, { question }]) => readingMark(question, sentence));
  const marksOf = (some: readonly Edge[], against: readonly Edge[]): number[] => [
    ...new Set(
      some
        .filter((each) => against.some((other) => isOver(each, other) && !same(each.meaning, other.meaning)))
        .map((each) => senseMark(each, sentence)),
    ),
  ];
  return labelled.map(([label, { question, frame, repairs, ignored }], index) => {
    const own = senses[index] ?? [];
    const marks = [...new Set([readingMark(question, sentence), ...readings])];
    return {
      label,
      question,
      frame,
      repairs,
      ignored,
      marks,
      takes: marksOf(own, senses.flat()),
      refuses: marksOf(senses.flat(), own),
    };
  });
}

/** The readings that came close to the first, labelled as they would have been had the user been asked. */
export const closeRivals = (readings: readonly RankedReading[], sentence: Sentence): Option[] =>
  readings.length > 1 ? optionsOf(contrast(readings, sentence), sentence).slice(1) : [];

type Unnumbered<Each> = Each extends Expectation ? Omit<Each, 'id'> : never;

/** A question back, and the expectation that it sets. */
export function asking({ conversation }: Exchange, text: string, expected: Unnumbered<Expectation>): Turn {
  const turns = conversation.turns + 1;
  const id = String(turns);
  const options = expected.kind === 'choice' ? expected.options.map(({ label }) => ({ label })) : [];
  return {
    reply: { kind: 'clarify', text, question: id, options },
    conversation: { ...conversation, turns, expectation: { ...expected, id } },
  };
}

function doubtAbout({ ignored, features }: RankedReading): string {
  if (features.includes('refer:dangling')) return 'Nothing earlier in this conversation says who or what that is. ';
  if (features.includes('follow-up:past-unanswered') && !features.some((each) => each.endsWith(':open')))
    return 'Your last question got no answer, so I cannot build on it. ';
  if (features.includes('refer:lost')) return 'I could not tie that to the last answer. ';
  if (features.includes('repeats:in-vain')) return 'That would not change the last answer. ';
  return ignored.length > 0 ? `I could not place ${ignored.map(quoted).join(', ')}. ` : '';
}

/** Asks which reading was meant, showing only what differs between them. */
export function clarify(exchange: Exchange, readings: readonly RankedReading[], sentence: Sentence): Turn {
  const { ask, labelled } = contrast(readings, sentence);
  // Ties go by their labels, so that the order does not hang on rounding.
  const contrasted = {
    ask,
    labelled: labelled.toSorted(([a, first], [b, second]) =>
      Math.round(100 * (second.score - first.score)) === 0 ? a.localeCompare(b, 'en') : second.score - first.score,
    ),
  };
  const text = (readings[0] ? doubtAbout(readings[0]) : '') + contrasted.ask;
  return asking(exchange, text, {
    kind: 'choice',
    isAsked: true,
    options: affordable(optionsOf(contrasted, sentence)),
  });
}
