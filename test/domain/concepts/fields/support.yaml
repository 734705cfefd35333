file: tickets.csv
rows: |
  Ticket ID,Subject,Status,Assignee,Created,First Response,Solved,SLA Breached,Reopens,Escalated,Satisfaction
  1,Cannot log in,Solved,Ana Ruiz,2026-11-01 09:00,2026-11-01 10:00,2026-11-02 09:00,No,0,No,Good
  2,Wrong invoice,Closed,Ben Okafor,2026-11-03 09:00,2026-11-03 12:00,2026-11-08 09:00,Yes,2,Yes,Bad
  3,Slow export,Solved,Ana Ruiz,2026-11-28 09:00,2026-11-28 11:00,2026-12-01 09:00,No,0,Yes,Good
  4,Lost parcel,Pending,Ben Okafor,2026-12-10 09:00,,,No,0,No,Offered
metrics:
  {
    time_to_resolve: 3,
    first_response_time: 2,
    sla_compliance: 75,
    breach_rate: 25,
    resolution_rate: 75,
    reopen_rate: 25,
    escalation_rate: 50,
    ticket_volume: 4,
    backlog_size: 1,
    satisfaction_rate: 66.67,
  }
asks:
  how many unresolved tickets: [[1]]
  how many tickets came in last month: [[3]]
  how many tickets did we fix last month: [[2]]
  how many tickets missed SLA: [[1]]
---
file: helpdesk.csv
rows: |
  Ticket,Agent,CSAT
  T-1,Ana Ruiz,5
  T-2,Ben Okafor,2
metrics: { average_satisfaction: 3.5 }
lacks: [satisfaction_rate]
---
file: incidents.csv
rows: |
  Incident,Service,Urgency,Created,Acknowledged,Resolved
  I-1,Checkout,high,2026-11-01 09:00,2026-11-01 09:04,2026-11-01 10:00
  I-2,Search,low,2026-11-02 09:00,2026-11-02 09:10,2026-11-02 11:00
  I-3,Search,low,2026-12-15 09:00,,
metrics: { time_to_acknowledge: 7 }
asks:
  how many incidents are unacknowledged: [[1]]
---
file: safety.csv
rows: |
  Incident Date,Site,Injured Person,Days Lost
  2026-11-03,Depot,Ana Ruiz,4
  2026-11-20,Yard,Ben Okafor,0
  2026-12-02,Depot,Ben Okafor,0
asks:
  how many accidents happened last month: [[2]]
  how many LTIs: [[1]]
---
file: service desk.csv
rows: |
  Number,Caller,Assignment Group,Short Description,Priority
  INC1,Ana Ruiz,Network,No wifi,1 - Critical
  INC2,Ben Okafor,Desktop,Slow laptop,3 - Moderate
  INC3,Ana Ruiz,Desktop,No sound,3 - Moderate
asks:
  how many P3s: [[2]]
---
file: raffle tickets.csv
rows: |
  Ticket,Buyer,Price
  R-1,Ana Ruiz,5
  R-2,Ben Okafor,10
lacks:
  [
    time_to_resolve,
    first_response_time,
    sla_compliance,
    breach_rate,
    resolution_rate,
    reopen_rate,
    escalation_rate,
    ticket_volume,
    backlog_size,
    average_satisfaction,
    time_to_acknowledge,
  ]
