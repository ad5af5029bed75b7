// The queries that people and tools send: cold, and warm beside Virtuoso and a plain Oxigraph.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { est } from '../src/model/vocabulary.js';
import { Reader } from '../src/store/reader.js';
import { Selection } from '../src/store/search/selection.js';
import { median, print, type Run, times, type Workshop, whole } from './measure.js';
import { PlainStore, withPrologue } from './plain-store.js';
import {
  graphSettled,
  type Running,
  startServer,
  startVirtuoso,
  VIRTUOSO_LOGIN,
} from './programs.js';

const MISSION = 'spoliated-undetermined-owner';
const COLD_TURNS = 9;
const WARM_RUNS = 25;
const OPENING_RUNS = 500;
/** A plain Oxigraph holds no more. */
const MOST_PLAIN_COPIES = 250_000;

function queriesFor(reader: Reader): Record<string, string> {
  const first = (name: string): string => `<${reader.totals(name, 1)[0]?.[0]}>`;
  const [library, owner] = [first('library'), first('formerOwner')];
  const [path = ''] = Selection.of(reader, {}).page(1, 999);
  const shelfmark = reader.describe(path).find(({ p }) => p === est.shelfmark)?.o;
  const [item, looted] = [`<${path}>`, '?item est:spoliationStatus est:Spoliated'];
  return {
    'Looted, owner unknown': `SELECT * { ${looted} ; est:ownerIdentification est:OwnerUndetermined ;
      rdai:P40049/rdam:P30156 ?title }`,
    'A copy by its shelfmark': `SELECT * { ?item est:shelfmark ${shelfmark} ; ?p ?o }`,
    'An owner’s copies': `SELECT * { ?item rdai:P40019 ${owner} ; rdai:P40049/rdam:P30156 ?title }`,
    'Any ten triples': 'SELECT * { ?s ?p ?o } LIMIT 10',
    'Any triple at all': 'ASK { ?s ?p ?o }',
    'A copy described': `DESCRIBE ${item}`,
    'A copy and its neighbours': `CONSTRUCT { ?o ?q ?z } { ${item} ?p ?o . ?o ?q ?z }`,
    'The other copies of its edition': `SELECT * { ${item} rdai:P40049/^rdai:P40049 ?other }`,
    'What names an owner': `SELECT * { ?s ?p ${owner} }`,
    'A page of a library’s copies': `SELECT * { ?item rdai:P40020 ${library} ; est:shelfmark ?mark } LIMIT 20`,
    'Ten instances of a class': 'SELECT * { ?item a rdac:C10003 } LIMIT 10',
    'The ontology’s properties': 'SELECT * { ?property rdfs:range ?range ; rdfs:label ?label }',
    'Looted, with no 920': `SELECT * { ${looted} FILTER NOT EXISTS { ?item est:ownerCategory ?any } }`,
    'Looted, with or without an owner': `SELECT * { ${looted} OPTIONAL { ?item rdai:P40019/rdfs:label ?name } }`,
    'Looted, by library': `SELECT ?library (COUNT(*) AS ?n) { ${looted} ; rdai:P40020 ?library } GROUP BY ?library`,
    'The evidence for each status':
      'SELECT * { ?item est:spoliationEvidence/est:evidenceText ?text }',
    'A word in a title':
      'SELECT * { ?edition rdam:P30156 ?title FILTER(CONTAINS(?title, "a")) } LIMIT 20',
    'Printed in one year': 'SELECT (COUNT(*) AS ?n) { ?edition est:publicationYear 1900 }',
    'Copies by library':
      'SELECT ?library (COUNT(*) AS ?n) { ?item rdai:P40020 ?library } GROUP BY ?library',
    'Resources by class': 'SELECT ?class (COUNT(*) AS ?n) { ?s a ?class } GROUP BY ?class',
  };
}

