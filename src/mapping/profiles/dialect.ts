// Rewrites a system's habits as plain subfields, each of which holds one element.

import { append } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import type { AudienceTable } from '../../model/audience-table.js';
import {
  type Field,
  type MarcRecord,
  type Subfield,
  subfield,
  subfields,
} from '../../records/marc/record.js';
import {
  type CopyField,
  hasSigns,
  NOT_READ,
  type Profile,
  type RangeCodes,
  UNKNOWN_CODE,
  writtenCode,
} from './profiles.js';
import { fieldOfEachCopy } from './split-fields.js';

const COLUMN = /^(\w+):(.*)$/s;
const ANY_OTHER = '*';

type Rewrite = (field: Field, audiences: AudienceTable) => Subfield[];

/** `$9 expl_id:14` becomes `$9:expl_id 14`. */
function splitting(wanted: string): Rewrite {
  return ({ subfields: written }) =>
    written.map((one) => {
      if (one.code !== wanted) return one;
      const [, name, value = ''] = COLUMN.exec(one.value) ?? [];
      return name ? { code: `${wanted}:${name}`, value: value.trim() } : one;
    });
}

function translating(wanted: string, table: Profile['values'][string]): Rewrite {
  return ({ subfields: written }) =>
    written.flatMap((one) => {
      if (one.code !== wanted || !one.value) return one;
      const key = [one.value, fold(one.value)].find((text) => Object.hasOwn(table, text));
      const value = table[key ?? ANY_OTHER];
      if (value === false) return { code: wanted + NOT_READ, value: one.value };
      return value === null ? [] : { code: wanted, value: value ?? one.value };
    });
}

/** "gjl" puts all of them together, in that order. "n|c" takes the first that is there. */
function joining(main: string, codes: string): Rewrite {
  return (field, audiences) => {
    const seen = audiences.of(field.tag, main);
    const present = [...codes].filter(
      (code) => subfield(field, code) && (audiences.of(field.tag, code) & seen) === seen,
    );
    if (present.length === 0 || present.join('') === main) return field.subfields;
    const taken = codes.includes('|') ? present.slice(0, 1) : present;
    const value = taken.flatMap((code) => subfields(field, code)).join(' ');
    const rest = field.subfields
      .filter(({ code }) => !taken.includes(code))
      .flatMap((one) => {
        if (one.code !== main) return one;
        return one.value === value ? [] : { code: `${main}:other`, value: one.value };
      });
    return [{ code: main, value }, ...rest];
  };
}

/** Keeps the first group of a pattern, and a named one as `$e:name`. A value that lacks the pattern says nothing. */
function extracting(wanted: string, source: string): Rewrite {
  const pattern = new RegExp(source, 's');
  return ({ subfields: written }) =>
    written.flatMap((one) => {
      if (one.code !== wanted) return one;
      const found = pattern.exec(one.value);
      const named = Object.entries(found?.groups ?? {}).filter(([, value]) => value !== found?.[1]);
      return [
        { code: wanted, value: found?.[1] ?? '' },
        ...named.map(([name, value]) => ({ code: `${wanted}:${name}`, value })),
      ].filter(({ value }) => value);
    });
}

function moving({ from, to, ...clue }: Profile['moves'][number]): Rewrite {
  return (field) => {
    if (!hasSigns(clue, field)) return field.subfields;
    return field.subfields.map((one) => (one.code === from ? { ...one, code: to } : one));
  };
}

/** "v.3:no.2(1952)" */
function pointText(range: Field, codes: string): string {
  const [volume, number, year] = [...codes].map((code) => subfield(range, code));
  const numbers = [volume && `v.${volume}`, number && `no.${number}`].filter(Boolean).join(':');
  return numbers && year ? `${numbers}(${year})` : numbers || (year ?? '');
}

