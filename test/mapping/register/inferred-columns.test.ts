import { describe, expect, it } from 'vitest';
import {
  converted,
  documentsOf,
  fileOf,
  imported,
  inputOf,
  mapped,
  pathsOf,
  rulesOf,
} from '../../support/index.js';

// These rows are invented.
const table = (...lines) => inputOf(`${lines.join('\n')}\n`, 'r.csv');

async function copiesOf(source, options = {}) {
  const { copies, at } = await mapped(source, { audience: 'public', library: 'L1', ...options });
  return copies
    .map((copy) => `${at(copy, 'est:shelfmark')}: ${at(copy, 'rdai:P40049', 'rdam:P30156')}`)
    .sort();
}

describe('a column that no header plainly names', () => {
  it.each([
    ['Title 1;Title 2;Call no', 'Atlas;Maps;RB 1'],
    ['Title;NYSL call number', 'Atlas;RB 1'],
    ['Titel_text;COTA_store', 'Atlas;RB 1'],
    ['title;manifestation_display;Signatur', ';Atlas;RB 1'],
    ['Obra;Signatura', 'Atlas;RB 1'],
    ['Name;Author;Publisher;Shelfmark', 'Atlas;Varnel;Roe Ltd;RB 1'],
  ])('is inferred under %s, and that is said', async (header, row) => {
    expect(await copiesOf(table(header, row))).toEqual(['RB 1: Atlas']);
    expect(await rulesOf(table(header, row))).toContain('column-inferred');
  });

  it.each([
    ['Name;Author;Publisher;Shelfmark', 'Brisach, Paul;Varnel;Roe Ltd;RB 1'],
    ['Name;Author;Shelfmark', 'Brisach;Varnel;RB 1'],
  ])('is no title under %s, where the name may be a person’s', async (header, row) =>
    expect(await copiesOf(table(header, row))).toEqual(['RB 1: ']),
  );

  it('is inferred from call numbers under any header', async () =>
    expect(await copiesOf(table('Title;CN', 'Atlas;G1019 .V3 1950'))).toEqual([
      'G1019 .V3 1950: Atlas',
    ]));

  it.each([
    'Call number type',
    'Cote ancienne BnF',
    'Signatur Vorbesitzer',
    'Cote interne',
    'Temporary call number',
    'Former',
    'Requester office',
  ])('is no shelfmark under %s', async (header) =>
    expect(await copiesOf(table(`Title;${header}`, 'Atlas;G1019 .V3'))).toEqual([': Atlas']),
  );

  it.each(['Series title', 'État de l’ouvrage', 'Titre héritier', 'Book condition'])(
    'is no title under %s',
    async (header) =>
      expect(await copiesOf(table(`Cote;${header}`, 'RB 1;Very poor'))).toEqual(['RB 1: ']),
  );

  it.each(['7771 €', '617-555-7771', '2019-03-04'])(
    'is no shelfmark if it holds %s',
    async (value) =>
      expect(await copiesOf(table('Title;Cote Argus', `Atlas;${value}`))).toEqual([': Atlas']),
  );

  it('is the title where “Title” is a borrower’s', async () =>
    expect(await copiesOf(table('Title;Book;Cote', 'Mrs;Atlas;RB 1'))).toEqual(['RB 1: Atlas']));

  it('is left alone where two fit equally', async () =>
    expect(await copiesOf(table('Title;Cote BM;Cote BU', 'Atlas;RB 1;RB 2'))).toEqual([': Atlas']));

  it('is left alone where the user says that it is nothing', async () => {
    const columns = [
      { header: 'Title', element: 'title' },
      { header: 'Cote BM', element: null },
    ];
    const reading = fileOf(JSON.stringify({ tables: [{ columns }] }));
    expect(await copiesOf(table('Title;Cote BM', 'Atlas;RB 1'), { reading })).toEqual([': Atlas']);
  });

  it('is read to the last row, though no header is known as a whole', async () => {
    const rows = Array.from({ length: 120 }, (_, n) => `Atlas ${n};RB ${n}`);
    expect(await imported(table('Titel_text;COTA_store', ...rows))).toMatchObject({ copies: 120 });
  });

  it('does not take a first row that is a book for a header', async () => {
    const source = table('0001;G1019 .V3;Book;Atlas', '0002;TX1 .B2;Journal;Cookery');
    expect(await copiesOf(source)).toEqual(['G1019 .V3: ', 'TX1 .B2: ']);
  });
});

it('a row keeps its copy when its library and its owners are named at once', async () => {
  const source = table(
    'Title;Cote;Actor',
    'Atlas;RB 1;"Odile Varnel\nPaul Brisach"',
    'Odes;RB 2;Ida Stern',
  );
  const { db } = await imported(source);
  await imported(source, { db, library: 'L1', columns: { Actor: 'formerOwner' } });
  expect(await documentsOf(db)).toHaveLength(2);
});

