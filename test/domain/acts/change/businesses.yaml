# Over the bundled example and the invented businesses, on 16 December 2026. Turns are parted by " | ".
# Each gives what the last turn offers to do, or its refusal. Model-labelled.

company:
  assign T-2250 to Silas | and make it high priority: "Change T-2250: Priority from Low to High; Assigned To from Maya Okonde to Silas Kettering"
  T-2253 -> Silas: Set Assigned To of T-2253 from Amara Nwosike to Silas Kettering
  t-2249 is urgent now: Set Priority of T-2249 from High to Urgent
  close out T-2243: Set Status of T-2243 from Open to Closed
  mark T-2242 and T-2243 done: "Change 2 tickets\nSet Status of T-2242 from Open to Closed\nSet Status of T-2243 from Open to Closed"
  log 3 hours on T-2210: Set Hours of T-2210 from 1.5 to 4.5
  promote Lena to Gardener: Set Job Title of Lena Vosskamp from Apprentice to Gardener
  Owen now reports to Lucia: Set Manager ID of Owen Pellworth from Kwame Adjetey (11) to Lucía Berrocal (12)
  Imogen is moving to Finance: Set Department of Imogen Sayle from Sales to Finance
  make Owen remote: Set Remote of Owen Pellworth from no to yes
  INV-1211 got paid today: "Change INV-1211: Paid Date from (empty) to 2026-12-16; Status from Sent to Paid"
  mark INV-1211 paid on dec 14: "Change INV-1211: Paid Date from (empty) to 2026-12-14; Status from Sent to Paid"
  extend Pebble by a month: Set End Date of Pebble from 2025-05-02 to 2025-06-02
  take Amara off T-2253: Set Assigned To of T-2253 from Amara Nwosike to (empty)
  add 2 hours to T-2250: Set Hours of T-2250 from (empty) to 2
  I closed T-2250: Set Status of T-2250 from Open to Closed
  give T-2250 a high priority: Set Priority of T-2250 from Low to High

warehouse:
  take 6 off pallet wrap's qty: Set Qty On Hand of WH-1002 from 66 to 60
  add 30 WH-1003 to PO-7075: Add a new po line (Line ID 151, Qty Ordered 30, SKU WH-1003, PO No PO-7075)
  add 12 hard hats to order PO-7074: Add a new po line (Line ID 151, Qty Ordered 12, SKU WH-1017, PO No PO-7074)
  add a line to PO-7073 for 50 goggles: Add a new po line (Line ID 151, PO No PO-7073, Qty Ordered 50, SKU WH-1021)
  push PO-7073 back a week: Set Due Dt of PO-7073 from 2026-11-21 to 2026-11-28
  add supplier Delta Tools from Spain with lead time 12 days: Add the supplier Delta Tools (SUPP_CODE S21, COUNTRY Spain, LEAD_TIME_DAYS 12)
  remove pallet wrap from PO-7003: Delete po line 3 (Line ID 3, PO No PO-7003, SKU WH-1002, Qty Ordered 390, Line Total 14297)
  change SKU of bleach to WH-1001: Two items cannot both have SKU WH-1001. Nothing was changed.
  set reorder point to 80 for parcel tape and mailing bag: "Change 2 items\nSet Reorder Pt of WH-1003 from 60 to 80\nSet Reorder Pt of WH-1004 from 50 to 80"

crm:
  we lost D2125: Set Stage of D2125 from Negotiation to Lost
  give D2122 a 10% discount: Set Disc % of D2122 from 0 to 10
  push the close date of D2124 to end of January: Set Close Date of D2124 from 2026-10-20 to 2027-01-31
  Driftwood is no longer a churn risk: Set Churn Risk? of Driftwood Hotels from Yes to No
  add a deal for Tidewell worth 40k owned by Tom: Add the deal D2131 (Acct ID Tidewell (A-120), Amount (USD) 40000, Owner Tom Vandersloot)
  log a 30 min call on D2123: "Add a new activity (activity_id 70151, Mins 30, Type Call, Deal # D2123)"
  change owner | D2126 | Marcus: Set Owner of D2126 from Tom Vandersloot to Marcus Obuya

hotel:
  add breakfast to BK7148: Set Breakfast Incl of BK7148 from N to Y
  add a deep clean task for room 305 due tomorrow, assign to Chiara: Add the housekeeping HK-191 (Task Type Deep Clean, Room No 305, Due Date 2026-12-17, Assigned To Chiara Voss)
  give Femi a 50 cent raise: Set Pay/Hr of Femi Oakes from 14.5 to 15

tracker:
  close APP-549: Set status of APP-549 from Open to Resolved
  take APP-550 out of the sprint: Set sprint of APP-550 from Ginkgo to (empty)
  put Leilani on call: Set onCall of Leilani Wintergale from false to true
  "file a bug: crash when saving": Add the issue APP-551 (issueType Bug, summary crash when saving)

gym:
  put the drop in price of Spin up by £1: Set drop-in price of Spin from 11.75 to 12.75
  book member 1279 on Barre for tomorrow: Add the booking B3151 (member no Piers Dunmarrow (1279), class code Barre (K19), date 2026-12-17)
  cancel B3149: I can't tell what to change. Say it like "set COLUMN of ROW to VALUE". Nothing was changed.
  add a class | Boxfit | with Hana in Studio 1: Add the class Boxfit (class code K21, trainer Hana Brook, room Studio 1)

agency:
  bring the Vellum deadline forward by a week: Set Deadline of Vellum from 2027-03-17 to 2027-03-10
  replace Oskar with Emeka on Willow: Set Lead of Willow from Oskar Elmhurst to Emeka Calloway
  make entry 9149 billable: Set Billable of timesheet 9149 from no to yes
  give Emeka a 10% raise and Hugh a 5% raise: "Change 2 people\nSet Day rate of Emeka Calloway from 425 to 467.5\nSet Day rate of Hugh Ashworthy from 635 to 666.75"
  put Willow on hold | yes but Vellum too: "Change 2 projects\nSet Status of Vellum from Live to On hold\nSet Status of Willow from Live to On hold"
  log 4 hours for Hugh on Willow: "Add a new timesheet (Entry # 9151, Hrs 4, Person Hugh Ashworthy, Job code Willow (J-323))"

helpdesk:
  Yusuf Foxcroft moved to Leeds: Set Site of Yusuf Foxcroft from Toronto to Leeds
  upgrade IT-0102 to 16 GB: Set RAM (GB) of IT-0102 from 8 to 16
