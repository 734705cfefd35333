import { type Executor, onErrand } from '../acts/action.ts';
import { introduce } from '../acts/ask/questions-back/introducing.ts';
import { meetRemark } from '../acts/ask/remarks.ts';
import { proposeChange, refuseOrder } from '../acts/change/commanding.ts';
import { tellHistory } from '../acts/change/history.ts';
import { listConflicts, settleConflicts } from '../acts/change/merge/conflicts/settling.ts';
import { undoLast } from '../acts/change/undoing.ts';
import { minding } from '../acts/permits/asking-for-held.ts';
import { takeReply } from '../acts/replies/replying.ts';
import { deleteSaved, restoreSaved } from '../acts/save/deleting.ts';
import { explainSaved, listSaved } from '../acts/save/saved-questions.ts';
import { askAndDraw, useAnswer } from '../acts/send/using.ts';
import { pressButton } from '../acts/show/buttons.ts';
import { forgetWord, restoreWord } from '../acts/teach/forgetting.ts';
import { explainWord, listWords, teachWord } from '../acts/teach/teaching.ts';
import { listUnknownWords } from '../acts/teach/unknown-words.ts';
import { forgetFile, listFiles, restoreFile } from '../acts/upload/requests.ts';
import type { Act, ActKind } from '../meaning/acts.ts';

/** One executor to each kind of act. */
const EXECUTORS: { readonly [Kind in ActKind]: Executor<Kind> } = {
  ask: askAndDraw,
  remark: minding(meetRemark),
  reply: takeReply,
  introduce,
  refuse: { run: ({ reply }) => ({ reply }) },
  use: useAnswer,
  press: pressButton,
  change: minding(proposeChange),
  misorder: minding(refuseOrder),
  undo: undoLast,
  history: minding(tellHistory),
  'list-conflicts': listConflicts,
  settle: settleConflicts,
  teach: minding(teachWord),
  'list-words': listWords,
  'list-unknown-words': listUnknownWords,
  'explain-word': explainWord,
  'forget-word': forgetWord,
  'restore-word': restoreWord,
  'list-saved': listSaved,
  'explain-saved': explainSaved,
  'delete-saved': deleteSaved,
  'restore-saved': restoreSaved,
  'list-schedules': { run: onErrand },
  'stop-schedule': { run: onErrand },
  'restore-schedule': { run: onErrand },
  'list-files': listFiles,
  'forget-file': forgetFile,
  'restore-file': restoreFile,
};

export const executorOf = ({ kind }: Act): Executor<ActKind> => EXECUTORS[kind];
