file: meter.csv
rows: |
  Date,Usage (kWh),Demand (kW),CO2 (kg)
  2026-11-01,300,20,60
  2026-11-02,500,40,140
metrics: { peak_demand: 40, load_factor: 75, carbon_intensity: 0.25 }
asks:
  how much electricity did we use: [[800]]
---
file: solar.csv
rows: |
  Date,Generated (kWh),Exported (kWh)
  2026-11-01,30,12
  2026-11-02,20,8
metrics: { self_consumption_rate: 60 }
---
file: reading list.csv
rows: |
  Book,Reading Age,Demand
  Otters,9,30
  Herons,11,12
lacks: [peak_demand, load_factor, carbon_intensity, self_consumption_rate]
