import { describe, expect, it } from 'vitest';
import { importRecords, undo } from '../../../src/index.js';
import {
  exported,
  imported,
  inputOf,
  itWith,
  mapped,
  rulesOf,
  scratch,
  shared,
  sortedLines,
  using,
  values,
} from '../../support/index.js';

const datasetOf = async (source, options = {}) => (await imported(source, options)).db;

// These records are invented.
const record = (number, type, ...lines) =>
  `LDR 00000n${type} a2200000 i 4500\n001 ${number}\n${lines.join('\n')}\n\n`;
const book = (number, ...lines) => record(number, 'am', `245 10$aTitle ${number}.`, ...lines);
const holding = (number, of, ...lines) => record(number, 'x ', `004 ${of}`, ...lines);
const LOOTED = '561 1#$aConfiscated by the Gestapo in Vienna in 1938.$5XxU';

const shelfmarksIn = (db) =>
  using(db, 'staff', (dataset) =>
    dataset
      .search({}, { limit: 200 })
      .items.map((item) => item.shelfmark)
      .sort(),
  );
const flagged = (db) =>
  using(db, 'staff', async (dataset) =>
    [
      ...values(await dataset.query('spoliated')),
      ...values(await dataset.query('possibly-spoliated')),
    ].sort(),
  );

describe('a run whose 852 has no shelfmark', () => {
  const run = (...marks) =>
    record(
      1,
      'as',
      '245 00$aReview.',
      '852 ##$aXxU$bMAIN$cSTACKS',
      '866 41$ano.1(1979)-no.5(1982)',
      ...marks.map((mark, n) => `999 ##$a${mark}$wLCPER$i3900100${n}$lSTACKS$mMAIN`),
    );

  it('has the one that its volumes share', async () => {
    const db = await datasetOf(run('PN2 .R4 NO.1-3 1979-1980', 'PN2 .R4 NO.4-5 1981-1982'));
    expect(await shelfmarksIn(db)).toEqual(['PN2 .R4']);
  });

  it('has none if they differ', async () => {
    const db = await datasetOf(run('PN2 .R4 NO.1-3', 'AP4 .R9 NO.4-5'));
    expect(await shelfmarksIn(db)).toEqual([undefined]);
  });
});

