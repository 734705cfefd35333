/** Surveys and feedback forms. */

import type { Field } from '../concept.ts';

const PLEASED = 'satisfied very_satisfied extremely_satisfied somewhat_satisfied happy very_happy';

export const SURVEYS: Field = {
  response: {
    nouns: 'response respondent person participant submission reply entry vote sample sample_size',
    files: 'survey poll questionnaire form feedback nps csat typeform surveymonkey qualtrics delighted jotform enps',
    signs: 'respondent collector response submitted timestamp recommend nps csat ?',
    roles: {
      recommendation: {
        type: 'level',
        headings: `nps net_promoter enps likely_to_recommend likelihood_to_recommend recommend recommendation ltr
          would_recommend likely_to_recommend_us likely_to_recommend_company likely_to_recommend_product
          likely_to_recommend_service likely_to_recommend_to_friend`,
        said: 'score recommend_score nps_score likelihood_to_recommend',
        verbs: 'give_us rate_us score_us',
      },
      nps_group: { type: 'text', headings: 'nps_group nps_category nps_type', values: 'promoter passive detractor' },
      rating: {
        type: 'level',
        headings: 'csat satisfaction rating stars experience',
        said: 'satisfaction_score csat_score',
      },
      satisfaction: { type: 'text', headings: 'overall_satisfaction csat' },
      effort: { type: 'level', headings: 'ces effort customer_effort ease', said: 'ces effort_score' },
      remark: {
        type: 'text',
        headings: 'comment feedback other_comments additional_comments verbatim suggestions anything_else',
        said: 'comment feedback verbatim free_text',
      },
      answered_on: { type: 'date', headings: 'submitted timestamp completion completed recorded response end created' },
    },
    states: {
      promoter: { is: "nps_group ~ 'promoter promoters' | recommendation >= 9", nouns: 'promoter' },
      passive: {
        is: "nps_group ~ 'passive passives' | (recommendation >= 7 and recommendation <= 8)",
        nouns: 'passive',
      },
      detractor: { is: "nps_group ~ 'detractor detractors' | recommendation <= 6", nouns: 'detractor' },
      pleased: { is: `satisfaction ~ '${PLEASED}'`, said: 'happy' },
      commented: { is: 'remark', said: 'commented left_a_comment left_comments left_feedback wrote_something' },
      unfinished: {
        is: "status ~ 'partial incomplete' | not marked('finished complete completed')",
        said: 'partial incomplete abandoned',
      },
    },
    events: {
      answering: { verbs: 'respond reply fill_in fill_out submit take_part come_in', date: 'answered_on?' },
    },
    metrics: {
      net_promoter_score: {
        is: `(share(promoter, count(recommendation >= 0)) - share(detractor, count(recommendation >= 0)))
          | (share(promoter) - share(detractor))`,
        date: 'answered_on',
        said: 'nps nps_score enps net_promoter employee_nps',
      },
      satisfaction_rate: {
        is: 'share(pleased, count(satisfaction?))',
        date: 'answered_on',
        unit: 'percent',
        said: 'csat csat_% top_two_box top_2_box',
      },
      completion_rate: { is: 'share(not unfinished)', date: 'answered_on', unit: 'percent' },
    },
  },
};
