import { cached, once } from '../../base/collections.js';
import { readPackageFile, readPackageFolder } from '../../base/package-files.js';
import type { ElementName } from '../../model/elements.js';
import { type Field, type MarcRecord, subfield } from '../../records/marc/record.js';

/** Patterns by the name of their sign. `{name}` in a pattern stands for any pattern of that sign. */
export type Wordings = Readonly<Record<string, readonly string[]>>;

export const STRUCTURES = [
  'provenance',
  'agent',
  'holdings',
  'supplements',
  'indexes',
  'gaps',
  'boundWith',
] as const;
export type Structure = (typeof STRUCTURES)[number];

/** What shows that a record comes from a system, or that a field is a special case. */
export interface Clue {
  readonly tag?: string | undefined;
  readonly indicators?: string | undefined;
  /** Subfields that one field with this tag must all have, and those that it must lack. */
  readonly codes?: string | undefined;
  readonly without?: string | undefined;
  /** Patterns that its subfields must match, by code. */
  readonly values?: Readonly<Record<string, string>> | undefined;
  /** A pattern that none of its subfields may match. */
  readonly never?: string | undefined;
  /** For a control field, or the leader. */
  readonly pattern?: string | undefined;
  /** Tags that the record must not have. */
  readonly lacks?: readonly string[] | undefined;
  /** The signs of another field that the record must have. */
  readonly beside?: Clue | undefined;
  /** The record has a PPN, or its copies have EPNs. */
  readonly sudoc?: boolean | undefined;
}

export interface CopyField {
  /** The subfields that can give the library, the first present being taken. */
  readonly library?: string | undefined;
  /** The subfield of a number that is unique in the whole catalogue. */
  readonly number?: string | undefined;
  /** In MARC 21: its library is a branch, which a $5 would not name. */
  readonly isBranch?: boolean | undefined;
  /** The subfield of a branch, which stands for the library if nothing else does. */
  readonly branch?: string | undefined;
  /** The subfields of the number that a holding shares with its items and its notes. */
  readonly link?: string | undefined;
  readonly isItem?: boolean | undefined;
  /** A subfield without which a holding that has no item is no copy. */
  readonly needs?: string | undefined;
  /** The subfields of a branch and of a location, by which an item finds its holding. */
  readonly place?: string | undefined;
  /** Other fields with this tag are no copies. */
  readonly when?: Clue | undefined;
  /** The subfields that have no element are kept in a note for staff. */
  readonly keepsUnknown?: boolean | undefined;
}

/** The subfields of the volume, the number and the year at each end of a range of holdings. */
export interface RangeCodes {
  readonly start: string;
  readonly end: string;
  /** The subfield that parts two ranges, and the one that leaves a range open. */
  readonly next: string;
  readonly open: string;
}

type Subfields = Readonly<Record<string, ElementName | null>>;

/** A dialect of UNIMARC or of MARC 21. docs/systems.md describes each key. */
export interface Profile {
  readonly name: string;
  readonly format: 'unimarc' | 'marc21';
  readonly detect: readonly Clue[];
  readonly fields: Readonly<Record<string, Subfields>>;
  readonly cases: readonly (Clue & { readonly fields: Subfields })[];
  readonly joins: Readonly<Record<string, string>>;
  readonly values: Readonly<Record<string, Readonly<Record<string, string | null | false>>>>;
  readonly columns: Readonly<Record<string, string>>;
  readonly patterns: Readonly<Record<string, string>>;
  readonly moves: readonly (Clue & { readonly from: string; readonly to: string })[];
  readonly splits: Readonly<Record<string, string>>;
  /** By tag, the subfield that has a number for each copy, or a span of them. */
  readonly spans: Readonly<Record<string, string>>;
  readonly ranges: Readonly<Record<string, RangeCodes>>;
  readonly copyRecords: boolean;
  readonly structures: Readonly<Record<string, Structure | null>>;
  readonly copyFields: Readonly<Record<string, CopyField | null>>;
  readonly keyedOnly: readonly string[];
  /** Where the record has the shelfmark of the copies that give none, such as `090$ab`. */
  readonly shelfmarkFrom: readonly string[];
  /** By subfield, the pattern that its specification gives its values. */
  readonly forms: Readonly<Record<string, string>>;
  readonly complete: readonly string[];
  readonly once: Readonly<Record<string, string>>;
  readonly mandatory: Readonly<Record<string, string>>;
  readonly sudocRules: boolean;
  /** Wordings added to the signs of rules/spoliation.json. */
  readonly spoliation?: Wordings | undefined;
}