describe('a system is known by its values', () => {
  const three = (field) => [1, 2, 3].map((n) => book(n, field(n))).join('');

  it.each([
    [
      'FOLIO',
      (n) =>
        `952 ff$aExample University$bMain$cRare Books$dVault$eRB ${n}$m3900100${n}$pReading room only`,
    ],
    ['Symphony, in 949', (n) => `949 ##$aRB ${n}$wLC$i3900100${n}$lSTACKS$mMAIN$tBOOK`],
    ['Symphony, in 926', (n) => `926 ##$aRB ${n}$wLC$i3900100${n}$lSTACKS$mMAIN$tBOOK`],
    ['Sierra, with codes of its own', (n) => `971 ##$kRB ${n}$w3900100${n}$lrare$z.i100200${n}`],
    [
      'a field that no profile knows',
      (n) => `987 ##$xRB ${n}$y3900100${n}$n${n}0$uask Dr Roe first`,
    ],
  ])('%s gives its shelfmarks, and its barcodes to staff alone', async (_, field) => {
    const db = await datasetOf(three(field));
    expect(await shelfmarksIn(db)).toEqual(['RB 1', 'RB 2', 'RB 3']);
    expect(await exported(db)).toMatch(/barcode> "39001002"/);
    expect(await exported(db, 'public')).not.toMatch(/39001002|Dr Roe/);
  });

  it('says what it has only inferred, and keeps the rest for staff', async () => {
    const source = three((n) => `987 ##$xRB ${n}$y3900100${n}$uask Dr Roe first`);
    expect(await rulesOf(source, { library: 'XxU' })).toContain('fields-inferred');
    expect(await exported(await datasetOf(source))).toContain('ask Dr Roe first');
  });

  const copiesOf = async (source, options) =>
    using(await datasetOf(source, options), 'staff', (dataset) =>
      dataset
        .search({}, { limit: 200 })
        .items.map(({ shelfmark, barcode }) => [shelfmark, barcode].flat().join(' / '))
        .sort(),
    );

  it.each([
    ['a shelfmark and a kind of item', ['926 ##$aMAIN$bRAREBOOKS$cQA9 .V3$f1'], ['QA9 .V3 / ']],
    [
      'a shelfmark that is built on the record’s class',
      ['082 04$a823', '987 ##$aSTACKS$k823'],
      ['823 / '],
    ],
    [
      'a class and a book number',
      ['987 ##$bc-Gen$hQA76.73$i.V37 1999$p00012345678'],
      ['QA76.73 .V37 1999 / 00012345678'],
    ],
    [
      'a long barcode and a status, with the shelfmark in the record',
      ['099 ##$aFIC VAR', '949 ##$b39001000000017$sAvailable'],
      ['FIC VAR / 39001000000017'],
    ],
    [
      'items of which one has no shelfmark',
      [1, 2, 3].map((n) => `987 ##$xRB ${n}$y3900100${n}`).concat('987 ##$y39001004'),
      [' / 39001004', 'RB 1 / 39001001', 'RB 2 / 39001002', 'RB 3 / 39001003'],
    ],
    [
      'items, and not the field that sums them up',
      ['926 ##$bSTACKS$cRB 1', '987 ##$xRB 1$y39001001', '987 ##$xRB 1$y39001002'],
      ['RB 1 / 39001001', 'RB 1 / 39001002'],
    ],
    [
      'items that have the shelfmark of their 852',
      ['852 ##$aXxU$hRB$i1', '852 ##$aXxU$hRB$i2', '987 ##$xRB 2$y39001002'],
      ['RB 1 / ', 'RB 2 / 39001002'],
    ],
    [
      'no date and no accession number as a shelfmark',
      ['090 ##$aN68$bV3', '955 ##$q94-B7378-1$r39001000000017$iJun 15, 2021$lSTACKS'],
      ['N68 V3 / 39001000000017'],
    ],
    [
      'fiction under its author’s name',
      ['100 1#$aVarnel, Odile', '949 ##$b39001000000017$hFIC$iVAR$sAvailable'],
      ['FIC VAR / 39001000000017'],
    ],
    ['a price beside a status of loan', ['995 ##$D12.50$j687a BRV$UAvailable'], ['687a BRV / ']],
    [
      'barcodes that only some items have yet',
      [1, 2].flatMap((n) => [
        `852 ##$aXxU$hRB ${n}`,
        `949 ##$aRB ${n}${n === 2 ? '$i39001000000017' : ''}`,
      ]),
      ['RB 1 / ', 'RB 2 / 39001000000017'],
    ],
    [
      'an item with its holding’s shelfmark in two halves',
      ['852 ##$aXxU$hQA76$i.V37', '999 ##$aQA76$b.V37$i00012345678'],
      ['QA76 .V37 / 00012345678'],
    ],
    [
      'no second copy in a field that repeats an 876',
      ['852 ##$aXxU$hRB 1', '876 ##$p39001001', '987 ##$xRB 1$y39001001'],
      ['RB 1 / 39001001'],
    ],
    [
      'a copy for each barcode of one 852',
      ['852 ##$aXxU$p39001001$p39001002$hRB$i1'],
      ['RB 1 / 39001001', 'RB 1 / 39001002'],
    ],
    [
      'a copy for each shelfmark and barcode of one field',
      ['949 ##$aRB 1$wLC$i39001001$aRB 2$i39001002$lA$mB'],
      ['RB 1 / 39001001', 'RB 2 / 39001002'],
    ],
    [
      'one copy for an item that has its own number and two labels',
      ['945 ##$aRB 1$i39001001$i39001002$y.i1002001'],
      ['RB 1 / 39001001'],
    ],
    ['a barcode in 852 $t', ['852 ##$aXxU$hRB 1$t39001000000017'], ['RB 1 / 39001000000017']],
    [
      'an 876 with Aleph’s codes',
      ['852 ##$aXxU$bA$cB$hRB 1$5Stacks', '876 ##$1A$2B$hRB 1$539001001'],
      ['RB 1 / 39001001'],
    ],
    [
      'a Czech 996, and not the 910 that sums it up',
      ['910 ##$aXXA001$b2-1929', ...[1, 2].map((n) => `996 ##$b26100${n}$c2-1929$lSklad$sP`)],
      ['2-1929 / 261001', '2-1929 / 261002'],
    ],
    ['K10plus’s 980', ['980 ##$2999$101$b1000000001$fMag$dR 11$eu$x9999'], ['R 11 / ']],
    ['HathiTrust’s 974', ['974 ##$bXXU$cXXU$uxxu.39001001$rpd'], [' / ']],
    [
      'Libraries Australia’s 850',
      ['850 ##$aVXXX$b1$cFIC VAR', '850 ##$aNXXX$b2$cHeld'],
      [' / ', 'FIC VAR / '],
    ],
    // By Luhn's rule, worked by hand: 6 + 9 + 2 + 2 and the check digit 1 make 20.
    [
      'a barcode alone, if its check digit is right',
      ['852 ##$aXxU$hRB 1', '950 ##$z39001000000011'],
      ['RB 1 / 39001000000011'],
    ],
    [
      'no barcode in a number that fails it',
      ['852 ##$aXxU$hRB 1', '950 ##$z39001000000012'],
      ['RB 1 / '],
    ],
    [
      'two copies where one has a fund in $8',
      ['852 ##$aXxU$hRB 1$p10234$8Title I', '852 ##$aXxU$hRB 1$p10235'],
      ['RB 1 / 10234', 'RB 1 / 10235'],
    ],
    ['a Czech 910', ['910 ##$aXXA001$b192998$b192999'], ['192998 / ', '192999 / ']],
    [
      'an 852, and not the 910 beside it',
      ['852 ##$aXxU$hRB 1', '910 ##$aXXA001$b1929'],
      ['RB 1 / '],
    ],
    [
      'NORMARC’s 850',
      ['090 ##$c921$dVar', '850 ##$aNO-9990000$bNord', '850 ##$aNO-9990000$bSør'],
      ['921 Var / ', '921 Var / '],
    ],
    [
      'Bibliofil’s older 850',
      ['015 ##$a78$bBibliofilID', '090 ##$cVar', '850 ##$anord', '850 ##$anord'],
      ['Var / ', 'Var / '],
    ],
    ['a shelfmark with a copy number', ['949 ##$aMAIN2$cPS35 .G8$nc.1'], ['PS35 .G8 / ']],
    ['no copy in a class and any word', ['082 04$a813.52', '949 ##$a813.52 VAR$bAdult'], []],
    ['no copy in an order', ['947 ##$a813.52 VAR$bSTACKS$p24.95$q3'], []],
    ['no copy in a vendor’s number', ['980 ##$a4002110012345$bAvailable'], []],
    [
      'a library’s items, and not the Library of Congress’s',
      ['991 ##$bc-GenColl$hPS35$iG8$p00040021170$wBOOKS', '999 ##$xRB 1$y39001001'],
      ['RB 1 / 39001001'],
    ],
    [
      'one copy for an 852 and an item with one barcode',
      [1, 2].flatMap((n) => [
        `852 ##$aXxU$hRB 1$p3900100${n}`,
        `949 ##$aRB 1$wLC$i3900100${n}$lA$mB`,
      ]),
      ['RB 1 / 39001001', 'RB 1 / 39001002'],
    ],
    [
      'a barcode where Koha has a library',
      ['952 ##$aMAIN$b39001000000017$oRB 1$p24.95'],
      ['RB 1 / 39001000000017'],
    ],
    ['no copy in a standard 850', ['850 ##$aNO-9990000'], []],
    ['no copy in Koha’s 942', ['082 04$a823.9', '942 ##$2ddc$cBOOK$h823.9$iVAR'], []],
    ['no copy in a vendor’s ISBN and price', ['980 ##$a9780000000019$bEUR 12.50$cBook'], []],
  ])('reads %s', async (_, lines, copies) =>
    expect(await copiesOf(book(1, ...lines), { library: 'XxU' })).toEqual(copies),
  );

  it('does not read a later file’s load commands as the items that it once inferred', async () => {
    const db = await datasetOf(
      three((n) => `949 ##$aRB ${n}$b3900100${n}`),
      { library: 'XxU' },
    );
    await importRecords([inputOf(book(9, '949 ##$a*recs=b;ov=.b7002113;'))], {
      db,
      library: 'XxU',
    });
    expect(await shelfmarksIn(db)).toEqual(['RB 1', 'RB 2', 'RB 3']);
  });

  it('keeps for staff an ITM’s $n, unless the field is hbz’s', async () => {
    const db = await datasetOf(book(1, 'ITM ##$b39001001$cRB 1$nDamaged by Dr Roe'), {
      library: 'XxU',
    });
    expect(await shelfmarksIn(db)).toEqual(['RB 1']);
    expect(await exported(db, 'public')).not.toMatch(/Roe/i);
    expect(await exported(db)).toContain('Damaged by Dr Roe');
  });

  it('does not take a record’s own number for a library', async () => {
    const source = [1, 2, 3]
      .map((n) =>
        book(
          `00009190${n}`,
          '852 ##$bLAW$cSTACK$hK 1',
          `940 ##$bLAW$cSTACK$pL0006656${n}S$k00009190${n}`,
        ),
      )
      .join('');
    const all = await exported(await datasetOf(source));
    expect(all).toContain('L00066562S');
    expect(all).not.toMatch(/library\/[^>]*00009190/);
  });

  for (const [file, copies] of [
    ['ncsu-symphony.xml', 30],
    ['unc-sierra.xml', 76],
    ['duke-aleph.mrc', 12],
    ['stanford-symphony.xml', 5],
    ['libris.xml', 3],
    ['swissbib.xml', 10],
    ['florence-960.mrc', 37],
    ['columbia-row-per-owner.csv', 85],
    // Of its 102 copies, one is in a record whose directory has lost entries.
    ['boston-alma.mrc', 101],
  ])
    itWith('shared')(`${file} gives ${copies} copies with no option`, async () => {
      const summary = await importRecords([shared(`corpus/first-import/${file}`)], {
        db: scratch('d.db'),
      });
      expect(summary.copies).toBe(copies);
    });
});

