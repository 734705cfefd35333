import type { Field } from '../concept.ts';

export const CODE: Field = {
  issue: {
    nouns: 'issue ticket work_item card',
    files: 'jira backlog linear youtrack github gitlab devops',
    signs: 'issue issue_type assignee reporter sprint story_points epic resolution milestone labels cycle',
  },
  pull_request: {
    nouns: 'pull_request pr',
    files: 'github gitlab',
    signs: 'merged merged_at reviewers additions deletions branch',
  },
  commit: {
    nouns: 'commit',
    files: 'git',
    signs: 'sha committer insertions',
  },
};
