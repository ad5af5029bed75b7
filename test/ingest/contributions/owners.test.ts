// Owners as people, and marks as things that several copies bear. Every record here is invented.

import { describe, expect, it } from 'vitest';
import { rebuild, serve } from '../../../src/index.js';
import {
  book,
  CATALOGUE,
  catalogued,
  contribute,
  numberOf,
  OWNERS,
  pathOfAgent,
  seen,
} from '../../support/contributions.js';
import { exported, imported, using } from '../../support/index.js';

const APART = ['A 1 Löwenfeld, Miriam', 'A 2 Loewenfeld, Mirjam', 'A 3 Löwenfeld, Miriam'];
const JOINED = ['A 1 Löwenfeld, Miriam', 'A 2 Löwenfeld, Miriam', 'A 3 Löwenfeld, Miriam'];
const JOIN = { owner: 'Mirjam Loewenfeld', sameAs: 'Löwenfeld, Miriam' };

async function replyTo(db, path, audience) {
  const server = await serve({ db, port: 0, audience });
  try {
    const { status, headers } = await fetch(server.url + path, { redirect: 'manual' });
    return `${status} ${headers.get('location')?.replace(server.url, '') ?? ''}`.trim();
  } finally {
    await server.close();
  }
}

describe('two owners that are joined', () => {
  it('are one person, found under both names, and the old IRI redirects until the join is withdrawn', async () => {
    const db = await catalogued();
    const before = await exported(db, 'public');
    const [old, kept] = [
      await pathOfAgent(db, 'Loewenfeld, Mirjam'),
      await pathOfAgent(db, 'Löwenfeld, Miriam'),
    ];
    await contribute(db, JOIN);
    expect(await seen(db, OWNERS)).toEqual(JOINED);
    expect(await seen(db, 'former-owner', 'public', { name: 'Mirjam Loewenfeld' })).toHaveLength(3);
    expect(await replyTo(db, old, 'public')).toBe(`301 ${kept}`);
    await contribute(db, { withdraws: await numberOf(db, 'sameAs') });
    expect((await exported(db, 'public')).split('\n').sort()).toEqual(before.split('\n').sort());
    expect(await replyTo(db, old, 'public')).toBe('200');
  });

  it('stay so for the copies that come later, and through a rebuild', async () => {
    const db = await catalogued();
    await contribute(db, JOIN);
    await imported(book(5, '702 #1@$aLoewenfeld$bMirjam$4390'), { db });
    const before = await exported(db);
    await rebuild({ db });
    expect([await seen(db, OWNERS), await exported(db)]).toEqual([
      [...JOINED, 'A 5 Löwenfeld, Miriam'],
      before,
    ]);
  });

  it('for staff alone change nothing for the others', async () => {
    const db = await catalogued();
    const before = await exported(db, 'research');
    const old = await pathOfAgent(db, 'Loewenfeld, Mirjam');
    await contribute(db, { ...JOIN, audience: 'staff' });
    expect((await exported(db, 'research')).split('\n').sort()).toEqual(before.split('\n').sort());
    expect([await seen(db, OWNERS, 'staff'), await replyTo(db, old, 'research')]).toEqual([
      JOINED,
      '200',
    ]);
  });

  it('keep what was said of either, and cannot be joined the other way too', async () => {
    const db = await catalogued();
    const old = await pathOfAgent(db, 'Loewenfeld, Mirjam');
    await contribute(db, [{ owner: old, biography: 'A printer.' }, JOIN]);
    expect(
      await seen(db, 'SELECT ?name ?life { ?a est:biography ?life ; rdfs:label ?name }'),
    ).toEqual(['Löwenfeld, Miriam A printer.']);
    await expect(
      contribute(db, { owner: await pathOfAgent(db, 'Löwenfeld, Miriam'), sameAs: old }),
    ).rejects.toThrow(/already joined/);
  });
});

it('a hidden depositor who is joined to a public owner stays hidden, with their authority record', async () => {
  const depositor = book(5, '703 #1@$3035107278$aLunel$bHortense$4920');
  const db = await catalogued(
    `${CATALOGUE}\n${depositor}\n001 035107278\n200 #1$aLunel$bHortense\n400 #1$aLunelle\n`,
  );
  await contribute(db, [
    { owner: '035107278', sameAs: 'Löwenfeld, Miriam', audience: 'public' },
    { item: 'A 4', formerOwner: '035107278' },
  ]);
  expect(await exported(db, 'research')).not.toMatch(/Lunel|035107278/);
  expect(await replyTo(db, 'agent/idref/035107278', 'public')).toBe('404');
  expect(
    await seen(
      db,
      'SELECT ?name { ?item rdai:P40019|rdai:P40018 ?a . ?a rdfs:label ?name ; ?p "Lunelle" } GROUP BY ?name',
      'staff',
    ),
  ).toEqual(['Löwenfeld, Miriam']);
});

it('one owner is parted in two by their copies', async () => {
  const db = await catalogued();
  await contribute(db, {
    item: 'A 3',
    owner: 'Löwenfeld, Miriam',
    sameAs: 'Löwenfeld, Miriam (1921-1990)',
  });
  expect(await seen(db, OWNERS)).toEqual([
    ...APART.slice(0, 2),
    'A 3 Löwenfeld, Miriam (1921-1990)',
  ]);
  await expect(
    contribute(db, { item: 'A 2', owner: 'Löwenfeld, Miriam', sameAs: 'Varnel' }),
  ).rejects.toThrow(/not named on this copy/);
  await contribute(db, { withdraws: await numberOf(db, '1921') });
  expect(await seen(db, OWNERS)).toEqual(APART);
});

