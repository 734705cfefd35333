import type { Field } from '../concept.ts';

export const SURVEYS: Field = {
  response: {
    nouns: 'response respondent person participant submission reply entry vote sample sample_size',
    files: 'survey poll questionnaire form feedback nps csat typeform surveymonkey qualtrics',
    signs: 'respondent collector response submitted timestamp ?',
  },
};
