import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readNote } from '../../../src/mapping/spoliation/notes.js';
import { statusFrom } from '../../../src/mapping/spoliation/spoliation.js';
import { fileOf, findings, itWith, mapped, record, shared } from '../../support/index.js';

const NOTES = readFileSync('test/inputs/spoliation-notes.tsv', 'utf8')
  .trim()
  .split('\n')
  .slice(2)
  .map((line) => {
    const [set, label, note] = line.split('\t');
    const verdicts = readNote(note);
    const status = statusFrom(verdicts)?.slice('est:'.length) ?? 'None';
    return { set, label, note, status, isLead: verdicts.some(({ kind }) => kind === 'lead') };
  });
const isOpen = (status) => status.endsWith('Spoliated');

describe('labelled notes', () => {
  const isFirm = (status) => status === 'Spoliated' || status === 'Restituted';
  const ofTheSpecification = NOTES.filter(({ note }) => /spoli[ée]|spoliation/i.test(note));

  it('never get a firm claim that is not their label', () => {
    expect(
      NOTES.filter(
        ({ set, label, status }) => set === 'tuning' && isFirm(status) && status !== label,
      ),
    ).toEqual([]);
  });

  it('that are about looting all get a status or a lead', () => {
    const missed = NOTES.filter(
      ({ set, label, status, isLead }) =>
        set === 'tuning' && label !== 'None' && status === 'None' && !isLead,
    );
    expect(missed).toEqual([]);
  });

  it('that say "spolié" of the copy are read as labelled, unless a mention comes first', () => {
    const misread = ofTheSpecification.filter(
      ({ set, label, status }) => set === 'tuning' && label !== 'None' && status !== label,
    );
    expect(misread.map(({ note }) => note)).toEqual([
      "Envoi de l'auteur à Léon Lévy, spolié en 1941",
      'Voir le dossier 12, spolié en 1941',
    ]);
  });

  // A harmless note that is left in doubt costs only a look.
  it('that are harmless get no status, in a share of 0.85 or more', () => {
    const harmless = NOTES.filter(({ set, label }) => set === 'tuning' && label === 'None');
    expect(
      harmless.filter(({ status }) => status === 'None').length / harmless.length,
    ).toBeGreaterThanOrEqual(0.85);
  });

  it('of the second set reach 0.98 in precision and recall', () => {
    const second = NOTES.filter(({ set }) => set === 'unseen');
    const claimed = second.filter(({ status }) => status === 'Spoliated');
    const open = second.filter(({ label }) => isOpen(label));
    const right = claimed.filter(({ label }) => label === 'Spoliated');
    const found = open.filter(({ status, isLead }) => isOpen(status) || isLead);
    expect(right.length / claimed.length).toBeGreaterThanOrEqual(0.98);
    expect(found.length / open.length).toBeGreaterThanOrEqual(0.98);
  });
});

it.each([
  'restitution à l’étude',
  'restitution à venir',
  'restitution aux héritiers souhaitée',
  'restitution aux ayants droit',
  'restitution en suspens',
  'sera bientôt restitué',
  'attend d’être restitué',
  'n’a pu être restitué',
  'restitué par erreur à un homonyme',
  'restitué dès que les héritiers seront connus',
  'restitué ?',
  'devant être restitué',
  'restituable',
  'has yet to be returned to the heirs',
  'should be restituted',
])('a copy stays an open case with "%s"', (ending) => {
  expect(statusFrom(readNote(`Spolié en 1941 ; ${ending}`))).toMatch(/Spoliated$/);
});

it.each([
  'consultation sur place',
  'que la bibliothèque conserve en dépôt',
  'provenance confirmée',
  'reliure peut-être de Bozerian',
  'entré à la bibliothèque du Musée de la Révolution en 1951 ?',
])('the recommended wording stands, though followed by "%s"', (ending) => {
  expect(
    statusFrom(readNote(`Document spolié pendant la Seconde Guerre mondiale, ${ending}`)),
  ).toBe('est:Spoliated');
});

it.each(['Don CRA 1950', 'Provenance : CRA.'])(
  '"%s" names the commission as the source',
  (note) => {
    expect(statusFrom(readNote(note))).toBe('est:Spoliated');
  },
);

