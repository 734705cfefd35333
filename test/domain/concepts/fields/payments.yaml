file: payments.csv
rows: |
  id,Created,Customer,Amount,Amount Refunded,Fee,Status,Disputed Amount,Dispute Status,Decline Reason
  ch_1,2026-11-02,Alder,100,0,3,Paid,,,
  ch_2,2026-11-09,Birch,200,50,6,Paid,,,
  ch_3,2026-11-20,Cedar,500,0,0,Failed,,,expired_card
  ch_4,2026-12-01,Alder,300,0,9,Paid,300,needs_response,
  ch_5,2026-12-08,Damson,400,0,12,Paid,,,
metrics:
  gross_volume: 1000
  net_revenue: 920
  fees: 30
  fee_rate: 3
  success_rate: 80
  failure_rate: 20
  refund_rate: 25
  refund_rate_by_value: 5
  dispute_rate: 25
asks:
  how many chargebacks: [[1]]
  how many payments bounced last month: [[1]]
  how many payments need a response: [[1]]
---
file: disputes.csv
rows: |
  Dispute ID,Charge,Amount,Reason,Status,Evidence Due
  dp_1,ch_1,100,fraudulent,won,2026-10-02
  dp_2,ch_2,200,duplicate,lost,2026-10-20
  dp_3,ch_3,300,fraudulent,lost,2026-11-12
  dp_4,ch_4,400,fraudulent,lost,2026-11-28
  dp_5,ch_5,500,duplicate,needs_response,2026-12-20
metrics: { win_rate: 25 }
---
file: payment plans.csv
rows: |
  Plan,Payments,Payout Day,Status
  Short,3,Monday,Offered
  Long,12,Friday,Retired
lacks:
  - gross_volume
  - net_revenue
  - fees
  - fee_rate
  - success_rate
  - failure_rate
  - refund_rate
  - refund_rate_by_value
  - dispute_rate
  - win_rate
