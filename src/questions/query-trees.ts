// The named queries as trees. The build reads them, so that a command need not start a parser.

import { once } from '../base/collections.js';
import { readPackageFile } from '../base/package-files.js';
import { DEFAULT_BASE } from '../rdf/iri.js';
import { groupPattern, type Query, type QueryPattern } from '../sparql/algebra/algebra.js';
import { valuesFor } from '../sparql/algebra/bind-values.js';
import { changedSelect } from '../sparql/algebra/walk.js';
import type { NamedQuery } from './named-queries.js';
import type { Bindings } from './parameters.js';

/** By their text, so that a file which was edited since is read anew. */
const builtTrees = once(
  (): Record<string, Query> => JSON.parse(readPackageFile('dist/questions/query-trees.json')),
);

export async function treeOf({ text }: NamedQuery): Promise<Query> {
  const built = builtTrees()[text];
  if (built) return built;
  const { parseQuery } = await import('../sparql/algebra/read-query.js');
  return { ...parseQuery(text, DEFAULT_BASE), base: undefined };
}

/** Values enter a query only as RDF terms, in the `VALUES ?_name { UNDEF }` that it has for each. */
export function withBindings(query: Query, bindings: Bindings): Query {
  const given = new Map(Array.from(bindings, ([{ name }, terms]) => [`_${name}`, terms]));
  const filled = (member: QueryPattern): QueryPattern[] => {
    if (member.kind !== 'values') return [member];
    const [variable = ''] = member.variables;
    if (!variable.startsWith('_')) return [member];
    const terms = given.get(variable);
    return terms ? [valuesFor(variable, terms)] : [];
  };
  const select = changedSelect(query.select, {
    group: ({ members }) => groupPattern(members.flatMap(filled)),
  });
  return { ...query, select };
}
