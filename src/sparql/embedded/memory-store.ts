import { namedNode, parse, Store } from 'oxigraph';
import { EstampilleError, messageOf } from '../../base/errors.js';
import { graphIri } from '../../rdf/iri.js';
import { ONTOLOGY_IRI, PREFIXES } from '../../rdf/namespaces.js';
import { fullTerm, TURTLE_PREFIXES } from '../../rdf/serialise.js';
import { isBlank, type Term, type Triple } from '../../rdf/terms.js';
import type { GraphChoice, Query } from '../algebra/algebra.js';
import { type Gives, givesOf, type UnreadQuery, withColumnsOf } from '../algebra/outline.js';
import { writeQuery } from '../algebra/write-query.js';
import {
  type Answer,
  N_TRIPLES,
  parseResults,
  parseTriples,
  RESULTS_JSON,
  type Row,
  rowsOf,
} from '../answer.js';
import { OUT_OF_MEMORY, type QueryLimits, tooLarge, withinRows } from '../engine.js';
import { briefComplaint, failureAtPlace } from '../query-failures.js';
import { aroundEngineFaults } from './engine-faults.js';

const CHUNK = 1 << 20;
const TURTLE = 'text/turtle';
const SPARQL_PREFIXES = Object.entries(PREFIXES)
  .map(([prefix, namespace]) => `PREFIX ${prefix}: <${namespace}>`)
  .join(' ');

interface RunOptions {
  readonly gives: Gives;
  readonly graphs: GraphChoice | undefined;
  /** The text has FROM clauses, which choose its graphs. */
  readonly namesGraphs?: boolean;
}

/**
 * Oxigraph, which runs in WebAssembly and so can open neither a file nor a connection. It has the
 * dataset's graph and the ontology's, and its default graph is the two together.
 */
export class MemoryStore {
  private readonly store = new Store();

  constructor(
    private readonly base: string,
    private readonly limits: QueryLimits,
  ) {}

  /** Loads into the dataset's graph unless another is named. */
  load(triples: Iterable<Triple>, graph = graphIri(this.base)): void {
    const options = {
      format: TURTLE,
      base_iri: this.base,
      to_graph_name: namedNode(graph),
      lenient: true,
    };
    const loadText = (text: string): void =>
      this.store.load(`${TURTLE_PREFIXES}${text}.`, { ...options, no_transaction: true });
    let text = '';
    let subject = '';
    let withBlanks = '';
    for (const { s, p, o } of triples) {
      if (isBlank(s) || isBlank(o)) {
        withBlanks += `${s} ${p} ${o} .\n`;
        continue;
      }
      if (text.length >= CHUNK) {
        loadText(text);
        text = '';
        subject = '';
      }
      text += s === subject ? `;${p} ${o} ` : `${text && '.\n'}${s} ${p} ${o} `;
      subject = s;
    }
    if (text) loadText(text);
    // Loading would rename the blank nodes, which must be the same in every piece.
    if (withBlanks)
      for (const quad of parse(TURTLE_PREFIXES + withBlanks, options)) this.store.add(quad);
  }

  /** Loads those of some triples that are the ontology's into its graph, and the rest into the dataset's. */
  loadApart(triples: Set<Triple>, ontology: readonly Triple[]): void {
    const ofOntology = ontology.filter((triple) => triples.has(triple));
    for (const triple of ofOntology) triples.delete(triple);
    this.load(ofOntology, ONTOLOGY_IRI);
    this.load(triples);
  }

  /** Takes all that is said of some subjects out of the dataset's graph. */
  forget(subjects: readonly Term[]): void {
    const graph = `<${graphIri(this.base)}>`;
    const listed = subjects.map((subject) => fullTerm(subject, this.base)).join(' ');
    this.store.update(`DELETE { GRAPH ${graph} { ?s ?p ?o } }
      WHERE { VALUES ?s { ${listed} } GRAPH ${graph} { ?s ?p ?o } }`);
  }

  private run(text: string, { gives, graphs, namesGraphs }: RunOptions): string {
    let result: string;
    try {
      const chosen = graphs
        ? {
            default_graph: graphs.default.map((iri) => namedNode(iri)),
            named_graphs: graphs.named.map((iri) => namedNode(iri)),
          }
        : { use_default_graph_as_union: !namesGraphs };
      const results_format = gives === 'graph' ? N_TRIPLES : RESULTS_JSON;
      result = String(this.store.query(text, { base_iri: this.base, results_format, ...chosen }));
    } catch (error) {
      throw failureOf(error);
    }
    if (result.length > this.limits.bytes) throw tooLarge(this.limits);
    return result;
  }

  /** The answer as Oxigraph writes it: N-Triples, or the JSON of SPARQL results. */
  text(query: Query): string {
    const text = writeQuery({ ...aroundEngineFaults(query), graphs: undefined });
    return this.run(text, { gives: givesOf(query), graphs: query.graphs });
  }

  answer(query: Query): Answer {
    const text = this.text(query);
    if (givesOf(query) === 'graph') return parseTriples(text);
    return withColumnsOf(query, parseResults(text));
  }

  rows(query: Query): Row[] {
    return rowsOf(this.answer(query));
  }

  answerUnread(query: UnreadQuery, graphs: GraphChoice | undefined): Answer {
    let text: string;
    try {
      text = this.run(`${SPARQL_PREFIXES}\n${query.text}`, { ...query, graphs });
    } catch (error) {
      const isFaulty = error instanceof EstampilleError && error.fault === 'query';
      throw isFaulty ? new EstampilleError('query', query.refusal) : error;
    }
    return withinRows(
      query.gives === 'graph' ? parseTriples(text) : parseResults(text),
      this.limits,
    );
  }

  /** WebAssembly's memory is not garbage-collected. */
  free(): void {
    // The method exists, though the package's types leave it out. It fails once the engine has.
    try {
      (this.store as Store & { free(): void }).free();
    } catch {}
  }
}

/** The text that failed is not the user's, so a place in it would mislead. */
function failureOf(error: unknown): EstampilleError {
  const message = messageOf(error);
  const hasCrashed = error instanceof Error && /^(RuntimeError|RangeError)$/.test(error.name);
  if (hasCrashed || /string longer than/.test(message)) return OUT_OF_MEMORY;
  return failureAtPlace(briefComplaint(message));
}
