// What a release offers to programs, one line for each thing. A later release must give every line.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { BASE, EXAMPLES } from './index.js';
import { QUESTIONS } from './questions.js';

const DEEPEST = 5;
const FIXED_ROUTES =
  `search queries ns ns.ttl ns.nt ns.rdf ns.jsonld shapes shapes.ttl context.jsonld
  schema.json dataset dataset.ttl .well-known/void dump.nt dump.nq dump.ttl dump.jsonld dump.ndjson
  health quality openapi.json sparql assets/site.css queries/spoliated.csv queries/spoliated.xlsx
  queries/spoliated.json search?format=csv search?format=xlsx search?format=jsonld`.split(/\s+/);
const SUFFIXES = ['', '.jsonld', '.json', '.ttl', '.nt', '.rdf', '.xml', '.html'];

function typeLines(root, exportedThen) {
  const file = join(root, 'dist/index.d.ts');
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  // A type that got its name later is spelt out, as it was then.
  const resolved = exported
    .map((symbol) => checker.getAliasedSymbol(symbol))
    .filter(({ name }) => exportedThen?.includes(name) ?? true);
  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) =>
      node.getSourceFile().fileName.startsWith(join(root, 'dist')),
    );
  const isOptional = (symbol) => symbol.flags & ts.SymbolFlags.Optional;
  const lines = [];

  function walkCall(path, signature, depth) {
    lines.push(`${path} needs ${signature.minArgumentCount} arguments`);
    for (const [rank, parameter] of signature.parameters.entries()) {
      const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
      const needed = type.getProperties().filter((one) => isOurs(one) && !isOptional(one));
      // What a callback is given may grow; what a caller must give may not.
      if (depth === 0) lines.push(`${path}(${rank}) needs [${needed.map(({ name }) => name)}]`);
      walk(`${path}(${rank})`, type, depth + 1);
    }
    walk(`${path}()`, signature.getReturnType(), depth + 1);
  }

  function walk(path, type, depth) {
    const named = type.aliasSymbol ?? type.symbol;
    if (type.flags & ts.TypeFlags.Undefined || depth > DEEPEST) return;
    if (depth > 0 && resolved.includes(named) && !type.typeArguments?.length)
      lines.push(`${path}: ${named.name}`);
    else if (type.isUnion() || type.isIntersection())
      for (const member of type.types) walk(path, member, depth || 1);
    else if (!(type.flags & ts.TypeFlags.Object))
      lines.push(`${path}: ${checker.typeToString(type)}`);
    else {
      if (!isOurs(type.symbol))
        lines.push(`${path}: ${type.symbol?.name.replace(/^__.*/, 'object')}`);
      for (const argument of type.typeArguments?.slice(0, 1) ?? [])
        walk(`${path}<>`, argument, depth + 1);
      if (depth > 0 && resolved.includes(named)) return;
      for (const signature of type.getCallSignatures()) walkCall(path, signature, depth);
      for (const member of type.getProperties().filter(isOurs))
        walk(
          `${path}.${member.name}${isOptional(member) ? '?' : ''}`,
          checker.getTypeOfSymbol(member),
          depth + 1,
        );
    }
  }

  for (const symbol of resolved) {
    const isFunction = symbol.flags & ts.SymbolFlags.Function;
    lines.push(`export ${symbol.name}`);
    walk(
      symbol.name,
      isFunction ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol),
      0,
    );
  }
  return lines;
}

function commandLines(command) {
  const name = command.name();
  const usage = command.registeredArguments.map(
    ({ required, variadic }) => `${required ? '<>' : '[]'}${variadic ? '…' : ''}`,
  );
  return [
    `command ${name} ${usage}`.trim(),
    // An argument that may be left out takes nothing from a command that had none.
    ...(String(usage) === '[]' ? [`command ${name}`] : []),
    ...command.options.flatMap(({ short, long, required, argChoices = [] }) => [
      ...[short, long]
        .filter(Boolean)
        .map((flag) => `flag ${name} ${flag}${required ? ' <>' : ''}`),
      ...argChoices.map((choice) => `flag ${name} ${long} ${choice}`),
    ]),
    ...command.commands.flatMap(commandLines),
  ];
}

async function servedLines(url) {
  const text = async (path) => (await fetch(url + path)).text();
  const subjects = async (path) => (await text(path)).match(/^<[^>]+>/gm);
  const resources = (await subjects('dump.nt')).map((iri) => iri.slice(1, -1).replace(BASE, ''));
  const samples = ['item', 'manifestation', 'agent/idref', 'library', 'plan'].map((kind) =>
    resources.toSorted().find((path) => path.startsWith(kind)),
  );
  const lines = [];
  for (const path of [
    ...FIXED_ROUTES,
    ...samples.flatMap((path) => SUFFIXES.map((suffix) => path + suffix)),
  ]) {
    const response = await fetch(url + path);
    await response.arrayBuffer();
    if (response.ok)
      lines.push(`route ${path} ${response.headers.get('content-type').split(';')[0]}`);
  }
  for (const [path, { get }] of Object.entries(JSON.parse(await text('openapi.json')).paths))
    lines.push(...(get?.parameters ?? []).map(({ name }) => `route ${path} ?${name}`));
  for (const [key, meaning] of Object.entries(JSON.parse(await text('context.jsonld'))['@context']))
    lines.push(`key ${key} ${meaning?.['@id'] ?? meaning} ${meaning?.['@container'] ?? ''}`.trim());
  return [
    ...lines,
    ...(await subjects('ns.nt')).map((term) => `term ${term}`),
    ...resources.map((path) => `iri ${path}`),
  ];
}

/** `root` is a built checkout. */
export async function surfaceOf(root, db, exportedThen?) {
  const built = (path) => import(pathToFileURL(join(root, 'dist', path)).href);
  const { importRecords, openDataset, serve } = await built('index.js');
  const lines = [
    ...typeLines(root, exportedThen),
    ...commandLines((await built('cli/program.js')).program()),
  ];
  await importRecords([EXAMPLES], { db });
  const dataset = openDataset(db, { audience: 'staff' });
  for (const [name, params] of QUESTIONS) {
    const { variables } = await dataset.query(name, { params });
    lines.push(...variables.map((column) => `query ${name}(${Object.keys(params)}) ${column}`));
  }
  lines.push(...(await dataset.match(['Adlerstein'])).variables.map((column) => `match ${column}`));
  await dataset.close();
  const server = await serve({ db, port: 0, audience: 'staff', rateLimit: 100_000 });
  try {
    return [...new Set([...lines, ...(await servedLines(server.url))])].sort();
  } finally {
    await server.close();
  }
}
