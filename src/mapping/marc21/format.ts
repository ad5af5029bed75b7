// MARC 21: bibliographic records, records of holdings, and authority records for agents.

import { messages } from '../../base/messages/messages.js';
import { FROM, type Visibility } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import { sharedLinks } from '../../model/authority-links.js';
import { AUTHORITY_KEY } from '../../model/stored/record-keys.js';
import { digest, segment } from '../../rdf/iri.js';
import { isHoldingsRecord, linkedRecordNumber } from '../../records/marc/holdings-link.js';
import {
  fieldText,
  firstField,
  isMarcRecord,
  type MarcRecord,
  subfield,
  subfields,
} from '../../records/marc/record.js';
import { revisionYearOf, systemNumberOf } from '../../records/marc/versions.js';
import { type ProfileChooser, profileChooser } from '../profiles/choose-profile.js';
import { type ProfiledRecord, valuesIn } from '../profiles/field-group.js';
import { holdingsIdentity, statedHoldings } from '../profiles/holdings-records.js';
import type { Profile } from '../profiles/profiles.js';
import { hideIfSuppressed } from '../profiles/suppression.js';
import {
  type Format,
  type FormatSettings,
  type StatedRecord,
  statedRecord,
} from '../statements/format.js';
import { originIn } from '../statements/origin.js';
import { hidePrivateNotes } from '../statements/private-notes.js';
import type { DraftFinding } from '../statements/source.js';
import { pushStatement, state } from '../statements/statement.js';
import { MARC_21_ADVICE } from './advice.js';
import { readCopies } from './copy-notes.js';
import { editionOf } from './edition.js';
import { localLink, nameInField, otherLinks } from './names.js';
import { describesSerial, profiled, RECORD_TYPE } from './profiled.js';

/** A position in the leader. */
const STATUS = 5;
const LOCAL_TAG = /^([567]9|85[02]|87|89|9|[A-Z])/;

const ONLY_AGENTS: DraftFinding = {
  rule: 'authority-not-read',
  severity: 'warning',
  message: messages.marc21Findings.authorityNotRead,
};

function numberOf(record: MarcRecord): string | undefined {
  return record.controls['001'] || systemNumberOf(record);
}

function localPath(
  number: string,
  visibility: Visibility,
  { catalogue, keySegment }: FormatSettings,
): string {
  return `local/${segment(catalogue)}/${keySegment(number, visibility)}`;
}

/** For a record with no number: its description and its first copy, so that a new note does not change it. */
function contentOf({ fields }: MarcRecord, profile: Profile): string {
  const description = fields.filter(({ tag }) => /^(02[02]|1|2[456])/.test(tag)).map(fieldText);
  const copies = fields.filter(({ tag }) => profile.copyFields[tag]);
  const places = copies.map((field) =>
    (['library', 'location', 'locationLevel3', 'shelfmark', 'copyNumber'] as const)
      .flatMap((element) => valuesIn(field, profile, element))
      .join(),
  );
  // Where a run starts tells two holdings of one shelf apart, and seldom changes.
  const start = subfield(
    fields.find(({ tag }) => tag === '866'),
    'a',
  )?.split('-')[0];
  return [...description.sort(), places.sort()[0], start].join('\n');
}

function readAgentRecord(record: MarcRecord, settings: FormatSettings, stated: StatedRecord): void {
  const main = record.fields.find(({ tag }) => /^1(00|1[01])$/.test(tag));
  const { '001': number = '', '003': file = '' } = record.controls;
  if (!main || !number || subfield(main, 't')) {
    stated.findings.push(ONLY_AGENTS);
    return;
  }
  const origin = originIn(FROM.public, main.tag);
  const valuesUnder = (wanted: RegExp, codes: string): string[] =>
    record.fields.flatMap((field) => (wanted.test(field.tag) ? subfields(field, codes) : []));
  const identifiers = [
    `(${file})${number}`,
    ...valuesUnder(/^010$/, 'a').map((one) => `(DLC)${one}`),
    ...valuesUnder(/^0(24|35)$/, 'a01'),
  ];
  const [link = localLink(number, settings.catalogue)] = sharedLinks(identifiers);
  const details = otherLinks(identifiers, origin);
  for (const field of record.fields.filter(({ tag }) => /^[47](00|1[01])$/.test(tag)))
    pushStatement(details, 'variantName', nameInField(field, '').name, origin);
  const heading = { ...nameInField(main, ''), authority: link.number, link };
  stated.authority = state('agent', '', origin, undefined, { heading, details });
}

