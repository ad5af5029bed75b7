// What a cell says that a person did with a copy.

import { fold, words } from '../../../base/text.js';
import {
  type ElementName,
  isElementName,
  isPublicRole,
  isRoleElement,
} from '../../../model/elements.js';
import { roleCodesByWord } from '../../statements/catalogue-words.js';
import { ANY_OWNER, AUTHOR, DEPOSITOR, roleCoded } from '../../unimarc/relators.js';
import { after, speaksOf, wordSet } from '../words.js';
import { meaningOf } from './header-words.js';

export function isRoleWord(word: string): boolean {
  return wordSet('role').has(word) || wordSet('kindOfRole').has(word);
}

/** "Role", or "Type". */
export function mayHeadRoles(header: string): boolean {
  return words(header).some(isRoleWord);
}

function elementOfWords(text: string): ElementName | undefined {
  const { element } = meaningOf(text);
  if (isRoleElement(element)) return element;
  const code = roleCodesByWord().get(fold(text)) ?? '';
  if (code === DEPOSITOR) return 'depositor';
  // A register has no element for some roles, such as an annotator.
  const role = roleCoded(code);
  return role && isElementName(role) ? role : undefined;
}

/** Nothing for a role that is in doubt. */
export function elementOfRole(text: string): ElementName | undefined {
  return text.includes('?') ? undefined : elementOfWords(text);
}

/** Whether it is a role towards a copy, with an element or without. An author's is towards the edition. */
export function isKnownRole(text: string): boolean {
  const code = roleCodesByWord().get(fold(text));
  if (code) return code !== AUTHOR;
  return elementOfWords(text) !== undefined || wordSet('otherRoles').has(fold(text));
}

/** "Owner" does not say whether of today or of the past. */
export function isBareOwner(text: string): boolean {
  return !text.includes('?') && wordSet('bareOwner').has(fold(text));
}

/** A depositor, a present owner or an heir, even a doubtful one. */
export function isPrivateRole(text: string): boolean {
  const element = elementOfWords(text);
  if (element) return !isPublicRole(element);
  return roleCodesByWord().get(fold(text)) === ANY_OWNER || wordSet('private').has(fold(text));
}

const ROLE_AFTER_NAME = /^(.+?)(?: ?[([]([^()[\]]{3,30})[)\]]|, (\p{Ll}[^,]{2,30}?)\.?)$/u;

/** The role in "Varnel, Odile (depositor)" or "Varnel, Odile, binder". A bare "owner" adds nothing. */
export function withRoleApart(written: string): { name: string; role?: string } {
  const [, name = '', inBrackets, afterComma] = ROLE_AFTER_NAME.exec(written) ?? [];
  const role = inBrackets ?? afterComma;
  return role && isKnownRole(role) && !isBareOwner(role) ? { name, role } : { name: written };
}

/** After a name, and not after one of its dates. */
const QUESTION_MARK = /^\?|[\p{L}.)] ?\?$|[([]\?[)\]]$/u;

/** "possibly Varnel", "Varnel (forged signature)", "Varnel ?". */
function isInDoubt(name: string): boolean {
  const remark = /[([]([^()[\]]*)[)\]]$/.exec(name)?.[1] ?? '';
  const isDenied =
    after('againstAName', fold(name.split(',')[0] ?? '')) || speaksOf(remark, 'againstAName');
  return Boolean(isDenied) || QUESTION_MARK.test(name);
}

/**
 * The element of a name in a public column of `element`. A role that the name gives itself prevails.
 * An owner who is in doubt, or whose role has no element, is a note.
 */
export function elementOfName(name: string, element: ElementName): ElementName {
  const { role } = withRoleApart(name);
  if (role && isPrivateRole(role)) return 'nonPublicNote';
  // "Varnel (bookseller)" may give the trade of a donor or a binder.
  if (element !== 'formerOwner') return element;
  if (isInDoubt(name)) return 'custodialHistory';
  return role ? (elementOfRole(role) ?? 'custodialHistory') : element;
}
