import type * as en from '../en/web-pages.js';
import type { Translation } from '../template.js';

export const copyPage: Translation<typeof en.copyPage> = {
  looted: 'Als NS-Raubgut verzeichnet (1933-1945)',
  possiblyLooted: 'Verdacht auf NS-Raubgut (1933-1945)',
  restituted: 'NS-Raubgut (1933-1945), inzwischen restituiert',
  cleared: 'Geprüft und unverdächtig. Die Regeln hatten auf Folgendes hingewiesen',
  byAssessment: `Dies ist das Ergebnis einer Prüfung; es hat Vorrang vor dem Katalog. Es ist keine
    rechtliche Feststellung.`,
  lead: 'Eine Prüfung lohnt sich',
  byCatalogue: `So steht es im Katalog, wie eine Regel die hier zitierten Worte liest. Es ist keine
    rechtliche Feststellung.`,
  contactLabel: 'Wenn Sie dieses Buch oder seinen Eigentümer kennen, schreiben Sie an:',
  noLegalStatus: 'Dazu ist nichts verzeichnet.',
  legalStatusWithheld: `Diese Website zeigt bei keinem Exemplar den Rechtsstatus. Forschende können
    ihn bei der Bibliothek erfragen.`,
  allTheCopies: 'Alle Exemplare',
  editionInDoubt: `Der Datensatz dieser Ausgabe spricht von NS-Raubgut, ohne zu sagen, welches
    Exemplar gemeint ist.`,
  editionInDoubtAt: `Der Datensatz dieser Ausgabe nennt ein Exemplar in {codes} als NS-Raubgut. Nichts zeigt, dass es dieses ist.`,
  readEdition: 'Datensatz lesen',
  noProvenance: 'Zur Geschichte dieses Exemplars ist nichts verzeichnet.',
  holdings: 'Bestand',
  aboutThisCopy: 'Über dieses Exemplar',
  whereItIs: 'Wo es sich befindet',
  legalStatus: 'Rechtsstatus',
  edition: 'Ausgabe',
  otherCopies: 'Weitere Exemplare',
  citeThisCopy: 'Dieses Exemplar zitieren',
  provenance: 'Provenienz',
  statedByCatalogue: 'Laut Katalog.',
  proposedNames: `Namen, die eine Regel anhand der Anmerkungen vorschlägt. Kein Mensch hat
    bestätigt, dass es Vorbesitzer sind.`,
  byRule: `Eine Regel schlägt dies anhand des Wortlauts im Katalog vor. Kein Mensch hat es
    bestätigt, und es ist keine rechtliche Feststellung.`,
  whereItWas: 'Wo es sich befand',
  statedOrSigned: 'Laut Katalog, bis auf das, was eine Person auf dieser Seite verantwortet.',
  wordingByRule: `Sofern ihn keine Person verantwortet, hat eine Regel den Wortlaut eines Merkmals aus dem Katalog gelesen.`,
};

export const dossierPage: Translation<typeof en.dossierPage> = {
  howWeKnow: `Vorbesitzer und Stationen nennt der Katalog, oder eine Person verantwortet sie.
    Entzug, Rückgabe und den Wortlaut von Merkmalen kann eine Regel aus seinen Anmerkungen gelesen haben.
    Die Seite jedes Exemplars sagt, was gilt.`,
  timeline: 'Zeitleiste',
  editionsOnly: `Ausgaben, von denen ein Exemplar aus diesem Vorbesitz stammt (welches, ist
    unbekannt)`,
  cite: 'Dieses Dossier zitieren',
  title: 'Titel',
  role: 'Rolle',
  mark: 'Merkmal',
  status: 'Status',
  nowIn: 'Heute in',
  withTheirMark: 'Weitere Exemplare mit einem Merkmal dieses Vorbesitzers',
  markIsProposed: `Vorschlag einer Regel: Diese Exemplare tragen dasselbe Provenienzmerkmal wie
    eines der Bücher oben. Kein Katalog nennt für sie diesen Vorbesitzer.`,
};

