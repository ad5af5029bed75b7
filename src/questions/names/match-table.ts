import { tally } from '../../base/collections.js';
import type { Language, Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { describerOf } from '../../export/export.js';
import { closureOf } from '../../model/closure.js';
import { isItemPath } from '../../model/description.js';
import { rdai, rdam } from '../../model/vocabulary.js';
import { integer, literal } from '../../rdf/terms.js';
import { type MatchRole, MOST_BY_SURNAME, matchNames } from '../../research/match.js';
import type { NameList } from '../../research/name-list.js';
import { REASONS } from '../../research/names.js';
import type { Reader } from '../../store/reader.js';
import type { QueryOutcome } from '../ask.js';
import { COPY_COLUMNS, copyRow } from '../copy-rows.js';
import { absoluteRow } from '../tables.js';

const WHERE: Readonly<Record<MatchRole, Wording>> = {
  note: messages.nameCandidates.inANote,
  formerOwner: messages.nameCandidates.asFormerOwner,
  donor: messages.nameCandidates.asDonor,
  seller: messages.nameCandidates.asSeller,
};
const NO_COPY = messages.nameCandidates.tiedToNoCopy;

/** The candidates for a list of names, as a table like any query's. */
export function matchTable(
  reader: Reader,
  { names, unread }: NameList,
  language: Language,
): QueryOutcome {
  const { base } = reader.settings;
  const { candidates, leftOut } = reader.inTransaction(() => matchNames(reader, names));
  const describe = describerOf(reader);
  const ranks = new Map<string, number>();
  const rows = candidates.map(({ name, score, reason, role, words, text, agent, path }) => {
    const { graph } = closureOf(path, describe);
    const node = `<${path}>`;
    const book = isItemPath(path)
      ? { ...copyRow(graph, node), edition: graph.object(node, rdai.edition) }
      : { title: graph.object(node, rdam.title), edition: node };
    const why = [REASONS[reason].label, WHERE[role], ...(isItemPath(path) ? [] : [NO_COPY])];
    return {
      name: literal(name),
      rank: integer(tally(ranks, name)),
      score: integer(score),
      reason: literal(why.map((wording) => wording[language]).join(', ')),
      matchedWords: literal(words),
      text: literal(text),
      role: literal(role),
      ...absoluteRow({ agent, ...book }, base),
    };
  });
  const notes = Array.from(leftOut, ([name, count]) =>
    messages.nameCandidates.moreBySurname({ name, count, most: MOST_BY_SURNAME }),
  );
  for (const sheet of unread) notes.push(messages.nameCandidates.sheetNotRead({ sheet }));
  notes.push(messages.nameCandidates.summary({ found: ranks.size, total: names.length }));
  const variables = [
    'name',
    'rank',
    'score',
    'reason',
    'matchedWords',
    'text',
    'agent',
    ...COPY_COLUMNS,
    'role',
    'edition',
  ];
  return {
    answer: { type: 'bindings', variables, rows },
    notes: notes.map((message) => ({ message })),
    isIncomplete: false,
    text: '',
  };
}
