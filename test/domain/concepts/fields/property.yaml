file: sold homes.csv
rows: |
  Address,Beds,Baths,Sq Ft,List Date,Sold Date,List Price,Sale Price
  1 Mill Lane,3,2,1500,2026-10-01,2026-11-10,290000,300000
  2 Quay Street,0,1,500,2026-09-01,2026-09-21,210000,180000
metrics: { price_per_square_foot: 240, sale_to_list_ratio: 96, average_days_on_market: 30 }
asks:
  how many sold over asking: [[1]]
  how many closings last month: [[1]]
---
file: rent roll.csv
rows: |
  Unit,Bedrooms,Sq Ft,Tenant,Move In,Lease End,Market Rent,Rent
  A1,0,400,Ana Ruiz,2026-02-01,2027-01-31,1000,900
  A2,2,800,Ben Okafor,2026-11-01,2027-10-31,1500,1500
  A3,1,600,,,,1200,
  A4,2,800,Chloe Marsh,2025-06-01,2027-05-31,1650,1600
metrics:
  occupancy: 75
  vacancy_rate: 25
  rent_roll: 4000
  loss_to_lease: 150
  vacancy_loss: 1200
  rent_per_square_foot: 2
asks:
  how many are empty: [[1]]
  how many studios: [[1]]
  how many are below market: [[2]]
  how many move-ins last month: [[1]]
---
file: carpets.csv
rows: |
  Style,Sq Ft,List Price,Sale Price,Status
  Twist,120,300,250,Available
  Loop,200,520,480,Sold
lacks:
  - price_per_square_foot
  - sale_to_list_ratio
  - average_days_on_market
  - occupancy
  - vacancy_rate
  - rent_roll
  - loss_to_lease
  - vacancy_loss
  - rent_per_square_foot
