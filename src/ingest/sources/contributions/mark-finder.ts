// Which mark a cell names: by its IRI, or by its wording. The same kind and wording are the same mark.

import { EstampilleError } from '../../../base/errors.js';
import { joinWordings } from '../../../base/language.js';
import { messages } from '../../../base/messages/messages.js';
import { fold } from '../../../base/text.js';
import { pathByWording } from '../../../mapping/copy/marks.js';
import { isNobody } from '../../../mapping/register/cell-values.js';
import { type Audience, FROM, ONLY } from '../../../model/audience.js';
import type { Reference } from '../../../model/contributions/contribution.js';
import { conceptsOf, labelOf } from '../../../model/ontology.js';
import { est } from '../../../model/vocabulary.js';
import { digest } from '../../../rdf/iri.js';
import { localName, type Term } from '../../../rdf/terms.js';
import type { KnownSubjects } from './known-subjects.js';

const MARK_PATH = /^(?:https?:\/\/\S*?\/)?(mark\/[\w/~-]+)\/?$/;

export interface DescribedMark {
  /** An IRI or a wording. */
  readonly text: string | undefined;
  readonly kind: Term | undefined;
  /** What tells it from every other mark, where it has no wording. */
  readonly key: string;
  readonly audience: Audience;
  /** Its IRI in the dataset that wrote the table. */
  readonly knownAs?: string | undefined;
}

export class MarkFinder {
  constructor(private readonly known: KnownSubjects) {}

  private sealed(kind: Term, key: string): string {
    return this.known.sealedPath('mark', `${kind} ${key}`);
  }

  /** The mark that the dataset has under this IRI or wording, if it has one. */
  find(text: string, kind: Term | undefined): Reference | undefined {
    const path = MARK_PATH.exec(text)?.[1];
    if (path || /^https?:\/\/\S+$/.test(text)) {
      const found = path && this.known.at(path);
      if (found) return found;
      throw new EstampilleError('data', messages.contribute.noSuchMark({ text }));
    }
    const kinds = kind ? [kind] : conceptsOf(est.MarkKindScheme);
    const found = kinds.flatMap((one) => {
      const paths = [pathByWording(one, text), this.sealed(one, fold(text))];
      return paths.flatMap((own) => (own && this.known.at(own)) || []).slice(0, 1);
    });
    if (found.length < 2) return found[0];
    const choices = joinWordings(
      found.map(({ type }) => labelOf(type)),
      ', ',
    );
    throw new EstampilleError('data', messages.contribute.severalMarks({ text, choices }));
  }

  /** A mark that was seen in a copy: one that is known, or else a new one. */
  seen({ text = '', kind, key, audience, knownAs }: DescribedMark): Reference {
    const alias = MARK_PATH.exec(knownAs ?? '')?.[1];
    // Two stamps that are illegible are not thereby the same stamp.
    const isTelling = !isNobody(text) || /\d/.test(text);
    const found = text && isTelling ? this.find(text, kind) : undefined;
    if (found && MARK_PATH.test(text)) return found;
    // Whoever types a wording makes it known to their audience.
    if (found)
      return this.known.remember(
        FROM[found.audience] & ONLY[audience]
          ? found
          : { ...found, label: text, audience: 'public' },
        alias,
      );
    const type = kind ?? est.OtherMark;
    const byWording = isTelling ? pathByWording(type, text) : undefined;
    const ofPublic = byWording ?? `mark/${localName(type).toLowerCase()}/seen/${digest(key)}`;
    const path = audience === 'public' ? ofPublic : this.sealed(type, byWording ? fold(text) : key);
    return this.known.remember({ path, type, label: text, audience: 'public', isNew: true }, alias);
  }
}
