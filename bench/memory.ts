// The server's memory on the largest dataset: idle, and with a runaway query on every engine.

import { print, type Workshop, whole } from './measure.js';
import { graphSettled, megabytesOf, startServer } from './programs.js';

const RUNAWAYS = [
  'SELECT * { ?a ?p ?b . ?c ?q ?d } ORDER BY ?b ?d',
  'SELECT ?s (GROUP_CONCAT(?o) AS ?all) { ?s ?p ?o } GROUP BY ?s ORDER BY RAND()',
  'SELECT * { ?a est:shelfmark ?m . ?b rdai:P40020 ?library } ORDER BY ?m ?b',
  'SELECT * { ?a est:spoliationStatus ?x . ?b est:spoliationStatus ?y . ?c est:spoliationStatus ?z } ORDER BY ?c',
];
const AT_ONCE = 3;

export async function memory(shop: Workshop): Promise<void> {
  const server = await startServer(['--db', shop.dataset(shop.large), '--audience', 'research']);
  const ask = async (query: string): Promise<number> =>
    (await fetch(`${server.url}sparql?${new URLSearchParams({ query })}`)).status;
  try {
    const graph = await graphSettled(server);
    await ask('ASK { ?s ?p ?o }');
    const idle = megabytesOf(server);
    const statuses: number[] = [];
    for (const query of RUNAWAYS) {
      await graphSettled(server);
      statuses.push(...(await Promise.all(Array(AT_ONCE).fill(query).map(ask))));
    }
    print(
      `The server on ${whole(shop.large)} copies (graph: ${graph})`,
      `${whole(idle)} MB idle; ${whole(megabytesOf(server, 'VmHWM'))} MB at most with ` +
        `${statuses.length} runaway queries, ${AT_ONCE} at a time (answered ${[...new Set(statuses)].join(', ')})`,
    );
  } finally {
    await server.stop();
  }
}
