// Gives each copy of a record its path: the one that its number makes, unless another copy has that.

import { extended } from '../base/collections.js';
import { isLocalPath } from '../mapping/statements/sealing.js';
import type { Apart } from '../model/stored/adjustments.js';
import type { CopyFingerprint } from '../model/stored/copy-fingerprint.js';
import { digest } from '../rdf/iri.js';
import type { Arriving, ArrivingCopy, Held, HeldRecord, Holder, KnownCopy } from './arrival.js';
import type { Clash, CopyDecision, Decision, Reason, Unstored } from './decision.js';
import { areOtherCopies } from './fingerprints.js';
import { likenessOf } from './likeness.js';
import { fitOf } from './remembered-book.js';
import { renamedTwins } from './rename-twins.js';

const SUFFIX_LENGTH = 8;

export interface Placing {
  readonly held: Held;
  readonly force: boolean;
  /** The stored record that the arriving one replaces. */
  readonly target?: HeldRecord | undefined;
  /** How it is already known to be kept apart. */
  readonly apart?: Apart | undefined;
}

export type Placement = Pick<
  Decision,
  'apart' | 'renamed' | 'copies' | 'unstoredCopies' | 'reasons' | 'clashes'
>;

/** An arriving copy, with what the dataset has under its path. */
interface Claim extends ArrivingCopy {
  readonly held: KnownCopy | undefined;
  /** The records that describe it, but for the one that is replaced. */
  readonly holders: readonly Holder[];
}

/** A claim on a number that another book has. */
interface Conflict {
  readonly name: string;
  readonly isBound: boolean;
  readonly reason?: Reason;
  readonly clash?: Clash;
}

/** What is added to a key or a path to keep it apart. No record of the catalogue has it yet. */
export function newSuffix({ key, copies: [first] }: Arriving, held: Held): string {
  const seed = first ? `${first.title} ${first.path}` : ' ';
  for (let attempt = 0; ; attempt++) {
    const suffix = `~${digest(`${seed} ${attempt}`, SUFFIX_LENGTH)}`;
    if (!held.hasKey(key + suffix)) return suffix;
  }
}

function claimsOf({ copies }: Arriving, { held, target }: Placing): Claim[] {
  return copies.map((copy) => {
    const heldCopy = held.copyAt(copy.path);
    const holders = heldCopy?.holders.filter(({ id }) => id !== target?.id) ?? [];
    return extended(copy, { held: heldCopy, holders });
  });
}

/** One export that puts one barcode under two titles describes two books in one binding. */
function isBinding(own: CopyFingerprint, other: CopyFingerprint): boolean {
  return !areOtherCopies(other, own) && likenessOf(own.title, other.title) !== 'alike';
}

/** A copy that a person has examined is compared more strictly, and keeps its IRI even against force. */
function isAnotherBook(
  claim: Claim,
  own: CopyFingerprint,
  other: CopyFingerprint,
  force: boolean,
): boolean {
  if (claim.held?.isAssessed()) return fitOf(other, own, claim.path) === 'other';
  const isRepeat = claim.holders.some(({ isOfThisImport }) => isOfThisImport);
  return areOtherCopies(other, own) && (isRepeat || !force);
}

function conflictOf(claim: Claim, record: Arriving, force: boolean): Conflict | undefined {
  const { name, path, held, holders } = claim;
  if (!held || !isLocalPath(path)) return undefined;
  const isOwnAlready = held.isPresent && holders.length === 0;
  if (isOwnAlready && !held.isAssessed()) return undefined;
  const own = record.fingerprint().copies.get(path);
  const other = held.fingerprint();
  if (!own || !other) return undefined;

  const { title } = other;
  const isRepeat = holders.some(({ isOfThisImport }) => isOfThisImport);
  if (isRepeat && isBinding(own, other))
    return { name, isBound: true, reason: { rule: 'bound-together', title, item: name } };
  if (!isAnotherBook(claim, own, other, force)) return undefined;
  if (held.isPresent && !isOwnAlready && !isRepeat && !force)
    return { name, isBound: false, clash: { key: name, stored: title, arriving: own.title } };
  return { name, isBound: false, reason: { rule: 'key-shared', title, item: name } };
}

function apartFrom(
  conflicts: readonly Conflict[],
  claims: readonly Claim[],
  arriving: Arriving,
  { held, target, apart }: Placing,
): Apart | undefined {
  const isAlreadyWhole = apart !== undefined && !apart.copies;
  if (conflicts.length === 0 || isAlreadyWhole) return apart;
  const namesOf = (some: readonly Conflict[]): string[] => some.map(({ name }) => name);
  const sharing = namesOf(conflicts.filter(({ isBound }) => isBound));
  const taken = namesOf(conflicts.filter(({ isBound }) => !isBound));
  const copies = [...(apart?.copies ?? []), ...taken, ...sharing];
  const bound = [...(apart?.bound ?? []), ...sharing];
  // A new record whose own IRI was another book's gets a new one too.
  const isWhole = !target && claims.some((claim) => claim.held?.isPresent === false);
  return {
    suffix: apart?.suffix ?? newSuffix(arriving, held),
    ...(!isWhole && { copies }),
    ...(bound.length > 0 && { bound }),
  };
}

function copyDecisionOf({ path, held, holders }: Claim, apart: Apart | undefined): CopyDecision {
  if (held?.isPresent) return { path, outcome: 'replace', holders };
  const isApart = apart !== undefined && path.endsWith(apart.suffix);
  return { path, outcome: isApart ? 'keep-apart' : 'add', holders };
}

function movesOf(claims: readonly Claim[]): Pick<Placement, 'reasons' | 'unstoredCopies'> {
  const reasons: Reason[] = [];
  const unstoredCopies: Unstored[] = [];
  for (const { path: item, holders } of claims) {
    if (holders.some(({ isDeparture }) => isDeparture))
      reasons.push({ rule: 'copy-returned', item });
    for (const from of holders.filter((one) => one.isOfThisCatalogue && !one.isDeparture)) {
      reasons.push({ rule: 'copy-moved', from, item });
      if (from.isOfThisImport) unstoredCopies.push('joined');
    }
  }
  return { reasons, unstoredCopies };
}

export function placeCopies(arriving: Arriving, placing: Placing): Placement {
  const { held, target, force, apart: known } = placing;
  const suffix = known && !known.copies ? known.suffix : '';
  const renamed = renamedTwins(arriving, { held, target, suffix });
  const record = known || renamed ? arriving.adjusted({ apart: known, renamed }) : arriving;
  let claims = claimsOf(record, placing);
  const conflicts = claims.flatMap((claim) => conflictOf(claim, record, force) ?? []);
  const apart = apartFrom(conflicts, claims, arriving, placing);
  if (apart !== known) claims = claimsOf(arriving.adjusted({ apart, renamed }), placing);

  const moves = movesOf(claims);
  return {
    apart,
    renamed,
    copies: claims.map((claim) => copyDecisionOf(claim, apart)),
    unstoredCopies: moves.unstoredCopies,
    reasons: [...conflicts.flatMap(({ reason }) => reason ?? []), ...moves.reasons],
    clashes: conflicts.flatMap(({ clash }) => clash ?? []),
  };
}
