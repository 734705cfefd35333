import type { Leaf } from '../chart/edge.ts';
import type { Cell } from '../text/cells.ts';
import type { Clause } from './commands/clause.ts';
import type { Frame } from './frames/constituents.ts';
import type { Term, Things } from './graph.ts';

/** How to pick out one of the rows that were shown: by its values of `terms`, among `things`. */
export interface ShownRows {
  readonly things: Things;
  readonly terms: readonly Term[];
  readonly first: readonly (readonly Cell[])[];
  readonly last?: readonly Cell[];
}

/** A reading that was answered, which later words may join or refer to. */
export interface Focus {
  readonly frame: Frame;
  /** How many things the answer was about. */
  readonly size: 'one' | 'many';
  readonly count?: number;
  readonly rows?: ShownRows;
  /** Of the data that it was asked of. */
  readonly shape?: number;
}

/** A message that stopped short. Its edges lie over the words before `from`, which are kept as their context. */
export interface Suspension {
  readonly words: string;
  readonly from: number;
  readonly edges: readonly Leaf[];
}

export interface KeptCommand {
  readonly kind: 'proposal' | 'incomplete' | 'applied';
  readonly clauses: readonly Clause[];
  readonly isInterrupted: boolean;
}

/** The edges that earlier turns put into this turn's chart. */
export interface Discourse {
  readonly turns?: number;
  /** Newest first. */
  readonly focus: readonly Focus[];
  /** Readings that came close to the one last answered. */
  readonly rivals?: readonly { readonly frame: Frame }[];
  /** Readings of a message that was asked about, and has not been settled. */
  readonly open?: readonly { readonly frame: Frame }[];
  /** A thing that was named in a message that got no answer. */
  readonly mentioned?: Frame;
  /** A message got no answer, and none has had one since. */
  readonly wasUnanswered?: boolean;
  /** The marks of the senses that the user turned down when asked. */
  readonly turnedDown?: readonly number[];
  /** The rows that "me" stands for. */
  readonly speaker?: readonly Frame[];
  /** The suspended parse that this message is to finish. */
  readonly resuming?: Suspension;
  /** The writer's last command, which is waiting for a yes, lacks a case or has been made. */
  readonly command?: KeptCommand;
  /** Something has been asked or offered that any words could be the reply to. */
  readonly isAwaiting?: boolean;
  /** The keys of the saved questions. */
  readonly saved?: readonly string[];
}
