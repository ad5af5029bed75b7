// Decides what a record of an import is to those that the dataset has: new, a later version, an
// older one, another part, or another book under the same key. It changes nothing.

import type { Apart } from '../model/stored/adjustments.js';
import type { Arriving, Held, HeldRecord } from './arrival.js';
import { type Decision, decisionOf, type Unstored } from './decision.js';
import { barcodesOf, librariesOf, nameOfBook, overlap } from './fingerprints.js';
import { newSuffix, placeCopies } from './place-copies.js';
import {
  hasItsNumber,
  isNumberedApart,
  isOtherPart,
  isSameBook,
  olderRevision,
} from './same-book.js';

export interface DecideOptions {
  /** Overwrites another book, or a later version. */
  readonly force?: boolean | undefined;
}

/** What every case below is given. */
interface Arrival {
  readonly arriving: Arriving;
  readonly held: Held;
  readonly force: boolean;
}

function allOf(copies: Iterable<unknown>, outcome: Unstored): Unstored[] {
  return Array.from(copies, () => outcome);
}

function leftOutIfOlder({ arriving, force }: Arrival, target: HeldRecord): Decision | undefined {
  const older = force ? undefined : olderRevision(arriving, target);
  if (!older) return undefined;
  return decisionOf('leave-out', {
    target,
    unstoredRecords: ['leftOut'],
    unstoredCopies: allOf(arriving.copies, 'leftOut'),
    reasons: [{ rule: 'older-record', ...older }],
  });
}

/** For a record that the files say is deleted, if the dataset has it. */
export function decideDeletion(target: HeldRecord | undefined): Decision {
  if (!target?.isOfThisImport) return decisionOf('delete', { target });
  return decisionOf('delete', {
    target,
    unstoredRecords: ['leftOut'],
    unstoredCopies: allOf(target.fingerprint().copies, 'leftOut'),
  });
}

function deleted(arrival: Arrival, [target, other]: readonly HeldRecord[]): Decision {
  if (other)
    return decisionOf('leave-out', {
      unstoredRecords: ['leftOut'],
      reasons: [{ rule: 'unclear-deletion' }],
    });
  return (target && leftOutIfOlder(arrival, target)) ?? decideDeletion(target);
}

function added({ arriving, held, force }: Arrival, apart?: Apart): Decision {
  const placement = placeCopies(arriving, { held, force, apart });
  const hasOwnKey = placement.apart !== undefined && !placement.apart.copies;
  return decisionOf(hasOwnKey ? 'keep-apart' : 'add', placement);
}

function unchanged({ copies }: Arriving, target: HeldRecord): Decision {
  if (target.isOfThisImport)
    return decisionOf('repeat', {
      target,
      unstoredRecords: ['joined'],
      unstoredCopies: allOf(copies, 'joined'),
      reasons: [{ rule: 'repeated-record' }],
    });
  return decisionOf('unchanged', {
    target,
    copies: copies.map(({ path }) => ({ path, outcome: 'unchanged', holders: [] })),
  });
}

function joined({ arriving, held, force }: Arrival, target: HeldRecord): Decision {
  const whole = arriving.joinedTo(target);
  const placement = placeCopies(whole, { held, force, target, apart: target.apart() });
  // The parts may name more copies than the whole has, if some stand in both.
  const named = [...target.fingerprint().copies.keys(), ...arriving.copies];
  const namedTwice = allOf(named.slice(placement.copies.length), 'joined');
  return decisionOf('join', {
    ...placement,
    target,
    unstoredRecords: ['joined'],
    unstoredCopies: [...placement.unstoredCopies, ...namedTwice],
    reasons: [...placement.reasons, { rule: 'parts-joined' }],
  });
}

/** The codes of the libraries that had a copy on the stored record, and have none on this one. */
function librariesLost(arriving: Arriving, target: HeldRecord): string[] {
  const remaining = librariesOf(arriving.fingerprint());
  return librariesOf(target.fingerprint())
    .filter((path) => path && !remaining.includes(path))
    .map((path) => path.replace('library/', ''));
}

