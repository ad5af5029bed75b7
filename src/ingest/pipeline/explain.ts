// The reasons of decisions, in the user's words.

import { EstampilleError } from '../../base/errors.js';
import { joinWordings, type Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import type { Clash, Reason } from '../../identity/decision.js';
import type { DraftFinding } from '../../mapping/statements/source.js';
import type { FilePlace, LocatedFinding } from '../../model/stored/located-finding.js';
import type { Derived } from './derive.js';

const MOST_CLASHES_SHOWN = 5;

type Explanation = Omit<DraftFinding, 'rule'>;

function explanationOfReason(reason: Reason): Explanation {
  const words = messages.update;
  switch (reason.rule) {
    case 'older-record': {
      const value = `${reason.revision} < ${reason.stored}`;
      return { severity: 'warning', message: words.olderRecord, value };
    }
    case 'key-shared':
      return {
        severity: 'warning',
        message: words.keyShared,
        value: reason.title,
        item: reason.item,
      };
    case 'bound-together':
      return {
        severity: 'info',
        message: words.boundTogether({ title: reason.title }),
        item: reason.item,
      };
    case 'copy-moved': {
      const severity = reason.from.isOfThisImport ? 'warning' : 'info';
      return { severity, message: words.copyMoved({ from: reason.from.key }), item: reason.item };
    }
    case 'may-count-twice':
      return { severity: 'warning', message: words.recordsMerged, value: reason.title };
    case 'copy-returned':
      return { severity: 'warning', message: words.copyReturned, item: reason.item };
    case 'copies-removed': {
      const libraries = reason.libraries.join(', ');
      const message = libraries
        ? words.libraryLostItsCopies({ libraries })
        : words.laterHasFewerCopies;
      return { severity: 'warning', message };
    }
    case 'unclear-deletion':
      return { severity: 'warning', message: words.unclearDeletion };
    case 'parts-joined':
      return { severity: 'warning', message: words.partsJoined };
    case 'repeated-record':
      return { severity: 'info', message: words.repeatedRecord };
    case 'superseded-record':
      return { severity: 'info', message: words.supersededRecord };
  }
}

export function explained(reason: Reason, { key, place }: Derived): LocatedFinding {
  return { rule: reason.rule, ...explanationOfReason(reason), place, record: key };
}

export interface PlacedClash extends Clash {
  readonly place: FilePlace;
}

function clashLine({ place, ...clash }: PlacedClash): Wording {
  const position = place.row ? messages.reading.row({ row: place.row }) : place.position;
  const where = joinWordings([place.file, position ?? ''].filter(Boolean), ', ');
  return joinWordings(['  - ', messages.update.clash({ where, ...clash })], '');
}

export function clashFailure(clashes: readonly PlacedClash[], catalogue: string): EstampilleError {
  const lines = [
    messages.update.clashes({ count: clashes.length, catalogue }),
    ...clashes.slice(0, MOST_CLASHES_SHOWN).map(clashLine),
    messages.update.clashRemedy,
  ];
  return new EstampilleError('data', joinWordings(lines, '\n'));
}
