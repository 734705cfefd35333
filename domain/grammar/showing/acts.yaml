# Other ways to see an answer. Model-labelled.
- act: { kind: use, uses: [{ kind: chart, style: pie }] }
  said: [as a pie, pie chart, make it a pie chart, show that as a pie, as a donut instead]
- act: { kind: use, wording: tickets by category, uses: [{ kind: chart, style: bar }] }
  said: [tickets by category as a bar chart, bar chart of tickets by category, plot tickets by category as a bar]
- act: { kind: use, uses: [{ kind: export, format: xlsx }] }
  said: [export to excel, download that as a spreadsheet, as an excel file]
- act: { kind: use, wording: unpaid invoices, uses: [{ kind: export, format: csv }] }
  said: [export unpaid invoices, unpaid invoices as csv]
- act: { kind: use, saved: backlog, uses: [{ kind: export }] }
  said: [export backlog]
- act: { kind: refuse }
  said: [export as pdf]
- act: { kind: press, action: more }
  said: [more, show the rest, next page]
- act: { kind: press, action: sql }
  said: [show the query, what sql did you run]
- never: { kind: use }
  said: [mark T-2210 as a bar, clients by area, tickets with more than 5 hours]
