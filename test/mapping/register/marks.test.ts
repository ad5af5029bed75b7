import { expect, it } from 'vitest';
import { converted, inputOf, mapped, rulesOf } from '../../support/index.js';

// These rows are invented.
const table = (header, ...cells) =>
  [`Title;Shelfmark;${header}`, ...cells.map((cell, rank) => `Atlas;RB ${rank};${cell}`)].join(
    '\n',
  );
const read = (...column) => mapped(inputOf(table(...column), 'r.csv'));

it.each([
  ['Bookplate', 'est:Bookplate'],
  ['Ex-libris', 'est:Bookplate'],
  ['Exlibris', 'est:Bookplate'],
  ['Widmung', 'est:Inscription'],
  ['Ex-dono', 'est:Inscription'],
  ['Supralibros', 'est:BindingMark'],
])('the column %s gives a mark of its kind', async (header, kind) => {
  const { at, copy } = await read(header, 'Odile Varnel');
  expect(at(copy(), 'est:mark', 'est:markKind')).toEqual([kind]);
  expect(at(copy(), 'est:mark', 'est:markWording')).toEqual(['Odile Varnel']);
});

it.each([
  ['Illegible', 2],
  ['Armorial', 2],
  ['Title page', 2],
  ['Removed', 2],
  ['12/03/1950', 2],
  ['“illisible”', 2],
  ['Yes, on the title page', 0],
  ['Ja (unleserlich)', 0],
  ['No stamp', 0],
  ['Aucun cachet', 0],
  ['no JCR bookplate', 0],
  ['Non identifié', 2],
  ['Titelrückseite', 2],
  ['2 Stempel', 2],
  ['Nil sine labore', 1],
  ['Sans peur et sans reproche', 1],
  ['Pas de Calais', 1],
  ['No 12, Lesehalle Orvaux', 1],
  ['Varnel, Odile', 1],
])('two copies with the stamp “%s” have %i marks between them', async (cell, count) => {
  const { at, copies } = await read('Stamp', cell, cell);
  expect(new Set(copies.flatMap((copy) => at(copy, 'est:mark'))).size).toBe(count);
  expect(at(copies[0], 'rdai:P40026').join()).toContain(cell);
});

it('publishes that a copy has a bookplate, and not that it has none', async () => {
  const shown = await converted(inputOf(table('Ex-libris', 'oui', 'non'), 'r.csv'), {
    audience: 'public',
  });
  expect(shown.match(/"Ex-libris : \w+"/g)).toEqual(['"Ex-libris : oui"']);
});

it('does not take a row with a kind of mark for a header', async () => {
  const { copies } = await mapped(
    inputOf('Title;Evidence\nAtlas;Seal\n\nWalls;Bookplate\nMills;Seal\n', 'r.csv'),
  );
  expect(copies).toHaveLength(3);
});

it.each([
  ['Inscription', 'Mme Varnel, tél. 06 12 34 56 78', /12.34/],
  ['Depositor;Bookplate', 'Anne Brisach;A. Brisach', /Brisach/i],
  ['Owner;Stamp', 'Anne Brisach;Brisach', /Brisach/i],
  ['Emprunteur;Inscription', 'Roe;Carte 20451', /20451/],
  ['Bookplate;Returned', 'no;2020-03-01', /Restituted/],
])('under %s, “%s” does not publish %s', async (header, cells, hidden) => {
  const shown = await converted(inputOf(table(header, cells), 'r.csv'), { audience: 'public' });
  expect(shown).toContain('Atlas');
  expect(shown).not.toMatch(hidden);
});

it.each([
  ['Stadt Leipzig', 'Israelitische Religionsgemeinde zu Leipzig'],
  ['Stadt Wien', 'Dr. Max Lind, Wien'],
  ['Ville de Paris', 'Alliance israélite universelle, Paris'],
])('where %s owns the book, the stamp “%s” is public', async (owner, stamp) => {
  const row = table('Owner;Stamp', `${owner};${stamp}`);
  expect(await converted(inputOf(row, 'r.csv'), { audience: 'public' })).toContain(stamp);
});

it('publishes the bookplate of a victim whose heir owns the book', async () => {
  const row = table('Owner;Bookplate;Looted', 'Anne Brisach;Otto Brisach;yes');
  expect(await converted(inputOf(row, 'r.csv'), { audience: 'public' })).toContain('Otto Brisach');
});

it('does not cut a file at the semicolons of a list of marks', async () => {
  const marks = 'Etikett; Stempel; Exlibris; Widmung; Autogramm';
  const { at, copy } = await mapped(inputOf(`Titel\tProvenienz\nAtlas\t${marks}\n`, 'r.tsv'));
  expect(at(copy(), 'rdai:P40026')).toEqual([marks]);
});

it('does not cut a file at a semicolon that each of its lines has', async () => {
  const lines = 'Title,Shelfmark,Evidence (type; place)\nAtlas,A 1,stamp; title page\n';
  const { at, copy } = await mapped(inputOf(lines, 'r.csv'));
  expect(at(copy(), 'est:shelfmark')).toEqual(['A 1']);
});

it('keeps the picture of a mark that has only a yes', async () => {
  const { at, copy } = await read('Stamp;markPicture', 'yes;https://example.org/1.jpg');
  expect(at(copy(), 'est:mark', 'est:markPicture')).toEqual(['https://example.org/1.jpg']);
});

it.each([
  ['JCR bookplate', 'yes', ['est:PossiblySpoliated'], 1],
  ['OAD stamp?', 'x', ['est:PossiblySpoliated'], 1],
  ['Stempel OAD (ja/nein)', 'ja', ['est:PossiblySpoliated'], 1],
  ['JCR bookplate', '?', ['est:PossiblySpoliated'], 0],
  ['JCR bookplate', 'no', [], 0],
  ['JCR bookplate', 'not checked', [], 0],
  ['Checked for JCR bookplate', 'yes', [], 0],
])('under %s, “%s” gives the status %j', async (header, cell, status, marks) => {
  const { at, copy } = await read(header, cell);
  expect(at(copy(), 'est:spoliationStatus')).toEqual(status);
  expect(at(copy(), 'est:mark')).toHaveLength(marks);
});

it('reports ticks under a header that tells of looting, and reads them once it is named', async () => {
  const header = 'Confiscated by the Gestapo in 1938';
  const input = () => inputOf(table(header, 'x', 'no'), 'r.csv');
  expect(await rulesOf(input())).toContain('looting-not-read');
  const named = await converted(input(), {
    audience: 'public',
    columns: { [header]: 'custodialHistory' },
  });
  expect(named.match(/#spoliationStatus>/g)).toHaveLength(1);
  expect(named).not.toContain('"no"');
});

it('a mark that nobody could read is a note, and ties no two copies', async () => {
  const rows = ['A 1', 'A 2'].map((mark) => `${mark};Illegible stamp;Unidentified monogram`);
  const { copies, at } = await mapped(`Shelfmark;Former owner;Stamp\n${rows.join('\n')}\n`);
  expect(new Set(copies.flatMap((copy) => at(copy, 'est:mark'))).size).toBe(2);
  expect(at(copies[0], 'rdai:P40026')).toContain('Illegible stamp');
  expect(at(copies[0], 'rdai:P40019')).toEqual([]);
});
