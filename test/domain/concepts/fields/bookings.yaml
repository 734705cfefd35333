file: reservations.csv
rows: |
  Guest,Room,Booked On,Check In,Check Out,Adults,Children,Total,Status
  Ana Ruiz,Garden,2026-10-23,2026-11-02,2026-11-05,2,1,300,Checked Out
  Ben Okafor,Loft,2026-10-21,2026-11-10,2026-11-11,1,,140,Checked Out
  Chloe Marsh,Loft,2026-10-21,2026-11-20,2026-11-24,2,,500,Cancelled
  Dev Patel,Garden,2026-11-21,2026-12-01,2026-12-03,2,2,220,No Show
  Eli Novak,Loft,2026-11-15,2026-12-15,2026-12-17,2,,280,Checked In
metrics:
  room_nights: 6
  average_daily_rate: 120
  average_stay: 2
  covers: 6
  booking_lead_time: 20
  cancellation_rate: 20
  no_show_rate: 20
asks:
  how many arrivals last month: [[2]]
  how many bookings are in house: [[1]]
  how many bookings were made in October: [[3]]
---
file: hall bookings.csv
rows: |
  Date,Hirer,Room,Hours,Status
  2026-11-02,Choir,Main,2,Confirmed
  2026-11-03,Scouts,Annex,3,Provisional
  2026-11-04,Choir,Main,4,Cancelled
metrics: { hours_booked: 5 }
asks:
  how many bookings are pencilled in: [[1]]
---
file: manager report.csv
rows: |
  Date,Rooms Available,Rooms Sold,Room Revenue
  2026-11-02,20,10,900
  2026-11-03,20,20,2700
metrics: { occupancy: 75, average_daily_rate: 120, revpar: 90 }
---
file: hires.csv
rows: |
  Equipment,Hire Date,Due Back,Returned,Daily Rate
  Mixer,2026-11-02,2026-11-05,2026-11-06,40
  Digger,2026-11-03,2026-11-09,2026-11-09,55
  Mixer,2026-12-14,2026-12-20,,40
metrics: { hire_length: 5, late_return_rate: 50 }
asks:
  how many are on hire: [[1]]
---
file: cleaning.csv
rows: |
  Room,Start,Returned,Due,Hours,People,Total,Status
  Kitchen,2026-11-02,2026-11-03,2026-11-02,2,1,40,Done
  Lobby,2026-11-03,,2026-11-04,3,2,90,Cancelled
lacks:
  - room_nights
  - average_daily_rate
  - average_stay
  - covers
  - hours_booked
  - booking_lead_time
  - cancellation_rate
  - no_show_rate
  - occupancy
  - revpar
  - hire_length
  - late_return_rate
