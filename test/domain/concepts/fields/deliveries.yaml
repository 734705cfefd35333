file: shipments.csv
rows: |
  Tracking,Carrier,Status,Ship Date,Promised Date,Delivered Date,Attempts
  Z1,Swift,Delivered,2026-11-01,2026-11-04,2026-11-03,1
  Z2,Swift,Delivered,2026-11-02,2026-11-05,2026-11-08,2
  Z3,Heron,Delivered,2026-11-10,2026-11-12,2026-11-12,1
  Z4,Heron,Delivered,2026-11-20,2026-11-23,2026-11-22,1
  Z5,Heron,Failed,2026-12-01,2026-12-04,,3
  Z6,Swift,Failed,2026-12-02,2026-12-05,,1
  Z7,Swift,Out for delivery,2026-12-14,2026-12-17,,0
  Z8,Swift,Picked up,2026-12-15,2026-12-18,,0
metrics: { on_time_rate: 75, late_rate: 25, time_in_transit: 3, failed_delivery_rate: 25, first_attempt_rate: 75 }
asks:
  how many parcels are in transit: [[2]]
  how many parcels did we send in November: [[4]]
---
file: loads.csv
rows: |
  Load,Driver,Loaded Miles,Deadhead Miles,Linehaul
  L-1,Ana Ruiz,500,50,1200
  L-2,Ben Okafor,300,150,800
metrics: { rate_per_mile: 2.5, deadhead_rate: 20 }
---
file: trips.csv
rows: |
  Trip ID,Pickup Time,Dropoff Time,Pickup Zone,Dropoff Zone,Fare,Tip
  T1,2026-11-01 09:00,2026-11-01 09:10,Harbour,Airport,30,6
  T2,2026-11-02 10:00,2026-11-02 10:30,Airport,Old Town,20,0
metrics: { ridership: 2, trip_length: 20, tip_rate: 12 }
---
file: fuel.csv
rows: |
  Date,Vehicle,Odometer,Miles,Gallons,Total Cost
  2026-11-01,Van 1,10300,300,10,40
  2026-11-08,Van 1,10500,200,15,60
metrics: { miles_per_gallon: 20 }
lacks: [litres_bought]
asks:
  how many fill ups: [[2]]
---
file: fuel log.csv
rows: |
  Date,Vehicle,Odometer,Km,Litres
  2026-11-01,Van 1,10300,300,20
  2026-11-08,Van 1,10500,200,25
metrics: { litres_per_hundred_km: 9, litres_bought: 45 }
lacks: [miles_per_gallon]
---
file: gene carriers.csv
rows: |
  Sample,Carrier,Weight,Service
  S1,Yes,70,Cardiology
  S2,No,82,Oncology
lacks:
  [
    on_time_rate,
    late_rate,
    time_in_transit,
    failed_delivery_rate,
    first_attempt_rate,
    rate_per_mile,
    deadhead_rate,
    ridership,
    trip_length,
    tip_rate,
    litres_per_hundred_km,
  ]
