import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chainOf } from '../../src/research/chain.js';
import { converted, mapped, record } from '../support/index.js';

// Invented records.
const THIS_YEAR = 2026;
const published = (year, ...lines) => record(`214 #0$aWien$d${year}`, ...lines);

async function historyOf(source) {
  const { graph, copy } = await mapped(source);
  return chainOf(graph, copy(), THIS_YEAR).filter(
    ({ kind }) => kind !== 'note' && kind !== 'agent',
  );
}
const told = async (source) =>
  (await historyOf(source)).map(({ kind, from, to }) =>
    kind === 'holder' ? kind : `${kind} ${from ?? ''}-${to ?? ''}`,
  );

it.each([
  [
    'a vague date accounts for no year',
    published(1902, '317 ##@$aSaisi par l’ERR à Paris en 1942.', '621 ##@$aAutriche$dVienne$f19'),
    [
      'publication 1902-1902',
      'event 1900-1999',
      'unknown 1902-1942',
      'taking 1942-1942',
      'unknown 1942-',
      'holder',
    ],
  ],
  [
    'a book stays in the library that inventoried it',
    published(1650, '621 ##@$aFrance$dLyon$f16', '915 ##@$aINV-12$f1803'),
    [
      'publication 1650-1650',
      'event 1600-1699',
      'unknown 1650-1803',
      'inventory 1803-1803',
      'holder',
    ],
  ],
  [
    'a taking stands between the stages of its year',
    published(
      1941,
      '317 ##@$aSaisi par l’ERR en juin 1942.',
      '621 ##@$dParis$f19420115',
      '621 ##@$dBerlin$f19421201',
    ),
    [
      'publication 1941-1941',
      'event 1942-1942',
      'taking 1942-1942',
      'event 1942-1942',
      'unknown 1942-',
      'holder',
    ],
  ],
  [
    'the library keeps a book until the first year in which it may have been taken',
    published(1919, '317 ##@$aSpolié entre 1940 et 1944.', '915 ##@$aINV-12$f1920'),
    ['publication 1919-1919', 'inventory 1920-1920', 'taking 1940-1944', 'unknown 1940-', 'holder'],
  ],
  [
    'the library’s purchase ends a gap',
    published(1940, '317 ##@$aSpolié en 1941. Acquis par la bibliothèque en 1980.'),
    ['publication 1940-1940', 'taking 1941-1941', 'unknown 1941-1980', 'entry 1980-1980', 'holder'],
  ],
  ...['Acquired by the library in 1980', 'Zugang 1980', 'Donné à la bibliothèque en 1980'].map(
    (entry) => [
      `so does “${entry}”`,
      published(1940, `317 ##@$aSpolié en 1941. ${entry}.`),
      [
        'publication 1940-1940',
        'taking 1941-1941',
        'unknown 1941-1980',
        'entry 1980-1980',
        'holder',
      ],
    ],
  ),
  [
    'another library’s accession does not',
    published(1940, '317 ##@$aSpolié en 1941. Stadtbücherei Lindach, Zugang 1950.'),
    ['publication 1940-1940', 'taking 1941-1941', 'unknown 1941-', 'holder'],
  ],
  [
    'the year of a recovery does not date the taking',
    published(1930, '317 ##@$aSpolié pendant l’Occupation et retrouvé en 1945.'),
    ['publication 1930-1930', 'unknown 1930-', 'holder'],
  ],
  [
    'a taking between two years is a step, and accounts for neither',
    published(1921, '317 ##@$aSpolié entre 1940 et 1944.'),
    ['publication 1921-1921', 'taking 1940-1944', 'unknown 1921-', 'holder'],
  ],
  [
    'a taking and a return are steps',
    published(1921, '317 ##@$aSpolié en 1941. Restitué aux ayants droit en 2019.'),
    [
      'publication 1921-1921',
      'unknown 1921-1941',
      'taking 1941-1941',
      'unknown 1941-2019',
      'return 2019-2019',
      'unknown 2019-',
      'holder',
    ],
  ],
  [
    'a looting with no year ends what an earlier inventory accounts for',
    published(1900, '317 ##@$aSaisi par l’ERR pendant l’Occupation.', '915 ##@$aINV-12$f1910'),
    [
      'publication 1900-1900',
      'unknown 1900-1910',
      'inventory 1910-1910',
      'unknown 1933-',
      'holder',
    ],
  ],
  [
    'a reservation stays on its step',
    published(1921, '317 ##@$aPeut-être spolié en 1941.'),
    [
      'publication 1921-1921',
      'unknown 1921-1941',
      'possible-taking 1941-1941',
      'unknown 1941-',
      'holder',
    ],
  ],
])('%s', async (_, source, steps) => {
  expect(await told(source)).toEqual(steps);
});

