import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { type Audience, ONLY, widestAudienceOf } from '../../model/audience.js';
import { type AudienceOverrides, AudienceTable } from '../../model/audience-table.js';
import { ELEMENT_NAMES, ELEMENTS, type ElementName } from '../../model/elements.js';
import { labelOf } from '../../model/ontology.js';
import type { Term } from '../../rdf/terms.js';
import type { Facet } from './index-tokens.js';

export function facetElement(facet: Facet): ElementName {
  return facet === 'ownerIdentification' ? 'ownerCategory' : facet;
}

export function isVisible(
  element: ElementName,
  audience: Audience,
  audiences: AudienceOverrides,
): boolean {
  return (new AudienceTable(audiences).ofElement(element) & ONLY[audience]) !== 0;
}

/** An empty answer would read as "there are none", so a question on a hidden element is refused. */
export function checkVisible(
  element: ElementName,
  audience: Audience,
  audiences: AudienceOverrides,
): void {
  if (isVisible(element, audience, audiences)) return;
  const needed = widestAudienceOf(new AudienceTable(audiences).ofElement(element));
  const label = labelOf(ELEMENTS[element].term);
  const isLegal = element === 'ownerCategory' || element === 'heritage';
  const wording = isLegal
    ? messages.store.legalStatusWithheld({ audience, needed })
    : messages.store.elementWithheld({ label, audience, needed });
  throw new EstampilleError('withheld', wording);
}

/** `shown` or `withheld`: how a server tells a federated query that its silence means nothing. */
export const LEGAL_STATUS_HEADER = 'estampille-legal-status';

/** Those of some terms that are the properties of elements which an audience may not see. */
export function withheldAmong(
  terms: ReadonlySet<Term>,
  audience: Audience,
  audiences: AudienceOverrides,
): Term[] {
  const named = ELEMENT_NAMES.filter((element) => terms.has(ELEMENTS[element].term));
  return named
    .filter((element) => !isVisible(element, audience, audiences))
    .map((element) => ELEMENTS[element].term);
}

/** Lists the withheld properties that a query names. */
export const WITHHELD_HEADER = 'estampille-withheld';
