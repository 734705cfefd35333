file: production.csv
rows: |
  Date,Machine,Operator,Target,Good Qty,Scrap Qty,Run Time (min),Downtime (min)
  2026-11-02,Press 1,Ana Ruiz,150,110,10,420,60
  2026-11-03,Press 2,Ben Okafor,100,70,10,380,140
metrics: { scrap_rate: 10, first_pass_yield: 90, plan_attainment: 80, machine_availability: 80 }
---
file: quality.csv
rows: |
  Lot,Inspected,Defects,Defect Type
  L-1,300,4,Scratch
  L-2,200,6,Dent
metrics: { defect_rate: 2, defects_per_million: 20000 }
---
file: crops.csv
rows: |
  Field,Crop,Planted,Harvested,Tonnes,Hectares,Acres
  Long Acre,Barley,2026-04-01,2026-07-30,40,6,15
  Mill Piece,Peas,2026-04-01,2026-06-20,12,2,5
metrics: { days_to_harvest: 100, yield_per_hectare: 6.5, yield_per_acre: 2.6 }
asks:
  how much did we harvest: [[52]]
---
file: theatre production.csv
rows: |
  Show,Produced,Nights
  Tempest,2024-05-01,30
  Hamlet,2025-05-01,12
lacks:
  [
    scrap_rate,
    first_pass_yield,
    plan_attainment,
    machine_availability,
    defect_rate,
    defects_per_million,
    days_to_harvest,
    yield_per_hectare,
    yield_per_acre,
  ]
