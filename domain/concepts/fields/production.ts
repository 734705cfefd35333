import type { Field } from '../concept.ts';

export const PRODUCTION: Field = {
  reading: {
    nouns: 'reading interval measurement',
    files: 'meter sensor telemetry energy weather',
    signs: 'kwh reading meter sensor humidity temperature power_factor voltage reactive',
  },
  production_run: {
    nouns: 'run batch',
    files: 'production',
    signs: 'scrap downtime good_quantity machine+operator',
  },
};
