# A channel's files. It has parcels.csv, in two versions. Model-labelled.
- act: { kind: list-files }
  said: [what files do you have, list uploads, how fresh is the data]
- act: { kind: forget-file }
  said: [forget that file, delete parcels.csv, forget parcels, remove the parcels upload]
- act: { kind: restore-file }
  said: [restore the previous version, roll back parcels, undo my last upload]
- never: { kind: forget-file }
  said: [delete parcels, remove the closed ones]
