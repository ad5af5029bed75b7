// What tells two records with one number apart: a later version, or another part of a long record.

import { once } from '../../base/collections.js';
import { readPackageFile } from '../../base/package-files.js';
import { fieldText, firstField, type MarcRecord, subfield } from './record.js';

const RECORD_STATUS = 5;
const CORRECTED = 'c';

/** When the record was last changed, as digits from the year down, if it says. */
export function revisionOf({ controls }: MarcRecord): string | undefined {
  return /^(19|20)\d\d[01]\d[0-3]\d\d{0,6}/.exec(controls['005']?.replace(/\D/g, '') ?? '')?.[0];
}

export function revisionYearOf(record: MarcRecord): number | undefined {
  return Number(revisionOf(record)?.slice(0, 'YYYY'.length)) || undefined;
}

export function isCorrection({ leader }: MarcRecord): boolean {
  return leader[RECORD_STATUS] === CORRECTED;
}

interface NumberSource {
  readonly tag: string;
  readonly code: string;
  readonly without: string;
}

const numberSources = once(
  (): NumberSource[] => JSON.parse(readPackageFile('profiles/record-numbers.json')).numbers,
);

/** The number that a record's own system gives it, outside its 001. */
export function systemNumberOf(record: MarcRecord): string | undefined {
  if (!record.isMarc21) return undefined;
  for (const { tag, code, without } of numberSources()) {
    const field = firstField(record, tag);
    const isAnItem = field?.subfields.some((one) => without.includes(one.code));
    const number = subfield(field, code) ?? '';
    if (!isAnItem && /^\d+$/.test(number)) return number;
  }
  return undefined;
}

/** Systems cut a record that is too long for ISO 2709, and repeat its description in each part. */
export function joinParts(first: MarcRecord, next: MarcRecord): MarcRecord {
  const known = new Set(first.fields.map(fieldText));
  const more = next.fields.filter((field) => !known.has(fieldText(field)));
  return { ...first, fields: [...first.fields, ...more] };
}

export function haveOneNumber(one: MarcRecord, other: MarcRecord | undefined): boolean {
  return one.controls['001'] !== undefined && one.controls['001'] === other?.controls['001'];
}
