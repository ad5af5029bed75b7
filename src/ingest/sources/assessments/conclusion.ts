// From what a person typed, in a form or in a spreadsheet, to conclusions.

import { EstampilleError } from '../../../base/errors.js';
import { joinWordings, type Wording } from '../../../base/language.js';
import { messages } from '../../../base/messages/messages.js';
import { fold } from '../../../base/text.js';
import { registerWords } from '../../../mapping/register/words.js';
import { AUDIENCES, type Audience } from '../../../model/audience.js';
import type { Signature } from '../../../model/contributions/contribution.js';
import type { ElementName } from '../../../model/elements.js';
import { conceptNamed, conceptsOf, labelOf } from '../../../model/ontology.js';
import type { Conclusion } from '../../../model/stored/assessment.js';
import type { FilePlace } from '../../../model/stored/located-finding.js';
import { est } from '../../../model/vocabulary.js';
import type { Term } from '../../../rdf/terms.js';
import { cleanText } from '../../../records/bytes/clean-text.js';
import { CellFault } from './cell-fault.js';
import type { ASSESSMENT_COLUMNS, CONTRIBUTION_COLUMNS } from './columns.js';

export type InputColumn =
  | (typeof ASSESSMENT_COLUMNS)[number]
  | (typeof CONTRIBUTION_COLUMNS)[number]
  | Exclude<ElementName, 'shelfmark' | 'title'>;

/** A row of `assess`, as text: a conclusion, or any other contribution. Values may be in English, French or German. */
export type AssessmentInput = { readonly [Column in InputColumn]?: string | undefined };

/** With what the `assessments` query writes beside it, and where it was read. */
export interface PlacedInput extends AssessmentInput {
  readonly shelfmark?: string | undefined;
  readonly title?: string | undefined;
  readonly state?: string | undefined;
  /** Its rank among the assessments of its copy, in the dataset that wrote the table. */
  readonly step?: string | undefined;
  /** Its number, and the IRI of its new mark, in the dataset that wrote the table. */
  readonly contributionNumber?: string | undefined;
  readonly knownAs?: string | undefined;
  /** `staff`, if the row that it came from also named heirs or a recipient. */
  readonly signatureFor?: string | undefined;
  readonly where?: Wording;
  readonly filePlace?: FilePlace;
  /** Whether its column puts the day or the month first, if that is known. */
  readonly dateOrder?: 'day' | 'month' | undefined;
}

const LONGEST_TEXT = 10_000;

export function conceptIn(scheme: Term, text: string): Term {
  const concept = conceptNamed(scheme, text.includes('?') ? '' : text.replace(/^.*[#:]/, ''));
  if (concept) return concept;
  const allowed = joinWordings(conceptsOf(scheme).map(labelOf), ', ');
  throw new EstampilleError('data', messages.assess.notOneOf({ text, allowed }));
}

export function audienceNamed(text: string): Audience {
  const audience = AUDIENCES.find((name) =>
    [name, ...registerWords().audiences[name]].includes(fold(text)),
  );
  if (audience) return audience;
  const allowed = AUDIENCES.join(', ');
  throw new EstampilleError('data', messages.assess.notAnAudience({ text, allowed }));
}

/** A cell's text, if it has any. Only a note keeps its lines. */
export function cellIn(input: AssessmentInput, column: InputColumn): string | undefined {
  const text = input[column] ?? '';
  const value =
    column === 'note' ? text.split(/\r?\n/).map(cleanText).join('\n').trim() : cleanText(text);
  if (value.length <= LONGEST_TEXT) return value || undefined;
  throw new CellFault(column, messages.assess.tooLong({ column, most: LONGEST_TEXT }));
}

export function signatureOf(input: AssessmentInput, date: string): Signature {
  const source = cellIn(input, 'source');
  const assessor = cellIn(input, 'assessor');
  if (!source) throw new CellFault('source', messages.assess.noSource);
  if (!assessor) throw new CellFault('assessor', messages.assess.noAssessor);
  const audience = cellIn(input, 'audience');
  return {
    source,
    assessor,
    date,
    note: cellIn(input, 'note'),
    audience: audience ? audienceNamed(audience) : undefined,
  };
}

/** Throws with the first thing that is missing or wrong. */
export function conclusionOf(input: AssessmentInput, date: string): Conclusion {
  const conclusion = cellIn(input, 'conclusion');
  if (!conclusion) throw new CellFault('conclusion', messages.assess.noConclusion);
  const signature = signatureOf(input, date);
  const identification = cellIn(input, 'ownerIdentification');
  return {
    conclusion: conceptIn(est.ConclusionScheme, conclusion),
    ownerIdentification: identification && conceptIn(est.OwnerIdentificationScheme, identification),
    formerOwner: cellIn(input, 'formerOwner'),
    ...signature,
  };
}
