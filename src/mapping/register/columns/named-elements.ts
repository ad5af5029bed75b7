// The elements and values that a user names in options.

import { EstampilleError } from '../../../base/errors.js';
import { joinWordings } from '../../../base/language.js';
import { messages } from '../../../base/messages/messages.js';
import { nearest } from '../../../base/text.js';
import {
  ELEMENT_NAMES,
  ELEMENTS,
  type ElementName,
  isElementName,
} from '../../../model/elements.js';
import { conceptNamed, conceptsOf, labelOf, schemeOf } from '../../../model/ontology.js';
import { likelyElement } from './header-hints.js';
import { headerKey, meaningOf } from './header-words.js';

/** The element that a user names, by its name, its label or a header. */
export function elementForHeader(header: string): ElementName | undefined {
  if (isElementName(header)) return header;
  const { element, unclear, part } = meaningOf(header);
  return element ?? (part ? undefined : unclear?.choices[0]);
}

export function checkedElement(name: string, option: string): ElementName {
  const element = elementForHeader(name);
  if (element) return element;
  const near = nearest(name, ELEMENT_NAMES) ?? likelyElement(name);
  const wording = near
    ? messages.registerOptions.misspeltElement({ option, name, near })
    : messages.registerOptions.unknownElement({ option, name, elements: ELEMENT_NAMES.join(', ') });
  throw new EstampilleError('call', wording);
}

/** The user's own headers, by the key under which they are matched. */
export function checkedColumns(
  columns: Readonly<Record<string, string>>,
): Map<string, ElementName> {
  return new Map(
    Object.entries(columns).map(([header, name]) => [
      headerKey(header),
      checkedElement(name, '--column'),
    ]),
  );
}

/** Their values may say more than a concept: "indisponible (en reliure)". */
const OPEN_ENDED: readonly ElementName[] = ['availability', 'ownerCategory'];

/** A mistyped value would be wrong on every row, so it is refused before any is read. */
export function checkedValues(values: Readonly<Record<string, string>>): Map<ElementName, string> {
  return new Map(
    Object.entries(values).map(([name, value]) => {
      const element = checkedElement(name, '--set');
      const scheme = OPEN_ENDED.includes(element) ? undefined : schemeOf(ELEMENTS[element].term);
      if (!scheme || conceptNamed(scheme, value)) return [element, value];
      const allowed = joinWordings(conceptsOf(scheme).map(labelOf), ', ');
      const wording = messages.registerOptions.valueNotAllowed({ name, value, allowed });
      throw new EstampilleError('call', wording);
    }),
  );
}
