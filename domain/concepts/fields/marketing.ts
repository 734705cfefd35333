import type { Field } from '../concept.ts';

export const MARKETING: Field = {
  subscriber: {
    nouns: 'subscriber contact member person',
    files: 'mailchimp klaviyo audience newsletter mailing',
    signs: 'optin opt_in member_rating subscribed unsubscribed email confirm_time',
  },
  campaign: {
    nouns: 'campaign',
    files: 'ads adwords marketing mailchimp',
    signs: 'campaign impressions clicks ctr cpc open_rate',
  },
  post: {
    nouns: 'post',
    files: 'instagram linkedin tiktok social',
    signs: 'likes shares reach permalink',
  },
};