async function warm(work: () => unknown): Promise<number> {
  const spans: number[] = [];
  for (let run = 0; run < WARM_RUNS && (spans[0] ?? 0) < 2000; run++) {
    const start = performance.now();
    await work();
    spans.push(performance.now() - start);
  }
  return median(spans);
}

async function posted({ url }: Running, query: string): Promise<void> {
  const response = await fetch(`${url}sparql`, {
    method: 'POST',
    // A remembered answer would not measure the engine.
    headers: { 'cache-control': 'no-cache' },
    body: new URLSearchParams({ query }),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${query}: ${text}`);
}

/** The named query in turns with another release, which is built in `checkout` and has a dataset of its own. */
function besideRelease(shop: Workshop, checkout: string): void {
  const theirs = [process.execPath, join(checkout, 'dist/cli/main.js')];
  const theirDb = shop.path(`beside-${shop.large}.db`);
  if (!existsSync(theirDb))
    shop.run([...theirs, 'import', shop.catalogue(shop.large), '--db', theirDb]);
  const asking = (db: string): string[] => ['query', MISSION, '--db', db, '--audience', 'research'];
  const turns = Array.from({ length: COLD_TURNS }, () => ({
    own: shop.estampille(...asking(shop.dataset(shop.large))).seconds,
    other: shop.run([...theirs, ...asking(theirDb)]).seconds,
  }));
  const own = median(turns.map((turn) => turn.own));
  const other = median(turns.map((turn) => turn.other));
  print(
    `The named query on ${whole(shop.large)} copies, beside another release`,
    `${own.toFixed(2)} s against ${other.toFixed(2)} s, ${times(own / other)}`,
  );
}

/** Each query as a whole command, against the named query that asks the mission's question. */
export function cold(shop: Workshop, beside: string | undefined): void {
  if (beside) besideRelease(shop, beside);
  const db = shop.dataset(shop.large);
  const reader = new Reader(db, 'research');
  const run = (query: string): Run =>
    shop.estampille('query', query, '--db', db, '--audience', 'research');
  const seconds = median([MISSION, MISSION, MISSION].map((name) => run(name).seconds));
  print(`\`query ${MISSION}\` on ${whole(shop.large)} copies, cold`, `${seconds.toFixed(2)} s`);
  for (const [name, text] of Object.entries(queriesFor(reader)))
    print(name, `cold ${times(run(text).seconds / seconds)} the named query`);
  reader.close();
}

/** Each query over HTTP, beside the two stores that hold everything. */
export async function sparql(shop: Workshop): Promise<void> {
  const db = shop.dataset(shop.large);
  const reader = new Reader(db, 'research');
  const theirs = await startVirtuoso(shop.path('beside'), { buffers: 500_000 });
  const ours = await startServer(['--db', db, '--audience', 'research', '--query-timeout', '600']);
  try {
    Object.assign(process.env, VIRTUOSO_LOGIN);
    shop.estampille(
      'push',
      `${theirs.url}sparql-graph-crud-auth`,
      '--db',
      db,
      '--audience',
      'research',
    );
    const plain = shop.large <= MOST_PLAIN_COPIES ? new PlainStore(reader) : undefined;
    await graphSettled(ours);
    // Otherwise the first queries would also time the compiling of the server and of this client.
    for (let run = 0; run < OPENING_RUNS; run++)
      for (const server of [ours, theirs])
        await posted(server, `SELECT * { ?s ?p ?o } LIMIT ${1 + (run % 3)}`);
    for (const [name, text] of Object.entries(queriesFor(reader))) {
      const query = withPrologue(text, reader.settings.base);
      const own = await warm(() => posted(ours, query));
      const beside = await warm(() => posted(theirs, query));
      const held = plain && (await warm(() => plain.text(text)));
      print(
        name,
        `warm ${own.toFixed(1)} ms, ` +
          `${times(own / beside)} Virtuoso${held ? `; plain Oxigraph ${held.toFixed(1)} ms` : ''}`,
      );
    }
  } finally {
    reader.close();
    await Promise.all([ours.stop(), theirs.stop('SIGKILL')]);
  }
}
