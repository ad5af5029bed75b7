import { EstampilleError } from '../base/errors.js';
import type { Wording } from '../base/language.js';
import { messages } from '../base/messages/messages.js';

export const READ_ONLY = new EstampilleError('query', messages.sparqlQuery.readOnly);

export const NO_SERVICE = new EstampilleError('query', messages.sparqlQuery.noService);

const LONGEST_COMPLAINT = 160;

/** A parser's or an engine's complaint, without its place and its list of what it expected. */
export function briefComplaint(complaint: string): string {
  const detail = complaint
    .replace(/^.*?at \d+:\d+:? ?/, '')
    .replace(/\s+/g, ' ')
    .replace(/^expected .*?((?:The|BIND) [^,]+).*/, '$1');
  return detail.length > LONGEST_COMPLAINT ? `${detail.slice(0, LONGEST_COMPLAINT)}…` : detail;
}

/** `place` is a line and a column. */
export function failureAtPlace(complaint: string | Wording, place?: string[]): EstampilleError {
  const [line, column = ''] = place ?? [];
  const wording = line
    ? messages.sparqlQuery.syntaxError({ line, column, complaint })
    : messages.sparqlQuery.cannotBeRun({ complaint });
  return new EstampilleError('query', wording);
}
