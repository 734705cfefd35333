# Sending an answer. Omar Reyes and #ops are in the directory. Model-labelled.
- act: { kind: use, uses: [{ kind: send, to: Omar }] }
  said: [send that to Omar, forward it to Omar, share this with Omar]
- act: { kind: use, wording: urgent tickets, uses: [{ kind: send, to: Omar Reyes }] }
  said: [send urgent tickets to Omar Reyes, send Omar Reyes urgent tickets, show urgent tickets to Omar Reyes for me]
- act: { kind: use, saved: backlog, uses: [{ kind: chart, style: pie }, { kind: send, to: "#ops" }] }
  said: ["post backlog as a pie in #ops"]
- act: { kind: use, saved: backlog, uses: [{ kind: send, to: Omar }] }
  said: [send backlog to Omar, send Omar the backlog]
- act: { kind: use, wording: tickets by category, uses: [{ kind: chart }, { kind: send }] }
  said: ["post tickets by category as a pie in #ops"]
- never: { kind: use }
  said: [show tickets assigned to Tobias, share of tickets with status Open, show invoices sent to Omar]
