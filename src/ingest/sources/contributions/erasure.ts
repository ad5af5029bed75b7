// What is left of a contribution once personal details are erased from it.

import {
  type Claim,
  type Contribution,
  referencesIn,
} from '../../../model/contributions/contribution.js';
import { est } from '../../../model/vocabulary.js';
import type { WordsToErase } from '../assessments/words-to-erase.js';

const ERASED: Claim = { kind: 'erased' };

/** Heirs, lives and recipients go whole. */
function withoutPersonalDetails(claim: Claim): Claim {
  if (claim.kind === 'stage') return { ...claim, recipient: undefined };
  if (claim.kind === 'step' && claim.event === est.ReturnEvent)
    return { ...claim, agent: undefined };
  const isPersonal =
    claim.kind === 'detail' && (claim.detail === 'heirs' || claim.detail === 'biography');
  return isPersonal ? ERASED : claim;
}

/** What is left of a name would be published as another, so a claim that names them goes whole. */
function withoutWords(claim: Claim, words: WordsToErase): Claim {
  const left = (text: string | undefined): string | undefined => text && words.erasedFrom(text);
  if (claim.kind === 'step') {
    const agent = claim.agent && words.areIn(claim.agent.label) ? undefined : claim.agent;
    return { ...claim, agent, place: left(claim.place) };
  }
  if (referencesIn(claim).some(({ label }) => words.areIn(label))) return ERASED;
  if (claim.kind === 'stage') return { ...claim, recipient: left(claim.recipient) };
  if (claim.kind === 'detail' && claim.detail === 'name')
    return words.areIn(claim.value) ? ERASED : claim;
  return 'value' in claim ? { ...claim, value: words.erasedFrom(claim.value) } : claim;
}

export function erasedContribution(
  contribution: Contribution,
  words: WordsToErase | undefined,
): Contribution {
  const { claim, subject, note, source, file } = contribution;
  if (!words) return { ...contribution, claim: withoutPersonalDetails(claim), note: undefined };
  // Without its rejection, a name that a record has would be an owner again.
  const isAboutThem = subject && words.areIn(subject.label) && claim.kind !== 'rejected';
  return {
    ...contribution,
    claim: isAboutThem ? ERASED : withoutWords(claim, words),
    subject: isAboutThem ? undefined : subject,
    note: note && words.erasedFrom(note),
    source: words.erasedFrom(source),
    file: words.erasedFrom(file),
  };
}
