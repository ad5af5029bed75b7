import { isMarkPath, type Reference } from '../../model/contributions/contribution.js';
import { est, rdaa } from '../../model/vocabulary.js';
import { owl, rdf, rdfs } from '../../rdf/standard-terms.js';
import { addSearchKeys } from '../copy/agents.js';
import type { Builder, Node } from '../copy/builder.js';
import type { Origin } from '../statements/origin.js';

/** Describes an owner or a mark that a person named. */
export function addReference(builder: Builder, reference: Reference, origin: Origin): Node {
  const { path, type, label, name = label, sameAs } = reference;
  const node = builder.resource(path);
  if (label) addSearchKeys(node, label, origin);
  if (sameAs) node.add(owl.sameAs, sameAs, origin);
  if (isMarkPath(path))
    return node
      .add(rdf.type, est.Mark, origin)
      .add(est.markKind, type, origin)
      .text(est.markWording, label, origin);
  return node
    .add(rdf.type, type, origin)
    .text(rdaa.name, name, origin)
    .text(rdfs.label, label, origin);
}
