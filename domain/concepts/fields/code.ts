/** Issues, code review, builds and deploys. */

import type { Concept, Field } from '../concept.ts';

const FINISHED = 'done closed resolved completed complete released shipped deployed fixed';
const DROPPED = 'cancelled canceled wont_do wont_fix duplicate rejected removed declined';

const REPOSITORY = { type: 'text', headings: 'repository repo project', said: 'repo repository codebase' } as const;

const ISSUE: Concept = {
  nouns: 'issue ticket work_item card',
  files: 'jira backlog linear youtrack github gitlab devops',
  signs: `issue issue_type assignee reporter sprint story_points epic resolution milestone labels cycle work_item_type
    iteration_path fix_version cycle+estimate creator+assignee`,
  shows: 'subject status owner',
  roles: {
    subject: { type: 'text', headings: 'summary title', said: 'title summary' },
    type: { type: 'text', headings: 'issue_type work_item_type type tracker' },
    owner: {
      type: 'party',
      headings: 'assignee assigned_to owner',
      said: 'assignee owner dev developer engineer',
      verbs: 'assign assign_to pick_up',
    },
    requester: {
      type: 'party',
      headings: 'reporter creator author created_by opened_by',
      said: 'reporter creator author',
      verbs: 'report file raise',
    },
    points: {
      type: 'quantity',
      headings: 'story_points story_point_estimate custom_field_story_points points estimate effort',
      said: 'point story_point sp pts',
    },
    sprint: { type: 'text', headings: 'sprint cycle iteration iteration_path', said: 'sprint iteration cycle' },
    epic: { type: 'text', headings: 'epic epic_link parent_summary parent', said: 'epic' },
    release: { type: 'text', headings: 'fix_version milestone release target_version', said: 'release version' },
    component: { type: 'text', headings: 'component area_path module', said: 'component area module' },
    labels: { type: 'text', headings: 'labels tags', said: 'label tag', verbs: 'tag label' },
    priority: { type: 'text', headings: 'priority severity', said: 'priority severity prio' },
    time_spent: { type: 'quantity', headings: 'time_spent completed_work', said: 'time_logged logged_time' },
    picked_up_on: { type: 'date', headings: 'started in_progress activated' },
    done_on: { type: 'date', headings: 'resolved resolution completed closed done' },
    updated_on: { type: 'date', headings: 'updated last_updated changed modified' },
  },
  states: {
    done: { is: `status ~ '${FINISHED}' | done_on` },
    open: { is: `not status ~ '${FINISHED} ${DROPPED}' | not done_on`, said: 'remaining left_to_do' },
    live: {
      is: "status ~ 'in_progress in_review in_development code_review review doing started active qa testing'",
      said: 'in_flight being_worked_on',
      nouns: 'wip work_in_progress',
    },
    unstarted: {
      is: "status ~ 'to_do todo backlog new triage not_started unstarted'",
      said: 'not_started unstarted not_yet_started',
    },
    blocked: { is: "status ~ 'blocked impeded' | marked('blocked flagged')", said: 'blocked stuck' },
    defective: { is: "type ~ 'bug defect'", nouns: 'bug defect' },
    unestimated: { is: 'not points', said: 'unestimated unpointed unsized not_estimated' },
  },
  events: {
    opening: { verbs: 'create file raise report log come_in opened', date: 'created_on' },
    finishing: {
      verbs: 'resolve close fix complete finish ship deliver get_done burn',
      date: 'done_on',
      state: 'done_on | done',
    },
    updating: { verbs: 'update touch', date: 'updated_on' },
  },
  metrics: {
    velocity: { is: 'sum(points)', where: 'done', date: 'done_on', said: 'sprint_velocity' },
    throughput: { is: 'count()', where: 'done', date: 'done_on' },
    issue_lead_time: {
      is: 'avg(done_on - created_on)',
      date: 'done_on',
      said: 'lead_time resolution_time time_to_resolve time_to_resolution time_to_close time_to_fix mttr',
    },
    cycle_time: { is: 'avg(done_on - (picked_up_on | created_on))', date: 'done_on' },
  },
};

const CHANGES: Concept['roles'] = {
  author: {
    type: 'party',
    headings: 'author user created_by opened_by committer',
    said: 'author dev developer engineer contributor',
    verbs: 'write author contribute contribute_to',
  },
  repository: REPOSITORY,
  lines_added: {
    type: 'quantity',
    headings: 'additions insertions lines_added',
    said: 'lines_added added_line',
    verbs: 'add',
  },
  lines_removed: {
    type: 'quantity',
    headings: 'deletions lines_deleted lines_removed',
    said: 'lines_removed lines_deleted deleted_line',
    verbs: 'remove delete',
  },
  files_changed: { type: 'quantity', headings: 'changed_files files', said: 'files_changed files_touched' },
};

const LINES_CHANGED = {
  is: 'sum(lines_added + lines_removed)',
  said: 'code_churn churn changed_lines lines_of_code loc diff_size',
};