export const homePage: Translation<typeof en.homePage> = {
  copyCount: { one: '{figure} Exemplar', other: '{figure} Exemplare' },
  libraryCount: { one: '{figure} Bibliothek', other: '{figure} Bibliotheken' },
  lootedCount: {
    one: '{figure} als NS-Raubgut verzeichnet',
    other: '{figure} als NS-Raubgut verzeichnet',
  },
  possiblyLootedCount: {
    one: '{figure} mit Verdacht auf NS-Raubgut',
    other: '{figure} mit Verdacht auf NS-Raubgut',
  },
  restitutedCount: { one: '{figure} restituiert', other: '{figure} restituiert' },
  defaultDescription: `Suchen Sie den Namen einer Familie in der Geschichte von
    Bibliotheksbüchern: wem sie gehörten, ob sie 1933-1945 geraubt wurden und wo sie heute stehen.`,
  allTheQuestions: 'Alle Fragen',
  libraries: 'Bibliotheken',
  plans: 'Pläne zur kooperativen Aufbewahrung',
  notListed: 'Und {count, number} weitere.',
};

export const matchPage: Translation<typeof en.matchPage> = {
  title: 'Nach einer Liste von Namen suchen',
  lead: `Findet Vorbesitzer, Schenker und Verkäufer sowie Namen in Anmerkungen, auch in anderer
    Schreibweise. Ihre Liste wird weder gespeichert noch protokolliert.`,
  names: 'Namen, einer pro Zeile',
  file: 'Oder eine Tabelle (CSV, XLSX oder ODS, höchstens 2 MB)',
  submit: 'Namen suchen',
  download: 'Als {format} herunterladen',
  candidates: {
    one: '{count, number} möglicher Treffer',
    other: '{count, number} mögliche Treffer',
  },
  onlyFirst: `Zu jedem Namen werden nur die besten Treffer gezeigt. Der Download
    enthält alle.`,
  nameHeader: 'Name',
  scoreHeader: 'Ähnlichkeit',
  reasonHeader: 'Grund',
  recordHeader: 'Im Datensatz',
  titleHeader: 'Titel',
  nowInHeader: 'Heute in',
};

export const ontologyPage: Translation<typeof en.ontologyPage> = {
  refines: 'präzisiert {term}',
  title: 'Ontologie',
  shaclShapes: 'SHACL-Shapes',
  jsonLdContext: 'JSON-LD-Kontext',
  subjects: 'Themen',
  range: 'Wert: {term}',
  lead: `Exemplare werden mit den Elementen der RDA Registry beschrieben, wo eines passt, und sonst
    mit diesen Begriffen unter {namespace}.`,
  domain: 'gilt für: {term}',
};

export const ontologyPageSubjects: Translation<typeof en.ontologyPageSubjects> = {
  spoliation: 'NS-Raubgut',
  assessment: 'Bewertungen',
  'legal-status': 'Rechtsstatus',
  provenance: 'Provenienz',
  marks: 'Provenienzmerkmale',
  agents: 'Personen und Körperschaften',
  acquisition: 'Erwerbung',
  location: 'Standort',
  access: 'Benutzung',
  notes: 'Anmerkungen und Kennungen',
  holdings: 'Bestand',
  pcp: 'Kooperative Aufbewahrung',
  manifestation: 'Ausgabe',
  doubts: 'Zweifel',
  borrowed: 'Begriffe anderer Vokabulare',
  ontology: 'Annotationen',
  contributions: 'Namentlich unterzeichnete Merkmale, Stationen und Fälle',
};

export const qualityPage: Translation<typeof en.qualityPage> = {
  findings: 'Meldungen',
  severity: 'Schweregrad',
  where: 'Stelle',
  value: 'Wert',
  sourceSection: 'Quellfelder und Meldungen',
  noFinding: 'Keine Meldung.',
  title: 'Qualität',
  noOneLibrary: 'Keiner einzelnen Bibliothek zugeordnet',
  byRule: 'Nach Regel',
  byLibrary: 'Nach Bibliothek',
  rule: 'Regel',
  library: 'Bibliothek',
  violations: 'Fehler',
  warnings: 'Warnungen',
  remarks: 'Bemerkungen',
  message: 'Was falsch ist und was zu schreiben ist',
  about: `Was in den zuletzt importierten Datensätzen falsch oder zweifelhaft ist.
    Korrigieren Sie sie im Katalog oder im Verzeichnis und importieren Sie sie erneut.`,
  skipped: {
    one: `{count, number} der Fehler ist ein unlesbarer Datensatz, der im
    Datenbestand fehlt.`,
    other: `{count, number} der Fehler sind unlesbare Datensätze, die im
    Datenbestand fehlen.`,
  },
  allFindings: 'Alle Meldungen',
  unnamedLibraries: `Besucher sehen für diese Bibliotheken nur ein Sigel: {codes}.
    Importieren Sie als Bibliotheksliste eine Tabelle mit den Spalten „code“ und „name“.`,
};

