// Marks and steps as a catalogue may show them.

import type { Language } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { FROM } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import type { Contribution } from '../../model/contributions/contribution.js';
import { standingFor } from '../../model/contributions/standing.js';
import { audiencesOfStepAgent } from '../../model/contributions/who-sees.js';
import { labelOf } from '../../model/ontology.js';
import { est } from '../../model/vocabulary.js';
import { iriOf, type Term } from '../../rdf/terms.js';
import { type Field, fieldText } from '../../records/marc/record.js';
import { withFieldsAdded } from './conclusion-notes.js';

const WORDS = messages.contribute;

export interface CataloguedMark {
  readonly kind: 'mark';
  readonly markKind: string;
  /** Its kind and its wording, in words that an import reads as the same mark. */
  readonly note: string;
  readonly picture: string | undefined;
}

export interface CataloguedStep {
  readonly kind: 'step';
  /** What happened and who had a part in it. */
  readonly note: string;
  readonly place: string | undefined;
  /** With no hyphens. */
  readonly from: string | undefined;
  readonly to: string | undefined;
}

export type CataloguedFact = CataloguedMark | CataloguedStep;

/** What stands for the public, and what earlier exports may have written. */
export interface CataloguedHistory {
  readonly current: readonly CataloguedFact[];
  readonly all: readonly CataloguedFact[];
}

interface HistorySettings {
  readonly audiences: AudienceTable;
  readonly base: string;
  readonly language: Language;
}

function factOf(
  { claim }: Contribution,
  { audiences, base, language }: HistorySettings,
): CataloguedFact[] {
  const nameOf = (concept: Term): string =>
    labelOf(concept)[language].replace(/^./, (first) => first.toUpperCase());
  if (claim.kind === 'mark') {
    const { type, label: wording } = claim.mark;
    const kind = nameOf(type === est.OtherMark ? est.Mark : type);
    const note = wording ? WORDS.markNote({ kind, wording })[language] : kind;
    const isShown = claim.picture && audiences.ceiling('markPicture') === FROM.public;
    return [
      {
        kind: 'mark',
        markKind: kind,
        note,
        picture: isShown ? iriOf(claim.picture, base) : undefined,
      },
    ];
  }
  if (claim.kind !== 'step') return [];
  const seen =
    audiencesOfStepAgent(claim.event, audiences) & FROM[claim.agent?.audience ?? 'staff'];
  const agent = seen === FROM.public ? claim.agent?.label : undefined;
  const event = nameOf(claim.event);
  const note = agent ? WORDS.stepNote({ event, agent })[language] : event;
  const [from, to] = [claim.from, claim.to].map((date) => date?.replaceAll('-', ''));
  return [{ kind: 'step', note, place: claim.place, from: from ?? (to && 'uuuu'), to }];
}

export function cataloguedHistory(
  contributions: readonly Contribution[],
  settings: HistorySettings,
): CataloguedHistory {
  const standing = standingFor('public', contributions, settings.audiences);
  return {
    current: standing.flatMap((one) => factOf(one, settings)),
    all: contributions.flatMap((one) => factOf(one, settings)),
  };
}

/** The fields of a record, with those of the facts that stand, and without those that no longer do. */
export function withHistoryFields(
  fields: readonly Field[],
  { current, all }: CataloguedHistory,
  fieldsOf: (fact: CataloguedFact) => Field[],
): Field[] {
  const added = current.flatMap(fieldsOf);
  const outdated = new Set(all.flatMap(fieldsOf).map(fieldText));
  for (const field of added) outdated.delete(fieldText(field));
  return withFieldsAdded(
    fields.filter((field) => !outdated.has(fieldText(field))),
    added,
  );
}
