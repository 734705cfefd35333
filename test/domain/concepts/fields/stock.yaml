file: inventory.csv
rows: |
  SKU,Product,On Hand,Allocated,Reorder Point,Unit Cost,Price
  A-1,Kettle,10,4,5,6,10
  A-2,Toaster,0,0,2,15,20
  A-3,Blender,3,1,4,20,40
  A-4,Whisk,20,5,6,9,30
metrics: { retail_value: 820, free_stock: 23, stockout_rate: 25, unit_margin: 12.5, list_margin: 50, markup: 100 }
asks:
  how many products are in stock: [[3]]
  how many products are getting low: [[2]]
---
file: stock movements.csv
rows: |
  Date,SKU,Movement Type,Qty In,Qty Out
  2026-11-02,A-1,Receipt,30,0
  2026-11-09,A-1,Issue,0,12
  2026-12-01,A-2,Write-off,0,3
metrics: { net_movement: 15, units_issued: 12, units_written_off: 3 }
asks:
  how many write offs: [[1]]
---
file: stocktake.csv
rows: |
  SKU,Expected,Counted,Unit Cost
  A-1,10,8,6
  A-2,5,5,15
  A-3,7,6,20
  A-4,12,12,9
metrics: { shrinkage: 3, shrinkage_value: 32, count_accuracy: 50 }
asks:
  how many discrepancies: [[2]]
---
file: purchase orders.csv
rows: |
  PO Number,Supplier,Order Date,Promised Date,Received Date,Status,Qty Ordered,Qty Received,Qty Rejected,Total
  PO-1,Alder,2026-11-01,2026-11-10,2026-11-09,Received,100,100,3,500
  PO-2,Birch,2026-11-05,2026-11-12,2026-11-17,Received,50,50,0,300
  PO-3,Alder,2026-12-01,2026-12-20,,Sent,50,0,0,250
metrics:
  {
    supplier_lead_time: 10,
    on_time_rate: 50,
    fill_rate: 75,
    supplier_reject_rate: 2,
    units_outstanding: 50,
    open_commitments: 250,
  }
asks:
  how many POs did we place in November: [[2]]
  how many orders are awaiting delivery: [[1]]
---
file: stock prices.csv
rows: |
  Date,Ticker,Price,Volume
  2026-11-02,ABC,10.5,3000
  2026-11-03,ABC,10.9,2000
lacks:
  [
    retail_value,
    free_stock,
    stockout_rate,
    unit_margin,
    list_margin,
    markup,
    net_movement,
    units_issued,
    units_written_off,
    shrinkage,
    shrinkage_value,
    count_accuracy,
    supplier_lead_time,
    on_time_rate,
    fill_rate,
    supplier_reject_rate,
    units_outstanding,
    open_commitments,
  ]
