// Gives a query's variables the values of its parameters.

import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { webAddress } from '../../rdf/iri.js';
import { xsd } from '../../rdf/standard-terms.js';
import { iriOf, literal, type Term, termOf } from '../../rdf/terms.js';
import {
  type GroupPattern,
  groupPattern,
  type Query,
  type Select,
  type ValuesPattern,
  type Variable,
} from './algebra.js';
import { changedSelect, rootsOf, variablesIn } from './walk.js';

/** An address is an IRI and a plain number an integer. Anything else, or anything in quotes, is text. */
function termFor(value: string): Term {
  if (/^(0|-?[1-9]\d*)$/.test(value)) return literal(value, xsd.integer);
  const iri = webAddress(value.replace(/^<(.*)>$/, '$1'));
  return iri ? termOf(iriOf(iri, '')) : literal(value.replace(/^"(.*)"$/s, '$1').normalize());
}

export function valuesFor(variable: Variable, terms: readonly Term[]): ValuesPattern {
  return {
    kind: 'values',
    variables: [variable],
    rows: terms.map((term) => ({ [variable]: term })),
  };
}

/** Whether a group names a variable itself, and not only in a group of its own. */
function usesDirectly({ members }: GroupPattern, variable: Variable): boolean {
  const direct = members.filter(({ kind }) =>
    ['triple', 'filter', 'bind', 'values'].includes(kind),
  );
  return variablesIn(direct).has(variable);
}

/** Binds a variable in each query that names it, and in any group that uses it directly. */
function withValue(select: Select, variable: Variable, term: Term): Select {
  const values = valuesFor(variable, [term]);
  const bound = (group: GroupPattern): GroupPattern => {
    const { members } = group;
    if (members.includes(values)) return group;
    // BIND may not set a variable that is bound already, so there the values are compared after it.
    const isSetByBind = members.some((one) => one.kind === 'bind' && one.variable === variable);
    return groupPattern(isSetByBind ? [...members, values] : [values, ...members]);
  };
  return changedSelect(select, {
    group: (group) => (usesDirectly(group, variable) ? bound(group) : group),
    select: (one) => (variablesIn([one]).has(variable) ? { ...one, where: bound(one.where) } : one),
  });
}

/** For a user's own query, whose variables may stand anywhere. */
export function withValues(
  query: Query,
  values: Readonly<Record<string, string | number | undefined>>,
): Query {
  const known = variablesIn(rootsOf(query));
  let { select } = query;
  for (const [name, value] of Object.entries(values)) {
    const variable = [`_${name}`, name].find((own) => known.has(own));
    if (!variable) throw new EstampilleError('call', messages.sparqlQuery.noSuchVariable({ name }));
    if (!variablesIn([select]).has(variable))
      select = { ...select, columns: [...select.columns, { variable }] };
    select = withValue(select, variable, termFor(String(value ?? '')));
  }
  return { ...query, select };
}
