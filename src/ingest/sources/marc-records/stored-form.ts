import { extended } from '../../../base/collections.js';
import type { Field, MarcRecord, RecordHead, Subfield } from '../../../records/marc/record.js';

/** A field as its tag, its indicators with its part, then each subfield's code and value. */
type StoredField = string[];

/** A text that cleaning changed: the ranks of its field and subfield, or -1 for the indicators. */
type Uncleaned = [field: number, subfield: number, text: string];

/** The controls are left out where cleaning changed none. */
type StoredAsRead = [leader: string, controls: RecordHead['controls'] | null, ...Uncleaned[]];

export interface StoredMarcRecord extends Omit<MarcRecord, 'fields' | 'asRead' | 'kin'> {
  readonly fields: StoredField[];
  /** Always the last key. Formats 1 and 2 did not keep it. */
  readonly asRead?: StoredAsRead | undefined;
}

const AS_READ_KEY = ',"asRead":';
const OF_INDICATORS = -1;
const INDICATORS = 2;

function storedField({ tag, indicators, part = '', subfields }: Field): StoredField {
  const stored = [tag, indicators + part];
  for (const { code, value } of subfields) stored.push(code, value);
  return stored;
}

function fieldFrom([tag = '', head = '', ...rest]: StoredField): Field {
  const subfields: Subfield[] = [];
  for (let at = 0; at < rest.length; at += 2)
    subfields.push({ code: rest[at] ?? '', value: rest[at + 1] ?? '' });
  const part = head.slice(INDICATORS);
  return { tag, indicators: head.slice(0, INDICATORS), subfields, ...(part && { part }) };
}

function storedAsRead({ leader, controls }: RecordHead, record: MarcRecord): StoredAsRead {
  const cleaned = Object.entries(record.controls);
  const areClean =
    controls.length === cleaned.length &&
    controls.every(
      ([tag, value], rank) => cleaned[rank]?.[0] === tag && cleaned[rank][1] === value,
    );
  const stored: StoredAsRead = [leader, areClean ? null : controls];
  for (const [rank, { indicatorsAsRead, subfields }] of record.fields.entries()) {
    if (indicatorsAsRead) stored.push([rank, OF_INDICATORS, indicatorsAsRead]);
    for (const [at, { asRead }] of subfields.entries())
      if (asRead !== undefined) stored.push([rank, at, asRead]);
  }
  return stored;
}

export function storedMarcRecord(record: MarcRecord): StoredMarcRecord {
  const { asRead, kin: _, ...cleaned } = record;
  return extended(cleaned, {
    fields: record.fields.map(storedField),
    asRead: asRead && storedAsRead(asRead, record),
  });
}

/** The same record has the same text here, in whatever syntax or character set it came. */
export function withoutAsRead(text: string): string {
  const at = text.lastIndexOf(AS_READ_KEY);
  return at < 0 ? text : `${text.slice(0, at)}}`;
}

export function marcRecordFrom({ asRead, ...written }: StoredMarcRecord): MarcRecord {
  const stored = written.lastKin ? { ...written, kin: written.lastKin } : written;
  const fields = stored.fields.map(fieldFrom);
  if (!asRead) return { ...stored, fields };
  const [leader, controls, ...uncleaned] = asRead;
  for (const [rank, at, text] of uncleaned) {
    const field = fields[rank];
    const subfield = field?.subfields[at];
    if (subfield) subfield.asRead = text;
    else if (field) field.indicatorsAsRead = text;
  }
  return extended(stored, {
    fields,
    asRead: { leader, controls: controls ?? Object.entries(stored.controls) },
  });
}
