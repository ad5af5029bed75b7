import type { Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import { type NamedCopy, namedCopy, type StatusChange, statusChangesIn } from './status-changes.js';
import type { Writer } from './writer.js';

const LARGE_COUNT = 100;
const LARGE_SHARE = 0.1;
const MOST_NAMED = 10;

export const REMOVAL_RULES = ['large-removal', 'looted-copy-removed'];

function removalWarning(rule: string, message: Wording): LocatedFinding {
  return { rule, severity: 'warning', place: { file: '' }, message };
}

function namesOf(copies: readonly NamedCopy[]): { copies: number; names: string } {
  const names = copies
    .slice(0, MOST_NAMED)
    .map((copy) => copy.shelfmark || copy.title || copy.item);
  if (copies.length > MOST_NAMED) names.push('…');
  return { copies: copies.length, names: names.join(', ') };
}

function lootedCopiesRemoved({ tables }: Writer, isDryRun: boolean): LocatedFinding[] {
  const looted = [...statusChangesIn(tables, false)].filter(({ isRemoved }) => isRemoved);
  if (looted.length === 0) return [];
  const message = isDryRun ? messages.update.lootedWouldGo : messages.update.lootedRemoved;
  return [removalWarning('looted-copy-removed', message(namesOf(looted)))];
}

/** Other rules or another profile may read a record otherwise, and give its copy another IRI or no note. */
function statusesLost({ tables }: Writer, changes: readonly StatusChange[]): LocatedFinding[] {
  const withoutStatus = changes.filter(({ after }) => !after);
  // A copy that was cleared has no status to lose.
  const assessed = tables.successions
    .assessedWithNoHeir()
    .filter((path) => !withoutStatus.some(({ item }) => item === path))
    .map((item) => namedCopy(item, tables.retired.fingerprintOf(item)));
  const lost = [...withoutStatus, ...assessed];
  if (lost.length === 0) return [];
  return [removalWarning('looted-copy-removed', messages.update.lostInRebuild(namesOf(lost)))];
}

/** Newer rules may find a looting that older ones missed, which the site will then show. */
function statusesGained(changes: readonly StatusChange[]): LocatedFinding[] {
  const gained = changes.filter(({ before, after }) => after && !before);
  if (gained.length === 0) return [];
  const message = messages.update.gainedInRebuild(namesOf(gained));
  return [{ rule: 'status-gained', severity: 'info', place: { file: '' }, message }];
}

export function findingsOfRebuild(writer: Writer): LocatedFinding[] {
  const changes = [...statusChangesIn(writer.tables, false)];
  return [...statusesLost(writer, changes), ...statusesGained(changes)];
}

function largeRemoval(writer: Writer, isDryRun: boolean): LocatedFinding[] {
  const { touched, successions } = writer.tables;
  const before = touched.countBefore;
  const removed = writer.counts().copies.removed - successions.count;
  const isLargeShare = removed > 1 && removed >= before * LARGE_SHARE;
  if (removed < LARGE_COUNT && !isLargeShare) return [];
  const message = isDryRun ? messages.update.manyWouldGo : messages.update.manyRemoved;
  return [removalWarning('large-removal', message({ removed, before }))];
}

/** What must be said first of a change that takes copies away. */
export function removalWarnings(writer: Writer, isDryRun: boolean): LocatedFinding[] {
  return [...lootedCopiesRemoved(writer, isDryRun), ...largeRemoval(writer, isDryRun)];
}
