import type { Attribute, Entity } from './catalog.ts';

/** Of a grid's labels, the one with most values: the account rather than its section. A name goes before its code. */
export const finestLabel = ({ attributes }: Entity): Attribute | undefined =>
  attributes
    .filter(({ type, role, words }) => type === 'text' && role !== 'text' && words.at(-1) !== 'code')
    .sort((a, b) => b.distinct - a.distinct)[0];