it('a sheet with no header is read whole once its columns are named by their letters', async () => {
  const rows = Array.from({ length: 60 }, (_, n) => `00${n};RB ${n};Atlas ${n}`);
  const columns = { B: 'shelfmark', C: 'title' };
  const copies = await copiesOf(table(...rows), { columns });
  expect(copies).toHaveLength(60);
  expect(copies).toContain('RB 0: Atlas 0');
  expect(await copiesOf(table('C;B', 'Atlas;RB 1'), { columns })).toEqual(['RB 1: Atlas']);
});

describe('one shelfmark from several columns', () => {
  it.each([
    ['Call number prefix;Call number;Call number suffix', 'REF;G1019;folio', 'REF G1019 folio'],
    ['Call number prefix;Call number', 'REF;REF G1019', 'REF G1019'],
    ['Call number prefix;Call number', 'REF;', ''],
    ['Cutter;CDD', 'V37a;912.03', '912.03 V37a'],
    ['Sezione;Collocazione;Specificazione', 'FR;Archivio;VAR', 'FR Archivio VAR'],
    ['Cote;Prefix', 'RB 1;Dr', 'RB 1'],
    ['Permanent Call Number;Item Call Number', 'G1019;Unknown', 'G1019'],
    ['Permanent Call Number;Item Call Number', 'G1019;-1', 'G1019'],
    ['852$h;852$i', 'G1019;.V3', 'G1019 .V3'],
    ['CALL #(BIBLIO);CALL #(ITEM)', 'G1019;REF G1019', 'REF G1019'],
    ['CALL #(BIBLIO);CALL #(ITEM)', 'G1019;', 'G1019'],
  ])('%s with %s', async (header, cells, shelfmark) =>
    expect(await copiesOf(table(`Title;${header}`, `Atlas;${cells}`))).toEqual([
      `${shelfmark}: Atlas`,
    ]),
  );

  it('keeps the record’s for staff', async () => {
    const source = table('Title;CALL #(BIBLIO);CALL #(ITEM)', 'Atlas;ZZ 9;RB 1');
    expect(await converted(source)).toContain('ZZ 9');
  });

  it('leaves a copy its IRI when a part is read at last', async () => {
    const source = table('Title;Cote;Cutter', 'Atlas;912;V37', 'Atlas;912;B12', 'Odes;841;R76');
    const columns = [{ header: 'Cutter', element: null }];
    const reading = fileOf(JSON.stringify({ tables: [{ columns }] }));
    const { db } = await imported(source, { library: 'L1', reading });
    const before = await pathsOf(db);
    const again = await imported(source, { db, library: 'L1' });
    expect(again).toMatchObject({ added: 0 });
    expect(before['841 Odes']).toBeDefined();
    expect((await pathsOf(db))['841 R76 Odes']).toBe(before['841 Odes']);
  });
});

it.each([
  ['880-01 Bozhii pristani', 'Bozhii pristani'],
  ['¬Der¬ Prozess', 'Der Prozess'],
  ['Moby Dick :', 'Moby Dick'],
  ['NULL', ''],
  ['Null', 'Null'],
])('a system’s title %s is “%s”', async (written, title) =>
  expect(await copiesOf(table('Title;Call number', `${written};RB 1`))).toEqual([`RB 1: ${title}`]),
);

describe('a table of which no header is known as a whole', () => {
  it.each([
    ['biblio.title;items.itemcallnumber', 'Atlas;RB 1', 'RB 1: Atlas'],
    ['X245.ab;CALL...ITEM.', 'Atlas;RB 1', 'RB 1: Atlas'],
    ['metadata: shelfmark;overview: type', 'RB 1;origin', 'RB 1: '],
    ['Manuscrit;Numérisation', 'Latin 12;oui', 'Latin 12: '],
    [
      'title_1;author;bibl',
      'Atlas;Varnel;Lyon, Bibliothèque municipale, 12',
      'Lyon, Bibliothèque municipale, 12: Atlas',
    ],
  ])('is read under %s', async (header, row, copy) => {
    expect(await copiesOf(table(header, row))).toEqual([copy]);
  });

  it.each([
    ['people: former owner name(s)', true],
    ['heirs: former owner', false],
    ['borrower.author', false],
  ])('“%s” is public: %s', async (header, isPublic) => {
    const source = table(`Title;${header}`, 'Atlas;Odile Varnel');
    expect((await converted(source, { audience: 'public' })).includes('Varnel')).toBe(isPublic);
  });

  it('the title of a series is not the book’s', async () =>
    expect(await copiesOf(table('series: title;Shelfmark', 'Atlas;RB 1'))).toEqual(['RB 1: ']));
});