/** A profile as it is written: what it changes in the one that it extends. */
export type ProfileFile = { readonly [K in keyof Profile]?: Profile[K] | undefined } & {
  readonly name: string;
  readonly extends?: string | undefined;
  /** The subfields whose `values` start from the words of profiles/statuses.json. */
  readonly statusWords?: readonly string[] | undefined;
};

/** The code under which the unknown subfields of a copy's field are gathered. */
export const UNKNOWN_CODE = '?:unknown';

/** It ends the code of a subfield whose value the profile does not know. */
export const NOT_READ = ':unread';

export function writtenCode(code: string): string {
  return code.replace(NOT_READ, '');
}

const EMPTY: Profile = {
  name: '',
  format: 'unimarc',
  detect: [],
  fields: {},
  cases: [],
  joins: {},
  values: {},
  columns: {},
  patterns: {},
  moves: [],
  splits: {},
  spans: {},
  ranges: {},
  copyRecords: false,
  structures: {},
  copyFields: {},
  keyedOnly: [],
  shelfmarkFrom: [],
  forms: {},
  complete: [],
  once: {},
  mandatory: {},
  sudocRules: false,
};

function fieldsOf(parent: Profile, file: ProfileFile): Profile['fields'] {
  const fields = { ...parent.fields };
  for (const [tag, codes] of Object.entries(file.fields ?? {}))
    fields[tag] = { ...fields[tag], ...codes };
  for (const [tag, copyField] of Object.entries(file.copyFields ?? {}))
    if (copyField?.keepsUnknown) fields[tag] = { ...fields[tag], [UNKNOWN_CODE]: 'nonPublicNote' };
  return fields;
}

/** A subfield that a file calls the library need not be named again among its `copyFields`. */
function copyFieldsOf(parent: Profile, file: ProfileFile): Profile['copyFields'] {
  const copyFields = { ...parent.copyFields, ...file.copyFields };
  for (const [tag, codes] of Object.entries(file.fields ?? {})) {
    const library = Object.keys(codes).find((code) => codes[code] === 'library');
    const copyField = copyFields[tag];
    if (library && copyField && !copyField.library) copyFields[tag] = { ...copyField, library };
  }
  return copyFields;
}

const statusByWord = once((): Record<string, string> => {
  const file: { words: Wordings } = JSON.parse(readPackageFile('profiles/statuses.json'));
  const pairs = Object.entries(file.words).flatMap(([status, words]) =>
    words.map((word) => [word, status]),
  );
  return Object.fromEntries(pairs);
});

function ownValuesOf(file: ProfileFile): Profile['values'] {
  const values = { ...file.values };
  for (const source of file.statusWords ?? [])
    values[source] = { ...statusByWord(), ...values[source] };
  return values;
}

export function extendProfile(parent: Profile, file: ProfileFile): Profile {
  const fields = fieldsOf(parent, file);
  // A field that is now a copy, or a subfield that is given a sense, loses what it was.
  const unstructured = Object.keys(file.copyFields ?? {}).filter((tag) => file.fields?.[tag]);
  const isRedefined = (tag: string, codes: string): boolean =>
    [...codes].some((code) => file.fields?.[tag]?.[code] !== undefined);
  const joins = Object.entries(parent.joins).filter(
    ([source, codes]) => !isRedefined(source.slice(0, 3), codes),
  );
  const values = Object.entries(parent.values).filter(
    ([source]) => !isRedefined(source.slice(0, 3), source.slice(4)),
  );
  return {
    name: file.name,
    format: file.format ?? parent.format,
    detect: file.detect ?? [],
    fields,
    cases: [...parent.cases, ...(file.cases ?? [])],
    joins: { ...Object.fromEntries(joins), ...file.joins },
    values: { ...Object.fromEntries(values), ...ownValuesOf(file) },
    columns: { ...parent.columns, ...file.columns },
    patterns: { ...parent.patterns, ...file.patterns },
    moves: [...parent.moves, ...(file.moves ?? [])],
    splits: { ...parent.splits, ...file.splits },
    spans: { ...parent.spans, ...file.spans },
    ranges: { ...parent.ranges, ...file.ranges },
    copyRecords: file.copyRecords ?? parent.copyRecords,
    structures: {
      ...parent.structures,
      ...Object.fromEntries(unstructured.map((tag) => [tag, null])),
      ...file.structures,
    },
    copyFields: copyFieldsOf(parent, file),
    shelfmarkFrom: file.shelfmarkFrom ?? parent.shelfmarkFrom,
    forms: { ...parent.forms, ...file.forms },
    keyedOnly: file.keyedOnly ?? parent.keyedOnly,
    complete: file.complete ?? parent.complete,
    once: { ...parent.once, ...file.once },
    mandatory: { ...parent.mandatory, ...file.mandatory },
    sudocRules: file.sudocRules ?? parent.sudocRules,
    spoliation: file.spoliation,
  };
}