export const queryPage: Translation<typeof en.queryPage> = {
  results: { one: '{count, number} Ergebnis', other: '{count, number} Ergebnisse' },
  onRequest: 'auf Anfrage',
  lead: 'Jede Frage liefert eine Tabelle, die Sie herunterladen und zitieren können.',
  optional: '(optional)',
  ask: 'Frage stellen',
  seeThem: 'Anzeigen',
  openEditor: 'Im Editor öffnen',
  noResult: `Kein Datensatz dieses Datenbestands beantwortet die Frage. Das zeigt, was katalogisiert
    wurde, nicht, was in den Regalen steht. Falls Sie das Formular ausgefüllt haben, versuchen Sie
    eine kürzere oder allgemeinere Angabe.`,
  toAssess: 'mit Spalten für Befunde',
  download: 'Herunterladen: {formats}',
};

export const resourcePage: Translation<typeof en.resourcePage> = {
  coverage: 'Wer welche Jahrgänge besitzt',
  findYearIssue: 'Einen Jahrgang oder ein Heft finden',
  yearByYear: 'Jahr für Jahr',
  description: 'Beschreibung',
  noAuthorityRecord: `Zu diesem Namen gibt es keinen Normdatensatz. Die Exemplare sind allein nach
    Name und Lebensdaten zusammengestellt; Personen gleichen Namens können daher vermischt sein.`,
  theirFormerLibrary: 'Die frühere Bibliothek als Tabelle',
  markOnLooted: `Ein Exemplar, das NS-Raubgut ist, trägt dieses Merkmal. Bei den anderen, die es
    tragen, lohnt sich eine Prüfung.`,
  markOfNobody: 'Keine Quelle sagt, wessen Merkmal dies ist.',
  sameAgent: `Andere Kataloge nennen dieselbe Person oder Körperschaft nach einer anderen Normdatei.
    Diese Exemplare stehen unter: {agents}`,
  sameName: `Weitere Einträge tragen denselben Namen; ob sie dasselbe meinen, ist nicht belegt. Siehe auch: {agents}`,
  searchLibrary: 'In dieser Bibliothek suchen',
  itsLootedCopies: 'NS-Raubgut in dieser Bibliothek',
  titles: { one: '{count, number} Titel', other: '{count, number} Titel' },
  chartScope: `Die Diagramme zählen alle Bibliotheken dieses Datenbestands, ob sie am Plan
    teilnehmen oder nicht.`,
  members: 'Mitglieder',
  titlesWithoutKeeper: 'Titel ohne aufbewahrende Bibliothek',
  wordsOfANote: '„{name}“ in Anmerkungen',
  allThatNamesThem: 'Alle Nennungen',
  likeMarks: 'Fast derselbe Wortlaut',
  likeMarksAreProposed: `Vorschläge einer Regel. Nur die Bücher selbst können zeigen, dass es
    dasselbe Merkmal ist.`,
  placeByName: `Diese Datensätze nennen vom Land abwärts dieselben Namen. Kein
    Normdatensatz bestätigt, dass derselbe Ort gemeint ist.`,
};

export const errorPage: Translation<typeof en.errorPage> = {
  whyWithheld: `Die Antwort beruht auf dem Rechtsstatus oder auf anderen Daten, die die Bibliothek
    nicht veröffentlicht. Das heißt nicht, dass es keine solchen Exemplare gibt. Forschende können
    die Bibliothek um einen Forschungszugang bitten.`,
  lootedListIsPublic: 'Die Liste aller als NS-Raubgut verzeichneten Exemplare ist öffentlich.',
  backHome: 'Zurück zur Startseite',
  badRequest: 'Diese Anfrage kann nicht beantwortet werden',
  withheld: 'Diese Angaben sind nicht freigegeben',
  notFound: 'Unter dieser Adresse gibt es nichts',
  gone: 'Dieses Exemplar ist nicht mehr verzeichnet',
  tryLater: 'Bitte versuchen Sie es später noch einmal',
  tooLarge: `Das ist zu groß. Gehen Sie zurück zum Formular und senden Sie eine
    kleinere Datei`,
};

export const editorPage: Translation<typeof en.editorPage> = {
  title: 'SPARQL-Editor',
  query: 'Abfrage',
  run: 'Ausführen',
  example: 'Beispiel',
  firstExample: 'Zwanzig Exemplare',
  lead: `Nur Lesezugriff. Die Präfixe {prefixes} sind bekannt, und die {ontology} erklärt die
    Begriffe. Mit Esc verlassen Sie den Editor.`,
  ontologyLink: 'Ontologie',
  link: 'Link zu dieser Abfrage',
  pageSize: 'Zeilen pro Seite',
  withheld: `Diese Website zeigt Folgendes nicht: {properties}. Die Antwort lässt alles aus, was
    darauf beruht; ein leeres Ergebnis heißt also nicht, dass es nichts gibt.`,
};