describe('each field goes to its own copy', () => {
  it('a $5 claims nothing of a copy that names no library, until we say whose it is', async () => {
    const source = book(1, LOOTED, '852 ##$bRare$hA 1');
    expect(await flagged(await datasetOf(source))).toEqual([]);
    expect(await rulesOf(source)).toContain('library-not-known');
    expect(await flagged(await datasetOf(source, { library: 'XxU' }))).toEqual(['A 1']);
    expect(await flagged(await datasetOf(source, { library: 'YyU' }))).toEqual([]);
  });

  const BOOK = book(1, LOOTED, '700 1#$aExample, Ada,$eformer owner.$5XxU');
  const OURS = holding(11, 1, '852 ##$aXxU$hA 1');
  const THEIRS = holding(12, 1, '852 ##$aYyU$hB 1');
  const inTurn = async (...sources) => {
    const db = scratch('d.db');
    for (const source of sources) await importRecords([inputOf(source)], { db });
    return db;
  };

  it('notes reach a copy in a record of holdings, in any order of the files', async () => {
    const together = await inTurn(BOOK + OURS + THEIRS);
    expect(await flagged(together)).toEqual(['A 1']);
    for (const order of [[BOOK, OURS, THEIRS], [THEIRS, OURS, BOOK], [OURS + THEIRS + BOOK]]) {
      const db = await inTurn(...order);
      expect(sortedLines(await exported(db))).toEqual(sortedLines(await exported(together)));
    }
  });

  it.each([
    ['XxU', undefined, ['A 1']],
    [undefined, 'XxU', ['A 1']],
    ['XxU', 'YyU', []],
    [undefined, undefined, []],
  ])('the book has --library %s, and its holdings %s', async (ofBook, ofHoldings, expected) => {
    const imports = [
      [BOOK, ofBook],
      [holding(11, 1, '852 ##$bRare$hA 1'), ofHoldings],
    ];
    for (const order of [imports, imports.toReversed()]) {
      const db = scratch('d.db');
      const rules = [];
      const onFinding = ({ rule }) => rules.push(rule);
      for (const [source, library] of order)
        await importRecords([inputOf(source)], { db, library, onFinding });
      expect(await flagged(db)).toEqual(expected);
      expect(rules.includes('library-not-known')).toBe(!ofBook && !ofHoldings);
    }
  });

  const OWN_NOTE = LOOTED.replace('$5XxU', '');
  it.each([
    ['its own record', book(1, OWN_NOTE, '852 ##$bRare$hA 1')],
    ['a record of holdings', book(1, OWN_NOTE) + holding(11, 1, '852 ##$bRare$hA 1')],
    ['holdings with no branch', book(1, OWN_NOTE) + holding(11, 1, '852 ##$hA 1')],
  ])('a copy in %s is not lost when --library is given at last', async (_, source) => {
    const db = await inTurn(source);
    const rules = [];
    const onFinding = ({ rule }) => rules.push(rule);
    await importRecords([inputOf(source)], { db, library: 'XxU', onFinding });
    expect(await flagged(db)).toEqual(['A 1']);
    expect(rules).not.toContain('looted-copy-removed');
  });

  it('another library’s copy does not succeed ours', async () => {
    const db = await inTurn(book(1, OWN_NOTE) + holding(11, 1, '852 ##$aXxU$bRare$hA 1'));
    const rules = [];
    const onFinding = ({ rule }) => rules.push(rule);
    await importRecords([inputOf(holding(11, 1, '852 ##$aYyU$bRare$hA 1'))], { db, onFinding });
    expect(rules).toContain('looted-copy-removed');
  });

  it('asks once for --library for each note, where holdings follow their book', async () => {
    const rules = [];
    await importRecords([inputOf(BOOK + holding(11, 1, '852 ##$bRare$hA 1'))], {
      db: scratch('d.db'),
      onFinding: ({ rule }) => rules.push(rule),
    });
    expect(rules.filter((rule) => rule === 'library-not-known')).toHaveLength(2);
  });

  it('they leave it when a second copy makes them doubtful, and come back on undo', async () => {
    const db = await inTurn(BOOK, OURS, holding(13, 1, '852 ##$aXxU$hA 2'));
    expect(await flagged(db)).toEqual([]);
    await undo({ db, force: true });
    expect(await flagged(db)).toEqual(['A 1']);
  });

  it('they stay when the holdings alone come again, and go when the book loses them', async () => {
    const db = await inTurn(BOOK + OURS, holding(11, 1, '852 ##$aXxU$hA 1$zWorn'));
    expect(await flagged(db)).toEqual(['A 1']);
    await importRecords([inputOf(book(1))], { db });
    expect(await flagged(db)).toEqual([]);
  });

  it('the same file again changes nothing', async () => {
    const db = await inTurn(BOOK + OURS);
    expect(await importRecords([inputOf(BOOK + OURS)], { db })).toMatchObject({
      changed: 0,
      unchanged: 2,
    });
  });

  it('700 $q tells two people apart', async () => {
    const owned = (n, name) =>
      book(n, `700 1#$aSmith, J.$q(${name}),$eformer owner.$5XxU`, `852 ##$aXxU$hL ${n}`);
    const db = await datasetOf(owned(1, 'John') + owned(2, 'Judith'));
    const found = await using(db, 'public', (dataset) =>
      dataset.query('former-owner', { params: { name: 'Judith Smith' } }),
    );
    expect(values(found)).toEqual(['L 2']);
  });
});

