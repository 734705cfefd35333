import type { Field } from '../concept.ts';

export const SUPPORT: Field = {
  ticket: {
    nouns: 'ticket case request issue conversation',
    files: 'zendesk freshdesk helpdesk support intercom servicenow desk',
    signs: 'ticket requester assignee agent satisfaction first_reply first_response solved subject sla',
  },
  incident: {
    nouns: 'incident alert page',
    files: 'pagerduty opsgenie oncall',
    signs: 'incident urgency severity escalation acknowledged acknowledge postmortem',
  },
  service_incident: {
    nouns: 'incident ticket',
    files: 'servicenow',
    signs: 'caller assignment_group short_description',
  },
  call: {
    nouns: 'call',
    files: 'calls aircall phone dialer',
    signs: 'caller call direction talk_time wait_time disposition',
  },
  work_order: {
    nouns: 'work_order job',
    files: 'maintenance cmms',
    signs: 'work_order technician asset labor downtime',
  },
};
