// The shelfmark of a copy whose own field gives none.

import { once } from '../../base/collections.js';
import { subfields } from '../../records/marc/record.js';
import { type ProfiledRecord, theOnly } from '../profiles/field-group.js';
import { catalogueWords } from '../statements/catalogue-words.js';
import { originIn } from '../statements/origin.js';
import { type Statement, state } from '../statements/statement.js';

/** "NO.1-3 1979-1980" in "PN2 .G7 NO.1-3 1979-1980". */
const numbering = once(
  () => new RegExp(` (?:${catalogueWords().volumes.join('|')})\\. ?\\d.*$`, 'iu'),
);

/** A run has the shelfmark that all its volumes have before their numbers. */
export function shelfmarkOfRun(ofVolumes: readonly Statement[]): Statement | undefined {
  const stems = new Set(ofVolumes.map(({ value }) => value.replace(numbering(), '')));
  const [first] = ofVolumes;
  const [stem] = stems;
  return first && stem && stems.size === 1
    ? state('shelfmark', stem, first, first.group)
    : undefined;
}

/** Some systems keep one shelfmark in the record, for all the items that have none of their own. */
export function shelfmarkOfRecord({
  record,
  profile,
  settings,
}: ProfiledRecord): Statement | undefined {
  for (const source of profile.shelfmarkFrom) {
    const [tag = '', codes = ''] = source.split('$');
    const field = theOnly(record.fields.filter((one) => one.tag === tag));
    const text = field && subfields(field, codes).join(' ');
    if (!text) continue;
    const visibility = settings.audiences.of(tag, codes.charAt(0), 'shelfmark');
    return state('shelfmark', text, originIn(visibility, tag));
  }
  return undefined;
}
