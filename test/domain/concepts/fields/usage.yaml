file: traffic.csv
rows: |
  Date,Channel,Sessions,Engaged Sessions,Users,Views,Transactions
  2026-11-02,Direct,100,80,90,400,6
  2026-11-02,Social,300,120,280,600,2
metrics: { bounce_rate: 50, engagement_rate: 50, conversion_rate: 2, pages_per_session: 2.5 }
---
file: sessions.csv
rows: |
  Session ID,Browser,Landing Page,Bounced,Converted
  s1,Firefox,/,yes,no
  s2,Safari,/shop,no,yes
  s3,Safari,/,yes,no
  s4,Firefox,/blog,no,no
metrics: { conversion_rate: 25, bounce_rate: 50 }
asks:
  how many visits ended in a purchase: [[1]]
---
files:
  events.csv: |
    Event Name,User ID,Event Time
    login,u1,2026-11-02 09:00
    export,u1,2026-11-02 09:05
    login,u2,2026-12-01 10:00
  users.csv: |
    User ID,Created At,Activated At,Last Login
    u1,2026-10-01,2026-10-02,2026-11-02
    u2,2026-11-05,,2026-12-01
    u3,2026-11-06,,
    u4,2026-12-07,,
metrics: { active_users: 2, activation_rate: 25 }
asks:
  active users last month: [[1]]
  how many users never logged in: [[2]]
  how many signups last month: [[2]]
---
file: training log.csv
rows: |
  Coach,Sessions,Orders,Converted
  Kim,12,3,yes
  Lee,9,1,no
lacks: [bounce_rate, engagement_rate, conversion_rate, pages_per_session, active_users, activation_rate]
