// Which copy a retired IRI has become.

import { fold } from '../base/text.js';
import { sealedSegments } from '../mapping/statements/sealing.js';
import { ONLY } from '../model/audience.js';
import { pathOfLibrary, type VisibleTriple } from '../model/description.js';
import { libraryCode } from '../model/identifiers.js';
import type { CopyFingerprint } from '../model/stored/copy-fingerprint.js';
import { est } from '../model/vocabulary.js';
import { segment } from '../rdf/iri.js';
import { isLiteral, type Term, type Triple, textOf } from '../rdf/terms.js';
import { contradict, mayBeSameWork, overlap } from './fingerprints.js';
import { likenessOf } from './likeness.js';

/** What a copy and its successor have at least one of in common. */
export function successionNames(fingerprint: CopyFingerprint): string[] {
  const { numbers, keys, shelfmarks, formerShelfmarks, title } = fingerprint;
  const names = [...numbers, ...keys, ...shelfmarks, ...formerShelfmarks];
  return [...new Set([...names.map((name) => `${fold(name)}\n${fold(title)}`), ...numbers])];
}

function bothKnownAndDiffer(one: string, other: string): boolean {
  return one !== '' && other !== '' && one !== other;
}

const LIBRARY_IN_PATH = /^item\/[^/]+/;

/** Under one library the two would have been one IRI. */
export function differOnlyInLibrary(path: string, successor: string): boolean {
  return path.replace(LIBRARY_IN_PATH, '') === successor.replace(LIBRARY_IN_PATH, '');
}

/** What stands for a copy's library where nothing names one. */
const BRANCHES: readonly Term[] = [est.holdingBranch, est.locationLevel2];

/** A lost copy that was put under its heir's branch named no library, so it was no other library's. */
export function asSeenBeside(lost: CopyFingerprint, ofHeir: readonly Triple[]): CopyFingerprint {
  const branches = ofHeir.filter(({ p }) => BRANCHES.includes(p)).map(({ o }) => textOf(o));
  const paths = branches.map((branch) => pathOfLibrary(libraryCode(branch)));
  return paths.includes(lost.library) ? { ...lost, library: '' } : lost;
}

export function isSuccessor(lost: CopyFingerprint, heir: CopyFingerprint): boolean {
  if (overlap(lost.numbers, heir.numbers))
    return (
      likenessOf(lost.title, heir.title) === 'alike' || overlap(lost.shelfmarks, heir.shelfmarks)
    );
  if (contradict(lost.numbers, heir.numbers) || !mayBeSameWork(lost, heir)) return false;
  if (bothKnownAndDiffer(lost.library, heir.library)) return false;
  return !bothKnownAndDiffer(lost.systemKey, heir.systemKey) || heir.keys.includes(lost.systemKey);
}

/** Whether the successor's path hides a key that the retired one spells. */
export function sealsMore(path: string, successor: string): boolean {
  return sealedSegments(successor).length > sealedSegments(path).length;
}

/** A redirect from an IRI that spells a hidden value would say whose value that is. */
export function redirectWouldLeak(
  path: string,
  successor: string,
  ofSuccessor: readonly VisibleTriple[],
): boolean {
  if (sealsMore(path, successor)) return true;
  const segments = new Set(path.split('/').slice(-2));
  return ofSuccessor.some(
    ({ o, visibility }) =>
      !(visibility & ONLY.public) && isLiteral(o) && segments.has(segment(textOf(o))),
  );
}
