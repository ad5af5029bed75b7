import { isIsbn, isIssn } from '../../model/identifiers.js';
import { type Field, firstField, subfield, subfields } from '../../records/marc/record.js';
import { addSetTitle } from '../statements/description.js';
import { inSubfield, type Origin, originIn, PUBLIC } from '../statements/origin.js';
import type { StatedElement } from '../statements/stated-elements.js';
import { pushStatement, type Statement, state } from '../statements/statement.js';
import { identifiersOf, linkerOf } from './agent-fields.js';
import { fieldOrigin } from './field-origin.js';
import { headingOf } from './headings.js';
import { readIndexing } from './indexing.js';
import { readPublication } from './publication.js';
import type { RecordContext } from './record-context.js';

type Rule = (out: Statement[], field: Field, origin: Origin, context: RecordContext) => void;

export const TITLE_SUBFIELDS: Readonly<Record<string, StatedElement>> = {
  d: 'parallelTitle',
  e: 'otherTitleInformation',
  f: 'statementOfResponsibility',
  g: 'statementOfResponsibility',
};

/** SBN puts an asterisk where sorting starts. */
const SORT_MARK = /^(\p{L}{1,4}(?: |['’] ?))?\*(?=[\p{L}\d][^*]*$)/u;
const TITLE_MARKS: Readonly<Record<string, string>> = { a: ' ; ', c: '. ', h: '. ', i: '. ' };

/** The title proper gathers $a, $c and the number and name of a part, as ISBD punctuates them. */
const readTitle: Rule = (out, field, origin) => {
  let title = '';
  let previous = '';
  let isParallel = false;
  for (const { code, value } of field.subfields) {
    isParallel ||= code === 'd';
    const mark = code === 'i' && previous === 'h' ? ', ' : TITLE_MARKS[code];
    const element = TITLE_SUBFIELDS[code];
    if (mark && value && (!isParallel || code === 'a'))
      title += (title && mark) + value.replace(SORT_MARK, '$1');
    else if (element) pushStatement(out, element, value.replace(/^= /, ''), origin);
    // A delimiter that strays into a title cuts off its end under a code that 200 does not have.
    else if (!/[a-krvz5-9]/.test(code))
      pushStatement(out, 'unreadValue', value, inSubfield(origin, code));
    previous = code;
  }
  // Sudoc repeats 200 for another script.
  const isRepeat = out.some(({ element }) => element === 'title');
  pushStatement(out, isRepeat ? 'parallelTitle' : 'title', title, origin);
};

function standardNumber(element: StatedElement, isSound: (text: string) => boolean): Rule {
  return (out, field, origin) => {
    for (const number of subfields(field, 'a')) {
      out.push(state(element, number, origin));
      if (!isSound(number)) out.push(state('doubtfulIdentifier', number, inSubfield(origin, 'a')));
    }
  };
}

const PARTS_OF_A_NAME = 'abcdf';

/** Kentika puts several people in one 70X, each with a $a. Whose its numbers are is sure only for the first. */
function fieldOfEachPerson(field: Field): Field[] {
  const starts = field.subfields.flatMap(({ code }, at) => (code === 'a' ? at : []));
  if (!field.tag.startsWith('70') || starts.length < 2) return [field];
  return starts.map((start, rank) => {
    const own = field.subfields.slice(rank === 0 ? 0 : start, starts[rank + 1]);
    const kept = rank === 0 ? own : own.filter(({ code }) => PARTS_OF_A_NAME.includes(code));
    return { ...field, subfields: kept };
  });
}

function creator(element: 'author' | 'contributor'): Rule {
  return (out, written, origin, context) => {
    for (const field of fieldOfEachPerson(written)) {
      const heading = headingOf(field, linkerOf(context));
      if (!heading.name) continue;
      const details = identifiersOf(field, heading, origin, context);
      out.push(state(element, '', origin, undefined, { heading, details }));
    }
  };
}

const readLanguages: Rule = (out, field, origin) => {
  for (const code of subfields(field, 'a')) {
    const language = `<http://id.loc.gov/vocabulary/iso639-2/${code.toLowerCase()}>`;
    if (/^[a-z]{3}$/i.test(code)) out.push(state('language', language, origin));
    else out.push(state('unreadValue', code, inSubfield(origin, 'a')));
  }
};

const readAddresses: Rule = (out, field, _, { settings }) => {
  const origin = originIn(settings.audiences.of('856', 'u'), '856', 'u');
  for (const value of subfields(field, 'u')) out.push(state('webAddress', value, origin));
};

const RULES: Readonly<Record<string, Rule>> = {
  '010': standardNumber('isbn', isIsbn),
  '011': standardNumber('issn', isIssn),
  '101': readLanguages,
  '200': readTitle,
  '205': (out, field, origin) =>
    pushStatement(out, 'editionStatement', subfields(field, 'ab').join(', '), origin),
  '606': readIndexing,
  '608': readIndexing,
  '700': creator('author'),
  '701': creator('author'),
  '702': creator('contributor'),
  '710': creator('author'),
  '711': creator('author'),
  '712': creator('contributor'),
  '720': creator('author'),
  '721': creator('author'),
  '722': creator('contributor'),
  '856': readAddresses,
};

/** In $t, or as the $a of a 200 embedded in $1. */
function linkedTitle(field: Field): string | undefined {
  const at = field.subfields.findIndex(
    ({ code, value }) => code === '1' && value.startsWith('200'),
  );
  const embedded = at < 0 ? undefined : field.subfields.slice(at).find(({ code }) => code === 'a');
  return subfield(field, 't') ?? embedded?.value;
}

/** 033: the same edition in the BnF's catalogue. */
function addCitedRecord(out: Statement[], field: Field): void {
  const cited = /ark:\/12148\/cb\d{8}\w/.exec(subfield(field, 'a') ?? '')?.[0];
  if (cited) out.push(state('seeAlso', `<https://catalogue.bnf.fr/${cited}>`, PUBLIC));
}

/** The edition, from the fields that are about no copy. */
export function readEdition(context: RecordContext, ofCopies: ReadonlySet<Field>): Statement[] {
  const { record, identity, settings } = context;
  const { ppn, ark } = identity;
  const out: Statement[] = [];
  const numbered = identity.isKeyless ? PUBLIC : originIn(identity.visibility);
  pushStatement(out, 'recordNumber', record.controls['001'], numbered);
  pushStatement(out, 'sameAs', ppn && `<http://www.sudoc.fr/${ppn}/id>`, numbered);
  pushStatement(out, 'seeAlso', ark && `<https://catalogue.bnf.fr/ark:/12148/${ark}>`, numbered);
  for (const field of record.fields) {
    if (field.tag === '033') addCitedRecord(out, field);
    const rule = RULES[field.tag];
    if (!rule) continue;
    // With $1, a Sudoc field is one institution's own.
    const isLocal = ofCopies.has(field) || (identity.isSudoc && subfield(field, '1'));
    if (!isLocal || field.tag === '200')
      rule(out, field, fieldOrigin(field, settings.audiences), context);
  }
  const set = firstField(record, '461');
  if (set)
    addSetTitle(out, linkedTitle(set), subfield(set, 'v'), fieldOrigin(set, settings.audiences));
  readPublication(out, context);
  return out;
}
