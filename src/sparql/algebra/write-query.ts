// From a query's tree to its text.

import { fullTerm } from '../../rdf/serialise.js';
import { isBlank, literal, type Term } from '../../rdf/terms.js';
import { cellOf, type Row } from '../answer.js';
import {
  type Aggregate,
  type Constant,
  type Expression,
  type GroupPattern,
  groupPattern,
  hiddenVariable,
  type Ordering,
  type PropertyPath,
  type Query,
  type QueryPattern,
  type Select,
  type Slot,
  type ValuesPattern,
  type Variable,
} from './algebra.js';

const BARE_LITERAL = /^"(?:(\d+)"\^\^xsd:integer|(true|false)"\^\^xsd:boolean)$/;
const INFIX = new Set(['||', '&&', '=', '!=', '<', '>', '<=', '>=', '+', '-', '*', '/']);
const PREFIX_SIGNS = new Map([
  ['!', '!'],
  ['uminus', '-'],
  ['uplus', '+'],
]);
const MEMBERSHIPS = new Map([
  ['in', 'IN'],
  ['notin', 'NOT IN'],
]);

/** Virtuoso does not always take `"1"^^xsd:integer` for 1. */
function termText(term: Term): string {
  const bare = BARE_LITERAL.exec(term);
  return bare?.[1] ?? bare?.[2] ?? fullTerm(term, '');
}

function slotText(slot: Slot): string {
  return slot.kind === 'term' ? termText(slot.term) : `?${slot.variable}`;
}

function variablesText(variables: readonly Variable[]): string {
  return variables.map((variable) => `?${variable}`).join(' ');
}

/** The grammar allows no brackets among the properties of a negated set. */
function negatedText(path: PropertyPath | Constant): string {
  if (path.kind === 'term') return slotText(path);
  const items = path.items.map(negatedText).join('|');
  return path.operator === '^' ? `^${items}` : items;
}

function pathText(path: PropertyPath | Slot): string {
  if (path.kind !== 'path') return slotText(path);
  const { operator, items } = path;
  if (operator === '!') return `!(${items.map(negatedText).join('|')})`;
  const texts = items.map((item) =>
    item.kind === 'path' ? `(${pathText(item)})` : pathText(item),
  );
  if (operator === '/' || operator === '|') return texts.join(operator);
  return operator === '^' ? `^${texts.join('')}` : `${texts.join('')}${operator}`;
}

/** Every operation has its brackets, since Oxigraph reads `8 - 2 - 1` from the right. */
function operationText(operator: string, operands: readonly string[]): string {
  if (INFIX.has(operator)) return `(${operands.join(` ${operator} `)})`;
  const [first, ...others] = operands;
  if (PREFIX_SIGNS.has(operator)) return `(${PREFIX_SIGNS.get(operator)} ${first})`;
  if (MEMBERSHIPS.has(operator))
    return `(${first} ${MEMBERSHIPS.get(operator)} (${others.join(', ')}))`;
  return `${operator.toUpperCase()}(${operands.join(', ')})`;
}

function aggregateText({ name, isDistinct, args: [argument], separator }: Aggregate): string {
  const counted = argument ? expressionText(argument) : '*';
  const closing = separator === undefined ? '' : `; SEPARATOR=${literal(separator)}`;
  return `${name.toUpperCase()}(${isDistinct ? 'DISTINCT ' : ''}${counted}${closing})`;
}

function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case 'term':
    case 'variable':
      return slotText(expression);
    case 'operator':
      return operationText(expression.operator, expression.args.map(expressionText));
    case 'function':
      return `${termText(expression.iri)}(${expression.args.map(expressionText).join(', ')})`;
    case 'aggregate':
      return aggregateText(expression);
    case 'exists':
      return `${expression.isNegated ? 'NOT ' : ''}EXISTS ${groupText(expression.group)}`;
  }
}

function tableText({ variables, rows }: ValuesPattern): string {
  const cellText = (row: Row, variable: Variable): string => {
    const term = cellOf(row, variable);
    return term ? termText(term) : 'UNDEF';
  };
  const lines = rows.map((row) => `(${variables.map((one) => cellText(row, one)).join(' ')})`);
  return `VALUES (${variablesText(variables)}) { ${lines.join(' ')} }`;
}

