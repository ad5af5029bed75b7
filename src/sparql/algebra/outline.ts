// What is known of a query before it is run.

import { EstampilleError } from '../../base/errors.js';
import type { Wording } from '../../base/language.js';
import { isLiteral, type Term } from '../../rdf/terms.js';
import type { Answer } from '../answer.js';
import { columnNames, type Query, type QueryForm } from './algebra.js';
import { nodesUnder } from './walk.js';

export type Gives = 'bindings' | 'boolean' | 'graph';

/** A text that is not SPARQL 1.1, though Oxigraph may run it, as it does LATERAL. */
export interface UnreadQuery {
  readonly text: string;
  readonly gives: Gives;
  readonly namesGraphs: boolean;
  /** Among others, the IRIs that it names, if it uses the usual prefixes. */
  readonly terms: readonly Term[];
  /** What the parser said of it. */
  readonly refusal: Wording;
}

const GIVEN_BY_FORM: Readonly<Record<QueryForm['kind'], Gives>> = {
  select: 'bindings',
  ask: 'boolean',
  construct: 'graph',
  describe: 'graph',
};

export function isUnread(query: Query | UnreadQuery): query is UnreadQuery {
  return 'refusal' in query;
}

export function givesOf(query: Query | UnreadQuery): Gives {
  return isUnread(query) ? query.gives : GIVEN_BY_FORM[query.form.kind];
}

/** The same for queries that differ only in their literals, variables, slices or comments. */
export function shapeOf(query: Query | UnreadQuery): string {
  if (isUnread(query)) return 'unread';
  const words = nodesUnder([query.select]).map((node) => {
    if (node.kind === 'term' && !isLiteral(node.term)) return node.term;
    return 'operator' in node ? node.operator : node.kind;
  });
  return `${query.form.kind} ${words.join(' ')}`;
}

/** Drops the column that the text of a query names when it selects none. */
export function withColumnsOf({ select }: Query, answer: Answer): Answer {
  return answer.type === 'bindings' ? { ...answer, variables: columnNames(select) } : answer;
}

/** For work that needs the tree. */
export function mustBeRead(query: Query | UnreadQuery): Query {
  if (isUnread(query)) throw new EstampilleError('query', query.refusal);
  return query;
}
