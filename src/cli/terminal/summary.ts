import { joinWordings, type Language } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { firstOf } from '../../base/text.js';
import { likelyElement } from '../../mapping/register/columns/header-hints.js';
import type { ReadSummary } from '../../mapping/tally.js';
import { type Finding, isUnreadable, locationOf } from '../../validation/findings.js';
import { tell, tellDetail } from './terminal.js';

const WORDS = messages.inputSummary;

export function recordsAndCopies(
  { records, copies }: Pick<ReadSummary, 'records' | 'copies'>,
  language: Language,
): string {
  const counts = [
    messages.counts.records({ count: records }),
    messages.counts.copies({ count: copies }),
  ];
  return joinWordings(counts, ', ')[language];
}

export function listed(counts: Readonly<Record<string, number>>): string {
  return Object.entries(counts)
    .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
    .map(([name, count]) => `${name} (${count})`)
    .join(', ');
}

const MOST_UNREAD_NAMED = 8;

/** A long list is cut down to its tags. The report has it whole. */
function unreadText(unread: Readonly<Record<string, number>>, language: Language): string {
  const codes = Object.keys(unread);
  if (codes.length <= MOST_UNREAD_NAMED) return listed(unread);
  const tags = [...new Set(codes.map((code) => code.replace(/[$*].*/, '')))].sort();
  return WORDS.manyUnread({ count: codes.length, tags: firstOf(tags, MOST_UNREAD_NAMED) })[
    language
  ];
}

/** Which profiles read the records, and which item fields none of them read. */
export function tellProfiles(
  { profiles, unread, authorities }: ReadSummary,
  language: Language,
): void {
  const names = listed(profiles);
  const fields = unreadText(unread, language);
  if (names) tellDetail(WORDS.profiles({ profiles: names })[language]);
  if (authorities > 0) tellDetail(WORDS.authorities({ count: authorities })[language]);
  if (fields) tellDetail(WORDS.unreadFields({ fields })[language]);
}

const MOST_LIBRARIES_NAMED = 5;

export function tellUnnamedLibraries(all: readonly string[], language: Language): void {
  const codes = firstOf(all, MOST_LIBRARIES_NAMED);
  if (codes) tellDetail(WORDS.unnamedLibraries({ count: all.length, codes })[language]);
}

/** Findings about how the input was read, which must not wait for a report. */
const URGENT = new Set(
  `damaged-record copies-removed not-replaced option-not-used authority-not-read older-record key-shared
  leader-overruled parts-joined unclear-deletion passing-secret unclear-column sheet-not-read table-not-read
  fields-inferred column-inferred profile-does-not-fit library-not-known rows-joined rows-apart row-parted row-of-several-copies field-of-several-copies
  volumes-of-a-run may-be-online no-shelfmarks damaged-number day-number
  looting-not-read status-not-given may-count-twice not-a-key copies-not-read encoding-detected copy-without-record bound-together
  copy-kept copy-returned conclusion-set-aside not-deciding suppressed
  ambiguous-date hidden-sheet hidden-column hidden-row error-value lone-ditto ragged-row`.split(
    /\s+/,
  ),
);
/** These are urgent when they are warnings. */
const SOMETIMES_URGENT = new Set([
  'tied-to-only-copy',
  'copy-moved',
  'not-a-copy',
  'row-continued',
]);
const MOST_PLACES = 5;
const MOST_PROBLEMS = 40;
/** Each mended fault has its own words, and none needs a decision. */
const MENDED = 'damaged-record';
const MOST_KINDS_MENDED = 4;
const MOST_COLUMNS_EXPLAINED = 4;

function isUrgent(finding: Finding): boolean {
  if (isUnreadable(finding) || URGENT.has(finding.rule)) return true;
  return SOMETIMES_URGENT.has(finding.rule) && finding.severity === 'warning';
}

const UNKNOWN_COLUMN = 'unknown-column';

/** Whether `Problems` tells it, so that a summary need not. */
export function isToldAtOnce(finding: Finding): boolean {
  return isUrgent(finding) || finding.rule === UNKNOWN_COLUMN;
}

interface Occurrences {
  /** Of the first few. */
  readonly places: string[];
  count: number;
}

function problemText(message: string, { places, count }: Occurrences, language: Language): string {
  if (count === 1) return [places[0], message].filter(Boolean).join(': ');
  const lines = [message, ...new Set(places)];
  if (count > places.length)
    lines.push(WORDS.morePlaces({ count: count - places.length })[language]);
  return lines.join('\n  - ');
}

function unknownColumnLine(header: string): string {
  const element = likelyElement(header);
  return element ? `\n  - ${header} → --column "${header}=${element}" ?` : `\n  - ${header}`;
}

/** Gathers problems, so that one that strikes a thousand records is reported once. */
export class Problems {
  private readonly byMessage = new Map<string, Occurrences>();
  private readonly unknownColumns = new Map<string, Finding>();
  private readonly copyless: string[] = [];
  private unlisted = 0;
  private kindsMended = 0;

  constructor(private readonly language: Language) {}

  readonly add = (finding: Finding): void => {
    if (finding.rule === 'no-copy') this.copyless.push(this.lineOf(finding));
    else if (finding.rule === UNKNOWN_COLUMN) this.unknownColumns.set(finding.field ?? '', finding);
    else if (isUrgent(finding)) this.gather(finding);
  };

  private lineOf(finding: Finding): string {
    const places = [locationOf(finding, this.language)];
    return problemText(finding.message, { places, count: 1 }, this.language);
  }

  private gather(finding: Finding): void {
    const known = this.byMessage.get(finding.message) ?? { places: [], count: 0 };
    const isMended = finding.rule === MENDED;
    const isFull =
      this.byMessage.size >= MOST_PROBLEMS || (isMended && this.kindsMended >= MOST_KINDS_MENDED);
    if (known.count === 0 && isFull) {
      this.unlisted++;
      return;
    }
    if (known.count === 0 && isMended) this.kindsMended++;
    if (known.count < MOST_PLACES) known.places.push(locationOf(finding, this.language));
    known.count++;
    this.byMessage.set(finding.message, known);
  }

  private tellUnknownColumns(): void {
    const { size: count } = this.unknownColumns;
    if (count <= MOST_COLUMNS_EXPLAINED) {
      for (const finding of this.unknownColumns.values()) tell(this.lineOf(finding));
      return;
    }
    const headers = [...this.unknownColumns.keys()].map(unknownColumnLine).join('');
    tell(WORDS.unknownColumns({ count })[this.language] + headers);
  }

  tell(): void {
    const { language, unlisted } = this;
    for (const line of this.copyless) tell(line);
    this.tellUnknownColumns();
    for (const [message, known] of this.byMessage) tell(problemText(message, known, language));
    if (unlisted > 0) tell(WORDS.moreProblems({ count: unlisted })[language]);
  }
}
