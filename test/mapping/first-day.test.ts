import { describe, expect, it } from 'vitest';
import { assess, rebuild } from '../../src/index.js';
import {
  exported,
  fileOf,
  findings,
  imported,
  inputOf,
  mapped,
  rulesOf,
  told,
  using,
} from '../support/index.js';

// These records and rows are invented.
const book = (...lines) =>
  `LDR 00000nam a2200000 i 4500\n001 1\n245 10$aAtlas.\n${lines.join('\n')}\n\n`;
const unimarc = (...lines) => `001 1\n200 1#$aAtlas\n${lines.join('\n')}\n\n`;
const profileOf = (profile) => fileOf(JSON.stringify(profile), 'p.json');
const LOOTED = 'Confiscated by the Gestapo in Vienna in 1938.';

async function statusesOf(source, options = {}) {
  const { at, copies } = await mapped(source, options);
  return copies.flatMap((copy) => at(copy, 'est:spoliationStatus'));
}

describe('whose note it is', () => {
  const koha = unimarc(`317 ##$5FR-991012101$a${LOOTED}`, '995 ##$cCENTRE$f3400001$kA 1$9501');

  it('in UNIMARC, a $5 claims nothing of a branch’s copy until we say that it is ours', async () => {
    expect(await statusesOf(koha)).toEqual([]);
    expect(await rulesOf(koha)).toContain('library-not-known');
    expect(await statusesOf(koha, { library: '991022101' })).toEqual([]);
    expect(await statusesOf(koha, { library: '991012101' })).toEqual(['est:Spoliated']);
  });

  it.each(['A 1', '3400001'])('a $5 that is only %s names the copy that has it', async (name) => {
    expect(await statusesOf(koha.replace('FR-991012101', name))).toEqual(['est:Spoliated']);
  });

  it.each(['FR-991012101 A 1', 'FR-991012101 A 1 inv. 12345', 'BM Orvaux'])(
    'the $5 %s is ours, and adds no copy',
    async (written) => {
      const source = koha.replace('FR-991012101', written).replace('$cCENTRE', '$aBM Orvaux$&');
      expect((await mapped(source, { library: '991012101' })).copies).toHaveLength(1);
      expect(await statusesOf(source, { library: '991012101' })).toEqual(['est:Spoliated']);
    },
  );

  it('a $5 with an ISIL adds no copy beside those of a library that has only a name', async () => {
    const source = unimarc(`317 ##$5IT-XX0098$a${LOOTED}`, '899 ##$aBiblioteca civica$jA 1$p77');
    expect((await mapped(source)).copies).toHaveLength(1);
    expect(await statusesOf(source)).toEqual([]);
    expect(await statusesOf(source, { library: 'IT-XX0098' })).toEqual(['est:Spoliated']);
  });

  it.each([
    ['PT9 .Z9 1925', []],
    ['PT1 .A1', ['Owner, Otto']],
  ])('an owner whose $3 is %s, where our copy is PT1 .A1', async (cited, owners) => {
    const owner = `700 1#$3${cited}$aOwner, Otto,$eformer owner.`;
    const { at, copy } = await mapped(book(owner, '852 ##$aXxU$hPT1 .A1'));
    expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual(owners);
  });

  it('warns where the only copy takes a note about a named one', async () => {
    const severityOf = async (materials) => {
      const found = await findings(book(`561 ##$3${materials}$aGift.`, '852 ##$aXxU$hA 1'));
      return found.find(({ rule }) => rule === 'tied-to-only-copy').severity;
    };
    expect([await severityOf('Orvaux Library copy'), await severityOf('Maps')]).toEqual([
      'warning',
      'info',
    ]);
  });

  it('says so where the items have another code than our $5', async () => {
    const source = book(`561 ##$a${LOOTED}$5CH-000999-X`, '852 ##$aHMA$hA 1');
    expect(await rulesOf(source, { library: 'CH-000999-X' })).toContain('library-not-known');
    expect(await rulesOf(source)).not.toContain('library-not-known');
  });

  it('reports a status that is lost as its copy gets another IRI', async () => {
    const source = book(`561 ##$a${LOOTED}$5XxU`, '852 ##$bRare$hA 1$p39001');
    const { db } = await imported(source, { library: 'XxU' });
    expect((await imported(source, { db })).statusChanges).toMatchObject([
      { shelfmark: 'A 1', before: 'Spoliated', after: null, isRemoved: false },
    ]);
  });

  it('a profile puts a branch under its library', async () => {
    const profile = profileOf({ values: { '995$c': { CENTRE: '991012101' } } });
    expect(await statusesOf(koha, { profile })).toEqual(['est:Spoliated']);
  });

  it.each(['LC copy:', 'Library of Congress copy'])('“%s” is not ours', async (opening) => {
    const source = book(`561 ##$a${opening} ${LOOTED}`, '852 ##$aXxU$hA 1');
    expect(await statusesOf(source)).toEqual([]);
  });

  it('a 361 that cites an item shows what its $5 stands for', async () => {
    const rest = [`561 ##$a${LOOTED}$5DE-999`, '852 ##$aOWN_CODE$hA 1'];
    expect(await statusesOf(book(...rest))).toEqual([]);
    const cited = book('361 1#$5DE-999$sA 1$aOwner, Otto', ...rest);
    expect(await statusesOf(cited)).toEqual(['est:Spoliated']);
  });

  it('a note that its own profile hides is not published through a record of holdings', async () => {
    const profile = profileOf({ fields: { 561: { a: 'nonPublicNote' } } });
    const { db } = await imported(book('561 ##$aFrom Anne Brisach.'), { profile });
    await imported('LDR 00000nx  a2200000 i 4500\n001 11\n004 1\n852 ##$aXxU$hA 1\n\n', { db });
    expect(await exported(db)).toContain('Brisach');
    expect(await exported(db, 'public')).not.toContain('Brisach');
  });

  it('a rebuild names the copies that lose their status', async () => {
    const { db } = await imported(book(`561 ##$a${LOOTED}`, '852 ##$aXxU$hA 1'));
    const told = [];
    const onFinding = ({ message }) => told.push(message);
    await rebuild({ db, onFinding });
    expect(told).toEqual([]);
    await rebuild({ db, onFinding, profile: profileOf({ fields: { 561: { a: null } } }) });
    expect(told).toEqual([expect.stringContaining('1 (A 1)')]);
    await rebuild({ db, onFinding, profile: 'marc21' });
    expect(told[1]).toMatch(/now have a spoliation status.*1 \(A 1\)/);
  });

  it('a rebuild names a cleared copy that loses its IRI', async () => {
    const { db } = await imported(book(`561 ##$a${LOOTED}`, '852 ##$aXxU$hA 1$zB 2'));
    await assess(
      [{ shelfmark: 'A 1', conclusion: 'cleared', source: 'File 12', assessor: 'Orlane' }],
      { db },
    );
    const told = [];
    const profile = profileOf({ fields: { 852: { h: null, z: 'shelfmark' } } });
    await rebuild({ db, profile, onFinding: ({ message }) => told.push(message) });
    expect(told).toEqual([expect.stringContaining('1 (A 1)')]);
  });
});

