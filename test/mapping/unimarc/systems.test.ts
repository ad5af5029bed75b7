import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { field, iso2709 } from '../../../bench/marc.js';
import { ELEMENTS } from '../../../src/model/elements.js';
import {
  exported,
  fileOf,
  findings,
  glance,
  imported,
  inputOf,
  itWith,
  mapped,
  rulesOf,
  shared,
  told,
  using,
  values,
} from '../../support/index.js';

// These records are invented.
const book = (number, title, ...lines) =>
  `LDR 00000nam0 2200000   450 \n001 ${number}\n200 1#$a${title}\n${lines.join('\n')}\n\n`;
const found = (db, words) =>
  using(db, 'public', async (dataset) => (await dataset.search({ q: words })).total);

describe('a subfield is a key only where it behaves as one', () => {
  it('Nanook’s section in 995 $9 is no item number', async () => {
    const one = (n) => book(n, `Livre ${n}`, `995 ##$aVille$f00${n}$kR ${n}$62$74$8VAL$91`);
    expect(await imported(one(1) + one(2))).toMatchObject({ copies: 2, added: 2 });
  });

  it('nor is a $9 that repeats in a file that looks like Koha’s, even with no dataset', async () => {
    const text = [1, 2, 3, 4]
      .map((n) => book(n, `Livre ${n}`, `995 ##$cVAL$f00${n}$kR ${n}$97`))
      .join('');
    const { copies, at } = await mapped(text);
    expect(copies.map((copy) => at(copy, 'est:shelfmark').join())).toEqual([
      'R 1',
      'R 2',
      'R 3',
      'R 4',
    ]);
    expect(at(copies[0], 'est:systemIdentifier')).toEqual([]);
    expect(await rulesOf(text)).toEqual(['not-a-key']);
  });

  it('a Koha copy with the same subfields keeps its item number', async () => {
    const { db } = await imported(book(6, 'La crue', '995 ##$61$7u$8ROM$9701$cVAL$kR 1'));
    expect(await exported(db)).toContain('item/local/default/701>');
  });

  it('two records with no number, alike but for a barcode, are two at each import', async () => {
    const twins = ['1', '2']
      .map((n) => `LDR 00000nam0 2200000   450 \n200 1#$aLes mares\n995 ##$cVAL$kA 1$f00${n}\n\n`)
      .join('');
    const { db, copies } = await imported(twins);
    expect(copies).toBe(2);
    expect(await imported(twins, { db })).toMatchObject({ copies: 2, added: 0, unchanged: 2 });
  });
});

describe('two descriptions of a copy', () => {
  const sudoc = (mark, epn = '222222220') => `930 ##$5991012103:${epn}$b991012103$a${mark}$ju`;
  it.each([
    ['join on a shelfmark', 1, [sudoc('S 410'), '995 ##$f01$cBU$ks.410']],
    ['join on an EPN', 1, [sudoc('S 410'), '995 ##$f01$cBU$kAutre$W222222220']],
    ['never join by position', 2, [sudoc('S 410'), '995 ##$f01$cBU$kS 411']],
    [
      'stay apart if their barcodes differ',
      2,
      [sudoc('S 410'), '915 ##$5991012103:222222220$b02', '995 ##$f01$cBU$kS 410'],
    ],
    [
      'stay apart if two could be meant',
      3,
      [sudoc('S 410'), '995 ##$f01$cBU$kS 410', '995 ##$f02$cBU$kS 410'],
    ],
    ['stay apart in two libraries', 2, [sudoc('S 410'), '995 ##$f01$c991012101$kS 410']],
  ])('%s', async (_, count, lines) => {
    expect((await mapped(book(41, 'Écluses', '009 111111110', ...lines))).copies).toHaveLength(
      count,
    );
  });

  it('the BnF’s 930 is read as the BnF’s in a Koha record', async () => {
    const text = book(
      'FRBNF39999999',
      'Sel',
      '930 ##$5FR-751131011:1$aZ-9$b759999999$cTolbiac$dN',
      '995 ##$98$cVAL$kR',
    );
    const { at, copy } = await mapped(text);
    expect(at(copy('Z-9'), 'rdai:P40162', 'rdfs:label')).toEqual(['Tolbiac']);
    expect(at(copy('Z-9'), 'rdai:P40162', 'est:inLibrary', 'rdaa:P50383')).toEqual(['751131011']);
  });

  it('one barcode under two titles is a binding, at every import', async () => {
    const item = '995 ##$950$cVAL$kRés. 9$f0009';
    const text =
      book(1, 'Mémoire pour les meuniers', item, '317 ##$aSpolié en 1942') +
      book(2, 'Réplique des bateliers', item);
    const { db, copies } = await imported(text);
    expect([copies, (await imported(text, { db })).copyAccount]).toMatchObject([
      2,
      { unchanged: 2 },
    ]);
    const leads = await using(db, 'public', (dataset) => dataset.query('research-leads'));
    expect([values(leads, 'title'), values(leads, 'reasons')]).toEqual([
      ['Réplique des bateliers'],
      ['bound-with-looted'],
    ]);
  });
});