// The distances are those of the table of scopes in docs/spoliation.md.
describe('a sign in an earlier clause', () => {
  const NEUTRAL = ['relié en veau', 'doré sur tranche', 'avec un frontispice', 'en deux volumes'];
  const statusAt = (distance, first, last) =>
    statusFrom(readNote([first, ...NEUTRAL.slice(0, distance - 1), last].join(', ')));

  it.each([
    [1, 'est:PossiblySpoliated'],
    [2, 'est:PossiblySpoliated'],
    [3, 'est:PossiblySpoliated'],
    [4, 'est:PossiblySpoliated'],
    [5, 'est:Spoliated'],
  ])('counts for @lead up to four clauses back: at %i, %s', (distance, status) => {
    expect(statusAt(distance, 'Vient peut-être du fonds Varnel', 'spolié en 1941')).toBe(status);
  });

  it('does not count for @lead from the sentence before', () => {
    expect(statusFrom(readNote('Reliure peut-être de Bozerian. Spolié en 1941'))).toBe(
      'est:Spoliated',
    );
  });
});

it('a note that runs on is a narrative, though it says "spolié"', () => {
  const filler = ' Le volume est relié en veau et doré sur tranche.';
  expect(
    [1, 6].map((times) => statusFrom(readNote(`Spolié en 1941.${filler.repeat(times)}`))),
  ).toEqual(['est:Spoliated', 'est:PossiblySpoliated']);
});

describe('a library’s own wordings', () => {
  const profile = (spoliation) => fileOf(JSON.stringify({ spoliation }), 'ours.json');

  it.each([
    [record('317 ##@$aLOT B, 1942'), 'est:Spoliated'],
    ['Titre;Provenance\nUn titre;Lot B de 1942\n', 'est:Spoliated'],
    [record('317 ##@$aPeut-être lot B de 1942'), 'est:PossiblySpoliated'],
  ])('are plain phrases in its profile, read like any other: %#', async (source, status) => {
    const statusWith = async (options) => {
      const { at, copy } = await mapped(source, { library: '991012101', ...options });
      return at(copy(), 'est:spoliationStatus');
    };
    expect(await statusWith({})).toEqual([]);
    expect(await statusWith({ profile: profile({ looted: ['Lot « B » ('] }) })).toEqual([status]);
  });

  it('may stand under the name of a former sign', async () => {
    const options = { profile: profile({ confiscated: ['lot B'] }) };
    const { at, copy } = await mapped(record('317 ##@$aLot B, 1942'), options);
    expect(at(copy(), 'est:spoliationStatus')).toEqual(['est:PossiblySpoliated']);
  });

  it('are refused under a sign that does not exist', () =>
    expect(mapped(record(), { profile: profile({ lootd: ['x'] }) })).rejects.toThrow(
      /did you mean 'looted'/,
    ));
});

