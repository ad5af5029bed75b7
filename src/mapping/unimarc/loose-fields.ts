import type { Field } from '../../records/marc/record.js';
import { originIn } from '../statements/origin.js';
import { type Statement, state } from '../statements/statement.js';
import { readLooseAgent } from './agent-fields.js';
import { copyKeyOf, isStandardCode } from './copy-key.js';
import { fieldOrigin } from './field-origin.js';
import type { RecordContext } from './record-context.js';
import { readStructuredField } from './structured-fields.js';

/** Subfields that name an institution or tie fields together. */
const NOT_TEXT = '156';

function textsOf({ tag, subfields }: Field, { profile, settings }: RecordContext): Statement[] {
  const { audiences } = settings;
  return subfields
    .filter(({ code, value }) => value && !NOT_TEXT.includes(code))
    .map(({ code, value }) => {
      const element = profile.fields[tag]?.[code];
      const visibility = element
        ? audiences.of(tag, code, element)
        : audiences.ofElement('nonPublicNote');
      return state(element ?? 'sourceText', value, originIn(visibility, tag, code));
    });
}

/** A field that is about a copy, when it is not known which. */
export function readLooseField(field: Field, context: RecordContext): Statement {
  const group = { name: field.tag };
  const structure = context.profile.structures[field.tag];
  let details = textsOf(field, context);
  const text = details.map(({ value }) => value).join(' ');
  if (structure === 'agent') details = [readLooseAgent(field, context)];
  else if (structure === 'provenance')
    details = [readStructuredField(field, structure, group, context)];
  else if (structure)
    details = [state('sourceText', text, fieldOrigin(field, context.settings.audiences))];
  const widest = details.reduce((all, { visibility }) => all | visibility, 0);
  const library = copyKeyOf(field)?.library ?? '';
  const code = isStandardCode(library) ? library : '';
  return state('unattachedStatement', code, originIn(widest, field.tag), group, { details });
}
