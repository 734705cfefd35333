files:
  members.csv: |
    Member ID,Name,Membership Type,Status,Join Date,Cancel Date,Monthly Dues
    M1,Ana Ruiz,Gold,Active,2026-01-05,,50
    M2,Ben Okafor,Basic,Active,2026-11-03,,30
    M3,Chloe Marsh,Basic,Cancelled,2025-04-07,2026-11-20,30
    M4,Dev Patel,Gold,Frozen,2025-06-02,,50
  checkins.csv: |
    Member ID,Check-In Time,Result
    M1,2026-12-01 07:10,Allowed
    M1,2026-12-02 07:15,Allowed
    M2,2026-12-02 18:00,Allowed
    M3,2026-12-03 09:00,Denied
metrics: { recurring_dues: 80, member_churn: 25, member_retention: 75, footfall: 3, unique_visitors: 2 }
asks:
  how many cancellations last month: [[1]]
  how many members are on hold: [[1]]
  how many members by plan: [[Gold, 2], [Basic, 2]]
---
file: attendees.csv
rows: |
  Attendee,Event Name,Ticket Type,Quantity,Attendee Status
  Ana Ruiz,Gala,Standard,2,Checked In
  Ben Okafor,Gala,Complimentary,1,Checked In
  Chloe Marsh,Gala,Standard,1,Attending
  Dev Patel,Quiz,Standard,4,Refunded
  Eli Novak,Quiz,Standard,3,Checked In
metrics: { tickets_sold: 7, attendance_rate: 75, no_show_rate: 25 }
asks:
  how many no shows: [[1]]
---
file: beams.csv
rows: |
  Member,Quantity,Monthly Fee,Status
  B1,2,10,Active
  B2,4,12,Cancelled
lacks:
  [
    recurring_dues,
    member_churn,
    member_retention,
    footfall,
    unique_visitors,
    tickets_sold,
    attendance_rate,
    no_show_rate,
  ]