describe('a status', () => {
  it.each([' ', '\u00a0'])(
    'quotes its evidence, names its rule, and takes the entry from the recommended wording',
    async (space) => {
      const note =
        'Document spolié pendant la Seconde Guerre Mondiale, entré à la bibliothèque de Valbrune le 03/1951.'.replaceAll(
          ' ',
          space,
        );
      const { at, copy } = await mapped(record(`317 ##@$a${note}`));
      expect(
        ['evidenceText', 'evidenceRule', 'sourceField'].flatMap((name) =>
          at(copy(), 'est:spoliationEvidence', `est:${name}`),
        ),
      ).toEqual([note, 'looted-in-period', '317']);
      expect(
        ['spoliationStatus', 'entryDate', 'receivingLibrary'].flatMap((name) =>
          at(copy(), `est:${name}`),
        ),
      ).toEqual(['est:Spoliated', '1951-03', 'bibliothèque de Valbrune']);
    },
  );

  it.each([
    '712 02$3224136550Commission de choix de la Récupération artistique$4390',
    '712 02$3035107243Commission de récupération artistique$4390',
    '712 02@$aCommission de récupération artistique$4390',
  ])('follows from %s', async (line) => {
    const { at, copy } = await mapped(record(line));
    expect(at(copy(), 'est:spoliationStatus')).toEqual(['est:Spoliated']);
  });

  it.each([
    ['319 ##@$aDocument spolié sous l’Occupation, consultation sur place', 'Spoliated'],
    ['318 ##@$aRestauration$rLivre spolié en 1941', 'Spoliated'],
    ['621 ##@$aFrance$f1941$hSpoliation par l’ERR', 'Spoliated'],
    ['955 41@$i1920$i1930$zCollection spoliée en 1941', 'Spoliated'],
    ['712 02@$aEinsatzstab Reichsleiter Rosenberg$4390', 'PossiblySpoliated'],
  ])('is also found in %s', async (line, status) => {
    const { at, copy } = await mapped(record(line));
    expect(at(copy(), 'est:spoliationStatus')).toEqual([`est:${status}`]);
  });

  it.each([
    record('991 ##@$aSpolié en 1941'),
    record('300 ##$aExemplaire spolié en 1941'),
    record('995 ##$cX$kA 1$zSpolié en 1941'),
    'Titre;Bibliothèque;Avis du comité\nT;X;Spolié en 1941\n',
  ])('is not given for text that no rule reads, which is reported unquoted: %#', async (source) => {
    const { at, copies } = await mapped(source);
    expect(copies.flatMap((copy) => at(copy, 'est:spoliationStatus'))).toEqual([]);
    expect(await findings(source)).toContainEqual(
      expect.objectContaining({ rule: 'looting-not-read', severity: 'warning', value: null }),
    );
  });

  it('is not asked for by a general note on what the work is about', async () =>
    expect(await findings(record('300 ##$aCatalogue des biens spoliés en 1941'))).toEqual([]));

  it('is in doubt when one field denies what another states', async () => {
    const { at, copy } = await mapped(
      record('317 ##@$aSpolié en 1941.', '316 ##@$aExemplaire non spolié.'),
    );
    expect(at(copy(), 'est:spoliationStatus')).toEqual(['est:PossiblySpoliated']);
  });

  it('stated only in 920 $b reaches research without its text, and not the public', async () => {
    const seenBy = async (audience) => {
      const { at, copy } = await mapped(
        record('920 ##@$aPropriétaire indéterminé$bSpolié en 1941'),
        { audience },
      );
      return [
        ...at(copy(), 'est:spoliationStatus'),
        ...at(copy(), 'est:spoliationEvidence', 'est:evidenceText'),
      ];
    };
    expect(await Promise.all(['public', 'research', 'staff'].map(seenBy))).toEqual([
      [],
      ['est:Spoliated'],
      ['est:Spoliated', 'Spolié en 1941'],
    ]);
  });

  itWith('shared')('is that of the worked case for each copy', async () => {
    const { at, copies } = await mapped(shared('cases/legal-status.txt'));
    expect(
      copies
        .map((copy) =>
          ['shelfmark', 'spoliationStatus', 'ownerIdentification']
            .flatMap((name) => at(copy, `est:${name}`))
            .join(' ')
            .replaceAll('est:', ''),
        )
        .sort(),
    ).toEqual([
      'A 1 Spoliated OwnerUndetermined',
      'A 2',
      'B 1 Spoliated OwnerToBeResearched',
      'C 1 Spoliated OwnerUndetermined',
      'D 1 OwnerUndetermined',
      'E 1 Spoliated',
      'F 1 OwnerIdentified',
      'G 1 OwnerIdentified',
      'H 1 PossiblySpoliated OwnerUndetermined',
    ]);
  });
});

it('a status that differs by audience is no violation', async () => {
  const source = record(
    '317 ##@$aPeut-être spolié en 1941',
    '920 ##@$aPropriétaire indéterminé$bSaisi par l’ERR en 1942.',
  );
  const statusFor = async (audience) => {
    const { at, copy } = await mapped(source, { audience });
    return at(copy(), 'est:spoliationStatus').join();
  };
  expect([await statusFor('public'), await statusFor('staff')]).toEqual([
    'est:PossiblySpoliated',
    'est:Spoliated',
  ]);
  expect((await findings(source)).map(({ rule }) => rule)).not.toContain('spoliation-status-value');
});

// Invented, each after a kind of real note that was misread.
it.each([
  ['Es gibt keine Anhaltspunkte dafür, dass der Band verfolgungsbedingt entzogen wurde.', 'none'],
  ['Hinweise auf NS-Raubgut liegen bisher nicht vor.', 'none'],
  [
    'Expropriated by the German Democratic Republic in 1945; restituted to the heirs, 1994.',
    'lead',
  ],
  ['Repatriated to Belgium, with Munich no. 412.', 'lead'],
  ['Removed from the shelves as degenerate in 1937.', 'lead'],
  ['Auctioned in Berlin in 1936; repurchased in 2004 from the heirs of Otto Varnel.', 'lead'],
])('"%s" gives: %s', (note, wanted) => {
  const verdicts = readNote(note);
  const lead = verdicts.some(({ kind }) => kind === 'lead') ? 'lead' : 'none';
  expect(statusFrom(verdicts) ? 'status' : lead).toBe(wanted);
});
