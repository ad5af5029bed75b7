// The owners and the marks that a row can name: those of the dataset, and those of the rows above it.

import { keySegmenter } from '../../../mapping/statements/sealing.js';
import { AUDIENCES, type Audience, FROM } from '../../../model/audience.js';
import {
  isMarkPath,
  isPositional,
  type Reference,
} from '../../../model/contributions/contribution.js';
import { est, rdaa, rdac } from '../../../model/vocabulary.js';
import { Graph } from '../../../rdf/graph.js';
import { owl, rdf, rdfs } from '../../../rdf/standard-terms.js';
import type { ChangeInProgress } from '../source-kind.js';

export class KnownSubjects {
  private readonly ofThisRun = new Map<string, Reference>();

  constructor(private readonly change: ChangeInProgress) {}

  /** Whether an audience sees anything of a path. */
  isSeenBy(path: string, audience: Audience): boolean {
    return this.change.tables.descriptions.describe(path, audience).length > 0;
  }

  private described(path: string): Reference | undefined {
    const { descriptions } = this.change.tables;
    const audience = AUDIENCES.find((one) => this.isSeenBy(path, one));
    if (!audience) return undefined;
    const graph = new Graph(descriptions.describe(path, audience));
    const node = `<${path}>`;
    if (isMarkPath(path)) {
      const type = graph.object(node, est.markKind) ?? est.OtherMark;
      return { path, audience, type, label: graph.text(node, est.markWording) ?? '' };
    }
    const type = graph.object(node, rdf.type) ?? rdac.Agent;
    const sameAs = graph.object(node, owl.sameAs);
    return {
      path,
      audience,
      type,
      sameAs,
      label: graph.text(node, rdfs.label) ?? '',
      name: graph.text(node, rdaa.name),
    };
  }

  /** As it was before people spoke of it, since what they said may be taken back. */
  at(path: string): Reference | undefined {
    const described = this.described(path);
    const [first] = this.change.tables.contributions.about(path);
    const earlier = isPositional(path) && described ? undefined : first?.subject;
    const known = earlier ?? described ?? this.ofThisRun.get(path);
    return known && { ...known, audience: described?.audience ?? known.audience, isNew: undefined };
  }

  /** `alias` is another path by which the rows below may name it. */
  remember(reference: Reference, alias?: string): Reference {
    if (!this.ofThisRun.has(reference.path)) this.ofThisRun.set(reference.path, reference);
    if (alias) this.ofThisRun.set(alias, reference);
    return reference;
  }

  /** For what is hidden, since no IRI is built from a hidden value. */
  sealedPath(kind: 'agent' | 'mark', key: string): string {
    return `${kind}/signed/${keySegmenter(this.change.settings.secret ?? '')(key, FROM.staff)}`;
  }
}
