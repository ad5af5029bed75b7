// The fields that the 920 specification recommends for a looted copy.

import { groupBy } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import type { NameKind } from '../../model/name-kind.js';
import { est } from '../../model/vocabulary.js';
import type { Term } from '../../rdf/terms.js';
import { emptyRecord, type Field, type MarcRecord, subfields } from '../../records/marc/record.js';
import { newField } from '../../records/marc/write-marcxml.js';
import type { CataloguedFact } from '../statements/catalogued-history.js';
import {
  type CataloguedConclusion,
  type CataloguedCopy,
  type CataloguedOwner,
  withFieldsAdded,
  withoutEarlierConclusions,
} from '../statements/conclusion-notes.js';
import { copyKeyOf } from './copy-key.js';

const UNDETERMINED: Readonly<Record<Term, string>> = {
  [est.OwnerUndetermined]: '',
  [est.OwnerToBeResearched]: 'À rechercher',
};

/** 920 $a has no other values for a named owner who is not the library's own authority. */
const IDENTIFIED: Readonly<Record<NameKind, string>> = {
  person: 'Personne physique dépositante',
  family: 'Personne physique dépositante',
  body: 'Collectivité dépositante',
};
const OWNER_UNKNOWN = 'Propriétaire indéterminé';
const FORMER_OWNER = '390';

function ownerField({ name, kind, note }: CataloguedOwner, copy: string): Field {
  const named = (
    tag: string,
    indicators: string,
    main = name,
    rest?: string,
    dates?: string,
  ): Field =>
    newField(
      tag,
      indicators,
      ['5', copy],
      ['a', main],
      ['b', rest],
      ['f', dates],
      ['4', FORMER_OWNER],
    );
  if (kind === 'body') return named('712', '02');
  if (kind === 'family') return named('722', '  ');
  if (kind !== 'person') return newField('317', '  ', ['5', copy], ['a', note]);
  const [bare = '', dates] = name.split(/ \((\d[\d?.-]*)\)$/);
  const [surname, forename] = bare.split(/, (.*)/);
  return named('702', forename ? ' 1' : ' 0', surname, forename, dates);
}

/** None where the assessment does not say who the owner is, or that nobody knows. */
export function legalStatusFields(conclusion: CataloguedConclusion): Field[] {
  const { copy, formerOwners, ownerIdentification = '', isOwed } = conclusion;
  const pending = UNDETERMINED[ownerIdentification];
  if (pending !== undefined)
    return [newField('920', '  ', ['5', copy], ['a', OWNER_UNKNOWN], ['b', pending])];
  if (ownerIdentification !== est.OwnerIdentified || !isOwed) return [];
  if (formerOwners.some(({ kind }) => !kind)) return [];
  const byCategory = groupBy(formerOwners, ({ kind }) => kind && IDENTIFIED[kind]);
  return Array.from(byCategory, ([category, owners]) => {
    const names = owners.map(({ name }): [string, string] => ['b', name]);
    return newField('920', '  ', ['5', copy], ['a', category], ...names);
  });
}

function unimarcConclusion(conclusion: CataloguedConclusion): Field[] {
  const { copy, note, isPublic, formerOwners } = conclusion;
  return [
    isPublic
      ? newField('317', '  ', ['5', copy], ['a', note])
      : newField('318', '  ', ['5', copy], ['p', note]),
    ...formerOwners.map((owner) => ownerField(owner, copy)),
    ...legalStatusFields(conclusion),
  ];
}

function tieOf(field: Field): string {
  return JSON.stringify(copyKeyOf(field));
}

/** A 920 that says only that the owner is not known, which a conclusion may overrule. */
function isOpenStatus(field: Field): boolean {
  const remarks = Object.values(UNDETERMINED).map(fold);
  return (
    subfields(field, 'a').every((value) => fold(value) === fold(OWNER_UNKNOWN)) &&
    subfields(field, 'b').every((value) => remarks.includes(fold(value)))
  );
}

/**
 * The fields of a record, with a copy's conclusion in place of earlier ones. A cataloguer's own 920
 * that names an owner stays, and `onKeptStatus` is told. One that names none keeps its other subfields.
 */
export function withUnimarcConclusion(
  fields: readonly Field[],
  copy: CataloguedCopy,
  onKeptStatus: () => void,
): Field[] {
  const kept = withoutEarlierConclusions(fields, copy, { fieldsOf: unimarcConclusion, tieOf });
  const added = copy.current ? unimarcConclusion(copy.current) : [];
  const status = added.find(({ tag }) => tag === '920');
  const own = kept.filter(
    (field) => field.tag === '920' && status && tieOf(field) === tieOf(status),
  );
  if (!own.every(isOpenStatus)) {
    onKeptStatus();
    return withFieldsAdded(
      kept,
      added.filter(({ tag }) => tag !== '920'),
    );
  }
  const others = own.flatMap((field) =>
    field.subfields.filter(({ code }) => !'5ab'.includes(code)),
  );
  return withFieldsAdded(
    kept.filter((field) => !own.includes(field)),
    added.map((field) =>
      field === status ? { ...field, subfields: [...field.subfields, ...others] } : field,
    ),
  );
}

/** A record for a copy that has none, or that stands for one when only the new fields are wanted. */
export function bareUnimarcRecord(
  number: string | undefined,
  title: string,
  copy?: Pick<CataloguedConclusion, 'copy' | 'shelfmark'>,
): MarcRecord {
  const location = copy ? [newField('930', '  ', ['5', copy.copy], ['a', copy.shelfmark])] : [];
  return {
    ...emptyRecord(),
    asRead: undefined,
    controls: number ? { '001': number } : {},
    fields: [newField('200', '1 ', ['a', title]), ...location],
  };
}

/** A step is a 621, if it has a date or a place, and a note that says what it was. */
export function unimarcHistoryFields(fact: CataloguedFact, copy: string): Field[] {
  if (fact.kind === 'mark')
    return [newField('317', '  ', ['5', copy], ['a', fact.note], ['u', fact.picture])];
  const { note, place, from, to } = fact;
  const years = [from, to].flatMap((date) => /^\d{4}/.exec(date ?? '') ?? []).join('-');
  const said = newField(
    '317',
    '  ',
    ['5', copy],
    ['a', [note, place, years].filter(Boolean).join(', ')],
  );
  if (!place && !from) return [said];
  return [said, newField('621', '  ', ['5', copy], ['d', place], ['f', from], ['i', to])];
}
