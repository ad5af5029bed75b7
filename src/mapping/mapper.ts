import type { Visibility } from '../model/audience.js';
import { AudienceTable } from '../model/audience-table.js';
import { capped, united } from '../model/description.js';
import type { Adjustments } from '../model/stored/adjustments.js';
import { est, rdac, rdai } from '../model/vocabulary.js';
import { rdf } from '../rdf/standard-terms.js';
import { type Term, TRUE } from '../rdf/terms.js';
import { adjustedRecord } from './adjusted-record.js';
import { mapAcquisition } from './copy/acquisition.js';
import { type AgentLink, addLibrary, mapAgents } from './copy/agents.js';
import { mapAuthority } from './copy/authority.js';
import { Builder } from './copy/builder.js';
import { type Context, Copy } from './copy/copy.js';
import { mapDoubts } from './copy/doubts.js';
import { mapEdition } from './copy/edition.js';
import { mapKeys } from './copy/keys.js';
import { mapLegalStatus } from './copy/legal-status.js';
import { mapLocation } from './copy/location.js';
import { mapMarks } from './copy/marks.js';
import { mapPcp } from './copy/pcp.js';
import { mapProvenance } from './copy/provenance.js';
import { mapValues } from './copy/values.js';
import { mapHoldings } from './holdings/holdings.js';
import { mapNamesInNotes } from './spoliation/names-in-notes.js';
import { namesCommission, tellsOfLooting } from './spoliation/notes.js';
import { mapSpoliation } from './spoliation/spoliation.js';
import { addUnattached } from './spoliation/unattached.js';
import { unreadLooting } from './spoliation/unread-looting.js';
import { YEAR_OF_UNDATED_SOURCES } from './statements/declared.js';
import type { Format, FormatSettings, StatedCopy, StatedRecord } from './statements/format.js';
import { type Ceilings, Narrowing } from './statements/narrowing.js';
import { keySegmenter } from './statements/sealing.js';
import type { MappedRecord, MappingSettings, Source } from './statements/source.js';
import { among } from './statements/statement.js';

export type Mapper = (source: Source, adjustments?: Adjustments) => MappedRecord;

/** One rule for each family of elements. */
const COPY_RULES: readonly ((copy: Copy, agents: AgentLink[]) => void)[] = [
  mapLocation,
  mapValues,
  mapLegalStatus,
  mapSpoliation,
  mapNamesInNotes,
  mapAcquisition,
  mapProvenance,
  mapMarks,
  mapPcp,
  mapHoldings,
  mapKeys,
];

interface Edition {
  readonly term: Term;
  readonly year: number | undefined;
}

function mapCopy(stated: StatedCopy, edition: Edition, context: Context): void {
  const { path, library, origin, statements } = stated;
  const copy = new Copy(context.builder.resource(path), library, statements, context, edition.year);
  mapDoubts(copy);
  copy.node.add(rdf.type, rdac.Item, origin).add(rdai.edition, edition.term, origin);
  if (library)
    copy.node.add(rdai.library, addLibrary(library.value, library, context).term, library);
  if (stated.leftOn)
    copy.node.add(est.noLongerHeld, TRUE, origin).text(est.leftCatalogueOn, stated.leftOn, origin);
  const agents = mapAgents(copy);
  for (const rule of COPY_RULES) rule(copy, agents);
}

interface RecordRules extends Context {
  readonly ceilings: Ceilings | undefined;
}

type Descriptions = MappedRecord['descriptions'];

function cappedDescriptions(descriptions: Descriptions, ceiling: Visibility): Descriptions {
  return descriptions.map(({ path, triples }) => ({ path, triples: capped(triples, ceiling) }));
}

