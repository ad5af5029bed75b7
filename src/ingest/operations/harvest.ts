// Keeps a dataset in step with a catalogue: all the pages are fetched, then imported as one change.

import { mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withoutSecrets } from '../../base/addresses.js';
import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import type { Bookmark, HarvestedPage } from '../../harvest/envelope.js';
import { oaiPages } from '../../harvest/oai.js';
import { PageFolder } from '../../harvest/page-folder.js';
import { type NetworkOptions, PoliteClient, webUrl } from '../../harvest/polite-client.js';
import { publicServices } from '../../harvest/services.js';
import { sruPages } from '../../harvest/sru.js';
import { DEFAULT_CATALOGUE } from '../../mapping/statements/source.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import { digest } from '../../rdf/iri.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import { readAsStaff } from '../../store/reader.js';
import type { ChangeLabel } from '../../store/tables/changes.js';
import { checkSettings } from '../../store/tables/settings.js';
import { findingIn } from '../../validation/findings.js';
import { openInputs } from '../pipeline/read.js';
import { type ImportOptions, type ImportSummary, importLocated } from './import.js';

export interface HarvestOptions
  extends Omit<ImportOptions, 'columns' | 'set' | 'reading' | 'hiddenSheets'>,
    Pick<NetworkOptions, 'timeout' | 'retries'> {
  /** A query in CQL, which makes the protocol SRU. Without one, it is OAI-PMH. */
  readonly query?: string | undefined;
  readonly oaiSet?: string | undefined;
  /** The metadata prefix or the record schema. By default, a MARC one that the server has. */
  readonly schema?: string | undefined;
  /** Told of waits, of restarts and of what the server says. */
  readonly onNotice?: ((message: string) => void) | undefined;
  /** Told after each page. The server may not say the total. */
  readonly onFetched?: ((records: number, total: number | undefined) => void) | undefined;
}

/** An address copied from a browser may hold a whole request. */
const OF_A_REQUEST =
  /^(verb|metadataPrefix|set|from|until|resumptionToken|operation|version|query|record\w+|startRecord|maximumRecords)$/;

type LastHarvest = NonNullable<ChangeLabel['harvest']>;

type Pages = (
  client: PoliteClient,
  last: LastHarvest | undefined,
  known: Bookmark | undefined,
) => AsyncIterable<HarvestedPage>;

/** `asked` is all that decides which records come. */
function protocolFor(
  source: string,
  options: HarvestOptions,
): { url: URL; asked: unknown[]; pages: Pages } {
  const { catalogues } = publicServices();
  const preset = Object.hasOwn(catalogues, source) ? catalogues[source] : undefined;
  const url = webUrl(preset?.url ?? source);
  const written = (name: string): string | undefined => url.searchParams.get(name) ?? undefined;
  const { query = written('query'), oaiSet: set = written('set') } = options;
  const schema =
    options.schema ?? preset?.schema ?? written('metadataPrefix') ?? written('recordSchema');
  const version = preset?.version ?? written('version');
  for (const name of [...url.searchParams.keys()])
    if (OF_A_REQUEST.test(name)) url.searchParams.delete(name);
  if (query && set) throw new EstampilleError('call', messages.harvestRun.queryAndSet);
  if (preset && !query)
    throw new EstampilleError('call', messages.harvestRun.needsQuery({ source }));
  const pages: Pages = (client, last, known) =>
    query
      ? sruPages(client, { url, query, version, schema }, known)
      : oaiPages(client, { url, set, prefix: schema ?? last?.schema, from: last?.began }, known);
  return { url, pages, asked: [withoutSecrets(url.href), url.search, query, set, schema] };
}

