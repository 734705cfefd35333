file: calls.csv
rows: |
  Call ID,Date,Agent,Outcome,Wait Seconds,Talk Seconds,Wrap Seconds
  C1,2026-11-01,Ana Ruiz,Answered,10,200,40
  C2,2026-11-01,Ben Okafor,Answered,30,100,20
  C3,2026-11-02,,Abandoned,90,0,0
  C4,2026-11-02,,Voicemail,60,0,0
metrics: { call_volume: 4, abandon_rate: 25, answer_rate: 50, average_handle_time: 180, average_speed_of_answer: 20 }
asks:
  how many calls did we miss: [[2]]
---
file: capital calls.csv
rows: |
  Call,Fund,Amount
  C-1,Alder,5000
  C-2,Birch,7000
lacks: [call_volume, abandon_rate, answer_rate, average_handle_time, average_speed_of_answer]
