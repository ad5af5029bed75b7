// What tells two records with one number apart: a later version, or another part of a long record.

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

/** Koha keeps its own number in 999 $c, and in 001 often that of OCLC. Other systems have a word there, or an item's count of copies. */
export function kohaNumberOf(record: MarcRecord): string | undefined {
  const field = firstField(record, '999');
  const isAnItem = field?.subfields.some(({ code }) => 'ilw'.includes(code));
  const number = subfield(field, 'c');
  return record.isMarc21 && !isAnItem && /^\d+$/.test(number ?? '') ? number : undefined;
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
