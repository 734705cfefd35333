file: donations.csv
rows: |
  Donor,Gift Date,Amount,Processing Fee,Frequency,Status,Acknowledged
  Ana Ruiz,2026-10-01,20,1,Monthly,Received,yes
  Ana Ruiz,2026-11-01,20,1,Monthly,Received,yes
  Ben Okafor,2026-11-12,110,,One-off,Received,no
  Chloe Marsh,2026-11-20,500,9,One-off,Refunded,yes
metrics: { amount_raised: 150, net_raised: 148, average_gift: 50, donor_count: 2 }
asks:
  how much did we raise last month: [[130]]
  how many regular gifts: [[2]]
  how many gifts need thanking: [[1]]
---
file: grants.csv
rows: |
  Grantee,Amount Requested,Amount Awarded,Amount Disbursed,Award Date,Status
  River Trust,5000,4000,1000,2026-10-01,Awarded
  Youth Choir,2000,2000,,2026-11-02,Awarded
  Town Museum,9000,,,,Declined
  Food Bank,3000,3000,3000,2026-11-16,Awarded
metrics: { success_rate: 75, undisbursed: 5000 }
asks:
  how many grants were part funded: [[1]]
---
file: investments.csv
rows: |
  Fund,Date,Amount,Fee,Status
  Bonds,2026-10-01,2000,5,Approved
  Shares,2026-11-01,900,3,Declined
lacks: [amount_raised, net_raised, average_gift, donor_count, success_rate, undisbursed]
