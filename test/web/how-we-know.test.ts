import { afterAll, beforeAll, expect, it } from 'vitest';
import { serve } from '../../src/index.js';
import { AS_BROWSER, get } from '../support/http.js';
import { BASE, documentsOf, imported } from '../support/index.js';

// Invented records.
const book = (number, title, ...lines) =>
  [`001 ${number}`, `200 1#$a${title}`, ...lines, `930 ##@$b991012101$aA ${number}`]
    .join('\n')
    .replaceAll('@', `$5991012101:91000000${number}`);
const STERN = '$3972000011$aStern$bOtto';
const CATALOGUE = [
  book(1, 'Only written', `700 #1${STERN}$4070`, '702 #1@$aMeyer$bKarl$4390'),
  book(
    2,
    'Owned',
    '317 ##@$aCachet « Otto Stern, Wien ».',
    '621 ##@$6b01$aItalie$f1950',
    '702 #1@$6b01$aMeyer$bKarl$4390',
    '621 ##@$6b02$aAutriche$f1920',
    `702 #1@$6b02${STERN}$4390`,
  ),
  book(3, 'Stamped', '317 ##@$aCachet « Otto Stern, Wien ».'),
  book(4, 'Misread', '317 ##@$aStamp: t.p. 2x = Otto Sterne, Wien'),
  book(5, 'Looted', '317 ##@$aSpolié en 1941. Ex-libris d’Odile Varnel.'),
  book(
    6,
    'Perhaps back',
    '317 ##@$aConfiscated by the Gestapo in 1938, and in 2006 ordered restored to a niece.',
    '317 ##@$aEx-libris d’Odile Varnel.',
  ),
].join('\n\n');

let server;
let copies;
beforeAll(async () => {
  const { db } = await imported(CATALOGUE);
  copies = await documentsOf(db);
  server = await serve({ db, audience: 'staff', port: 0 });
});
afterAll(() => server.close());

const copy = (number) =>
  copies.find(({ shelfmark }) => shelfmark === `A ${number}`).id.replace(BASE, '');
const page = async (path) => (await get(server.url + path, AS_BROWSER)).text;
const linked = async (from, start) =>
  page(new RegExp(`href="[./]*(${start}[^"]*)"`).exec(await page(from))[1]);
const sections = (text) => text.split('<h2>').slice(1);

it('a dossier has the books that were theirs, those with their mark apart, and their own stages', async () => {
  const [owned, marked, timeline] = sections(await linked(copy(2), 'agent/[^"]*972000011'));
  expect(owned.match(/Only written|Owned|Stamped/g)).toEqual(['Owned']);
  expect(marked.match(/Only written|Owned|Stamped|Proposed by a rule/g)).toEqual([
    'Proposed by a rule',
    'Stamped',
  ]);
  expect(timeline.match(/Autriche|Italie/g)).toEqual(['Autriche']);
});

it('a proposed name answers, but has no dossier, no group and no place in search engines', async () => {
  const text = await linked(copy(5), 'agent/noted/');
  expect(text).toMatch(/<h1>“Odile Varnel”, in notes.*Ex-libris d’Odile Varnel/s);
  expect(text).not.toMatch(/canonical|class="citation"|former-owner/);
  expect(await page('review')).not.toContain('agent%2Fnoted');
});

it('a mark suggests the copies whose wording is nearly the same', async () => {
  const [same, like] = sections(await linked(copy(2), 'mark/'));
  expect([same.match(/Owned|Stamped|Misread/g), like.match(/Owned|Stamped|Misread/g)]).toEqual([
    ['Owned', 'Stamped'],
    ['Misread'],
  ]);
});

it('a return that is only mentioned is said beside the status, and comes first for review', async () => {
  expect(await page(copy(6))).toMatch(
    /possibly looted<\/span> <span[^>]*>a return is mentioned.*A rule proposes this/s,
  );
  expect((await page('review')).match(/Looted(?=<)|Perhaps back(?=<)/g)).toEqual([
    'Perhaps back',
    'Looted',
  ]);
});

it('the name of a rule is behind a fold', async () => {
  expect(await page(copy(5))).toMatch(/<summary>Details<\/summary>rule <code>looted-in-period/);
});

it('a name that a 361 and a 700 both give leads from one dossier to the other', async () => {
  const owned = (number, field) =>
    `LDR 00000nam a2200000 i 4500\n001 ${number}\n245 10$aAtlas ${number}\n${field}\n852 ##$aXx$hB ${number}\n`;
  const { db } = await imported(
    [
      owned(1, '361 1#$aVarnel, Otto$fStempel'),
      owned(2, '700 1#$aVarnel, Otto,$d1870-1942,$eformer owner.$5Xx'),
      owned(3, '700 1#$aVarnel, Otto Karl,$eformer owner.$5Xx'),
    ].join('\n'),
  );
  const documents = await documentsOf(db);
  const [first, second, third] = ['B 1', 'B 2', 'B 3'].map(
    (mark) =>
      /agent\/name\/[^"]+/.exec(JSON.stringify(documents.find((one) => one.shelfmark === mark)))[0],
  );
  const own = await serve({ db, port: 0 });
  const pageOf = async (path) => (await get(own.url + path, AS_BROWSER)).text;
  const pages = await Promise.all([first, second, third].map(pageOf));
  await own.close();
  expect(pages[0]).toMatch(new RegExp(`have the same name.*${second}`));
  expect(pages[1]).toMatch(new RegExp(`have the same name.*${first}`));
  expect(pages[2]).not.toContain('have the same name');
});
