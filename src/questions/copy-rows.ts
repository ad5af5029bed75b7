import { est, rdaa, rdai, rdam } from '../model/vocabulary.js';
import type { Graph } from '../rdf/graph.js';
import { rdfs } from '../rdf/standard-terms.js';
import { literal, type Term } from '../rdf/terms.js';
import type { Row } from '../sparql/answer.js';

export function textCell(value: string | undefined): Term | undefined {
  return value ? literal(value) : undefined;
}

/** With several labels, the same one on every engine. */
export function nameOf(graph: Graph, node: Term | undefined): string | undefined {
  return graph.texts(node, rdfs.label).sort()[0] ?? graph.text(node, rdaa.identifier);
}

export const COPY_COLUMNS = ['item', 'title', 'shelfmark', 'library', 'libraryName'];

export function copyRow(graph: Graph, item: Term): Row {
  const library = graph.object(item, rdai.library);
  return {
    item,
    title: graph.objects(graph.object(item, rdai.edition), rdam.title).sort()[0],
    shelfmark: graph.objects(item, est.shelfmark).sort()[0],
    library,
    libraryName: textCell(nameOf(graph, library)),
  };
}