describe('each system’s subfields', () => {
  const PMB = [
    '319 ##$aAucun droit spécifique',
    '995 ##$aBDP$f7$kA 1$uSECRET1',
    '996 ##$f7$kA 1$vAnnexe$9expl_id:14$9expl_comment:SECRET2',
  ];
  it.each([
    [
      'Koha',
      ['995 ##$97$cVAL$kR 1$j1990-12$lT. 2$21$o1'],
      'VAL',
      { inventoryNumber: '1990-12', volumeDesignation: 'T. 2', availability: 'est:Unavailable' },
    ],
    ['PMB', PMB, 'Annexe', { shelfmark: 'A 1', systemIdentifier: '14', nonPublicNote: '' }],
    ['Alma', ['AVA ##$8221$bBUS$cMagasin$d551 CAL'], 'BUS', { shelfmark: '551 CAL' }],
    [
      'RUSMARC',
      ['899 ##$aNLR$j97-4/1$p1419'],
      'NLR',
      { shelfmark: '97-4/1', inventoryNumber: '1419' },
    ],
    [
      'a standard 852',
      ['852 4#$aVAL$lbis$gRES$j4-Z$t2'],
      'VAL',
      { shelfmark: 'RES 4-Z bis', copyNumber: '2' },
    ],
    [
      'a local 852',
      ['852 ##$aVAL$g0638000001$kJR CER'],
      'VAL',
      { shelfmark: 'JR CER', barcode: '' },
    ],
    ['V-smart', ['852 ##$aRES$bVAL$p0078000001$y4'], 'VAL', { barcode: '' }],
  ])('%s', async (_, lines, library, expected) => {
    const text = book(1, 'La crue', ...lines);
    const { at, copies } = await mapped(text, { audience: 'public' });
    expect(copies.map((copy) => at(copy, 'rdai:P40020', 'rdaa:P50383'))).toEqual([[library]]);
    for (const [name, value] of Object.entries(expected))
      expect(at(copies[0], `est:${name}`).join()).toBe(value);
    expect([at(copies[0], 'rdai:P40028'), await rulesOf(text)]).toEqual([[], []]);
  });

  it('Pergame’s $u is a location', async () => {
    const { at, copy } = await mapped(book(1, 'La crue', '995 ##$aVAL$kA 1$qAdultes$uRéserve'), {
      profile: 'pergame',
    });
    expect([at(copy(), 'rdai:P40162', 'rdfs:label'), at(copy(), 'rdai:P40028')]).toEqual([
      ['Adultes / Réserve'],
      [],
    ]);
  });
});

