export const httpRefusals = {
  bug: 'The server failed. The cause is in its log.',
  methodNotAllowed: 'This address takes {allow}.',
  copyRemoved: `This copy was removed from the catalogue. It may have been withdrawn, given back or
    catalogued anew: search for its title, or ask the library.`,
  bodyTooLong: 'A request may be {kilobytes} kB at most.',
  notFound: 'No copy or page has this address. Check it, or search for the book.',
  notAcceptable: 'This is offered as: {offered}.',
  showsTooMuch: `The dataset now shows more than the configuration of this server allows,
    so nothing is served. Its administrator can run "estampille rebuild" with that
    configuration.`,
} as const;

export const accessRefusals = {
  tokenNeeded: 'This server needs its token, as a Bearer token or as the password.',
  wrongHost: 'The staff server answers only under its own name, its base’s, or that of --address.',
  wrongOrigin: `A form is taken only from this site’s own pages. Behind a proxy, start the server
    with --address.`,
  tooManyRequests: 'Over {rateLimit} requests a minute. Wait {seconds} s, or take a dump.',
  tooManyDownloads: 'Too many downloads at once. Let the others end.',
} as const;

export const matchRoute = {
  damagedForm: 'The form was damaged. Send it again.',
  listName: 'the list',
} as const;

export const reconcileRoute = {
  unexpectedJson: '{name} is not what the API expects ({fault}).',
} as const;

export const sparqlRoute = {
  unsupportedBody: 'Post the query in UTF-8, as {form} or {direct}.',
  oneQuery: 'Give exactly one query parameter.',
} as const;

export const datasetMetadata = {
  usualDescription: `Library copies as linked data: who holds each, where it has been, and which
    plan keeps it.`,
} as const;

export const serverStart = {
  portInUse: 'Port {port} is already in use. Stop what uses it, or choose another with --port.',
  cannotListen: 'Cannot listen on {host}:{port} ({reason}). Check --host and --port.',
  staffNeedsToken: `The staff audience is served beyond this machine only behind a token. Set
    ESTAMPILLE_TOKEN.`,
  editNeedsStaff: `--edit needs --audience staff, and a dataset that lasts: import the files
    first.`,
  nothingToServe: 'Nothing could be read, so there is nothing to serve.',
  notAnAddress: `“{address}” is no address for a server. Write it as
    https://staff.example.org/.`,
} as const;

export const searchRoute = {
  unknownParameter: "Unknown parameter '{name}'. Use: {known}.",
} as const;
