// A copy that names no library is put under its branch, while its neighbours may name one.

import { groupBy } from '../base/collections.js';
import { messages } from '../base/messages/messages.js';
import { isItemPath } from '../model/description.js';
import { est } from '../model/vocabulary.js';
import { textOf } from '../rdf/terms.js';
import { libraryCodeOf } from './first-copy.js';
import type { DraftFinding, MappedRecord } from './statements/source.js';

/** The branch of a copy, and the code of the library that it is under. */
export type BranchPlacing = readonly [branch: string, library: string];

export function placingsIn({ descriptions }: MappedRecord): BranchPlacing[] {
  const ofLibraries = descriptions.filter(({ path }) => !isItemPath(path));
  return descriptions.flatMap((copy): BranchPlacing[] => {
    const branch = copy.triples.find(({ p }) => p === est.holdingBranch)?.o;
    const library = branch && libraryCodeOf(copy, ofLibraries);
    return branch && library ? [[textOf(branch), library]] : [];
  });
}

/** One finding for each branch whose copies are partly under its own code, and partly under another. */
export function partedBranches(placings: readonly BranchPlacing[]): DraftFinding[] {
  return [...groupBy(placings, ([branch]) => branch)].flatMap(([branch, own]): DraftFinding[] => {
    const others = own.map(([, library]) => library).filter((library) => library !== branch);
    if (others.length === 0 || others.length === own.length) return [];
    const libraries = others.sort().join(', ');
    const message = messages.profileFindings.partedBranch({ branch, libraries });
    return [{ rule: 'library-not-known', severity: 'info', message }];
  });
}