describe('layouts and names that could mislead', () => {
  it.each([
    [
      'Voyager joins by $0',
      ['852 ##$0715654$bmain$hA 1', '852 ##$0715655$brare$hA 2', '876 ##$0715655$p32101070300312'],
      ['A 1', 'A 2'],
    ],
    [
      'Sierra joins by an item’s number',
      ['852 ##$a.i116637304$bmain', '876 ##$a.i116637304$p33433015676046', '952 ##$hA 1'],
      ['A 1'],
    ],
    [
      'Sierra leaves a shelfmark in the record',
      ['099 ##$aH225A', '945 ##$lrabg$y.i10656601$i24444000308009'],
      ['H225A'],
    ],
  ])('%s', async (_, lines, shelfmarks) => {
    expect(await shelfmarksIn(await datasetOf(book(1, ...lines)))).toEqual(shelfmarks);
  });

  it.each([
    '361 1#$oVorbesitz$5DE-1$y39000000000099$aStern, Ida$fNS-Raubgut',
    '561 1#$3Yc 900$aConfiscated by the Gestapo in Vienna in 1938.$5DE-1',
  ])('a field that names another copy leaves the only one alone: %s', async (note) => {
    expect(
      await flagged(await datasetOf(book(1, note, '852 ##$aDE-1$hYc 5$p39000000000055'))),
    ).not.toContain('Yc 5');
  });

  it.each([
    ['Aleph', ['STA ##$aSUPPRESSED', '852 ##$aXx$hA 1']],
    ['Evergreen', ['852 4#$agaaagpl$bBR1$jA 1$p31000000000012$xreference$xhidden']],
  ])('what %s hides is for staff', async (_, lines) => {
    const db = await datasetOf(book(1, ...lines));
    expect([await shelfmarksIn(db), (await exported(db, 'public')).includes('A 1')]).toEqual([
      ['A 1'],
      false,
    ]);
  });

  it('a file whose copies all lack a shelfmark says so', async () => {
    expect(await rulesOf([1, 2, 3].map((n) => book(n, `852 ##$aXx$p3100${n}`)).join(''))).toContain(
      'no-shelfmarks',
    );
  });
});

