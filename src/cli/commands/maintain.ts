import { EstampilleError } from '../../base/errors.js';
import type { Language, Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { rebuild } from '../../ingest/operations/rebuild.js';
import { removeRecords } from '../../ingest/operations/remove.js';
import { labelOf } from '../../model/ontology.js';
import { localTerm } from '../../rdf/terms.js';
import { backup } from '../../store/backup.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import { infoOf } from '../../store/info.js';
import { Reader } from '../../store/reader.js';
import type { Action } from '../arguments/options.js';
import { listed, recordsAndCopies, tellProfiles } from '../terminal/summary.js';
import { emit, migrationBar, progress, tell } from '../terminal/terminal.js';

export const removeCommand: Action = async (records, options) => {
  const namesRecords = records.length > 0;
  if (Boolean(options.all) === namesRecords)
    throw new EstampilleError('call', messages.removeCommand.recordsOrAll);
  const count = await removeRecords(options.all ? 'all' : records, {
    ...options,
    language: options.lang,
    onFinding: ({ message }) => tell(message),
  });
  tell(
    messages.removeCommand.removed({ records: messages.counts.records({ count }) })[options.lang],
  );
  return 0;
};

export const rebuildCommand: Action = async (_, options) => {
  const { lang } = options;
  const summary = await rebuild({
    ...options,
    language: lang,
    onFinding: ({ message }) => tell(message),
    onMigration: migrationBar(lang),
    onProgress: (read) => progress(recordsAndCopies(read, lang)),
  });
  tell(messages.rebuildCommand.rebuilt({ content: recordsAndCopies(summary, lang) })[lang]);
  tellProfiles(summary, lang);
  return 0;
};

const LABELS = messages.infoCommand;
const LABEL_WIDTH = 16;
const KILOBYTE = 1024;

function infoText(db: string, info: ReturnType<typeof infoOf>, language: Language): string {
  const statuses = Object.entries(info.spoliation).map(([status, count]) => [
    labelOf(localTerm(status))[language],
    count,
  ]);
  const libraries = messages.terminalCounts.libraries({ count: info.libraries });
  const overrides = Object.entries(info.audiences).map((pair) => pair.join(' → '));
  const lines: [label: Wording, value: string][] = [
    [
      LABELS.dataset,
      `${db} (format ${info.formatVersion}, ${Math.ceil(info.bytes / KILOBYTE)} kB)`,
    ],
    [LABELS.base, info.base],
    [LABELS.modified, info.modified],
    [LABELS.content, `${recordsAndCopies(info, language)}, ${libraries[language]}`],
    [LABELS.noLongerHeld, info.noLongerHeld > 0 ? String(info.noLongerHeld) : ''],
    [LABELS.catalogues, listed(info.catalogues)],
    [LABELS.spoliation, listed(Object.fromEntries(statuses))],
    [LABELS.audiences, overrides.join(', ')],
  ];
  return lines
    .filter(([, value]) => value)
    .map(([label, value]) => `${label[language].padEnd(LABEL_WIDTH)}${value}\n`)
    .join('');
}

export const backupCommand: Action = async ([file = ''], { db, lang }) => {
  const copies = messages.counts.copies({ count: backup(file, { db }) });
  tell(messages.backup.written({ file, copies })[lang]);
  return 0;
};

export const infoCommand: Action = async (_, options) => {
  const { db = DEFAULT_DB, audience = 'staff', format, lang } = options;
  const reader = new Reader(db, audience);
  const info = infoOf(reader);
  reader.close();
  const text = format === 'json' ? `${JSON.stringify(info, null, 2)}\n` : infoText(db, info, lang);
  await emit([text], undefined);
  return 0;
};