/** In the order of detection: a Koha record keeps the PPN or the FRBNF of its source. */
export const PROFILE_NAMES = [
  'pmb',
  'nanook',
  'koha',
  'pergame',
  'alma',
  'aleph',
  'rusmarc',
  'irbis',
  'sbn',
  'sbn-union',
  'cnmarc',
  'porbase',
  'local-852',
  'v-smart',
  'bnf',
  'sudoc',
  'unimarc',
  'syracuse',
  'marc21-folio',
  'marc21-swissbib',
  'marc21-koha',
  'marc21-alma',
  'marc21-alma-items',
  'marc21-symphony',
  'marc21-sierra',
  'marc21-sierra-852',
  'marc21-evergreen',
  'marc21-aleph',
  'marc21-aleph-items',
  'marc21-924',
  'marc21-libris',
  'marc21-k10plus',
  'marc21-hathitrust',
  'marc21-996',
  'marc21-910',
  'marc21-850',
  'marc21-bibliofil',
  'marc21-australia',
  'marc21-opac',
  'marc21-kormarc',
  'marc21-rism',
  'marc21-porbase',
  'marc21-sierra-places',
  'marc21',
] as const;

const builtInFiles = once(() => readPackageFolder('profiles', '.json'));
const resolved = new Map<string, Profile>();

export function builtInProfile(name: string): Profile {
  let profile = resolved.get(name);
  if (!profile) {
    const file: ProfileFile = JSON.parse(builtInFiles().get(name) ?? '');
    profile = extendProfile(file.extends ? builtInProfile(file.extends) : EMPTY, file);
    resolved.set(name, profile);
  }
  return profile;
}

const patternOf = cached((source) => new RegExp(source));

/** In a profile, it stands for whichever local tag shows the profile's signs. */
export const ANY_LOCAL_TAG = '9XX';

function hasTag({ tag }: Clue, field: Field): boolean {
  return field.tag === tag || (tag === ANY_LOCAL_TAG && field.tag.startsWith('9'));
}

/** Whatever the field's tag. */
export function hasSigns(
  { indicators, codes = '', without = '', values, never }: Clue,
  field: Field,
): boolean {
  if (indicators !== undefined && field.indicators !== indicators) return false;
  if (never && field.subfields.some(({ value }) => patternOf(never).test(value))) return false;
  const has = (wanted: string, pattern: string): boolean =>
    field.subfields.some(({ code, value }) => code === wanted && patternOf(pattern).test(value));
  return (
    [...codes].every((code) => subfield(field, code)) &&
    !field.subfields.some(({ code }) => without.includes(code)) &&
    (!values || Object.entries(values).every(([code, pattern]) => has(code, pattern)))
  );
}

export function fits(clue: Clue, field: Field): boolean {
  return hasTag(clue, field) && hasSigns(clue, field);
}

export function showsClue(clue: Clue, record: MarcRecord, isSudoc: boolean): boolean {
  if (clue.sudoc) return isSudoc;
  const control = clue.tag === 'LDR' ? record.leader : record.controls[clue.tag ?? ''];
  if (control !== undefined) return patternOf(clue.pattern ?? '').test(control);
  const { lacks = [], beside } = clue;
  const { fields } = record;
  const has = (wanted: Clue): boolean => fields.some((field) => fits(wanted, field));
  return has(clue) && !fields.some(({ tag }) => lacks.includes(tag)) && (!beside || has(beside));
}

/** What each subfield of one field holds. */
export function elementsIn(profile: Profile, field: Field): Subfields | undefined {
  const usual = profile.fields[field.tag];
  const special = usual && profile.cases.find((one) => fits(one, field));
  return special ? { ...usual, ...special.fields } : usual;
}
