import { groupBy } from '../../base/collections.js';
import { est, rdac } from '../../model/vocabulary.js';
import { segment } from '../../rdf/iri.js';
import { addAgent } from '../copy/agents.js';
import type { Node } from '../copy/builder.js';
import type { Context } from '../copy/copy.js';
import { addEvent } from '../copy/provenance.js';
import { isAnyRole } from '../statements/narrowing.js';
import { seenBy } from '../statements/origin.js';
import { among, type Statement } from '../statements/statement.js';
import { namesCommission, readNote } from './notes.js';
import { statusFrom } from './spoliation.js';

function addNamed(node: Node, named: Statement, edition: Node, context: Context): void {
  const agent = addAgent(named, context, edition);
  node.add(est.agent, agent.term, named);
  for (const code of named.details?.filter(isAnyRole) ?? [])
    node.text(est.relatorCode, code.value, code);
  for (const role of among(named.details, 'formerOwner', 'donor', 'seller')) {
    node.text(est.roleName, role.element, role);
    edition.add(est.unattachedOwner, agent.term, role);
  }
  const { heading } = named;
  if (heading?.type === rdac.CorporateBody && namesCommission(heading))
    node.add(est.verdict, est.Spoliated, named);
}

function addText(node: Node, text: Statement, { audiences, wordings }: Context): void {
  node.text(est.sourceText, text.value, text);
  const status = statusFrom(readNote(text.value, wordings));
  const fact =
    text.element === 'legalNote' ? audiences.ofLegalFact(text.visibility) : text.visibility;
  if (status) node.add(est.verdict, status, seenBy(text, fact));
}

function addStatement(edition: Node, name: string, statement: Statement, context: Context): void {
  const node = edition.child(est.unattachedStatement, name, est.UnattachedStatement, statement);
  node.text(est.sourceField, statement.field, statement);
  const ofLibrary = context.audiences.of(statement.field ?? '', '5', 'library');
  node.text(est.citedLibrary, statement.value, seenBy(statement, statement.visibility & ofLibrary));
  for (const detail of statement.details ?? []) {
    if (detail.element === 'provenanceEvent') addEvent(node, detail);
    else if (detail.heading) addNamed(node, detail, edition, context);
    else addText(node, detail, context);
  }
}

/** A statement that cannot be tied to one copy stays on the edition, and claims nothing of any. */
export function addUnattached(
  edition: Node,
  statements: readonly Statement[],
  context: Context,
): void {
  for (const [field, ofField] of groupBy(statements, ({ group }) => group.name)) {
    // Several catalogues can describe one edition, and their statements must not merge. Nor must two libraries'.
    const name = `statement-${segment(context.catalogue)}-${field}`;
    // The public ones come first, so that a hidden one leaves no hole among their numbers.
    const widestFirst = ofField.toSorted((a, b) => b.visibility - a.visibility);
    const libraries = [...new Set(widestFirst.map(({ value }) => value))];
    for (const statement of ofField) {
      const rank = libraries.indexOf(statement.value) + 1;
      addStatement(edition, rank === 1 ? name : `${name}-${rank}`, statement, context);
    }
  }
}