export const datasetPage: Translation<typeof en.datasetPage> = {
  title: 'Die Daten',
  jsonld: 'Alle Exemplare als verschachteltes JSON-LD',
  ndjson: 'Dasselbe, ein Exemplar pro Zeile',
  turtle: 'Alle Tripel, in Turtle',
  nTriples: 'Alle Tripel, in N-Triples',
  sparql: 'Der SPARQL-Endpunkt',
  reconciliation: 'Der Abgleichsdienst (Reconciliation) für OpenRefine',
  openapi: 'Die Routen, in OpenAPI',
  description: 'Diese Beschreibung, in VoID und DCAT',
  address: 'Adresse',
  content: 'Inhalt',
  state: '{copies}, Stand: {date}.',
};

export const searchPage: Translation<typeof en.searchPage> = {
  yes: 'ja',
  boxLabel: 'Ein Name, wie Sie ihn schreiben, oder ein Titel oder eine Signatur',
  submit: 'Suchen',
  more: 'Mehr',
  narrowDown: 'Eingrenzen',
  changedSince: 'Geändert seit',
  remove: '(entfernen)',
  byTitle: 'Titel',
  byYear: 'Jahr',
  byShelfmark: 'Signatur',
  order: 'Sortierung: {orders}',
  downloadAll: 'Alle herunterladen: {formats}',
  staticTitle: 'Exemplare',
  noCopyMatches: 'Kein Exemplar gefunden',
  seeAllCopies: 'Alle Exemplare anzeigen',
  title: 'Suche',
  byCatalogue: 'Katalog',
  sampled: 'Zahlen mit einem Plus beruhen auf den ersten {count, number} Exemplaren.',
  advice: `Auch andere Schreibweisen wurden versucht. Versuchen Sie weniger Wörter
    oder nur den Nachnamen.`,
};

export const staticSite: Translation<typeof en.staticSite> = {
  folderInUse: `{folder} enthält andere Dateien und blieb unverändert. Geben Sie einen neuen Ordner
    an.`,
};

export const contributionSection: Translation<typeof en.contributionSection> = {
  photographOf: 'Foto: {name}',
  signedByAPerson: 'Namentlich unterzeichnet',
  theCase: 'Restitution',
  caseFile: 'Fallakte',
  caseFileOf: 'Fallakte zum Drucken',
  sources: 'Befunde und Quellen',
  sourcesWithheld: `Manche Quellen und die Namen der Unterzeichnenden sind unter Umständen nur für
    Mitarbeitende der Bibliothek sichtbar.`,
  notOfThisCopy: 'Das Foto zeigt dasselbe Merkmal, stammt aber nicht aus diesem Exemplar.',
};

export const planPaper: Translation<typeof en.planPaper> = {
  byRisk: 'Titel nach Risiko',
  gravest: 'Größtes Risiko',
  uncommitted: 'Nicht vollständig archiviert',
  keepers: 'Archivbibliotheken',
  loads: 'Last jeder Archivbibliothek',
  titles: 'Titel',
  yearsHeld: 'Vorhandene Jahre',
  yearsWanted: 'Zu ergänzende Jahre',
  transfers: 'Abgaben von Mitgliedern, die nicht archivieren',
  from: 'Von',
  to: 'An',
  none: 'Keine.',
  firstOf: `Dies sind die ersten {shown, number} von {count, number}. Die Fragen
    oben nennen alle.`,
  gapsToFill: 'Zu schließende Lücken',
  whatMayGo: 'Was ausgesondert werden darf',
  proposals: 'Vorschläge für Archivbibliotheken',
  notKeptWhole: 'Nicht nachweislich vollständig archiviert: {years}',
  asOf: `Nach dem Stand der Datensätze vom {date}. Ein offener Bestand gilt als
    bis heute laufend, auch wenn die Bibliothek ihn beendet haben kann.`,
  why: 'Grund',
  fullestRun: 'Mitglied mit dem vollständigsten Bestand',
  needs: 'Jahre, die ihm fehlen würden',
  noPrivateNotes: `Interne Notizen über Verluste zählen hier nicht. Sondern Sie nach den
    Tabellen für das Personal aus.`,
};
