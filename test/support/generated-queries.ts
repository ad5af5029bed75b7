// Seeded queries, for comparing engines.

import fc from 'fast-check';
import { absolute, isLiteral } from '../../src/rdf/terms.js';
import { BASE } from './index.js';

/** Each has one right value, whatever the order of the solutions. */
function aggregateOf({ pick, variable }) {
  const [name, distinct] = [variable(), pick(['', 'DISTINCT '])];
  const length = pick([`STRLEN(STR(${name}))`, `IF(BOUND(${name}), 2, 1)`]);
  return pick([
    `COUNT(${distinct}*)`,
    `COUNT(${distinct}${name})`,
    `COUNT(DISTINCT ${name})`,
    `COUNT(${distinct}${length})`,
    `SUM(${distinct}${length})`,
    `AVG(${distinct}${length})`,
    `MIN(${distinct}STR(${name}))`,
    `MAX(${distinct}${length})`,
    `STRLEN(GROUP_CONCAT(${distinct}STR(${name}); SEPARATOR="--"))`,
    `isLiteral(SAMPLE(${distinct}STR(${name})))`,
  ]);
}

function groupedQuery(where, choices) {
  const { pick, variable } = choices;
  const [a, b] = [variable(), variable()];
  const [selected, keys] = pick([
    ['', ''],
    [a, a],
    [a, a],
    ['', `${a} ${b}`],
    ['?key', `(STRLEN(STR(${a})) AS ?key)`],
    ['?key', `(BOUND(${a}) AS ?key) isIRI(${b})`],
  ]);
  const columns = ['?x', '?y', '?z'].map((name) => `(${aggregateOf(choices)} AS ${name})`);
  const having = pick([
    '',
    '',
    `HAVING(COUNT(${b}) > 0)`,
    `HAVING(BOUND(?none) || COUNT(DISTINCT ${b}) * 2 > 2)`,
  ]);
  const order = pick(['', `ORDER BY DESC(${aggregateOf(choices)})`, 'ORDER BY (?x + 1) DESC(?y)']);
  return `SELECT ${pick(['', '', 'DISTINCT'])} ${selected} ${columns.join(' ')} ${where} ${keys && `GROUP BY ${keys}`} ${having} ${order}`;
}

function queryOver(where, choices) {
  const [a, b] = [choices.variable(), choices.variable()];
  return choices.pick([
    `SELECT * ${where}`,
    `SELECT * ${where} ORDER BY DESC(${a})`,
    `SELECT DISTINCT ${a} ${where}`,
    `SELECT DISTINCT ${a} ${where} ORDER BY STRLEN(STR(${b}))`,
    `SELECT REDUCED ${a} ${where}`,
    `SELECT (STR(${a}) AS ?text) ${where} ORDER BY STR(${a}) LIMIT 3 OFFSET 1`,
    ...Array.from({ length: 5 }, () => groupedQuery(where, choices)),
    `ASK ${where}`,
    `CONSTRUCT { ${a} est:seen ${b} } ${where}`,
    `DESCRIBE ${a} ${where}`,
  ]);
}

/** Walks the data at random, so that most queries have solutions. */
export function generatedQuery(triples, seed) {
  const numbers = fc.sample(fc.nat(), { seed, numRuns: 600 });
  const pick = (list) => list[(numbers.pop() ?? 0) % list.length];
  const chance = (one) => pick(Array.from({ length: one }, (_, at) => at)) === 0;
  const names = new Map();
  const nameOf = (term) => names.get(term) ?? names.set(term, `?v${names.size}`).get(term);
  const constant = (term) =>
    absolute(term, BASE).replace(/^"(\d+)"\^\^xsd:integer$/, pick(['$1', '0$1', '$1.0']));
  const near = () => {
    const node = pick([...names.keys()]);
    const isLed = chance(4);
    return (
      pick(triples.filter(({ s, o }) => (isLed ? o === node : s === node))) ??
      pick(triples.filter(({ s, o }) => s === node || o === node)) ??
      pick(triples)
    );
  };
  const triple = () => {
    const { s, p, o } = near();
    const next = pick(triples.filter((other) => other.s === o))?.p ?? p;
    const path = chance(3)
      ? pick([
          `?p${names.size}`,
          `${p}+`,
          `${p}|${next}`,
          `${p}/${next}?`,
          `(${p}/^${p})+`,
          `!${next}`,
        ])
      : p;
    const isOpen = chance(12) && !isLiteral(o);
    if (isOpen) return `${constant(s)} ${p}* ${nameOf(o)} .`;
    return `${chance(8) ? constant(s) : nameOf(s)} ${path} ${chance(4) ? constant(o) : nameOf(o)} .`;
  };
  const known = () => pick([...names]) ?? ['est:none', '?none'];
  const group = (depth) =>
    `{ ${triple()} ${Array.from({ length: pick([0, 1, 1, 2]) }, () => member(depth)).join(' ')} }`;
  const filter = () => {
    const [term, name] = known();
    return pick([
      `${name} = ${constant(term)}`,
      `${name} != ${constant(term)}`,
      `!BOUND(${name})`,
      `REGEX(STR(${name}), "[1a]$")`,
      `!BOUND(?unset) || ${name} = ?unset`,
      `${name} IN (${constant(term)}, ${constant(known()[0])})`,
    ]);
  };
  function member(depth) {
    if (depth === 0 || chance(3)) return triple();
    const inner = () => group(depth - 1);
    const [term, name] = known();
    return pick([
      () => `OPTIONAL ${inner()}`,
      () => `OPTIONAL ${inner()} ${triple()}`,
      () => `OPTIONAL ${inner()} FILTER(${filter()})`,
      () => `MINUS ${inner()}`,
      () => `FILTER ${pick(['', 'NOT'])} EXISTS ${inner()}`,
      () => `${inner()} UNION ${inner()}`,
      () => `FILTER(${filter()})`,
      () => `VALUES ${name} { ${constant(term)} ${pick(['', 'UNDEF'])} }`,
      () => `BIND(EXISTS ${inner()} AS ?b${numbers.length})`,
      () => `GRAPH ${pick(['?g', '<dataset>'])} ${inner()}`,
      () => `{ SELECT ${name} (COUNT(*) AS ?n${numbers.length}) ${inner()} GROUP BY ${name} }`,
      () => `{ SELECT DISTINCT ${name} ${inner()} ${pick(['', `ORDER BY STR(${name}) LIMIT 2`])} }`,
      () =>
        `{ SELECT ${name} ${inner()} ORDER BY DESC(STR(${name})) ${pick(['LIMIT 3 OFFSET 1', 'OFFSET 2'])} }`,
    ])();
  }
  const where = group(2);
  const variable = () => known()[1];
  return { where, query: queryOver(where, { pick, variable }) };
}