/** Writes coded ranges as the text of an 866. The field's own text then becomes a note. */
function rangesAsText(main: string, { start, end, next, open }: RangeCodes): Rewrite {
  return (field) => {
    const ranges: Subfield[][] = [[]];
    for (const one of field.subfields) {
      if (one.code === next) ranges.push([]);
      else ranges.at(-1)?.push(one);
    }
    const texts = ranges.flatMap((own) => {
      const range = { ...field, subfields: own };
      const from = pointText(range, start);
      const to = pointText(range, end);
      return from && (to || subfield(range, open)) ? `${from}-${to}` : from || [];
    });
    if (texts.length === 0) return field.subfields;
    const rest = field.subfields
      .filter(({ code }) => !(start + end + next + open).includes(code))
      .map((one) => (one.code === main ? { ...one, code: `${main}:other` } : one));
    return [...rest, { code: main, value: texts.join(', ') }];
  };
}

/** Sierra writes the subfields of a shelfmark within it: "|aHC102|b.D8". */
const INNER_CODE = /\|[a-z]/g;

function keepingUnknown(
  elements: Profile['fields'][string],
  { library = '', branch = '', link = '' }: CopyField,
): Rewrite {
  const isKnown = ({ code }: Subfield): boolean =>
    Boolean(elements[code]) || (library + branch + link).includes(code);
  const plain = (one: Subfield): Subfield =>
    elements[one.code] === 'shelfmark'
      ? { ...one, value: one.value.replace(INNER_CODE, ' ').trim() }
      : one;
  return ({ tag, subfields: written }) => {
    const unknown = written.filter((one) => one.value && !isKnown(one));
    const kept = written.filter(isKnown).map(plain);
    if (unknown.length === 0) return kept;
    const value = [tag, ...unknown.map((one) => `$${writtenCode(one.code)} ${one.value}`)].join(
      ' ',
    );
    return [...kept, { code: UNKNOWN_CODE, value }];
  };
}

/** Marks the tag of a field that is no copy, though others with that tag are. */
const NOT_A_COPY = '*';

const known = new WeakMap<Profile, Map<string, Rewrite[]>>();

function rewritesOf(profile: Profile): Map<string, Rewrite[]> {
  const byTag = new Map<string, Rewrite[]>();
  const add = <T>(
    table: Readonly<Record<string, T>>,
    make: (code: string, how: T) => Rewrite,
  ): void => {
    for (const [source, how] of Object.entries(table)) {
      const [tag = '', code = ''] = source.split('$');
      append(byTag, tag, make(code, how));
    }
  };
  add(profile.columns, (_, code) => splitting(code));
  add(profile.patterns, extracting);
  add(profile.values, translating);
  for (const move of profile.moves) append(byTag, move.tag ?? '', moving(move));
  add(profile.ranges, rangesAsText);
  add(profile.joins, joining);
  for (const [tag, copyField] of Object.entries(profile.copyFields))
    if (copyField?.keepsUnknown)
      append(byTag, tag, keepingUnknown(profile.fields[tag] ?? {}, copyField));
  known.set(profile, byTag);
  return byTag;
}

/** The record as its profile's rewritings leave it. It is not changed. */
export function inPlainSubfields(
  record: MarcRecord,
  profile: Profile,
  audiences: AudienceTable,
): MarcRecord {
  const byTag = known.get(profile) ?? rewritesOf(profile);
  if (byTag.size === 0) return record;
  const rewritten = (written: Field): Field => {
    let field = written;
    for (const rewrite of byTag.get(field.tag) ?? [])
      field = { ...field, subfields: rewrite(field, audiences) };
    return field;
  };
  const fields: Field[] = [];
  for (const field of record.fields) {
    const { tag } = field;
    const when = profile.copyFields[tag]?.when;
    if (when && !hasSigns(when, field)) fields.push({ ...field, tag: tag + NOT_A_COPY });
    else for (const own of fieldOfEachCopy(field, profile)) fields.push(rewritten(own));
  }
  return { ...record, fields };
}
