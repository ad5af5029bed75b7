// What a project hands in, on the example's invented case.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { contributionsTemplate } from '../../../src/export/contributed/template.js';
import { assessmentsForCatalogue, CatalogueReport } from '../../../src/export/to-catalogue.js';
import { assess, exportContributions, serve } from '../../../src/index.js';
import { readAsStaff } from '../../../src/store/reader.js';
import { CATALOGUE, catalogued, contribute, numberOf, seen } from '../../support/contributions.js';
import { AS_BROWSER, get } from '../../support/http.js';
import {
  EXAMPLES,
  exported,
  imported,
  inputOf,
  scratch,
  sortedLines,
  using,
} from '../../support/index.js';

const examples = async () => (await imported(EXAMPLES, { libraries: 'examples/libraries.csv' })).db;
let db;
beforeAll(async () => {
  db = await examples();
  await assess('examples/assessments.csv', { db });
  await assess('examples/case', { db });
});

it.each([
  // Examined, cleared, possibly looted, looted, returned, owners identified.
  [{ from: '2025', to: '2025' }, '3 0 0 1 0 1'],
  [{ from: '2026-01', to: '2026-01-20' }, '1 0 0 0 1 0'],
  [{ from: '2026-03' }, '3 1 0 2 0 0'],
  [{ to: '2024' }, '0 0 0 0 0 0'],
  [{}, '6 1 0 3 1 1'],
])('activity in %j', async (period, total) => {
  expect(await seen(db, 'activity', 'staff', period)).toContain(`- All libraries ${total}`);
});

it.each([
  ['activity', 'research', {}, /only staff/],
  ['cases', 'public', {}, /only staff/],
  ['activity', 'staff', { from: 'spring' }, /no date/],
  ['activity', 'staff', { from: '2026', to: '2025-06' }, /ends \(2025-06\) before/],
])('%s for %s with %j is refused', (name, audience, params, complaint) =>
  expect(seen(db, name, audience, params)).rejects.toThrow(complaint),
);

it('cases has the open ones, with their days', async () => {
  const days = Math.round(
    (Date.parse(new Date().toLocaleDateString('sv')) - Date.UTC(2025, 5, 2)) / 86_400_000,
  );
  expect(await seen(db, 'cases', 'staff')).toEqual([
    expect.stringMatching(
      new RegExp(`0458 .*Varnhold, Ilse HeirsFound heirs found 2025-06-02 ${days} -$`),
    ),
  ]);
});

it('the list of finds has authors, imprints, marks and pictures, and says what it leaves blank', async () => {
  const { rows, notes } = await using(db, 'public', (dataset) => dataset.query('spoliation-list'));
  const row = rows.find(({ shelfmark }) => shelfmark.value === 'SC 871');
  expect(row).toMatchObject({
    imprint: { value: expect.stringContaining('1931') },
    marks: { value: 'Bibliothek Dr. Ilse Varnhold Wien IX' },
    pictures: { value: expect.stringMatching(/^http:\/\/localhost:3000\/picture\/\w+\.jpg$/) },
  });
  expect(rows.some(({ author }) => author)).toBe(true);
  expect(notes).toEqual([expect.stringMatching(/blank.*: source\./)]);
});

it('an owner’s case file has their copies, photographs, histories and, for staff, sources and heirs', async () => {
  const [owner] = await seen(db, 'SELECT ?owner { ?owner rdfs:label "Varnhold, Ilse" }');
  const pages = [];
  for (const audience of ['public', 'staff']) {
    const server = await serve({ db, port: 0, audience });
    pages.push((await get(`${server.url}${owner}?view=case`, AS_BROWSER)).text);
    await server.close();
  }
  for (const page of pages) {
    expect(page.match(/class="case-copy"/g)).toHaveLength(3);
    expect(page).toMatch(/-medium\.jpg[\s\S]*14 November 1938/);
  }
  expect(
    pages.map((page) => [page.includes('record of the seizure'), page.includes('her grandson')]),
  ).toEqual([
    [false, false],
    [true, true],
  ]);
});

