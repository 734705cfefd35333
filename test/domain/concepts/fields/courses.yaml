file: enrollments.csv
rows: |
  Learner,Course,Enrolled,Progress,Completed,Status
  Ana Ruiz,Pottery,2026-09-01,100,2026-11-10,Completed
  Ben Okafor,Pottery,2026-09-02,40,,Withdrawn
  Chloe Marsh,Drawing,2026-10-05,100,2026-12-01,Completed
  Dev Patel,Drawing,2026-11-09,0,,Active
metrics: { completion_rate: 50, dropout_rate: 25 }
asks:
  how many dropped out: [[1]]
  how many completions last month: [[1]]
---
file: attendance.csv
rows: |
  Student,Date,Mark
  Ana Ruiz,2026-11-02,Present
  Ben Okafor,2026-11-02,Absent
  Ana Ruiz,2026-11-03,Late
  Ben Okafor,2026-11-03,Present
metrics: { attendance_rate: 75, absence_rate: 25 }
asks:
  how many absences: [[1]]
---
file: exam results.csv
rows: |
  Student,Exam,Score,Result
  Ana Ruiz,Theory,82,Pass
  Ben Okafor,Theory,35,Fail
  Chloe Marsh,Theory,67,Pass
  Dev Patel,Theory,71,Pass
metrics: { pass_rate: 75, fail_rate: 25 }
---
file: weld tests.csv
rows: |
  Joint,Grade,Score,Result,Status
  J1,A,82,Pass,Completed
  J2,B,35,Fail,Withdrawn
lacks: [completion_rate, dropout_rate, attendance_rate, absence_rate, pass_rate, fail_rate]
