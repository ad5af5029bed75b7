import { expect, it } from 'vitest';
import { readNames } from '../../../src/research/name-lists/name-list.js';
import { findings, glance, imported, inputOf, told, using, values } from '../../support/index.js';
import { asCsv } from '../../support/workbooks.js';

const elementsOf = async (headers, row = headers.replace(/[^;]+/g, 'x1')) => {
  const { tables } = await imported(`${headers}\n${row}\n`, { dryRun: true });
  return tables[0].columns.map(({ element }) => element ?? '?').join(' ');
};

it.each([
  [
    "Cote actuelle;Titre de l'ouvrage;Ancien(s) propriétaire(s);Lieu édition",
    'shelfmark title formerOwner place',
  ],
  [
    'Signatur;Titel;Vorbesitzer*in;NS-Raubgut;Restituiert am;Verfasser/in',
    'shelfmark title formerOwner spoliation restitution author',
  ],
  [
    'itemcallnumber;Book title;Previous owner(s);Looted? (yes/no);Inv. no.',
    'shelfmark title formerOwner spoliation inventoryNumber',
  ],
  [
    'Titre;Note (interne);Cote (ancienne);Propriétaire (ancien)',
    'title nonPublicNote formerShelfmark formerOwner',
  ],
  ['Titre;Lieu;Date;Donateur;Date', 'title place date donor entryDate'],
  ['Cote;Titre;Ancien possesseur;Date;Nom;Remarques', 'shelfmark title formerOwner ? ? ?'],
  ['title;library;date', 'title library date'],
  [
    'Titre;Ancien possesseur 1;Ancien possesseur 2;Adresse du propriétaire',
    'title formerOwner formerOwner ?',
  ],
])('the headers %s are read as %s', async (headers, elements) => {
  expect(await elementsOf(headers)).toBe(elements);
});

it('a status column is known by its values', async () => {
  expect(await elementsOf('Titre;Statut', 'T;restitué')).toBe('title spoliation');
  expect(await elementsOf('Titre;Statut', 'T;disponible')).toBe('title availability');
  expect(await elementsOf('Titre;Statut', 'T;oui')).toBe('title ?');
});

it('an unclear header is told with its choices, and a hint is given only when it is likely', async () => {
  const found = await findings('Cote;Titre;Nom;Ancien posesseur;justification\nA;T;a;b;c\n', {
    library: 'L1',
  });
  expect(found.map(({ message }) => message.match(/(?<==)\w+/g).join())).toEqual([
    'title,formerOwner,author',
    'formerOwner',
    'ELEMENT',
  ]);
});

it.each([
  'Nom de l’ancien propriétaire;Prénom',
  'Vorbesitzer Nachname;Vorbesitzer Vorname',
  'Ancien possesseur;Prénom',
])('%s make one name', async (headers) => {
  expect(await glance(`Titre;${headers}\nT;Varnel;Odile\n`)).toEqual([': T / Varnel, Odile']);
});

const statusUnder = async (header, value) =>
  (
    await glance(
      asCsv({
        rows: [
          ['Titre', header],
          ['T', value],
        ],
      }),
    )
  )[0].split(' / ')[1] ?? 'none';

it.each(
  Object.entries({
    Spoliated:
      'oui|X|ja|✓|oui (ERR)|oui, non restitué|spolié en 1941|yes, not yet returned|oui, restitution en cours|NS-Raubgut|à restituer',
    Restituted:
      'restitué en 2019|yes, returned to the heirs in 2016|oui, rendu aux ayants droit en 2021|Restitué le 12/05/2019|ja, restituiert 2018',
    PossiblySpoliated:
      'à vérifier|oui ?|?|probablement|NS-Raubgut: Verdacht|peut-être spolié|yes (to be confirmed)',
    none: 'non|no (checked 2020)|néant|RAS|sans objet|nein|NON (vérifié)|non spolié|kein NS-Raubgut|0',
    lead: 'voir dossier 12|non vérifié|no idea|inconnu|non ?|non (ERR)|probablement pas|spolié en 1792|returned to the stacks',
  }).flatMap(([status, values]) => values.split('|').map((value) => [value, status])),
)('under Spolié, "%s" gives %s', async (value, status) => {
  expect(await statusUnder('Spolié', value)).toBe(status);
});