it('a proposed name is confirmed, or rejected, and either can be taken back', async () => {
  const db = await catalogued();
  const proposed = 'SELECT ?name { ?item est:shelfmark "A 4" ; est:notedOwner/rdfs:label ?name }';
  await contribute(db, { owner: 'Odile Brisach', verdict: 'confirmé' });
  expect([await seen(db, OWNERS), await seen(db, proposed)]).toEqual([
    [...APART, 'A 4 Odile Brisach'],
    [],
  ]);
  await contribute(db, { withdraws: await numberOf(db, 'Brisach') });
  expect(await seen(db, proposed)).toEqual(['Odile Brisach']);
  await contribute(db, { owner: 'Odile Brisach', verdict: 'rejected' });
  expect([
    await seen(db, OWNERS),
    await seen(db, proposed, 'staff'),
    await pathOfAgent(db, 'Odile Brisach'),
  ]).toEqual([APART, [], undefined]);
  await contribute(db, { withdraws: await numberOf(db, 'rejected') });
  expect(await seen(db, proposed)).toEqual(['Odile Brisach']);
});

it('a new name is one person in every conclusion, at an IRI that does not spell a hidden name', async () => {
  const db = await catalogued();
  await contribute(db, { item: 'A 1', conclusion: 'spoliated', formerOwner: 'Varnel, Paul' });
  await contribute(db, { item: 'A 2', conclusion: 'spoliated', formerOwner: 'Paul VARNEL' });
  const persons = await seen(
    db,
    'SELECT ?a (COUNT(?item) AS ?n) { ?item rdai:P40019 ?a . ?a rdfs:label "Varnel, Paul" } GROUP BY ?a',
    'staff',
  );
  expect(persons).toEqual([expect.stringMatching(/^agent\/signed\/~[\da-f]+ 2$/)]);
});

it('a name that fits several is refused with the choices, and an authority number settles it', async () => {
  const db = await catalogued(
    `${book(1, '702 #1@$3982000014$aStern$bAnna$f1880-1942$4390')}\n${book(2, '702 #1@$3982000022$aStern$bAnna$f1901-1975$4390')}`,
  );
  await expect(contribute(db, { owner: 'Anna Stern', biography: 'A printer.' })).rejects.toThrow(
    /1880-1942.*agent\/idref\/982000014.*1901-1975/,
  );
  await contribute(db, {
    owner: '982000022',
    name: 'Stern-Adler, Anna',
    dates: '1902-1975',
    heirs: 'Her son',
  });
  const details =
    'SELECT ?name ?dates ?heirs { <agent/idref/982000022> rdfs:label ?name ; est:agentDates ?dates OPTIONAL { ?a est:heirs ?heirs } }';
  expect([await seen(db, details), await seen(db, details, 'staff')]).toEqual([
    ['Stern-Adler, Anna 1902-1975 -'],
    ['Stern-Adler, Anna 1902-1975 Her son'],
  ]);
  expect(await using(db, 'public', (dataset) => dataset.search({ q: 'Adler' }).total)).toBe(1);
});

it('what is said of a name that no copy has is kept, and reported', async () => {
  const db = await catalogued();
  const warnings = [];
  await contribute(
    db,
    { owner: 'Varnel, Paul', biography: 'A printer.' },
    { onFinding: ({ rule }) => warnings.push(rule) },
  );
  expect([warnings, await seen(db, 'contributions', 'staff')]).toEqual([
    ['owner-of-no-copy'],
    [expect.stringContaining('A printer.')],
  ]);
  await contribute(db, { item: 'A 4', formerOwner: 'Paul Varnel' });
  expect(await seen(db, 'SELECT ?life { ?item rdai:P40019/est:biography ?life }')).toEqual([
    'A printer.',
  ]);
});

it('likely doubles are suggested until a person joins them or tells them apart', async () => {
  const db = await catalogued();
  expect(await seen(db, 'owner-doubles')).toEqual([
    expect.stringMatching(
      /Loewenfeld, Mirjam.*Löwenfeld, Miriam|Löwenfeld, Miriam.*Loewenfeld, Mirjam/,
    ),
  ]);
  expect(await seen(db, 'mark-doubles')).toEqual([
    expect.stringMatching(/Bibliotek .*Bibliothek /),
  ]);
  await contribute(db, [
    { ...JOIN, verdict: 'distinct' },
    {
      mark: 'Bibliotek Loewenfeld Wien',
      sameAs: 'Bibliothek Loewenfeld Wien',
      markOwner: 'Varnel, Paul',
    },
    { mark: 'Bibliothek Loewenfeld Wien', markWording: 'Bibliothek Löwenfeld, Wien' },
  ]);
  expect([await seen(db, 'owner-doubles'), await seen(db, 'mark-doubles')]).toEqual([[], []]);
  const marks =
    'SELECT ?shelf ?wording ?owner { ?item est:shelfmark ?shelf ; est:mark [ est:markWording ?wording ; est:markOwner/rdfs:label ?owner ] }';
  expect(await seen(db, marks)).toEqual(
    ['A 1', 'A 2'].map((shelf) => `${shelf} Bibliothek Löwenfeld, Wien Varnel, Paul`),
  );
});