describe('what a record is', () => {
  const holdings = (number, of, mark) =>
    `LDR 00000nx   2200000   450 \n001 ${number}\n004 ${of}\n252 ##$aVAL$j${mark}\n\n`;

  it('follows from its fields when its leader says "authority", and that is told', async () => {
    const leader = 'LDR 00000nx   2200000   450 \n001 7\n';
    const text = `${leader}200 1#$aLes mares\n995 ##$cVAL$kA 1\n`;
    expect(await imported(text)).toMatchObject({ copies: 1 });
    expect(await rulesOf(text)).toContain('leader-overruled');
    expect(await rulesOf(`${leader}200 #1$aMorvan$bLise\n`)).toEqual([]);
  });

  it('copies that are records are found by their title, whichever comes first, and as it changes', async () => {
    const { db, rules } = await told(holdings(900, 10, 'B 12'));
    expect(rules).toEqual(['copy-without-record']);
    await imported(book(10, 'Le bac de Lindach') + holdings(901, 10, 'B 13'), { db });
    expect(await found(db, 'bac')).toBe(2);
    await imported(book(10, 'Le bateau de Lindach'), { db, replace: true });
    expect([await found(db, 'bateau'), await found(db, 'bac')]).toEqual([2, 0]);
  });

  it('Syracuse’s record is a copy and no edition', async () => {
    const text =
      'LDR 00166noe0 2200085   4500\n001 2\n915 ##$b555\n920 ##$tLIV$d01/02/2020\n930 ##$cR$gV1\n';
    const { graph, copy } = await mapped(text, { library: 'VAL' });
    expect(graph.about(graph.object(copy('V1'), 'rdai:P40049'))).toEqual([]);
    expect(await rulesOf(text, { library: 'VAL' })).toContain('copy-without-record');
  });

  it.each([
    ['Tome 2', '$tHistoire de Lindach', 'Histoire de Lindach. Tome 2'],
    ['Вып. 13', '$1001X$12001 $aЗадачи', 'Задачи. Вып. 13'],
    ['Les remparts', '$tHistoire de Lindach', 'Les remparts'],
    ['1984', '$tRomans', '1984'],
  ])('a volume called %s', async (title, set, expected) => {
    expect(await glance(book(9, title, `461 #0${set}`, '995 ##$cL1$kX'))).toEqual([
      `X: ${expected}`,
    ]);
  });
});

describe('what is not read is told', () => {
  const text = book(
    77,
    'Cahiers',
    '955 1#$bvol. 1 (1950)$cOrvaux$eP 8° 100',
    '955 1#$bvol. 31 (1980)$cOrvaux$eP 4° 200',
  );

  it('with a draft that reads it', async () => {
    const [hint, none] = await findings(text);
    expect([hint.rule, none.rule]).toEqual(['copies-not-read', 'no-copy']);
    const profile = fileOf(hint.message.slice(hint.message.indexOf('{')), 'draft.json');
    expect(await glance(text, { profile })).toEqual([
      expect.stringMatching(/^P 4° 200/),
      expect.stringMatching(/^P 8° 100/),
    ]);
  });

  it('a tag of letters works in a profile and in audiences', async () => {
    const profile = fileOf(
      JSON.stringify({
        fields: { Z30: { '3': 'shelfmark', n: 'note' } },
        copyFields: { Z30: { library: 'L' } },
      }),
      'p.json',
    );
    const { at, copy } = await mapped(book(1, 'Titre', 'Z30 ##$LVAL$3A 1$nNote'), {
      profile,
      audience: 'public',
      audiences: { Z30$n: 'staff' },
    });
    expect([at(copy('A 1'), 'rdai:P40020', 'rdaa:P50383'), at(copy('A 1'), 'rdai:P40028')]).toEqual(
      [['VAL'], []],
    );
  });

  it.each([
    '<record><datafield tag="021A"><subfield code="a">T</subfield></datafield></record>',
    '003@ $0111111110\n021A $aT\n',
  ])('PICA+ is named: %s', async (pica) => {
    expect((await findings([inputOf(pica)])).map(({ message }) => message)).toEqual([
      expect.stringContaining('PICA+'),
    ]);
  });
});

