// Reads what a record says of its copies: their own fields, then the notes and names tied to them.

import { once } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import { FROM } from '../../model/audience.js';
import { digest } from '../../rdf/iri.js';
import { type Field, subfield, subfields } from '../../records/marc/record.js';
import { copyPlaces } from '../profiles/copy-paths.js';
import { type ProfiledRecord, unreadTextsOf } from '../profiles/field-group.js';
import { ceilingOfCopy } from '../profiles/suppression.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import type { StatedRecord } from '../statements/format.js';
import { originIn, seenBy } from '../statements/origin.js';
import type { DraftFinding } from '../statements/source.js';
import { STATED_ELEMENTS } from '../statements/stated-elements.js';
import { among, type Group, type Statement, state } from '../statements/statement.js';
import { copiesIn, type HeldCopy } from './copies.js';
import { readCoverage } from './holdings/coverage.js';
import { mayBeOnline } from './holdings/online.js';
import { libraryOnTrust, strayItemFinder } from './holdings/stray-items.js';
import { isNameField, readCopyName } from './names.js';
import { readAcquisition, readAction, readOwnership, withOneAcquisition } from './provenance.js';
import { withRestitution } from './restitution.js';
import { readHeldCopy, readNamedSubfields, secondValuesIn } from './subfields.js';
import { codeIn } from './ties/citations.js';
import { tieNotes } from './ties/tie-notes.js';

const SHELFMARK_SUBFIELDS = [
  ['852', 'h'],
  ['952', 'o'],
  ['924', 'g'],
  ['361', 's'],
  ['AVA', 'd'],
  ['H52', 'h'],
  ['ITM', 'c'],
] as const;

type FieldReader = (field: Field, group: Group, context: ProfiledRecord) => Statement[];
const STRUCTURED: Readonly<Record<string, FieldReader>> = {
  '361': readOwnership,
  '541': readAcquisition,
  '583': readAction,
};

/** Some systems have a barcode or a shelfmark in $5. */
const LIBRARY_CODE = /^(?!.*\d{6})\p{L}[\p{L}\d-]{1,15}$|^(?:FR-)?\d{9}$/u;

/** What is left on the edition, of a field that is tied to no copy: its names and its texts. */
function unattached(field: Field, statements: readonly Statement[], name: string): Statement[] {
  const details = statements.filter(
    ({ element }) =>
      element === 'agent' || element === 'holdings' || STATED_ELEMENTS[element].isNote,
  );
  const texts = details.map((one) =>
    one.element === 'holdings'
      ? state('sourceText', subfields(field, 'abcijkz').join(' '), one)
      : one,
  );
  const widest = texts.reduce((all, { visibility }) => all | visibility, 0);
  if (texts.length === 0) return [];
  const code = codeIn(field) ?? '';
  const library = LIBRARY_CODE.test(code) ? code : '';
  const origin = originIn(widest, field.tag);
  return [state('unattachedStatement', library, origin, { name }, { details: texts })];
}

/** "Newberry Library copy", in a $3 or as a note's first words. */
function namedCopyIn(field: Field): string | undefined {
  const materials = subfield(field, '3') ?? '';
  if (cataloguePattern('namedCopy').test(materials)) return materials;
  if (subfield(field, '5') || !field.tag.startsWith('5')) return undefined;
  return cataloguePattern('openingNamedCopy').exec(subfield(field, 'a') ?? '')?.[0];
}

/** A copy that is named by whose it is may be ours, or its note have come with a copied record. */
function tiedToOnlyCopy(field: Field, item: string): DraftFinding {
  const copy = namedCopyIn(field);
  const about = { rule: 'tied-to-only-copy', field: field.tag, item };
  return copy
    ? { ...about, severity: 'warning', message: messages.marc21Findings.namedCopyOnTrust({ copy }) }
    : { ...about, severity: 'info', message: messages.marc21Findings.tiedToOnlyCopy };
}