/**
 * VALUES cannot hold a blank node, as the rows of a piece may. So its label is written in a column
 * of its own, of which Oxigraph's BNODE makes that very node again.
 */
function valuesText(values: ValuesPattern): string {
  const { variables, rows } = values;
  const withBlanks = variables.filter((name) => rows.some((row) => isBlank(cellOf(row, name))));
  if (withBlanks.length === 0) return tableText(values);
  const plain = (name: Variable): Variable => hiddenVariable(`plain_${name}`);
  const label = (name: Variable): Variable => hiddenVariable(`label_${name}`);
  const parted = rows.map((row) => {
    const cells = variables.map((name) => {
      const term = cellOf(row, name);
      if (term && isBlank(term)) return [label(name), literal(term.slice('_:'.length))];
      return [plain(name), term];
    });
    return Object.fromEntries(cells);
  });
  const table = tableText({
    kind: 'values',
    variables: [...variables.map(plain), ...variables.map(label)],
    rows: parted,
  });
  const columns = variables.map(
    (name) => `(COALESCE(?${plain(name)}, BNODE(?${label(name)})) AS ?${name})`,
  );
  return `{ SELECT ${columns.join(' ')} { ${table} } }`;
}

function patternText(pattern: QueryPattern): string {
  switch (pattern.kind) {
    case 'triple':
      return `${slotText(pattern.s)} ${pathText(pattern.p)} ${slotText(pattern.o)} .`;
    case 'group':
      return groupText(pattern);
    case 'optional':
    case 'minus':
      return `${pattern.kind.toUpperCase()} ${groupText(pattern.group)}`;
    case 'graph':
      return `GRAPH ${slotText(pattern.name)} ${groupText(pattern.group)}`;
    case 'union':
      return pattern.arms.map(groupText).join(' UNION ');
    case 'filter':
      return `FILTER(${expressionText(pattern.expression)})`;
    case 'bind':
      return `BIND(${expressionText(pattern.expression)} AS ?${pattern.variable})`;
    case 'values':
      return valuesText(pattern);
    case 'select':
      return `{ ${selectionText(pattern)} ${solutionsText(pattern)} }`;
  }
}

function groupText({ members }: GroupPattern): string {
  return `{\n${members.map(patternText).join('\n')}\n}`;
}

/** SPARQL cannot select no column, so one is named that has no value. */
function selectionText({ columns, isDistinct }: Select): string {
  const texts = columns.map(({ variable, expression }) =>
    expression ? `(${expressionText(expression)} AS ?${variable})` : `?${variable}`,
  );
  return `SELECT ${isDistinct ? 'DISTINCT ' : ''}${texts.join(' ') || `?${hiddenVariable('none')}`}`;
}

function orderingText({ expression, isDescending }: Ordering): string {
  return `${isDescending ? 'DESC' : 'ASC'}(${expressionText(expression)})`;
}

function solutionsText(select: Select): string {
  const { where, keys = [], having, order, limit, offset, closingValues } = select;
  const clauses = [`WHERE ${groupText(where)}`];
  if (keys.length > 0) clauses.push(`GROUP BY ${variablesText(keys)}`);
  if (having.length > 0)
    clauses.push(`HAVING ${having.map((test) => `(${expressionText(test)})`).join(' ')}`);
  if (order.length > 0) clauses.push(`ORDER BY ${order.map(orderingText).join(' ')}`);
  if (limit !== undefined) clauses.push(`LIMIT ${limit}`);
  if (offset > 0) clauses.push(`OFFSET ${offset}`);
  if (closingValues) clauses.push(tableText(closingValues));
  return clauses.join('\n');
}

function formText({ form, select }: Query): string {
  switch (form.kind) {
    case 'select':
      return selectionText(select);
    case 'ask':
      return 'ASK';
    case 'construct':
      return `CONSTRUCT ${groupText(groupPattern(form.template))}`;
    case 'describe':
      return `DESCRIBE ${form.resources.map(slotText).join(' ') || `?${hiddenVariable('none')}`}`;
  }
}

export function writeQuery(query: Query): string {
  const { base, graphs, select } = query;
  return [
    ...(base ? [`BASE <${base}>`] : []),
    formText(query),
    ...(graphs?.default ?? []).map((iri) => `FROM <${iri}>`),
    ...(graphs?.named ?? []).map((iri) => `FROM NAMED <${iri}>`),
    solutionsText(select),
  ].join('\n');
}
