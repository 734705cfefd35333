file: tasks.csv
rows: |
  Task,Assignee,Created At,Due Date,Completed At,Parent Task
  Draft the brief,Ana Ruiz,2026-11-01,2026-11-10,2026-11-04,
  Book the hall,Ben Okafor,2026-11-02,2026-11-05,2026-11-09,
  Print the badges,Ana Ruiz,2026-11-20,2026-12-01,,Book the hall
  Send the thanks,Ben Okafor,2026-12-01,2027-01-10,,
metrics: { completion_rate: 50, time_to_complete: 5 }
asks:
  how many tasks are overdue: [[1]]
  how many subtasks: [[1]]
---
file: jobs.csv
rows: |
  Job,Project Manager,Contract Value,Budget,Cost to Date,Billed to Date
  Alder loft,Ana Ruiz,6000,4000,4500,5000
  Birch porch,Ben Okafor,4000,4000,1500,2000
metrics:
  { budget_remaining: 2000, cost_overrun: -2000, budget_used: 75, job_profit: 4000, job_margin: 40, left_to_bill: 3000 }
asks:
  how many jobs are over budget: [[1]]
---
file: matters.csv
rows: |
  Matter,Client,Practice Area,Responsible Attorney,Status,Billed,Collected
  M-1,Alder,Property,Ana Ruiz,Open,3200,2400
  M-2,Birch,Family,Ben Okafor,Closed,1800,1600
metrics: { collection_rate: 80, caseload: 1 }
---
file: science projects.csv
rows: |
  Project,Pupil,Subject Matter,Mark
  Volcano,Ana Ruiz,Geology,80
  Orrery,Ben Okafor,Astronomy,72
lacks:
  [
    completion_rate,
    time_to_complete,
    budget_remaining,
    cost_overrun,
    budget_used,
    job_profit,
    job_margin,
    left_to_bill,
    collection_rate,
    caseload,
  ]
