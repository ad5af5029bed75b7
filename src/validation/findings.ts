import { checkedLanguage } from '../base/checked-language.js';
import { inEachLanguage, type Language, type Wording } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import { capitalised } from '../base/text.js';
import { type DraftFinding, type MappedRecord, UNREADABLE } from '../mapping/statements/source.js';
import type { Tally } from '../mapping/tally.js';
import type { FilePlace, LocatedFinding, Severity } from '../model/stored/located-finding.js';

const WORDS = messages.findingText;

/** A fault or a doubt, located for a cataloguer. What does not apply is `null`. */
export interface Finding {
  readonly severity: Severity;
  /** A stable name. */
  readonly rule: string;
  /** The record's number, or a spreadsheet's sheet and row. */
  readonly record: string | null;
  /** The copy as its source names it: `library:copy`. */
  readonly item: string | null;
  /** A tag, or a column's header. */
  readonly field: string | null;
  readonly subfield: string | null;
  readonly value: string | null;
  readonly message: string;
  readonly suggestion: string | null;
  readonly shelfmark: string | null;
  readonly library: string | null;
  readonly file: string | null;
  /** Where in the file the record starts. */
  readonly position: string | null;
  readonly sheet: string | null;
  readonly row: number | null;
  readonly column: string | null;
}

export function isUnreadable({ rule }: { rule: string }): boolean {
  return rule === UNREADABLE;
}

/** A spreadsheet's row stands for the record. */
function recordOf({ place, record }: LocatedFinding, language: Language): string | null {
  if (!place.row) return record ?? null;
  return WORDS.row({ sheet: place.sheet ?? '', row: place.row })[language];
}

function messageWithSuggestion({ message, suggestion }: LocatedFinding): Wording {
  return suggestion ? WORDS.withSuggestion({ message, suggestion }) : message;
}

export function findingIn(language: Language, finding: LocatedFinding): Finding {
  checkedLanguage(language);
  const { severity, rule, place, field, suggestion } = finding;
  const isInSheet = place.sheet !== undefined;
  return {
    severity,
    rule,
    record: recordOf(finding, language),
    item: finding.item || null,
    field: field ?? null,
    subfield: finding.subfield ?? null,
    value: finding.value ?? null,
    message: messageWithSuggestion(finding)[language],
    suggestion: suggestion ?? null,
    shelfmark: finding.shelfmark ?? null,
    library: finding.library ?? null,
    file: place.file || null,
    position: place.position?.[language] ?? null,
    sheet: place.sheet ?? null,
    row: place.row ?? null,
    column: isInSheet && field ? field : null,
  };
}

export function locate(
  finding: DraftFinding,
  place: FilePlace,
  mapped?: MappedRecord,
): LocatedFinding {
  const sentence = inEachLanguage((language) =>
    capitalised(finding.message[language]).replace(/\.?$/, '.'),
  );
  const item = finding.item && mapped?.copies.get(finding.item);
  return {
    ...finding,
    message: isUnreadable(finding) ? sentence : finding.message,
    item,
    path: finding.item,
    place,
    record: mapped?.key,
  };
}

function fieldOf({ field, subfield }: Finding): string {
  return [field, subfield && `$${subfield}`].filter(Boolean).join(' ');
}

function placeInSheet(
  { file, record, column }: Finding,
  sheet: string,
  language: Language,
): string[] {
  const parts = file && !file.endsWith(sheet) ? [file] : [];
  parts.push(record ?? sheet);
  if (column) parts.push(WORDS.column({ column })[language]);
  return parts;
}

function placeInRecord(finding: Finding, record: string, language: Language): string[] {
  const { item, shelfmark } = finding;
  const parts = [WORDS.record({ record })[language]];
  if (item) {
    const named = shelfmark && !item.endsWith(shelfmark) ? `${item} (${shelfmark})` : item;
    parts.push(WORDS.copy({ item: named })[language]);
  }
  return [...parts, fieldOf(finding)];
}

function placeParts(finding: Finding, language: Language): (string | null)[] {
  const { sheet, record, file, position } = finding;
  if (sheet !== null) return placeInSheet(finding, sheet, language);
  return record ? placeInRecord(finding, record, language) : [file, position];
}

/** "record 900000015, copy 991012101:910000018 (A 1), 920 $a" */
export function locationOf(finding: Finding, language: Language): string {
  return placeParts(finding, language).filter(Boolean).join(', ');
}

/** To be asked once all the files have been read. */
export function findingsOfWholeFiles(tally: Tally): LocatedFinding[] {
  return [...tally.copyless(), ...tally.unshelved(), ...tally.parted()].map(([file, finding]) =>
    locate(finding, { file }),
  );
}
