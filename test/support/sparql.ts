// The ways in which a query can be answered, for tests that compare them.

import { groupBy } from '../../src/base/collections.js';
import { ontology } from '../../src/model/ontology.js';
import { ONTOLOGY_IRI } from '../../src/rdf/namespaces.js';
import { termKey } from '../../src/rdf/term-key.js';
import { matches } from '../../src/rdf/triple-source.js';
import { parseQuery, readQuery } from '../../src/sparql/algebra/read-query.js';
import { MemoryStore } from '../../src/sparql/embedded/memory-store.js';
import { OWN_LIMITS } from '../../src/sparql/engine.js';
import { answerOnStore, steadyOnStore } from '../../src/sparql/plan/on-loaded-graph.js';
import { KeptCursors } from '../../src/sparql/plan/row-cursor.js';
import { runPlan } from '../../src/sparql/plan/run-plan.js';
import { DatasetTriples } from '../../src/store/dataset-triples.js';

export const TINY_PIECES = { firstPiece: 2, largestPiece: 7, oneLoad: 40 };
export const ONE_SUBJECT = { firstPiece: 0, largestPiece: 1, oneLoad: 0 };

function enginesOn(settingsOf, triples) {
  const { base, ontology } = settingsOf();
  const cursors = new KeptCursors();
  let store;
  return {
    /** The planner, with its explanation. */
    planned: (text, more = {}, queryBase = base) =>
      runPlan({ tree: readQuery(text, queryBase) }, { ...settingsOf(), ...more }),
    /** What a server does once its graph is loaded. */
    async loaded(text, more = {}, queryBase = base) {
      if (!store) {
        store = new MemoryStore(base, OWN_LIMITS);
        store.load(ontology, ONTOLOGY_IRI);
        store.load(triples());
      }
      const settings = { ...settingsOf(), ...more };
      return answerOnStore(
        await steadyOnStore(parseQuery(text, queryBase), store, settings, more.sizes && cursors),
        store,
      );
    },
  };
}

export function enginesOfDataset(reader) {
  const settingsOf = () => ({
    source: new DatasetTriples(reader),
    ontology: ontology().triples(),
    base: reader.settings.base,
    limits: OWN_LIMITS,
  });
  return enginesOn(settingsOf, () => [...reader.descriptions()].flatMap(({ triples }) => triples));
}

/** On any triples, with no ontology. */
export function enginesOfTriples(triples) {
  const subjects = [...groupBy(triples, ({ s }) => s).values()];
  const find = (probe) => subjects.filter((own) => own.some((one) => matches(one, probe, termKey)));
  const source = { canBeCut: true, keyOf: termKey, find, estimate: (probe) => find(probe).length };
  const settings = { source, ontology: [], base: 'http://dataset.invalid/', limits: OWN_LIMITS };
  return enginesOn(
    () => settings,
    () => triples,
  );
}

/** An answer as a list of texts, in its own order. The labels of blank nodes are left out. */
export function linesOf({ rows, triples, value }) {
  if (value !== undefined) return [String(value)];
  const cells = (row) => Object.entries(row).filter(([, term]) => term);
  return (rows ?? triples).map((row) => JSON.stringify(cells(row).sort()).replace(/"_:\w+"/g, '_'));
}
