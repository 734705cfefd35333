import { referentOf, thingsFrame } from '../../grammar/context/referents.ts';
import type { Focus } from '../../meaning/discourse.ts';
import { pathInto, storedRows } from '../../meaning/inner-paths.ts';
import type { Schema } from '../../meaning/schema.ts';
import { seenFrom } from '../../meaning/terms.ts';
import { storedLexiconOf } from '../../parser/lexicons.ts';
import type { Request } from '../workspace/request.ts';

function focusOnRows(focus: Focus, schema: Schema): Focus {
  const { frame, rows } = focus;
  if (pathInto(frame.things.entity, schema).length === 0) return focus;
  return {
    ...focus,
    shape: undefined,
    frame: thingsFrame(storedRows(referentOf(frame, schema).things, schema)),
    rows: rows && {
      ...rows,
      things: storedRows(rows.things, schema),
      terms: rows.terms.map((term) => seenFrom(pathInto(rows.things.entity, schema), term)),
    },
  };
}

/** A command is about the tables as they are stored: the orders in focus are the lines that they lie in. */
export function onStoredRows(request: Request): Request {
  const { conversation, world } = request;
  const lexicon = storedLexiconOf(world.catalog);
  if (lexicon === request.lexicon) return request;
  const focus = conversation.focus.map((each) => focusOnRows(each, request.lexicon.schema));
  return { ...request, lexicon, conversation: { ...conversation, focus } };
}
