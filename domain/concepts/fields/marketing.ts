/** Advertising, search, email and social media. */

import type { Concept, Field, MetricConcept, RoleConcept } from '../concept.ts';

const IMPRESSIONS: RoleConcept = {
  type: 'quantity',
  headings: 'impressions impr',
  said: 'impression impr imps ad_view appearance',
  verbs: 'shown show_up appear serve',
};

const CLICK_THROUGH_RATE: MetricConcept = {
  is: 'percent(sum(clicks), sum(impressions))',
  unit: 'percent',
  said: 'ctr clickthrough_rate click_rate click_through',
};

const ADS: Concept = {
  said: 'ad advert advertising ppc paid_media',
  roles: {
    amount: {
      type: 'money',
      headings: 'spend amount_spent cost spent ad_spend media_cost media_spend ads_cost ad_cost',
      said: 'spend ad_spend media_spend cost',
    },
    impressions: IMPRESSIONS,
    clicks: { type: 'quantity', headings: 'clicks link_clicks clicks_all clicks_destination taps', verbs: 'click' },
    reach: { type: 'quantity', headings: 'reach', said: 'people_reached', verbs: 'reach' },
    conversions: {
      type: 'quantity',
      headings: 'conversions conv purchases results orders 7_day_total_orders installs',
      said: 'conversion conv',
      verbs: 'convert',
    },
    landings: { type: 'quantity', headings: 'landing_page_views', said: 'lp_view lpv' },
    cart_adds: {
      type: 'quantity',
      headings: 'adds_to_cart add_to_cart',
      said: 'atc add_to_cart add_to_basket cart_add',
    },
    leads: { type: 'quantity', headings: 'leads' },
    installs: { type: 'quantity', headings: 'installs app_installs' },
    purchases: { type: 'quantity', headings: 'purchases website_purchases orders', said: 'order purchase' },
    ad_revenue: {
      type: 'money',
      headings: `conversion_value conv_value purchases_conversion_value purchase_value revenue attributed_revenue sales
        7_day_total_sales 14_day_total_sales`,
      said: 'revenue sales conversion_value',
      verbs: 'bring_in',
    },
    profit: { type: 'money', headings: 'profit', otherwise: 'ad_revenue - amount' },
    ad_group: { type: 'text', headings: 'ad_group ad_set adset', said: 'ad_group ad_set adset audience' },
    search_term: { type: 'text', headings: 'keyword search_keyword search_term', said: 'keyword search_term query' },
    network: { type: 'text', headings: 'channel platform network publisher', said: 'channel platform network' },
    status: { type: 'text', headings: 'campaign_status delivery_status delivery campaign_state' },
  },
  states: {
    paused: { is: "status ~ 'paused inactive off'", said: 'paused switched_off turned_off stopped' },
  },
  metrics: {
    click_through_rate: CLICK_THROUGH_RATE,
    cost_per_click: { is: 'sum(amount) / sum(clicks)', unit: 'money', said: 'cpc' },
    cost_per_thousand: {
      is: 'sum(amount) / sum(impressions) * 1000',
      unit: 'money',
      said: 'cpm cost_per_mille cost_per_thousand_impressions',
    },
    cost_per_conversion: {
      is: 'sum(amount) / sum(conversions)',
      unit: 'money',
      said: 'cpa cost_per_acquisition cost_per_action cac acquisition_cost customer_acquisition_cost',
    },
    cost_per_lead: { is: 'sum(amount) / sum(leads)', unit: 'money', said: 'cpl' },
    cost_per_install: { is: 'sum(amount) / sum(installs)', unit: 'money', said: 'cpi' },
    cost_per_purchase: { is: 'sum(amount) / sum(purchases)', unit: 'money', said: 'cpp cost_per_order cost_per_sale' },
    conversion_rate: { is: 'percent(sum(conversions), sum(clicks))', unit: 'percent', said: 'cvr conv_rate' },
    return_on_ad_spend: { is: 'sum(ad_revenue) / sum(amount)', said: 'roas return_on_spend' },
    advertising_cost_of_sales: { is: 'percent(sum(amount), sum(ad_revenue))', unit: 'percent', said: 'acos' },
    gross_margin: { is: 'percent(sum(profit), sum(ad_revenue))', unit: 'percent' },
    return_on_investment: { is: 'percent(sum(ad_revenue) - sum(amount), sum(amount))', unit: 'percent', said: 'roi' },
  },
};