describe('two of Koha’s records with one number of OCLC', () => {
  const koha = (number, revised, barcode) =>
    book(
      `005 ${revised}0101120000.0`,
      `952 ##$aM$bM$oA ${barcode}$p${barcode}`,
      `999 ##$c${number}`,
    );
  const held = (db) =>
    using(db, 'staff', (dataset) =>
      dataset
        .search({})
        .items.map(({ shelfmark }) => shelfmark)
        .sort(),
    );

  it('keep their copies, whichever comes first next time', async () => {
    const [first, second] = [koha(4, 2026, 71), koha(5, 2024, 72)];
    const { db } = await imported(first + second);
    expect(await held(db)).toEqual(['A 71', 'A 72']);
    const again = await imported(second + first, { db, replace: true });
    expect(again.copyAccount).toMatchObject({ added: 0, removed: 0 });
    await imported(koha(5, 2027, 73), { db });
    expect(await held(db)).toEqual(['A 71', 'A 73']);
  });

  it('are told apart by a deletion, and by a record with no items', async () => {
    const { db } = await imported(koha(4, 2026, 71) + koha(5, 2024, 72));
    await imported(book('005 20270101120000.0', '999 ##$c6'), { db });
    expect(await held(db)).toEqual(['A 71', 'A 72']);
    await imported(book('999 ##$c5').replace('00000n', '00000d'), { db });
    expect(await held(db)).toEqual(['A 71']);
  });

  it('are reported once one has the other’s item, until the whole catalogue comes', async () => {
    const { db } = await imported(koha(4, 2024, 71) + koha(5, 2024, 72));
    expect((await told(koha(4, 2025, 71), { db })).rules).not.toContain('may-count-twice');
    const merged = koha(4, 2026, 71).replace('999 ', '952 ##$aM$bM$oA 72$p72\n999 ');
    expect((await told(merged, { db })).rules).toContain('may-count-twice');
    await imported(merged, { db, replace: true });
    expect(await held(db)).toEqual(['A 71', 'A 72']);
  });

  it('are one if the catalogue was only loaded anew', async () => {
    const { db } = await imported(koha(4, 2024, 71));
    expect(await imported(koha(900, 2026, 71), { db })).toMatchObject({ added: 0 });
  });
});

it('a register and records of holdings can share a dataset', async () => {
  const holdings = 'LDR 00000nx  a2200000 i 4500\n001 11\n004 1\n852 ##$aXxU$hA 1\n\n';
  const { db } = await imported(book(`561 ##$a${LOOTED}`) + holdings);
  for (const title of ['Flore', 'Flore des Alpes'])
    await imported(inputOf(`Title;Shelfmark\n${title};B 1\n`, 'r.csv'), {
      db,
      catalogue: 'register',
      library: 'XxU',
    });
  await assess(
    [{ shelfmark: 'B 1', conclusion: 'spoliated', source: 'File 12', assessor: 'Orlane' }],
    { db },
  );
  await rebuild({ db });
  expect((await using(db, 'public', (dataset) => dataset.query('spoliated'))).rows).toHaveLength(2);
});

describe('a register', () => {
  const table = (...lines) => inputOf(`${lines.join('\n')}\n`, 'r.csv');

  it('does not call a return after the land reform a restitution', async () => {
    const row = (verdict) =>
      table('Titel;NS-Raubgut;Restituiert am', `Atlas;${verdict};01.03.2005`);
    expect(await statusesOf(row('Bodenreform'))).toEqual([]);
    expect(await statusesOf(row('Beutegut (ERR)'))).toEqual(['est:Restituted']);
    expect(await statusesOf(row('ja'))).toEqual(['est:Restituted']);
  });

  const HEADER = 'Title;Inventory number;Former owner;Looted;Date of entry';
  it('names every column that keeps rows apart', async () => {
    const source = table(HEADER, 'Atlas;51-1;Ada Example;yes;1951', 'Atlas;51-1;Otto Owner;no;');
    const { message } = (await findings(source)).find(({ rule }) => rule === 'rows-apart');
    expect(message).toContain('(Looted, Date of entry)');
  });
});
