import { messages } from '../../base/messages/messages.js';
import { FROM, type Visibility } from '../../model/audience.js';
import type { ElementName } from '../../model/elements.js';
import { type Field, type MarcRecord, subfield } from '../../records/marc/record.js';
import type { FormatSettings, UnreadText } from '../statements/format.js';
import type { DraftFinding } from '../statements/source.js';
import { elementsIn, type Profile } from './profiles.js';

/** What the formats of MARC both know of a record while they read it. */
export interface ProfiledRecord {
  readonly record: MarcRecord;
  readonly identity: { readonly recordPath: string };
  readonly profile: Profile;
  readonly settings: FormatSettings;
}

/** The fields of one copy. */
export interface FieldGroup {
  library: string | undefined;
  /** The copy part of UNIMARC's $5. */
  id: string | undefined;
  /** A Sudoc EPN, whose check character may be wrong. */
  isEpn: boolean;
  /** Its number in the whole catalogue, such as Koha's. */
  number: string | undefined;
  numberVisibility: Visibility;
  libraryVisibility: Visibility;
  readonly members: { readonly field: Field; readonly part: string | undefined }[];
}

export function newGroup(library: string | undefined, id?: string): FieldGroup {
  return {
    library,
    id,
    isEpn: false,
    number: undefined,
    numberVisibility: FROM.public,
    libraryVisibility: FROM.public,
    members: [],
  };
}

export function theOnly<T>(candidates: readonly T[] | undefined): T | undefined {
  return candidates?.length === 1 ? candidates[0] : undefined;
}

export function valuesIn(field: Field, profile: Profile, element: ElementName): string[] {
  const codes = profile.fields[field.tag];
  return field.subfields
    .filter(({ code, value }) => value && codes?.[code] === element)
    .map(({ value }) => value);
}

export function valuesOf(group: FieldGroup, profile: Profile, element: ElementName): string[] {
  return group.members.flatMap(({ field }) => valuesIn(field, profile, element));
}

export function visibilityIn(
  { tag }: Field,
  code: string,
  { profile, settings }: ProfiledRecord,
): Visibility {
  return settings.audiences.of(tag, code, profile.fields[tag]?.[code] ?? undefined);
}

const NEVER_IN_AN_IRI: readonly unknown[] = ['barcode', 'price', 'nonPublicNote'];

/** Gives a copy the number that its field has in the whole catalogue, if that behaves as a key. */
export function takeNumber(group: FieldGroup, field: Field, context: ProfiledRecord): void {
  const { profile, record } = context;
  const code = profile.copyFields[field.tag]?.number ?? '';
  const number = subfield(field, code);
  if (!number || record.notKeys?.includes(`${field.tag}$${code}`)) return;
  if (NEVER_IN_AN_IRI.includes(profile.fields[field.tag]?.[code])) return;
  if (valuesIn(field, profile, 'barcode').includes(number)) return;
  group.number = number;
  group.numberVisibility = visibilityIn(field, code, context);
}

/** As `elementsIn`, but a number that is no key is no system identifier either. */
export function copyElementsIn(
  field: Field,
  { profile, record }: ProfiledRecord,
): Profile['fields'][string] {
  const elements = elementsIn(profile, field) ?? {};
  if (!record.notKeys) return elements;
  const code = profile.copyFields[field.tag]?.number;
  if (!code || !record.notKeys.includes(`${field.tag}$${code}`)) return elements;
  return { ...elements, [code]: null };
}

/** For a field whose $5 may or may not be the code of the copies' library. */
export function libraryNotKnown({ tag }: Field, code = ''): DraftFinding {
  const message = messages.marc21Findings.libraryNotKnown({ code });
  return { rule: 'library-not-known', severity: 'warning', message, field: tag };
}

/** The subfields of a copy's fields that its profile gives no sense to. */
export function unreadTextsOf(
  { members }: FieldGroup,
  item: string,
  profile: Profile,
): UnreadText[] {
  return members
    .filter(({ field }) => !profile.structures[field.tag])
    .map(({ field: { tag, subfields } }) => {
      const unread = subfields.filter(({ code }) => !profile.fields[tag]?.[code]);
      return { field: tag, values: unread.map(({ value }) => value), item };
    });
}
