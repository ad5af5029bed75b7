import { describe, expect, it } from 'vitest';
import { assess, history, rebuild, removeRecords, serve, undo } from '../../src/index.js';
import { AUDIENCES } from '../../src/model/audience.js';
import { fieldsOf } from '../support/forms.js';
import { AS_BROWSER, get } from '../support/http.js';
import {
  BASE,
  documentsOf,
  exported,
  inputOf,
  record,
  rulesOf,
  told,
  using,
} from '../support/index.js';
import { plainRows } from '../support/questions.js';

// Invented records. Each copy's note says which book it is.
const koha = (title, ...copies) =>
  `001 1\n200 1#$a${title}\n${copies.map((copy) => `995 ##$bBIB${copy}\n`).join('')}\n`;
const MEYER = '$fB1$kA 1$uMeyer';
const BOUGHT = '$fB2$kA 1$uAchat';
const OTHER = '001 2\n200 1#$aFlore\n995 ##$bBIB$fB9$kZ 9$uAutre\n\n';

const rowsIn = async (db, query, audience = 'staff', params = {}) =>
  plainRows(await using(db, audience, (dataset) => dataset.query(query, { params })));

/** By its note, the IRI of each copy and then its status. */
async function copiesIn(db) {
  return (await documentsOf(db)).map(
    ({ id, notes: [note = ''] = [], spoliationStatus, noLongerHeld }) => ({
      item: id,
      note,
      state: [note, spoliationStatus?.term, noLongerHeld && 'left'].filter(Boolean).join(' '),
    }),
  );
}
const statesIn = async (db) => (await copiesIn(db)).map(({ state }) => state).sort();
const irisIn = async (db) =>
  Object.fromEntries((await copiesIn(db)).map(({ note, item }) => [note, item]));

async function concluded(source, note, conclusion = 'spoliated', more = {}) {
  const { db } = await told(source);
  const item = (await copiesIn(db)).find((copy) => copy.note.includes(note)).item;
  await assess([{ item, conclusion, source: 'Dossier 12', assessor: 'Orlane', ...more }], { db });
  return db;
}

describe.each([
  ['their barcodes', MEYER, BOUGHT],
  ['their inventory numbers', '$jI1$kA 1$uMeyer', '$jI2$kA 1$uAchat'],
  ['their notes', '$kA 1$uMeyer', '$kA 1$uAchat'],
  ['their barcodes, with no shelfmark', '$fB1$uMeyer', '$fB2$uAchat'],
])('twins told apart by %s', (_, meyer, bought) => {
  it('keep their IRIs and their conclusion in any order, and through a rebuild', async () => {
    const db = await concluded(koha('Atlas', meyer, bought), 'Meyer');
    const iris = await irisIn(db);
    for (const change of [
      () => told(koha('Atlas', bought, meyer), { db }),
      () => rebuild({ db }),
    ]) {
      await change();
      expect([await irisIn(db), await statesIn(db)]).toEqual([iris, ['Achat', 'Meyer Spoliated']]);
    }
    expect(await told(koha('Atlas', bought, meyer), { db })).toMatchObject({
      unchanged: 1,
      rules: [],
    });
  });

  it('keep them when one leaves and comes back', async () => {
    const db = await concluded(koha('Atlas', meyer, bought), 'Meyer', 'possibly spoliated');
    const iris = await irisIn(db);
    await told(koha('Atlas', bought), { db });
    expect([await irisIn(db), await statesIn(db)]).toEqual([{ Achat: iris.Achat }, ['Achat']]);
    await told(koha('Atlas', bought, meyer), { db });
    expect([await irisIn(db), await statesIn(db)]).toEqual([
      iris,
      ['Achat', 'Meyer PossiblySpoliated'],
    ]);
  });

  it('keep the conclusion on its book when the record is removed and comes back in another order', async () => {
    const db = await concluded(koha('Atlas', meyer, bought), 'Meyer');
    await removeRecords(['1'], { db });
    await told(koha('Atlas', bought, meyer), { db });
    expect(await statesIn(db)).toEqual(['Achat', 'Meyer Spoliated']);
  });
});

