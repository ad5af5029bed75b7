// What `decide` answers.

import type { Adjustments, Apart } from '../model/stored/adjustments.js';
import type { HeldRecord, Holder } from './arrival.js';

export type RecordOutcome =
  | 'add'
  /** It is added under a key of its own, since another book has its key. */
  | 'keep-apart'
  | 'replace'
  /** It is another part of a record that this import has stored. */
  | 'join'
  | 'unchanged'
  /** This import has already read the very same. */
  | 'repeat'
  | 'leave-out'
  | 'delete'
  /** Another book has its key, and nothing says that the two may share it. */
  | 'refuse';

export interface CopyDecision {
  readonly path: string;
  /** `replace` is for any copy that the dataset has: whether it changes shows once it is written. */
  readonly outcome: 'add' | 'keep-apart' | 'replace' | 'unchanged';
  /** The other records that describe it. Those of the same catalogue give it up. */
  readonly holders: readonly Holder[];
}

/** What becomes of a record or a copy that was read, and does not stand by itself. */
export type Unstored = 'joined' | 'leftOut';

/** What the user is told of a decision. `item` is a copy's name or path. */
export type Reason =
  | { readonly rule: 'older-record'; readonly revision: string; readonly stored: string }
  | { readonly rule: 'key-shared'; readonly title: string; readonly item?: string }
  | { readonly rule: 'bound-together'; readonly title: string; readonly item: string }
  | { readonly rule: 'copy-moved'; readonly from: Holder; readonly item: string }
  | { readonly rule: 'may-count-twice'; readonly title: string }
  | { readonly rule: 'copy-returned'; readonly item: string }
  | { readonly rule: 'copies-removed'; readonly libraries: readonly string[] }
  | {
      readonly rule: 'unclear-deletion' | 'parts-joined' | 'repeated-record' | 'superseded-record';
    };

/** A number that names one book in the dataset and another in the files. */
export interface Clash {
  readonly key: string;
  readonly stored: string;
  readonly arriving: string;
}

export interface Decision {
  readonly outcome: RecordOutcome;
  /** The stored record that the outcome is about. */
  readonly target?: HeldRecord | undefined;
  readonly apart?: Apart | undefined;
  readonly renamed?: Adjustments['renamed'];
  /** The copies that stand for this record once the decision is applied. */
  readonly copies: readonly CopyDecision[];
  /**
   * One entry for each record and each copy of this import that now counts as joined or left out.
   * It may be one that arrived earlier, and whose place this record takes.
   */
  readonly unstoredRecords: readonly Unstored[];
  readonly unstoredCopies: readonly Unstored[];
  readonly reasons: readonly Reason[];
  readonly clashes: readonly Clash[];
}

/** A decision that says no more than it is given. */
export function decisionOf(outcome: RecordOutcome, more: Partial<Decision> = {}): Decision {
  const nothing = { copies: [], unstoredRecords: [], unstoredCopies: [], reasons: [], clashes: [] };
  return { outcome, ...nothing, ...more };
}
