// The private people of today whom a row names in its public cells: a depositor, an heir, an owner.

import { once } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import { fold, words } from '../../base/text.js';
import { ELEMENTS, type ElementName, isPublicRole, isStatusElement } from '../../model/elements.js';
import { nameKindOf } from '../../model/name-kind.js';
import { isListed, mayBeForename, nameWords } from '../../model/name-words.js';
import { conceptNamed } from '../../model/ontology.js';
import { est } from '../../model/vocabulary.js';
import { namesLooters, readNote } from '../spoliation/notes.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import type { StatedRecord } from '../statements/format.js';
import { isLongAgo, isPrivatePerson, NAME_LEFT_OUT } from '../statements/private-words.js';
import type { Cell } from '../statements/source.js';
import { namedOnly } from '../statements/statement.js';
import { namesIn } from './cell-values.js';
import { soundsPrivate } from './columns/header-hints.js';
import { speaksOf } from './words.js';

type Elements = readonly (ElementName | undefined)[];

const SOURCES: Elements = ['acquisition', 'donor', 'seller'];
/** Beside one of these, a name under "Provenance" is rather that of a victim or an earlier owner. */
const OF_ANOTHER_STORY: Elements = ['spoliation', 'restitution', 'depositor', ...SOURCES];
const OF_TODAY: Elements = ['depositor', 'nonPublicNote'];
const MOST_WORDS_IN_A_MODE = 2;
const MOST_WORDS_IN_A_NAME = 6;
const TITLE_AND_NAME = /(?<!\p{L})(\p{Lu}\p{Ll}{0,7})\.? (\p{Lu}[\p{L}'’-]+)/gu;

function saysDeposit({ element, value }: Cell): boolean {
  if (element === 'ownerCategory')
    return conceptNamed(est.OwnerCategoryScheme, value) === est.DepositingPerson;
  if (element !== 'acquisitionMode') return false;
  // "Gift (formerly on loan)" is a gift, and "Loan converted to gift" more than a mode.
  const head = value.replace(/ ?[(,;].*/, '');
  const mode = conceptNamed(est.AcquisitionModeScheme, head);
  if (mode) return mode === est.ByDeposit;
  return words(head).length <= MOST_WORDS_IN_A_MODE && cataloguePattern('deposit').test(head);
}

function isOnlyAName(text: string): boolean {
  if (/\d/.test(text) || words(text).length > MOST_WORDS_IN_A_NAME) return false;
  return nameKindOf(text) === 'person' || isPrivatePerson(text);
}

function bearsOnLooting(text: string): boolean {
  return readNote(text).length > 0 || namesLooters(namedOnly(text));
}

/** The commission or the police that deposited a book is part of its public history. */
function namesABody(text: string): boolean {
  if (bearsOnLooting(text)) return true;
  return nameKindOf(text) === 'body' || words(text).some((word) => isListed('publicBodies', word));
}

/** Whom a deposit came from is its depositor, whatever the column is called. */
function withoutDepositor(cells: readonly Cell[]): readonly Cell[] {
  if (!cells.some(saysDeposit)) return cells;
  const hasAnotherStory = cells.some(
    ({ element, value }) => OF_ANOTHER_STORY.includes(element) || bearsOnLooting(value),
  );
  const mayBeDepositor = ({ element, value }: Cell): boolean => {
    if (SOURCES.includes(element)) return !namesABody(value);
    return element === 'custodialHistory' && !hasAnotherStory && isOnlyAName(value);
  };
  return cells.map((cell) => (mayBeDepositor(cell) ? { ...cell, audience: 'staff' } : cell));
}

const OWNERS_OF_TODAY: Elements = ['depositor', 'currentOwner'];
const SHORTEST_SURNAME = 3;

/** "Stadt Leipzig" is two words with capitals too. */
function isSurelyPrivate(name: string): boolean {
  const kind = nameKindOf(name);
  return kind === 'family' || (kind !== 'body' && words(name).some(mayBeForename));
}

/** A depositor's own bookplate says whose the book is today. In a looted book, the same surname is the victim's. */
function withoutMarksOfTheOwner(cells: readonly Cell[]): readonly Cell[] {
  const owners = cells.filter(
    ({ element, value }) => OWNERS_OF_TODAY.includes(element) && isSurelyPrivate(value),
  );
  if (owners.length === 0 || cells.some(({ element }) => isStatusElement(element))) return cells;
  const known = publicNamesIn(cells).flatMap(words);
  const hidden = owners
    .flatMap(({ value }) => words(value))
    .filter((word) => word.length >= SHORTEST_SURNAME && !known.includes(word))
    .filter(
      (word) => !mayBeForename(word) && !isListed('titles', word) && !isListed('places', word),
    );
  const isTheirs = ({ element, value }: Cell): boolean =>
    element === 'mark' && !namesABody(value) && words(value).some((word) => hidden.includes(word));
  return cells.map((cell) => (isTheirs(cell) ? { ...cell, audience: 'staff' } : cell));
}

/** "Varnel, Odile (niece)" is also "Odile Varnel". */
function spellingsIn(cells: readonly Cell[]): string[] {
  return cells
    .flatMap(({ value }) => namesIn(value))
    .map((name) => name.replace(/ ?[([].*/, ''))
    .flatMap((name) => [name, name.split(', ').reverse().join(' ')]);
}

function publicNamesIn(cells: readonly Cell[]): string[] {
  return spellingsIn(
    cells.filter(({ element, audience }) => element && isPublicRole(element) && !audience),
  );
}

/** "bookplate of", "seized from". */
const signsOfOwning = once(() => {
  const { cues, proseCues, genitives } = nameWords();
  return [...cues, ...proseCues]
    .flatMap((cue) => [cue, ...genitives.map((of) => `${cue} ${of}`)])
    .map(fold);
});

function endsWithSignOfOwning(text: string): boolean {
  const before = ` ${fold(text)}`;
  return signsOfOwning().some((sign) => before.endsWith(` ${sign}`));
}

/** A book may have gone back to the victim, whose name is the evidence. */
function isOfThePast(name: string, cells: readonly Cell[]): boolean {
  if (publicNamesIn(cells).map(fold).includes(fold(name))) return true;
  return cells.some(({ element, value }) => {
    if (element === 'restitution') return isLongAgo(value);
    const [before = '', ...after] = value.split(name);
    return after.length > 0 && endsWithSignOfOwning(before);
  });
}

/** "Mr Varnel", as the row's notes write it, unless a former owner has that surname too. */
function politeFormsOf(name: string, cells: readonly Cell[]): string[] {
  const surname = name.includes(',') ? undefined : name.split(' ').at(-1);
  if (!surname || publicNamesIn(cells).some((owner) => owner.includes(surname))) return [];
  const pairs = cells.flatMap(({ value }) => [...value.matchAll(TITLE_AND_NAME)]);
  return pairs
    .filter(([, title = '', last]) => last === surname && isListed('titles', fold(title)))
    .map(([whole]) => whole);
}

/** The names of today's people that the row keeps for staff. */
function hiddenNames(cells: readonly Cell[]): string[] {
  const isPrivate = ({ element, column }: Cell): boolean =>
    element ? OF_TODAY.includes(element) : soundsPrivate(column);
  return spellingsIn(cells.filter(isPrivate))
    .filter((name) => name.includes(' ') && isOnlyAName(name) && nameKindOf(name) !== 'family')
    .filter((name) => !isOfThePast(name, cells))
    .flatMap((name) => [name, ...politeFormsOf(name, cells)]);
}

/** "Max Varnel (heir: Ruth Brisach)". */
const LABELLED_ASIDE = / ?[([]([^():[\]]{3,30}):[^()[\]]+[)\]]/g;

function publicText({ element, value }: Cell, names: readonly string[]): string {
  if (!element || element === 'nonPublicNote') return value;
  if (isPublicRole(element))
    return value.replace(LABELLED_ASIDE, (aside, label) =>
      speaksOf(label, 'private') ? '' : aside,
    );
  if (!ELEMENTS[element].isNote) return value;
  let text = value;
  for (const name of names) text = text.replaceAll(name, NAME_LEFT_OUT);
  return text;
}

/** A cell that has such a name is published without it, and kept whole for staff. */
export function withoutPrivateNames(row: readonly Cell[], record: StatedRecord): Cell[] {
  const names = hiddenNames(row);
  const cells = withoutMarksOfTheOwner(withoutDepositor(row)).flatMap((cell): Cell[] => {
    const value = cell.audience ? cell.value : publicText(cell, names);
    if (value === cell.value) return [cell];
    return [
      { ...cell, value },
      { column: cell.column, element: 'nonPublicNote', value: cell.value },
    ];
  });
  const field = cells.find((cell) => !row.includes(cell))?.column;
  const message = messages.suppression.dealings;
  if (field) record.findings.push({ rule: 'suppressed', severity: 'info', message, field });
  return cells;
}

/** A census may say whose "private collection" has a copy. A library's name is in its copies' IRIs, so this is done as the row is read. */
export function withoutCollector(cell: Cell): Cell[] {
  const isPlace = cell.element === 'library' || cell.element === 'location';
  const found = isPlace ? cataloguePattern('privateCollection').exec(cell.value) : undefined;
  const [, shown, whose = ''] = found ?? [];
  if (!shown || !isOnlyAName(whose)) return [cell];
  return [
    { ...cell, value: shown },
    { ...cell, element: 'nonPublicNote' },
  ];
}
