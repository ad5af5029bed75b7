import type * as en from '../en/web-parts.js';
import type { Translation } from '../template.js';

export const pageText: Translation<typeof en.pageText> = {
  defaultSiteTitle: 'Bibliotheksexemplare und ihre Geschichte',
  copies: { one: '{count, number} Exemplar', other: '{count, number} Exemplare' },
  label: '{label}:',
  untitled: '[Ohne Titel]',
  copy: 'Exemplar',
  questions: 'Fragen',
  citation: '{reference} (Stand: {date}).',
};

export const pageLayout: Translation<typeof en.pageLayout> = {
  copies: 'Exemplare',
  search: 'Suche',
  names: 'Namen',
  ontology: 'Ontologie',
  review: 'Prüfung',
  quality: 'Qualität',
  mainNavigation: 'Hauptmenü',
  researchBanner: `Ansicht für Forschende: Sie zeigt den Rechtsstatus, der auf der öffentlichen
    Website fehlt.`,
  staffBanner: `Ansicht für Mitarbeitende: Sie zeigt Namen von Eigentümern und andere vertrauliche
    Daten. Geben Sie diese nicht weiter.`,
  skipToContent: 'Zum Inhalt springen',
  licence: 'Lizenz: {licence}',
  download: 'Daten herunterladen',
  credit: 'Veröffentlicht mit Estampille',
};

export const pageLinks: Translation<typeof en.pageLinks> = {
  asData: 'Als Daten: {formats}',
  unnamedLibrary: 'Bibliothek {code}',
  markWithWording: '{kind} „{wording}“',
};

export const assessmentSection: Translation<typeof en.assessmentSection> = {
  assessments: 'Bewertungen',
  superseded: 'überholt',
  evidenceChanged: `Die Indizien im Katalog haben sich seit dieser Bewertung geändert. Die Bewertung
    gilt weiterhin.`,
  setAside: `Ein Befund ({conclusion}) kann dieses oder ein anderes Exemplar betreffen und gilt für
    keines. Sehen Sie sich das Buch an und bewerten Sie es erneut.`,
  seenByAll: 'vollständig öffentlich',
  noLongerHeld: `Dieses Exemplar ist nicht mehr im Bestand: Es wurde am {date} aus dem Katalog
    genommen. Es folgt seine letzte Beschreibung.`,
};

export const evidenceQuote: Translation<typeof en.evidenceQuote> = {
  field: 'Feld {field}',
  register: 'Verzeichnis: {column}',
  withheld: 'Der Wortlaut dieses Feldes ist nur für Mitarbeitende sichtbar.',
  rule: 'Regel {rule}',
  seeBodies: 'Siehe {bodies}.',
};

export const pageColumns: Translation<typeof en.pageColumns> = {
  agents: 'Personen und Körperschaften',
  assessor: 'Bewertet von',
  audience: 'Sichtbarkeit',
  conclusion: 'Befund',
  date: 'Datum',
  note: 'Anmerkung',
  role: 'Rolle',
  source: 'Quelle',
  standing: 'Geltender Befund',
  state: 'Status',
  copies: 'Exemplare',
  depositors: 'Leihgeber',
  entered: 'Zugang',
  evidence: 'Indizien',
  field: 'Feld',
  formerOwner: 'Vorbesitz',
  formerOwners: 'Vorbesitz',
  holdings: 'Bestand',
  inventoryNumbers: 'Inventarnummern',
  issn: 'ISSN',
  kind: 'Station',
  libraries: 'Bibliotheken',
  library: 'Bibliothek',
  mark: 'Merkmal',
  markKind: 'Art des Merkmals',
  markOwners: 'Vorbesitz laut Merkmal',
  wording: 'Wortlaut',
  notes: 'Anmerkungen',
  onlyHolder: 'Einzige besitzende Bibliothek',
  ownerCategory: 'Art des Eigentümers',
  ownerIdentification: 'Eigentümer',
  partial: 'Teilweise',
  periods: 'Zeitraum',
  place: 'Ort',
  places: 'Orte',
  plan: 'Plan',
  plans: 'Pläne',
  possiblySpoliated: 'Verdacht auf NS-Raubgut',
  reasons: 'Gründe',
  restituted: 'Restituiert',
  risk: 'Risiko',
  rules: 'Regeln',
  sharedOwners: 'Gemeinsame Vorbesitzer',
  shelfmark: 'Signatur',
  spoliated: 'NS-Raubgut',
  spoliation: 'NS-Raubgut',
  status: 'Status',
  statuses: 'Status',
  title: 'Titel',
  unknown: 'Unbekannt',
  verdict: 'Lesart',
  citedLibrary: 'In der Anmerkung genannte Bibliothek',
  when: 'Wann',
  whole: 'Vollständig',
  year: 'Jahr',
  leftCatalogueOn: 'Nicht mehr im Bestand seit',
  setAside: 'Zurückgestellter Befund',
  number: 'Nummer',
  narrowed: 'Sichtbarkeit eingeschränkt',
  erased: 'Angaben gelöscht',
  returnMentioned: 'Rückgabe erwähnt',
  examined: 'Geprüft',
  cleared: 'Unverdächtig',
  possiblyLooted: 'Verdacht auf NS-Raubgut',
  looted: 'Als NS-Raubgut erkannt',
  returned: 'Zurückgegeben',
  ownersIdentified: 'Vorbesitzer ermittelt',
  stage: 'Stand',
  since: 'Seit',
  days: 'Tage',
  recipient: 'Empfänger',
  author: 'Verfasser',
  imprint: 'Erscheinungsvermerk',
  marks: 'Merkmale',
  pictures: 'Bilder',
  picturesOfTheMarks: 'Bilder der Merkmale, aus allen Exemplaren',
  sameAs: 'Möglicherweise identisch mit',
  owner: 'Vorbesitz',
  score: 'Ähnlichkeit',
  reason: 'Grund',
  gaps: 'Lücken',
  keepers: 'Archivbibliotheken mit vollständigem Jahr',
  committed: 'Zugesagt',
  own: 'In dieser Bibliothek',
  years: 'Jahre',
  suppliers: 'Können liefern',
  mayHelp: 'Haben vielleicht Teile',
  wholeYears: 'Vollständige Jahre',
  needs: 'Fehlen würde noch',
  partner: 'In anderer Bibliothek',
  likeness: 'Wie sicher',
  lootedAt: 'NS-Raubgut in anderer Bibliothek',
};

