import {
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { assess, serve } from '../../../src/index.js';
import { catalogued, contribute, seen } from '../../support/contributions.js';
import { get } from '../../support/http.js';
import { EXAMPLES, imported, scratch, using } from '../../support/index.js';

const plain = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'tan' } });
const PICTURES = 'SELECT ?picture { ?mark est:markPicture ?picture }';

/** A phone's photograph, taken on its side, with the name of whoever took it. */
async function withPhotograph(audience) {
  const folder = scratch();
  await plain(3000, 1500)
    .withExif({ IFD0: { Artist: 'Hortense Lunel' } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toFile(join(folder, 'stamp.jpg'));
  expect(readFileSync(join(folder, 'stamp.jpg'), 'latin1')).toContain('Hortense Lunel');
  writeFileSync(
    join(folder, 'marks.csv'),
    `item,mark,markPicture,source,assessor,audience\nA 4,A stamp,stamp.jpg,Invented,O,${audience}\n`,
  );
  const db = await catalogued();
  await assess(join(folder, 'marks.csv'), { db });
  const [path] = await seen(db, PICTURES, 'staff');
  return { db, path };
}

it('a photograph is served upright, in three sizes, without its metadata, and so in a static site', async () => {
  const { db, path } = await withPhotograph('');
  const server = await serve({ db, port: 0 });
  const site = scratch('site');
  await using(db, 'public', (dataset) => dataset.exportSite(site));
  const sizes = [];
  for (const name of ['', '-medium', '-small'].map((size) => path.replace('.jpg', `${size}.jpg`))) {
    const { bytes, headers } = await get(server.url + name);
    const { width, height, exif } = await sharp(bytes).metadata();
    sizes.push([headers['content-type'], width, height, exif]);
    expect(readFileSync(join(site, name)).equals(Buffer.from(bytes))).toBe(true);
  }
  await server.close();
  expect(sizes).toEqual(
    [
      [1000, 2000],
      [400, 800],
      [120, 240],
    ].map((size) => ['image/jpeg', ...size, undefined]),
  );
});

it('a static site has the case file of an owner, with its photographs', async () => {
  const { db } = await imported(EXAMPLES);
  await assess('examples/case', { db });
  const site = scratch('site');
  await using(db, 'public', (dataset) => dataset.exportSite(site));
  const files = readdirSync(site, { recursive: true }).filter((name) => name.includes('varnhold'));
  const page = (name) =>
    readFileSync(
      join(
        site,
        files.find((one) => /^agent/.test(one) && one.endsWith(name)),
      ),
      'utf8',
    );
  expect(page('/index.html')).toMatch(/href="[^"]*varnhold[^"]*\/case.html"/);
  expect(page('/case.fr.html').match(/<img src="[^"]*-medium.jpg"/g)).toHaveLength(3);
  expect(page('/case.html')).not.toContain('grandson');
});

it('a photograph for staff does not exist for the others', async () => {
  const { db, path } = await withPhotograph('staff');
  const statuses = [];
  for (const audience of ['research', 'staff']) {
    const server = await serve({ db, port: 0, audience });
    statuses.push((await get(server.url + path)).status);
    await server.close();
  }
  const site = scratch('site');
  await using(db, 'research', (dataset) => dataset.exportSite(site));
  expect([statuses, existsSync(join(site, 'picture')), readdirSync(site).length > 0]).toEqual([
    [404, 200],
    false,
    true,
  ]);
});

it('an address is kept as it is, and is not fetched', async () => {
  const db = await catalogued();
  await contribute(db, { item: 'A 4', markPicture: 'https://pictures.invalid/1.jpg' });
  expect(await seen(db, PICTURES)).toEqual(['https://pictures.invalid/1.jpg']);
});

it.each([
  ['missing', () => {}, /no file photo/],
  ['text', (path) => writeFileSync(path, 'A stamp'), /is no picture/],
  [
    'SVG',
    (path) => writeFileSync(path, '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    /is no picture/,
  ],
  [
    'cut short',
    async (path) =>
      writeFileSync(path, (await plain(900, 900).jpeg().toBuffer()).subarray(0, 1500)),
    /damaged/,
  ],
  [
    'HEIC',
    (path) => writeFileSync(path, '\0\0\0\x18ftypheic\0\0\0\0mif1heic'),
    /HEIC.*Export it as JPEG/,
  ],
  [
    'too heavy',
    (path) => [writeFileSync(path, ''), truncateSync(path, 31 * 2 ** 20)],
    /over 30 MB/,
  ],
  [
    'too large',
    (path) => plain(12_000, 10_500).jpeg({ quality: 1 }).toFile(path),
    /120 million pixels/,
  ],
  [
    'outside the folder',
    (path) => symlinkSync(resolve('examples/case/stamp.png'), path),
    /outside the table’s folder/,
  ],
])('a file that is %s is refused', async (_, write, complaint) => {
  const folder = scratch();
  await write(join(folder, 'photo'));
  await expect(
    contribute(await catalogued(), { item: 'A 4', markPicture: 'photo' }, { folder }),
  ).rejects.toThrow(complaint);
});
