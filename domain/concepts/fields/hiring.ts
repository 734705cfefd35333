/** Candidates, and the jobs that they apply for. */

import type { Field, RoleConcept } from '../concept.ts';

const JOB: Readonly<Record<string, RoleConcept>> = {
  job_title: {
    type: 'text',
    headings: 'job job_title role position posting vacancy opening applied_for requisition',
    said: 'role job position vacancy opening req',
  },
  owner: { type: 'party', headings: 'recruiter owner talent_partner sourcer', said: 'recruiter', verbs: 'recruit_for' },
  hiring_manager: { type: 'party', headings: 'hiring_manager', said: 'hm' },
  department: { type: 'text', headings: 'department dept team function', said: 'team department' },
};

export const HIRING: Field = {
  candidate: {
    nouns: 'candidate applicant application person',
    files: 'recruitment recruiting hiring greenhouse lever workable ats ashby teamtailor candidates applicants',
    signs: `candidate recruiter applied interview offer screen applicant application+job hiring_manager requisition
      rejection resume`,
    said: 'cv resume',
    shows: 'job_title stage status',
    roles: {
      ...JOB,
      stage: { type: 'text', headings: 'stage step round milestone', said: 'stage step round' },
      source: { type: 'text', headings: 'source channel origin job_board', said: 'channel', verbs: 'come_from' },
      referrer: { type: 'party', headings: 'referred_by referrer credited_to', said: 'referrer', verbs: 'refer' },
      rating: { type: 'level', headings: 'rating score interview_score scorecard' },
      asking_pay: {
        type: 'level',
        headings: 'salary_expectation expected_salary desired_salary',
        said: 'asking_salary',
        verbs: 'ask_for',
      },
      offered_pay: { type: 'level', headings: 'salary_offered offer_salary offer_amount offered', verbs: 'offer' },
      rejection_reason: {
        type: 'text',
        headings: 'rejection_reason disqualification_reason archive_reason reason',
        said: 'rejection_reason',
      },
      created_on: { type: 'date', headings: 'applied application created received submitted' },
      screened_on: { type: 'date', headings: 'screen screening screened phone_screen' },
      interviewed_on: { type: 'date', headings: 'interview interviewed first_interview 1st_interview 1_st_interview' },
      offered_on: { type: 'date', headings: 'offer offer_sent offer_made offered offer_extended' },
      hired_on: { type: 'date', headings: 'hired hire offer_accepted accepted' },
      rejected_on: { type: 'date', headings: 'rejected rejection disqualified' },
    },
    states: {
      hired: { is: "status ~ 'hired offer_accepted accepted placed' | marked('hired') | hired_on", said: 'successful' },
      turned_away: {
        is: "status ~ 'rejected disqualified unsuccessful not_selected' | rejected_on",
        said: 'unsuccessful',
      },
      pulled_out: { is: "status ~ 'withdrawn withdrew dropped_out' | rejection_reason ~ 'withdrew withdrawn'" },
      made_offer: { is: "offered_on | status ~ 'offer offered hired'" },
      offer_refused: {
        is: "status ~ 'offer_declined declined_offer offer_rejected' | rejection_reason ~ 'declined_offer offer_declined'",
        said: 'turned_us_down turned_down_our_offer turned_down_our_offers turned_down_an_offer turned_down_the_offer',
      },
      open: {
        is: "status ~ 'active in_process in_progress' | not (hired or turned_away or pulled_out or offer_refused)",
        said: 'active live in_process in_the_pipeline in_pipeline in_the_running in_the_funnel',
        nouns: 'pipeline active_pipeline',
      },
      offer_pending: {
        is: 'made_offer and open',
        nouns: 'offers_out open_offer outstanding_offer pending_offer',
      },
    },
    events: {
      applying: { verbs: 'apply come_in receive get', date: 'created_on' },
      screening: { verbs: 'screen', nouns: 'screen phone_screen screening', date: 'screened_on' },
      interviewing: { verbs: 'interview', nouns: 'interview', date: 'interviewed_on' },
      offering: { verbs: 'offer', nouns: 'offer', date: 'offered_on?', state: 'made_offer' },
      hiring: {
        verbs: 'hire recruit place take_on',
        nouns: 'hire new_hire placement',
        date: 'hired_on?',
        state: 'hired',
      },
      rejecting: { verbs: 'reject turn_down pass_on', nouns: 'rejection', date: 'rejected_on?', state: 'turned_away' },
      withdrawing: { verbs: 'withdraw drop_out pull_out', nouns: 'withdrawal dropout', state: 'pulled_out' },
    },
    metrics: {
      time_to_hire: { is: 'avg(hired_on - created_on)', date: 'hired_on', said: 'days_to_hire hiring_time tth' },
      time_to_offer: { is: 'avg(offered_on - created_on)', date: 'offered_on', said: 'days_to_offer' },
      hire_rate: { is: 'share(hired)', date: 'created_on', unit: 'percent', said: 'conversion_rate success_rate' },
      offer_rate: { is: 'share(made_offer)', date: 'created_on', unit: 'percent' },
      offer_acceptance_rate: {
        is: 'share(hired, count(made_offer))',
        date: 'offered_on',
        unit: 'percent',
        said: 'acceptance_rate offer_acceptance offer_accept_rate accept_rate oar',
      },
    },
  },
  vacancy: {
    nouns: 'role opening vacancy position job requisition',
    files: 'recruitment hiring vacancies requisitions',
    signs: 'hiring_manager openings filled requisition',
    shows: 'department hiring_manager status',
    roles: {
      ...JOB,
      openings: { type: 'quantity', headings: 'openings vacancies positions headcount', said: 'seats heads headcount' },
      created_on: { type: 'date', headings: 'opened open posted published advertised created' },
      filled_on: { type: 'date', headings: 'filled' },
    },
    states: {
      filled: { is: "status ~ 'filled hired' | filled_on" },
      open: {
        is: "status ~ 'open published live hiring' | not filled",
        said: 'unfilled vacant hiring_for recruiting_for to_fill',
      },
    },
    events: {
      opening: { verbs: 'post advertise', date: 'created_on' },
      filling: { verbs: 'fill', date: 'filled_on?', state: 'filled' },
    },
    metrics: { time_to_fill: { is: 'avg(filled_on - created_on)', date: 'filled_on', said: 'days_to_fill ttf' } },
  },
};