function replaced({ arriving, held, force }: Arrival, target: HeldRecord): Decision {
  const placement = placeCopies(arriving, { held, force, target, apart: target.apart() });
  const kept = new Set(placement.copies.map(({ path }) => path));
  const before = [...target.fingerprint().copies.keys()];
  const reasons = [...placement.reasons];
  if (before.some((path) => !kept.has(path))) {
    const libraries = librariesLost(arriving, target);
    if (libraries.length > 0 || target.isOfThisImport)
      reasons.push({ rule: 'copies-removed', libraries });
  }
  if (!target.isOfThisImport) return decisionOf('replace', { ...placement, target, reasons });

  // The version that this import stored earlier no longer stands.
  const ofEarlier = before.map((path) => (kept.has(path) ? 'joined' : 'leftOut'));
  return decisionOf('replace', {
    ...placement,
    target,
    unstoredRecords: ['leftOut'],
    unstoredCopies: [...placement.unstoredCopies, ...ofEarlier],
    reasons: [...reasons, { rule: 'superseded-record' }],
  });
}

function updated(arrival: Arrival, target: HeldRecord): Decision {
  if (isOtherPart(arrival.arriving, target, arrival.held)) return joined(arrival, target);
  return leftOutIfOlder(arrival, target) ?? replaced(arrival, target);
}

/** Another book under a stored key. Only a key that one export itself repeats is safe to share. */
function stranger(arrival: Arrival, first: HeldRecord, isRepeat: boolean): Decision {
  const { arriving, held, force } = arrival;
  const stored = first.fingerprint();
  const title = nameOfBook(stored);
  const isBook = arriving.kind === 'bibliographic' || arriving.kind === 'holdings';
  const harmsNoCopy = stored.copies.size === 0 && !force;
  if (isBook && (isRepeat || arriving.isKeyless || harmsNoCopy)) {
    const decision = added(arrival, { suffix: newSuffix(arriving, held) });
    if (arriving.isKeyless) return decision;
    return { ...decision, reasons: [{ rule: 'key-shared', title }, ...decision.reasons] };
  }
  if (force) return updated(arrival, first);
  const clash = { key: arriving.key, stored: title, arriving: nameOfBook(arriving.fingerprint()) };
  return decisionOf('refuse', { clashes: [clash] });
}

/** Two records were kept apart under one key, and one now has a copy of the other, which still stands. */
function withMergeNoted(
  decision: Decision,
  arriving: Arriving,
  candidates: readonly HeldRecord[],
): Decision {
  if (decision.outcome !== 'replace') return decision;
  const sharesACopy = (other: HeldRecord): boolean =>
    overlap(barcodesOf(other.fingerprint()), barcodesOf(arriving.fingerprint()));
  const merged = candidates.find((other) => other !== decision.target && sharesACopy(other));
  if (!merged) return decision;
  const reason = { rule: 'may-count-twice', title: nameOfBook(merged.fingerprint()) } as const;
  return { ...decision, reasons: [...decision.reasons, reason] };
}

export function decide(arriving: Arriving, held: Held, options: DecideOptions = {}): Decision {
  const arrival = { arriving, held, force: options.force ?? false };
  const candidates = held.recordsUnder(arriving.key);
  const [first] = candidates;
  if (arriving.isDeleted) {
    const own = candidates.filter((candidate) => hasItsNumber(arriving, candidate));
    return deleted(arrival, own.length > 0 ? own : candidates);
  }
  if (!first) return added(arrival);
  if (first.digest === arriving.digest && first.isReadAlike) return unchanged(arriving, first);
  const sameBooks = candidates.filter((candidate) => isSameBook(arriving, candidate));
  const versions = sameBooks.filter((candidate) => !isNumberedApart(arriving, candidate));
  const same = versions.find((candidate) => hasItsNumber(arriving, candidate)) ?? versions[0];
  if (same) return withMergeNoted(updated(arrival, same), arriving, candidates);
  const isRepeat = sameBooks.length > 0 || candidates.some(({ isOfThisImport }) => isOfThisImport);
  return stranger(arrival, first, isRepeat);
}
