file: bank statement.csv
rows: |
  Date,Counterparty,Type,Amount,Balance
  2026-11-02,Alder,Transfer,1000,1500
  2026-11-05,Birch Power,Direct Debit,-200,1300
  2026-11-20,Cedar Lettings,Standing Order,-500,800
  2026-12-05,Birch Power,Direct Debit,-150,650
metrics: { net_cash_flow: 150, net_burn: -150, payments_out: 850, payments_in: 1000 }
asks:
  how many DDs: [[2]]
  how many payments out over 180: [[2]]
---
file: checking.csv
rows: |
  Post Date,Description,Debit,Credit
  2026-11-02,Alder,,1000
  2026-11-05,Birch Power,200,
  2026-12-05,Birch Power,150,
metrics: { net_cash_flow: 650, payments_out: 350 }
asks:
  net cash flow by month: [[2026-11, 800], [2026-12, -150]]
---
file: visa card.csv
rows: |
  Transaction Date,Card No,Description,Category,Debit,Credit
  2026-11-02,4417,Elm Hardware,Merchandise,90,
  2026-11-09,4417,Elm Hardware,Merchandise,,30
  2026-11-28,4417,Autopay,Payment,,60
metrics: { refunds: 30 }
---
file: activity.csv
rows: |
  Transaction Date,Post Date,Description,Category,Type,Amount
  2026-11-02,2026-11-03,Elm Hardware,Shopping,Sale,-90
  2026-11-05,2026-11-06,Alder Air,Travel,Sale,-400
  2026-11-09,2026-11-10,Elm Hardware,Shopping,Return,30
  2026-11-28,2026-11-28,Autopay,,Payment,250
metrics: { card_spend: 460 }
asks:
  how much did we spend on travel: [[400]]
---
file: cash book.csv
rows: |
  Date,Type,Category,Description,Amount
  2026-11-02,Income,Sales,Market stall,700
  2026-11-05,Expense,Rent,Pitch,200
  2026-12-05,Expense,Fuel,Van,60
metrics: { net_profit: 440 }
asks:
  profit by month: [[2026-11, 500], [2026-12, -60]]
---
file: trades.csv
rows: |
  Date,Symbol,Side,Shares,Price
  2026-11-02,ALDR,Buy,10,20
  2026-11-09,BRCH,Buy,5,40
  2026-11-28,ALDR,Sell,4,25
asks:
  how many shares did we buy: [[15]]
---
# Nothing says which way these amounts went.
file: transactions.csv
rows: |
  Date,Description,Category,Amount
  2026-11-02,Alder,Sales,1000
  2026-11-05,Birch Power,Utilities,200
lacks: [net_cash_flow, net_burn, net_profit, card_spend, payments_out, payments_in, refunds]
