import type { Language } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import { elementForHeader } from '../mapping/register/columns/named-elements.js';
import { ELEMENT_NAMES, ELEMENTS, type ElementName } from '../model/elements.js';
import { conceptsOf, labelOf, schemeOf } from '../model/ontology.js';
import { VALUES_SHEET } from '../records/tables/sheet.js';
import { valuesSheet, workbook } from './xlsx.js';

const WORDS = messages.registerTemplate;

/** What most registers have comes first. */
const FIRST: ElementName[] = [
  'identifier',
  'title',
  'author',
  'place',
  'publisher',
  'date',
  'library',
  'shelfmark',
  'inventoryNumber',
  'formerOwner',
  'custodialHistory',
  'spoliation',
  'ownerIdentification',
  'entryDate',
  'note',
];

export function headerOf(element: ElementName, language: Language): string {
  const label = labelOf(ELEMENTS[element].term)[language];
  return elementForHeader(label) === element
    ? label.replace(/^./, (first) => first.toUpperCase())
    : element;
}

function allowedValues(element: ElementName, language: Language): string[] {
  if (element === 'heritage') return [WORDS.yes[language], WORDS.no[language]];
  const scheme = schemeOf(ELEMENTS[element].term);
  return scheme ? conceptsOf(scheme).map((concept) => labelOf(concept)[language]) : [];
}

/** An empty register, with a header for each element and lists of the allowed values. */
export function template(language: Language): Iterable<Uint8Array> {
  // An imprint has a column for each of its parts.
  const elements = [...new Set([...FIRST, ...ELEMENT_NAMES])].filter(
    (one) => one !== 'publication',
  );
  const coded = elements.filter((element) => allowedValues(element, language).length > 0);
  const [lists, choices] = valuesSheet(
    VALUES_SHEET[language],
    coded.map((element) => [
      headerOf(element, language),
      elements.indexOf(element),
      allowedValues(element, language),
    ]),
  );
  const headers = elements.map((element) => headerOf(element, language));
  return workbook([{ name: WORDS.copiesSheet[language], headers, rows: [], choices }, lists]);
}
