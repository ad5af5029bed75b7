import { cached, once } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import type { HistoricalBody } from '../../model/historical-bodies.js';
import type { Wordings } from '../profiles/profiles.js';
import type { VerdictKind } from '../statements/declared.js';
import type { Heading } from '../statements/statement.js';
import { bodiesIn, hasInitials } from './bodies.js';
import { type Clause, clausesOf } from './clauses.js';
import { isPlainNote } from './plain-note.js';
import { ruleFile, wordingsWith } from './rule-file.js';
import { phraseFinder, quickSearchFor, signsOf } from './signs.js';

export interface Verdict {
  readonly kind: VerdictKind;
  readonly rule: string;
  readonly clause: string;
  readonly bodies: readonly HistoricalBody[];
  readonly isFinal: boolean;
  /** Its clause tells of a taking. */
  readonly isTaking: boolean;
  /** The year in its clause dates something else. */
  readonly hasAnothersYear: boolean;
}

function verdictsOn(clause: Clause, isPlain: () => boolean): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const rule of ruleFile().rules) {
    const { name, reading: kind, when, unless = [], isFinal = false } = rule;
    if (!when.every(clause.shows) || unless.some(clause.shows)) continue;
    if (rule.needsPlainNote && !isPlain()) continue;
    const bodies = kind === 'denied' ? [] : bodiesIn(clause.text);
    const isTaking = !isFinal && clause.shows('taking');
    const facts = { bodies, isFinal, isTaking, hasAnothersYear: clause.shows('anothersYear') };
    if (kind !== 'none')
      verdicts.push({ kind, rule: name, clause: clause.written.trim(), ...facts });
    if (!rule.andGoOn) break;
  }
  return verdicts;
}

/** A return that was read as a restitution is no mere mention. One that was not leaves no firm claim. */
function withReturnsWeighed(verdicts: Verdict[], clauses: readonly Clause[]): Verdict[] {
  const has = (wanted: VerdictKind): boolean => verdicts.some(({ kind }) => kind === wanted);
  if (has('restituted')) return verdicts.filter(({ kind }) => kind !== 'returned');
  const mayHaveGoneHome = clauses.some(
    ({ shows, written }) =>
      verdicts.some(({ kind, clause }) => kind === 'returned' && clause === written.trim()) &&
      !shows('notGoneHome'),
  );
  if (mayHaveGoneHome)
    return verdicts.map((one) =>
      one.kind === 'stated' ? { ...one, kind: 'possible', rule: 'taken-then-returned' } : one,
    );
  return verdicts;
}

/** The last word of a history counts: a clearance leaves of the doubts before it only a lead. */
function withLastWord(verdicts: Verdict[]): Verdict[] {
  if (verdicts.at(-1)?.rule !== 'cleared') return verdicts;
  return verdicts.map((one) => (one.kind === 'possible' ? { ...one, kind: 'lead' } : one));
}

const NOTES_REMEMBERED = 500;
const NO_WORDINGS: Wordings = {};
const usualSigns = once(() => signsOf(wordingsWith(NO_WORDINGS)));
const readers = new WeakMap<Wordings, (note: string) => readonly Verdict[]>();

function readerOf(own: Wordings): (note: string) => readonly Verdict[] {
  const wordings = wordingsWith(own);
  const signs = own === NO_WORDINGS ? usualSigns() : signsOf(wordings);
  const findKnown = phraseFinder(wordings, 'plainWord');
  const mayBearOnLooting = quickSearchFor(wordings, 'worthReading');
  const read = (note: string): readonly Verdict[] => {
    const clauses = clausesOf(note, signs);
    const isPlain = once(() => isPlainNote(clauses, signs, findKnown));
    const verdicts = clauses.flatMap((clause) => verdictsOn(clause, isPlain));
    return withLastWord(withReturnsWeighed(verdicts, clauses));
  };
  // A library uses the same wording for hundreds of copies.
  const verdictsIn = cached(read, NOTES_REMEMBERED);
  return (note) => (mayBearOnLooting(fold(note)) || hasInitials(note) ? verdictsIn(note) : []);
}

/** What a note says of looting, clause by clause. `own` are plain phrases that a profile adds. */
export function readNote(note: string, own = NO_WORDINGS): readonly Verdict[] {
  let read = readers.get(own);
  if (!read) {
    read = readerOf(own);
    readers.set(own, read);
  }
  return read(note);
}

export function tellsOfLooting(note: string, own: Wordings | undefined): boolean {
  return readNote(note, own).some(({ kind }) => kind === 'stated' || kind === 'possible');
}

/** Either of the French post-war commissions, by its authority number or by its name. */
export function namesCommission({ authority = '', name }: Heading): boolean {
  const text = fold(name);
  const shows = (sign: string): boolean => usualSigns()(sign)(text);
  return (
    ruleFile().commissions.some((number) => authority.includes(number)) ||
    shows('commissionAlone') ||
    (shows('commission') && shows('artRecovery'))
  );
}

/** A service that seized books, or a depot through which they came back. */
export function namesLooters({ name }: Heading): boolean {
  return usualSigns()('lootersByName')(fold(name));
}
