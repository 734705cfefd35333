# Lessons. The word whale has been taught. Model-labelled.
- act: { kind: teach, phrase: hot, english: priority Urgent }
  said: [hot means priority Urgent, define hot as priority Urgent, when I say hot I mean priority Urgent]
- act: { kind: teach, phrase: minnow, isGeneric: true }
  said: [a minnow is a client in Oregon]
- act: { kind: teach, phrase: fiscal year start, english: April }
  said: [our fiscal year starts in April, the financial year begins in April, FY starts April]
- act: { kind: explain-word, name: whale }
  said: [what does whale mean, who taught you whale]
- act: { kind: forget-word, name: whale }
  said: [forget whale, forget the word whale, unlearn whale]
- act: { kind: list-words }
  said: [taught words, what have you learned]
- act: { kind: list-unknown-words }
  said: [unknown words, which words should we teach you]
- never: { kind: teach }
  said: [status is open, what is the average salary, which clients are in Oregon]
