// The value of an element, as a person gives it. The rules for a record's own values write it.

import { FROM } from '../../model/audience.js';
import { AudienceTable } from '../../model/audience-table.js';
import { type ElementName, isEditionElement } from '../../model/elements.js';
import { schemeOf } from '../../model/ontology.js';
import { est } from '../../model/vocabulary.js';
import { FALSE, isLiteral, type Term, TRUE, type Triple } from '../../rdf/terms.js';
import { mapAcquisition } from '../copy/acquisition.js';
import type { AgentLink } from '../copy/agents.js';
import { Builder } from '../copy/builder.js';
import { Copy } from '../copy/copy.js';
import { mapLegalStatus } from '../copy/legal-status.js';
import { mapLocation } from '../copy/location.js';
import { mapPcp } from '../copy/pcp.js';
import { mapValues } from '../copy/values.js';
import { mapHoldings } from '../holdings/holdings.js';
import { originIn } from '../statements/origin.js';
import { state } from '../statements/statement.js';

const VALUE_RULES: readonly ((copy: Copy, agents: AgentLink[]) => void)[] = [
  mapLocation,
  mapValues,
  mapLegalStatus,
  mapAcquisition,
  mapPcp,
  mapHoldings,
];

/** An import knows a copy by these, so only its catalogue may give them. The rest have columns of their own. */
const NOT_SIGNED: readonly ElementName[] = [
  'library',
  'shelfmark',
  'formerShelfmark',
  'barcode',
  'inventoryNumber',
  'identifier',
  'systemIdentifier',
  'formerIdentifier',
  'spoliation',
  'restitution',
  'mark',
  'markPicture',
  'note',
];

export function canBeSigned(element: ElementName): boolean {
  return !isEditionElement(element) && !NOT_SIGNED.includes(element);
}

/** `tag` keeps its nodes apart from the record's own. `year` is that in which it was signed. */
export function triplesOfValue(
  path: string,
  { element, value }: { element: ElementName; value: string },
  { tag, year }: { tag: string; year: number },
): Triple[] {
  const builder = new Builder();
  const context = {
    builder,
    audiences: new AudienceTable(),
    catalogue: 'signed',
    wordings: undefined,
    year,
  };
  const statement = state(element, value, originIn(FROM.public), { name: 'signed', isRow: true });
  const copy = new Copy(builder.resource(path), undefined, [statement], context);
  for (const rule of VALUE_RULES) rule(copy, []);
  const own = `<${path}#`;
  const apart = (term: Term): Term =>
    term.startsWith(own) ? `${own}${tag}-${term.slice(own.length)}` : term;
  const triples = builder.descriptions().flatMap((description) => description.triples);
  return triples.map(({ s, p, o }) => ({ s: apart(s), p, o: apart(o) }));
}

/** Whether the rules made sense of a value. */
export function isValueRead(triples: readonly Triple[]): boolean {
  const isUnread = ({ p, o }: Triple): boolean =>
    p === est.unreadValue ||
    p === est.malformedValue ||
    (isLiteral(o) && schemeOf(p) !== undefined) ||
    (p === est.heritage && o !== TRUE && o !== FALSE);
  return triples.length > 0 && !triples.some(isUnread);
}
