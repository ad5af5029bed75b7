// What an arriving record is to a stored one with the same key.

import { isLocalPath } from '../mapping/statements/sealing.js';
import type { Arriving, Held, HeldRecord } from './arrival.js';
import {
  areOtherBooks,
  type BookFingerprint,
  contradict,
  copyNumbersOf,
  librariesOf,
  overlap,
} from './fingerprints.js';

function marksOf({ copies }: BookFingerprint): string[] {
  return [...copies].flatMap(([path, { numbers, shelfmarks }]) => [
    path,
    ...numbers,
    ...shelfmarks,
  ]);
}

/** Two records that their own system numbers apart are two, unless their copies show that it was loaded anew. */
export function isNumberedApart(arriving: Arriving, held: HeldRecord): boolean {
  const own = arriving.version()?.ownNumber;
  const other = own && held.version()?.ownNumber;
  if (!other || own === other) return false;
  const before = held.fingerprint();
  const after = arriving.fingerprint();
  if (held.isOfThisImport) return !overlap(copyNamesOf(before), copyNamesOf(after));
  if ((before.copies.size === 0) !== (after.copies.size === 0)) return true;
  return contradict(copyNumbersOf(before), copyNumbersOf(after));
}

export function hasItsNumber(arriving: Arriving, held: HeldRecord): boolean {
  const own = arriving.version()?.ownNumber;
  return own !== undefined && own === held.version()?.ownNumber;
}

export function isSameBook(arriving: Arriving, held: HeldRecord): boolean {
  if (arriving.isKnownByKey) return true;
  const before = held.fingerprint();
  const after = arriving.fingerprint();
  // Holdings have no title to tell them by, so within one import their copies must agree.
  const isToldByCopies = arriving.kind === 'holdings' && held.isOfThisImport;
  if (!arriving.isKeyless && !isToldByCopies)
    return !areOtherBooks(before, after, !held.isOfThisImport);
  // With no number to say that they are one, two records of one import that differ are two.
  if (arriving.isKeyless && held.isOfThisImport && held.digest !== arriving.digest) return false;
  return !contradict(marksOf(before), marksOf(after));
}

/** The two revisions, if the arriving one is the older. A bare day is no older than an hour of that day. */
export function olderRevision(
  arriving: Arriving,
  held: HeldRecord,
): { revision: string; stored: string } | undefined {
  const revision = arriving.version()?.revision;
  const stored = revision && held.version()?.revision;
  if (!revision || !stored) return undefined;
  const length = Math.min(revision.length, stored.length);
  return revision.slice(0, length) < stored.slice(0, length) ? { revision, stored } : undefined;
}

function copyNamesOf({ copies }: BookFingerprint): string[] {
  return [...copies].flatMap(([path, { numbers }]) => (numbers.length > 0 ? numbers : path));
}

/** The parts of a record have one date and no copy in common. So have two libraries' exports. */
export function isOtherPart(arriving: Arriving, first: HeldRecord, held: Held): boolean {
  if (!first.isOfThisImport) return false;
  const ofFirst = first.version();
  const ofNext = arriving.version();
  if (!ofFirst || !ofNext) return false;
  const before = first.fingerprint();
  const after = arriving.fingerprint();
  if (!contradict(copyNamesOf(before), copyNamesOf(after))) return false;
  if (held.lastFileOf(arriving.key) !== arriving.file)
    return contradict(librariesOf(before), librariesOf(after));
  const isResent = !ofNext.revision && ofNext.isCorrection && !isLocalPath(after.edition);
  return ofFirst.revision === ofNext.revision && !isResent;
}
