import { isBystander } from '../../concepts/people.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Path, Step, Things } from '../../meaning/graph.ts';
import { roleName } from '../../meaning/paraphrase/names.ts';
import { reverseStep } from '../../meaning/schema.ts';
import { HERE } from '../../meaning/terms.ts';
import { memoised, remembered } from '../../text/remembered.ts';
import { type Options, option } from '../rule.ts';

function featuresOf(path: Path, shortest: number, sentence: Sentence): string[] {
  const { schema } = sentence;
  const crossings = path.map((step) => schema.crossing(step));
  // What one stored row holds goes together with no join, as it would if the table were not unfolded.
  if (crossings.every(({ link }) => link.inner))
    return [
      `path:inner:${/>.*</.test(path.map((step) => step[0]).join('')) ? 'fan' : 'plain'}`,
      ...(shortest === 0 ? ['path:round-trip'] : []),
    ];
  const shape = crossings.map(({ step, many }) => (many ? '<' : step[0] === '>' ? '>' : '=')).join('');
  const features = [
    `path:length=${path.length}`,
    `path:shape=${path.length > 3 ? (shape.includes('><') ? 'long-fan' : 'long') : shape}`,
  ];
  if (path.length > shortest) features.push(shortest === 0 ? 'path:round-trip' : 'path:detour');
  crossings.forEach(({ link, to, from, step }, index) => {
    const passed = schema.entity(from).junction ? 'junction' : 'table';
    if (index > 0) features.push(`path:through:${sentence.salience(from)}`, `path:through:${passed}`);
    const siblings = schema.exitsOf(from).filter((other) => other.to === to && other.step[0] === step[0]);
    const isMentioned = link.from.some((id) => sentence.mentioned.has(id));
    // Leave is that of whoever takes it, and not of whoever signed it off.
    const rivals = siblings.filter((other) => !isBystander(schema.attribute(other.link.from[0] as string).words));
    const isRival = rivals.some((other) => other.step === step);
    if (rivals.length > 0 && !isRival && !isMentioned) features.push('path:bystander');
    const choice = isMentioned ? 'mentioned' : siblings[0]?.step === step ? 'first' : 'later';
    if ((isRival ? rivals : siblings).length > 1) features.push(`path:one-of-several:${choice}`);
    else if (isMentioned) features.push('path:mentioned');
    if (!link.declared) features.push('path:inferred');
    if (schema.entity(to).rows === 0 && !schema.entity(to).only) features.push('path:no-rows');
  });
  return features;
}

/** The team has said which link it means between two tables. Naming the role of another overrides that. */
function usual([step, second]: Path, rivals: readonly Path[], { schema, mentioned }: Sentence): string[] {
  const referring = (each: Step): string => schema.crossing(each).link.from[0] as string;
  if (!step || second || !schema.catalog.vocabulary?.usualLinks?.includes(referring(step))) return [];
  const isNamed = (each: Step): boolean => each !== step && mentioned.has(referring(each)) && !!roleName(each, schema);
  return rivals.flat().some(isNamed) ? [] : ['path:usual'];
}

function findPaths(from: string, to: string, sentence: Sentence): Options<Path> {
  const all = sentence.schema.paths(from, to);
  const shortest = from === to ? 0 : (all[0]?.length ?? 0);
  const linked = all.map((path) =>
    option(path, ...featuresOf(path, shortest, sentence), ...usual(path, all, sentence)),
  );
  return from === to ? [option(HERE), ...linked] : linked;
}

const pathsIn = memoised((sentence: Sentence) =>
  remembered((from) => remembered((to) => findPaths(from, to, sentence))),
);

/** The ways from one entity to another that the catalog allows; the empty path when they are the same. */
export const pathsBetween = (from: string, to: string, sentence: Sentence): Options<Path> =>
  pathsIn(sentence)(from)(to);

export interface Way {
  readonly path: Path;
  /** The dependent's things, less what the path already says of them. */
  readonly things: Things;
}

export const without = (things: Things, via: Step): Things => ({
  ...things,
  where: things.where.filter(
    (each) => !(each.kind === 'related' && each.step === via && each.things.where.length === 0),
  ),
});

/** How a path stands to the link that named either end. */
function alongRole(path: Path, head: Frame, { via, things, verbal }: Frame, arrives: boolean): string | undefined {
  // "The population of the capital" is the capital's own.
  if (arrives && !head.named && head.show.length > 0) return 'path:term-along-role';
  if (arrives || (head.via !== undefined && path[0] === head.via))
    return things.entity === head.things.entity ? 'path:along-role:round-trip' : 'path:along-role';
  if (via && path.length === 0 && head.named && !head.via && !verbal) return 'path:role-as-self';
  return (via ?? head.via) && path.length > 0 ? 'path:past-role' : undefined;
}

/** The ways from a head to a dependent. One that was named by a link ("manager") is best reached along it. */
export function waysBetween(head: Frame, dependent: Frame, sentence: Sentence): Options<Way> {
  const { things, via } = dependent;
  return pathsBetween(head.things.entity, things.entity, sentence).map(({ meaning: path, features }) => {
    const arrives = via !== undefined && path.at(-1) === reverseStep(via);
    const role = alongRole(path, head, dependent, arrives);
    // A way back to the same table is no detour when a word such as "manager" asks for it.
    const kept =
      role === 'path:along-role:round-trip' ? features.filter((each) => each !== 'path:round-trip') : features;
    const meaning = { path, things: arrives ? without(things, via) : things };
    return { meaning, features: role ? [...kept, role] : kept };
  });
}