describe('twins that nothing tells apart', () => {
  const TWINS = koha('Atlas', '$kA 1', '$kA 1');

  it.each([
    ['one leaves', koha('Atlas', '$kA 1'), 1],
    ['the title is corrected', koha('Atlas des vents', '$kA 1', '$kA 1'), 2],
    ['one gets a note', koha('Atlas', '$kA 1$uMeyer', '$kA 1'), 2],
  ])('lose the conclusion to a list when %s, and undo gives it back', async (_, next, count) => {
    const db = await concluded(TWINS, '');
    await told(TWINS, { db });
    await rebuild({ db });
    expect(await statesIn(db)).toEqual(['', 'Spoliated']);
    const { rules } = await told(next, { db });
    expect([(await statesIn(db)).join(), rules]).toEqual([
      expect.not.stringMatching(/Spoliated|left/),
      Array(count).fill('conclusion-set-aside'),
    ]);
    expect(await rowsIn(db, 'assessments-to-review')).toMatchObject(
      Array(count).fill({ setAside: expect.stringContaining('Spoliated') }),
    );
    expect(await rowsIn(db, 'assessments')).toMatchObject([
      { state: 'set-aside', source: 'Dossier 12' },
    ]);
    expect(await exported(db, 'research')).not.toMatch(/Spoliated|setAside/);
    await undo({ db });
    expect([await statesIn(db), await rowsIn(db, 'assessments-to-review')]).toEqual([
      ['', 'Spoliated'],
      [],
    ]);
  });

  it('leave the list once a person has looked', async () => {
    const db = await concluded(TWINS, '');
    await told(koha('Atlas', '$kA 1'), { db });
    await assess([{ item: 'A 1', conclusion: 'cleared', source: 'Revu', assessor: 'Orlane' }], {
      db,
    });
    expect(await rowsIn(db, 'assessments-to-review')).toEqual([]);
  });

  it('do so in a register too', async () => {
    const db = await concluded('Cote;Titre\nA 1;Atlas\nA 1;Atlas\n', '');
    await told('Cote;Titre\nA 1;Atlas\n', { db, replace: true });
    expect([await statesIn(db), (await rowsIn(db, 'assessments-to-review')).length]).toEqual([
      [''],
      1,
    ]);
  });
});

describe.each([
  ['a record', koha('Atlas', '$fB1$kA 1$91$uMeyer'), koha('Cuisine', '$fX7$kCUI 9$91$uNeuf')],
  [
    'a record with no barcode',
    koha('Atlas', '$kA 1$91$uMeyer'),
    koha('Cuisine', '$kCUI 9$91$uNeuf'),
  ],
  [
    'a copy',
    koha('Atlas', '$fB1$kA 1$91$uMeyer'),
    koha('Cuisine', '$fX7$kCUI 9$91$uNeuf').replace('001 1', '001 2'),
  ],
  [
    'a row',
    'ID;Cote;Titre;Note\n1;A 1;Atlas;Meyer\n',
    'ID;Cote;Titre;Note\n1;CUI 9;Cuisine;Neuf\n',
  ],
])('another book under the number of %s', (_, atlas, cookbook) => {
  it('inherits nothing after undo', async () => {
    const db = await concluded(atlas, 'Meyer');
    await undo({ db });
    await told(cookbook, { db });
    expect(await statesIn(db)).toEqual(['Neuf']);
    expect(await rowsIn(db, 'assessments')).toMatchObject([
      { state: 'copy-removed', title: 'Atlas' },
    ]);
    await undo({ db });
    await told(atlas, { db });
    expect(await statesIn(db)).toEqual(['Meyer Spoliated']);
  });

  it('inherits nothing by force, not even the IRI', async () => {
    const db = await concluded(atlas, 'Meyer');
    const { Meyer } = await irisIn(db);
    await told(cookbook, { db, force: true, replace: true });
    expect([await statesIn(db), (await irisIn(db)).Meyer]).toEqual([
      ['Meyer Spoliated left', 'Neuf'],
      Meyer,
    ]);
    expect(await rowsIn(db, 'spoliation-list')).toMatchObject([{ title: 'Atlas' }]);
  });
});