/** A hidden copy is mapped apart, so that the agents and the marks that it alone names are hidden too. */
function withHiddenCopy(
  descriptions: Descriptions,
  { copy, edition, ceiling }: { copy: StatedCopy; edition: Edition; ceiling: Visibility },
  context: RecordRules,
): Descriptions {
  const builder = new Builder(context.ceilings);
  mapCopy(copy, edition, { ...context, builder });
  const byPath = new Map(descriptions.map(({ path, triples }) => [path, triples]));
  for (const { path, triples } of cappedDescriptions(builder.descriptions(), ceiling))
    byPath.set(path, united([...triples, ...(byPath.get(path) ?? [])]));
  return Array.from(byPath, ([path, triples]) => ({ path, triples }));
}

function descriptionsOf(stated: StatedRecord, context: RecordRules): Descriptions {
  if (stated.authority) mapAuthority(stated.authority, context);
  if (!stated.edition) return context.builder.descriptions();
  const { path, statements, isElsewhere } = stated.edition;
  const [published] = among(statements, 'publicationYear');
  const edition = { term: `<${path}>`, year: published && Number(published.value) };
  // A record of holdings leaves the edition to its own record.
  const unattached = among(statements, 'unattachedStatement');
  const saysMore = statements.length > unattached.length;
  if ((stated.kind !== 'holdings' && !isElsewhere) || saysMore) mapEdition(stated.edition, context);
  if (unattached.length > 0) addUnattached(context.builder.resource(path), unattached, context);
  for (const copy of stated.copies) if (!copy.ceiling) mapCopy(copy, edition, context);
  let descriptions = context.builder.descriptions();
  for (const copy of stated.copies)
    if (copy.ceiling)
      descriptions = withHiddenCopy(
        descriptions,
        { copy, edition, ceiling: copy.ceiling },
        context,
      );
  return descriptions;
}

function mapRecord(stated: StatedRecord, context: RecordRules): MappedRecord {
  const { key, kind, isDeleted, isKeyless, profile, advice, unread, findings, ceiling } = stated;
  const all = descriptionsOf(stated, context);
  const descriptions = ceiling ? cappedDescriptions(all, ceiling) : all;
  const copies = new Map<string, string>();
  for (const { path, name } of stated.copies) copies.set(path, name);
  for (const text of stated.unreadTexts) findings.push(...unreadLooting(text, stated));
  return {
    key,
    kind,
    isDeleted,
    isKeyless,
    profile,
    advice,
    descriptions,
    copies,
    unread,
    findings,
  };
}

function narrowed(stated: StatedRecord, narrowing: Narrowing): StatedRecord {
  const { edition, copies } = stated;
  return {
    ...stated,
    edition: edition && { ...edition, statements: narrowing.apply(edition.statements) },
    copies: copies.map((copy) => ({ ...copy, statements: narrowing.apply(copy.statements) })),
  };
}

export function formatSettingsOf(settings: MappingSettings): FormatSettings {
  const audiences = new AudienceTable(settings.audiences);
  const keySegment = keySegmenter(settings.secret);
  return { ...settings, audiences, keySegment, tellsOfLooting, namesCommission };
}

/** The triples of a source depend on it, on these settings and on its adjustments alone. */
export function createMapper(settings: MappingSettings, formats: readonly Format[]): Mapper {
  const { catalogue } = settings;
  const forFormats = formatSettingsOf(settings);
  const { audiences } = forFormats;
  const narrowing = audiences.narrowed.length > 0 ? new Narrowing(audiences) : undefined;
  const readers = formats.map((format) => format.reader(forFormats));
  return (source, adjustments) => {
    const rank = formats.findIndex((format) => format.recognises(source));
    const reader = readers[rank];
    if (!reader) throw new Error(`No format reads this ${source.kind} source`);
    let stated = reader.read(source);
    if (adjustments) stated = adjustedRecord(stated, adjustments, audiences);
    if (narrowing) stated = narrowed(stated, narrowing);
    const ceilings = narrowing?.ceilings;
    const builder = new Builder(ceilings);
    const year = formats[rank]?.yearOf?.(source) ?? YEAR_OF_UNDATED_SOURCES;
    return mapRecord(stated, {
      builder,
      ceilings,
      audiences,
      catalogue,
      wordings: stated.wordings,
      year,
    });
  };
}
