import { isDeepStrictEqual } from 'node:util';
import { checkedLanguage } from '../base/checked-language.js';
import { once } from '../base/collections.js';
import { EstampilleError } from '../base/errors.js';
import type { Language } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import { type Audience, checkedAudience } from '../model/audience.js';
import { type AudienceOverrides, checkedOverrides } from '../model/audience-table.js';
import { showsMore } from '../model/wider-audiences.js';
import { checkedBase, DEFAULT_BASE } from '../rdf/iri.js';
import type { Term } from '../rdf/terms.js';
import type { Query } from '../sparql/algebra/algebra.js';
import { withValues } from '../sparql/algebra/bind-values.js';
import { isUnread, mustBeRead, type UnreadQuery } from '../sparql/algebra/outline.js';
import { termsNamedBy } from '../sparql/algebra/walk.js';
import { writeQuery } from '../sparql/algebra/write-query.js';
import { EmbeddedEngine } from '../sparql/embedded/embedded.js';
import type { MemoryBudget } from '../sparql/embedded/memory-budget.js';
import { type Asker, OWN_LIMITS, type QueryLimits } from '../sparql/engine.js';
import { DEFAULT_DB } from '../store/file/default-db.js';
import { Reader } from '../store/reader.js';
import { withheldAmong } from '../store/search/withheld.js';
import { checkSettings } from '../store/tables/settings.js';
import type { AnswerNote, Backend, QueryOutcome } from './ask.js';
import { namedQuery } from './named-queries.js';
import { NameDesk } from './names/name-desk.js';
import type { Arguments } from './parameters.js';

// These are loaded while the engine's thread starts, so that a first query waits for one and not for both.
const asking = once(() => import('./ask.js'));
const namedAnswers = once(() => import('./named-answer.js'));
const reading = once(() => import('../sparql/algebra/read-query.js'));

export interface SessionOptions {
  /** `null` for none, where an endpoint or other sources are all there is. */
  readonly db?: string | null | undefined;
  readonly audience: Audience;
  readonly base?: string | undefined;
  readonly audiences?: AudienceOverrides | undefined;
  readonly endpoint?: string | undefined;
  readonly limits?: QueryLimits | undefined;
  /** With it, the graph is kept loaded where it fits. */
  readonly budget?: MemoryBudget | undefined;
}

export interface AskOptions extends Asker {
  readonly params?: Arguments | undefined;
  readonly language?: Language | undefined;
  readonly sources?: readonly string[] | undefined;
  /** In seconds, for each request to a source. */
  readonly sourceTimeout?: number | undefined;
  /** Leaves out what partners add. */
  readonly isOwnOnly?: boolean | undefined;
}

/** In seconds. */
export const SOURCE_TIMEOUT = 30;

const LEGAL_TERMS = /\b(ownerIdentification|ownerCategory|heritage)\b/;

const WITHHELD: AnswerNote = {
  message: messages.answerNotes.legalStatusWithheld,
};

/** An empty answer would otherwise read as "there are none". */
function withheldNotes(properties: readonly Term[]): AnswerNote[] {
  const others = properties.filter((property) => !LEGAL_TERMS.test(property));
  const notes = others.length < properties.length ? [WITHHELD] : [];
  if (others.length === 0) return notes;
  return [
    ...notes,
    { message: messages.answerNotes.propertiesWithheld({ properties: others.join(', ') }) },
  ];
}

export function isQueryName(query: string): boolean {
  return /^[\w-]+$/.test(query);
}

/** One audience's access to a dataset and to the engine that answers for it. */
export class Session {
  private current: Reader | undefined;
  readonly audience: Audience;
  readonly embedded: EmbeddedEngine;
  readonly names: NameDesk;
  private external: Promise<Backend> | undefined;

  constructor(readonly options: SessionOptions) {
    const { db = DEFAULT_DB, limits = OWN_LIMITS } = options;
    this.audience = checkedAudience(options.audience);
    this.current = db === null ? undefined : new Reader(db, this.audience);
    try {
      if (this.current) checkSettings(this.current.file, this.current.settings, options);
    } catch (error) {
      this.current?.close();
      throw error;
    }
    this.embedded = new EmbeddedEngine(this.reader, limits, options.budget);
    this.names = new NameDesk(this.reader, limits);
  }

  /** The dataset file as it is now. */
  readonly reader = (): Reader => {
    if (!this.current) throw new EstampilleError('call', messages.questionErrors.datasetClosed);
    return this.current.renewed();
  };

