// Rows that a researcher writes in good faith, and that must not say more, or less, than they mean.

import { expect, it } from 'vitest';
import { assess, exportContributions, serve } from '../../../src/index.js';
import { catalogued, contribute, OWNERS, seen } from '../../support/contributions.js';
import { AS_BROWSER, get } from '../../support/http.js';
import { cli, EXAMPLES, imported, scratch, using } from '../../support/index.js';

const ownersOf = async (db, mark, audience) =>
  (await seen(db, OWNERS, audience)).filter((row) => row.startsWith(mark));

it.each([
  [{ stage: 'returned', recipient: 'His son' }, ['A 4 Stern, Otto']],
  [{ conclusion: 'restituted' }, ['A 4 Stern, Otto']],
  [{ conclusion: 'cleared' }, []],
])('after %j, the owners of an earlier finding are %j', async (row, owners) => {
  const db = await catalogued();
  const found = {
    conclusion: 'spoliated',
    formerOwner: 'Stern, Otto',
    audience: 'public',
    date: '2025-01-01',
  };
  await contribute(db, { item: 'A 4', ...found });
  await contribute(db, { item: 'A 4', ...row });
  expect(await ownersOf(db, 'A 4')).toEqual(owners);
});

it('the name of an owner who was joined to another still means that owner', async () => {
  const db = await catalogued();
  const pair = { owner: 'Loewenfeld, Mirjam', sameAs: 'Löwenfeld, Miriam' };
  await contribute(db, pair);
  expect(await seen(db, 'contributions', 'staff')).toHaveLength(1);
  await contribute(db, { ...pair, verdict: 'distinct' });
  expect(await ownersOf(db, 'A 2')).toEqual(['A 2 Loewenfeld, Mirjam']);
  await contribute(db, { ...pair, source: 'Another' });
  await contribute(db, { owner: pair.owner, verdict: 'rejected' });
  expect(await ownersOf(db, 'A 1')).toEqual(['A 1 Löwenfeld, Miriam']);
});

it.each([
  ['inconnu', /names nobody/],
  ['Weiss, A; Weiss, B', /several people/],
  ['Miriam, Löwenfeld', /another surname/],
])('“%s” is refused as the owner of a mark', async (markOwner, message) => {
  await expect(
    contribute(await catalogued(), { item: 'A 4', mark: 'Ex libris', markOwner }),
  ).rejects.toThrow(message);
});

it('two illegible stamps are two, and an unknown owner is nobody', async () => {
  const db = await catalogued();
  await contribute(
    db,
    ['A 3', 'A 4'].map((item) => ({ item, mark: 'illisible', markKind: 'stamp' })),
  );
  await contribute(db, { item: 'A 4', conclusion: 'spoliated', formerOwner: 'unbekannt' });
  expect(
    await seen(db, 'SELECT DISTINCT ?mark { ?mark est:markWording "illisible" }'),
  ).toHaveLength(2);
  expect(await ownersOf(db, 'A 4', 'staff')).toEqual([]);
});

it('the example case claims no more than it knows, on its pages, in its list and back from the catalogue', async () => {
  const { db } = await imported(EXAMPLES);
  const [lines, findings] = [[], []];
  await assess('examples/case', {
    db,
    onRecorded: (line) => lines.push(line),
    onFinding: (one) => findings.push(one),
  });
  expect([lines.find((line) => line.includes('stage: returned')), findings]).toEqual([
    expect.stringMatching(/public · its recipient or agent: staff$/),
    [],
  ]);
  await contribute(db, {
    mark: 'Bibliothek Dr. Ilse Varnhold Wien IX',
    markOwner: 'Varnhold, Ilse (1889-1957)',
    source: 'A letter of 1936',
  });
  const [owner, other] = await seen(
    db,
    'SELECT ?a { ?a rdfs:label ?name FILTER(CONTAINS(?name, "Varnhold, Ilse")) }',
  );
  const server = await serve({ db, port: 0, audience: 'staff' });
  const { text } = await get(`${server.url}${owner}?view=case`, AS_BROWSER);
  await server.close();
  expect([other, text.includes('A letter of 1936'), text.match(/not taken in this copy/g)]).toEqual(
    [undefined, true, ['not taken in this copy']],
  );
  const folder = scratch('signed');
  await exportContributions(folder, { db });
  expect((await assess(folder, { db })).added).toBe(0);
  const records = scratch('back.xml');
  await cli(['export', '--db', db, '--to', 'marcxml', '-o', records]);
  await cli(['import', '--db', db, records]);
  const { rows } = await using(db, 'public', (dataset) =>
    dataset.query('provenance', { params: { item: 'SC 871' } }),
  );
  expect(
    rows.filter(({ kind }) => /return|holder/.test(kind.value)).map(({ when }) => when.value),
  ).toEqual(['20 January 2026']);
});
