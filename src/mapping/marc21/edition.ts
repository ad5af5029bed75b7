import { sharedLinks } from '../../model/authority-links.js';
import { isIsbn, isIssn } from '../../model/identifiers.js';
import { skos } from '../../rdf/standard-terms.js';
import { TRUE } from '../../rdf/terms.js';
import {
  type Field,
  firstField,
  type MarcRecord,
  subfield,
  subfields,
} from '../../records/marc/record.js';
import type { ProfiledRecord } from '../profiles/field-group.js';
import { type ADDRESSES, addSetTitle, readAddress } from '../statements/description.js';
import { inSubfield, type Origin, originIn } from '../statements/origin.js';
import type { StatedElement } from '../statements/stated-elements.js';
import { among, pushStatement, type Statement, state } from '../statements/statement.js';
import { endStatement, startOfSpan, yearStatement } from '../statements/years.js';
import { isAuthor, nameDetails, nameInField } from './names.js';
import { subfieldOrigin, wholeOrigin } from './origins.js';
import { plainValues, unpunctuated } from './punctuation.js';
import type { ScriptedField } from './scripts.js';

type Rule = (
  out: Statement[],
  field: ScriptedField,
  origin: Origin,
  context: ProfiledRecord,
) => void;

const ALL_CODES = 'abcdefghijklmnopqrstuvxyz';

/** 245 $b. After "=", it is a parallel title. */
function addRestOfTitle(out: Statement[], value: string, before: string, origin: Origin): void {
  const isParallel = before.endsWith('=') || value.startsWith('=');
  const element = isParallel ? 'parallelTitle' : 'otherTitleInformation';
  pushStatement(out, element, value.replace(/^[=:] /, ''), origin);
}

/** The title proper gathers $a and the number and name of a part. */
const readTitle: Rule = (out, field, origin) => {
  let title = '';
  let before = { code: '', value: '' };
  for (const one of field.subfields) {
    const value = unpunctuated(one.value);
    const mark = one.code === 'p' && before.code === 'n' ? ', ' : '. ';
    if (value && 'anp'.includes(one.code)) title += (title && mark) + value;
    else if (one.code === 'c') pushStatement(out, 'statementOfResponsibility', value, origin);
    else if (one.code === 'b') addRestOfTitle(out, value, before.value, origin);
    before = one;
  }
  const isRepeat = out.some(({ element }) => element === 'title');
  // An archive's papers may have only a form and dates.
  pushStatement(
    out,
    isRepeat ? 'parallelTitle' : 'title',
    title || plainValues(field, 'kf').join(', '),
    origin,
  );
};

function numbered(element: StatedElement, isSound: (text: string) => boolean): Rule {
  return (out, field, origin) => {
    for (const written of plainValues(field, 'a')) {
      const number = /^[\dX-]{8,}/i.exec(written)?.[0] ?? written;
      out.push(state(element, number, origin));
      if (!isSound(number)) out.push(state('doubtfulIdentifier', number, inSubfield(origin, 'a')));
    }
  };
}

const readCreator: Rule = (out, field, origin, { settings }) => {
  const heading = nameInField(field, settings.catalogue);
  // With a title, the name is that of another work's author.
  if (!heading.name || (field.tag[0] === '7' && subfield(field, 't'))) return;
  const details = nameDetails(field, origin);
  out.push(
    state(isAuthor(field) ? 'author' : 'contributor', '', origin, undefined, { heading, details }),
  );
};

function addLanguages(out: Statement[], codes: string, origin: Origin): void {
  // Old records run several codes together.
  if (!/^([a-z]{3})+$/.test(codes)) return;
  for (const code of codes.match(/.../g) ?? [])
    out.push(state('language', `<http://id.loc.gov/vocabulary/iso639-2/${code}>`, origin));
}

/** By the second indicator of 650 and 655. */
const THESAURI: Readonly<Record<string, string>> = { '0': 'lcsh', '2': 'mesh', '6': 'rvm' };

const readTopic: Rule = (out, field, origin) => {
  const [label] = plainValues(field, 'a');
  if (!label) return;
  const vocabulary = subfield(field, '2') ?? THESAURI[field.indicators.charAt(1)] ?? '';
  const terms = plainValues(field, 'avxyz');
  // The number of a heading with subdivisions is not that of its first term.
  const [link] = terms.length === 1 ? sharedLinks(subfields(field, '0')) : [];
  const heading = { type: skos.Concept, name: label, label, link, vocabulary };
  const isSubject = field.tag === '650';
  out.push(state(isSubject ? 'subject' : 'genreForm', '', origin, undefined, { heading }));
  if (isSubject) pushStatement(out, 'subjectHeading', terms.join(' -- '), origin);
};