function readBody(context: ProfiledRecord, stated: StatedRecord, path: string): void {
  const { record } = context;
  const isHoldings = stated.kind === 'holdings';
  const { ofCopies, loose } = readCopies(context, stated, describesSerial(record));
  stated.edition = {
    path,
    statements: [...(isHoldings ? [] : editionOf(context, ofCopies)), ...loose],
  };
  for (const field of record.fields) {
    const isLocal = LOCAL_TAG.test(field.tag);
    if (!(isLocal || field.tag === '500') || ofCopies.has(field)) continue;
    if (isLocal) stated.unread.push(field.tag);
    stated.unreadTexts.push({
      field: field.tag,
      values: field.subfields.map(({ value }) => value),
      item: undefined,
    });
  }
}

/** A record whose fields are still to be read, and how IRIs name it. */
interface OpenedRecord {
  readonly stated: StatedRecord;
  readonly recordPath: string;
}

function isDeletedRecord({ leader }: MarcRecord): boolean {
  return leader[STATUS] === 'd';
}

/** Who may see a key that is made from a record's content. A digest of hidden values could be guessed. */
function contentVisibility(audiences: AudienceTable): Visibility {
  const hidesSome =
    audiences.narrowed.length > 0 || audiences.of('852', 'h', 'shelfmark') !== FROM.public;
  return hidesSome ? FROM.staff : audiences.of('001', '');
}

/** Some systems number a record of holdings by the barcode of its item. */
function visibilityAsBarcode(
  number: string,
  { fields }: MarcRecord,
  profile: Profile,
  { audiences }: FormatSettings,
): Visibility {
  const isBarcode = fields.some((field) => valuesIn(field, profile, 'barcode').includes(number));
  return isBarcode ? audiences.ofElement('barcode') : FROM.public;
}

function openHoldings(
  record: MarcRecord,
  profile: Profile,
  settings: FormatSettings,
): OpenedRecord {
  const number = numberOf(record);
  const cited = record.parent?.['001'] ?? linkedRecordNumber(record);
  const ofNumbers = settings.audiences.of('001', '');
  const hasOwnNumber = number && number !== cited;
  const visibility = hasOwnNumber
    ? ofNumbers & visibilityAsBarcode(number, record, profile, settings)
    : contentVisibility(settings.audiences);
  const own = holdingsIdentity(number, cited, contentOf(record, profile), visibility, settings);
  const editionPath = cited && `manifestation/${localPath(cited, ofNumbers, settings)}`;
  const stated = statedHoldings(own, editionPath, profile, isDeletedRecord(record));
  return { stated, recordPath: own.recordPath };
}

function openBibliographic(
  record: MarcRecord,
  profile: Profile,
  settings: FormatSettings,
): OpenedRecord {
  const { audiences } = settings;
  const number = numberOf(record);
  const key = number ?? `h${digest(contentOf(record, profile))}`;
  const isDeleted = isDeletedRecord(record);
  const stated = statedRecord(key, 'bibliographic', profile.name, profile.spoliation, isDeleted);
  stated.isKeyless = !number;
  const visibility = number ? audiences.of('001', '') : contentVisibility(audiences);
  return { stated, recordPath: localPath(key, visibility, settings) };
}

function readRecord(
  source: MarcRecord,
  settings: FormatSettings,
  chooseProfile: ProfileChooser,
): StatedRecord {
  const { record, profile } = profiled(source, settings, chooseProfile);
  const isDeleted = isDeletedRecord(record);
  if (record.leader[RECORD_TYPE] === 'z' && !firstField(record, '245')) {
    const key = AUTHORITY_KEY + numberOf(record);
    const stated = statedRecord(key, 'authority', undefined, undefined, isDeleted);
    if (!isDeleted) readAgentRecord(record, settings, stated);
    return stated;
  }
  const open = isHoldingsRecord(record) ? openHoldings : openBibliographic;
  const { stated, recordPath } = open(record, profile, settings);
  stated.advice = MARC_21_ADVICE;
  const path = stated.edition?.path ?? `manifestation/${recordPath}`;
  if (!isDeleted) readBody({ record, profile, settings, identity: { recordPath } }, stated, path);
  return stated;
}

export const marc21Format: Format<MarcRecord> = {
  yearOf: revisionYearOf,
  recognises: (source): source is MarcRecord => isMarcRecord(source) && source.isMarc21 === true,
  reader(settings) {
    const chooseProfile = profileChooser(settings.profile, 'marc21');
    return {
      read: (record) =>
        hideIfSuppressed(record, hidePrivateNotes(readRecord(record, settings, chooseProfile))),
    };
  },
};
