// What only a whole file shows: numbers that are no keys, a system that was misrecognised, and
// fields of copies that no profile knows.

import { append, groupBy, once } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import { LOCATION_TAG } from '../../records/marc/holdings-link.js';
import {
  type Field,
  type ItemLayout,
  type MarcRecord,
  subfield,
  subfields,
} from '../../records/marc/record.js';
import type { DraftFinding } from '../statements/source.js';
import { profileOfLayout, standardFor } from './choose-profile.js';
import { valuesIn } from './field-group.js';
import { type FoundField, type Inferred, inferLayout } from './infer-layout.js';
import { almaUnderAnothersTag, misfitOf } from './misfit.js';
import {
  commonestKind,
  isFieldAmong,
  type ListOfFields,
  type ProfiledField,
} from './profiled-fields.js';
import type { Profile } from './profiles.js';
import { isItemCodabar } from './value-forms.js';

const LOCAL_TAG = /^(9|89|805|85[02]|[A-Z])/;
/** In MARC 21 these are the record's own, and some systems put their items beside them under the same tag. */
const SHARED_TAG = /^(049|09)/;
/** A number is no key once this many copies, and this share of them, repeat another's. */
const FEWEST_REPEATS = 2;
const SHARE_OF_REPEATS = 0.25;

/** So many of a tag's fields are looked at in their records. */
const SAMPLED = 5;

type Sample = readonly (readonly [MarcRecord, Profile])[];

/** A barcode shows that two fields are two copies, where their numbers say that they are one. */
function numbersThatRepeat(sample: Sample): string[] {
  const seen = new Map<string, [number: string, barcode: string][]>();
  for (const [{ fields }, profile] of sample)
    for (const field of fields) {
      const code = profile.copyFields[field.tag]?.number;
      const number = code && subfield(field, code);
      const [barcode] = number ? valuesIn(field, profile, 'barcode') : [];
      if (number && barcode) append(seen, `${field.tag}$${code}`, [number, barcode]);
    }
  return [...seen].flatMap(([source, pairs]) => {
    const copies = new Set(pairs.map(String)).size;
    const repeats = copies - new Set(pairs.map(([number]) => number)).size;
    return repeats >= FEWEST_REPEATS && repeats >= copies * SHARE_OF_REPEATS ? source : [];
  });
}

function notAKey(source: string): DraftFinding {
  const message = messages.profileFindings.notAKey({ subfield: source.replace('$', ' $') });
  return { rule: 'not-a-key', severity: 'warning', message };
}

const WORDS = messages.profileFindings;

const SAMPLE_ROWS = 3;
const FEWEST_SUBFIELDS_IN_COMMON = 2;
/** The profiles that follow a standard, whose fields mean what it says. */
const STANDARD_TAG = /^(2|8|930)/;

function rowText({ fields, shelfmarkParts }: ItemLayout, field: Field): string {
  const cells = Object.entries(fields).flatMap(([code, element]) => {
    const codes = [...((element === 'shelfmark' && shelfmarkParts) || code)];
    const value = codes.flatMap((one) => subfield(field, one) ?? []).join(' ');
    return value ? `${element} ($${codes.join(' $')}) = ${value}` : [];
  });
  return cells.join(' ; ');
}

function readingText(layout: ItemLayout, found: readonly FoundField[]): string {
  const rows = found.slice(0, SAMPLE_ROWS).map(({ field }) => rowText(layout, field));
  return `${rows.map((row) => `\n    ${row}`).join('')}\n  `;
}

function draftText(layout: ItemLayout, { profile }: ProfiledField): string {
  const parent = standardFor(layout, profile);
  return JSON.stringify({ extends: parent, ...profileOfLayout(layout, profile.format) });
}

export const FIELDS_INFERRED = 'fields-inferred';

