// A column of former owners may hold sentences, and a column of authors may hold former owners.

import { messages } from '../../base/messages/messages.js';
import type { ElementName } from '../../model/elements.js';
import type { StatedRecord } from '../statements/format.js';
import type { Cell } from '../statements/source.js';
import { namesIn } from './cell-values.js';
import { elementOfRole, isPrivateRole, withRoleApart } from './columns/role-words.js';
import { speaksOf } from './words.js';

const WORDS = messages.registerFindings;

const BETWEEN_NAMES = ' | ';
const ASIDE = /\([^()]*\)|\[[^[\]]*\]/g;
const SMALL_LETTERS = /(?<!\p{L})\p{Ll}{4,}/gu;
/** "Société des amis des sciences naturelles et du muséum" has four words in small letters, and is a name. */
const MOST_SMALL_WORDS = 5;
/** With a capital, "Given" is a surname, unless it is the first word and no comma follows. */
const MAY_BE_A_NAME = /^\p{Lu}\p{L}*,|(?<=[^.] )\p{Lu}\p{L}*/gu;

/** "Varnel (bought in 1920)" is a name with a remark. */
function isSentence(name: string): boolean {
  const text = name.replace(ASIDE, '').trim();
  if ((text.match(SMALL_LETTERS) ?? []).length > MOST_SMALL_WORDS) return true;
  return text.includes(' ') && speaksOf(text.replace(MAY_BE_A_NAME, ''), 'inASentence');
}

/** The whole cell becomes a note of provenance. Any plain name in it stays an owner. */
function withoutSentences(cell: Cell): Cell[] {
  const parts = namesIn(cell.value);
  if (!parts.some(isSentence)) return [cell];
  const { period: _, ...undated } = cell;
  const note: Cell = { ...undated, element: 'custodialHistory' };
  const names = parts.filter((part) => /^\P{Ll}/u.test(part) && !isSentence(part));
  return names.length > 0 ? [{ ...undated, value: names.join(BETWEEN_NAMES) }, note] : [note];
}

/** A bookseller among the authors sold the edition, and not this copy. */
const OF_THIS_COPY: readonly (ElementName | undefined)[] = ['formerOwner', 'donor'];

function asAuthorOrOther(cell: Cell, written: string): Cell {
  const { name, role = '' } = withRoleApart(written);
  if (isPrivateRole(role)) return { ...cell, element: 'nonPublicNote', value: written };
  const element = elementOfRole(role);
  return element && OF_THIS_COPY.includes(element)
    ? { ...cell, element, value: name }
    : { ...cell, value: written };
}

/** A system's report lists every name of a record under "Author", each with its role. */
function withoutOwnersAmongAuthors(cell: Cell): Cell[] {
  const cells = namesIn(cell.value).map((name) => asAuthorOrOther(cell, name));
  return cells.every(({ element }) => element === 'author') ? [cell] : cells;
}

export function withNamesInTheirPlace(row: readonly Cell[], record: StatedRecord): Cell[] {
  return row.flatMap((cell) => {
    const isOfOwners = cell.element === 'formerOwner';
    if (!isOfOwners && cell.element !== 'author') return cell;
    const cells = isOfOwners ? withoutSentences(cell) : withoutOwnersAmongAuthors(cell);
    if (cells.includes(cell)) return cell;
    const header = cell.column;
    const message = (isOfOwners ? WORDS.sentenceAmongOwners : WORDS.ownerAmongAuthors)({ header });
    record.findings.push({ rule: 'column-inferred', severity: 'info', message, field: header });
    return cells;
  });
}
