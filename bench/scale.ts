import { statSync, writeFileSync } from 'node:fs';
import { MemoryStore } from '../src/sparql/embedded/memory-store.js';
import { OWN_LIMITS } from '../src/sparql/engine.js';
import { Reader } from '../src/store/reader.js';
import { personNamed, recordAt } from './catalogue.js';
import { iso2709 } from './marc.js';
import { cost, median, print, times, type Workshop, whole } from './measure.js';

const medianOf = (count: number, run: (index: number) => { seconds: number }): number =>
  median(Array.from({ length: count }, (_, index) => run(index).seconds));

/** A thousand records from all over the catalogue, with other content. */
function update(shop: Workshop, copies: number): number {
  return medianOf(3, (round) => {
    const records = Array.from({ length: 1000 }, (_, index) =>
      iso2709(recordAt(Math.floor((index * copies) / 2000), 2 + round)),
    );
    writeFileSync(shop.path('update.mrc'), Buffer.concat(records));
    return shop.estampille('import', shop.path('update.mrc'), '--db', shop.dataset(copies));
  });
}

export function scale(shop: Workshop): void {
  const { large } = shop;
  const db = shop.dataset(large);
  const secondsFor = (size: number): number => shop.importOf(shop.catalogue(size)).seconds;
  print(
    '`import` of ten times the input',
    `${times(secondsFor(large) / secondsFor(large / 10))} the time; the dataset takes ${whole(statSync(db).size / 1e6)} MB`,
  );
  const exported = shop.estampille('export', '--db', db, '-o', shop.path('export.nt'));
  const query = medianOf(5, () =>
    shop.estampille('query', 'spoliated-undetermined-owner', '--db', db, '--format', 'csv'),
  );
  print(`\`export\`, ${whole(large)} copies to a file`, cost(exported));
  print(
    '`query spoliated-undetermined-owner` on them, cold',
    `${query.toFixed(2)} s, ${((100 * query) / exported.seconds).toFixed(1)}% of \`export\``,
  );
  const [inLarge, inSmall] = [update(shop, large), update(shop, large / 100)];
  print(
    'An update of 1,000 records',
    `${inLarge.toFixed(2)} s in the largest dataset, ${times(inLarge / inSmall)} the time in the smallest`,
  );
  writeFileSync(
    shop.path('names.csv'),
    `nom;prénom\n${Array.from({ length: 5000 }, (_, index) => personNamed(index * 3).join(';')).join('\n')}\n`,
  );
  print(
    `\`match\`, 5,000 names against ${whole(large / 10)} copies`,
    cost(
      shop.estampille(
        'match',
        shop.path('names.csv'),
        '--db',
        shop.dataset(large / 10),
        '--format',
        'csv',
      ),
    ),
  );
  print(
    '`--help`',
    `${times(medianOf(15, () => shop.estampille('--help')) / medianOf(15, () => shop.run([process.execPath, '-e', '0'])))} ` +
      `the time of \`node -e 0\``,
  );
}

/** Loads the embedded engine until it fails. */
export function capacity(shop: Workshop): void {
  const reader = new Reader(shop.dataset(shop.large), 'staff');
  let [loaded, total] = [0, 0];
  function* counted() {
    for (const { triples } of reader.descriptions()) {
      loaded += triples.length;
      yield* triples;
    }
  }
  for (const { triples } of reader.descriptions()) total += triples.length;
  try {
    new MemoryStore(reader.settings.base, OWN_LIMITS).load(counted());
    print('The embedded engine', `holds all ${whole(total)} triples`);
  } catch {
    print(
      'The embedded engine',
      `fails at ${whole(loaded)} triples, about ${whole((shop.large * loaded) / total)} copies`,
    );
  }
  reader.close();
}
