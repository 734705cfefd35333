import { coincide, type Edge } from '../../../chart/edge.ts';
import { readingMark, senseMark } from '../../../grammar/context/preferences.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import { same } from '../../../meaning/canonical.ts';
import { quoted } from '../../../meaning/paraphrase/names.ts';
import { sensesIn } from '../../../ranking/namesakes.ts';
import type { RankedReading } from '../../../ranking/readings.ts';
import { type Doubt, traitsOf } from '../../../ranking/traits.ts';
import { type Action, asking } from '../../action.ts';
import { hasRoomFor, type Option } from '../../conversation.ts';
import type { Scene } from '../../scene.ts';
import { type Contrast, contrast } from './labelling.ts';

function optionsOf(labelled: Contrast['labelled'], sentence: Sentence): Option[] {
  const senses = labelled.map(([, reading]) => sensesIn(reading));
  const readings = labelled.map(([, { question }]) => readingMark(question, sentence));
  function marksOf(some: readonly Edge[], against: readonly Edge[]): number[] {
    const isContested = (each: Edge): boolean =>
      against.some((other) => coincide(each, other) && !same(each.meaning, other.meaning));
    return [...new Set(some.filter(isContested).map((each) => senseMark(each, sentence)))];
  }
  return labelled.map(([label, { question, frame, repairs, ignored }], index) => {
    const own = senses[index] ?? [];
    const marks = [...new Set([readingMark(question, sentence), ...readings])];
    const [takes, refuses] = [marksOf(own, senses.flat()), marksOf(senses.flat(), own)];
    return { label, question, frame, repairs, ignored, marks, takes, refuses };
  });
}

/** The readings that came close to the first, labelled as they would have been had the user been asked. */
export const closeRivals = (readings: readonly RankedReading[], sentence: Sentence): Option[] =>
  readings.length > 1 ? optionsOf(contrast(readings, sentence).labelled, sentence).slice(1) : [];

const DOUBTS: Readonly<Record<Doubt, string>> = {
  dangling: 'Nothing earlier in this conversation says who or what that is. ',
  'past-unanswered': 'Your last question got no answer, so I cannot build on it. ',
  'lost-reference': 'I could not tie that to the last answer. ',
  'in-vain': 'That would not change the last answer. ',
};

function doubtAbout(reading: RankedReading): string {
  const { doubt } = traitsOf(reading);
  const ignored = reading.ignored.filter((each) => !reading.remarks?.includes(each));
  return doubt ? DOUBTS[doubt] : ignored.length > 0 ? `I could not place ${ignored.map(quoted).join(', ')}. ` : '';
}

/** Asks which reading was meant, showing only what differs between them. */
export function clarify(scene: Scene, readings: readonly RankedReading[], sentence: Sentence): Action {
  const { ask, labelled } = contrast(readings, sentence);
  // Ties go by their labels, so that the order does not hang on rounding.
  const ordered = labelled.toSorted(([a, first], [b, second]) =>
    Math.round(100 * (second.score - first.score)) === 0 ? a.localeCompare(b, 'en') : second.score - first.score,
  );
  const text = (readings[0] ? doubtAbout(readings[0]) : '') + ask;
  const options = optionsOf(ordered, sentence).filter(
    (_, index, all) => index === 0 || hasRoomFor(all.slice(0, index + 1)),
  );
  return asking(scene, text, { kind: 'choice', isAsked: true, options }, options);
}
