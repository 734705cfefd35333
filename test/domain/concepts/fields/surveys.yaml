file: customer survey.csv
rows: |
  Respondent ID,Submitted,Likely to recommend,Overall satisfaction,Comment,Finished
  1,2026-11-02,10,Very satisfied,Quick and friendly,yes
  2,2026-11-03,9,Satisfied,,yes
  3,2026-11-04,7,Neutral,,yes
  4,2026-12-01,3,Not satisfied,The parcel was late,yes
  5,2026-12-02,,,,no
metrics: { net_promoter_score: 25, satisfaction_rate: 50, completion_rate: 80 }
asks:
  NPS in November: [[66.6666666667]]
  how many detractors: [[1]]
  how many passives: [[1]]
  how many left a comment: [[2]]
---
file: pipes.csv
rows: |
  Part,NPS,Finished
  Elbow,2,yes
  Tee,10,no
lacks: [net_promoter_score, satisfaction_rate, completion_rate]