it.each([
  ['a slip in its title', koha('Atlsa', '$kA 1$91$uMeyer'), koha('Atlas', '$kA 1$91$uMeyer')],
  [
    'a new title and shelf',
    koha('Sans titre', '$fB1$kA 1$91$uMeyer'),
    koha('Atlas', '$fB1$kB 2$91$uMeyer'),
  ],
  ['a new barcode', koha('Atlas', '$fB1$kA 1$91$uMeyer'), koha('Atlas', '$fB7$kA 1$91$uMeyer')],
  [
    'a new shelf, which was its key',
    koha('Atlas', MEYER, BOUGHT),
    koha('Atlas', '$fB1$kRés. 1$uMeyer'),
  ],
])('a conclusion stays with a book that gets %s', async (_, before, after) => {
  const db = await concluded(before, 'Meyer');
  await told(after, { db });
  expect(await statesIn(db)).toEqual(['Meyer Spoliated']);
});

describe('a concluded copy that an import drops', () => {
  const RESTITUTED = ['Meyer', 'restituted', { formerOwner: 'Varnel, Odile', audience: 'public' }];

  it.each([
    ['from its record', koha('Atlas', MEYER, BOUGHT), koha('Atlas', BOUGHT)],
    ['for a copy bought in its place', koha('Atlas', MEYER), koha('Atlas', BOUGHT)],
    ['with its record', koha('Atlas', MEYER) + OTHER, OTHER],
    ['by a deletion', koha('Atlas', MEYER) + OTHER, `LDR 00000dam\n001 1\n\n${OTHER}`],
    [
      'from a register',
      'Cote;Titre;Note\nA 1;Atlas;Meyer\nZ 9;Flore;\n',
      'Cote;Titre\nZ 9;Flore\n',
    ],
  ])('%s stays on record, and counts in no holdings', async (_, before, after) => {
    const db = await concluded(before, ...RESTITUTED);
    const { Meyer: item } = await irisIn(db);
    const whole = await exported(db);
    const summary = await told(after, { db, replace: true });
    expect(summary).toMatchObject({
      copyAccount: { removed: 1 },
      rules: expect.arrayContaining(['copy-kept']),
    });
    await told(after, { db, replace: true });
    await rebuild({ db });
    for (const [query, params] of [
      ['restituted'],
      ['spoliation-list'],
      ['former-owner', { name: 'Varnel' }],
    ])
      expect(await rowsIn(db, query, 'public', params)).toMatchObject([
        {
          item,
          title: 'Atlas',
          shelfmark: 'A 1',
          leftCatalogueOn: history({ db })[2].date.slice(0, 10),
        },
      ]);
    expect(await rowsIn(db, 'spoliation-by-library', 'public')).toMatchObject([
      { restituted: '1' },
    ]);
    await using(db, 'public', (dataset) => {
      const { library } = dataset.item(item);
      expect(dataset.info()).toMatchObject({ records: 1, copies: 1, noLongerHeld: 1 });
      for (const filters of [{}, { library: library.id }])
        expect(dataset.search(filters)).toMatchObject({ total: 1, items: [{}] });
      expect(dataset.search({ q: 'varnel' }).items).toMatchObject([
        { id: item, noLongerHeld: true },
      ]);
      expect([...dataset.export({ to: 'ndjson' })].join('')).toContain('"noLongerHeld":true');
    });
    expect(await exported(db, 'research')).not.toContain('"B1"');
    for (const _ of ['rebuild', 'import', 'import']) await undo({ db });
    expect(await exported(db)).toBe(whole);
  });

  it('has its page, is valid for every audience, and goes with remove', async () => {
    const db = await concluded(koha('Atlas', MEYER, BOUGHT), ...RESTITUTED);
    const { Meyer: item } = await irisIn(db);
    await told(koha('Atlas des vents', BOUGHT), { db });
    for (const audience of AUDIENCES)
      expect(await rulesOf(await exported(db, audience))).toEqual([]);
    const server = await serve({ db, port: 0 });
    const page = () => get(item.replace(BASE, server.url), AS_BROWSER);
    expect((await page()).text).toMatch(/<h1>Atlas<\/h1>.*no longer held/s);
    await removeRecords([item], { db });
    expect([(await page()).status, await statesIn(db)]).toEqual([410, ['Achat']]);
    await server.close();
  });

  it('is held again if it comes back', async () => {
    const db = await concluded(koha('Atlas', MEYER, BOUGHT), 'Meyer');
    const whole = await exported(db);
    await told(koha('Atlas', BOUGHT), { db });
    expect(await told(koha('Atlas', MEYER, BOUGHT), { db })).toMatchObject({
      rules: ['copy-returned'],
      removed: 0,
      copyAccount: { added: 1, unchanged: 1 },
    });
    expect(await exported(db)).toBe(whole);
  });

  it('is not shown to those who do not see why it is kept', async () => {
    const db = await concluded(koha('Atlas', MEYER, BOUGHT), 'Meyer', 'restituted', {
      audience: 'staff',
    });
    await told(koha('Atlas', BOUGHT), { db });
    expect([await statesIn(db), await exported(db, 'research')]).toEqual([
      ['Achat', 'Meyer Restituted left'],
      expect.not.stringContaining('Meyer'),
    ]);
  });

  it('is in no plan, and holds no issue', async () => {
    const serial = record(
      '316 ##@$aMeyer',
      '930 ##@$b991012101$aA 1$ju$zPCAq$pPC',
      '955 41@$i1950$i1960',
    );
    const db = await concluded(serial, 'Meyer');
    expect(await rowsIn(db, 'pcp-members')).toHaveLength(1);
    await told(OTHER, { db, replace: true });
    expect([await rowsIn(db, 'pcp-members'), await exported(db)]).toEqual([
      [],
      expect.not.stringContaining('1950'),
    ]);
  });

  it('keeps the title that another record gave it', async () => {
    const holdings =
      '=LDR  00000nx  a2200000   4500\n=001  h1\n=004  1\n=852  \\\\$aL1$hA 1$zMeyer\n\n';
    const book = (number, title) =>
      `=LDR  00000nam a2200000 a 4500\n=001  ${number}\n=245  10$a${title}\n\n`;
    const db = await concluded(inputOf(book(1, 'Atlas') + holdings), 'Meyer');
    await told(
      inputOf(book(2, 'Flore') + holdings.replace(/1\n/g, '2\n').replace('Meyer', 'Autre')),
      { db, replace: true },
    );
    expect(await rowsIn(db, 'spoliated')).toMatchObject([{ title: 'Atlas' }]);
    await removeRecords([(await irisIn(db)).Meyer], { db });
    expect(await exported(db, 'public')).not.toContain('Atlas');
  });

  describe('in a record of holdings', () => {
    const book = (...lines) =>
      `LDR 00000nam a2200000 i 4500\n001 1\n245 10$aAtlas\n${lines.join('\n')}\n\n`;
    const holding = (number, note) =>
      `LDR 00000nx  a2200000 i 4500\n001 h${number}\n004 1\n852 ##$aL1$hMS 10${number}$z${note}\n\n`;
    const STAMP = '561 ##$3MS 101$aStamp of Varnel.';
    const ANOTHER = (book() + holding(9, 'Autre')).replace(/(00[14]) 1/g, '$1 9');
    const keptIn = async (db) => (await documentsOf(db)).find(({ noLongerHeld }) => noLongerHeld);

    it.each([
      ['stays', book(STAMP) + holding(2, 'Autre')],
      ['loses the note first', book() + holding(2, 'Autre')],
      ['goes too', ANOTHER],
    ])('keeps the notes of its book, which %s', async (_, later) => {
      const first = book(STAMP) + holding(1, 'Meyer') + holding(2, 'Autre');
      const db = await concluded(first, 'Meyer', 'restituted');
      await told(later, { db, replace: true, force: true });
      expect(JSON.stringify(await keptIn(db))).toContain('Stamp of Varnel');
      await rebuild({ db });
      const documents = (await documentsOf(db)).filter((one) => one.custodialHistory);
      expect(documents).toMatchObject([{ shelfmark: 'MS 101', noLongerHeld: true }]);
    });

    it('takes no note that could have been another copy’s', async () => {
      const first = book('561 ##$aStamp of Varnel.') + holding(2, 'Autre') + holding(1, 'Meyer');
      const db = await concluded(first, 'Meyer', 'restituted');
      await told(ANOTHER, { db, replace: true, force: true });
      expect(await keptIn(db)).toMatchObject({ shelfmark: 'MS 101' });
      expect(JSON.stringify(await keptIn(db))).not.toContain('Varnel');
    });

    it('keeps the item that its book’s record had', async () => {
      const item = '999 ##$aMS 101$wLC$i31234000000131$lRARE$mMAIN';
      const db = await concluded(book(item) + holding(1, 'Meyer'), 'Meyer', 'restituted');
      await told(ANOTHER, { db, replace: true, force: true });
      expect(await keptIn(db)).toMatchObject({ barcode: '31234000000131' });
    });
  });

  it('is not kept if it was cleared', async () => {
    const db = await concluded(koha('Atlas', MEYER, BOUGHT), 'Meyer', 'cleared');
    await told(koha('Atlas', BOUGHT), { db });
    expect(await statesIn(db)).toEqual(['Achat']);
  });
});

