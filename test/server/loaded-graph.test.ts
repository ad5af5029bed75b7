// A server that keeps its graph loaded, and remembers answers.

import { copyFileSync, renameSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { writeCatalogue } from '../../bench/catalogue.js';
import { PlainStore } from '../../bench/plain-store.js';
import { graphSettled } from '../../bench/programs.js';
import { assess, removeRecords, serve, undo } from '../../src/index.js';
import { Session } from '../../src/questions/session.js';
import { memoryBudget } from '../../src/sparql/embedded/memory-budget.js';
import { RememberedAnswers } from '../../src/sparql/embedded/remembered-answers.js';
import { SERVER_LIMITS } from '../../src/sparql/engine.js';
import { get, sparqlUrl } from '../support/http.js';
import { EXAMPLES, imported, record, scratch } from '../support/index.js';
import { linesOf } from '../support/sparql.js';

const EVERYTHING = 'SELECT * { GRAPH ?g { ?s ?p ?o } }';
const RUNAWAY = 'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }';

let open;
afterEach(() => open?.close());

function sessionOn(db, { audience = 'public', timeout = 30, ...budget } = {}) {
  const limits = { ...SERVER_LIMITS, timeout };
  open = new Session({ db, audience, limits, budget: { ...memoryBudget(4096), ...budget } });
  return open;
}

const settled = (session, status = 'loaded') =>
  expect.poll(() => session.embedded.keeper.status, { timeout: 60_000 }).toBe(status);

/** Only the planner explains itself. */
async function asked(session, query, isFresh = true) {
  let by = 'graph';
  const onExplained = () => {
    by = 'planner';
  };
  const answer = await session.embedded.answer({
    tree: await session.read(query),
    onExplained,
    isFresh,
  });
  return { by, lines: linesOf(answer).sort() };
}

const plainly = (session, query) => linesOf(new PlainStore(session.reader()).answer(query)).sort();

async function examplesAndMore() {
  const catalogue = scratch('catalogue.mrc');
  writeCatalogue(catalogue, 700);
  return (await imported([EXAMPLES, catalogue])).db;
}

it('the graph follows every kind of change with no reload, and is never asked while behind', async () => {
  const db = await examplesAndMore();
  const session = sessionOn(db);
  const row = { item: 'LING 52', conclusion: 'cleared', source: 'Invented', assessor: 'A' };
  const changes = [
    () => assess([row], { db }),
    () => imported(record('702 #1@$aLunel$bHortense$4390$5991012101:910000018'), { db }),
    () => imported(record('930 ##@$aB 2$ju'), { db }),
    () => undo({ db }),
    () => removeRecords(['900000015'], { db }),
  ];
  await settled(session);
  let before = (await asked(session, EVERYTHING)).lines;
  for (const change of changes) {
    await change();
    const atOnce = await asked(session, EVERYTHING);
    const lines = plainly(session, EVERYTHING);
    expect(lines).not.toEqual(before);
    expect(atOnce.lines).toEqual(lines);
    await settled(session);
    expect(await asked(session, EVERYTHING)).toEqual({ by: 'graph', lines });
    before = lines;
  }
  expect(session.embedded.keeper.loads).toBe(1);
});

it('a file put in the dataset’s place is followed, even at the same generation', async () => {
  const { db } = await imported(EXAMPLES);
  const other = scratch('other.db');
  copyFileSync(db, other);
  await imported(record('930 ##@$aHERE$ju'), { db });
  await imported(record('930 ##@$aTHERE$ju'), { db: other });
  const session = sessionOn(db);
  const query = 'SELECT ?mark { ?s est:shelfmark ?mark FILTER(CONTAINS(?mark, "HERE")) }';
  await settled(session);
  expect((await asked(session, query, false)).lines.join()).not.toContain('THERE');
  renameSync(other, db);
  expect((await asked(session, query, false)).lines.join()).toContain('THERE');
  await settled(session);
  expect(await asked(session, query)).toEqual({ by: 'graph', lines: plainly(session, query) });
});

it('the graph holds only what its audience sees', async () => {
  const { db } = await imported([EXAMPLES, record('915 ##@$bSECRET')]);
  const found = [];
  for (const audience of ['public', 'staff']) {
    const session = sessionOn(db, { audience });
    await settled(session);
    found.push(await asked(session, 'ASK { ?s ?p "SECRET" }'));
    await session.close();
  }
  expect(found).toEqual(['false', 'true'].map((line) => ({ by: 'graph', lines: [line] })));
});

it('the planner answers during a runaway query and after it, until the graph is back', async () => {
  const session = sessionOn((await imported(EXAMPLES)).db, { timeout: 4 });
  const query = 'SELECT * { ?s est:shelfmark "LING 52" }';
  const lines = plainly(session, query);
  await settled(session);
  const runaway = asked(session, RUNAWAY).catch((error) => error.fault);
  expect(await asked(session, query)).toEqual({ by: 'planner', lines });
  expect(await runaway).toBe('timeout');
  expect((await asked(session, query)).lines).toEqual(lines);
  await settled(session);
  expect(await asked(session, query)).toEqual({ by: 'graph', lines });
  // The same query does not cost the graph a second time.
  await expect(asked(session, RUNAWAY)).rejects.toThrow(/time limit/);
  expect([session.embedded.keeper.status, session.embedded.keeper.loads]).toEqual(['loaded', 2]);
});

it.each([
  ['is too large by its count of copies', 100_000, 0],
  ['turns out too large as it loads', 5_000_000, 1],
])('a graph that %s is left to the planner', async (_, graph, loads) => {
  const session = sessionOn(await examplesAndMore(), { graph });
  await settled(session, 'too-large');
  const query = 'SELECT (COUNT(*) AS ?n) { ?s a ?class }';
  expect(await asked(session, query)).toEqual({ by: 'planner', lines: plainly(session, query) });
  expect(session.embedded.keeper.loads).toBe(loads);
});

describe('an answer is remembered', () => {
  it('for one state of the dataset, unless it is random', async () => {
    const { db } = await imported(EXAMPLES);
    const session = sessionOn(db, { graph: 0 });
    const count = 'SELECT (COUNT(*) AS ?n) { ?s est:shelfmark ?mark }';
    const isRun = async (query) => (await asked(session, query, false)).by === 'planner';
    expect([await isRun(count), await isRun(count)]).toEqual([true, false]);
    await imported(record(), { db });
    expect(await asked(session, count, false)).toEqual({
      by: 'planner',
      lines: plainly(session, count),
    });
    expect([
      await isRun('SELECT (RAND() AS ?x) {}'),
      await isRun('SELECT (RAND() AS ?x) {}'),
    ]).toEqual([true, true]);
  });

  it('within a bound, and the one used longest ago goes first', () => {
    const answers = new RememberedAnswers(8 * 2300);
    const keys = [...'abcdefghi'];
    answers.recall('one', 'a');
    for (const key of keys) {
      answers.keep('one', key, 'x'.repeat(1000));
      answers.recall('one', 'a');
    }
    answers.keep('one', 'large', 'x'.repeat(2000));
    answers.keep('earlier', 'late', 'x');
    expect([...keys, 'large', 'late'].filter((key) => answers.recall('one', key)).join('')).toBe(
      'acdefghi',
    );
  });
});

describe('over HTTP', () => {
  it('/health says that the graph is loaded, and its results keep their limit', async () => {
    open = await serve({ db: (await imported(EXAMPLES)).db, port: 0, maxRows: 27 });
    expect(await graphSettled(open)).toBe('loaded');
    const copies = await get(sparqlUrl(open, 'SELECT * { ?s a rdac:C10003 }'));
    expect(JSON.parse(copies.text).results.bindings).toHaveLength(27);
    for (const slice of ['', 'LIMIT 28'])
      expect((await get(sparqlUrl(open, `SELECT * { ?s a ?type } ${slice}`))).status).toBe(503);
  });

  it('a header names the properties of a query that the audience may not see', async () => {
    open = await serve({ db: (await imported(EXAMPLES)).db, port: 0 });
    const withheld = async (query) =>
      (await get(sparqlUrl(open, query))).headers['estampille-withheld'];
    expect([
      await withheld('SELECT * { ?s est:shelfmark ?mark }'),
      await withheld(
        'PREFIX e: <https://w3id.org/estampille/ns#> ASK { ?s e:barcode|est:heritage ?x }',
      ),
      await withheld('SELECT * { ?s ?p "est:barcode" } # est:barcode'),
    ]).toEqual([undefined, 'est:heritage, est:barcode', undefined]);
  });

  it('too small a budget is refused', () =>
    expect(serve({ db: scratch('none.db'), memory: 100 })).rejects.toThrow(
      /megabytes, 512 at least/,
    ));
});
