import type { Contender } from './confidence.ts';

/** Where a link stands among its siblings, and what kind of thing a table holds, say nothing of which one was meant. */
const ACCIDENTS =
  /^(path:(one-of-several:(first|later)|inferred)$|later-link:(?!possessive))|:(person|place|organisation|event|thing)(:|$)/;

const UNCHOSEN_LINK = /^path:one-of-several:(first|later)$/;
/** What could choose among links to one table. How the rest of the sentence was put together could not. */
const CHOOSING =
  /^(shape:|outline|value|name|entity|attribute|role|marker|later-link|ignored|path:(length|usual|along))/;

function grounds({ features }: Contender): string {
  const telling = features.filter((feature) => !ACCIDENTS.test(feature));
  const isOfLinks = features.some((feature) => UNCHOSEN_LINK.test(feature));
  return (isOfLinks ? telling.filter((feature) => CHOOSING.test(feature)) : telling).sort().join();
}

/**
 * The rivals for which the words speak exactly as they do for the best reading: the Cost of another table, the origin
 * beside the destination. Whatever the weights make of them, only the asker can choose. One that finds nothing is no rival.
 */
export function tiedWith<Result extends { readonly contender: Contender }>(
  best: Result,
  results: readonly Result[],
): Result[] {
  if (results.length < 2) return [];
  const own = grounds(best.contender);
  return results.filter(
    (each) => each !== best && !each.contender.fingerprint.isEmpty && grounds(each.contender) === own,
  );
}