const PULL_REQUEST: Concept = {
  nouns: 'pull_request pr merge_request',
  files: 'github gitlab bitbucket pulls prs',
  signs: 'merged merged_at reviewers additions deletions branch changed_file',
  shows: 'subject author status',
  roles: {
    ...CHANGES,
    subject: { type: 'text', headings: 'title' },
    reviewer: {
      type: 'party',
      headings: 'reviewer requested_reviewer reviewed_by approved_by approver',
      said: 'reviewer approver',
      verbs: 'review',
    },
    merged_on: { type: 'date', headings: 'merged merge' },
    closed_on: { type: 'date', headings: 'closed' },
    reviewed_on: { type: 'date', headings: 'first_review first_reviewed reviewed' },
  },
  states: {
    merged: { is: "merged_on | marked('merged') | status ~ 'merged'" },
    open: { is: "status ~ 'open opened' | not (closed_on or merged_on)", said: 'in_flight waiting_to_be_merged' },
    unmerged: { is: 'not merged', said: 'unmerged never_merged' },
    abandoned: {
      is: 'not merged and not open',
      said: 'abandoned rejected declined closed_without_merging closed_without_being_merged closed_unmerged',
    },
    unreviewed: { is: 'not (reviewed_on | reviewer)', said: 'unreviewed without_review without_a_review' },
  },
  events: {
    opening: { verbs: 'create raise submit put_up opened', date: 'created_on' },
    merging: { verbs: 'merge land ship', nouns: 'merge', date: 'merged_on', state: 'merged' },
  },
  metrics: {
    time_to_merge: { is: 'avg(merged_on - created_on)', said: 'merge_time cycle_time lead_time days_to_merge' },
    time_to_first_review: {
      is: 'avg(hours(reviewed_on - created_on))',
      said: 'time_to_review review_time pickup_time review_turnaround',
    },
    merge_rate: { is: 'share(merged)', unit: 'percent', said: 'acceptance_rate' },
    lines_changed: LINES_CHANGED,
    pull_request_size: { is: 'avg(lines_added + lines_removed)', said: 'pr_size size' },
  },
};

const COMMIT: Concept = {
  nouns: 'commit',
  files: 'git',
  signs: 'sha committer insertions hash+author',
  shows: 'author date',
  roles: CHANGES,
  events: { committing: { verbs: 'commit push make', date: 'date' } },
  metrics: { lines_changed: LINES_CHANGED },
};

/** A run of a pipeline, whether it builds or deploys. */
const RUN = {
  shows: 'workflow outcome date',
  roles: {
    outcome: { type: 'text', headings: 'conclusion result outcome status state', said: 'result outcome' },
    workflow: { type: 'text', headings: 'workflow pipeline job service application name', said: 'workflow pipeline' },
    repository: REPOSITORY,
    environment: { type: 'text', headings: 'environment target', said: 'environment env' },
    author: {
      type: 'party',
      headings: 'actor triggered_by deployed_by deployer author user',
      said: 'developer dev engineer',
    },
    duration: {
      type: 'quantity',
      headings: 'duration run_duration run_time build_time elapsed',
      said: 'build_time run_time runtime deploy_time',
    },
  },
  states: {
    passed: { is: "outcome ~ 'success successful succeeded passed'", said: 'successful green passing' },
    failed: {
      is: "outcome ~ 'failure failed error errored timed_out broken'",
      said: 'failing red broken unsuccessful',
    },
    rolled_back: {
      is: "marked('rolled_back rollback reverted') | outcome ~ 'rolled_back rollback reverted'",
      said: 'rolled_back reverted',
      nouns: 'rollback',
    },
  },
  events: {
    running: { verbs: 'run trigger kick_off deploy release ship', date: 'date' },
    passing: { verbs: 'pass succeed', date: 'date', state: 'passed' },
    failing: { verbs: 'fail break', nouns: 'failure', date: 'date', state: 'failed' },
  },
  metrics: {
    success_rate: { is: 'share(passed)', unit: 'percent', said: 'pass_rate' },
    failure_rate: { is: 'share(failed)', unit: 'percent', said: 'fail_rate' },
  },
} satisfies Concept;

export const CODE: Field = {
  issue: ISSUE,
  pull_request: PULL_REQUEST,
  commit: COMMIT,
  build: {
    ...RUN,
    nouns: 'build run',
    files: 'ci jenkins circleci buildkite builds',
    signs: 'workflow+branch pipeline+branch conclusion+branch build+branch branch+duration runner+job commit+duration',
  },
  deployment: {
    ...RUN,
    nouns: 'deployment deploy release',
    files: 'deploys deployments vercel argo',
    signs: 'deployed+environment environment+version environment+commit environment+sha rollback rolled_back',
    metrics: {
      ...RUN.metrics,
      change_failure_rate: { is: 'share(failed or rolled_back)', unit: 'percent', said: 'cfr' },
    },
  },
};
