// A small invented catalogue, and ways to contribute to it and to read it.

import { assess } from '../../src/index.js';
import { BASE, imported, using } from './index.js';

export const book = (number, ...lines) =>
  [
    `001 B${number}`,
    `200 1#$aBook number ${['one', 'two', 'three', 'four', 'five'][number - 1]}`,
    `930 ##@$b991012101$aA ${number}$ju`,
    ...lines,
  ]
    .join('\n')
    .replaceAll('@', () => `$5991012101:B${number}`)
    .concat('\n');

export const CATALOGUE = [
  book(1, '702 #1@$aLöwenfeld$bMiriam$4390', '317 ##@$aCachet "Bibliothek Loewenfeld Wien"'),
  book(2, '702 #1@$aLoewenfeld$bMirjam$4390', '317 ##@$aCachet "Bibliotek Loewenfeld Wien"'),
  book(3, '702 #1@$aLöwenfeld$bMiriam$4390', '317 ##@$aSpolié en 1941'),
  book(4, '317 ##@$aA appartenu à Odile Brisach'),
].join('\n');

export const catalogued = async (text = CATALOGUE) => (await imported(text)).db;

export const contribute = (db, rows, options = {}) =>
  assess(
    [rows].flat().map((row) => ({ source: 'Invented', assessor: 'Orlane', ...row })),
    { db, folder: 'examples/case', ...options },
  );

/** The rows of a query, each as its values with spaces between. */
export const seen = (db, query, audience = 'public', params = {}) =>
  using(db, audience, async (dataset) => {
    const { rows, variables } = await dataset.query(query, { params });
    const text = (term) => term?.value.replace(BASE, '').replace(/^.*#/, '') ?? '-';
    return rows.map((row) => variables.map((name) => text(row[name])).join(' ')).sort();
  });

export const OWNERS =
  'SELECT ?mark ?name { ?item est:shelfmark ?mark ; rdai:P40019/rdfs:label ?name }';

export async function pathOfAgent(db, label, audience = 'public') {
  const [path] = await seen(
    db,
    `SELECT ?agent { ?agent rdfs:label ${JSON.stringify(label)} }`,
    audience,
  );
  return path;
}

/** The number of the last contribution whose text has some words. */
export async function numberOf(db, words) {
  const query = `SELECT (MAX(?n) AS ?last) { ?c est:assessmentNumber ?n ; est:contributionText ?text FILTER(CONTAINS(?text, "${words}")) }`;
  return (await seen(db, query, 'staff'))[0];
}
