file: orders.csv
rows: |
  Order ID,Order Date,Customer,Status,Product,Quantity,Unit Price,Unit Cost,Total,Refunded Amount,Returned,Coupon Code,Shipped Date
  A-1,2026-11-02,Ida Moss,Completed,Mug,2,10,5,20,0,No,,2026-11-03
  A-2,2026-11-10,Jon Reed,Completed,Jug,1,40,20,40,10,Yes,HELLO,2026-11-13
  A-3,2026-11-29,Ida Moss,Completed,Bowl,4,15,5,60,0,No,,2026-12-01
  A-4,2026-12-05,Kay Fenn,Cancelled,Jug,2,40,20,80,0,No,,
  A-5,2026-12-14,Jon Reed,Processing,Mug,8,10,5,80,0,No,HELLO,
metrics:
  average_order_value: 50
  items_per_order: 3.75
  average_selling_price: 13.33
  revenue_per_customer: 100
  net_revenue: 190
  refund_rate: 20
  refund_rate_by_value: 3.57
  return_rate: 20
  cancellation_rate: 20
  markup: 122.22
  time_to_ship: 2
asks:
  how many orders need to go out: [[1]]
  number of orders that went out last month: [[2]]
  number of orders that came in last month: [[3]]
  how many orders used a coupon: [[2]]
  AOV in November: [[40]]
---
file: pos sales.csv
rows: |
  Date,Store,Transactions,Gross Sales,Net Sales,Tax
  2026-12-01,Quay,10,120,100,8
  2026-12-01,Mill,30,520,500,40
  2026-12-02,Quay,20,330,300,24
metrics: { average_order_value: 15, net_revenue: 900, sales_before_tax: 900 }
---
file: reviews.csv
rows: |
  Reviewer,Date,Rating,Comment,Reply
  Ida Moss,2026-11-02,5,Lovely glaze,Thank you
  Jon Reed,2026-11-10,1,Came chipped,
  Kay Fenn,2026-12-01,3,A bit small,
asks:
  how many negative reviews: [[1]]
  how many reviews are unanswered: [[2]]
---
file: running order.csv
rows: |
  Order,Act,Minutes,Status
  1,Choir,12,Confirmed
  2,Band,30,Maybe
lacks:
  - average_order_value
  - items_per_order
  - average_selling_price
  - revenue_per_customer
  - net_revenue
  - refund_rate
  - refund_rate_by_value
  - return_rate
  - cancellation_rate
  - markup
  - sales_before_tax
  - time_to_ship