describe('what only staff may see', () => {
  const source = book(
    1,
    '561 1#$339000000000017$aStamp of a convent.$5XxU',
    '583 1#$aRebound$kAda Example$5XxU',
    '852 ##$aXxU$hA 1',
    '876 ##$a39000000000017$p39000000000017',
  );

  it('is not given away by a note, a repeated barcode or the agent of an action', async () => {
    const db = await datasetOf(source);
    const open = await exported(db, { audience: 'public' });
    expect(open).toContain('Stamp of a convent.');
    expect(open).not.toMatch(/39000000000017|Ada Example/);
    const all = await exported(db, { audience: 'staff' });
    expect(all).toContain('39000000000017');
    expect(all).toContain('Ada Example');
  });

  it('an import gives its first copy, to be checked', async () => {
    const { firstCopy } = await importRecords([inputOf(source)], { db: scratch('d.db') });
    expect(firstCopy).toEqual({ library: 'XxU', shelfmark: 'A 1', barcode: '39000000000017' });
  });
});

it("Aleph's sequential text gives what the same records give in line notation", async () => {
  const sequential = [1, 2].flatMap((n) =>
    [
      'FMT   L BK',
      'LDR   L 00000nam^a2200000^i^4500',
      `24510 L $$aTitle ${n}.`,
      `852   L $$aXxU$$hA $${n}`,
    ].map((line) => `00000000${n} ${line}\r\n`),
  );
  const typed = [1, 2].map((n) =>
    record(`00000000${n}`, 'am', `245 10$aTitle ${n}.`, `852 ##$aXxU$hA $$${n}`),
  );
  const graphOf = async (text) => sortedLines(await exported(await datasetOf(text)));
  const graph = await graphOf(sequential.join(''));
  expect(graph.join()).toContain('A $2');
  expect(graph).toEqual(await graphOf(typed.join('')));
});

