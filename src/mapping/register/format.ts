import { messages } from '../../base/messages/messages.js';
import { FROM } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import {
  ELEMENTS,
  type ElementName,
  isEditionElement,
  isPublicRole,
} from '../../model/elements.js';
import { ROW_KEY } from '../../model/stored/record-keys.js';
import { segment } from '../../rdf/iri.js';
import {
  type Format,
  type FormatSettings,
  type StatedRecord,
  statedRecord,
} from '../statements/format.js';
import { originIn, PUBLIC, seenBy } from '../statements/origin.js';
import { hidePrivateNotes } from '../statements/private-notes.js';
import {
  type Advice,
  type Cell,
  isRegisterRow,
  type OwnershipPeriod,
  type RegisterRow,
} from '../statements/source.js';
import {
  among,
  type Group,
  namedOnly,
  periodStatements,
  type Statement,
  state,
} from '../statements/statement.js';
import { yearStatement } from '../statements/years.js';
import { bracketedValues, isbnsIn, namesIn } from './cell-values.js';
import { availabilityIn } from './columns/absence-columns.js';
import { namesPeople } from './columns/header-words.js';
import { HOLDERS } from './columns/period-columns.js';
import { elementOfName } from './columns/role-words.js';
import { withOneShelfmark } from './columns/shelfmark-columns.js';
import { textSaidBy } from './columns/ticked-columns.js';
import { withNamesInTheirPlace } from './misplaced-names.js';
import { withoutPrivateNames } from './private-names.js';
import { cellVisibility, keyedByOf, libraryOf } from './row-keys.js';
import { hideSuppressedRow, withAnonymity } from './suppressed-rows.js';

const ROW: Group = { name: 'cell', isRow: true };

const ADVICE: Advice = { 'price-currency': { message: messages.registerFindings.noCurrency } };

/** Sierra's reports start a title or a name with the $6 that links it to its other script. */
const LINK_TO_880 = /^880-\d\d (?=\p{L}{2})/u;

/** What stood before the next subfield, in a value that was cut from a record. */
const ISBD_ENDING = / [/:;=]$/;

export function valuesOfCell(element: ElementName, written: string): string[] {
  const value = isEditionElement(element)
    ? written.replace(LINK_TO_880, '').replace(ISBD_ENDING, '')
    : written;
  if (element === 'availability') return [availabilityIn(value) ?? value];
  if (element === 'isbn') return isbnsIn(value);
  if (element === 'author') return bracketedValues(value) ?? namesIn(value);
  if (namesPeople(element)) return namesIn(value);
  return ELEMENTS[element].many ? value.split(/\s*\|\s*/).filter(Boolean) : [value];
}

/** An owner, and the event of their owning. A link ties the two. */
function withOwnership(owner: Statement, { from, until }: OwnershipPeriod): Statement[] {
  const group = { ...ROW, links: [[owner.value, from, until].join('\n')] };
  const details = periodStatements(from, until, owner);
  return [
    state(owner.element, owner.value, owner, group, { heading: namedOnly(owner.value) }),
    state('provenanceEvent', '', owner, group, { details }),
  ];
}

function statementsOf(cell: Cell, audiences: AudienceTable): Statement[] {
  const { column, element, value, period } = cell;
  const origin = originIn(cellVisibility(cell, audiences), column);
  if (!element) return [state('unknownColumn', value, origin, ROW)];
  const statements = valuesOfCell(element, value).map((one) => {
    const own = isPublicRole(element) ? elementOfName(one, element) : element;
    const seen = origin.visibility & cellVisibility({ element: own }, audiences);
    return state(own, one, own === element ? origin : seenBy(origin, seen), ROW);
  });
  const [first] = statements;
  if (period && first && HOLDERS.includes(first.element)) return withOwnership(first, period);
  const year = element === 'date' ? yearStatement(value, origin) : undefined;
  return year ? [...statements, year] : statements;
}

/** A key that was made from a cell that has since been hidden is hidden with it. */
function keyPath(row: RegisterRow, { audiences, keySegment }: FormatSettings): string {
  let visibility = FROM.public;
  for (const element of keyedByOf(row, audiences)) {
    visibility &= audiences.ofElement(element);
    for (const cell of row.cells)
      if (cell.element === element) visibility &= FROM[cell.audience ?? 'public'];
  }
  return visibility === FROM.public ? row.key : keySegment(row.key, visibility);
}

/** Each row has an edition of its own: like titles do not prove that two books are one edition. */
function readRow(row: RegisterRow, settings: FormatSettings): StatedRecord {
  const { catalogue, audiences, profile, keySegment } = settings;
  const code = libraryOf(row, settings.library);
  const stated = row.cells.find(({ element }) => element === 'library');
  const seen = stated ? cellVisibility(stated, audiences) : audiences.ofElement('library');
  const scope = `register/${segment(catalogue)}/${code ? keySegment(code, seen) : 'unknown'}/${keyPath(row, settings)}`;
  const path = `item/${scope}`;
  const wordings = typeof profile === 'object' ? profile.spoliation : undefined;
  const record = statedRecord(`${ROW_KEY}${code ?? ''}:${row.key}`, 'row', 'register', wordings);
  record.advice = ADVICE;
  const ofEdition: Statement[] = [];
  const ofCopy: Statement[] = [];
  const placed = withNamesInTheirPlace(withOneShelfmark(row.cells), record);
  const cells = withAnonymity(placed, record);
  for (const cell of withoutPrivateNames(cells, record)) {
    const { column, element } = cell;
    const statements = element && isEditionElement(element) ? ofEdition : ofCopy;
    for (const statement of statementsOf(cell, audiences)) statements.push(statement);
    if (!element)
      record.unreadTexts.push({ field: column, values: [textSaidBy(cell)], item: path });
  }
  const name = among(ofCopy, 'shelfmark')[0]?.value ?? row.key;
  const library = code ? state('library', code, originIn(seen)) : undefined;
  record.edition = { path: `manifestation/${scope}`, statements: ofEdition };
  record.copies.push({ path, name, library, origin: PUBLIC, statements: ofCopy });
  hideSuppressedRow(row, record);
  return hidePrivateNotes(record);
}

export const registerFormat: Format<RegisterRow> = {
  recognises: isRegisterRow,
  yearOf: ({ readIn }) => readIn,
  reader: (settings) => ({ read: (row) => readRow(row, settings) }),
};