function layoutFinding(
  { layout, isSure }: Inferred,
  found: readonly ProfiledField[],
): DraftFinding {
  const { tag } = layout;
  const profile = found[0] ? draftText(layout, found[0]) : '';
  const refusal = JSON.stringify({ copyFields: { [tag]: null } });
  const message = isSure
    ? WORDS.fieldsInferred({ tag, rows: readingText(layout, found), profile, refusal })
    : WORDS.copiesNotRead({ tag, profile });
  return {
    rule: isSure ? FIELDS_INFERRED : 'copies-not-read',
    severity: 'warning',
    message,
    field: tag,
  };
}

function holdsCopies({ record, profile, field }: ProfiledField): boolean {
  return record.fields.some(({ tag }) => tag !== field.tag && profile.copyFields[tag]);
}

export interface Survey {
  readonly notKeys: string[];
  readonly layout: ItemLayout | undefined;
  readonly findings: DraftFinding[];
  /** Some field of the sample is read as a copy, or names one. */
  readonly hasCopies: boolean;
}

export interface SurveyOptions {
  /** The tags that no rule reads in a record. It is slow, so it is asked last. */
  unreadIn(record: MarcRecord): readonly string[];
  /** The user has named a profile, so nothing is read that it does not say. */
  readonly isProfileGiven: boolean;
  /** How the catalogue's earlier records were read. A small update could not show it again. */
  knownLayout(): ItemLayout | undefined;
}

function isMarc21FieldAmong(list: ListOfFields, found: FoundField): boolean {
  return Boolean(found.record.isMarc21) && isFieldAmong(list, found);
}

/** The commands that loaded a record's items may stay in it, with their barcodes. */
function repeatsKnownItems({ fields }: ItemLayout, found: readonly ProfiledField[]): boolean {
  const code = Object.keys(fields).find((one) => fields[one] === 'barcode');
  if (!code) return false;
  return found.every(({ record, profile, field }) => {
    const barcode = subfield(field, code);
    const hasIt = (other: Field): boolean => other.subfields.some(({ value }) => value === barcode);
    return record.fields.some((other) => profile.copyFields[other.tag]?.isItem && hasIt(other));
  });
}

function unknownCopies(
  found: readonly ProfiledField[],
  { unreadIn }: SurveyOptions,
): Inferred | undefined {
  const own = commonestKind(found);
  // Some local fields repeat a record's call number or a vendor's barcode, and travel with the record.
  if (own[0] && isMarc21FieldAmong('neverCopies', own[0])) return undefined;
  const some = own.slice(0, SAMPLED);
  const inferred = inferLayout(own, some.every(holdsCopies));
  const isUnread =
    inferred &&
    some.some(
      ({ record, field }) => SHARED_TAG.test(field.tag) || unreadIn(record).includes(field.tag),
    );
  if (!isUnread || repeatsKnownItems(inferred.layout, own)) return undefined;
  // The Library of Congress's own copies stay in the records that are taken from it.
  if (!own.some((one) => isMarc21FieldAmong('othersCopies', one))) return inferred;
  return { ...inferred, isSure: inferred.isSure && inferred.hasKeys, isLastResort: true };
}

/** What the fields of one tag are, if no profile reads them or the one that does is wrong. */
function examine(
  tag: string,
  found: readonly ProfiledField[],
  options: SurveyOptions,
): { inferred?: Inferred | undefined; finding?: DraftFinding | undefined } {
  const read = found.filter(({ profile }) => profile.copyFields[tag]);
  // A profile may say that a tag is left from another catalogue.
  const unknown = found.filter(({ profile }) => profile.copyFields[tag] === undefined);
  if (read.length === 0) return { inferred: unknownCopies(unknown, options) };
  if (options.isProfileGiven || STANDARD_TAG.test(tag)) return {};
  return misfitOf(read) ?? { finding: almaUnderAnothersTag(read) };
}

/** The record is not yet rewritten by its profile, so the parts of a shelfmark are put together here. */
function shelfmarksOf(field: Field, profile: Profile): string[] {
  const codes = Object.entries(profile.fields[field.tag] ?? {})
    .filter(([, element]) => element === 'shelfmark')
    .map(([code]) => profile.joins[`${field.tag}$${code}`] ?? code);
  return codes.map((parts) => subfields(field, parts).join(' '));
}

