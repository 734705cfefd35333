file: employees.csv
rows: |
  Name,Department,Job Title,Hire Date,Termination Date
  Ana Ruiz,Sales,Rep,2024-01-08,
  Ben Okafor,Sales,Rep,2025-03-03,2026-06-30
  Chloe Marsh,Support,Agent,2026-02-02,
metrics: { headcount: 2 }
---
file: cattle.csv
rows: |
  Tag,Breed,Weight
  A1,Angus,500
lacks: [headcount]
