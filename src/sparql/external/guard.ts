import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { PREFIXES } from '../../rdf/namespaces.js';
import { iriOf, type Term } from '../../rdf/terms.js';
import type { Query } from '../algebra/algebra.js';
import { type AlgebraNode, nodesUnder, rootsOf, termsNamedBy } from '../algebra/walk.js';

const NOT_STANDARD = new EstampilleError('query', messages.sparqlStore.notStandard);

/** Virtuoso runs these as procedures, wherever they stand. */
const PROCEDURE = /^<(bif|sql):|"\^\^<(bif|sql):[^"]*$/i;

function isAllowed(node: AlgebraNode): boolean {
  return node.kind !== 'function' || iriOf(node.iri, '').startsWith(PREFIXES.xsd ?? '');
}

/**
 * An external store may run procedures, fetch addresses and hold other people's graphs. So it is
 * only sent text that was written from a plain SPARQL 1.1 query, which names no graph but ours.
 */
export function guard(query: Query, checkGraph: (iri: string) => void): void {
  const { base = '' } = query;
  const nodes = nodesUnder(rootsOf(query));
  const terms = [...termsNamedBy(query)];
  // A store that undoes escapes before it parses would read another query than was written.
  const isSafe = (term: Term): boolean =>
    !PROCEDURE.test(term) && !/\\(u00|U000000)[0-7]/.test(term);
  if (!nodes.every(isAllowed) || !terms.every(isSafe) || !/^(https?|urn):/.test(base))
    throw NOT_STANDARD;
  for (const node of nodes)
    if (node.kind === 'graph' && node.name.kind === 'term') checkGraph(iriOf(node.name.term, ''));
}
