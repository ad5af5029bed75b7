// Runs in the browser. These are the few parts of the page and of YASGUI that it touches.

interface PageElement {
  hidden: boolean;
  hash: string;
  textContent: string;
  value: string;
  readonly dataset: Record<string, string | undefined>;
  addEventListener(type: string, listener: (event: { key?: string }) => void): void;
  setAttribute(name: string, value: string): void;
  focus(): void;
  querySelector(selector: string): PageElement | null;
}

interface EditorResponse {
  readonly headers?: { get?(name: string): string | null };
}

interface Editor {
  getValue(): string;
  setValue(query: string): void;
  getMode(): { startState(): { prefixes: Record<string, string> } };
  abortQuery(): void;
  query(): Promise<unknown>;
  on(
    event: string,
    listener: (editor: Editor, response: EditorResponse, duration: number) => void,
  ): void;
  getInputField(): PageElement;
}

declare const document: {
  getElementById(id: string): PageElement;
  querySelectorAll(selector: string): Iterable<PageElement>;
};
declare const history: Record<
  'pushState' | 'replaceState',
  (state: null, unused: string, url: string) => void
>;
declare const addEventListener: (type: string, listener: () => void) => void;
declare const location: {
  readonly hash: string;
  readonly origin: string;
  readonly pathname: string;
};
declare const Yasgui: {
  Yasqe: {
    new (parent: PageElement, options: object): Editor;
    defaults: { autocompleters: string[] };
  };
  Yasr: new (
    parent: PageElement,
    options: object,
  ) => {
    setResponse(response: unknown, duration: number): void;
    on(event: string, listener: () => void): void;
    readonly rootEl: PageElement;
  };
};

const byId = (id: string): PageElement => document.getElementById(id);
const holder = byId('editor');
const warning = byId('withheld');
const prefixes: Record<string, string> = JSON.parse(holder.dataset.prefixes ?? '{}');

// The other completers ask outside services.
Yasgui.Yasqe.defaults.autocompleters = ['variables'];
const editor = new Yasgui.Yasqe(holder, {
  value: '',
  requestConfig: { endpoint: location.origin + location.pathname, method: 'POST' },
  persistenceId: null,
  createShareableLink: null,
  consumeShareLink: null,
  showQueryButton: false,
  editorHeight: '360px',
});
const results = new Yasgui.Yasr(byId('results'), { persistenceId: null, prefixes });

/** The editor marks a prefix that it has not seen declared, so it starts with the server's. */
function declareKnownPrefixes(): void {
  const mode = editor.getMode();
  const { startState } = mode;
  mode.startState = () => ({ ...startState(), prefixes: { ...prefixes } });
}

/** What the address says: the query, and whether it is to be run. */
function addressed(): { query: string | null; isRun: boolean } {
  const fields = new URLSearchParams(location.hash.slice(1));
  return { query: fields.get('query'), isRun: fields.has('run') };
}

function updateLinks(): void {
  for (const link of document.querySelectorAll('a[hreflang], #link')) link.hash = location.hash;
}

/** A query that was run keeps its place in the history, so that Back returns to it. */
function writeAddress(isRun: boolean): void {
  const query = editor.getValue();
  const before = addressed();
  const fields = new URLSearchParams(isRun ? { query, run: '1' } : { query });
  const method = before.isRun && before.query !== query ? 'pushState' : 'replaceState';
  history[method](null, '', `#${fields}`);
  updateLinks();
}

/** A failure is shown where the results would be. */
function run(): void {
  editor.query().catch(() => {});
}

let isFollowingAddress = false;

function followAddress(): void {
  const { query, isRun } = addressed();
  // A link to a part of the page says nothing of the query.
  if (query === null && editor.getValue() !== '') return;
  editor.abortQuery();
  isFollowingAddress = true;
  editor.setValue(query ?? byId('query').value);
  isFollowingAddress = false;
  byId('examples').value = editor.getValue();
  warning.textContent = '';
  results.rootEl.hidden = true;
  updateLinks();
  if (isRun) run();
}

function showResponse(response: EditorResponse, duration: number): void {
  const withheld = response.headers?.get?.(warning.dataset.header ?? '');
  const sentence = warning.dataset.sentence ?? '';
  warning.textContent = withheld ? sentence.replace('{properties}', withheld) : '';
  results.rootEl.hidden = false;
  results.setResponse(response, duration);
}

declareKnownPrefixes();
editor.on('changes', () => {
  if (!isFollowingAddress) writeAddress(false);
});
editor.on('query', () => writeAddress(true));
editor.on('queryResponse', (_, response, duration) => showResponse(response, duration));
results.on('drawn', () => {
  const label = holder.dataset.pageSize ?? '';
  results.rootEl.querySelector('.tableSizer')?.setAttribute('aria-label', label);
});
editor.getInputField().setAttribute('aria-label', 'SPARQL');
editor.getInputField().addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') byId('run').focus();
});
holder.querySelector('.CodeMirror-scroll')?.setAttribute('tabindex', '0');
byId('run').addEventListener('click', run);
byId('examples').addEventListener('change', () => editor.setValue(byId('examples').value));
addEventListener('hashchange', followAddress);
followAddress();
byId('plain').hidden = true;
byId('tools').hidden = false;
