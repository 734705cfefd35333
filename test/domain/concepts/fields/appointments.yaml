file: appointments.csv
rows: |
  Patient,Practitioner,Appointment Date,Duration (minutes),Status
  Ana Ruiz,Kim Sato,2026-11-02,30,Completed
  Ben Okafor,Kim Sato,2026-11-03,60,No Show
  Chloe Marsh,Lee Ward,2026-11-04,45,Cancelled
  Dev Patel,Lee Ward,2026-12-01,60,Completed
  Eli Novak,Kim Sato,2026-12-02,30,Completed
metrics: { no_show_rate: 20, cancellation_rate: 20, show_rate: 75, booked_hours: 3 }
asks:
  how many DNAs last month: [[1]]
  no show rate by physio: [[Kim Sato, 33.3333333333], [Lee Ward, 0]]
---
file: patients.csv
rows: |
  Patient,Diagnosis,Admitted,Discharged,Readmitted
  Ana Ruiz,Asthma,2026-11-02,2026-11-04,no
  Ben Okafor,Fracture,2026-11-28,2026-12-04,yes
metrics: { length_of_stay: 4, readmission_rate: 50 }
asks:
  how many discharges this month: [[1]]
---
file: backups.csv
rows: |
  Provider,Start,Duration (minutes),Status
  East,2026-11-02,30,Completed
  West,2026-11-03,5,Missed
  West,2026-11-04,1,Cancelled
lacks: [no_show_rate, cancellation_rate, show_rate, booked_hours, length_of_stay, readmission_rate]
