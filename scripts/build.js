// Compiles src/ into dist/, and adds what the compiler does not: the bundled libraries,
// the query editor, the list of their licences and a file mode.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import {
  bundledList,
  bundledPackage,
  packageFolderOf,
  packagesInSourceMap,
} from './bundled-list.js';

const { resolve } = createRequire(import.meta.url);
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [resolve('typescript/bin/tsc')], { stdio: 'inherit' });

// A first query waits for its thread, which starts sooner from one file than from a hundred.
const THREAD = {
  mainFields: ['module', 'main'],
  // These are bundled already, or find other files by their own place.
  external: [
    './dist/base/messages/messages.js',
    './dist/base/package-files.js',
    'libsql',
    'oxigraph',
  ],
};

const BUNDLES = {
  // Every command starts by loading the catalogues.
  'dist/base/messages/messages': { external: ['./dist/base/language.js'] },
  'dist/validation/shacl-core': {},
  'dist/model/names/daitch-mokotoff': {},
  'dist/sparql/algebra/parser': {},
  'dist/harvest/rdflib': {},
  'dist/export/framing': {},
  'dist/sparql/embedded/planner-thread': THREAD,
  'dist/sparql/embedded/graph-thread': THREAD,
};

const bundled = [];

function bundle(options) {
  const { metafile } = buildSync({
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    platform: 'node',
    metafile: true,
    // Packages in CommonJS ask for Node's own modules by `require`.
    banner: {
      js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
    },
    ...options,
  });
  for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
    const folders = new Set(Object.keys(inputs).map(packageFolderOf).filter(Boolean));
    for (const folder of folders) bundled.push(bundledPackage(folder, file));
  }
}

for (const [module, options] of Object.entries(BUNDLES))
  bundle({ entryPoints: [`${module}.js`], outfile: `${module}.js`, ...options });

// Node takes a millisecond or two over each module, and a command needs hundreds. So the command
// line is built into a few files beside its entry, from where package-files.js still finds the root.
const IN_THE_COMMAND = ['commander', 'fastest-levenshtein', 'n3'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
bundle({
  entryPoints: ['dist/cli/main.js'],
  outdir: 'dist/cli',
  chunkNames: 'built-[hash]',
  splitting: true,
  mainFields: ['module', 'main'],
  external: [
    ...Object.keys(BUNDLES).map((module) => `./${module}.js`),
    ...Object.keys(dependencies).filter((name) => !IN_THE_COMMAND.includes(name)),
  ],
});
chmodSync('dist/cli/main.js', 0o755);

const EDITOR = 'dist/web/browser/yasgui.min';
const editorSource = join(dirname(resolve('@zazuko/yasgui/build/yasgui.min.js')), 'yasgui.min');
for (const name of ['yasgui', 'yasgui-utils', 'yasqe', 'yasr'])
  bundled.push(bundledPackage(`node_modules/@zazuko/${name}`, `${EDITOR}.js`));
bundled.push(...packagesInSourceMap(`${editorSource}.js.map`, `${EDITOR}.js`));
// The style sheet has no source map.
for (const name of ['codemirror', 'datatables.net-dt'])
  bundled.push(bundledPackage(`node_modules/${name}`, `${EDITOR}.css`, false));
writeFileSync('dist/LICENCES.md', bundledList(bundled));

const EDITOR_BANNER =
  '/*! Yasgui (MIT) and what it contains: see licences.txt beside this file. */\n';
for (const extension of ['css', 'js']) {
  const text = readFileSync(`${editorSource}.${extension}`, 'utf8');
  writeFileSync(`${EDITOR}.${extension}`, EDITOR_BANNER + text);
}

const { readTurtleFolder } = await import('../dist/model/ontology.js');
const turtle = await import('../dist/model/package-turtle.js');
for (const folder of turtle.TURTLE_FOLDERS) {
  const triples = readTurtleFolder(folder).triples();
  const built = { digest: turtle.digestOfTurtle(folder), triples };
  writeFileSync(turtle.builtTurtlePath(folder), JSON.stringify(built));
}

const { namedQueries } = await import('../dist/questions/named-queries.js');
const { treeOf } = await import('../dist/questions/query-trees.js');
const TREES = 'dist/questions/query-trees.json';
writeFileSync(TREES, '{}');
const trees = {};
for (const query of namedQueries()) trees[query.text] = await treeOf(query);
writeFileSync(TREES, JSON.stringify(trees));