export const pageParameters: Translation<typeof en.pageParameters> = {
  from: 'Ab dem Jahr',
  issue: 'Heft',
  item: 'Signatur, Kennung oder Adresse des Exemplars',
  library: 'Bibliothek',
  name: 'Name oder Normdatennummer',
  place: 'Ort',
  plan: 'Plan',
  title: 'Titel, ISSN oder Datensatznummer',
  to: 'Bis zum Jahr',
  volume: 'Band',
  words: 'Wörter des Merkmals oder Name seines Vorbesitzers',
  year: 'Jahr',
  copies: 'Nötige Archivbibliotheken (sonst 2)',
};

export const copyList: Translation<typeof en.copyList> = {
  moreCopies: {
    one: '+ {count, number} weiteres Exemplar',
    other: '+ {count, number} weitere Exemplare',
  },
};

export const pager: Translation<typeof en.pager> = {
  pages: 'Seiten',
  previous: '← Zurück',
  next: 'Weiter →',
  page: 'Seite {page, number}',
  pageOf: 'Seite {page, number} / {pages, number}',
};

export const coverageChart: Translation<typeof en.coverageChart> = {
  noHoldingsYears: 'Für diesen Titel ist kein Bestand mit Jahresangaben verzeichnet.',
  libraryNotStated: 'Bibliothek nicht angegeben',
  everyYearHeld: `Jedes Jahr haben mindestens zwei Bibliotheken, zusammen nachweislich
    vollständig.`,
  libraries: 'Bibliotheken: {count, number}',
  yearsAtRisk: 'Gefährdete Jahrgänge',
  asTable: 'Dasselbe als Tabelle',
  library: 'Bibliothek',
  title: 'Bestandsübersicht: {title}',
  tableTitle: 'Bestandsübersicht: {title} (Tabelle)',
  keeper: 'Archiv',
  committed: 'Zugesagt',
  gaps: 'Lücken',
  member: 'Mitglied',
  scrollForMore: '(weitere durch Scrollen)',
};

export const copyTimeline: Translation<typeof en.copyTimeline> = {
  dated: 'datiert',
  approximate: 'irgendwann in diesem Zeitraum',
  unknown: 'unbekannt',
  wartimeStep: '{step}, überschneidet sich mit 1933-1945',
  readByRule: 'Von einer Regel gelesen aus: „{words}“',
};

export const factList: Translation<typeof en.factList> = {
  yes: 'ja',
  no: 'nein',
  gaps: 'Lücken',
  notHere: 'ein Datensatz, der nicht in diesem Datenbestand ist',
  details: 'Einzelheiten',
};

export const amendForm: Translation<typeof en.amendForm> = {
  summary: 'Sichtbarkeit einschränken oder Angaben löschen',
  yourName: 'Ihr Name',
  narrow: 'Den Befund öffentlich lassen, den Rest nur Mitarbeitenden zeigen',
  hide: 'Alles nur Mitarbeitenden zeigen',
  confirmErasing: `Mir ist bewusst, dass sich die Anmerkung und der Name des Vorbesitzers nicht
    wiederherstellen lassen`,
  erase: 'Anmerkung und Namen des Vorbesitzers löschen',
};
