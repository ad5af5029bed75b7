// Reads the W3C's query evaluation tests (w3c/rdf-tests), and compares answers as they ask.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'oxigraph';
import { SaxesParser } from 'saxes';
import { fromQuad } from '../../src/rdf/rdfjs.js';
import { iriOf, isBlank, literal, suffixOf, tagged, termOf, textOf } from '../../src/rdf/terms.js';
import { parseResults } from '../../src/sparql/answer.js';

const ROOT = 'http://w3c.invalid/';
const FORMATS = { ttl: 'text/turtle', nt: 'application/n-triples', rdf: 'application/rdf+xml' };

function readGraph(folder, path) {
  const options = { format: FORMATS[path.split('.').at(-1)], base_iri: ROOT + path, lenient: true };
  return parse(readFileSync(join(folder, path), 'utf8'), options).map(fromQuad);
}

/** The objects of a subject's property, which is named by the end of its IRI. */
const objectsIn = (triples) => (subject, name) =>
  triples
    .filter(({ s, p }) => s === subject && iriOf(p, '').endsWith(`#${name}`))
    .map(({ o }) => o);

function readXmlResults(text) {
  const answer = { type: 'bindings', variables: [], rows: [] };
  const parser = new SaxesParser();
  let content = '';
  let binding;
  parser.on('opentag', ({ name, attributes }) => {
    content = '';
    if (name === 'variable') answer.variables.push(attributes.name);
    if (name === 'result') answer.rows.push({});
    if (name === 'binding') binding = attributes.name;
  });
  for (const event of ['text', 'cdata'])
    parser.on(event, (more) => {
      content += more;
    });
  parser.on('closetag', ({ name, attributes: { datatype, 'xml:lang': language } }) => {
    const row = answer.rows.at(-1);
    if (name === 'boolean') answer.value = content.trim() === 'true';
    if (name === 'uri') row[binding] = termOf(content);
    if (name === 'bnode') row[binding] = `_:${content}`;
    if (name === 'literal')
      row[binding] = language
        ? tagged(content, language)
        : literal(content, datatype && termOf(datatype));
  });
  parser.write(text).close();
  return answer;
}

function readExpected(folder, path) {
  if (path.endsWith('.srx')) return readXmlResults(readFileSync(join(folder, path), 'utf8'));
  if (path.endsWith('.srj')) return parseResults(readFileSync(join(folder, path), 'utf8'));
  const triples = readGraph(folder, path);
  const set = triples.find(({ o }) => o.endsWith('#ResultSet>'))?.s;
  if (!set) return { triples };
  const all = objectsIn(triples);
  const [truth] = all(set, 'boolean');
  if (truth) return { value: textOf(truth) === 'true' };
  const rank = (solution) => Number(textOf(all(solution, 'index')[0] ?? '"0"'));
  const cell = (binding) => [textOf(all(binding, 'variable')[0]), all(binding, 'value')[0]];
  const solutions = all(set, 'solution').sort((a, b) => rank(a) - rank(b));
  return { rows: solutions.map((one) => Object.fromEntries(all(one, 'binding').map(cell))) };
}

/** Every evaluation test under a folder. Those with `namedGraphs` need graphs that no dataset has. */
export function* w3cTests(folder) {
  const manifests = readdirSync(folder, { recursive: true }).filter((path) =>
    path.endsWith('manifest.ttl'),
  );
  for (const manifest of manifests.sort()) {
    const triples = readGraph(folder, manifest);
    const all = objectsIn(triples);
    const pathOf = (term) => iriOf(term, '').slice(ROOT.length);
    const listed = new Set(triples.filter(({ p }) => p === 'rdf:first').map(({ o }) => o));
    for (const { s, o } of triples) {
      if (!o.endsWith('#QueryEvaluationTest>') || !listed.has(s)) continue;
      const [action] = all(s, 'action');
      const query = pathOf(all(action, 'query')[0]);
      yield {
        name: `${manifest.replace('manifest.ttl', '')}${iriOf(s, '').split('#')[1]}`,
        text: readFileSync(join(folder, query), 'utf8'),
        base: ROOT + query,
        namedGraphs: all(action, 'graphData').length,
        data: all(action, 'data').flatMap((file) => readGraph(folder, pathOf(file))),
        expected: readExpected(folder, pathOf(all(s, 'result')[0])),
        mayDropRepeats: all(s, 'resultCardinality').length > 0,
      };
    }
  }
}

const INTEGERS = /^\^\^xsd:\w*([iI]nteger|[lL]ong|[iI]nt|[sS]hort|[bB]yte)$/;

/** Oxigraph keeps a number's value, and not its spelling or its kind of integer. */
function byValue(term) {
  if (!term.startsWith('"')) return term;
  const suffix = suffixOf(term).replace(INTEGERS, '^^xsd:integer').replace('^^xsd:string', '');
  const text = textOf(term);
  if (/xsd:(integer|decimal|float|double)$/.test(suffix) && !Number.isNaN(Number(text)))
    return `${Number(text)}${suffix}`;
  if (suffix === '^^xsd:boolean') return `${{ 0: 'false', 1: 'true' }[text] ?? text}${suffix}`;
  return literal(text) + suffix.toLowerCase();
}

/** The names of blank nodes that make two rows equal, added to those that are settled. */
function pairing(row, other, settled) {
  const names = new Map(settled);
  const keys = new Set([...Object.keys(row), ...Object.keys(other)]);
  for (const key of keys) {
    const [mine, theirs] = [row[key] ?? '', other[key] ?? ''];
    if (!isBlank(mine) || !isBlank(theirs)) {
      if (byValue(mine) !== byValue(theirs)) return undefined;
    } else if ((names.get(mine) ?? theirs) !== theirs || (names.get(`>${theirs}`) ?? mine) !== mine)
      return undefined;
    else names.set(mine, theirs).set(`>${theirs}`, mine);
  }
  return names;
}

function canBePaired([row, ...rest], others, isOrdered, settled = new Map()) {
  if (!row) return others.length === 0;
  for (const [at, other] of others.slice(0, isOrdered ? 1 : undefined).entries()) {
    const names = pairing(row, other, settled);
    if (!names) continue;
    if (canBePaired(rest, others.toSpliced(at, 1), isOrdered, names)) return true;
    // With no new name chosen, another equal row would end the same way.
    if (names.size === settled.size) return false;
  }
  return false;
}

const keyOf = (row) =>
  JSON.stringify(Object.entries(row).map(([name, term]) => [name, byValue(term)]));
const withoutRepeats = (rows) => [...new Map(rows.map((row) => [keyOf(row), row])).values()];

export function isPublishedAnswer(answer, { expected, text, mayDropRepeats }) {
  if (expected.value !== undefined) return answer.value === expected.value;
  const lists = [answer, expected].map(({ rows, triples }) =>
    triples || mayDropRepeats ? withoutRepeats(rows ?? triples) : rows,
  );
  const isOrdered = !expected.triples && /ORDER\s+BY[^}]*$/i.test(text);
  return lists[0].length === lists[1].length && canBePaired(lists[0], lists[1], isOrdered);
}
