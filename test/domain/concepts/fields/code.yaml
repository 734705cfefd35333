file: jira.csv
rows: |
  Issue Key,Issue Type,Status,Assignee,Story Points,Created,Started,Resolved
  P-1,Story,Done,Ana Ruiz,5,2026-11-01,2026-11-05,2026-11-07
  P-2,Bug,Done,Ben Okafor,3,2026-11-02,2026-11-08,2026-11-12
  P-3,Bug,In Progress,Ana Ruiz,8,2026-12-01,2026-12-10,
  P-4,Story,To Do,,13,2026-12-02,,
metrics: { velocity: 8, throughput: 2, issue_lead_time: 8, cycle_time: 3 }
asks:
  how many defects are open: [[1]]
  how many issues did we ship last month: [[2]]
---
file: pull requests.csv
rows: |
  Number,Author,State,Created At,First Review At,Merged At,Additions,Deletions
  1,ana,closed,2026-11-01 09:00,2026-11-01 11:00,2026-11-02 09:00,100,20
  2,ben,closed,2026-11-03 09:00,2026-11-03 15:00,2026-11-06 09:00,40,10
  3,ana,closed,2026-11-10 09:00,,,15,5
  4,ben,open,2026-12-10 09:00,,,8,2
metrics: { time_to_merge: 2, time_to_first_review: 4, merge_rate: 50, lines_changed: 200, pull_request_size: 50 }
asks:
  how many PRs were closed without merging: [[1]]
---
file: deployments.csv
rows: |
  Deployed At,Environment,Version,Status,Rolled Back
  2026-11-01,production,v1,success,No
  2026-11-02,production,v2,success,Yes
  2026-11-03,staging,v3,failed,No
  2026-11-04,production,v4,success,No
metrics: { success_rate: 75, failure_rate: 25, change_failure_rate: 50 }
asks:
  how many rollbacks: [[1]]
---
file: magazine issues.csv
rows: |
  Issue,Cover,Copies
  Spring,Otters,3000
  Summer,Herons,2800
lacks:
  [
    velocity,
    throughput,
    issue_lead_time,
    cycle_time,
    time_to_merge,
    time_to_first_review,
    merge_rate,
    lines_changed,
    pull_request_size,
    success_rate,
    failure_rate,
    change_failure_rate,
  ]
