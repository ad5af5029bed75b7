// The rules of SPARQL that its grammar does not hold. The engine's own complaints name no variable.

import { EstampilleError } from '../../base/errors.js';
import type { Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import {
  type Expression,
  type GroupPattern,
  type Select,
  type Variable,
  variableSlot,
} from './algebra.js';
import { type AlgebraNode, nodesUnder, variablesInScope } from './walk.js';

const WORDS = messages.sparqlQuery;

function refuse(wording: Wording): never {
  throw new EstampilleError('query', wording);
}

export function checkBinds({ members }: GroupPattern): void {
  const bound = new Set<Variable>();
  for (const member of members) {
    if (member.kind === 'bind' && bound.has(member.variable))
      refuse(WORDS.boundAlready({ name: member.variable }));
    for (const variable of variablesInScope([member])) bound.add(variable);
  }
}

/** Those that an expression reads outside its aggregates. */
function looseVariables(expression: Expression): Variable[] {
  const isClosed = ({ kind }: AlgebraNode): boolean => kind === 'aggregate' || kind === 'exists';
  return nodesUnder([expression], isClosed).flatMap((node) =>
    node.kind === 'variable' ? [node.variable] : [],
  );
}

export function checkColumns({ columns, keys, where, closingValues }: Select): void {
  const bound = new Set(keys ?? variablesInScope([where]));
  const named = new Set<Variable>(closingValues?.variables);
  const selected = new Set<Variable>();
  for (const { variable: name, expression } of columns) {
    if (selected.has(name)) refuse(WORDS.selectedTwice({ name }));
    if (expression && bound.has(name)) refuse(WORDS.boundAlready({ name }));
    const read = looseVariables(expression ?? variableSlot(name));
    const loose =
      keys && read.find((one) => !bound.has(one) && !named.has(one) && !selected.has(one));
    if (loose) refuse(WORDS.notGrouped({ name: loose }));
    selected.add(name);
  }
}