describe('text is kept right', () => {
  const inBytes = (title, encoding) => {
    const bytes = iconv.encode(title, encoding).toString('latin1');
    const record = iso2709({
      controls: { '001': '1' },
      fields: [field(`200 1#$a${'#'.repeat(bytes.length)}`), field('995 ##$cL1$kX')],
    });
    return [
      inputOf(
        Buffer.from(
          record.toString('latin1').replace(/#{9,}/, () => bytes),
          'latin1',
        ),
      ),
    ];
  };
  const RUSSIAN =
    'История города и его жителей, составленная по старым книгам и рассказам о том, что было';
  it.each([
    ['windows-1251', RUSSIAN],
    ['koi8-r', RUSSIAN],
    [
      'windows-1253',
      'Η ιστορία της πόλης και των κατοίκων της από τα παλιά βιβλία και τις διηγήσεις',
    ],
    [
      'windows-1250',
      'Dzieje miasta Łodzi i jego mieszkańców, które się w starych księgach znajdują, są też częścią świata',
    ],
    [
      'windows-1252',
      'Écluses et moulins à eau : étude sur la rivière, ses pêcheurs et leurs œuvres',
    ],
    ['windows-1252', 'Crónica de la población española según un niño de Cádiz, año tras año'],
    ['windows-1252', 'Købmænd og søfolk på øerne før og efter årets første færd'],
  ])('in %s', async (encoding, title) => {
    expect(await glance(inBytes(title, encoding))).toEqual([expect.stringContaining(title)]);
  });

  it('a character set that cannot be told is refused, and read once it is named', async () => {
    const input = () => inBytes('ประวัติศาสตร์ของเมือง', 'windows-874');
    expect((await findings(input())).map(({ message }) => message)).toEqual([
      expect.stringContaining('--encoding'),
    ]);
    expect(await glance(input(), { encoding: 'windows-874' })).toEqual([
      expect.stringContaining('ของเมือง'),
    ]);
  });

  it('mnemonics, brackets and two scripts', async () => {
    const names = ['702 #1$602$7ca$aСомов$bИван$4390', '702 #1$602$7ba$aSomov$bIvan$4390'];
    const { at, copy } = await mapped(
      book(
        1,
        'March{eacute} {grave}a {Lstrok}{acute}od{zacute} {x}',
        '210 ##$a[Orvaux$cs.n.$d1731]',
        ...names,
        '995 ##$cV$kA',
      ),
    );
    const edition = (property) => at(copy(), 'rdai:P40049', property).join();
    expect(['rdam:P30156', 'rdam:P30088', 'rdam:P30011'].map(edition)).toEqual([
      'Marché à Łódź {x}',
      '[Orvaux]',
      '[1731]',
    ]);
    expect([
      at(copy(), 'rdai:P40019', 'rdaa:P50385'),
      at(copy(), 'rdai:P40019', 'est:searchKey'),
    ]).toEqual([['Somov, Ivan'], ['somov ivan', 'сомов иван']]);
  });
});

for (const [file, records, copies] of [
  ['corpus/unimarc/kentika-leader-x.mrc', 40, 40],
  ['corpus/unimarc/koha-and-sudoc.mrc', 9, 32],
  ['corpus/unimarc/rusmarc-cp1251.mrc', 81, 121],
  ['corpus/unimarc/bnf-owners-no-copy.mrc', 258, 0],
  ['cases/systems/pmb.xml', 1, 1],
  ['cases/systems/ilsdi.xml', 1, 1],
  ['cases/systems/holdings-records.xml', 3, 2],
])
  itWith('shared')(`${file} has ${records} records and ${copies} copies`, async () => {
    expect(await imported([shared(file)])).toMatchObject({ records, copies, skipped: 0 });
  });

it.each([
  ['SBN’s union catalogue', ['899 ##$1ZZ0001$2ZZZ AA$fP/G', '899 ##$1ZZ0002$2ZZZ BB$fP/G']],
  ['RUSMARC with no library', ['899 ##$b076$j08:1$p12', '899 ##$b076$j08:2$p13']],
])('each 899 of %s is a copy', async (_, fields) =>
  expect((await mapped(book(1, 'Libro', ...fields))).copies).toHaveLength(2),
);

it('a copy that a note makes beside records of holdings is told, if they are its library’s', async () => {
  const holding = 'LDR 00000nx   2200000   450 \n001 h1\n004 1\n252 ##$a991012101$jRES 1\n\n';
  const rulesWith = async (library) => {
    const rules = [];
    const source = book(1, 'Livre', `317 ##$aEx-libris$5${library}:RES 1`) + holding;
    await imported(source, { onFinding: ({ rule }) => rules.push(rule) });
    return rules;
  };
  expect(await rulesWith('991012101')).toContain('may-count-twice');
  expect(await rulesWith('991022101')).not.toContain('may-count-twice');
});

it.each([
  ['one of them', ['317 ##$aCachet$5991012101:A 1'], true],
  ['neither', [], false],
  ['both', ['317 ##$aCachet$5991012101:A 1', '317 ##$aCachet$5991012101:A 2'], false],
])('two copies of a branch, where a $5 names %s', async (_, notes, isParted) => {
  const items = ['995 ##$cCENTRE$f3400001$kA 1$9501', '995 ##$cCENTRE$f3400002$kA 2$9502'];
  const told = await findings(['001 12', '200 1#$aTitre', ...notes, ...items, ''].join('\n'));
  expect(told.some(({ message }) => message.includes('branch CENTRE'))).toBe(isParted);
});

describe('SBN’s 950, in the layout of the Braidense’s records', () => {
  const copy = (extent, mark, inventory) =>
    `$c${extent}$d XXRARI      01.    ${mark}$e XX${inventory}`;
  const FIRST = copy('1 v.', '0378', '6  0600270325  VMA          Legatura in pergamena.');
  const SECOND = copy('1 v. in miscellanea', '0380', '   900028103   OPA          Ex libris.');
  const source = (items, ...lines) =>
    `001 1\n200 1#$aAtlante\n${lines.join('\n')}\n950 ##$aBiblioteca civica${items}\n`;
  const owner = (key) => `702 #1$aVarnel$b, Ada$4390$5${key}`;
  const valuesIn = async (text, property, options = {}) => {
    const { copies, at } = await mapped(text, { audience: 'staff', ...options });
    return copies.map((one) => at(one, property).join());
  };

  it('gives each copy its number, its extent and its note', async () => {
    const text = source(FIRST + SECOND);
    expect(await valuesIn(text, 'est:inventoryNumber')).toEqual(['6 060027032', '900028103']);
    expect(await valuesIn(text, 'rdai:P40028')).toEqual(['Legatura in pergamena.', 'Ex libris.']);
    expect(await valuesIn(text, ELEMENTS.extentNote.term)).toEqual(['1 v.', '1 v. in miscellanea']);
  });

  it.each([
    [FIRST + SECOND, 'IT-XX0001     RARI 01. 0380', undefined, [false, true]],
    [FIRST + SECOND, 'IT-XX0002     RARI 01. 0380', 'IT-XX0001', [false, false]],
    [FIRST + SECOND, 'IT-IT-XX0001   , RARI 01. 0378', 'IT-XX0001', [false, false]],
    [FIRST, 'IT-XX0001     RARI 01. 0999', 'IT-XX0001', [false]],
  ])('ties an owner by the shelfmark after an ISIL: %#', async (items, key, library, owned) => {
    const owners = await valuesIn(source(items, owner(key)), 'rdai:P40019', { library });
    expect(owners.map(Boolean)).toEqual(owned);
  });
});
