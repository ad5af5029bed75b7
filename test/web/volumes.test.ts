import { afterAll, beforeAll, expect, it } from 'vitest';
import { serve } from '../../src/index.js';
import { AS_BROWSER, get } from '../support/http.js';
import { BASE, documentsOf, imported } from '../support/index.js';

// These records are invented.
const book = (number, ...lines) =>
  `LDR 00000nam a2200000 i 4500\n001 ${number}\n245 10$aAtlas.\n${lines.join('\n')}\n\n`;
const LOOTED = '561 ##$aConfiscated by the Gestapo in 1938.';

let server;
let copies;
const pageAt = async (path) => (await get(server.url + path, AS_BROWSER)).text;
const pageOf = (mark) =>
  pageAt(copies.find(({ shelfmark }) => shelfmark === mark).id.slice(BASE.length));

beforeAll(async () => {
  const { db } = await imported(
    book(1, LOOTED, '852 ##$aXxU$hG 1', '876 ##$a11$3v.1', '876 ##$a12$3v.2') +
      book(2, `${LOOTED}$5YyU`, '852 ##$aXxU$hG 2') +
      book(3, LOOTED, '852 ##$aXxU$hG 3', '852 ##$aXxU$hG 4'),
  );
  copies = await documentsOf(db, 'public');
  server = await serve({ db, port: 0 });
});
afterAll(() => server.close());

it.each(['queries/spoliated', 'manifestation/local/default/1'])(
  '%s tells the volumes of a set apart',
  async (path) => expect(await pageAt(path)).toMatch(/G 1, v\.1.*G 1, v\.2/s),
);

it('a copy’s page says whose copy its edition calls looted, where the record does', async () => {
  expect(await pageOf('G 2')).toContain('the looting of a copy at YyU');
  expect(await pageOf('G 3')).toContain('without saying which copy');
});
