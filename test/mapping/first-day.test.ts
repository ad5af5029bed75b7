import { describe, expect, it } from 'vitest';
import { rebuild } from '../../src/index.js';
import {
  exported,
  fileOf,
  findings,
  imported,
  inputOf,
  mapped,
  rulesOf,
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

  it('are one if the catalogue was only loaded anew', async () => {
    const { db } = await imported(koha(4, 2024, 71));
    expect(await imported(koha(900, 2026, 71), { db })).toMatchObject({ added: 0 });
  });
});

describe('a register', () => {
  const table = (...lines) => inputOf(`${lines.join('\n')}\n`, 'r.csv');

  it('does not call a return after the land reform a restitution', async () => {
    const row = (verdict) =>
      table('Titel;NS-Raubgut;Restituiert am', `Atlas;${verdict};01.03.2005`);
    expect(await statusesOf(row('Bodenreform'))).toEqual([]);
    expect(await statusesOf(row('ja'))).toEqual(['est:Restituted']);
  });

  const HEADER = 'Title;Inventory number;Former owner;Looted;Date of entry';
  it.each([
    ['Atlas;51-1;Otto Owner;;', 1],
    ['Atlas;51-2;Otto Owner;;', 2],
    ['Atlas;51-1;Otto Owner;;1952', 2],
    ['Atlas;51-1;Ada Example;;', 2],
  ])('under a full row, %s gives %i copies', async (row, count) => {
    const { copies } = await mapped(table(HEADER, 'Atlas;51-1;Ada Example;yes;1951', row));
    expect(copies).toHaveLength(count);
  });

  it('names every column that keeps rows apart', async () => {
    const source = table(HEADER, 'Atlas;51-1;Ada Example;yes;1951', 'Atlas;51-1;Otto Owner;no;');
    const { message } = (await findings(source)).find(({ rule }) => rule === 'rows-apart');
    expect(message).toContain('(Looted, Date of entry)');
  });
});