/** When the last such harvest that still stands began. Undoing it, or removing records, starts again. */
function lastHarvest(db: string, key: string, options: HarvestOptions): LastHarvest | undefined {
  if (!statSync(db, { throwIfNoEntry: false })?.size) return undefined;
  const catalogue = options.catalogue?.trim() || DEFAULT_CATALOGUE;
  const standing = readAsStaff(db, ({ settings, tables }) => {
    checkSettings(db, settings, options);
    return tables.changes.all().filter((entry) => !entry.undone && entry.catalogue === catalogue);
  });
  const last = standing.findLast(({ harvest, records }) =>
    harvest ? harvest.key === key : records.removed > 0,
  );
  return last?.harvest?.began ? last.harvest : undefined;
}

/** Some servers of OAI-PMH announce more records than the set has, so a short list is only told. */
function checkWhole(
  { bookmark, records }: PageFolder,
  client: PoliteClient,
  { replace, force }: HarvestOptions,
): void {
  const { hasShifted, total = 0 } = bookmark ?? {};
  if (hasShifted && replace && !force)
    throw new EstampilleError('data', messages.harvestRun.shifted);
  if (hasShifted) client.tell(messages.harvestRun.shifted);
  else if (records < total) client.tell(messages.harvestRun.fewerThanAnnounced({ records, total }));
}

function labelOf(key: string, bookmark: Bookmark | undefined, canGoOn: boolean): LastHarvest {
  return bookmark?.began && canGoOn
    ? { key, began: bookmark.began, schema: bookmark.schema }
    : { key };
}

/** As `harvest`, but it hands over findings before their language is chosen. */
export async function harvestLocated(
  source: string,
  options: HarvestOptions,
  onLocated: (finding: LocatedFinding) => void,
): Promise<ImportSummary> {
  const {
    db = DEFAULT_DB,
    language = 'en',
    replace,
    dryRun,
    library,
    catalogue,
    encoding,
  } = options;
  const { url, asked, pages } = protocolFor(source, options);
  // A wrong option fails before anything is asked of the server.
  const { profile } = (await openInputs([], { ...options, libraries: undefined })).settings;
  const key = digest(JSON.stringify([asked, profile, library, catalogue, encoding]));
  const last = lastHarvest(db, key, options);
  const since = replace ? undefined : last;
  const folder = new PageFolder(
    dryRun
      ? mkdtempSync(join(tmpdir(), 'estampille-'))
      : `${db}.harvest-${digest(`${key} ${since?.began}`, 8)}`,
  );
  const client = new PoliteClient({
    ...options,
    onNotice: (message) => options.onNotice?.(message[language]),
  });
  if (folder.bookmark) client.tell(messages.harvestRun.goingOn({ records: folder.records }));
  try {
    for await (const page of pages(client, since, folder.bookmark)) {
      folder.add(page);
      options.onFetched?.(folder.records, page.bookmark.total);
    }
    checkWhole(folder, client, options);
    const input = { name: withoutSecrets(url.href), content: folder.content() };
    const isUpToDate = since !== undefined && folder.records === 0;
    if (isUpToDate) client.tell(messages.harvestRun.upToDate);
    // A first harvest that finds nothing has not shown which format to ask for.
    const canGoOn = since !== undefined || folder.records > 0;
    const label = { files: [input.name], harvest: labelOf(key, folder.bookmark, canGoOn) };
    // An answer with no news is not an empty export.
    const summary = await importLocated(isUpToDate ? [] : [input], options, onLocated, label);
    folder.remove();
    return summary;
  } catch (error) {
    // Pages are kept for another try, unless they are what is wrong.
    if (dryRun || !folder.bookmark || (error instanceof EstampilleError && error.fault === 'data'))
      folder.remove();
    throw error;
  }
}

/** Imports from OAI-PMH or SRU. `source` is an address, `sudoc` or `bnf`. OAI-PMH is asked only for what changed. */
export function harvest(source: string, options: HarvestOptions = {}): Promise<ImportSummary> {
  return harvestLocated(source, options, (finding) =>
    options.onFinding?.(findingIn(options.language ?? 'en', finding)),
  );
}
