// An empty workbook for `assess`, with a sheet for each kind of row.

import type { Language, Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { OWNER_DETAILS, STEP_COLUMNS } from '../../ingest/sources/assessments/columns.js';
import { registerWords } from '../../mapping/register/words.js';
import { AUDIENCES } from '../../model/audience.js';
import { conceptsOf, labelOf, schemeOf } from '../../model/ontology.js';
import { est } from '../../model/vocabulary.js';
import type { Term } from '../../rdf/terms.js';
import { VALUES_SHEET } from '../../records/tables/sheet.js';
import { valuesSheet, type Worksheet, workbook } from '../xlsx.js';

const WORDS = messages.contribute;

const SIGNATURE = ['source', 'assessor', 'date', 'note', 'audience'];

const SHEETS: readonly (readonly [name: Wording, columns: readonly string[]])[] = [
  [WORDS.marksSheet, ['item', 'mark', 'markKind', 'markPicture', 'markOwner']],
  [WORDS.stepsSheet, ['item', ...STEP_COLUMNS]],
  [WORDS.conclusionsSheet, ['item', 'conclusion', 'ownerIdentification', 'formerOwner']],
  [WORDS.casesSheet, ['item', 'stage', 'recipient']],
  [WORDS.valuesSheet, ['item', 'condition', 'communicability', 'acquisitionMode', 'entryDate']],
  [WORDS.ownersSheet, ['owner', 'sameAs', 'verdict', ...OWNER_DETAILS, 'item']],
  [WORDS.knownMarksSheet, ['mark', 'sameAs', 'verdict', 'markWording', 'markOwner', 'markPicture']],
  [WORDS.withdrawalsSheet, ['withdraws']],
];

function listsIn(language: Language): [column: string, values: readonly string[]][] {
  const labels = (scheme: Term | undefined): string[] =>
    conceptsOf(scheme ?? '').map((concept) => labelOf(concept)[language]);
  return Object.entries({
    markKind: labels(est.MarkKindScheme),
    event: labels(est.EventKindScheme),
    conclusion: labels(est.ConclusionScheme),
    ownerIdentification: labels(est.OwnerIdentificationScheme),
    stage: labels(est.CaseStageScheme),
    condition: labels(schemeOf(est.condition)),
    communicability: labels(schemeOf(est.communicability)),
    acquisitionMode: labels(est.AcquisitionModeScheme),
    verdict: Object.keys(registerWords().verdicts),
    audience: AUDIENCES,
  });
}

export function contributionsTemplate(language: Language): Iterable<Uint8Array> {
  const lists = listsIn(language);
  const [values, ranges] = valuesSheet(
    VALUES_SHEET[language],
    lists.map(([column, allowed], rank) => [column, rank, allowed]),
  );
  const sheets = SHEETS.map(([name, own]): Worksheet => {
    const headers = [...own, ...SIGNATURE];
    const choices = headers.flatMap((column, at): [number, string][] => {
      const range = ranges.get(lists.findIndex(([listed]) => listed === column));
      return range ? [[at, range]] : [];
    });
    return { name: name[language], headers, rows: [], choices: new Map(choices) };
  });
  return workbook([...sheets, values]);
}
