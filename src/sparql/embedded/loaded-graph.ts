// One audience's whole graph in one store, kept level with the dataset.
//
// The resources are held in ranges of paths, each with a digest of what is stored for it. After any
// change, even a file put in the dataset's place, the ranges whose digest differs are loaded again.

import { ONTOLOGY_IRI } from '../../rdf/namespaces.js';
import type { Triple } from '../../rdf/terms.js';
import type { Reader } from '../../store/reader.js';
import { ALL_PATHS, type PathBounds, type PathRange } from '../../store/tables/path-ranges.js';
import type { QueryLimits } from '../engine.js';
import { MemoryStore } from './memory-store.js';

interface LoadedRange extends PathRange {
  readonly digest: string;
  /** Joined by line breaks, which takes far less memory than a list. */
  readonly subjects: string;
}

/** Oxigraph never frees a deleted triple, so past this share of ranges a new store is better. */
const MOST_CHANGED_SHARE = 1 / 3;
const FEW_RANGES = 20;

/** `spent` asks for a new store, which `too-large` would not help. */
export type FollowOutcome = 'level' | 'spent' | 'too-large';

export class LoadedGraph {
  readonly store: MemoryStore;
  /** The state of the dataset that it holds. */
  state: string | undefined;
  private ranges: LoadedRange[] = [];

  constructor(
    private readonly base: string,
    limits: QueryLimits,
    ontology: readonly Triple[],
  ) {
    this.store = new MemoryStore(base, limits);
    this.store.load(ontology, ONTOLOGY_IRI);
  }

  /** Nothing if memory runs out. */
  private load(
    dataset: Reader,
    bounds: PathBounds,
    isFull: () => boolean,
  ): LoadedRange[] | undefined {
    const loaded: LoadedRange[] = [];
    for (const range of dataset.pathRanges(bounds)) {
      const triples = dataset.triplesIn(range);
      this.store.load(triples);
      const subjects = [...new Set(triples.map(({ s }) => s))].join('\n');
      loaded.push({ ...range, digest: dataset.digestOf(range), subjects });
      if (isFull()) return undefined;
    }
    return loaded;
  }

  private loadWhole(dataset: Reader, isFull: () => boolean): FollowOutcome {
    const ranges = this.load(dataset, ALL_PATHS, isFull);
    if (!ranges) return 'too-large';
    this.ranges = ranges;
    return 'level';
  }

  private loadChanges(dataset: Reader, isFull: () => boolean): FollowOutcome {
    const changed = new Set(
      this.ranges.filter((range) => dataset.digestOf(range) !== range.digest),
    );
    const isMost = changed.size > Math.max(FEW_RANGES, this.ranges.length * MOST_CHANGED_SHARE);
    if (isMost || dataset.settings.base !== this.base) return 'spent';
    const ranges: LoadedRange[] = [];
    for (const range of this.ranges) {
      if (!changed.has(range)) {
        ranges.push(range);
        continue;
      }
      if (range.subjects) this.store.forget(range.subjects.split('\n'));
      const loaded = this.load(dataset, range, isFull);
      if (!loaded) return 'spent';
      ranges.push(...loaded);
    }
    this.ranges = ranges;
    return 'level';
  }

  /** Call it within a transaction. Unless it gives `level`, the graph is of no more use. */
  follow(dataset: Reader, isFull: () => boolean): FollowOutcome {
    const isFirst = this.ranges.length === 0;
    this.state = undefined;
    const outcome = isFirst ? this.loadWhole(dataset, isFull) : this.loadChanges(dataset, isFull);
    if (outcome === 'level') this.state = dataset.state;
    return outcome;
  }
}
