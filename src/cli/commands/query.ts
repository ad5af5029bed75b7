import { existsSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import type { Language } from '../../base/language.js';
import { explanationLines } from '../../questions/explanation.js';
import { namedQueries } from '../../questions/named-queries.js';
import { isQueryName, Session } from '../../questions/session.js';
import { type Explanation, OWN_LIMITS } from '../../sparql/engine.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import type { Action } from '../arguments/options.js';
import { sourcesOf } from '../arguments/sources.js';
import { checkOutput, emit } from '../terminal/terminal.js';

function listing(language: Language): string[] {
  return namedQueries().map(({ name, title, parameters, audience }) => {
    const flags = parameters.map((parameter) =>
      parameter.isOptional ? ` [--param ${parameter.name}=…]` : ` --param ${parameter.name}=…`,
    );
    return `${name}${flags.join('')}\n    ${title[language]}${audience === 'public' ? '' : ` (${audience})`}\n`;
  });
}

async function queryIn(argument: string): Promise<string> {
  if (argument === '-') return (await readAll(process.stdin)).replace(/^\ufeff/, '');
  const isFile =
    !/[{<]/.test(argument) &&
    !isQueryName(argument) &&
    (/\.(rq|sparql)$/i.test(argument) || existsSync(argument));
  if (!isFile) return argument;
  const { readTextFile } = await import('../../records/bytes/json-file.js');
  return readTextFile(argument);
}

export const queryCommand: Action = async ([argument], options) => {
  const {
    lang,
    db = DEFAULT_DB,
    audience = 'staff',
    base,
    audiences,
    endpoint,
    sourceTimeout,
    param: params = {},
  } = options;
  const sources = await sourcesOf(options);
  if (argument === undefined) {
    await emit(listing(lang), options.output);
    return 0;
  }
  checkOutput(options.output, [db, argument, ...(sources ?? [])]);
  const query = await queryIn(argument);
  const needsNoDataset = (endpoint || sources) && !options.db && !existsSync(db);
  const limits = { ...OWN_LIMITS, timeout: options.queryTimeout ?? OWN_LIMITS.timeout };
  const session = new Session({
    db: needsNoDataset ? null : db,
    audience,
    base,
    audiences,
    endpoint,
    limits,
  });
  try {
    const onExplained = (explanation: Explanation): void => {
      if (options.explain)
        process.stderr.write(`${explanationLines(explanation, lang).join('\n')}\n`);
    };
    // The writers of tables are loaded while the engine works.
    const [outcome, { printOutcome }] = await Promise.all([
      session.ask(query, { params, language: lang, sources, sourceTimeout, onExplained }),
      import('../terminal/results.js'),
    ]);
    const asked = [query, ...Object.entries(params).map((pair) => pair.join('='))].join(' ');
    return await printOutcome(
      outcome,
      [asked, ...session.citation(lang)],
      isQueryName(query),
      options,
    );
  } finally {
    await session.close();
  }
};