describe('a count or a barcode that may be wrong is reported', () => {
  it('an ITM with other codes is read by its values', async () => {
    const source = book(1, 'ITM ##$b1$939000000000017$iQA76 .E9 1999$dMAIN');
    expect(await rulesOf(source)).toContain('profile-does-not-fit');
    expect(await shelfmarksIn(await datasetOf(source))).toEqual(['QA76 .E9 1999']);
  });

  it.each([
    ['', true],
    ['$aS 1', false],
  ])('a Sudoc copy with "%s" beside a 995', async (shelfmark, isDoubtful) => {
    const source = `001 900000015\n200 1#$aT\n930 ##$5991012101:910000018$b991012101$ju${shelfmark}\n995 ##$f0017$bBU$kS 1\n`;
    expect((await rulesOf(source)).includes('may-count-twice')).toBe(isDoubtful);
  });
});

it.each(['876', '995'])(
  'Alma’s items in %s, with the barcode in $s and a doubled code',
  async (tag) => {
    const item = {
      s: '39000000000017',
      t: 'BOOK',
      a: '2320000000003569',
      bb: 'QC16 .E9',
      h: 'MAIN',
    };
    const subfields = Object.entries(item).map(
      ([code, value]) => `<subfield code="${code}">${value}</subfield>`,
    );
    const source = `<record><leader>00000nam a2200000 i 4500</leader><controlfield tag="001">1</controlfield>
    <datafield tag="245"><subfield code="a">T</subfield></datafield><datafield tag="${tag}">${subfields.join('')}</datafield></record>`;
    expect(await imported(source)).toMatchObject({
      firstCopy: { library: 'MAIN', shelfmark: 'QC16 .E9', barcode: '39000000000017' },
      findings: { warning: 0 },
    });
  },
);

