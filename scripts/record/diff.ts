import type { RecordedTurn } from './take.ts';

const ASPECTS = ['decision', 'reading', 'rows'] as const;

export interface Difference {
  readonly changed: number;
  readonly lines: readonly string[];
}

export function diff(before: readonly RecordedTurn[], after: readonly RecordedTurn[]): Difference {
  const earlier = new Map(before.map((turn) => [turn.key, turn]));
  const shared = after.flatMap((now) => {
    const was = earlier.get(now.key);
    return was ? [{ was, now, aspects: ASPECTS.filter((aspect) => was[aspect] !== now[aspect]) }] : [];
  });
  const changes = shared.filter(({ aspects }) => aspects.length > 0);
  const details = changes.flatMap(({ was, now, aspects }) => [
    `${now.key}: ${now.said.join(' / ')}`,
    ...aspects.flatMap((aspect) => [`  - ${aspect} ${was[aspect]}`, `  + ${aspect} ${now[aspect]}`]),
    '',
  ]);
  const counts = ASPECTS.map(
    (aspect) => `${aspect} ${changes.filter(({ aspects }) => aspects.includes(aspect)).length}`,
  );
  const summary = [
    `${changes.length} of ${shared.length} turns changed: ${counts.join(', ')}.`,
    `Only in the first: ${before.length - shared.length}. Only in the second: ${after.length - shared.length}.`,
  ];
  return { changed: changes.length, lines: [...details, ...summary] };
}
