file: amazon settlement.csv
rows: |
  date,settlement id,type,order id,description,product sales,promotional rebates,selling fees,fba fees,total
  2026-11-02,71,Order,A-1,Mug,100,-10,-15,-5,70
  2026-11-05,71,Order,A-2,Jug,300,0,-45,-15,240
  2026-11-09,71,Service Fee,,Cost of Advertising,0,0,0,0,-30
  2026-11-15,71,Transfer,,To account,0,0,0,0,-280
  2026-11-20,72,Order,A-3,Mug,100,0,-15,-5,80
metrics:
  net_proceeds: 360
  paid_out: 280
  marketplace_fees: 100
  selling_fees: 75
  fee_rate: 20
  promotions: 10
  ad_spend: 30
asks:
  how many payouts: [[1]]
---
file: app sales.csv
rows: |
  Title,Units,Developer Proceeds,Begin Date,Country Code,Customer Price,Apple Identifier,Subscription
  Tides,10,7,2026-11-01,US,10,111,New
  Knots,4,3.5,2026-11-01,GB,5,222,Renewal
  Tides,-2,7,2026-11-02,US,10,111,New
metrics:
  { proceeds: 70, customer_spend: 100, new_subscriptions: 8, renewals: 4, refunded_units: 2, refunded_proceeds: 14 }
asks:
  downloads by country: [[GB, 4], [US, 8]]
---
file: listings.csv
rows: |
  Title,Seller,Condition,Price,Status
  Kayak,Ida Moss,Good,400,Sold
  Tent,Jon Reed,New,150,Active
  Stove,Ida Moss,Good,30,Active
  Rope,Kay Fenn,Fair,20,Expired
metrics: { sell_through: 25 }
asks:
  how many listings are for sale: [[2]]
---
file: amazon settlements.csv
rows: |
  Settlement,Type,Founded,Total
  Iquitos,City,1757,480000
  Tefe,Town,1686,60000
lacks:
  - net_proceeds
  - paid_out
  - marketplace_fees
  - selling_fees
  - fee_rate
  - promotions
  - ad_spend
  - proceeds
  - customer_spend
  - new_subscriptions
  - renewals
  - refunded_units
  - refunded_proceeds
  - sell_through
