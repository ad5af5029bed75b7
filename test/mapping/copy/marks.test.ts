import { expect, it } from 'vitest';
import { serve } from '../../../src/index.js';
import { AS_BROWSER, get } from '../../support/http.js';
import { imported, inputOf, mapped, record, using, values } from '../../support/index.js';

// These marks are invented.
const marc21 = (mark, fields) =>
  `LDR 00000nam a2200000 i 4500\n001 ${mark}\n245 10$aTitle ${mark}\n852 ##$aXx$h${mark}\n361 1#${fields}\n\n`;

it.each([
  [
    'an authority record',
    '$aA$fStempel$0(DE-588)1999999991',
    '$fStempel$0https://d-nb.info/gnd/1999999991',
    true,
  ],
  ['its wording', '$fStempel$zText: "Lesehalle Orvaux"', '$aB$fStempel$z„LESEHALLE, Orvaux“', true],
  ['its kind and its owner', '$aVarnhold$fExlibris', '$aVarnhold$fBookplates', true],
  [
    'its picture',
    '$fStempel$uhttps://example.org/1.jpg',
    '$fStempel$uhttps://example.org/1.jpg',
    true,
  ],
  ['its kind alone', '$fStempel', '$fStempel', false],
  ['the number of a term', '$fStempel$0(DE-588)4000000-1', '$fStempel$0(DE-588)4000000-1', false],
  ['its owner alone', '$aVarnhold$fExlibris', '$aVarnhold$fStempel', false],
])('whether two copies share a mark by %s', async (_, one, other, isShared) => {
  const { at, copies } = await mapped(marc21('A', one) + marc21('B', other));
  const marks = copies.flatMap((copy) => at(copy, 'est:mark'));
  expect([marks.length, new Set(marks).size]).toEqual([2, isShared ? 1 : 2]);
});

it('a note gives a mark only if it spells it out or is linked to its owner', async () => {
  const { at, copy } = await mapped(
    record(
      '317 ##@$6b01$aEx-libris gravé au contreplat',
      '621 ##@$6b01$f1900',
      '702 #1@$6b01$aFerrasse$4390',
      '317 ##@$aCachet illisible. Titre « Mémoires »',
    ),
  );
  expect([
    at(copy(), 'est:mark', 'est:markKind'),
    at(copy(), 'est:mark', 'est:markOwner', 'rdfs:label'),
  ]).toEqual([['est:Bookplate'], ['Ferrasse']]);
});

it('a mark on a looted copy makes leads of the others in any format, and has a page', async () => {
  const register =
    'cote;titre;bibliothèque de conservation;cachet;photo du cachet\nC;Trois;Zz;Lesehalle Orvaux;https://example.org/1.jpg\nD;Quatre;Zz;oui;\nE;Cinq;Zz;oui;\n';
  const { db } = await imported([
    marc21('B', '$fStempel$fNS-Raubgut$z"Lesehalle Orvaux"'),
    record('317 ##@$aTampon violet : « Lesehalle Orvaux »'),
    inputOf(register, 'r.csv'),
  ]);
  const [leads, marks] = await using(db, 'public', (dataset) =>
    Promise.all([
      dataset.query('research-leads'),
      dataset.query('marks', { params: { words: 'lesehalle' } }),
    ]),
  );
  expect([values(leads).sort(), values(leads, 'reasons')]).toEqual([
    ['A 1', 'C'],
    ['shared-mark', 'shared-mark'],
  ]);
  expect([values(marks).sort(), new Set(values(marks, 'mark')).size]).toEqual([
    ['A 1', 'B', 'C'],
    1,
  ]);
  const server = await serve({ db, port: 0 });
  const { text } = await get(
    new URL(new URL(values(marks, 'mark')[0]).pathname, server.url),
    AS_BROWSER,
  ).finally(() => server.close());
  for (const part of [
    'Stamp “Lesehalle Orvaux”',
    'A looted copy bears this mark',
    '3 copies',
    'href="https://example.org/1.jpg"',
  ])
    expect(text).toContain(part);
});

it.each([
  ['Cachet humide Lesehalle Orvaux sur la page de titre.', ['Lesehalle Orvaux']],
  ['Rebound. Round stamp Otto Varnel, Wien on t.p. Some foxing.', ['Otto Varnel, Wien']],
  ['Stempel Otto Varnel auf dem Titelblatt', ['Otto Varnel']],
  ['Exlibris Otto von Varnel.', ['Otto von Varnel']],
  ['Stempel Bücherei Lindach am See auf der Titelrückseite.', ['Bücherei Lindach am See']],
  ['Stempel: Otto Varnel, Wien, auf dem Titelblatt.', ['Otto Varnel, Wien']],
  ['Cachet : Otto Varnel, Wien, sur la page de titre.', ['Otto Varnel, Wien']],
  ['Stamp: Otto Varnel, Wien. Spine worn.', ['Otto Varnel, Wien']],
  [
    'Stamp: Bibliothek der Isr. Theol. Anstalt in Wien',
    ['Bibliothek der Isr. Theol. Anstalt in Wien'],
  ],
  ['Stempel »Otto Varnel«, Stempel »Lesehalle Orvaux«.', ['Lesehalle Orvaux', 'Otto Varnel']],
  ["Stamped 'Otto Varnel' on the author's title page.", ['Otto Varnel']],
  ['Cachet « illisible » au titre.', []],
  ['Ex-libris Art Nouveau au contreplat.', []],
  ['Stempel: Lesehalle Orvaux (Titelblatt).', ['Lesehalle Orvaux']],
  ['Rundstempel »Lesehalle Orvaux«, geschwärzt.', ['Lesehalle Orvaux']],
  ['Cachet sur la page de titre « Lesehalle Orvaux ».', ['Lesehalle Orvaux']],
  ['Ex-libris arraché. Au dos, « Œuvres de Racine ».', []],
  ['Library stamp obscures the word "London" in the imprint.', []],
  ['Exlibris Eule auf Büchern.', []],
  ['Stamp of Otto Varnel on t.p.', []],
  ['Sans cachet Otto Varnel.', []],
  ['Stamp Otto Varnel?', []],
  ['Stamp Collecting Society gave this book.', []],
  ['Stempel: Otto Lind. Geschenk 1950.', ['Otto Lind']],
  ['Stamp: Otto Lind Buchh. Wien', ['Otto Lind Buchh. Wien']],
  ['Stamp: Binding not like that of vols. 1 & 4', []],
  ['Stempel Rückseite Titelblatt', []],
])('the wording of a mark in running prose: %s', async (note, wordings) => {
  const { at, copy } = await mapped(record(`317 ##@$a${note}`));
  expect(at(copy(), 'est:mark', 'est:markWording')).toEqual(wordings);
});
