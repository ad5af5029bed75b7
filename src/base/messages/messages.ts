// Every message of the product. The English catalogue gives the names and the placeholders.

import { once } from '../collections.js';
import { inEachLanguage, type Language, textIn, type Wording } from '../language.js';
import * as de from './de/index.js';
import * as en from './en/index.js';
import * as fr from './fr/index.js';
import { fill, PLACEHOLDER, type Template, type Translation, unfolded } from './template.js';

type English = typeof en;
type Catalogue = { readonly [Section in keyof English]: Translation<English[Section]> };

export const CATALOGUES: Readonly<Record<Language, Catalogue>> = { en, fr, de };

type NameIn<Placeholder> = Placeholder extends `${infer Name}, number` ? Name : Placeholder;

type NamesIn<Text> = Text extends `${string}{${infer Placeholder}}${infer Rest}`
  ? NameIn<Placeholder> | NamesIn<Rest>
  : never;

/** What a template must be given. */
type ValuesFor<T, Value> = T extends string
  ? Record<NamesIn<T>, Value>
  : Record<NamesIn<T[keyof T]>, Value> & { count: number };

/** A value may itself be a wording, such as a label or a counted noun. */
type TextValue = string | number | Wording;

export interface MessageWithValues<T> {
  (values: ValuesFor<T, TextValue>): Wording;
  /** For a page: the text in pieces, with the values between them, which may then be links. */
  around<Value>(language: Language, values: ValuesFor<T, Value>): (string | Value)[];
}

type Message<T> = keyof ValuesFor<T, TextValue> extends never ? Wording : MessageWithValues<T>;

type Messages = {
  readonly [Section in keyof English]: {
    readonly [Name in keyof English[Section]]: Message<English[Section][Name]>;
  };
};

/** The catalogues as the loops below see them. `Catalogue` has made sure that they are whole. */
const TEMPLATES: Readonly<Record<Language, Record<string, Record<string, Template>>>> = CATALOGUES;

function messageAt(section: string, name: string): unknown {
  const templateIn = (language: Language): Template => TEMPLATES[language][section]?.[name] ?? '';
  const english = templateIn('en');
  if (typeof english === 'string' && english.search(PLACEHOLDER) < 0)
    return inEachLanguage((language) => unfolded(String(templateIn(language))));

  function around<Value>(language: Language, values: Record<string, Value>): (string | Value)[] {
    return fill(templateIn(language), language, values);
  }
  function worded(values: Record<string, TextValue>): Wording {
    return inEachLanguage((language) =>
      around(language, values)
        .map((piece) => (typeof piece === 'number' ? piece : textIn(language, piece)))
        .join(''),
    );
  }
  return Object.assign(worded, { around });
}

function messagesOf(section: string): Record<string, unknown> {
  const names = Object.keys(TEMPLATES.en[section] ?? {});
  return Object.fromEntries(names.map((name) => [name, messageAt(section, name)]));
}

/** A command or a thread uses few sections, so each is made when it is first asked for. */
function allMessages(): Messages {
  const sections = {};
  for (const section of Object.keys(TEMPLATES.en))
    Object.defineProperty(sections, section, {
      enumerable: true,
      get: once(() => messagesOf(section)),
    });
  // The loop has defined every section.
  return sections as Messages;
}

/** `messages.files.notFound` is a wording, and `messages.files.problem({ path, problem })` makes one. */
export const messages = allMessages();
