// The W3C's query evaluation tests, against their published results.

import { readFileSync } from 'node:fs';
import { Store } from 'oxigraph';
import { expect } from 'vitest';
import { fullTerm } from '../../../src/rdf/serialise.js';
import { parseResults, parseTriples } from '../../../src/sparql/answer.js';
import { itWith, shared } from '../../support/index.js';
import { enginesOfTriples, ONE_SUBJECT } from '../../support/sparql.js';
import { isPublishedAnswer, w3cTests } from '../../support/w3c-sparql.js';

const OXIGRAPH_FAULTS = readFileSync('test/expected/oxigraph-faults.tsv', 'utf8')
  .match(/^\S+/gm)
  .sort();

const suite = () =>
  [...w3cTests(shared('standards/sparql-tests'))].filter(({ namedGraphs }) => !namedGraphs);

async function failedBy(answerOf) {
  const tests = suite();
  expect(tests.length).toBeGreaterThan(450);
  const failed = [];
  for (const test of tests)
    if (!isPublishedAnswer(await answerOf(test), test)) failed.push(test.name);
  return failed.sort();
}

function plainAnswer({ data, text, base, expected }) {
  const store = new Store();
  const lines = data.map(
    ({ s, p, o }) => `${[s, p, o].map((term) => fullTerm(term, '')).join(' ')} .`,
  );
  store.load(lines.join('\n'), { format: 'nt', lenient: true });
  // Its parser wants booleans in lower case. It is not the parser that reads a user's query.
  const query = text.replace(/\b(TRUE|False) as\b/g, (words) => words.toLowerCase());
  const result = store.query(query, {
    base_iri: base,
    results_format: expected.triples ? 'nt' : 'json',
  });
  return expected.triples ? parseTriples(result) : parseResults(result);
}

itWith('shared')('a plain Oxigraph fails those that are listed', async () => {
  expect(await failedBy(plainAnswer)).toEqual(OXIGRAPH_FAULTS);
});

itWith('shared')('the planner fails no other in one load', async () => {
  const answerOf = async ({ data, text, base }) =>
    (await enginesOfTriples(data).planned(text, {}, base)).answer;
  expect(await failedBy(answerOf)).toEqual(OXIGRAPH_FAULTS);
});

itWith('shared')('the planner fails no other in pieces of one subject', async () => {
  let cut = 0;
  const failed = await failedBy(async ({ data, text, base }) => {
    const { answer, explanation } = await enginesOfTriples(data).planned(
      text,
      { sizes: ONE_SUBJECT },
      base,
    );
    if (explanation.pieces > 1) cut++;
    return answer;
  });
  expect(failed).toEqual(OXIGRAPH_FAULTS);
  expect(cut).toBeGreaterThan(200);
});

itWith('shared')('a loaded graph fails no other', async () => {
  const answerOf = ({ data, text, base }) =>
    enginesOfTriples(data).loaded(text, { sizes: ONE_SUBJECT }, base);
  expect(await failedBy(answerOf)).toEqual(OXIGRAPH_FAULTS);
});
