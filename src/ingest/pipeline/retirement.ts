// An IRI that leaves the dataset is remembered, so that it can lead to its successor and never
// comes to mean another book.

import { once } from '../../base/collections.js';
import {
  asSeenBeside,
  differOnlyInLibrary,
  isSuccessor,
  redirectWouldLeak,
  sealsMore,
  successionNames,
} from '../../identity/succession.js';
import type { CopyFingerprint } from '../../model/stored/copy-fingerprint.js';
import type { Transaction } from '../../store/file/transaction.js';
import type { Succession } from '../../store/tables/successions.js';
import type { ComparedCopy } from '../../store/tables/touched.js';
import { storedFingerprint, twinPathsIn } from '../sources/stored-fingerprint.js';

/** A name that so many lost copies share, such as "Usuel", names none of them. */
const MOST_NAMESAKES = 20;

export function retire(tables: Transaction, path: string, fingerprint: CopyFingerprint): void {
  tables.items.remove(path);
  tables.retired.add(tables.journal.change, path, fingerprint);
  tables.successions.noteLost(path, successionNames(fingerprint));
}

function lostUnder({ successions }: Transaction, names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const paths = successions.lostUnder(name, MOST_NAMESAKES);
    return paths.length < MOST_NAMESAKES ? paths : [];
  });
}

function noteAsCandidate(tables: Transaction, { path: successor, before }: ComparedCopy): void {
  const { successions, retired, items, descriptions } = tables;
  const heir = storedFingerprint(tables, successor);
  // Twins stood side by side, so one has not become the other.
  const twins = once(() => (before ? twinPathsIn(tables, successor) : []));
  const isOfItsEdition = (path: string): boolean =>
    items.editionOf(path) === items.editionOf(successor);
  const names = successionNames(heir);
  // A record of holdings does not know the title of its copy.
  const withoutTitle = successionNames({ ...heir, title: '' }).filter(
    (one) => !names.includes(one),
  );
  const untitled = lostUnder(tables, withoutTitle).filter(isOfItsEdition);
  for (const path of new Set([...lostUnder(tables, names), ...untitled])) {
    const lost = retired.fingerprintOf(path);
    if (!lost || twins().includes(path)) continue;
    const known = differOnlyInLibrary(path, successor)
      ? asSeenBeside(lost, descriptions.describe(successor))
      : lost;
    if (isSuccessor(known, heir)) successions.noteCandidate({ path, successor });
  }
}

function redirect(tables: Transaction, { path, successor }: Succession): void {
  const { descriptions, items, retired, journal } = tables;
  if (redirectWouldLeak(path, successor, descriptions.describe(successor))) return;
  retired.redirect(journal.change, path, successor);
  const before = items.editionOf(path);
  const after = items.editionOf(successor);
  if (before !== after && !sealsMore(before, after))
    retired.redirect(journal.change, before, after);
}

/** Links each lost copy to the one that it has become, if just one fits. */
export function settleSuccessions(tables: Transaction): void {
  if (!tables.successions.hasLost) return;
  for (const copy of tables.touched.addedOrChanged()) noteAsCandidate(tables, copy);
  for (const succession of tables.successions.settle()) redirect(tables, succession);
}
