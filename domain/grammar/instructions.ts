import { alerts } from './alerts/rules.ts';
import { files } from './files/rules.ts';
import { Forms } from './forms/leaves.ts';
import { instructions } from './forms/rules.ts';
import { journal } from './journal/rules.ts';
import { replies } from './replies/rules.ts';
import type { Rule } from './rule.ts';
import { saving } from './saving/rules.ts';
import { scheduling } from './scheduling/rules.ts';
import { sendings } from './sending/rules.ts';
import { showing } from './showing/rules.ts';
import { teaching } from './teaching/rules.ts';

export const INSTRUCTIONS: readonly Rule[] = [
  instructions,
  replies,
  showing,
  saving,
  sendings,
  scheduling,
  alerts,
  teaching,
  journal,
  files,
].flat();

export const FORMS = new Forms(INSTRUCTIONS);
