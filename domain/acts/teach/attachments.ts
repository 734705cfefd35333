/** Learns which link a team means between two tables from being corrected (Schank and Tesler). */

import { same } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Path, Things } from '../../meaning/graph.ts';
import { pluralName } from '../../meaning/paraphrase/names.ts';
import { awaited } from '../expectation.ts';
import type { Scene } from '../scene.ts';
import { signed, type Taught } from './words.ts';

/** The ways from some things to the others that describe them. */
function routesOf({ entity, where }: Things, path: Path = []): { path: Path; to: string }[] {
  const further = where.flatMap((each) =>
    each.kind === 'related' && each.step ? routesOf(each.things, [...path, each.step]) : [],
  );
  return further.length > 0 || path.length === 0 ? further : [{ path, to: entity }];
}

/** The link that an answer took, where the user has just turned down another way between the same two tables. */
export function chosenLink(frame: Frame, isCorrection: boolean, scene: Scene): Taught | undefined {
  const { conversation, schema } = scene;
  const { focus } = conversation;
  const offered = awaited(scene, 'choice')?.options.map((option) => option.frame) ?? [];
  const wasPicked = offered.some(({ things }) => same(things, frame.things));
  const rivals = wasPicked ? offered : isCorrection && focus[0] ? [focus[0].frame] : [];
  const { entity } = frame.things;
  const refused = rivals.flatMap(({ things }) => (things.entity === entity ? routesOf(things) : []));
  const route = routesOf(frame.things).find(
    ({ path, to }) => path.length === 1 && refused.some((other) => other.to === to && !same(other.path, path)),
  );
  const [attribute] = route ? schema.crossing(route.path[0] as string).link.from : [];
  if (!route || !attribute || schema.catalog.vocabulary?.usualLinks?.includes(attribute)) return undefined;
  const names = [entity, route.to].sort().map((id) => pluralName(id, schema));
  return {
    phrase: names.join(' and '),
    english: `those linked by ${schema.attribute(attribute).column}`,
    sense: { kind: 'link', attribute },
    entity: '',
    concepts: [attribute],
    ...signed(scene),
  };
}