function namesACopy(field: Field): boolean {
  return /^\S+:\S/.test(subfield(field, '5') ?? '');
}

function mayBeItem(field: Field, { isMarc21 }: MarcRecord): boolean {
  if (LOCAL_TAG.test(field.tag)) return !namesACopy(field);
  if (!isMarc21 || !SHARED_TAG.test(field.tag)) return false;
  return field.subfields.some(({ value }) => isItemCodabar(value));
}

/** Koha's 952 is an item and its holding in one. A record may keep beside it the items of an earlier system. */
function isTagOfItems(tag: string, { copyFields, fields }: Profile): boolean {
  if (copyFields[tag]?.isItem) return true;
  const hasBarcodes = Object.values(fields[tag] ?? {}).includes('barcode');
  return Boolean(copyFields[tag]) && hasBarcodes && tag.startsWith('9');
}

function localFieldsOf(record: MarcRecord, profile: Profile): ProfiledField[] {
  const holdings = once(() =>
    record.fields
      .filter(({ tag }) => profile.copyFields[tag] && !profile.copyFields[tag]?.isItem)
      .map((field) => shelfmarksOf(field, profile)),
  );
  const hasKnownItems = record.fields.some(({ tag }) => isTagOfItems(tag, profile));
  return record.fields
    .filter((field) => mayBeItem(field, record))
    .map((field) => ({ record, field, profile, holdings, hasKnownItems }));
}

/** A field with a barcode is an item, where one without may only sum the items up. */
function surest(candidates: readonly Inferred[]): Inferred | undefined {
  const sure = candidates.filter(({ isSure }) => isSure);
  const own = sure.filter(({ isLastResort }) => !isLastResort);
  return own.find(({ hasKeys }) => hasKeys) ?? own[0] ?? sure[0];
}

/** A later file may use the same tag for something else, such as the commands of a load. */
function stillFits({ tag, fields }: ItemLayout, local: readonly FoundField[]): boolean {
  const codes = Object.keys(fields);
  const fewest = Math.min(codes.length, FEWEST_SUBFIELDS_IN_COMMON);
  const tagged = local.filter(({ field }) => field.tag === tag);
  const hasEnough = ({ field }: FoundField): boolean =>
    codes.filter((code) => subfield(field, code)).length >= fewest;
  return tagged.length === 0 || tagged.some(hasEnough);
}

function isOfHoldings(tag: string, items: ItemLayout | undefined): boolean {
  return Boolean(items?.link) && tag === (items?.holdingTag ?? LOCATION_TAG);
}

function showsACopy([{ fields }, profile]: Sample[number]): boolean {
  return fields.some((field) => profile.copyFields[field.tag] || namesACopy(field));
}

export function surveyRecords(sample: Sample, options: SurveyOptions): Survey {
  const notKeys = numbersThatRepeat(sample);
  const findings = notKeys.map(notAKey);
  const local = sample.flatMap(([record, profile]) => localFieldsOf(record, profile));
  const earlier = local.length > 0 && !options.isProfileGiven ? options.knownLayout() : undefined;
  const known = earlier && stillFits(earlier, local) ? earlier : undefined;
  const examined = [...groupBy(local, ({ field }) => field.tag)]
    .filter(([tag]) => tag !== known?.tag && tag !== known?.holdingTag)
    .map(([tag, found]) => ({ found, ...examine(tag, found, options) }));
  const mayInfer = !known && !options.isProfileGiven;
  const chosen = mayInfer ? surest(examined.flatMap(({ inferred }) => inferred ?? [])) : undefined;
  for (const { found, inferred, finding } of examined) {
    if (finding) findings.push(finding);
    if (!inferred || isOfHoldings(inferred.layout.tag, chosen?.layout)) continue;
    const isSure = inferred === chosen;
    findings.push(layoutFinding({ ...inferred, isSure }, commonestKind(found)));
  }
  const layout = known ?? chosen?.layout;
  return { notKeys, layout, findings, hasCopies: Boolean(layout) || sample.some(showsACopy) };
}
