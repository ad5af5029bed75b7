// Tells a row that the dataset already has from one that says the same again, and means it.

import { createHmac } from 'node:crypto';
import { once, tally } from '../../../base/collections.js';
import { fold } from '../../../base/text.js';
import type { Reference } from '../../../model/contributions/contribution.js';
import type { Conclusion, StoredAssessment } from '../../../model/stored/assessment.js';
import type { ChangeInProgress } from '../source-kind.js';
import type { PlacedInput } from './conclusion.js';
import type { SignedDate } from './signed-date.js';

const COMPARED = [
  'conclusion',
  'ownerIdentification',
  'formerOwner',
  'source',
  'assessor',
  'note',
  'audience',
] as const;

/** A table gives back on one line a note that was typed on several. */
export function onOneLine(note: string | undefined): string | undefined {
  return note?.replace(/\n+/g, ' ');
}

/** Of all that it says but its date. It is keyed, since it outlives what is erased. */
export function conclusionDigest(conclusion: Conclusion, secret: string): string {
  const said = { ...conclusion, note: onOneLine(conclusion.note) };
  const text = JSON.stringify(COMPARED.map((key) => said[key]));
  return createHmac('sha256', secret).update(text).digest('hex');
}

/** A row or a form that has been checked, with the copy that it names. */
export interface Submission {
  readonly input: PlacedInput;
  readonly conclusion: Conclusion;
  readonly owners: readonly Reference[];
  readonly signed: SignedDate;
  readonly item: string;
  /** The name of its file, or '' if it comes from none. */
  readonly file: string;
}

/** Pairs each submission with a stored assessment that says the same, if one is left. */
export function storedTwinsOf(
  submissions: readonly Submission[],
  { tables, settings }: ChangeInProgress,
): Map<Submission, StoredAssessment> {
  const { secret = '' } = settings;
  const unattached = once(() => tables.assessments.unattached());
  const taken = new Set<number>();
  const matches = new Map<Submission, StoredAssessment>();
  for (const submission of submissions) {
    const { item, file, conclusion, input } = submission;
    const wanted = conclusionDigest(conclusion, secret);
    const { assessments } = tables;
    const ofCopy = item
      ? assessments.ofCopy(item)
      : unattached().filter(({ title }) => title === input.title);
    // A row that was set aside must not come back on whichever book has its IRI now.
    // Nor must one whose copy was removed, on whichever book has its shelfmark now.
    const written = fold(input.item || input.shelfmark || '');
    const setAside = file
      ? [
          ...assessments.ofCopy(item, 'doubtful'),
          ...assessments.ofCopy(item, 'other'),
          ...unattached().filter(({ shelfmark }) => fold(shelfmark) === written),
        ]
      : [];
    const alike = [
      ...(file ? ofCopy : ofCopy.slice(-1)),
      ...setAside.filter((one) => one.file === file),
    ]
      .filter(({ id }) => !taken.has(id))
      .filter((one) => one.firstDigest === wanted || conclusionDigest(one, secret) === wanted)
      .filter((one) => one.date === conclusion.date || (file !== '' && !input.date));
    const match = alike.find((one) => one.file === file) ?? (input.state ? alike[0] : alike.at(-1));
    if (!match) continue;
    taken.add(match.id);
    matches.set(submission, match);
  }
  return matches;
}

/**
 * Those that only repeat a file that was given before: under the same name, or under another with
 * several of its rows, or with new rows below an undated one. A table that a query wrote repeats the dataset itself.
 */
export function replaysAmong(
  matches: ReadonlyMap<Submission, StoredAssessment>,
  rows: number,
): Set<Submission> {
  const repeated = new Map<string | undefined, number>();
  for (const { file } of matches.values()) tally(repeated, file);
  const replays = new Set<Submission>();
  for (const [submission, { file: first }] of matches) {
    if (!submission.file) continue;
    const hasGrown = rows > matches.size && !submission.input.date;
    const isOfOneFile = first !== '' && ((repeated.get(first) ?? 0) > 1 || hasGrown);
    const isSameFile = first === undefined || first === submission.file || isOfOneFile;
    if (isSameFile || submission.input.state) replays.add(submission);
  }
  return replays;
}
