import { Parser } from 'n3';
import { fromQuad } from '../rdf/rdfjs.js';
import { xsd } from '../rdf/standard-terms.js';
import { literal, type Term, type Triple, tagged, termOf } from '../rdf/terms.js';

export type Row = Partial<Record<string, Term>>;

/** A variable may be called "constructor". */
export function cellOf(row: Row, variable: string): Term | undefined {
  return Object.hasOwn(row, variable) ? row[variable] : undefined;
}

/** The same for two rows that have the same terms in some columns. No term holds a line break. */
export function rowKey(row: Row, variables: readonly string[]): string {
  return variables.map((variable) => cellOf(row, variable)).join('\n');
}

export interface Table {
  readonly type: 'bindings';
  readonly variables: string[];
  readonly rows: Row[];
}

/** What a query gives. Its IRIs are absolute or prefixed, never relative. */
export type Answer =
  | Table
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'graph'; readonly triples: Triple[] };

export const RESULTS_JSON = 'application/sparql-results+json';
export const N_TRIPLES = 'application/n-triples';

export interface JsonTerm {
  readonly type: string;
  readonly value: string;
  readonly datatype?: string;
  readonly 'xml:lang'?: string;
}

interface JsonResults {
  readonly head: { readonly vars?: string[] };
  readonly boolean?: boolean;
  readonly results: { readonly bindings: Record<string, JsonTerm>[] };
}

const SECONDS_IN_A_DAY = 86_400;

/** Virtuoso writes a duration as its months, or else as its seconds. */
function durationOf(count: number): string {
  if (count >= SECONDS_IN_A_DAY) return `P${Math.round(count / SECONDS_IN_A_DAY)}D`;
  return count % 12 === 0 ? `P${count / 12}Y` : `P${count}M`;
}

function fromJson(term: JsonTerm): Term {
  const { type, value } = term;
  if (type === 'uri') return termOf(value);
  if (type === 'bnode') return `_:${value.replace(/[^\p{L}\p{N}_.-]/gu, '')}`;
  if (term['xml:lang']) return tagged(value, term['xml:lang']);
  const datatype = term.datatype && termOf(term.datatype);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  // Virtuoso writes booleans as digits.
  if (datatype === xsd.boolean) return literal(String(/^(1|true)$/.test(text)), datatype);
  if (datatype === xsd.duration && /^[\d.]+$/.test(text))
    return literal(durationOf(Number(text)), datatype);
  return literal(text, datatype === xsd.string ? undefined : datatype);
}

export function parseResults(json: string): Answer {
  const { head, boolean, results }: JsonResults = JSON.parse(json);
  if (boolean !== undefined) return { type: 'boolean', value: boolean };
  const rows = results.bindings.map((binding) => {
    const row: Row = Object.create(null);
    for (const name in binding) if (binding[name]) row[name] = fromJson(binding[name]);
    return row;
  });
  return { type: 'bindings', variables: head.vars ?? [], rows };
}

export function parseTriples(text: string): Answer {
  return { type: 'graph', triples: new Parser().parse(text).map(fromQuad) };
}

export function rowsOf(answer: Answer): Row[] {
  return answer.type === 'bindings' ? answer.rows : [];
}

export function countOfRows(json: string): number {
  const { results }: JsonResults = JSON.parse(json);
  return results.bindings.length;
}
