// Reads the subfields that a profile names.

import { readDate } from '../../base/dates.js';
import { messages } from '../../base/messages/messages.js';
import { ELEMENTS, type ElementName } from '../../model/elements.js';
import { type Field, subfield } from '../../records/marc/record.js';
import { castsDoubt } from '../holdings/holdings-text.js';
import { copyElementsIn, type ProfiledRecord, valuesIn } from '../profiles/field-group.js';
import { UNKNOWN_CODE, writtenCode } from '../profiles/profiles.js';
import { isCopyNumber, isShelfmark, listsBarcodes } from '../profiles/value-forms.js';
import { type Origin, seenBy } from '../statements/origin.js';
import type { DraftFinding } from '../statements/source.js';
import type { StatedElement } from '../statements/stated-elements.js';
import { among, type Group, type Statement, state } from '../statements/statement.js';
import type { HeldCopy } from './copies.js';
import { gapsInNote } from './holdings/noted-gaps.js';
import { shelfmarkOfRecord, shelfmarkOfRun } from './implied-shelfmarks.js';
import { staffOnly, subfieldOrigin } from './origins.js';

/** They tie fields together, or name a scheme, and say nothing themselves. */
const LINKING = '2568';
const FIRST_LOCAL_TAG = '890';
const HAS_CURRENCY = /[A-Z]{3}|[€£]/;

function statementOf(
  element: ElementName,
  value: string,
  origin: Origin,
  group: Group,
  context: ProfiledRecord,
): Statement {
  if (element === 'volumeDesignation' && isCopyNumber(value))
    return state('copyNumber', value, origin, group);
  // A price with no currency, or a date in another form, is worth keeping and is no fault of the record.
  const date = element === 'entryDate' ? readDate(value.replace(/[ T]\d\d:.*/, '')) : undefined;
  const isOdd = element === 'price' ? !HAS_CURRENCY.test(value) : element === 'entryDate' && !date;
  // A subfield of a local field may have a copy's number in some items, and a call number in others.
  const isMisread =
    element === 'copyNumber' && (origin.field ?? '') >= FIRST_LOCAL_TAG && isShelfmark(value);
  if (!isOdd && !isMisread) return state(element, date ?? value, origin, group);
  const hidden = seenBy(origin, origin.visibility & staffOnly(context));
  return state('nonPublicNote', `${origin.field} $${origin.subfield} ${value}`, hidden, group);
}

export function readNamedSubfields(
  field: Field,
  group: Group,
  context: ProfiledRecord,
  unread: string[],
): Statement[] {
  const { tag } = field;
  const elements = copyElementsIn(field, context);
  const {
    library = '',
    branch = '',
    link = '',
    number = '',
  } = context.profile.copyFields[tag] ?? {};
  const materials = elements['3'] ? undefined : subfield(field, '3')?.replace(/[:;,.]$/, '');
  const out: Statement[] = [];
  for (const { code, value } of field.subfields) {
    const element = elements[code];
    if (value && element) {
      const text = materials && ELEMENTS[element].isNote ? `${materials}: ${value}` : value;
      out.push(
        statementOf(element, text, subfieldOrigin(field, code, context, element), group, context),
      );
    } else if (
      value &&
      code !== '3' &&
      !`${LINKING}${library}${branch}${link}${number}`.includes(code)
    )
      unread.push(`${tag}$${writtenCode(code)}`);
  }
  return out;
}

const LEVELS: readonly StatedElement[] = ['location', 'locationLevel3', 'locationLevel4'];
const SINGLE: readonly StatedElement[] = [
  'shelfmark',
  'barcode',
  'systemIdentifier',
  'copyNumber',
  'library',
  'entryDate',
];

/** What a volume of a serial adds to its run, beside its numbers. */
const ELEMENTS_OF_A_RUN: readonly StatedElement[] = [
  'note',
  'nonPublicNote',
  'inventoryNumber',
  'price',
];

/** Whether a field that prevails has already given this, or any level of a location. */
function isOverruled(element: StatedElement, said: readonly StatedElement[]): boolean {
  if (LEVELS.includes(element)) return LEVELS.some((level) => said.includes(level));
  return SINGLE.includes(element) && said.includes(element);
}

function addMember(
  out: Statement[],
  field: Field,
  group: Group,
  context: ProfiledRecord,
  unread: string[],
): void {
  const said = out.map(({ element }) => element);
  for (const statement of readNamedSubfields(field, group, context, unread)) {
    const { element } = statement;
    if (element === 'library' || isOverruled(element, said)) continue;
    // A second value in one field has no place, and is counted.
    if (SINGLE.includes(element) && among(out, element).length > 0)
      unread.push(`${field.tag}$${statement.subfield}`);
    else out.push(statement);
  }
}

function addVolume(
  out: Statement[],
  statements: readonly Statement[],
  group: Group,
  unread: string[],
): void {
  const [designation] = among(statements, 'volumeDesignation');
  const isLost = among(statements, 'availability').some(({ value }) => castsDoubt(value));
  for (const statement of statements) {
    const { element, value } = statement;
    // A note for each of hundreds of volumes would bury the rest. Staff see them in the source.
    if (statement.subfield === UNKNOWN_CODE) continue;
    if (ELEMENTS_OF_A_RUN.includes(element)) out.push(statement);
    else if (element === 'availability' && isLost)
      out.push(gapsInNote(designation?.value ?? value, statement, group));
    else if (/barcode|dentifier/.test(element))
      out.push(state('identifier', value, statement, group));
    else if (statement !== designation || !isLost)
      unread.push(`${statement.field}$${statement.subfield}`);
  }
}

/** The fields of one copy, from the item to its holding. What the item says prevails. */
export function readHeldCopy(
  copy: HeldCopy,
  context: ProfiledRecord,
  unread: string[],
): Statement[] {
  const out: Statement[] = [];
  const group = { name: copy.members[0]?.field.tag ?? '' };
  for (const { field } of copy.members) addMember(out, field, group, context, unread);
  const volumes = copy.volumes.map((volume) => readNamedSubfields(volume, group, context, unread));
  for (const volume of volumes) addVolume(out, volume, group, unread);
  if (among(out, 'shelfmark').length > 0) return out;
  const implied = shelfmarkOfRun(among(volumes.flat(), 'shelfmark')) ?? shelfmarkOfRecord(context);
  return implied ? [...out, implied] : out;
}

/** A field with two shelfmarks or two barcodes may be two copies, and only the first of each is read. */
export function secondValuesIn(
  { members }: HeldCopy,
  item: string,
  { profile }: ProfiledRecord,
): DraftFinding[] {
  const hasSecond = (field: Field, element: ElementName): boolean =>
    new Set(valuesIn(field, profile, element)).size > 1;
  return members
    .filter(
      ({ field }) =>
        hasSecond(field, 'shelfmark') ||
        hasSecond(field, 'barcode') ||
        valuesIn(field, profile, 'barcode').some(listsBarcodes),
    )
    .map(({ field }) => ({
      rule: 'field-of-several-copies',
      severity: 'warning',
      message: messages.marc21Findings.fieldOfSeveralCopies,
      field: field.tag,
      item,
    }));
}