it('each step of a looted copy has its kind in the graph', async () => {
  const { at, copy } = await mapped(
    record('317 ##@$aSpolié en 1941. Restitué aux ayants droit en 2019.', '915 ##@$aINV-12$f1951'),
  );
  expect(at(copy(), 'est:historyStep', 'est:stepKind').sort()).toEqual([
    'est:InventoryStep',
    'est:ReturnStep',
    'est:TakingStep',
  ]);
});

it.each(['1920-1938', '1920–38', '1920 bis 1938'])(
  'the span %s in 361 $l is read',
  async (span) => {
    const source = `=LDR  00000nam a2200000 a 4500\n=001  7\n=245  10$aAtlas\n=361  1\\$5DE-1$sA 1$aVarnel, Odile$l${span}\n`;
    expect(await told(source)).toContain('event 1920-1938');
  },
);

const year = (min, max) => fc.integer({ min, max });
const stay = fc.tuple(year(1800, 2000), year(0, 20));
const history = fc.record({
  stays: fc.array(stay, { maxLength: 3 }),
  vague: fc.subarray(['18', '19', '193', '194']),
  hasUndated: fc.boolean(),
  taken: fc.option(year(1933, 1945), { nil: undefined }),
  inventoried: fc.option(year(1800, 2020), { nil: undefined }),
});

it('no gap contradicts a dated fact, and each year that no fact accounts for is in a gap', () =>
  fc.assert(
    fc.asyncProperty(history, async ({ stays, vague, hasUndated, taken, inventoried }) => {
      const lines = [
        ...vague.map((date) => `621 ##@$aFrance$f${date}`),
        ...stays.map(([first, length]) => `621 ##@$aItalie$f${first}$i${first + length}`),
        hasUndated && '621 ##@$aSuisse',
        taken && `317 ##@$aSpolié en ${taken}`,
        inventoried && `915 ##@$aINV$f${inventoried}`,
      ];
      const gaps = (await historyOf(published(1790, ...lines.filter(Boolean)))).filter(
        ({ kind }) => kind === 'unknown',
      );
      const heldUntil = taken > inventoried ? taken : THIS_YEAR;
      const isKnown = (one) =>
        one === taken ||
        (one >= inventoried && one <= heldUntil) ||
        stays.some(([first, length]) => one >= first && one <= first + length);
      const years = Array.from({ length: THIS_YEAR - 1791 }, (_, rank) => 1791 + rank);
      const isInGap = (one) => gaps.some(({ from, to = THIS_YEAR }) => one > from && one < to);
      expect(years.filter((one) => isKnown(one) === isInGap(one))).toEqual([]);
    }),
    { seed: 24, numRuns: 150 },
  ));

it('a hidden status shows neither in steps nor in a mention of a return', async () => {
  const source = record(
    '317 ##@$aSeized by the Gestapo in 1938 and perhaps returned.',
    '915 ##@$aINV-12$f1951',
  );
  const options = { audiences: { spoliation: 'staff' } };
  const seen = async (audience) =>
    (await converted(source, { ...options, audience })).match(/historyStep|returnMentioned/g);
  expect([await seen('public'), await seen('staff')]).toEqual([
    null,
    ['returnMentioned', 'historyStep', 'historyStep'],
  ]);
});
