import type { Wording } from '../../base/language.js';

export interface Subfield {
  readonly code: string;
  value: string;
  /** The value before it was cleaned, where that differs. */
  asRead?: string;
}

export interface Field {
  readonly tag: string;
  /** Two characters; a blank is a space. */
  readonly indicators: string;
  /** Where they were written otherwise, such as # for a blank. */
  indicatorsAsRead?: string;
  subfields: Subfield[];
  /** The part of the copy, in Sudoc cataloguing text (the 02 of C02). */
  readonly part?: string;
}

/** What the values of a file show of a field of copies that no profile knows. Its texts are subfield codes. */
export interface ItemLayout {
  readonly tag: string;
  readonly indicators: string;
  /** The subfield that every such field has. */
  readonly needs: string;
  /** By code, the name of an element. */
  readonly fields: Readonly<Record<string, string>>;
  readonly number?: string | undefined;
  readonly library?: string | undefined;
  readonly branch?: string | undefined;
  readonly place?: string | undefined;
  /** The subfield that has the number of its holding. */
  readonly link?: string | undefined;
  /** The tag of the holdings, where that is not 852. */
  readonly holdingTag?: string | undefined;
  /** The two subfields of a shelfmark that is written as a class and a book number. */
  readonly shelfmarkParts?: string | undefined;
  /** The profile of the system that it comes from, if that shows. */
  readonly system?: string | undefined;
}

/** What a bibliographic record and its records of holdings hand to each other. Fields are named by their ranks. */
export interface Kin {
  readonly itemsGiven?: readonly number[];
  readonly itemsTaken?: readonly Field[];
  readonly layout?: ItemLayout | undefined;
  readonly notesGiven?: readonly number[];
  /** They could be about any of the copies, now that all are known. */
  readonly notesLoose?: readonly number[];
  /** Those of them whose $5 may or may not be the code of the copies. */
  readonly notesInDoubt?: readonly number[];
  readonly notesTaken?: readonly { copy: number; field: Field; isInferred: boolean }[];
}

export interface MarcRecord {
  readonly kind: 'marc';
  leader: string;
  readonly controls: Record<string, string>;
  readonly fields: Field[];
  /** Read from Sudoc cataloguing text, whose 955 has other subfield codes than an export's. */
  cataloguing?: true;
  isMarc21?: true;
  /** For a record of holdings: the control fields of the record that it follows and names. */
  parent?: Readonly<Record<string, string>>;
  /** Subfields, such as `995$9`, that repeat too often in its file to be a copy's number. */
  notKeys?: readonly string[];
  layout?: ItemLayout;
  /** It is worked out from the other records whenever it is needed, and never stored. */
  kin?: Kin | undefined;
  /** For a copy that has left its catalogue, whose other records go on changing: its last `kin`. It is stored. */
  lastKin?: Kin | undefined;
  /** With it, and with what the fields keep, the record can be given back as it came. */
  asRead?: RecordHead | undefined;
}

/** A leader and all the control fields, in their order. A tag may repeat. */
export interface RecordHead {
  leader: string;
  readonly controls: [tag: string, value: string][];
}

/** A record that was read, with what had to be mended and its OAI-PMH identifier. */
export interface ReadRecord {
  readonly kind: 'record';
  readonly record: MarcRecord;
  readonly repairs: Wording[];
  readonly alias?: string;
}

export interface Unreadable {
  readonly kind: 'unreadable';
  readonly reason: Wording;
}

export type Parsed =
  ReadRecord | Unreadable | { readonly kind: 'deletion'; readonly alias: string };

export function unreadable(reason: Wording): Unreadable {
  return { kind: 'unreadable', reason };
}

export function isMarcRecord(source: { kind: string }): source is MarcRecord {
  return source.kind === 'marc';
}

export function emptyRecord(): MarcRecord {
  return {
    kind: 'marc',
    leader: '',
    controls: {},
    fields: [],
    asRead: { leader: '', controls: [] },
  };
}

/** The first control field with a numeric tag is the one that is read. */
export function addControlField(record: MarcRecord, tag: string, value: string): void {
  record.asRead?.controls.push([tag, value]);
  if (/^\d{3}$/.test(tag)) record.controls[tag] ??= value;
}

export function ownNumberOf({ controls }: MarcRecord): string | undefined {
  return controls['001'];
}

export function subfield(field: Field | undefined, code: string): string | undefined {
  return field?.subfields.find((found) => found.code === code && found.value)?.value;
}

export function subfields(field: Field, codes: string): string[] {
  const values: string[] = [];
  for (const { code, value } of field.subfields)
    if (value && codes.includes(code)) values.push(value);
  return values;
}

export function firstField(record: MarcRecord, tag: string): Field | undefined {
  return record.fields.find((field) => field.tag === tag);
}

/** A field in the line notation of the specifications. */
export function fieldText(field: Field): string {
  const body = field.subfields.map(({ code, value }) => `$${code}${value}`).join('');
  return `${field.tag} ${field.indicators.replaceAll(' ', '#')}${body}`;
}

/** Every numeric tag, once. Object keys are interned, so these compare and hash at no cost. */
export const TAGS: readonly string[] = Object.keys(
  Object.fromEntries(Array.from({ length: 1000 }, (_, tag) => [String(tag).padStart(3, '0'), 0])),
).sort();
