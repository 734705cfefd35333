import type { Field } from '../concept.ts';

export const USAGE: Field = {
  session: {
    nouns: 'session visit',
    files: 'analytics traffic shoppers',
    signs: 'session bounce exit browser visitor landing_page page_views traffic',
  },
  usage_event: {
    nouns: 'event',
    files: 'mixpanel amplitude segment audit',
    signs: 'event event_name event_timestamp event_time distinct_id user_agent actor',
  },
};
