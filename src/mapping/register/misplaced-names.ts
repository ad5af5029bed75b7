// A column of former owners may hold sentences, and a column of authors may hold former owners.

import { messages } from '../../base/messages/messages.js';
import { fold } from '../../base/text.js';
import type { ElementName } from '../../model/elements.js';
import { roleCodesByWord } from '../statements/catalogue-words.js';
import type { StatedRecord } from '../statements/format.js';
import type { Cell } from '../statements/source.js';
import { isNobody, namesIn } from './cell-values.js';
import { elementOfRole, isPrivateRole, withRoleApart } from './columns/role-words.js';
import { speaksOf } from './words.js';

const WORDS = messages.registerFindings;

const BETWEEN_NAMES = ' | ';
const ASIDE = /\([^()]*\)|\[[^[\]]*\]/g;
const SMALL_LETTERS = /(?<!\p{L})\p{Ll}{4,}/gu;
/** "Société des amis des sciences naturelles et du muséum" has four words in small letters, and is a name. */
const MOST_SMALL_WORDS = 5;
/** With a capital, "Given" is a surname, unless it comes first and a word in small letters follows. */
const MAY_BE_A_NAME = /^\p{Lu}\p{L}*(?![\p{L}]| [\p{Ll}\d])|(?<=[^.] |-)\p{Lu}\p{L}*/gu;

/** "Varnel (bought in 1920)" and "Varnel, bought in 1920" are names with a remark. */
function isSentence(name: string): boolean {
  const text = name.replace(ASIDE, '').trim();
  if ((text.match(SMALL_LETTERS) ?? []).length > MOST_SMALL_WORDS) return true;
  const [opening = ''] = text.split(',');
  return speaksOf(opening.replace(MAY_BE_A_NAME, ''), 'inASentence');
}

/** The whole cell becomes a note of provenance. Any plain name in it stays an owner. */
function withoutSentences(cell: Cell): Cell[] {
  const parts = namesIn(cell.value);
  // "Illegible stamp" names nobody, and is still something to look at.
  const isUnreadMark = isNobody(cell.value) && speaksOf(cell.value, 'marksOfNobody');
  if (!isUnreadMark && !parts.some(isSentence)) return [cell];
  const { period: _, ...undated } = cell;
  const note: Cell = { ...undated, element: 'custodialHistory' };
  const names = parts.filter((part) => /^\P{Ll}/u.test(part) && !isSentence(part));
  return names.length > 0 ? [{ ...undated, value: names.join(BETWEEN_NAMES) }, note] : [note];
}

/** A bookseller among the authors sold the edition, and not this copy. */
const OF_THIS_COPY: readonly (ElementName | undefined)[] = ['formerOwner', 'donor'];

/** The ", author" of "Varnel, Odile, author, former owner". */
const EARLIER_ROLE = /, \p{Ll}+$/u;

function asAuthorOrOther(cell: Cell, written: string): Cell[] {
  const { name, role } = withRoleApart(written);
  if (!role) return [{ ...cell, value: written }];
  if (isPrivateRole(role)) return [{ ...cell, element: 'nonPublicNote', value: written }];
  const element = elementOfRole(role);
  if (!element || !OF_THIS_COPY.includes(element)) return [{ ...cell, value: written }];
  const earlier = fold(EARLIER_ROLE.exec(name)?.[0] ?? '');
  if (!roleCodesByWord().has(earlier)) return [{ ...cell, element, value: name }];
  const value = name.replace(EARLIER_ROLE, '');
  return [
    { ...cell, value },
    { ...cell, element, value },
  ];
}

/** A system's report lists every name of a record under "Author", each with its role. */
function withoutOwnersAmongAuthors(cell: Cell): Cell[] {
  const cells = namesIn(cell.value).flatMap((name) => asAuthorOrOther(cell, name));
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
