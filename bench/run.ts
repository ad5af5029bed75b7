// npm run bench -- [--copies 1000000] [--real sudoc-export.xml] [--keep folder] [--beside checkout] [part...]

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { contributions } from './contributions.js';
import { marc21 } from './marc21.js';
import { Workshop } from './measure.js';
import { memory } from './memory.js';
import { peers } from './peers.js';
import { plan } from './plan.js';
import { capacity, scale } from './scale.js';
import { endurance, pages, virtuoso } from './serving.js';
import { cold, sparql } from './sparql.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    copies: { type: 'string', default: '1000000' },
    real: { type: 'string' },
    keep: { type: 'string' },
    beside: { type: 'string' },
  },
});
const PARTS: Record<string, (shop: Workshop) => void | Promise<void>> = {
  peers: (shop) => peers(shop, values.real),
  marc21,
  scale,
  contributions,
  plan,
  pages,
  endurance,
  virtuoso,
  cold: (shop) => cold(shop, values.beside),
  sparql,
  memory,
  capacity,
};

const folder = values.keep ?? mkdtempSync(join(tmpdir(), 'estampille-bench-'));
mkdirSync(folder, { recursive: true });
const shop = new Workshop(folder, Number(values.copies));
console.log(
  `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
    `Node ${process.versions.node}\n\n| Work | Measured |\n| --- | --- |`,
);
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (!part) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}`);
    await part(shop);
  }
} finally {
  if (!values.keep) rmSync(shop.folder, { recursive: true, force: true });
}
