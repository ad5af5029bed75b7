import { type Audience, ONLY, type Visibility } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import type { VisibleTriple } from '../../model/description.js';
import { isMinted, pathOf, type Term, type Triple } from '../../rdf/terms.js';
import { Builder } from '../copy/builder.js';
import { type Origin, originIn } from '../statements/origin.js';

/** What one audience sees of a record, while contributions are laid over it. */
export class AudienceView {
  readonly origin: Origin;
  triples: Triple[];

  constructor(
    readonly audience: Audience,
    readonly audiences: AudienceTable,
    triples: readonly VisibleTriple[],
  ) {
    this.origin = originIn(ONLY[audience]);
    this.triples = triples.filter(({ visibility }) => this.sees(visibility));
  }

  sees(visibility: Visibility): boolean {
    return (visibility & ONLY[this.audience]) !== 0;
  }

  /** The paths of the resources that it describes. */
  get paths(): Set<string> {
    return new Set(this.triples.map(({ s }) => pathOf(s)));
  }

  objects(subject: Term, property: Term): Term[] {
    return this.triples.filter(({ s, p }) => s === subject && p === property).map(({ o }) => o);
  }

  /** Adds what some work builds. */
  build(work: (builder: Builder) => void): void {
    const builder = new Builder();
    work(builder);
    for (const { triples } of builder.descriptions()) this.triples.push(...triples);
  }

  /** Takes out the triples that pass a test, with the nodes under fragments that they lead to. */
  remove(test: (triple: Triple) => boolean): void {
    const gone = this.triples.filter(test);
    const nodes = gone.map(({ o }) => o).filter((term) => isMinted(term) && term.includes('#'));
    this.triples = this.triples.filter((triple) => !test(triple));
    if (nodes.length > 0) this.remove(({ s }) => nodes.includes(s));
  }
}