describe('a field that may be several copies', () => {
  it('gives a note only to the barcode that it follows', async () => {
    const source = book(1, '852 ##$aXxU$hRB 1$p39001001$p39001002$zSeized by the ERR in Paris.');
    const { items } = await using(await datasetOf(source), 'staff', (one) => one.search({}));
    const statuses = items.map((item) => [item.barcode, Boolean(item.spoliationStatus)].flat());
    expect(statuses.sort()).toEqual([
      ['39001001', false],
      ['39001002', true],
    ]);
  });

  it('is reported if it stays one', async () => {
    const rulesFor = (marks) => rulesOf(book(1, `924 1#$a1$bDE-999${marks}`));
    expect(await rulesFor('$gA 1$gA 2')).toContain('field-of-several-copies');
    expect(await rulesOf(book(1, '852 ##$aXxU$p39001001, 39001002'))).toContain(
      'field-of-several-copies',
    );
    expect(await rulesFor('$gA 1')).not.toContain('field-of-several-copies');
  });

  it('is reported if it is a cell', async () => {
    const rulesFor = (cell) => rulesOf(inputOf(`Title,Barcode\nAtlas,${cell}\n`, 'r.csv'));
    expect(await rulesFor('39001001; 39001002')).toContain('row-of-several-copies');
    expect(await rulesFor('3 9001 00001 0017')).not.toContain('row-of-several-copies');
  });
});

describe('what is not for the public', () => {
  it.each([
    ['a price in 852 $c', '852 ##$aXxU$hRB 1$c€24.95', '24.95'],
    ['a barcode in 852 $b', '852 ##$aXxU$b39001000000017$hRB 1', '39001000000017'],
    ['an item that Sierra suppresses', '945 ##$aRB 77$i39001001$on$y.i1002001', 'RB 77'],
    ['a record that Aleph has deleted', 'DEL ##$aY\n852 ##$aXxU$hRB 77', 'RB 77'],
    ['an item that Symphony shadows', '999 ##$aRB 77$wLC$i39001001$kSHADOW$lA$mB', 'RB 77'],
  ])('includes %s', async (_, field, secret) => {
    const db = await datasetOf(book(1, field));
    expect(await exported(db)).toContain(secret);
    expect(await exported(db, 'public')).not.toContain(secret);
  });
});

it('a Symphony item that is on order is not available', async () => {
  const db = await datasetOf(book(1, '999 ##$aRB 1$wLC$i39001001$kON-ORDER$lA$mB'));
  expect(await exported(db)).toContain('Unavailable');
});

it('Aleph’s holdings find their record by LKR', async () => {
  const source =
    book(4501) +
    record(9001, 'x ', `008 ${'0'.repeat(32)}`, 'LKR ##$aHOL$b4501', '852 ##$aXxU$hRB 1');
  const { items } = await using(await datasetOf(source), 'staff', (one) => one.search({}));
  expect(JSON.stringify(items)).toContain('manifestation/local/default/4501');
});