it('all that was signed goes to another dataset with the same result, and adds nothing to its own', async () => {
  const first = await catalogued();
  await contribute(first, [
    {
      item: 'A 4',
      markKind: 'stamp',
      markPicture: 'stamp.png | bookplate.png',
      markOwner: 'Varnel, Paul',
      date: '2025-01-02',
    },
    { item: 'A 3', mark: '=Hidden stamp', markOwner: 'Lunel, Hortense', audience: 'staff' },
    { item: 'A 1', mark: '=Hidden stamp', audience: 'staff' },
    {
      item: 'A 2',
      conclusion: 'spoliated',
      formerOwner: 'Lunel, Hortense | Loewenfeld, Mirjam',
      stage: 'heirs found',
      condition: 'good',
      date: '2025-02-03',
    },
    {
      item: 'A 2',
      stage: 'returned',
      recipient: 'Her niece',
      event: 'return',
      from: '2025-06',
      note: 'By post',
      audience: 'public',
    },
    { owner: 'Loewenfeld, Mirjam', sameAs: 'Löwenfeld, Miriam' },
    { owner: 'Varnel, Paul', name: 'Varnel, Paul-Émile', heirs: 'A son' },
    { owner: 'Odile Brisach', verdict: 'confirmed' },
    { item: 'A 3', owner: 'Löwenfeld, Miriam', sameAs: 'https://www.idref.fr/982000022' },
    { item: 'A 1', event: 'sale', from: '1930' },
    {
      item: 'A 1',
      condition: 'poor',
      stage: 'offer made',
      note: 'To her son',
      audience: 'research',
    },
  ]);
  await contribute(first, { withdraws: await numberOf(first, 'sale') });
  const folder = scratch('signed');
  expect(await exportContributions(folder, { db: first })).toMatchObject({ pictures: 2 });
  const second = await catalogued();
  await assess(folder, { db: second });
  // Numbers, and the IRIs of what is hidden, are each dataset's own.
  const graphOf = async (one, audience) =>
    sortedLines(
      (await exported(one, audience))
        .replace(/signed\/~\w+|assessment\/\d+|assessmentNumber> "\d+/g, '')
        .replace(/^.*assessedFor.*$/gm, ''),
    );
  for (const audience of ['public', 'research', 'staff'])
    expect(await graphOf(second, audience)).toEqual(await graphOf(first, audience));
  expect((await assess(folder, { db: first })).added).toBe(0);
  const digest = (await seen(first, 'SELECT ?p { ?m est:markPicture ?p }')).map((path) =>
    path.replace(/^picture\/|\.jpg$/g, ''),
  );
  expect(
    digest.some((name) =>
      readFileSync(join(folder, 'pictures', `${name}.png`)).equals(
        readFileSync('examples/case/stamp.png'),
      ),
    ),
  ).toBe(true);
});

it('the template is a workbook that assess takes', async () => {
  for (const language of ['en', 'fr']) {
    const warnings = [];
    const workbook = inputOf(Buffer.concat([...contributionsTemplate(language)]), 'empty.xlsx');
    expect([
      await assess(workbook, { db, onFinding: (one) => warnings.push(one) }),
      warnings,
    ]).toEqual([{ added: 0, unchanged: 0 }, []]);
  }
});

const forCatalogue = (one, format) =>
  readAsStaff(one, (reader) =>
    [
      ...assessmentsForCatalogue(
        reader,
        { format, language: 'fr', withHiddenOwners: false },
        new CatalogueReport(),
      ),
    ].join(''),
  );
const HISTORY = [
  {
    item: 'A 4',
    mark: 'Bibliothek Varnel',
    markKind: 'stamp',
    event: 'ownership',
    agent: 'Varnel, Paul',
    place: 'Lyon',
    from: '1920',
    to: '1938-11-14',
  },
  { item: 'A 4', mark: 'Hidden stamp', audience: 'staff' },
  { item: 'A 4', event: 'return', agent: 'Hidden heir' },
];

it('marks and steps go back as 317 and 621, and are not doubled when the record comes again', async () => {
  const own = await catalogued(CATALOGUE);
  await contribute(own, HISTORY);
  const fields = forCatalogue(own, 'fields');
  expect(fields).toMatch(/317 .*\$aCachet\s: «\sBibliothek Varnel\s»/);
  expect(fields).toMatch(/621 .*\$dLyon\$f1920\$i19381114/);
  expect(fields).not.toContain('Hidden');
  await imported(forCatalogue(own, 'marcxml'), { db: own });
  const counts =
    'SELECT (COUNT(DISTINCT ?mark) AS ?marks) (COUNT(DISTINCT ?event) AS ?events) { ?item est:shelfmark "A 4" ; est:mark ?mark ; est:provenanceEvent ?event }';
  expect(await seen(own, counts)).toEqual(['1 2']);
});

it('in MARC 21 they go back as 361', async () => {
  const own = await catalogued(
    'LDR 00000nam a2200000 i 4500\n001 3\n245 10$aMARC 21\n852 ##$aDE-1$hA 4\n',
  );
  await contribute(own, HISTORY);
  const fields = forCatalogue(own, 'fields');
  expect(fields).toMatch(/361 1#\$fCachet\$zCachet\s: «\sBibliothek Varnel\s»\$sA 4\$5DE-1/);
  expect(fields).toMatch(/361 1#\$l1920-1938\$zPossession\s: Varnel, Paul, Lyon/);
  expect(fields).not.toContain('Hidden');
});
