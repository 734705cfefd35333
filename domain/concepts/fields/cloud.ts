import type { Field } from '../concept.ts';

export const CLOUD: Field = {};
