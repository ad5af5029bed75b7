// What has been signed so far, for a form to start from.

import { ownersListedIn } from '../../mapping/spoliation/assessments.js';
import type { StoredAssessment } from '../../model/stored/assessment.js';
import { est } from '../../model/vocabulary.js';
import { localName } from '../../rdf/terms.js';
import type { Reader } from '../../store/reader.js';

export function standingConclusion(
  { staffTables: tables }: Reader,
  path: string,
): StoredAssessment | undefined {
  const deciding = tables.assessments.ofCopy(path).at(-1);
  return deciding?.conclusion === est.Withdrawn ? undefined : deciding;
}

/** The fields that a new conclusion keeps unless they are changed. */
export function lastingFields(
  standing: StoredAssessment | undefined,
): Record<'formerOwner' | 'ownerIdentification', string> {
  return {
    formerOwner: standing?.formerOwner ?? '',
    ownerIdentification: standing?.ownerIdentification
      ? localName(standing.ownerIdentification)
      : '',
  };
}

/** Every field of a conclusion, for a correction. */
export function fieldsOfConclusion(standing: StoredAssessment): Record<string, string> {
  const { conclusion, source, note = '', audience = '' } = standing;
  return { ...lastingFields(standing), conclusion: localName(conclusion), source, note, audience };
}

/** By name, the very people whom a conclusion names. */
export function ownerPathsOf(standing: StoredAssessment | undefined): Map<string, string> {
  const names = ownersListedIn(standing?.formerOwner ?? '');
  const owners = standing?.owners ?? [];
  if (owners.length !== names.length) return new Map();
  return new Map(owners.map(({ path }, rank) => [names[rank] ?? '', path]));
}
