// A record's descriptions with people's contributions over them. Each audience's view is worked out
// apart, so that what one audience may not see changes nothing for it.

import { cached, groupBy } from '../../base/collections.js';
import { AUDIENCES, ONLY } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import {
  type Contribution,
  isMarkPath,
  isPositional,
} from '../../model/contributions/contribution.js';
import { Identities, type SubjectLookup } from '../../model/contributions/standing.js';
import {
  isAgentPath,
  isItemPath,
  type PackedDescription,
  pack,
  united,
  unpack,
} from '../../model/description.js';
import { est } from '../../model/vocabulary.js';
import { rdfs } from '../../rdf/standard-terms.js';
import { pathOf, type Triple, textOf } from '../../rdf/terms.js';
import { AudienceView } from './audience-view.js';
import { layOverCopy, partOwners } from './on-copies.js';
import { layOverSubjects } from './on-subjects.js';

export interface ContributionLookup extends SubjectLookup {
  ofCopy(path: string): readonly Contribution[];
}

/** What was said of a path that is only a rank under a copy holds while the same name is there. */
function lookupFor(triples: readonly Triple[], lookup: SubjectLookup): SubjectLookup {
  const isStillAbout = ({ subject }: Contribution): boolean => {
    if (!subject || !isPositional(subject.path)) return true;
    const own = triples.filter(({ s }) => s === `<${subject.path}>`);
    const labels = own
      .filter(({ p }) => p === rdfs.label || p === est.markWording)
      .map(({ o }) => textOf(o));
    return own.length === 0 || (labels[0] ?? '') === subject.label;
  };
  return {
    about: cached((path) => lookup.about(path).filter(isStillAbout)),
    comparedWith: (path) => lookup.comparedWith(path),
  };
}

export function withContributions(
  descriptions: readonly PackedDescription[],
  lookup: ContributionLookup,
  audiences: AudienceTable,
): PackedDescription[] {
  const triples = descriptions.flatMap((description) => unpack(description.triples));
  const subjects = lookupFor(triples, lookup);
  const ofCopy = cached((path) => lookup.ofCopy(path));
  const seen = AUDIENCES.flatMap((audience) => {
    const view = new AudienceView(audience, audiences, triples);
    const identities = new Identities(subjects, audience, audiences);
    const copies = [...view.paths].filter((path) => isItemPath(path) && ofCopy(path).length > 0);
    for (const path of copies) layOverCopy(view, path, ofCopy(path));
    // Marks come before owners, since they may bring some.
    layOverSubjects(view, isMarkPath, subjects, identities);
    for (const path of copies) partOwners(view, path, ofCopy(path), identities);
    layOverSubjects(view, isAgentPath, subjects, identities);
    return view.triples.map(({ s, p, o }) => ({ s, p, o, visibility: ONLY[audience] }));
  });
  const byPath = groupBy(united(seen), ({ s }) => pathOf(s));
  // A description that is left empty stays, since it may be what keeps an authority record hidden.
  const paths = new Set([...descriptions.map(({ path }) => path), ...byPath.keys()]);
  return Array.from(paths, (path) => {
    const bySubject = groupBy(byPath.get(path) ?? [], ({ s }) => s);
    return { path, triples: pack([...bySubject.values()].flat()) };
  });
}