describe('over several imports', () => {
  const lone = (note, more = '') => `${more}$kA 1$u${note}`;
  const after = async (db, ...steps) => {
    for (const [source, options] of steps) await told(source, { db, ...options });
    return statesIn(db);
  };

  it.each([
    ['a barcode', lone('Meyer', '$fB1'), lone('Achat', '$fB2')],
    ['nothing but a twin', lone('Meyer'), lone('Achat')],
    ['a barcode, beside a twin that has none', lone('Meyer', '$fB1'), lone('Achat')],
  ])('a book that gains %s after it was assessed is still told apart', async (_, meyer, bought) => {
    const db = await concluded(koha('Atlas', lone('Meyer')), 'Meyer');
    expect(await after(db, [koha('Atlas', meyer)], [koha('Atlas', bought, meyer)])).toEqual([
      'Achat',
      'Meyer Spoliated',
    ]);
    expect(await after(db, [koha('Atlas', bought)])).toEqual(['Achat', 'Meyer Spoliated left']);
  });

  it('hiding shelfmarks does not pass a conclusion to the next copy', async () => {
    const db = await concluded(koha('Atlas', '$kA 1$uAchat', '$kA 2$uMeyer'), 'Meyer');
    await rebuild({ db, audiences: { shelfmark: 'staff' } });
    expect(await after(db, [koha('Atlas', '$kA 1$uAchat')])).toEqual([
      'Achat',
      'Meyer Spoliated left',
    ]);
  });

  it('the same title by another author is another book', async () => {
    const by = (author, copy) => koha(`Poésies\n700 #1$a${author}`, `${copy}$91`);
    const db = await concluded(by('Varnel', '$kA 1$uMeyer'), 'Meyer');
    expect(await after(db, [by('Ettlach', '$kC 77$uAchat'), { force: true }])).toEqual([
      'Achat',
      'Meyer Spoliated left',
    ]);
  });

  it.each([
    [
      'a copy bought to replace it',
      koha('Atlas', lone('Meyer')),
      koha('Atlas', lone('Achat', '$fB2')),
    ],
    [
      'another book with its barcode',
      koha('Atlas', `${MEYER}$91`),
      koha('Cuisine', '$fB1$kC 9$uAchat$91'),
    ],
  ])('a restituted book is not taken for %s, which goes to review', async (_, before, next) => {
    const db = await concluded(before + OTHER, 'Meyer', 'restituted');
    expect(await after(db, [OTHER, { replace: true }], [next])).toEqual(['Achat', 'Autre']);
    expect(await rowsIn(db, 'assessments-to-review')).toHaveLength(1);
  });

  it('a conclusion on holdings does not follow them to another title', async () => {
    const book = (title) => `=LDR  00000nam a2200000 a 4500\n=001  1\n=245  10$a${title}\n\n`;
    const holdings =
      '=LDR  00000nx  a22000001n 4500\n=001  h1\n=004  1\n=852  0\\$aL1$hA 1$zMeyer\n';
    const db = await concluded(book('Atlas') + holdings, 'Meyer');
    expect(await after(db, [book('Cuisine facile'), { force: true }])).toEqual(['Meyer']);
  });

  it('an assessed IRI is not given to another book, though its import was undone', async () => {
    const { db } = await told(OTHER);
    await told(koha('Atlas', '$kA 1$uMeyer$91'), { db });
    const { Meyer: item } = await irisIn(db);
    await assess([{ item, conclusion: 'spoliated', source: 'S', assessor: 'O' }], { db });
    await undo({ db });
    await told(koha('Cuisine', '$kC 9$uAchat$91'), { db });
    expect(Object.values(await irisIn(db))).not.toContain(item);
  });

  it('a file given again does not assess the book that has its shelfmark now', async () => {
    const table = () => inputOf('item,conclusion,source,assessor\nA 1,restituted,S,O\n', 'a.csv');
    const { db } = await told(koha('Atlas', MEYER) + OTHER);
    await assess(table(), { db });
    await removeRecords(['1'], { db });
    await told(koha('Cuisine', '$fB7$kA 1$uAchat').replace('001 1', '001 3'), { db });
    await assess(table(), { db });
    expect(await statesIn(db)).toEqual(['Achat', 'Autre']);
  });

  it('a working file that has grown does not overturn a correction', async () => {
    const rows = 'item,conclusion,source,assessor\nA 1,spoliated,S,O\n';
    const { db } = await told(koha('Atlas', MEYER) + OTHER);
    await assess(inputOf(rows, 'a.csv'), { db });
    await assess([{ item: 'A 1', conclusion: 'cleared', source: 'T', assessor: 'O' }], {
      db,
      prevails: true,
    });
    await assess(inputOf(`${rows}Z 9,spoliated,S,O\n`, 'a-2.csv'), { db });
    expect(await statesIn(db)).toEqual(['Autre Spoliated', 'Meyer']);
  });

  it('a form that was opened on another book is refused', async () => {
    const { db } = await told(koha('Herbier', '$kH 1$uMeyer$91'));
    const server = await serve({ db, audience: 'staff', edit: true, port: 0 });
    const path = (await irisIn(db)).Meyer.replace(BASE, '');
    const { text } = await get(server.url + path, AS_BROWSER);
    const form = fieldsOf(text);
    await told(koha('Cuisine facile', '$kH 1$uAchat$91'), { db, force: true });
    const signed = { conclusion: 'spoliated', source: 'S', assessor: 'O' };
    const post = async (address, fields) => {
      const body = new URLSearchParams({ ...fields, ...signed });
      const headers = { origin: server.url.slice(0, -1), ...AS_BROWSER };
      return (
        await fetch(server.url + address, { method: 'POST', body, headers, redirect: 'manual' })
      ).status;
    };
    const statuses = [
      await post(path, form),
      await post('assess', { item: path, [`title:${path}`]: form.title }),
    ];
    await server.close();
    expect([statuses, await statesIn(db)]).toEqual([[400, 400], ['Achat']]);
  });
});
