file: assets.csv
rows: |
  Asset Tag,Model,Assigned To,Status,Purchase Date,Purchase Cost,Accumulated Depreciation,Warranty Expiry
  T-1,Slate 13,Ana Ruiz,In use,2024-03-01,1200,800,2026-03-01
  T-2,Slate 15,,In storage,2026-02-01,1500,300,2028-02-01
  T-3,Slate 13,Ben Okafor,In use,2026-06-01,1100,100,2028-06-01
metrics: { net_book_value: 2600 }
asks:
  how many assets are out of warranty: [[1]]
  how many devices did we buy this year: [[2]]
  how many spares: [[1]]
---
file: software.csv
rows: |
  Software,Vendor,Seats Purchased,Seats Used,Annual Cost,Renewal Date
  Sketcher,Alder,30,20,3000,2027-01-10
  Chatter,Birch,20,20,1000,2027-05-01
metrics: { unused_seats: 10, seat_utilisation: 80 }
---
file: driving licences.csv
rows: |
  Driver,Licence Type,Expiry
  Ana Ruiz,Car,2028-01-01
  Ben Okafor,Lorry,2027-01-01
lacks: [net_book_value, unused_seats, seat_utilisation]
