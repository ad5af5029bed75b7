import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import { AUDIENCES, type Audience } from '../model/audience.js';
import type { AudienceOverrides } from '../model/audience-table.js';
import { ELEMENTS } from '../model/elements.js';
import { rdai } from '../model/vocabulary.js';
import type { Term } from '../rdf/terms.js';
import { constant, plainSelect, variableSlot } from '../sparql/algebra/algebra.js';
import type { Engine, QueryLimits } from '../sparql/engine.js';
import { ExternalEngine } from '../sparql/external/external.js';
import { readMark } from '../sparql/external/push-mark.js';
import type { Reader } from '../store/reader.js';
import { isVisible } from '../store/search/withheld.js';
import { type Backend, checkNeeds } from './ask.js';
import { indexLookup, sparqlLookup } from './lookups.js';
import type { NamedQuery } from './named-queries.js';

/** Elements whose property alone shows which audience a graph was loaded for. */
const REVEALING = [
  'barcode',
  'legalNote',
  'nonPublicNote',
  'depositor',
  'price',
  'ownerIdentification',
  'heritage',
] as const;

/** The audience of what a store holds: as `push` noted it or, after a bulk load, as its properties show. */
async function audienceIn(
  store: ExternalEngine,
  base: string,
  audiences: AudienceOverrides,
): Promise<Audience> {
  const mark = await readMark(store, base);
  if (mark) return mark.audience;
  const has = async (property: Term): Promise<boolean> => {
    const triple = {
      kind: 'triple',
      s: variableSlot('item'),
      p: constant(property),
      o: variableSlot('value'),
    } as const;
    const answer = await store.answer({
      tree: { form: { kind: 'ask' }, select: plainSelect([], [triple]) },
    });
    return answer.type === 'boolean' && answer.value;
  };
  if (!(await has(rdai.edition))) {
    throw new EstampilleError(
      'unavailable',
      messages.questionErrors.emptyStore({ store: store.name, base }),
    );
  }
  const found = await Promise.all(REVEALING.map((element) => has(ELEMENTS[element].term)));
  return (
    AUDIENCES.find((audience) =>
      REVEALING.every((element, index) => !found[index] || isVisible(element, audience, audiences)),
    ) ?? 'staff'
  );
}

export interface Remote {
  readonly base: string;
  readonly audience: Audience;
  readonly audiences: AudienceOverrides;
}

/** A store is asked afresh before each query, since a push may have changed its audience. */
export function externalBackend(
  endpoint: string,
  { base, audience, audiences }: Remote,
  limits: QueryLimits,
  dataset?: () => Reader,
): Backend {
  const store = new ExternalEngine(endpoint, base, limits);
  const held = async (): Promise<Audience> => {
    const found = await audienceIn(store, base, audiences);
    if (AUDIENCES.indexOf(found) <= AUDIENCES.indexOf(audience)) return found;
    throw new EstampilleError(
      'unavailable',
      messages.questionErrors.storeShowsTooMuch({ store: store.name, found, audience }),
    );
  };
  const engine: Engine = {
    async answer(request) {
      const asking = store.prepare(request);
      await held();
      return asking();
    },
  };
  const check = async (query: NamedQuery): Promise<void> =>
    checkNeeds(query, await held(), audiences);
  return {
    engine,
    lookup: dataset ? indexLookup(dataset) : sparqlLookup(engine),
    check,
  };
}
