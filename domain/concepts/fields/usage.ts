/** Traffic to a site, and the use of a product. */

import type { Field, RoleConcept } from '../concept.ts';

const VISIT: Readonly<Record<string, RoleConcept>> = {
  channel: {
    type: 'text',
    headings: 'channel channel_group default_channel_group session_default_channel_group channel_grouping traffic_type',
    said: 'channel traffic_channel',
  },
  source: {
    type: 'text',
    headings: 'source source_medium session_source session_source_medium traffic_source utm_source referrer',
    said: 'source traffic_source referrer',
    verbs: 'come_from',
  },
  web_page: {
    type: 'text',
    headings: 'page page_path landing_page page_path_and_screen_class url page_title entry_page',
    said: 'page url',
    verbs: 'land_on',
  },
  device: { type: 'text', headings: 'device device_category device_type', said: 'device' },
  page_views: {
    type: 'quantity',
    headings: 'page_views pageviews views screen_page_views pages_viewed',
    said: 'pageview page_view hit view',
  },
};

const USER: RoleConcept = { type: 'party', headings: 'user_id distinct_id user_pseudo_id visitor_id user actor email' };

export const USAGE: Field = {
  traffic_report: {
    files: 'analytics traffic ga4 plausible matomo',
    signs: `sessions+users sessions+views sessions+pageviews sessions+bounce visits+visitors visitors+pageviews
      users+pageviews engaged_sessions new_users channel_group source_medium key_events`,
    said: 'site website google_analytics ga',
    roles: {
      ...VISIT,
      sessions: { type: 'quantity', headings: 'sessions visits', said: 'traffic visit session' },
      visitors: {
        type: 'quantity',
        headings: 'users total_users active_users visitors unique_visitors',
        said: 'visitor user unique_visitor uniques people',
      },
      newcomers: { type: 'quantity', headings: 'new_users new_visitors', said: 'new_visitor first_time_visitor' },
      engaged_sessions: { type: 'quantity', headings: 'engaged_sessions' },
      cart_adds: {
        type: 'quantity',
        headings: 'add_to_carts items_added_to_cart cart_additions',
        said: 'atc add_to_cart add_to_basket cart_add',
      },
      bounced_part: { type: 'level', headings: 'bounce_rate' },
      bounces: {
        type: 'quantity',
        headings: 'bounces',
        otherwise: '(sessions - engaged_sessions) | sessions * fraction(bounced_part)',
      },
      time_on_site: {
        type: 'level',
        headings: 'average_session_duration avg_session_duration visit_duration average_engagement_time_per_session',
        said: 'time_on_site session_length session_duration dwell_time',
      },
      conversions: {
        type: 'quantity',
        headings: 'conversions key_events goal_completions transactions ecommerce_purchases purchases orders signups',
        said: 'conversion goal',
      },
      purchases: {
        type: 'quantity',
        headings: 'transactions ecommerce_purchases purchases orders',
        said: 'order purchase transaction',
      },
    },
    metrics: {
      bounce_rate: { is: 'percent(sum(bounces), sum(sessions))', unit: 'percent' },
      engagement_rate: { is: 'percent(sum(engaged_sessions), sum(sessions))', unit: 'percent' },
      conversion_rate: {
        is: 'percent(sum(purchases | conversions), sum(sessions | visitors))',
        unit: 'percent',
        said: 'cvr conv_rate',
      },
      pages_per_session: { is: 'sum(page_views) / sum(sessions)', said: 'pages_per_visit' },
    },
  },
  session: {
    nouns: 'session visit',
    files: 'analytics traffic shoppers sessions',
    signs: 'session bounce exit browser visitor landing_page page_views traffic',
    roles: {
      ...VISIT,
      session_length: {
        type: 'level',
        headings: 'duration session_duration time_on_site session_length',
        said: 'time_on_site session_length dwell_time',
      },
    },
    states: {
      converted: {
        is: "marked('converted conversion purchased purchase revenue ordered transaction')",
        said: 'ended_in_a_purchase end_in_a_purchase ended_in_a_sale made_a_purchase led_to_a_sale bought_something',
      },
      bounced: { is: "marked('bounced bounce')", nouns: 'bounce' },
    },
    events: {
      converting: { verbs: 'convert buy purchase', nouns: 'conversion purchase', state: 'converted' },
      bouncing: { verbs: 'bounce', state: 'bounced' },
    },
    metrics: {
      conversion_rate: { is: 'share(converted)', unit: 'percent', said: 'cvr conv_rate purchase_rate' },
      bounce_rate: { is: 'share(bounced)', unit: 'percent' },
    },
  },
  usage_event: {
    nouns: 'event',
    files: 'mixpanel amplitude segment audit posthog',
    signs: 'event event_name event_timestamp event_time distinct_id user_agent actor user+occurred user+event_type',
    shows: 'action user_key happened_on',
    roles: {
      user_key: USER,
      action: { type: 'text', headings: 'event_name event event_type action activity name', said: 'action event_type' },
      happened_on: { type: 'date', headings: 'occurred event timestamp time created' },
    },
    states: {
      logged_in: { is: "action ~ 'login log_in logged_in signin sign_in signed_in'" },
      viewed: { is: "action ~ 'pageview page_view page_viewed viewed_page'", nouns: 'pageview page_view' },
    },
    events: {
      happening: { verbs: 'happen fire trigger track occur', date: 'happened_on' },
      logging_in: { verbs: 'log_in sign_in', nouns: 'login log_in sign_in', date: 'happened_on', state: 'logged_in' },
    },
    metrics: {
      active_users: { is: 'distinct(user_key)', date: 'happened_on', said: 'unique_users actives' },
    },
  },
  product_user: {
    nouns: 'user person',
    files: 'users signups',
    signs: 'last_login last_seen last_active last_sign_in sign_in_count username+email signup_source email_verified',
    roles: {
      joined_on: { type: 'date', headings: 'signup signed_up registered joined created' },
      last_seen_on: {
        type: 'date',
        headings: 'last_seen last_active last_login last_sign_in last_activity last_logged_in',
        said: 'last_login last_seen last_active last_activity',
        verbs: 'log_in sign_in',
      },
      source: {
        type: 'text',
        headings: 'signup_source acquisition_channel utm_source source',
        said: 'channel source',
        verbs: 'come_from',
      },
    },
    states: {
      verified: { is: "marked('verified confirmed')", said: 'verified' },
      unverified: { is: 'not verified', said: 'unverified unconfirmed' },
      activated: { is: "marked('activated activation onboarded')" },
      never_seen: { is: 'not last_seen_on', said: 'never_logged_in never_signed_in never_been_seen never_seen' },
    },
    events: { joining: { verbs: 'sign_up register join', nouns: 'signup registration new_user', date: 'joined_on' } },
    metrics: { activation_rate: { is: 'share(activated)', date: 'joined_on', unit: 'percent' } },
  },
};
