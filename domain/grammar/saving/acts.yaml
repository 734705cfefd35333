# Saving a question, and asking for it again. One is saved as backlog. Model-labelled.
- act: { kind: use, uses: [{ kind: save, name: triage }] }
  said:
    [
      save this as triage,
      save as triage,
      bookmark that as triage,
      call this question triage,
      keep this question as triage,
    ]
- act: { kind: use, wording: urgent tickets, uses: [{ kind: save, name: triage }] }
  said: [save urgent tickets as triage]
- act: { kind: use, saved: backlog, uses: [] }
  said: [backlog, run backlog, show me the backlog]
- act: { kind: use, saved: backlog, wording: by category, uses: [] }
  said: [backlog by category]
- act: { kind: list-saved }
  said: [saved questions, list my saved questions, what have we saved]
- act: { kind: explain-saved, name: backlog }
  said: [what does backlog mean, who saved backlog]
- act: { kind: delete-saved, name: backlog }
  said: [delete backlog, remove the saved question backlog, forget backlog]
- never: { kind: use }
  said: [all tickets save for the closed ones, how do I save this as a favourite?]
