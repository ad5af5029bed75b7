// Shown to anybody, so it says nothing of the dataset.

import { LANGUAGES, type Language, type Wording } from '../../base/language.js';
import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { rootFrom } from '../parts/relative-root.js';

const WORDS = messages.signIn;

export const SIGN_IN_FIELDS: readonly string[] = ['username', 'password', 'next'];

export interface SignInState {
  /** The page that was wanted, from the dataset's root. */
  readonly next: string;
  readonly name?: string | undefined;
  /** A form that was sent after its sign-in had expired. */
  readonly draft?: URLSearchParams | undefined;
  readonly fault?: Wording | undefined;
}

function carriedFields(draft: URLSearchParams | undefined): Content[] {
  return [...(draft ?? [])]
    .filter(([name]) => !SIGN_IN_FIELDS.includes(name))
    .map(([name, value]) => markup`<input type="hidden" name="${name}" value="${value}">`);
}

export function signInDocument(
  path: string,
  language: Language,
  { next, name, draft, fault }: SignInState,
): string {
  const root = rootFrom(path);
  const carried = carriedFields(draft);
  const languageButtons = LANGUAGES.filter((other) => other !== language).map(
    (other) => markup`
      <button class="as-link" lang="${other}" formaction="${root}sign-in?redraw&amp;lang=${other}" formnovalidate>
        ${messages.language.name[other]}
      </button>`,
  );
  return markup`
    <!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="robots" content="noindex">
        <title>${WORDS.title[language]}</title>
        <link rel="icon" href="${root}assets/icon.svg" type="image/svg+xml">
        <link rel="stylesheet" href="${root}assets/site.css">
      </head>
      <body>
        <main>
          <h1>${WORDS.title[language]}</h1>
          ${carried.length > 0 && markup`<p class="notice">${WORDS.formKept[language]}</p>`}
          <form class="work" method="post" action="${root}sign-in?lang=${language}">
            <p>
              <label for="username">${WORDS.name[language]}</label>
              <input id="username" name="username" value="${name}" autocomplete="username">
            </p>
            <p>
              <label for="password">${WORDS.password[language]}</label>
              <input id="password" name="password" type="password" required autocomplete="current-password" aria-describedby="about-password">
              <span id="about-password" class="${fault ? 'fault' : 'hint'}">${(fault ?? WORDS.hint)[language]}</span>
            </p>
            <input type="hidden" name="next" value="${next}">
            ${carried}
            <p class="actions"><button class="main">${WORDS.title[language]}</button>${languageButtons}</p>
          </form>
        </main>
      </body>
    </html>`.source;
}