/** A system counts each bound volume as an item, so its own count is higher than that of the copies. */
function volumesOfARun({ volumes }: HeldCopy, item: string): DraftFinding[] {
  const [first, second] = volumes;
  if (!first || !second) return [];
  const message = messages.marc21Findings.volumesOfARun;
  const value = String(volumes.length);
  return [{ rule: 'volumes-of-a-run', severity: 'info', message, field: first.tag, item, value }];
}

/** Adds the copies to `stated`. Returns the fields that were about copies, and what was tied to none. */
export function readCopies(
  context: ProfiledRecord,
  stated: StatedRecord,
  isSerial: boolean,
): { ofCopies: Set<Field>; loose: Statement[] } {
  const { record, profile } = context;
  const found = copiesIn(context, isSerial);
  const { copies, loose, unread } = found;
  const ofCopies = new Set(record.fields.filter(({ tag }) => profile.copyFields[tag]));
  for (const field of unread) ofCopies.delete(field);
  const { inferred, given, findings } = tieNotes(found, context);
  for (const field of given) ofCopies.add(field);
  stated.findings.push(...findings);
  const taken = record.kin?.notesTaken?.map(({ field }) => field) ?? [];
  const ranks = once(
    () => new Map([...taken, ...record.fields].map((field, rank) => [field, rank])),
  );
  const rankOf = (field: Field): number => ranks().get(field) ?? 0;
  const read = (field: Field, siblings: readonly Field[] = []): Statement[] => {
    ofCopies.add(field);
    const structure = profile.structures[field.tag];
    const group = {
      name: field.tag,
      links: field.tag === '361' ? [String(rankOf(field))] : undefined,
    };
    if (isNameField(field, context)) return [readCopyName(field, group, context)];
    if (structure) return readCoverage(field, group, context, isSerial, siblings);
    return (
      STRUCTURED[field.tag]?.(field, group, context) ??
      readNamedSubfields(field, group, context, stated.unread)
    );
  };
  const places = copyPlaces(copies, context, SHELFMARK_SUBFIELDS);
  const ifStray = strayItemFinder(copies, profile);
  for (const [rank, copy] of copies.entries()) {
    const { path = '', libraryVisibility = FROM.staff } = places[rank] ?? {};
    const before = stated.unread.length;
    const own = readHeldCopy(copy, context, stated.unread);
    stated.findings.push(...secondValuesIn(copy, path, context), ...volumesOfARun(copy, path));
    stated.findings.push(...mayBeOnline(copy, own, path, context.record));
    stated.findings.push(...ifStray(copy, path), ...libraryOnTrust(copy, path, context));
    if (stated.unread.length > before)
      stated.unreadTexts.push(...unreadTextsOf(copy, path, profile));
    const notes = copy.notes
      .sort((a, b) => rankOf(a) - rankOf(b))
      .flatMap((field) => read(field, copy.notes));
    const statements = withOneAcquisition(withRestitution([...own, ...notes]));
    const { library, number, members } = copy;
    const mark = number ?? among(own, 'shelfmark')[0]?.value;
    const origin = originIn(FROM.public, members[0]?.field.tag);
    const holder = library
      ? state('library', library, seenBy(origin, libraryVisibility))
      : undefined;
    stated.copies.push({
      path,
      ceiling: ceilingOfCopy(copy, path, stated),
      name: [library, mark].filter(Boolean).join(':'),
      library: holder,
      origin,
      statements,
    });
    for (const field of inferred.get(copy) ?? []) stated.findings.push(tiedToOnlyCopy(field, path));
  }
  // Several records of holdings may leave statements on one edition.
  const suffix = stated.kind === 'holdings' ? `-${digest(context.identity.recordPath, 8)}` : '';
  // What is tied to no copy may be about one that the library hides.
  const ceiling = stated.copies.reduce((all, copy) => all & (copy.ceiling ?? all), FROM.public);
  const readLoose = (field: Field): Statement[] =>
    read(field).map((one) => ({ ...one, visibility: one.visibility & ceiling }));
  return {
    ofCopies,
    loose: loose.flatMap((field) => unattached(field, readLoose(field), field.tag + suffix)),
  };
}