/** From the second indicator of 264 to UNIMARC's. */
const FUNCTIONS: Readonly<Record<string, keyof typeof ADDRESSES>> = {
  '0': '1',
  '2': '2',
  '3': '3',
};
const COPYRIGHT = '4';

const readImprint: Rule = (out, field, origin) => {
  const plain = {
    ...field,
    subfields: field.subfields.map(({ code, value }) => ({
      code,
      value: unpunctuated(
        'efg'.includes(code) ? unpunctuated(value).replace(/^\(|\)$/g, '') : value,
      ),
    })),
  };
  const indicator = field.tag === '264' ? field.indicators.charAt(1) : '';
  if (indicator === COPYRIGHT) pushStatement(out, 'copyrightDate', subfield(plain, 'c'), origin);
  else readAddress(out, plain, FUNCTIONS[indicator] ?? '0', 'abc', origin);
  if (field.tag === '260') readAddress(out, plain, '3', 'efg', origin);
};

const RULES: Readonly<Record<string, Rule>> = {
  '020': numbered('isbn', isIsbn),
  '022': numbered('issn', isIssn),
  '041': (out, field, origin) => {
    for (const codes of subfields(field, 'a')) addLanguages(out, codes, origin);
  },
  '100': readCreator,
  '110': readCreator,
  '111': readCreator,
  '245': readTitle,
  '250': (out, field, origin) =>
    pushStatement(out, 'editionStatement', plainValues(field, 'ab').join(', '), origin),
  '260': readImprint,
  '264': readImprint,
  '650': readTopic,
  '655': readTopic,
  '700': readCreator,
  '710': readCreator,
  '711': readCreator,
  '720': readCreator,
  '856': (out, field, _, context) => {
    for (const value of subfields(field, 'u'))
      out.push(state('webAddress', value, subfieldOrigin(field, 'u', context)));
  },
};

/** In older records of books, the kind of date "c" stands for a date of copyright. A current serial has 9999 after it. */
const DATES_OF_A_SERIAL = /^.{6}(?:[du]\d|c\d.{3}9999)/;

export function isSerialRecord({ leader, controls }: MarcRecord): boolean {
  return leader[7] === 's' || DATES_OF_A_SERIAL.test(controls['008'] ?? '');
}

function addEnd(out: Statement[], record: MarcRecord, origin: Origin): void {
  const [, codedYear] = /^.{6}d.{4}(.{0,4})/.exec(record.controls['008'] ?? '') ?? [];
  const dates = among(out, 'date').map(({ value }) => value);
  const numbering = record.fields
    .filter(({ tag }) => tag === '362')
    .flatMap((field) => subfields(field, 'a'));
  const end = endStatement(
    { hasCeased: codedYear !== undefined, codedYear, dates, numbering },
    origin,
  );
  if (end) out.push(end);
}

/** 008: the kind of date at position 6, two years, and the language at 35. */
function readFixedField(out: Statement[], { record, settings }: ProfiledRecord): void {
  const fixed = record.controls['008'] ?? '';
  const origin = originIn(settings.audiences.of('008', ''), '008');
  const kind = fixed.charAt(6);
  const first = fixed.slice(7, 11);
  const second = fixed.slice(11, 15);
  const isYear = (text: string): boolean => /^(1\d|20)\d\d$/.test(text);
  if (isSerialRecord(record)) out.push(state('isSerial', TRUE, origin));
  if (isYear(second) && kind === 'q') out.push(state('latestPublicationYear', second, origin));
  const isSerial = kind === 'd' || isSerialRecord(record);
  if (isSerial) addEnd(out, record, origin);
  const [date] = among(out, 'date', 'dateOfProduction', 'copyrightDate');
  const hasLatestYear = kind === 'q' && isYear(second);
  if (isYear(first)) out.push(state('publicationYear', first, origin));
  else if (date && !hasLatestYear) {
    const year = yearStatement(isSerial ? startOfSpan(date.value) : date.value, date);
    if (year) out.push(year);
  }
  addLanguages(out, fixed.slice(35, 38), origin);
}

/** The edition, from the fields that are about no copy. */
export function editionOf(context: ProfiledRecord, ofCopies: ReadonlySet<Field>): Statement[] {
  const { record, settings } = context;
  const out: Statement[] = [];
  pushStatement(
    out,
    'recordNumber',
    record.controls['001'],
    originIn(settings.audiences.of('001', '')),
  );
  for (const field of record.fields)
    if (RULES[field.tag] && !ofCopies.has(field))
      RULES[field.tag]?.(out, field, wholeOrigin(field, ALL_CODES, context), context);
  const set = firstField(record, '773');
  if (set)
    addSetTitle(
      out,
      plainValues(set, 't')[0],
      plainValues(set, 'g')[0],
      wholeOrigin(set, 'tg', context),
    );
  readFixedField(out, context);
  return out;
}
