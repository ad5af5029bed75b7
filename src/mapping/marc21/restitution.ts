// T-PRO's "Restitution" also covers land reform, so it is read beside the other terms of a copy.

import { fold } from '../../base/text.js';
import { labelOf } from '../../model/ontology.js';
import { est } from '../../model/vocabulary.js';
import { catalogueWords } from '../statements/catalogue-words.js';
import { qualifiesReturn } from '../statements/declared.js';
import { inSubfield, strictest } from '../statements/origin.js';
import { among, type Statement, state } from '../statements/statement.js';

/** Between the subfields of a 361, in the note that is made of them. */
export const BETWEEN_PIECES = ' ; ';

/** Of the notes that have one of these terms, the one that most people see. */
function noteWith(terms: readonly string[], notes: readonly Statement[]): Statement | undefined {
  const wanted = terms.map(fold);
  return notes
    .filter(({ value }) =>
      value.split(BETWEEN_PIECES).some((piece) => wanted.includes(fold(piece))),
    )
    .sort((a, b) => b.visibility - a.visibility)[0];
}

/**
 * Adds the restitution that some 361s state together. Each field is read alone before the copy is
 * read whole, so that another field's history does not undo what one field says by itself.
 */
export function withRestitution(statements: Statement[]): Statement[] {
  const notes = among(statements, 'custodialHistory').filter(({ field }) => field === '361');
  if (notes.length === 0) return statements;
  const terms = catalogueWords().provenanceTerms;
  const returned = noteWith(terms.returned, notes);
  const looted = noteWith(terms.looted, notes);
  if (!returned || !looted || noteWith(terms.otherHistories, notes)) return statements;
  if (returned.value.split(BETWEEN_PIECES).some(qualifiesReturn)) return statements;
  const origin = inSubfield(strictest([returned, looted]), 'f');
  const isKnown = among(statements, 'restitution').some(
    ({ visibility }) => visibility >= origin.visibility,
  );
  if (isKnown) return statements;
  return [...statements, state('restitution', labelOf(est.Restituted).en, origin, returned.group)];
}
