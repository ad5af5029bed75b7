// Oxigraph holding everything, and given each query as it was written: what answers and times are
// compared with.

import { namedNode, Store } from 'oxigraph';
import { inBatches } from '../src/base/collections.js';
import { ontology } from '../src/model/ontology.js';
import { graphIri } from '../src/rdf/iri.js';
import { ONTOLOGY_IRI, PREFIXES } from '../src/rdf/namespaces.js';
import { TURTLE_PREFIXES } from '../src/rdf/serialise.js';
import type { Triple } from '../src/rdf/terms.js';
import {
  type Answer,
  N_TRIPLES,
  parseResults,
  parseTriples,
  RESULTS_JSON,
} from '../src/sparql/answer.js';
import type { Reader } from '../src/store/reader.js';

const RESOURCES_IN_A_LOAD = 5000;

const GIVES_GRAPH = /^(\s*(BASE|PREFIX)[^>]*>)*\s*(CONSTRUCT|DESCRIBE)/i;

/** With what another store needs in order to read it. */
export function withPrologue(query: string, base: string): string {
  const prefixes = Object.entries(PREFIXES)
    .filter(([prefix]) => query.includes(`${prefix}:`))
    .map(([prefix, namespace]) => `PREFIX ${prefix}: <${namespace}>\n`);
  return `BASE <${base}>\n${prefixes.join('')}${query}`;
}

export class PlainStore {
  private readonly store = new Store();
  private readonly base: string;

  constructor(reader: Reader) {
    this.base = reader.settings.base;
    this.load(ontology().triples(), ONTOLOGY_IRI);
    for (const some of inBatches(reader.descriptions(), RESOURCES_IN_A_LOAD))
      this.load(
        some.flatMap(({ triples }) => triples),
        graphIri(this.base),
      );
  }

  private load(triples: readonly Triple[], graph: string): void {
    const text = triples.map(({ s, p, o }) => `${s} ${p} ${o} .`).join('\n');
    this.store.load(TURTLE_PREFIXES + text, {
      format: 'text/turtle',
      base_iri: this.base,
      to_graph_name: namedNode(graph),
      no_transaction: true,
    });
  }

  text(query: string): string {
    const result = this.store.query(withPrologue(query, this.base), {
      results_format: GIVES_GRAPH.test(query) ? N_TRIPLES : RESULTS_JSON,
      use_default_graph_as_union: !/\bFROM\b/.test(query),
    });
    return String(result);
  }

  answer(query: string): Answer {
    const text = this.text(query);
    return GIVES_GRAPH.test(query) ? parseTriples(text) : parseResults(text);
  }
}