export const MARKETING: Field = {
  campaign: {
    nouns: 'campaign',
    files: 'ads adwords marketing mailchimp',
    signs: 'campaign impressions+campaign clicks+campaign ctr+campaign cpc open_rate',
    roles: { created_on: { type: 'date', headings: 'launched launch' } },
    events: { launching: { verbs: 'launch', date: 'created_on | starts_on' } },
  },
  ads_report: {
    ...ADS,
    files: 'ads adwords ppc advertising',
    signs: `impressions+cost impressions+spend impressions+spent clicks+cost clicks+spend clicks+spent clicks+impressions
      clicks+campaign cpc cpm roas acos ad_set ad_group`,
  },
  search_report: {
    files: 'seo gsc semrush ahrefs',
    signs:
      'position+clicks position+impressions position+ctr position+query position+keyword position+search_volume keyword+url',
    said: 'google in_search search_results organic_search seo search_console',
    roles: {
      clicks: { type: 'quantity', headings: 'clicks url_clicks', said: 'traffic visit search_traffic organic_traffic' },
      impressions: IMPRESSIONS,
      ranking: {
        type: 'level',
        headings: 'position average_position rank',
        said: 'rank ranking',
        verbs: 'rank rank_for',
      },
      search_term: {
        type: 'text',
        headings: 'query queries top_queries keyword search_term',
        said: 'keyword search_term query term search search_query',
        verbs: 'search_for',
      },
      web_page: { type: 'text', headings: 'page top_pages url landing_page', said: 'page url landing_page' },
    },
    states: {
      on_page_one: { is: 'ranking <= 10', said: 'on_page_one on_page_1 on_the_first_page' },
      in_striking_distance: { is: 'ranking > 10 and ranking <= 20', said: 'striking_distance on_page_two on_page_2' },
    },
    metrics: { click_through_rate: CLICK_THROUGH_RATE },
  },
  mailing: {
    files: 'mailchimp klaviyo brevo newsletters mailings',
    signs: 'open_rate opens+clicks recipients+opens sent+opens sent+opened unsubscribes bounces+opens subject+opens',
    said: 'email mailing mailout mailshot eblast blast send',
    shows: 'subject_line sent_on recipients',
    roles: {
      subject_line: { type: 'text', headings: 'subject subject_line email_subject', said: 'subject_line' },
      audience: { type: 'text', headings: 'list audience segment', said: 'audience list segment' },
      recipients: {
        type: 'quantity',
        headings: 'recipients emails_sent sent sends',
        said: 'emails_sent recipient',
        verbs: 'go_to send_to',
      },
      inboxed: {
        type: 'quantity',
        headings: 'delivered successful_deliveries deliveries emails_delivered',
        said: 'emails_delivered',
        verbs: 'deliver',
        otherwise: 'recipients - bounces?',
      },
      opens: { type: 'quantity', headings: 'unique_opens opened opens', said: 'opens', verbs: 'open read' },
      clicks: { type: 'quantity', headings: 'unique_clicks clicked clicks', verbs: 'click' },
      bounces: { type: 'quantity', headings: 'total_bounces bounces bounced', verbs: 'bounce' },
      unsubscribes: {
        type: 'quantity',
        headings: 'unsubscribes unsubscribed unsubs opt_outs',
        said: 'unsub opt_out',
        verbs: 'unsubscribe opt_out',
      },
      complaints: {
        type: 'quantity',
        headings: 'spam_complaints abuse_complaints spam_reports complaints',
        said: 'spam_complaint spam_report spam',
      },
      sent_on: { type: 'date', headings: 'send sent' },
    },
    events: { sending: { verbs: 'send go_out send_out', date: 'sent_on' } },
    metrics: {
      open_rate: { is: 'percent(sum(opens), sum(inboxed))', date: 'sent_on', unit: 'percent' },
      click_rate: {
        is: 'percent(sum(clicks), sum(inboxed))',
        date: 'sent_on',
        unit: 'percent',
        said: 'ctr click_through_rate clickthrough_rate',
      },
      click_to_open_rate: { is: 'percent(sum(clicks), sum(opens))', date: 'sent_on', unit: 'percent', said: 'ctor' },
      bounce_rate: { is: 'percent(sum(bounces), sum(recipients))', date: 'sent_on', unit: 'percent' },
      unsubscribe_rate: {
        is: 'percent(sum(unsubscribes), sum(inboxed))',
        date: 'sent_on',
        unit: 'percent',
        said: 'unsub_rate opt_out_rate',
      },
      delivery_rate: {
        is: 'percent(sum(inboxed), sum(recipients))',
        date: 'sent_on',
        unit: 'percent',
        said: 'deliverability',
      },
    },
  },
  subscriber: {
    nouns: 'subscriber contact member person',
    files: 'mailchimp klaviyo audience newsletter mailing',
    signs: 'optin opt_in member_rating subscribed unsubscribed email confirm_time',
    said: 'mailing_list email_list',
    roles: {
      joined_on: { type: 'date', headings: 'optin opt_in subscribed signup signed_up confirm added' },
      left_on: { type: 'date', headings: 'unsubscribed unsub unsubscribe' },
    },
    states: {
      opted_out: { is: "status ~ 'unsubscribed' | marked('unsubscribed unsub')", said: 'opted_out' },
      undeliverable: { is: "status ~ 'cleaned bounced'", said: 'bounced undeliverable' },
      on_list: { is: "status ~ 'subscribed active' | marked('subscribed') | not opted_out", said: 'opted_in mailable' },
    },
    events: {
      joining: { verbs: 'subscribe opt_in sign_up join', nouns: 'signup opt_in', date: 'joined_on' },
      unsubscribing: { verbs: 'unsubscribe opt_out', nouns: 'unsubscribe unsub', date: 'left_on?', state: 'opted_out' },
    },
    metrics: {
      list_size: { is: 'count()', where: 'on_list', isBalance: true, said: 'audience_size' },
      unsubscribe_rate: { is: 'share(opted_out)', unit: 'percent', said: 'unsub_rate opt_out_rate' },
    },
  },
  post: {
    nouns: 'post',
    files: 'instagram linkedin tiktok social posts tweets youtube facebook',
    signs: 'likes shares reach permalink retweets reposts reactions likes+comments saves engagements',
    shows: 'posted_on impressions likes',
    roles: {
      network: { type: 'text', headings: 'platform network channel', said: 'platform network channel' },
      type: { type: 'text', headings: 'post_type media_type content_type format', said: 'format' },
      impressions: { type: 'quantity', headings: 'impressions views video_views plays', said: 'view impression play' },
      reach: { type: 'quantity', headings: 'reach accounts_reached', said: 'people_reached', verbs: 'reach' },
      likes: { type: 'quantity', headings: 'likes reactions favorites', said: 'likes reaction', verbs: 'liked' },
      comments: { type: 'quantity', headings: 'comments replies comments_added', said: 'comment reply' },
      shares: { type: 'quantity', headings: 'shares reposts retweets', said: 'repost retweet', verbs: 'shared' },
      saves: { type: 'quantity', headings: 'saves saved bookmarks', said: 'bookmark' },
      follows: { type: 'quantity', headings: 'follows new_followers subscribers_gained', said: 'new_follower' },
      interactions: {
        type: 'quantity',
        headings: 'engagements engagement interactions',
        otherwise: 'likes + comments? + shares? + saves?',
      },
      posted_on: { type: 'date', headings: 'published publish posted post created' },
    },
    events: { posting: { verbs: 'post publish put_out tweet', date: 'posted_on' } },
    metrics: {
      engagement: { is: 'sum(interactions)', date: 'posted_on', said: 'interaction' },
      engagement_rate: {
        is: 'percent(sum(interactions), sum(impressions | reach))',
        date: 'posted_on',
        unit: 'percent',
        said: 'er',
      },
    },
  },
};
