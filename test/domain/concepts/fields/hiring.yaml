files:
  candidates.csv: |
    Candidate,Job,Recruiter,Applied,Offer Date,Hire Date,Status
    Ana Ruiz,Designer,Kim,2026-10-01,2026-10-21,2026-10-31,Hired
    Ben Okafor,Designer,Kim,2026-10-05,2026-11-04,,Offer declined
    Chloe Marsh,Analyst,Lee,2026-11-02,,,Rejected
    Dev Patel,Analyst,Lee,2026-11-20,,,Interviewing
    Eli Novak,Analyst,Kim,2026-11-25,,,Withdrawn
  vacancies.csv: |
    Requisition,Hiring Manager,Opened,Filled
    R-1,Fay,2026-09-21,2026-10-31
    R-2,Gus,2026-10-20,
metrics:
  { time_to_hire: 30, time_to_offer: 25, hire_rate: 20, offer_rate: 40, offer_acceptance_rate: 50, time_to_fill: 40 }
asks:
  how many candidates are in the running: [[1]]
  how many offers in November: [[1]]
  how many candidates dropped out: [[1]]
  how many vacancies are unfilled: [[1]]
---
file: planning permits.csv
rows: |
  Site,Applied,Opened,Filled,Status
  Mill Lane,2026-10-01,2026-10-02,2026-10-09,Accepted
  Quay Street,2026-10-05,2026-10-06,,Rejected
lacks: [time_to_hire, time_to_offer, hire_rate, offer_rate, offer_acceptance_rate, time_to_fill]
