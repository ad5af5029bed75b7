// OAI-PMH 2.0.

import { withoutSecrets } from '../base/addresses.js';
import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import {
  type Bookmark,
  countIn,
  type Envelope,
  elementText,
  fetchEnvelope,
  type HarvestedPage,
  LoopWatch,
  withParameters,
  type XmlElement,
} from './envelope.js';
import type { PoliteClient } from './polite-client.js';
import { publicServices } from './services.js';

export interface OaiRequest {
  readonly url: URL;
  readonly set: string | undefined;
  readonly prefix: string | undefined;
  /** When the last harvest began, by the server's clock. */
  readonly from: string | undefined;
}

const WORDS = messages.oaiHarvest;

const WITH_ITEMS = /marc.*(with[_-]?holdings|items)/i;
/** What marks MARC in a format's prefix, schema or namespace, the fullest first. */
const MARC_FORMATS = [
  WITH_ITEMS,
  /unimarc/i,
  /marcxchange/i,
  /^marc[_-]?xml\b/i,
  /^marc[_-]?21/i,
  /MARC21(\/slim|slim)/,
];
const CANNOT_GIVE = 'cannotDisseminateFormat';
const MOST_RESTARTS = 3;
const LONGEST_REASON = 200;
const DAY = 'YYYY-MM-DD';

function errorIn({ elements }: Envelope): XmlElement | undefined {
  return elements.find(({ name }) => name === 'error');
}

