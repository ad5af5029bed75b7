import { messages } from '../../base/messages/messages.js';
import { erase, narrow } from '../../ingest/operations/amend.js';
import { assess } from '../../ingest/operations/assess.js';
import { assessorNames, enrolAssessor, revokeAssessor } from '../../ingest/operations/assessors.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import type { Action } from '../arguments/options.js';
import { Problems } from '../terminal/summary.js';
import { emit, printable, tell } from '../terminal/terminal.js';

export const assessCommand: Action = async ([file = ''], { db, assessor, dryRun, lang }) => {
  const problems = new Problems(lang);
  const lines: string[] = [];
  const onRecorded = dryRun ? (line: string) => lines.push(`${printable(line)}\n`) : undefined;
  const options = { db, assessor, dryRun, language: lang, onFinding: problems.add, onRecorded };
  const { added, unchanged } = await assess(file, options);
  if (dryRun) await emit(lines, undefined);
  problems.tell();
  const { recorded, wouldRecord } = messages.assessCommand;
  tell((dryRun ? wouldRecord : recorded)({ count: added, unchanged })[lang]);
  return 0;
};

export const assessorCommand: Action = async ([name], { db = DEFAULT_DB, revoke, lang }) => {
  if (name === undefined) {
    const lines = assessorNames(db).map((one) => `${printable(one)}\n`);
    await emit(lines, undefined);
  } else if (revoke) {
    await revokeAssessor(name, db);
  } else {
    const password = await enrolAssessor(name, db);
    await emit([`${password}\n`], undefined);
    tell(messages.assessCommand.passwordShownOnce({ name })[lang]);
  }
  return 0;
};

export const narrowCommand: Action = async (names, { db, assessor = '', for: audience, lang }) => {
  const count = await narrow(names, { db, assessor, audience });
  tell(messages.assessCommand.narrowed({ count })[lang]);
  return 0;
};

export const eraseCommand: Action = async (names, { db, assessor = '', text, lang }) => {
  const { erased, records } = await erase(names, { db, assessor, text });
  tell(messages.assessCommand.erased({ count: erased })[lang]);
  if (erased === 0) tell(messages.assessCommand.nothingErased[lang]);
  if (records.length === 0) return 0;
  tell(messages.assessCommand.stillInRecords({ records: records.join(', ') })[lang]);
  return 1;
};
