# Undoing, history and conflicts. Model-labelled.
- after: [assign T-2210 to Tobias, "yes"]
  act: { kind: undo }
  said: [undo, revert that, "oops, my bad, undo that", take it back, undo my last change]
- act: { kind: history }
  said: [what changed today, who changed T-2210, recent changes, audit log]
- never: { kind: history }
  said: [history of Pebble, changes in salary]
