// What `decide` is given: a record that arrives, and a view of what the dataset holds. Every method
// here only answers a question. They are methods because most records need none of the answers.

import type { RecordKind } from '../mapping/statements/source.js';
import type { Adjustments, Apart } from '../model/stored/adjustments.js';
import type { CopyFingerprint, TwinTraits } from '../model/stored/copy-fingerprint.js';
import type { BookFingerprint } from './fingerprints.js';

/** What a source says of its own revisions. */
export interface Version {
  /** When it was last changed, as digits from the year down, if it says. */
  readonly revision: string | undefined;
  readonly isCorrection: boolean;
  /** Its number in its own system, where its key may be one that other records have too. */
  readonly ownNumber?: string | undefined;
}

export interface ArrivingCopy {
  readonly path: string;
  /** How its source names it. */
  readonly name: string;
  /** Its title as copies are sorted by it. */
  readonly title: string | null;
}

export interface Arriving {
  readonly key: string;
  readonly kind: RecordKind;
  /** Its key alone says which stored record it is. Otherwise the books are compared too. */
  readonly isKnownByKey: boolean;
  /** It only says that the record is deleted. */
  readonly isDeleted: boolean;
  /** It has no number, so its key is a digest that a like record may share. */
  readonly isKeyless: boolean;
  readonly digest: string;
  readonly file: string;
  readonly copies: readonly ArrivingCopy[];
  fingerprint(): BookFingerprint;
  /** Nothing for a kind of source that has no revisions. */
  version(): Version | undefined;
  traitsOf(copy: string): TwinTraits;
  /** The same record under other keys. */
  adjusted(adjustments: Adjustments): Arriving;
  /** The whole of which `first` and this are parts. */
  joinedTo(first: HeldRecord): Arriving;
}

export interface HeldRecord {
  readonly id: number;
  readonly key: string;
  readonly digest: string;
  /** It was read with the options of this import, and no other record has altered it. */
  readonly isReadAlike: boolean;
  readonly isOfThisImport: boolean;
  fingerprint(): BookFingerprint;
  version(): Version | undefined;
  traitsOf(copy: string): TwinTraits;
  apart(): Apart | undefined;
}

/** A record that describes a copy. */
export interface Holder {
  readonly id: number;
  readonly key: string;
  readonly isOfThisCatalogue: boolean;
  /** It only keeps the last description of a copy that has left. */
  readonly isDeparture: boolean;
  readonly isOfThisImport: boolean;
}

export interface KnownCopy {
  /** False if the copy was removed, or has left its catalogue. */
  readonly isPresent: boolean;
  readonly holders: readonly Holder[];
  fingerprint(): CopyFingerprint | undefined;
  isAssessed(): boolean;
}

export interface Held {
  /** The catalogue's record with this key, then those that are kept apart from it. */
  recordsUnder(key: string): HeldRecord[];
  hasKey(key: string): boolean;
  /** The file in which this import last met a key, if it was not long ago. */
  lastFileOf(key: string): string | undefined;
  copyAt(path: string): KnownCopy | undefined;
}
