// The columns that OpenRefine can add for an owner or a copy.

import { z } from 'zod';
import { EstampilleError } from '../../base/errors.js';
import type { Language, Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import type { ElementName } from '../../model/elements.js';
import { isConcept, labelOf } from '../../model/ontology.js';
import { est, rdaa, rdai, rdam } from '../../model/vocabulary.js';
import type { Graph } from '../../rdf/graph.js';
import { dct, owl, xsd } from '../../rdf/standard-terms.js';
import { hasDatatype, integer, isMinted, pathOf, type Term, textOf } from '../../rdf/terms.js';
import type { Reader } from '../../store/reader.js';
import { isVisible } from '../../store/search/withheld.js';
import { nameOf } from '../copy-rows.js';
import { copiesOwnedBy, ENTITY_TYPES, type EntityType, entityAt } from './entities.js';

type ExtendedCell = { str: string } | { int: number } | { id: string; name: string };

interface Column {
  readonly name: () => Wording;
  readonly of: EntityType;
  /** For a column of entities. */
  readonly gives?: EntityType;
  /** The element without which it is not offered. */
  readonly needs?: ElementName;
  values(graph: Graph, id: string, reader: Reader): readonly Term[];
}

function column(of: EntityType, property: Term, more: Partial<Column> = {}): Column {
  return {
    name: () => labelOf(property),
    of,
    values: (graph, id) => graph.objects(`<${id}>`, property),
    ...more,
  };
}

function ofEdition(property: Term): Column {
  return column('Copy', property, {
    values: (graph, id) => graph.objects(graph.object(`<${id}>`, rdai.edition), property),
  });
}

const isLooted = (reader: Reader, path: string): boolean =>
  reader.describe(path).some(({ p, o }) => p === est.spoliationStatus && o === est.Spoliated);

const COLUMNS: Readonly<Record<string, Column>> = {
  title: ofEdition(rdam.title),
  author: ofEdition(dct.creator),
  year: ofEdition(est.publicationYear),
  library: column('Copy', rdai.library),
  shelfmark: column('Copy', est.shelfmark),
  spoliation: column('Copy', est.spoliationStatus, { needs: 'spoliation' }),
  ownerIdentification: column('Copy', est.ownerIdentification, { needs: 'ownerIdentification' }),
  formerOwner: column('Copy', rdai.formerOwner, { gives: 'FormerOwner', needs: 'formerOwner' }),
  custodialHistory: column('Copy', rdai.custodialHistory, { needs: 'custodialHistory' }),
  dates: column('FormerOwner', est.agentDates),
  variantName: column('FormerOwner', rdaa.variantName),
  sameAs: column('FormerOwner', owl.sameAs),
  copies: {
    name: () => messages.reconciledEntities.copies,
    of: 'FormerOwner',
    gives: 'Copy',
    values: (_, id, reader) => copiesOwnedBy(reader, id).map((path) => `<${path}>`),
  },
  lootedCopies: {
    name: () => messages.reconciledEntities.lootedCopies,
    of: 'FormerOwner',
    needs: 'spoliation',
    values: (_, id, reader) => [
      integer(copiesOwnedBy(reader, id).filter((path) => isLooted(reader, path)).length),
    ],
  },
};

const MOST_ENTITIES = 500;

export const EXTENSION_QUERY = z.object({
  ids: z.array(z.string()).max(MOST_ENTITIES),
  properties: z.array(z.object({ id: z.string() })).max(Object.keys(COLUMNS).length * 2),
});

function offered({ audience, settings }: Reader): [string, Column][] {
  return Object.entries(COLUMNS).filter(
    ([, { needs }]) => !needs || isVisible(needs, audience, settings.audiences),
  );
}

/** With no known type, those of both. */
export function offeredProperties(
  reader: Reader,
  type: string,
  language: Language,
): { id: string; name: string }[] {
  return offered(reader)
    .filter(([, { of }]) => of === type || !Object.hasOwn(ENTITY_TYPES, type))
    .map(([id, { name }]) => ({ id, name: name()[language] }));
}

export function propertyValues(
  reader: Reader,
  id: string,
  property: string,
  language: Language,
): ExtendedCell[] {
  const [, found] = offered(reader).find(([name]) => name === property) ?? [];
  if (
    !found ||
    !id.startsWith(found.of === 'Copy' ? 'item/' : 'agent/') ||
    reader.describe(id).length === 0
  )
    return [];
  const graph = reader.graphOf(id);
  return found.values(graph, id, reader).map((term) => {
    if (found.gives)
      return { id: pathOf(term), name: entityAt(reader, pathOf(term), language).name };
    if (hasDatatype(term, xsd.integer)) return { int: Number(textOf(term)) };
    if (isConcept(term)) return { str: labelOf(term)[language] };
    const name = isMinted(term) ? nameOf(graph, term) : undefined;
    return { str: name || textOf(term) };
  });
}

export function extendEntities(
  reader: Reader,
  { ids, properties }: z.infer<typeof EXTENSION_QUERY>,
  language: Language,
): object {
  const columns = new Map(offered(reader));
  const meta = properties.map(({ id }) => {
    const { name, gives } = columns.get(id) ?? {};
    if (!name)
      throw new EstampilleError('call', messages.reconciledEntities.noSuchProperty({ id }));
    return {
      id,
      name: name()[language],
      ...(gives && { type: { id: gives, name: ENTITY_TYPES[gives][language] } }),
    };
  });
  const rowOf = (entity: string): object =>
    Object.fromEntries(
      properties.map(({ id }) => [
        id,
        propertyValues(reader, entity.replace(reader.settings.base, ''), id, language),
      ]),
    );
  return { meta, rows: Object.fromEntries(ids.map((entity) => [entity, rowOf(entity)])) };
}
