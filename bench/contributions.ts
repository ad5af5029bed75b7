// One contribution on the largest dataset, once it has as many marks and owners as a large project.

import { copyFileSync, rmSync } from 'node:fs';
import { inBatches } from '../src/base/collections.js';
import { type AssessmentInput, assess } from '../src/index.js';
import { readAsStaff } from '../src/store/reader.js';
import { Selection } from '../src/store/search/selection.js';
import { median, print, type Workshop, whole } from './measure.js';

const MARKS = 50_000;
const OWNERS = 20_000;
const ROWS_IN_A_TABLE = 10_000;
const RUNS = 5;
const SIGNED = { source: 'Invented', assessor: 'Invented assessor' };

function ownerAt(rank: number): string {
  return `Owner${rank % OWNERS}, Invented`;
}

export async function contributions(shop: Workshop): Promise<void> {
  const db = shop.path('contributed.db');
  copyFileSync(shop.dataset(shop.large), db);
  const copies = readAsStaff(db, (reader) => Selection.of(reader, {}).page(MARKS));
  const rows = copies.map((item, rank) => ({
    ...SIGNED,
    item,
    mark: `Stamp no. ${rank}`,
    markKind: 'stamp',
    markOwner: ownerAt(rank),
  }));
  const start = performance.now();
  for (const table of inBatches(rows, ROWS_IN_A_TABLE)) await assess(table, { db });
  const size = `${whole(rows.length)} marks and their owners, on ${whole(shop.large)} copies`;
  print(`\`assess\` of ${size}`, `${whole((performance.now() - start) / 1000)} s`);
  const kinds: Record<string, (run: number) => AssessmentInput> = {
    'a mark': (run) => ({
      item: copies[run],
      mark: `Bookplate no. ${run}`,
      markOwner: ownerAt(run + 7),
    }),
    'a conclusion': (run) => ({ item: copies[run], conclusion: 'spoliated' }),
    'a join of two owners': (run) => ({ owner: ownerAt(100 + run), sameAs: ownerAt(200 + run) }),
  };
  for (const [name, rowAt] of Object.entries(kinds)) {
    const spans: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const before = performance.now();
      await assess([{ ...SIGNED, ...rowAt(run) }], { db });
      spans.push(performance.now() - before);
    }
    print(`Then ${name}, through the library`, `${whole(median(spans))} ms`);
  }
  rmSync(db);
}
