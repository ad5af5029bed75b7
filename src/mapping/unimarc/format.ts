import { messages } from '../../base/messages/messages.js';
import { isRcr } from '../../model/identifiers.js';
import { AUTHORITY_KEY } from '../../model/stored/record-keys.js';
import { isAuthorityLeader } from '../../records/marc/finish-record.js';
import { linkedRecordNumber } from '../../records/marc/holdings-link.js';
import {
  type Field,
  fieldText,
  firstField,
  isMarcRecord,
  type MarcRecord,
} from '../../records/marc/record.js';
import { revisionYearOf } from '../../records/marc/versions.js';
import { type ProfileChooser, profileChooser } from '../profiles/choose-profile.js';
import { copyPlaces } from '../profiles/copy-paths.js';
import { inPlainSubfields } from '../profiles/dialect.js';
import { type FieldGroup, libraryNotKnown } from '../profiles/field-group.js';
import { formFindings } from '../profiles/forms.js';
import { holdingsIdentity, statedHoldings } from '../profiles/holdings-records.js';
import { hideIfSuppressed } from '../profiles/suppression.js';
import {
  type Format,
  type FormatSettings,
  type StatedRecord,
  statedRecord,
} from '../statements/format.js';
import { hidePrivateNotes } from '../statements/private-notes.js';
import type { DraftFinding } from '../statements/source.js';
import { isAuthority, readAuthority } from './authorities.js';
import { groupFields } from './copies/grouping.js';
import { readCopy } from './copy-fields.js';
import { copyKeyOf, leadingCodeOf } from './copy-key.js';
import { readEdition } from './edition.js';
import { withOneScript } from './headings.js';
import { identify } from './identity.js';
import { readLooseField } from './loose-fields.js';
import type { RecordContext } from './record-context.js';

/** Position 5 of the leader. */
const RECORD_STATUS = 5;
const DELETED = 'd';

const SHELFMARK_SUBFIELDS = [
  ['930', 'a'],
  ['852', 'j'],
  ['995', 'k'],
] as const;

const AUTHORITY_NOT_READ: DraftFinding = {
  rule: 'authority-not-read',
  severity: 'warning',
  message: messages.unimarcFindings.authorityNotRead,
};

const LEADER_OVERRULED: DraftFinding = {
  rule: 'leader-overruled',
  severity: 'warning',
  message: messages.unimarcFindings.leaderOverruled,
};

const SUDOC_LOCATION = '930';

function codeInDoubt(field: Field): DraftFinding {
  return libraryNotKnown(field, leadingCodeOf(copyKeyOf(field)?.library ?? ''));
}

/** Local fields that no copy has, and general notes, which may speak of a copy all the same. */
function noteUnread(record: MarcRecord, ofCopies: ReadonlySet<Field>, stated: StatedRecord): void {
  for (const field of record.fields) {
    const { tag } = field;
    const isLocal = tag >= '899' || ['252', '805', '852'].includes(tag);
    if (!(isLocal || tag === '300') || ofCopies.has(field)) continue;
    if (isLocal) stated.unread.push(tag);
    const values = field.subfields.map(({ value }) => value);
    stated.unreadTexts.push({ field: tag, values, item: undefined });
  }
}

/** A local system may keep the Sudoc's own description of a copy beside its item, with nothing to join the two. */
function mayCountTwice(groups: readonly FieldGroup[], { profile }: RecordContext): DraftFinding[] {
  const isLocalItem = ({ members }: FieldGroup): boolean =>
    members.some(({ field }) => field.tag !== SUDOC_LOCATION && profile.copyFields[field.tag]);
  const ofSudoc = groups.find((group) => group.isEpn && !isLocalItem(group));
  if (!ofSudoc || !groups.some((group) => !group.isEpn && isLocalItem(group))) return [];
  const tags = ofSudoc.members.map(({ field }) => field.tag);
  const field = tags.includes(SUDOC_LOCATION) ? SUDOC_LOCATION : tags[0];
  const message = messages.unimarcFindings.mayCountTwice;
  return [{ rule: 'may-count-twice', severity: 'warning', message, field }];
}

