import type { Leaf } from '../../../chart/edge.ts';
import type { Sentence } from '../../sentence.ts';
import { bandSenses } from './bands.ts';
import { durationSenses } from './durations.ts';
import { endmostSenses } from './endmost.ts';
import { firstSenses } from './firsts.ts';
import { funnelSenses } from './funnels.ts';
import { statedLimits } from './limits.ts';
import { planSenses } from './plans.ts';
import { rateSenses } from './rates.ts';
import { ratioSenses } from './ratios.ts';
import { spreadSenses } from './spread.ts';

export const analysisSenses = (sentence: Sentence): Leaf[] =>
  [
    rateSenses,
    ratioSenses,
    spreadSenses,
    bandSenses,
    durationSenses,
    firstSenses,
    endmostSenses,
    planSenses,
    funnelSenses,
    statedLimits,
  ].flatMap((senses) => senses(sentence));