it.each([
  ['RISM', ['852 ##$aD-Xx$cMus. 1$eExample Library$xks30000001']],
  ['PORBASE', ['966 ##$lBN$mFGMON$sMus. 1']],
  ['Sierra, with only a location', ['090 ##$aMus.$b1', '907 ##$a.b12345678', '945 ##$lmain']],
])('the shelfmark is found in %s', async (_, fields) =>
  expect(await shelfmarksIn(await datasetOf(book(1, ...fields)))).toEqual(['Mus. 1']),
);

it('a bare 945 $l is no copy where nothing shows Sierra', async () =>
  expect(await shelfmarksIn(await datasetOf(book(1, '945 ##$lmain')))).toEqual([]));

it.each([
  (n) => `852 ##$aXxU$hRB ${n}\n999 ##$cHOLDINGS_NUMBER$d${n}`,
  (n) => `999 ##$aRB ${n}$wLC$c1$i3900100${n}$lSTACKS$mMAIN`,
])('records with no 001 are not one for having the same 999 $c: %#', async (fields) => {
  const source = [1, 2].map((n) => book(n, fields(n)).replace(/001 .*\n/, '')).join('');
  expect(await shelfmarksIn(await datasetOf(source))).toEqual(['RB 1', 'RB 2']);
});

it('records are read from an element that is not called “record”', async () => {
  const element = (n) =>
    `<holding><leader>00000nx  a2200000 i 4500</leader><controlfield tag="001">${n}</controlfield>
    <controlfield tag="008">${'0'.repeat(32)}</controlfield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="h">RB ${n}</subfield></datafield></holding>`;
  const read = async (xml) => shelfmarksIn(await datasetOf(inputOf(xml, 'holdings.xml')));
  expect(await read(element(1))).toEqual(['RB 1']);
  expect(await read(`<answer>${element(1)}${element(2)}</answer>`)).toEqual(['RB 1', 'RB 2']);
  const cut = inputOf(`<answer>${element(1)}${element(2).slice(0, -20)}`, 'holdings.xml');
  expect(await imported(cut)).toMatchObject({ copies: 1, skipped: 1 });
});

it('a holding that may be online is told, unless it has a barcode', async () => {
  const online = (more) =>
    holding(2, 1, `852 ##$aXxU$hOnline${more}`, '856 40$uhttps://example.org/1');
  expect(await rulesOf(book(1) + online(''))).toContain('may-be-online');
  expect(await rulesOf(book(1) + online('$p39001001'))).not.toContain('may-be-online');
});

it('a link by which to ask for a book is no sign that it is online', async () => {
  const linked = (address) => book(1) + holding(2, 1, '852 ##$aXxU$hRB 1', `856 40$u${address}`);
  expect(await rulesOf(linked('https://example.org/1'))).toContain('may-be-online');
  expect(await rulesOf(linked('https://example.org/aeon.dll?n=1'))).not.toContain('may-be-online');
});

it('an item’s subfield that repeats the record’s own call number is its shelfmark', async () => {
  const { copy, at } = await mapped(
    book(1, '099 ##$bLIU', '949 ##$b31234000000131$cepbf$dLIU$mep'),
  );
  expect(at(copy(), 'est:shelfmark')).toEqual(['LIU']);
});

it('a call number is not published as a copy’s number', async () => {
  const item = (text, n) => `940 ##$h${text}$p3900100000000${n}$oRB ${n}`;
  const db = await datasetOf(book(1, ...['c.1', 'c.2', 'c.3', 'DF229 .T6 1969'].map(item)));
  const published = await exported(db, 'public');
  expect(published).toContain('"c.2"');
  expect(published).not.toContain('DF229');
  expect(await exported(db)).toContain('DF229');
});

it('a 361 of restitution counts, and whom it names is for staff', async () => {
  const db = await datasetOf(
    book(
      1,
      '852 ##$aXxU$hRB 1',
      '361 1#$oVorbesitz$5XxU$aVarnel, Odile$fNS-Raubgut',
      '361 1#$oRestitution$5XxU$aBrisach, Ruth$k20190312',
    ),
  );
  const published = await exported(db, 'public');
  expect(published).toContain('Restituted');
  expect(published).not.toContain('Brisach');
  expect(await exported(db)).toContain('Brisach');
});