it.each([
  ['12/05/2019', 'Restituted'],
  ['oui', 'Restituted'],
  ['mai 2019', 'Restituted'],
  ['non', 'none'],
  ['en cours', 'lead'],
  ['prévu en 2019', 'lead'],
  ['2019 ?', 'lead'],
  ['voir dossier', 'lead'],
])('under "Restitué le", "%s" gives %s', async (value, status) => {
  expect(await statusUnder('Restitué le', value)).toBe(status);
});

it.each([
  ['Reichstauschstelle', '', 'PossiblySpoliated'],
  ['Reichstauschstelle', 'unbedenklich', 'lead'],
  ['Saisi par l’ERR', 'non', 'PossiblySpoliated'],
])('a provenance "%s" beside the verdict "%s" gives %s', async (note, verdict, status) => {
  const [copy] = await glance(`Titel;Provenienz;NS-Raubgut\nT;${note};${verdict}\n`);
  expect(copy.split(' / ')[1]).toBe(status);
});

it.each([
  'not yet checked',
  'noch nicht geprüft',
  'pas encore vérifié',
  'not yet researched',
  'pending',
  'offen',
  'en cours',
])('under Spolié, "%s" suspects nothing', async (value) =>
  expect(await statusUnder('Spolié', value)).toBe('lead'),
);

it('a status that is not understood is kept, told and listed as a lead', async () => {
  const { db, rules } = await told(
    'Cote;Titre;Spolié;Restitué\nA 1;T;voir dossier;\nA 2;T;non;oui\n',
  );
  const leads = await using(db, 'public', (dataset) => dataset.query('research-leads'));
  expect([rules, values(leads), values(leads, 'evidence')]).toEqual([
    ['value-not-understood'],
    ['A 1', 'A 2'],
    ['voir dossier', 'Restitué : oui'],
  ]);
});

it.each([
  ...[
    'inconnu',
    'Non identifié',
    '[illisible]',
    '?',
    'unbekannt',
    'cachet illisible',
    'Unknown owner',
    'None recorded',
    'Unidentified armorial',
    'N.N.',
  ].map((text) => [text, '']),
  ['Varnel, Odile ; Brisach, Paul', 'Brisach, Paul + Varnel, Odile'],
  ['Varnel, Odile et Brisach, Paul', 'Brisach, Paul + Varnel, Odile'],
  ['Odile Varnel, puis Paul Brisach', 'Odile Varnel + Paul Brisach'],
  ['Varnel, Odile / inconnu', 'Varnel, Odile'],
  ['Varnel et fils', 'Varnel et fils'],
  ['Varnel, Odile (1880-1942 ; libraire)', 'Varnel, Odile (1880-1942 ; libraire)'],
])('the owners in "%s" are "%s"', async (text, owners) => {
  expect(await statusUnder('Ancien possesseur', text)).toBe(owners || 'none');
});

it.each([
  [
    'above a heading',
    'Varnel, Odile\nBrisach, Paul\n\nInstitutions\nCercle de Valbrune\n',
    undefined,
    'Varnel, Odile|Brisach, Paul|Cercle de Valbrune',
  ],
  [
    'with dittos and a total',
    'Nom;Prénom;Ville\nVarnel;Odile;Orvaux\nid.;Paul;Orvaux\ninconnu;;\nTotal;3;\n',
    undefined,
    'Varnel, Odile|Varnel, Paul',
  ],
  [
    'in a register',
    'Titre;Spolié;Vorbesitzer*in\nT;spolié;"Varnel, Odile; Brisach, Paul"\n',
    undefined,
    'Varnel, Odile|Brisach, Paul',
  ],
  [
    'whole, beside their forenames',
    'Complet;Prénom\nOdile Varnel;Odile\n',
    'Complet',
    'Odile Varnel',
  ],
])('match reads names %s', async (_, content, column, names) => {
  expect((await readNames(inputOf(content), { names: column })).names).toEqual(names.split('|'));
});
