// /assess, to which a program may post a conclusion, and /amend, which takes one back.

import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { erase, narrow } from '../../ingest/operations/amend.js';
import { assess } from '../../ingest/operations/assess.js';
import { CellFault } from '../../ingest/sources/assessments/cell-fault.js';
import { ASSESSMENT_COLUMNS } from '../../ingest/sources/assessments/columns.js';
import { type Draft, WHOLE_FORM } from '../../web/desk/draft.js';
import { assessAgainPage } from '../../web/desk/intake-pages.js';
import { type HttpReply, NOT_FOUND, type RequestContext, seeOther } from '../request-context.js';
import { signerOf } from './jobs.js';
import { sentForm } from './sent-form.js';
import { checkMayWrite, refusalOfForm, withDraft } from './work.js';

const WORDS = messages.formFaults;

/** Only a page of this site is gone back to. */
function pageToReturnTo(values: URLSearchParams): string {
  const asked = values.get('back') ?? '';
  if (/^item\/[\w/~-]+$/.test(asked)) return `${asked}#assessments`;
  return /^review(\?[\w=&%~*.+-]*)?$/.test(asked) ? asked : 'review';
}

async function recordConclusions(context: RequestContext, values: URLSearchParams): Promise<void> {
  const items = [...new Set(values.getAll('item'))];
  if (items.length === 0) throw new CellFault(WHOLE_FORM, WORDS.noCopyTicked);
  const typed = Object.fromEntries(
    ASSESSMENT_COLUMNS.map((column) => [column, values.get(column) ?? undefined]),
  );
  const assessor = signerOf(context, values);
  const rows = items.map((item) => ({
    ...typed,
    item,
    assessor,
    title: values.get(`title:${item}`) ?? undefined,
  }));
  await context.desk.inTurn(() =>
    assess(rows, { db: context.session.reader().file, prevails: true }),
  );
}

export async function assessRoute(context: RequestContext): Promise<HttpReply> {
  if (!context.editor) throw NOT_FOUND;
  if (context.request.method !== 'POST') return seeOther('review');
  checkMayWrite(context);
  const values = await sentForm(context);
  const again = (status: number, draft: Draft): HttpReply => {
    withDraft(context, draft);
    return context.page(assessAgainPage, { status });
  };
  if (values.get('do') === 'redraw') return again(200, { values });
  try {
    await recordConclusions(context, values);
  } catch (error) {
    const [status, faults] = refusalOfForm(error, values);
    return again(status, { values, faults });
  }
  return seeOther(pageToReturnTo(values));
}

async function amendAsAsked(values: URLSearchParams, db: string, assessor: string): Promise<void> {
  const names = [`assessment/${values.get('number')}`];
  const action = values.get('action');
  if (action === 'narrow') await narrow(names, { db, assessor });
  else if (action === 'hide') await narrow(names, { db, assessor, audience: 'staff' });
  else if (action === 'erase' && values.has('confirmed')) await erase(names, { db, assessor });
  else throw new EstampilleError('data', WORDS.eraseNotConfirmed);
}

/** Narrows an assessment, or erases its personal details. */
export async function amendRoute(context: RequestContext): Promise<HttpReply> {
  if (!context.editor) throw NOT_FOUND;
  if (context.request.method !== 'POST') return seeOther('review');
  checkMayWrite(context);
  const values = await sentForm(context);
  // After a sign-in, the person goes back to the page and asks again.
  if (values.get('do') !== 'redraw')
    await context.desk.inTurn(() =>
      amendAsAsked(values, context.session.reader().file, signerOf(context, values) ?? ''),
    );
  return seeOther(pageToReturnTo(values));
}
