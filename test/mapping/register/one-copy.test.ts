import { describe, expect, it } from 'vitest';
import { assess, importRecords, serve } from '../../../src/index.js';
import {
  BASE,
  converted,
  exported,
  findings,
  imported,
  inputOf,
  rulesOf,
  scratch,
  told,
  using,
} from '../../support/index.js';
import { asXlsx } from '../../support/workbooks.js';

const datasetOf = async (source, options = {}) => (await imported(source, options)).db;

// These rows are invented.
const table = (header, ...rows) => inputOf([header, ...rows].join('\n'), 'register.csv');
const idsIn = (db) => using(db, 'staff', (dataset) => dataset.search({}).items.map(({ id }) => id));
const OPTIONS = { library: 'XxU' };
const copiesOf = async (source, db = scratch('d.db')) =>
  (await importRecords([source], { db, ...OPTIONS })).copies;

describe('one row for each owner', () => {
  const HEADER = 'Title,Shelfmark,Former owner,Volume,Spoliation';
  const [ADA, OTTO] = ['Walls,A 1,"Example, Ada",,', 'Walls,A 1,"Owner, Otto",,'];

  it.each([
    ['one of its rows gets another number', [ADA, OTTO.replace('A 1', 'A 2')], true],
    ['another copy of that owner comes', [ADA, OTTO, OTTO.replace('A 1', 'A 2')], false],
    ['that owner goes to another title', [ADA, 'Mills,A 2,"Owner, Otto",,'], false],
  ])('says that a joined copy was parted, or not, where %s', async (_, rows, isParted) => {
    const db = await datasetOf(table(HEADER, ADA, OTTO), OPTIONS);
    const { rules } = await told(table(HEADER, ...rows), { db, ...OPTIONS });
    expect(rules.includes('row-parted')).toBe(isParted);
  });

  it.each([
    ['rows that differ in their owner', [ADA, 'Mills,A 2,,,', OTTO], 2],
    ['rows alike in every cell', [ADA, ADA], 2],
    ['two volumes', ['Walls,A 1,"Example, Ada",1,', 'Walls,A 1,"Owner, Otto",2,'], 2],
    ['a looted book and another', ['Walls,A 1,"Example, Ada",,yes', OTTO], 2],
    ['rows with no number', ['Walls,,"Example, Ada",,', 'Walls,,"Owner, Otto",,'], 2],
    ['two titles under one shelfmark', [ADA, 'Mills,A 1,"Owner, Otto",,'], 2],
  ])('%s', async (_, rows, copies) => {
    expect(await copiesOf(table(HEADER, ...rows))).toBe(copies);
  });

  it.each([
    ['Date acquired', ['1950', '1951'], 2],
    ['Ex.', ['1', '2'], 2],
  ])('rows that have under %s %j', async (header, [first, second], copies) => {
    const rows = [`Walls,A 1,Ada Example,${first}`, `Walls,A 1,Otto Owner,${second}`];
    expect(await copiesOf(table(`Title,Shelfmark,Former owner,${header}`, ...rows))).toBe(copies);
  });

  it('a status in a further owner’s row is that of the copy above', async () => {
    const source = table(HEADER, ADA, ',,"Owner, Otto",,yes');
    expect(await copiesOf(source)).toBe(1);
    expect(await converted(source)).toContain('Spoliated');
  });

  it.each([
    ['A 1', true],
    ['A 2', false],
  ])('a book that another sheet has under %s is told: %s', async (shelfmark, isTold) => {
    const sheet = (name, mark) => ({
      name,
      rows: [
        ['Title', 'Shelfmark'],
        ['Walls', mark],
      ],
    });
    const book = inputOf(asXlsx(sheet('One', 'A 1'), sheet('Two', shelfmark)), 'register.xlsx');
    expect((await rulesOf(book)).includes('may-count-twice')).toBe(isTold);
  });

  it('two statuses in the rows of one copy make no firm claim, and are told', async () => {
    const source = table(HEADER, `${ADA}no`, ',,"Owner, Otto",,yes');
    expect(await converted(source)).toMatch(/#spoliationStatus> \S+#PossiblySpoliated/);
    const told = (await findings(source)).map(({ message }) => message).join();
    expect(told).toContain('different statuses');
  });

  it.each([
    ['Cote', 1],
    ['Titre', 2],
  ])('a sheet “Listes” with a column %s gives, with the first, %i', async (header, copies) => {
    const book = asXlsx(
      {
        name: 'Livres',
        rows: [
          ['Titre', 'Cote'],
          ['Walls', 'A 1'],
        ],
      },
      {
        name: 'Listes',
        rows: [
          [header, 'Spoliation'],
          ['Rés.', 'oui'],
        ],
      },
    );
    expect(await copiesOf(inputOf(book, 'register.xlsx'))).toBe(copies);
  });

  it('nobody is advised to turn a status into a note', async () => {
    const found = await findings(table(HEADER, `${ADA}yes`, OTTO));
    const { message } = found.find(({ rule }) => rule === 'rows-apart');
    expect(message).toContain('the same status');
    expect(message).not.toContain('--column');
  });

  it('a copy’s identifier joins rows with no title, and a bare one only has them reported', async () => {
    const rows = ['c1,"Example, Ada"', 'c1,"Owner, Otto"', 'c2,"Owner, Otto"'];
    expect(await copiesOf(table('Copy ID,Former owner', ...rows))).toBe(2);
    expect(await copiesOf(table('ID,Former owner', ...rows))).toBe(3);
    expect(await rulesOf(table('ID,Former owner', ...rows))).toContain('rows-apart');
  });

  it.each([OPTIONS, {}])(
    'rows that an option shows to be one copy leave no other behind, after %j',
    async (first) => {
      const db = scratch('d.db');
      const source = table('Title,Shelfmark,Name', 'Walls,A 1,Ada Example', 'Walls,A 1,Otto Owner');
      expect((await importRecords([source], { db, ...first })).copies).toBe(2);
      await importRecords([source], { db, ...OPTIONS, columns: { Name: 'formerOwner' } });
      expect(await idsIn(db)).toHaveLength(1);
    },
  );

  it('a further owner, with evidence and no title, adds to the copy above', async () =>
    expect(
      await copiesOf(
        table('Title,Former owner,Evidence', 'Walls,Ada Example,stamp', ',Otto Owner,bookplate'),
      ),
    ).toBe(1));

  it('names the column that keeps rows apart', async () => {
    const source = table(
      'Title,Shelfmark,Former owner,Tome',
      'Walls,A 1,Ada Example,1',
      'Walls,A 1,Otto Owner,2',
    );
    expect(await findings(source, OPTIONS)).toContainEqual(
      expect.objectContaining({ rule: 'rows-apart', field: 'Tome' }),
    );
  });

  it('keeps every owner, and says which rows were joined', async () => {
    const source = table(HEADER, ADA, OTTO);
    expect(await exported(await datasetOf(source, OPTIONS), 'public')).toMatch(
      /Example, Ada[\s\S]*Owner, Otto|Owner, Otto[\s\S]*Example, Ada/,
    );
    expect(await findings(source, OPTIONS)).toContainEqual(
      expect.objectContaining({ rule: 'rows-joined', value: '2, 3' }),
    );
  });

  it('a dataset that holds them apart keeps one copy, and redirects the other', async () => {
    const db = scratch('d.db');
    // Two tables are read apart, as every row was by earlier releases.
    const rowsOf = (owner) => [
      ['Title', 'Shelfmark', 'Former owner'],
      ['Walls', 'A 1', owner],
    ];
    const book = asXlsx(
      { name: 'One', rows: rowsOf('Example, Ada') },
      { name: 'Two', rows: rowsOf('Owner, Otto') },
    );
    await copiesOf(inputOf(book, 'register.xlsx'), db);
    const before = await idsIn(db);
    await copiesOf(table(HEADER, ADA, OTTO), db);
    const after = await idsIn(db);
    expect([before.length, after.length]).toEqual([2, 1]);
    expect(before).toContain(after[0]);
    const server = await serve({ db, port: 0 });
    const gone = before.find((iri) => iri !== after[0]).replace(BASE, server.url);
    const { status, headers } = await fetch(gone, { redirect: 'manual' });
    await server.close();
    expect([status, new URL(headers.get('location'), gone).pathname]).toEqual([
      301,
      new URL(after[0]).pathname,
    ]);
  });
});

describe('rows of one copy that are not alike', () => {
  const HEADER = 'Title,Author,Shelfmark,Former owner';
  const BARCODE = '39001000000017';

  it.each([
    ['a short row', HEADER, ['Walls,Lind,A 1,Ada Example', 'Mills,,A 2,', ',,A 1,Otto Owner'], 2],
    [
      'a short row that fits two',
      HEADER,
      ['Walls,,A 1,Ada Example', 'Mills,,A 1,', ',,A 1,Otto Owner'],
      3,
    ],
    [
      'a short row by another author',
      HEADER,
      ['Walls,Lind,A 1,Ada Example', ',Roth,A 1,Otto Owner'],
      2,
    ],
    ['a crate', HEADER, ['Walls,,K 1,', 'Mills,,K 1,', ',,K 1,Ada Example', ',,K 1,Otto Owner'], 4],
    [
      'a crate’s like titles',
      HEADER,
      ['Walls,,Crate 7,Ada Example', 'Walls,,Crate 7,Otto Owner'],
      2,
    ],
    [
      'three editions',
      'Shelfmark,Title,Year,Place,Former owner',
      [
        'A 1,Walls,1890,Bern,Ada Example',
        'A 1,Walls,1911,Wien,Otto Owner',
        'A 1,Walls,1855,Lyon,Eva Roth',
      ],
      3,
    ],
    [
      'a role that is not known',
      'Title,Shelfmark,Name,Role',
      ['Walls,A 1,Ada Example,former owner', 'Walls,A 1,Otto Owner,confiscator'],
      1,
    ],
    ['no titles', 'Shelfmark,Former owner', ['A 1,Ada Example', 'A 1,Otto Owner'], 1],
    ['two histories', 'Title,Shelfmark,Provenance', ['Walls,A 1,Stamp', 'Walls,A 1,Bookplate'], 1],
    ['one barcode', 'Title,Barcode', [`Walls,${BARCODE}`, `Walls,${BARCODE}`], 1],
    ['two authors', 'Title,Author,Barcode', [`Walls,Lind,${BARCODE}`, `Walls,Roth,${BARCODE}`], 1],
    ['two titles', 'Title,Barcode', [`Walls,${BARCODE}`, `Mills,${BARCODE}`], 2],
    ['a placeholder', 'Title,Barcode', ['Walls,0', 'Walls,0'], 2],
    ['an ISBN', 'Title,ISBN,Barcode', Array(2).fill('Walls,0-306-40615-2,0306406152'), 2],
  ])('%s', async (_, header, rows, copies) => {
    expect(await copiesOf(table(header, ...rows))).toBe(copies);
  });

  it.each([
    ['ID', ['1', '2', '3', '4']],
    ['Year', ['1750', '1820', '1790', '1902']],
    ['Location', ['Paris', 'Lyon', 'Bern', 'Genf']],
    ['Date acquired', ['1750', '1820', '1790', '1902']],
  ])(
    '“%s” that changes with the owner does not part them, unless told to',
    async (header, values) => {
      const books = [
        'Walls,A 1,Ada Example',
        'Walls,A 1,Otto Owner',
        'Mills,A 2,Ada Example',
        'Mills,A 2,Eva Roth',
      ];
      const source = table(
        `Title,Shelfmark,Former owner,Evidence,${header}`,
        ...books.map((book, rank) => `${book},,${values[rank]}`),
      );
      expect(await copiesOf(source)).toBe(2);
      const advice = (await findings(source, OPTIONS)).find(
        ({ field }) => field === header,
      ).message;
      const columns = { [header]: /=(\w+)"/.exec(advice)[1] };
      for (const first of [OPTIONS, { library: undefined }]) {
        const db = await datasetOf(source, first);
        const joined = await idsIn(db);
        await importRecords([source], { db, ...OPTIONS, columns });
        const parted = await idsIn(db);
        expect(parted).toHaveLength(4);
        expect(parted.filter((id) => joined.includes(id))).toEqual([]);
      }
    },
  );

  it('where every book has a number, rows with none give further owners, whose places are not the copy’s', async () => {
    const rows = [
      'A 1,Walls,Ada Example,1400-1416,Bourges',
      ',,Otto Owner,1760-1797,Bern',
      ',,Eva Roth,,Lyon',
    ];
    const source = (more) =>
      table('Shelfmark,Title,Former owner,Years held,Location', ...rows, more);
    expect(await copiesOf(source('A 2,Mills,,,'))).toBe(2);
    expect(
      await exported(await datasetOf(source('A 2,Mills,,,'), OPTIONS), 'public'),
    ).not.toContain('Bourges');
    expect(await copiesOf(source(',Mills,Eva Roth,,'))).toBe(4);
  });

  it('further rows that were stored as copies leave none behind', async () => {
    const source = table(
      'Shelfmark,Title,Former owner,Location',
      'A 1,Walls,Ada Example,Bourges',
      ',,Otto Owner,Bern',
    );
    const db = await datasetOf(source, OPTIONS);
    const before = await idsIn(db);
    await importRecords([source], { db, ...OPTIONS, columns: { Location: 'note' } });
    const after = await idsIn(db);
    expect([before.length, after.length]).toEqual([2, 1]);
    expect(before).toContain(after[0]);
  });

  it('a few like copies in a long table leave it its identifiers', async () => {
    const others = Array.from({ length: 20 }, (_, rank) => `n${rank},Book ${rank},B ${rank},`);
    const alike = ['Ada Example', 'Otto Owner', 'Eva Roth'].map(
      (name, rank) => `w${rank},Walls,A 1,${name}`,
    );
    expect(await copiesOf(table('ID,Title,Shelfmark,Former owner', ...alike, ...others))).toBe(23);
  });

  it('a dataset that holds a barcode twice keeps one of its IRIs', async () => {
    const db = scratch('d.db');
    const rows = [
      ['Title', 'Barcode'],
      ['Walls', BARCODE],
    ];
    await copiesOf(
      inputOf(asXlsx({ name: 'One', rows }, { name: 'Two', rows }), 'register.xlsx'),
      db,
    );
    const before = await idsIn(db);
    await copiesOf(table('Title,Barcode', `Walls,${BARCODE}`, `Walls,${BARCODE}`), db);
    const after = await idsIn(db);
    expect([before.length, after.length]).toEqual([2, 1]);
    expect(before).toContain(after[0]);
  });
});

describe('what a spreadsheet does to a register', () => {
  const source = table(
    'Title,Inventory number,Date of entry',
    'Walls,9.91214E+15,18690',
    'Mills,9.91214E+15,1951',
  );

  it('a rounded number is told, and kept for staff alone', async () => {
    const db = await datasetOf(source, OPTIONS);
    expect(await rulesOf(source, OPTIONS)).toContain('damaged-number');
    expect(await exported(db, 'public')).not.toContain('E+15');
    expect(await exported(db)).toContain('9.91214E+15');
  });

  it('so is one whose last digits have become zeros', async () => {
    const rulesWith = (number) => rulesOf(table('Title,Barcode', `Walls,${number}`), OPTIONS);
    expect(await rulesWith('9912140000001230000')).toContain('damaged-number');
    expect(await rulesWith('9912140000001231651')).not.toContain('damaged-number');
  });

  it('a day number is a date, and a year stays one', async () => {
    // Python: date(1899, 12, 30) + timedelta(18690)
    const all = await exported(await datasetOf(source, OPTIONS));
    expect(all).toContain('"1951-03-03"');
    expect(all).toContain('"1951"');
  });

  it.each([
    [
      'Value lists',
      [
        ['Title', 'Binding'],
        ['Dr', 'Calf'],
        ['Prof', 'Vellum'],
      ],
    ],
    ['Sheet2', [['Binding'], ['Calf'], ['Vellum']]],
    ['Feuil2', [['Localisation', 'Cote'], ['Réserve', 'RES'], ['Magasin', 'FOL'], ['Annexe']]],
  ])('the pick list %s gives no copy', async (name, rows) => {
    const form = {
      name: 'Form',
      rows: [
        ['Repository', 'Example'],
        ['Codex name', 'Psalter'],
      ],
    };
    const messages = (await findings(inputOf(asXlsx(form, { name, rows }), 'form.xlsx'))).map(
      ({ message }) => message,
    );
    expect(messages).toEqual([expect.stringMatching(/No header is recognised.*--column/)]);
  });
});

describe('columns that only look like the book’s', () => {
  const publicText = async (source) =>
    exported(await datasetOf([source], OPTIONS), { audience: 'public' });

  it('a pick list beside the table gives no book a status', async () => {
    const rows = ['Walls,A 1,,looted', 'Mills,A 2,,restituted', 'Wells,A 3,,'];
    expect(await publicText(table('Title,Shelfmark,,Spoliation', ...rows))).not.toContain(
      'spoliationStatus',
    );
    const joined = rows.map((row) => row.replace(',,', ','));
    expect(await publicText(table('Title,Shelfmark,Spoliation', ...joined))).toContain(
      'spoliationStatus',
    );
  });

  it('a date beside an owner is not taken for that of publication', async () => {
    const row = 'Walls,A 1,"Example, Ada",1887';
    expect(await publicText(table('Title,Shelfmark,Former owner,Date', row))).not.toContain('1887');
    expect(await publicText(table('Title,Date,Shelfmark', 'Walls,1887,A 1'))).toContain('1887');
  });
});

describe('a first import', () => {
  const itemsOf = async (source) =>
    using(await datasetOf(source, OPTIONS), 'staff', (dataset) => dataset.search({}).items);

  it.each([
    ['Swedish', 'Huvuduppslag;Hylla;Etikettnr.'],
    ['Portuguese', 'Título da obra;Cota;Código de barras'],
    ['Polish', 'Tytuł;Sygnatura;Kod kreskowy'],
    ['Czech', 'Název;Signatura;Čárový kód'],
  ])('reads headers in %s', async (_, header) => {
    const [item] = await itemsOf(table(header, 'Walls;A 1;39001'));
    expect([item.shelfmark, item.barcode].flat()).toEqual(['A 1', '39001']);
  });

  it.each([
    ['Title;Classification\nWalls;261.27/V31', '261.27/V31'],
    ['Title;Classification\nWalls;Architecture', undefined],
    ['Title;Classification;Shelfmark\nWalls;261.27;A 1', 'A 1'],
  ])('takes classes for shelfmarks only where there is no other: %#', async (text, shelfmark) =>
    expect((await itemsOf(table(text)))[0].shelfmark).toBe(shelfmark),
  );

  it('keeps its copies and their IRIs when a column is named afterwards', async () => {
    const source = () => table('Title;Shelf code', 'Walls;A 1', 'Walls;A 2', 'Mills;A 3');
    const db = await datasetOf(source(), OPTIONS);
    const before = await idsIn(db);
    await importRecords([source()], { db, ...OPTIONS, columns: { 'Shelf code': 'shelfmark' } });
    const after = await using(db, 'staff', (dataset) => dataset.search({}).items);
    expect(after.map(({ id }) => id).sort()).toEqual(before.sort());
    expect(after.map(({ shelfmark }) => shelfmark).sort()).toEqual(['A 1', 'A 2', 'A 3']);
  });

  describe('with no library, and then with one', () => {
    const ROWS = ['Walls;A 1;Foxed', 'Walls;A 1;Torn', 'Wells;A 3;Clean'];
    const source = (rows = ROWS) => table('Title;Shelfmark;Note', ...rows);

    it('has each copy once, with its conclusion, and its first IRI leads to it', async () => {
      const db = await datasetOf(source(), { library: undefined });
      const [first] = await idsIn(db);
      const conclusion = `item,conclusion,assessor,source\n${first},spoliated,A. Reader,Stamp\n`;
      await assess(inputOf(conclusion, 'conclusions.csv'), { db });
      await importRecords([source()], { db, ...OPTIONS });

      const items = await using(db, 'staff', (dataset) => dataset.search({}).items);
      expect(items.map(({ id }) => id.includes('/XxU/'))).toEqual([true, true, true]);
      const looted = items.filter(({ spoliationStatus }) => spoliationStatus);
      expect(looted.map((item) => JSON.stringify(item).includes('Foxed'))).toEqual([true]);
      const server = await serve({ db, port: 0 });
      const answer = await fetch(first.replace(BASE, server.url), { redirect: 'manual' });
      await server.close();
      expect(answer.headers.get('location')).toContain(looted[0].id.slice(BASE.length));
    });

    it('does not give up a row to another library’s list that happens to have it', async () => {
      const db = await datasetOf(source(), { library: undefined });
      await importRecords([source(['Walls;A 1;Foxed', 'Halls;B 7;Clean'])], { db, ...OPTIONS });
      expect(await idsIn(db)).toHaveLength(5);
    });
  });

  it.each([
    ['Title;Shelfmark', ['Walls;A 1', 'Mills;A 2'], 2],
    ['Title;Author', ['Walls;Varnel', 'Mills;Lind'], 4],
  ])('with %s, then in another library, has %j as %i copies', async (header, rows, count) => {
    const db = await datasetOf(table(header, ...rows), OPTIONS);
    await importRecords([table(header, ...rows)], { db, library: 'XxV' });
    expect(await idsIn(db)).toHaveLength(count);
  });

  it('does not publish barcodes that are called "Item ID"', async () => {
    const db = await datasetOf(table('Title;Item ID', 'Walls;39001000000017'), OPTIONS);
    expect(await exported(db, 'public')).not.toContain('39001000000017');
    expect(await exported(db)).toMatch(/barcode> "39001000000017"/);
  });

  it('says which rows count several copies', async () => {
    const found = await findings(table('Title;Quantity', 'Walls;1', 'Mills;2', 'Wells;3'), OPTIONS);
    expect(found.filter(({ rule }) => rule === 'row-of-several-copies')).toMatchObject([
      { severity: 'warning', field: 'Quantity', value: '3, 4' },
    ]);
  });

  it('asks for --column where a table has no header that is known', async () => {
    const [first] = await findings(table('Qx;Qy;', 'Walls;A 1', 'Mills;A 2'), OPTIONS);
    expect(first.message).toContain('--column');
  });
});
