// Gives each of a record's notes to its copies.

import { append } from '../../../base/collections.js';
import { messages } from '../../../base/messages/messages.js';
import { isHoldingsRecord } from '../../../records/marc/holdings-link.js';
import { type Field, subfield, subfields } from '../../../records/marc/record.js';
import { libraryNotKnown, type ProfiledRecord } from '../../profiles/field-group.js';
import type { DraftFinding } from '../../statements/source.js';
import type { CopiesFound, HeldCopy } from '../copies.js';
import { hasCopyRole, isNameField } from '../names.js';
import { isCommitment } from '../provenance.js';
import { codeIn } from './citations.js';
import { Ties } from './ties.js';

/** The notes whose subfields only make sense together. */
const STRUCTURED = ['361', '541', '583'];

function isAboutACopy(field: Field, context: ProfiledRecord): boolean {
  const { record, profile } = context;
  const { tag } = field;
  const hasLibrary = subfield(field, '5') !== undefined || isHoldingsRecord(record);
  if (isNameField(field, context))
    return !subfield(field, 't') && (hasLibrary || hasCopyRole(field));
  if (STRUCTURED.includes(tag)) return true;
  // A null in copyFields says that the tag is left from another catalogue.
  const isNote = profile.fields[tag] !== undefined && !(tag in profile.copyFields);
  return isNote && (hasLibrary || !profile.keyedOnly.includes(tag));
}

/** Fields that name a copy come first, since they may add one. Names come last, since they follow their notes. */
export function notesOnCopies(context: ProfiledRecord): Field[] {
  const turnOf = (field: Field): number => {
    if (field.tag === '361' && subfields(field, 'sy').length > 0) return 0;
    return isNameField(field, context) ? 2 : 1;
  };
  const notes = context.record.fields.filter((field) => isAboutACopy(field, context));
  return notes.sort((a, b) => turnOf(a) - turnOf(b));
}

function oursOnNoCopy(field: Field): DraftFinding {
  const message = messages.marc21Findings.oursOnNoCopy({ code: codeIn(field) ?? '' });
  return { rule: 'library-not-known', severity: 'warning', message, field: field.tag };
}

const COPY_ONLY_IN_A_NOTE: DraftFinding = {
  rule: 'may-count-twice',
  severity: 'warning',
  message: messages.profileFindings.copyOnlyInANote,
  field: '361',
};

export interface TiedNotes {
  /** By copy, the notes that did not name it. */
  readonly inferred: Map<HeldCopy, Field[]>;
  /** The notes that another record's copies have. */
  readonly given: Field[];
  readonly findings: DraftFinding[];
}

/** The notes of the bibliographic record that are about the copies of this record of holdings. */
function takeNotes(copies: readonly HeldCopy[], { record }: ProfiledRecord, tied: TiedNotes): void {
  for (const { copy: rank, field, isInferred } of record.kin?.notesTaken ?? []) {
    const copy = copies[rank];
    copy?.notes.push(field);
    if (copy && isInferred) append(tied.inferred, copy, field);
  }
}

/** What is tied to no copy goes to `loose`. */
export function tieNotes({ copies, loose }: CopiesFound, context: ProfiledRecord): TiedNotes {
  const { fields, kin } = context.record;
  const ranked = (ranks: readonly number[] = []): Field[] =>
    ranks.flatMap((rank) => fields[rank] ?? []);
  const tied: TiedNotes = { inferred: new Map(), given: ranked(kin?.notesGiven), findings: [] };
  takeNotes(copies, context, tied);
  const notes = notesOnCopies(context).filter((field) => !tied.given.includes(field));
  if (notes.length === 0) return tied;
  const listed = [...copies];
  const ties = new Ties(copies, context);
  const ofNoOneCopy = ranked(kin?.notesLoose);
  const inDoubt = ranked(kin?.notesInDoubt);
  for (const field of notes) {
    const tie = ofNoOneCopy.includes(field) ? undefined : ties.tie(field, isCommitment(field));
    const first = tie?.copies[0];
    if (first && tie.isInferred) append(tied.inferred, first, field);
    if (first) continue;
    loose.push(field);
    if (inDoubt.includes(field) || ties.isCodeInDoubt(field))
      tied.findings.push(libraryNotKnown(field, codeIn(field)));
    else if (ties.isOursOnNoCopy(field)) tied.findings.push(oursOnNoCopy(field));
  }
  // Copies that are known only by their branch may be any library's.
  const isBesideListed = ({ library }: HeldCopy): boolean =>
    listed.some((one) => one.library === library || (one.isBranch && !context.settings.library));
  if (copies.slice(listed.length).some(isBesideListed)) tied.findings.push(COPY_ONLY_IN_A_NOTE);
  return tied;
}
