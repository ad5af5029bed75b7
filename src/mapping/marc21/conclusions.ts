// An assessment as MARC 21 fields. It has no counterpart of UNIMARC's legal status.

import type { NameKind } from '../../model/name-kind.js';
import { type Field, type MarcRecord, subfields } from '../../records/marc/record.js';
import { newField } from '../../records/marc/write-marcxml.js';
import type { CataloguedFact } from '../statements/catalogued-history.js';
import {
  type CataloguedConclusion,
  type CataloguedCopy,
  withFieldsAdded,
  withoutEarlierConclusions,
} from '../statements/conclusion-notes.js';

/** 720 is for a name of which nothing more is known. */
function ownerTagOf(name: string, kind: NameKind | undefined): [tag: string, indicators: string] {
  if (kind === 'person') return ['700', name.includes(', ') ? '1 ' : '0 '];
  if (kind === 'family') return ['700', '3 '];
  return kind === 'body' ? ['710', '2 '] : ['720', '  '];
}

function fieldsOf({
  copy,
  shelfmark,
  note,
  isPublic,
  formerOwners,
}: CataloguedConclusion): Field[] {
  const [library, name] = copy.split(/:(.*)/);
  const tied = (tag: string, indicators: string, ...pairs: [string, string][]): Field =>
    newField(tag, indicators, ['3', shelfmark || name], ...pairs, ['5', library]);
  return [
    tied('561', isPublic ? '1 ' : '0 ', ['a', note]),
    ...formerOwners.map(({ name: owner, kind }) => {
      const [tag, indicators] = ownerTagOf(owner, kind);
      return tied(tag, indicators, ['a', owner], ['4', 'fmo']);
    }),
  ];
}

function tieOf(field: Field): string {
  return subfields(field, '35').join();
}

/** The fields of a record, with a copy's conclusion in place of earlier ones. */
export function withMarc21Conclusion(fields: readonly Field[], copy: CataloguedCopy): Field[] {
  const kept = withoutEarlierConclusions(fields, copy, { fieldsOf, tieOf });
  return withFieldsAdded(kept, copy.current ? fieldsOf(copy.current) : []);
}

/** The record's numbers and title alone, to stand for it when only the new fields are wanted. */
export function bareMarc21Record(record: MarcRecord): MarcRecord {
  const controls = Object.entries(record.controls).filter(
    ([tag]) => tag === '001' || tag === '004',
  );
  return {
    ...record,
    asRead: undefined,
    controls: Object.fromEntries(controls),
    fields: record.fields.filter(({ tag }) => tag === '245'),
  };
}

export function marc21HistoryFields(
  fact: CataloguedFact,
  { copy, shelfmark }: Pick<CataloguedConclusion, 'copy' | 'shelfmark'>,
): Field[] {
  const [library, name] = copy.split(/:(.*)/);
  const tied = (...pairs: [string, string | undefined][]): Field =>
    newField('361', '1 ', ...pairs, shelfmark ? ['s', shelfmark] : ['3', name], ['5', library]);
  if (fact.kind === 'mark')
    return [tied(['f', fact.markKind], ['z', fact.note], ['u', fact.picture])];
  const { note, place, from, to } = fact;
  const years = [from, to].map((date) => /^\d{4}/.exec(date ?? '')?.[0] ?? '');
  return [
    tied(to ? ['l', years.join('-')] : ['k', from], [
      'z',
      [note, place].filter(Boolean).join(', '),
    ]),
  ];
}
