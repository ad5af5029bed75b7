import { once } from 'node:events';
import { createInterface } from 'node:readline/promises';
import { LANGUAGES, type Language } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { outcomesText } from '../../ingest/operations/import-account.js';
import { forgetHistory, history, undo } from '../../ingest/operations/undo.js';
import { DEFAULT_CATALOGUE } from '../../mapping/statements/source.js';
import { type HistoryEntry, NEVER_UNDONE, type RecordCounts } from '../../store/tables/changes.js';
import type { Action } from '../arguments/options.js';
import { emit, printable, tell } from '../terminal/terminal.js';

const WORDS = messages.historyCommand;

const MOST_FILES = 3;

/** The command, much as it was typed. */
function commandText({ action, files, catalogue, by }: HistoryEntry): string {
  const words = [action, ...files.slice(0, MOST_FILES)];
  if (files.length > MOST_FILES) words.push(`(+${files.length - MOST_FILES})`);
  if (catalogue && catalogue !== DEFAULT_CATALOGUE) words.push(`--catalogue ${catalogue}`);
  if (by) words.push(`--assessor ${by}`);
  return words.join(' ');
}

function entryText(entry: HistoryEntry, language: Language): string {
  const time = entry.date.slice(0, 'YYYY-MM-DDThh:mm'.length).replace('T', ' ');
  const outcomesOf = (counts: RecordCounts): string =>
    outcomesText(counts, ['added', 'changed', 'removed'], language);
  return [
    `${entry.number}. ${time} UTC  ${commandText(entry)}`,
    WORDS.records({ outcomes: outcomesOf(entry.records) })[language],
    WORDS.copies({ outcomes: outcomesOf(entry.copies) })[language],
  ].join('\n   ');
}

function stateText({ undone, canUndo, action }: HistoryEntry, language: Language): string {
  if (canUndo || NEVER_UNDONE.includes(action)) return '';
  const day = undone?.slice(0, 'YYYY-MM-DD'.length);
  const state = day ? WORDS.undone({ day }) : WORDS.cannotBeUndone;
  return `\n   ${state[language]}`;
}

export const historyCommand: Action = async (_, { db, format, forget, lang }) => {
  if (forget) await forgetHistory({ db });
  const entries = history({ db });
  const lines = entries.map(
    (entry) => `${printable(entryText(entry, lang) + stateText(entry, lang))}\n`,
  );
  await emit(format === 'json' ? [`${JSON.stringify(entries, null, 2)}\n`] : lines, undefined);
  if (entries.length === 0) tell(WORDS.empty[lang]);
  return 0;
};

async function isConfirmed(language: Language): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-D closes the terminal and leaves the question unanswered.
  const closed = once(terminal, 'close').then(() => '');
  const answer = await Promise.race([terminal.question(`${WORDS.goOn[language]} `), closed]).catch(
    () => '',
  );
  terminal.close();
  const yes = LANGUAGES.map((one) => WORDS.yes[one]);
  return answer.trim() !== '' && yes.some((word) => word.startsWith(answer.trim().toLowerCase()));
}

export const undoCommand: Action = async (_, { db, force, lang }) => {
  const entries = history({ db });
  const due = entries.findLast(({ canUndo }) => canUndo);
  const last = entries.at(-1);
  if (due && last && due !== last) {
    const why = last.undone ? WORDS.lastIsUndone : WORDS.lastIsNeverUndone;
    tell(why({ last: last.number, action: last.action, change: entryText(due, lang) })[lang]);
    if (!force && process.stdin.isTTY && !(await isConfirmed(lang))) {
      tell(WORDS.nothingUndone[lang]);
      return 1;
    }
  }
  const entry = await undo({ db, force, expected: due?.number });
  tell(WORDS.undid({ change: entryText(entry, lang) })[lang]);
  return 0;
};
