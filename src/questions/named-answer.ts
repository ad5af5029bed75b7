// A named query's answer as one audience gets it: with its partners' rows, and what it may not see.

import type { Language } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import type { Audience } from '../model/audience.js';
import type { AudienceOverrides } from '../model/audience-table.js';
import { isElementName } from '../model/elements.js';
import type { Asker } from '../sparql/engine.js';
import type { Reader } from '../store/reader.js';
import { isVisible } from '../store/search/withheld.js';
import { type AnswerNote, ask, type Backend, type QueryOutcome } from './ask.js';
import { type NamedQuery, namedQuery } from './named-queries.js';
import { type Arguments, givenText } from './parameters.js';
import { withPartners } from './partner-rows.js';

export interface NamedRequest {
  readonly params: Arguments;
  readonly language: Language;
  readonly asker: Asker;
  readonly audience: Audience;
  readonly audiences: () => AudienceOverrides;
  /** The dataset whose partners add their rows, if any do. */
  readonly partnersIn: (() => Reader) | undefined;
}

function hiddenProvenance({ needs }: NamedQuery, request: NamedRequest): AnswerNote[] {
  const isHidden =
    needs.includes('spoliation') &&
    !isVisible('custodialHistory', request.audience, request.audiences());
  return isHidden ? [{ message: messages.answerNotes.provenanceWithheld }] : [];
}

/** A blank cell would otherwise read as "nothing is known". */
function blankColumns({ hidden }: NamedQuery, { audience, audiences }: NamedRequest): AnswerNote[] {
  const isBlank = (follows: string): boolean =>
    isElementName(follows) ? !isVisible(follows, audience, audiences()) : audience !== 'staff';
  const columns = hidden.filter(([, follows]) => isBlank(follows)).map(([column]) => column);
  if (columns.length === 0) return [];
  return [
    { message: messages.answerNotes.blankColumns({ audience, columns: columns.join(', ') }) },
  ];
}

export async function answerNamed(
  backend: Backend,
  name: string,
  request: NamedRequest,
): Promise<QueryOutcome> {
  const { params, language, asker, partnersIn } = request;
  const query = namedQuery(name);
  const own = await ask(backend, query, params, language, asker);
  const { table, notes } = partnersIn
    ? withPartners(name, own, {
        reader: partnersIn(),
        language,
        name: givenText(params, 'name'),
        library: givenText(params, 'library'),
      })
    : own;
  return {
    answer: table,
    notes: [...hiddenProvenance(query, request), ...blankColumns(query, request), ...notes],
    isIncomplete: false,
    text: own.text,
  };
}