  /** Whether the dataset has come to show more than the audiences that it was opened under allow. */
  get showsTooMuch(): boolean {
    const { audiences } = this.options;
    if (!audiences || !this.current) return false;
    const stored = this.reader().settings.audiences;
    const allowed = checkedOverrides(audiences);
    return !isDeepStrictEqual(stored, allowed) && showsMore(stored, allowed);
  }

  private get settings(): { base: string; audiences: AudienceOverrides } {
    return (
      this.current?.settings ?? {
        base: checkedBase(this.options.base ?? DEFAULT_BASE),
        audiences: this.options.audiences ?? {},
      }
    );
  }

  async backend(): Promise<Backend> {
    const { endpoint, limits = OWN_LIMITS } = this.options;
    if (!endpoint) return (await asking()).localBackend(this.reader, this.embedded, limits);
    this.external ??= import('./external-backend.js').then(({ externalBackend }) =>
      externalBackend(
        endpoint,
        { ...this.settings, audience: this.audience },
        limits,
        this.current && this.reader,
      ),
    );
    return this.external;
  }

  private async askIn(backend: Backend, query: string, options: AskOptions): Promise<QueryOutcome> {
    const { params = {}, sources = [], client, signal, onExplained } = options;
    const language = checkedLanguage(options.language);
    if (isQueryName(query)) {
      const { answerNamed } = await namedAnswers();
      const hasPartners = this.current && !options.isOwnOnly && sources.length === 0;
      return answerNamed(backend, query, {
        params,
        language,
        asker: { client, signal, onExplained },
        audience: this.audience,
        audiences: () => this.settings.audiences,
        partnersIn: hasPartners ? this.reader : undefined,
      });
    }
    const written = await this.read(query);
    const hasParameters = Object.keys(params).length > 0;
    const tree = hasParameters ? withValues(mustBeRead(written), params) : written;
    return {
      answer: await backend.engine.answer({ tree, client, signal, onExplained }),
      notes: withheldNotes(this.withheldIn(tree)),
      isIncomplete: false,
      text: hasParameters ? writeQuery(mustBeRead(tree)) : query,
    };
  }

  async read(query: string): Promise<Query | UnreadQuery> {
    const { readQuery } = await reading();
    return readQuery(query, this.settings.base);
  }

  /** The properties that a query names and that this audience may not see. */
  withheldIn(query: Query | UnreadQuery): Term[] {
    const terms = isUnread(query) ? new Set(query.terms) : termsNamedBy(query);
    return withheldAmong(terms, this.audience, this.settings.audiences);
  }

  /** Answers a named query or SPARQL. */
  async ask(query: string, options: AskOptions = {}): Promise<QueryOutcome> {
    const { sources = [], sourceTimeout = SOURCE_TIMEOUT } = options;
    // Its thread starts while the query is read.
    if (sources.length === 0 && !this.options.endpoint) this.embedded.readiness();
    if (sources.length === 0) return this.askIn(await this.backend(), query, options);
    if (this.options.endpoint)
      throw new EstampilleError('call', messages.questionErrors.endpointWithSources);
    const [
      { FederatedEngine },
      { datasetSource, fileSource, isWebSource, webSource },
      { sparqlLookup },
    ] = await Promise.all([
      import('../sparql/federation/federation.js'),
      import('../sparql/federation/sources.js'),
      import('./lookups.js'),
    ]);
    const others = await Promise.all(
      sources.map((source) =>
        isWebSource(source) ? webSource(source, sourceTimeout) : fileSource(source),
      ),
    );
    const engine = new FederatedEngine(
      [...(this.current ? [datasetSource(this.reader())] : []), ...others],
      this.settings.base,
    );
    const outcome = await this.askIn(
      { engine, lookup: sparqlLookup(engine), check: async () => {} },
      query,
      options,
    );
    const shortfalls = await engine.shortfalls(
      LEGAL_TERMS.test(isQueryName(query) ? namedQuery(query).needs.join() : query),
    );
    return {
      ...outcome,
      notes: [...shortfalls.map((message) => ({ message })), ...outcome.notes],
      isIncomplete: shortfalls.length > 0,
    };
  }

  /** What a reader of a saved table needs in order to cite it. */
  citation(language: Language): string[] {
    const modified = this.current?.settings.modified.slice(0, 10);
    const { base } = this.settings;
    const { audience } = this;
    const wording = modified
      ? messages.answerSheet.datedCitation({ base, modified, audience })
      : messages.answerSheet.citation({ base, audience });
    return [wording[language]];
  }

  async close(): Promise<void> {
    await Promise.all([this.embedded.close(), this.names.close()]);
    this.current?.close();
    this.current = undefined;
  }
}