describe('a table with no header', () => {
  it.each([
    [['"Walls and mills","QA76.73 .P98"', '"Wells of the north","PS3573.R53"']],
    [
      [
        'Shelf list;;',
        'QA76.73 .P98;Walls and mills;Stacks',
        'PS3573.R53;Wells of the north;Stacks',
      ],
    ],
    [['QA76.73 .P98;Walls and mills;Lind;Stacks', 'PS3573.R53;Wells of the north;Roth;Stacks']],
  ])('is read if it lists call numbers, and that is told: %#', async (rows) => {
    expect(await copiesOf(table(...rows))).toEqual([
      'PS3573.R53: Wells of the north',
      'QA76.73 .P98: Walls and mills',
    ]);
    expect(await rulesOf(table(...rows))).toContain('column-inferred');
  });

  it('has no title where a longer text follows it', async () =>
    expect(
      await copiesOf(
        table('QA76.73 .P98;Lind;Walls and mills', 'PS3573.R53;Roth;Wells of the north'),
      ),
    ).toEqual(['PS3573.R53: ', 'QA76.73 .P98: ']));

  it('from SLiMS has a copy for each barcode', async () => {
    const source = table(
      'Walls;Text;;;Roe;2012;;;530 LIN;English;Bern;530;;;;<Lind, Ada><Roth, Eva>;;<B001><B002>',
      'Wells;Text;;;Roe;2013;;;540 LIN;English;Bern;540;;;;<Lind, Ada>;;<B003>',
    );
    expect(await copiesOf(source)).toEqual(['530 LIN: Walls', '530 LIN: Walls', '540 LIN: Wells']);
    const all = await converted(source, { audience: 'staff' });
    for (const value of ['"B002"', '"Roth, Eva"']) expect(all).toContain(value);
  });
});

it('a day under “Date” is not taken for that of publication', async () => {
  const source = table('Accession no.;Date;Title', '101;03/02/1941;Atlas');
  expect(await converted(source, { audience: 'public' })).not.toContain('1941');
  expect(await rulesOf(source)).toContain('unclear-column');
});

it('“v.2” is a volume, under whatever header', async () => {
  const { copies, at } = await mapped(table('Title;Description', 'Atlas;v.1', 'Atlas;v.2'));
  expect(copies.flatMap((copy) => at(copy, 'est:volumeDesignation')).sort()).toEqual([
    'v.1',
    'v.2',
  ]);
});

it.each([
  ['JS 141 4to', ['JS 141 4to']],
  ['Ada Example', []],
])('under “Signature”, %s gives the shelfmarks %j', async (cell, shelfmarks) => {
  const { at, copy } = await mapped(inputOf(`Title,Signature\nWalls,${cell}\n`, 'r.csv'));
  expect(at(copy(), 'est:shelfmark')).toEqual(shelfmarks);
});

it.each([
  ['Shelfmark (write s.n. if it is not catalogued) [text box]', 'RB 1: Atlas'],
  ['Shelfmark (the old one from before the war)', ': Atlas'],
  ['Shelfmark (of the depositor in his own library)', ': Atlas'],
])('the header %s is read by what stands before its instructions, or not', async (header, copy) =>
  expect(await copiesOf(table(`Title;${header}`, 'Atlas;RB 1'))).toEqual([copy]),
);

it('an imprint in one column is read whole', async () => {
  const { copy, at } = await mapped(table('Title;Imprint', 'Atlas;Hamburg, 1890'));
  expect(at(copy(), 'rdai:P40049', 'rdam:P30111')).toEqual(['Hamburg, 1890']);
});

it('a bare "Publication" may be a consent, and is asked about', async () => {
  const source = table('Titre;Publication;Sous-titre', 'Atlas;refus de Mme Varnel;des vents');
  expect(await converted(source, { audience: 'public' })).not.toContain('Varnel');
  expect(await rulesOf(source)).toContain('unclear-column');
});

describe('a column of ISBNs', () => {
  const source = (cell) => table('Titre;Sous-titre;ISBN;Cote', `Atlas;des vents;${cell};RB 1`);

  it.each([
    ['978-0-306-40615-7', ['978-0-306-40615-7']],
    ['0306406152 (hbk.)~9780306406157', ['0306406152', '9780306406157']],
  ])('gives %s to the edition, with its subtitle', async (cell, numbers) => {
    const { copy, at } = await mapped(source(cell), { audience: 'public', library: 'L1' });
    expect(at(copy(), 'rdai:P40049', 'est:isbn').sort()).toEqual(numbers);
    expect(at(copy(), 'rdai:P40049', 'rdam:P30142')).toEqual(['des vents']);
    expect(await rulesOf(source(cell))).not.toContain('not-an-isbn');
  });

  it.each(['9780306406158', '4006381333931', '9.78031E+12', '9780306406157 lent to Varnel'])(
    'keeps %s for staff, and says so',
    async (cell) => {
      expect(await converted(source(cell), { audience: 'public' })).not.toContain(cell.slice(0, 7));
      expect(await converted(source(cell), { audience: 'staff' })).toContain(cell);
      expect(await rulesOf(source(cell))).toContain('not-an-isbn');
    },
  );
});
