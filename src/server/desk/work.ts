// What every form goes through: it is drawn again, checked, shown before it is signed, and recorded.

import { createHash } from 'node:crypto';
import { EstampilleError } from '../../base/errors.js';
import type { Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { CellFault } from '../../ingest/sources/assessments/cell-fault.js';
import { PictureNotFound } from '../../ingest/sources/contributions/photographs.js';
import {
  choiceName,
  type Draft,
  type Effect,
  keptFileName,
  type Offer,
  type Preview,
  WHOLE_FORM,
} from '../../web/desk/draft.js';
import { rootFrom } from '../../web/parts/relative-root.js';
import { cookieHeader } from '../access/cookies.js';
import { SESSION_LIFE } from '../access/sign-ins.js';
import {
  HttpError,
  type HttpReply,
  NOT_FOUND,
  type RequestContext,
  seeOther,
} from '../request-context.js';
import { fieldOfColumn } from './form-rows.js';
import { offersFor, settleOffers } from './offers.js';
import { FILE_FIELDS, filesIn, sentForm } from './sent-form.js';

const WORDS = messages.formFaults;

/** What a form asks for, once it has been understood. */
export interface FormJob {
  /** Whether a person must see its effect before it is recorded. */
  readonly needsPreview: boolean;
  /** All that it depends on. If that changes after the preview, it is shown again. */
  readonly basis: unknown;
  run(options: { readonly dryRun: boolean }): Promise<Effect>;
}

/** A page that has a form. */
export interface Desk {
  show(): HttpReply | Promise<HttpReply>;
  /** Changes the values as one of the page's own buttons asks. */
  prepare?(action: string, values: URLSearchParams): void | Promise<void>;
  /** The fields that must be filled. */
  readonly required: readonly string[];
  jobOf(values: URLSearchParams): FormJob;
  /** Where to go once it is recorded, from the dataset's root, if not to the same page. */
  landing?(values: URLSearchParams): string | undefined;
}

export function checkMayWrite({ editor }: RequestContext): void {
  if (!editor) throw NOT_FOUND;
  if (!editor.mayWrite) throw new HttpError(403, WORDS.readOnlyToken);
}

/** The status and the fault for a form that was not recorded. A bug is passed on. */
export function refusalOfForm(
  error: unknown,
  values: URLSearchParams,
): [number, Map<string, Wording>] {
  if (!(error instanceof EstampilleError)) throw error;
  if (/is locked/.test(error.message)) return [503, new Map([[WHOLE_FORM, WORDS.datasetBusy]])];
  if (error.cause instanceof PictureNotFound)
    return [400, new Map([['markPicture', WORDS.pictureNotGiven({ name: error.cause.file })]])];
  const cell = [error, error.cause].find((one) => one instanceof CellFault);
  // The faults of an uploaded table are many, and each says where it is.
  if (values.has('table') && cell !== error) return [400, new Map([['table', error.wording]])];
  const field = cell ? fieldOfColumn(cell.column, values) : WHOLE_FORM;
  return [error.fault === 'data' ? 400 : 503, new Map([[field, (cell ?? error).wording]])];
}

/** Or it would be refused again, even beside a good one. */
function dropRefusedPicture(values: URLSearchParams, fault: Wording | undefined): void {
  const [only, other] = values
    .getAll('markPicture')
    .filter((key) => fault?.en.includes(keptFileName(key)));
  if (only && !other) values.delete('markPicture', only);
}

export function withDraft(context: RequestContext, draft: Draft): void {
  context.editor = context.editor && { ...context.editor, draft };
}

function afterRecording(
  context: RequestContext,
  desk: Desk,
  values: URLSearchParams,
  effect: Effect,
): HttpReply {
  for (const key of FILE_FIELDS.flatMap((field) => values.getAll(field)))
    context.desk.forgetFile(key);
  const path = desk.landing?.(values) ?? context.path;
  const params = new URLSearchParams(path === context.path ? context.params : undefined);
  params.set('saved', context.desk.keepReceipt(effect));
  const name = context.editor?.assessor ? undefined : values.get('assessor')?.trim();
  const cookies = name ? [cookieHeader(context, 'name', name, SESSION_LIFE)] : [];
  const root = rootFrom(context.path);
  return seeOther(`${root}${path}?${params}`, cookies);
}

/** Returns the preview, if the job waits for a signature. */
async function perform(job: FormJob, values: URLSearchParams): Promise<Effect | Preview> {
  if (!job.needsPreview) return job.run({ dryRun: false });
  const digest = createHash('sha256').update(JSON.stringify(job.basis)).digest('hex');
  const isSigned = values.get('do') === 'sign' && values.get('previewed') === digest;
  return isSigned ? job.run({ dryRun: false }) : { ...(await job.run({ dryRun: true })), digest };
}

export async function workAt(context: RequestContext, desk: Desk): Promise<HttpReply> {
  const saved = context.params.get('saved') ?? '';
  context.params.delete('saved');
  if (context.request.method !== 'POST') {
    context.editor = context.editor && { ...context.editor, receipt: context.desk.receipt(saved) };
    return desk.show();
  }
  checkMayWrite(context);
  const values = await sentForm(context);
  const action = values.get('do') ?? 'record';
  await desk.prepare?.(action, values);
  const offers = offersFor(context.session.reader(), values, context.path);
  const unanswered = settleOffers(offers, values);
  const again = async (status: number, draft: Partial<Draft>): Promise<HttpReply> => {
    withDraft(context, { values, offers, ...draft });
    return { ...(await desk.show()), status };
  };
  try {
    for (const field of FILE_FIELDS) filesIn(context, values, field);
    if (action === 'find') return await again(200, { faults: searchOutcome(values, offers) });
    if (action !== 'record' && action !== 'sign') return await again(200, {});
    const required = desk.required.filter(
      (field) => field !== 'assessor' || !context.editor?.assessor,
    );
    const faults = new Map([
      ...unanswered.map((offer): [string, Wording] => [choiceName(offer), WORDS.chooseOne]),
      ...required
        .filter((field) => !values.get(field)?.trim())
        .map((field): [string, Wording] => [field, WORDS.required]),
    ]);
    if (faults.size > 0) return await again(400, { faults });
    const outcome = await context.desk.inTurn(() => perform(desk.jobOf(values), values));
    return 'digest' in outcome
      ? await again(200, { preview: outcome })
      : afterRecording(context, desk, values, outcome);
  } catch (error) {
    const [status, faults] = refusalOfForm(error, values);
    dropRefusedPicture(values, faults.get('markPicture'));
    return again(status, { faults });
  }
}

/** What to say beside a mark's wording, once the known marks have been searched. */
function searchOutcome(values: URLSearchParams, offers: readonly Offer[]): Map<string, Wording> {
  const offer = offers.find(({ field }) => field === 'mark');
  if (offer) return new Map([[choiceName(offer), WORDS.chooseOne]]);
  return new Map([['mark', values.get('mark')?.trim() ? WORDS.noMarkLikeIt : WORDS.typeWords]]);
}
