import { once } from '../../base/collections.js';
import { readPackageFile } from '../../base/package-files.js';
import { fold, words } from '../../base/text.js';
import type { Audience } from '../../model/audience.js';
import type { ElementName } from '../../model/elements.js';

export type WordList =
  | 'smallWords'
  | 'numberWords'
  | 'harmlessInHeaders'
  | 'afterAHeader'
  | 'groupsOfNames'
  | 'yesInHeaders'
  | 'noInHeaders'
  | 'staffHeaders'
  | 'surname'
  | 'forename'
  | 'listOfNames'
  | 'contact'
  | 'borrower'
  | 'supplier'
  | 'role'
  | 'kindOfRole'
  | 'otherRoles'
  | 'certainty'
  | 'uncertainty'
  | 'aboutCertainty'
  | 'confirmation'
  | 'againstAName'
  | 'inASentence'
  | 'markOrEnrolment'
  | 'anonymity'
  | 'anyNote'
  | 'notOnTheShelf'
  | 'onTheShelf'
  | 'awayForNow'
  | 'process'
  | 'inOrBefore'
  | 'anOwnersLoss'
  | 'foundAgain'
  | 'anySource'
  | 'anyReturn'
  | 'ofASerial'
  | 'sure'
  | 'no'
  | 'ruledOut'
  | 'ownedFrom'
  | 'ownedUntil'
  | 'ownedWhen'
  | 'oneDate'
  | 'anEvent'
  | 'currency'
  | 'yes'
  | 'periodStart'
  | 'periodEnd'
  | 'ofTheEdition'
  | 'ofCopies'
  | 'actor'
  | 'bareOwner'
  | 'sometimesBarcode'
  | 'passingPlace'
  | 'private'
  | 'aboutAColumn'
  | 'groupsOfColumns'
  | 'shortForLibrary'
  | 'beforeShelfmark'
  | 'afterShelfmark'
  | 'ofTheItem'
  | 'nullValues'
  | 'empty'
  | 'ditto'
  | 'nobody'
  | 'aboutNobody'
  | 'marksOfNobody'
  | 'then'
  | 'and'
  | 'total'
  | 'counted'
  | 'section'
  | 'legend'
  | 'pickList'
  | 'vaguePickList'
  | 'quantity'
  | 'partOrCopy'
  | 'ownerOrEvent'
  | 'remark';

/** A header that can mean several elements. */
export interface UnclearHeader {
  readonly headers: readonly string[];
  readonly choices: readonly ElementName[];
  /** What it means where nothing speaks against it. */
  readonly usual?: ElementName;
}

/** A system's report that comes with no row of headers. */
export interface HeaderlessReport {
  readonly system: string;
  readonly headers: readonly string[];
  /** By header, the pattern that its cells fit. */
  readonly forms: Readonly<Record<string, string>>;
}

interface RegisterWords extends Readonly<Record<WordList, readonly string[]>> {
  readonly headers: Partial<Record<ElementName, readonly string[]>>;
  /** Words that name an element only where the values of their column bear them out. */
  readonly vagueHeaders: Partial<Record<ElementName, readonly string[]>>;
  /** By status, the headers of columns that flag it with a yes or a code. */
  readonly absenceFlags: Readonly<Record<string, readonly string[]>>;
  readonly headerlessReports: readonly HeaderlessReport[];
  readonly unclear: readonly UnclearHeader[];
  /** For a table of assessments: by column, and by audience, the other names that it has. */
  readonly assessmentHeaders: Readonly<Record<string, readonly string[]>>;
  /** What a person may say of an owner or of a mark. */
  readonly verdicts: Readonly<Record<'confirmed' | 'rejected' | 'distinct', readonly string[]>>;
  readonly audiences: Readonly<Record<Audience, readonly string[]>>;
  /** By element, the columns next to which an unclear header means it. */
  readonly neighbours: Partial<Record<ElementName, readonly ElementName[]>>;
}

export const registerWords = once(
  (): RegisterWords => JSON.parse(readPackageFile('rules/register.json')),
);

const sets = new Map<WordList, Set<string>>();

/** The phrases of a list, folded. */
export function wordSet(list: WordList): ReadonlySet<string> {
  const set = sets.get(list) ?? new Set(registerWords()[list].map(fold));
  sets.set(list, set);
  return set;
}

/** Whether one word of a header is in a list. */
export function speaksOf(header: string, list: WordList): boolean {
  return words(header).some((word) => wordSet(list).has(word));
}

/** What is left of a folded text after the longest phrase of a list that it starts with. */
export function after(list: WordList, folded: string): string | undefined {
  let rest: string | undefined;
  for (const phrase of wordSet(list)) {
    if (!folded.startsWith(phrase) || (folded[phrase.length] ?? ' ') !== ' ') continue;
    const own = folded.slice(phrase.length + 1);
    if (rest === undefined || own.length < rest.length) rest = own;
  }
  return rest;
}