/** A first page may hold deletions alone, with the records still to come. */
function hasMarc(envelope: Envelope): boolean {
  const hasDeletions = /status=["']deleted/.test(envelope.records);
  return (
    /(data|control)field/.test(envelope.records) ||
    (hasDeletions && Boolean(elementText(envelope, 'resumptionToken')))
  );
}

function hasItems({ records }: Envelope): boolean {
  return new RegExp(`tag=["'](${publicServices().itemTags.join('|')})["']`).test(records);
}

/** A format that is named for its items may have none on its first page, or no record at all. */
function promisesItems(envelope: Envelope, prefix: string): boolean {
  if (hasItems(envelope)) return true;
  const goesOn = Boolean(elementText(envelope, 'resumptionToken'));
  return WITH_ITEMS.test(prefix) && (hasMarc(envelope) || goesOn);
}

function oaiRefusal({ url }: OaiRequest, { attributes, text }: XmlElement): Error {
  const reason = `${attributes.code}${text && `: ${text.slice(0, LONGEST_REASON)}`}`;
  return new EstampilleError('call', WORDS.refused({ address: withoutSecrets(url.href), reason }));
}

class OaiHarvest {
  /** The protocol forbids a prefix beside a token, and some servers require one. */
  private wantsPrefix = false;

  constructor(
    private readonly client: PoliteClient,
    private readonly request: OaiRequest,
  ) {}

  async ask(
    parameters: Record<string, string | undefined>,
    ...expected: string[]
  ): Promise<Envelope> {
    const envelope = await fetchEnvelope(
      this.client,
      withParameters(this.request.url, parameters),
      'OAI-PMH',
    );
    const error = errorIn(envelope);
    if (error && !expected.includes(error.attributes.code ?? ''))
      throw oaiRefusal(this.request, error);
    return envelope;
  }

  /** The best first. */
  async marcPrefixes(): Promise<string[]> {
    const formats: Record<string, string>[] = [{}];
    for (const { name, text } of (await this.ask({ verb: 'ListMetadataFormats' })).elements)
      if (name === 'metadataFormat') formats.push({});
      else Object.assign(formats.at(-1) ?? {}, { [name]: text });
    const offered = formats.filter(({ metadataPrefix }) => metadataPrefix);
    const ofMarc = MARC_FORMATS.flatMap((pattern) =>
      offered.filter((format) =>
        [format.metadataPrefix, format.schema, format.metadataNamespace].some((text) =>
          pattern.test(text ?? ''),
        ),
      ),
    );
    if (ofMarc.length > 0) return [...new Set(ofMarc.flatMap((one) => one.metadataPrefix ?? []))];
    const address = withoutSecrets(this.request.url.href);
    const prefixes = offered.map((one) => one.metadataPrefix).join(', ');
    throw new EstampilleError('call', WORDS.noMarc({ address, prefixes }));
  }

  async after(bookmark: Bookmark): Promise<[Envelope, Bookmark]> {
    const parameters = { verb: 'ListRecords', resumptionToken: bookmark.next };
    const expected = ['badResumptionToken', 'noRecordsMatch'];
    if (!this.wantsPrefix) {
      const envelope = await this.ask(parameters, ...expected, 'badArgument');
      if (errorIn(envelope)?.attributes.code !== 'badArgument') return [envelope, bookmark];
      this.wantsPrefix = true;
    }
    return [
      await this.ask({ ...parameters, metadataPrefix: bookmark.schema }, ...expected),
      bookmark,
    ];
  }

  private chosen(envelope: Envelope, prefix: string): [Envelope, string] {
    this.client.tell(WORDS.prefixChosen({ prefix }));
    return [envelope, prefix];
  }

  /** A server may offer a prefix that a set does not have, or has with no items. Where all give nothing, the best stands. */
  private async firstWithRecords(
    parameters: Record<string, string | undefined>,
  ): Promise<[Envelope, string]> {
    const offered = await this.marcPrefixes();
    // An update that is empty shows nothing, and a poorer format would take the copies away.
    const prefixes = parameters.from ? offered.slice(0, 1) : offered;
    const answers: [Envelope, string][] = [];
    for (const prefix of prefixes) {
      const asked = { ...parameters, metadataPrefix: prefix };
      const envelope = await this.ask(asked, 'noRecordsMatch', CANNOT_GIVE).catch((error) => {
        if (prefixes.length > 1) this.client.tell(WORDS.prefixChosen({ prefix }));
        throw error;
      });
      if (promisesItems(envelope, prefix)) return this.chosen(envelope, prefix);
      answers.push([envelope, prefix]);
      if (!hasMarc(envelope) && prefixes.length > 1)
        this.client.tell(WORDS.prefixEmpty({ prefix }));
    }
    const withRecords = answers.find(([envelope]) => hasMarc(envelope));
    if (withRecords) return this.chosen(...withRecords);
    const given = answers.find(([envelope]) => errorIn(envelope)?.attributes.code !== CANNOT_GIVE);
    if (given) return given;
    throw oaiRefusal(this.request, { name: 'error', attributes: { code: CANNOT_GIVE }, text: '' });
  }

  async first(): Promise<[Envelope, Bookmark]> {
    const { set, prefix, from } = this.request;
    const identity = await this.ask({ verb: 'Identify' });
    if (from && elementText(identity, 'deletedRecord') !== 'persistent')
      this.client.tell(WORDS.deletionsNotPromised);
    const isBySecond = elementText(identity, 'granularity')?.includes('T');
    // With no readable date, the next harvest takes everything again.
    const time = Date.parse(
      elementText(identity, 'responseDate')?.replace(/(T[\d:.]+)$/, '$1Z') ?? '',
    );
    const began = Number.isNaN(time)
      ? undefined
      : new Date(time).toISOString().replace(/\.\d+/, '');
    const parameters = {
      verb: 'ListRecords',
      metadataPrefix: prefix,
      set,
      from: isBySecond ? from : from?.slice(0, DAY.length),
    };
    const [envelope, schema] = prefix
      ? [await this.ask(parameters, 'noRecordsMatch'), prefix]
      : await this.firstWithRecords(parameters);
    return [envelope, { next: undefined, schema, began }];
  }
}

/** Records come in no known order, so a list whose token has expired is asked for from its start. */
export async function* oaiPages(
  client: PoliteClient,
  request: OaiRequest,
  known?: Bookmark,
): AsyncIterable<HarvestedPage> {
  const harvest = new OaiHarvest(client, request);
  let bookmark = known;
  let watch = new LoopWatch(request.url.href);
  let restarts = 0;
  while (!bookmark || bookmark.next) {
    const isFirst = !bookmark;
    const [envelope, before]: [Envelope, Bookmark] = bookmark
      ? await harvest.after(bookmark)
      : await harvest.first();
    const error = errorIn(envelope);
    if (error?.attributes.code === 'badResumptionToken') {
      restarts++;
      if (restarts > MOST_RESTARTS) throw oaiRefusal(request, error);
      client.tell(WORDS.restarting);
      bookmark = undefined;
      watch = new LoopWatch(request.url.href);
      continue;
    }
    const token = envelope.elements.find(({ name }) => name === 'resumptionToken');
    watch.check(envelope, token?.text);
    bookmark = {
      ...before,
      next: token?.text || undefined,
      total: Number(token?.attributes.completeListSize) || before.total,
    };
    yield { envelope, bookmark, isFirst, count: countIn(envelope, 'header') };
  }
}