/** A $5 with a slip in its shelfmark makes a copy of nothing but notes, beside the item that it meant. */
function copiesOnlyInNotes(
  groups: readonly FieldGroup[],
  { profile }: RecordContext,
): DraftFinding[] {
  const isListed = ({ members }: FieldGroup): boolean =>
    members.some(({ field }) => profile.copyFields[field.tag]);
  const unnamed = groups.filter((group) => !group.id && isListed(group));
  const mayBeMeant = ({ library }: FieldGroup): boolean =>
    unnamed.some(
      (one) => one.library === library || !isRcr(one.library ?? '') || !isRcr(library ?? ''),
    );
  const message = messages.profileFindings.copyOnlyInANote;
  return groups
    .filter((group) => group.id && !group.isEpn && !isListed(group) && mayBeMeant(group))
    .map(({ members }) => ({
      rule: 'may-count-twice',
      severity: 'warning',
      message,
      field: members[0]?.field.tag,
    }));
}

function readBibliographic(context: RecordContext, stated: StatedRecord): void {
  const { groups, unattached, inferred, inDoubt } = groupFields(context);
  const ofCopies = new Set(unattached);
  for (const { members } of groups) for (const { field } of members) ofCopies.add(field);
  const statements = stated.kind === 'holdings' ? [] : readEdition(context, ofCopies);
  for (const field of unattached) statements.push(readLooseField(field, context));
  stated.edition = { path: stated.edition?.path ?? context.identity.editionPath, statements };
  const places = copyPlaces(groups, context, SHELFMARK_SUBFIELDS);
  for (const place of places) readCopy(place, context, stated);
  for (const { tag } of inferred) {
    stated.findings.push({
      rule: 'tied-to-only-copy',
      severity: 'info',
      message: messages.unimarcFindings.tiedToOnlyCopy,
      field: tag,
      item: places[0]?.path,
    });
  }
  stated.findings.push(...inDoubt.map(codeInDoubt), ...mayCountTwice(groups, context));
  stated.findings.push(...copiesOnlyInNotes(groups, context));
  noteUnread(context.record, ofCopies, stated);
}

/** A record with no title that is one copy of another record, or of none that it names. */
function readHoldings(context: RecordContext, isDeleted: boolean): StatedRecord {
  const { record, profile, settings } = context;
  const cited = linkedRecordNumber(record);
  const controls = { ...(record.parent ?? { '001': cited ?? '' }) };
  const location = record.fields.filter(({ tag }) => profile.copyFields[tag]).map(fieldText);
  const { visibility } = context.identity;
  const own = holdingsIdentity(
    record.controls['001'],
    controls['001'],
    location.join(),
    visibility,
    settings,
  );
  const edition = cited && identify({ ...record, controls }, settings).editionPath;
  const stated = statedHoldings(own, edition, profile, isDeleted);
  if (!isDeleted)
    readBibliographic({ ...context, identity: { ...context.identity, ...own } }, stated);
  return stated;
}

function readRecord(
  source: MarcRecord,
  settings: FormatSettings,
  chooseProfile: ProfileChooser,
): StatedRecord {
  const identity = identify(source, settings);
  const profile = chooseProfile(source, identity.isSudoc);
  const record = withOneScript(inPlainSubfields(source, profile, settings.audiences));
  const isBnf = identity.ark !== undefined && !profile.copyFields['995'];
  const context: RecordContext = { record, identity, profile, settings, isBnf };
  const isDeleted = record.leader[RECORD_STATUS] === DELETED;
  if ((profile.copyRecords || linkedRecordNumber(record)) && !firstField(record, '200'))
    return readHoldings(context, isDeleted);
  if (!isAuthority(record)) {
    const { name, spoliation } = profile;
    const stated = statedRecord(identity.key, 'bibliographic', name, spoliation, isDeleted);
    stated.isKeyless = identity.isKeyless;
    if (isAuthorityLeader(record.leader)) stated.findings.push(LEADER_OVERRULED);
    if (!isDeleted) readBibliographic(context, stated);
    stated.findings.push(...formFindings(record, profile));
    return stated;
  }
  // Authority records are numbered apart from bibliographic ones.
  const key = AUTHORITY_KEY + identity.key;
  const stated = statedRecord(key, 'authority', undefined, undefined, isDeleted);
  if (isDeleted) return stated;
  stated.authority = readAuthority(context);
  if (!stated.authority) stated.findings.push(AUTHORITY_NOT_READ);
  return stated;
}

export const unimarcFormat: Format<MarcRecord> = {
  yearOf: revisionYearOf,
  recognises: (source): source is MarcRecord => isMarcRecord(source) && !source.isMarc21,
  reader(settings) {
    const chooseProfile = profileChooser(settings.profile, 'unimarc');
    return {
      read: (record) =>
        hideIfSuppressed(record, hidePrivateNotes(readRecord(record, settings, chooseProfile))),
    };
  },
};
