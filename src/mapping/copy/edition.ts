import { rdac } from '../../model/vocabulary.js';
import { rdf } from '../../rdf/standard-terms.js';
import type { StatedEdition } from '../statements/format.js';
import { PUBLIC } from '../statements/origin.js';
import { STATED_ELEMENTS } from '../statements/stated-elements.js';
import { addAgent } from './agents.js';
import { addValueOrConcept } from './concepts.js';
import type { Context } from './copy.js';

export function mapEdition({ path, statements }: StatedEdition, context: Context): void {
  const edition = context.builder.resource(path).add(rdf.type, rdac.Manifestation, PUBLIC);
  for (const statement of statements) {
    const { element } = statement;
    if (element === 'author' || element === 'contributor') {
      const agent = addAgent(statement, context, edition);
      edition.add(STATED_ELEMENTS[element].term, agent.term, statement);
    } else addValueOrConcept(edition, statement, context);
  }
}
