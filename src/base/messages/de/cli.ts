import type * as en from '../en/cli.js';
import type { Translation } from '../template.js';

export const terminal: Translation<typeof en.terminal> = {
  indexing: 'Der Datenbestand wird indexiert',
  outputIsInput: `{output} wird auch gelesen und ginge verloren. Geben Sie eine andere Zieldatei
    an.`,
  workbookInTerminal: `Eine Arbeitsmappe lässt sich im Terminal nicht anzeigen. Ergänzen Sie -o
    DATEI.xlsx.`,
};

export const assessCommand: Translation<typeof en.assessCommand> = {
  passwordShownOnce: `Mit diesem Passwort meldet sich {name} an. Es wird nicht gespeichert und lässt
    sich nicht noch einmal anzeigen.`,
  recorded: {
    one: '{count} Bewertung erfasst; {unchanged} bereits vorhanden.',
    other: '{count} Bewertungen erfasst; {unchanged} bereits vorhanden.',
  },
  narrowed: {
    one: `Sichtbarkeit von {count} Bewertung eingeschränkt. Wiederholen Sie export und push, falls
      Sie sie auf diesem Weg veröffentlicht haben.`,
    other: `Sichtbarkeit von {count} Bewertungen eingeschränkt. Wiederholen Sie export und push,
      falls Sie sie auf diesem Weg veröffentlicht haben.`,
  },
  erased: {
    one: `Angaben aus {count} Bewertung gelöscht. Sicherungen, Exporte und externe Triplestores
      enthalten weiterhin den alten Stand.`,
    other: `Angaben aus {count} Bewertungen gelöscht. Sicherungen, Exporte und externe Triplestores
      enthalten weiterhin den alten Stand.`,
  },
  stillInRecords: `Diese Datensätze des Katalogs enthalten die Wörter noch: {records}. Berichtigen
    und importieren Sie sie, oder entfernen Sie sie, und löschen Sie dann erneut.`,
  nothingErased: `Es wurde nichts zum Löschen gefunden. Quellen werden nur mit --text durchsucht,
    und die Unterschriften der Bewertenden werden nie gelöscht.`,
  wouldRecord: 'Zu erfassen: {count}; {unchanged} bereits vorhanden. Es wurde nichts geschrieben.',
};

export const convertCommand: Translation<typeof en.convertCommand> = {
  shardsNeedFolder: '--shard-size braucht -o ORDNER sowie nq oder nt.',
  nothingRead: 'Es konnte nichts gelesen werden, daher wurde nichts geschrieben.',
  converted: 'Konvertiert: {content}.',
  convertedInPart: 'Konvertiert: {content}; {skipped} übersprungen.',
};

export const exportCommand: Translation<typeof en.exportCommand> = {
  staffOnly: '--to {format} ist nur für Mitarbeitende: Das Format enthält verborgene Felder.',
  frameFormats: '--frame schreibt jsonld oder ndjson.',
  siteNeedsFolder: '--to site braucht -o ORDNER.',
  outsideFrame: 'Exemplare, auf die der Frame nicht passt: {count}.',
  exported: '{copies} für die Zielgruppe {audience} exportiert.',
  hiddenOwnersLeftOut: `Ausgelassene Vorbesitzer, die der Datenbestand verbirgt, ein Katalog aber
    zeigen würde: {owners}. Um sie zu schreiben, ergänzen Sie --audience staff.`,
  hiddenOwnersWritten: `Vorbesitzer, die der Datenbestand verbirgt und die Ihr Katalog zeigen wird:
    {owners}. Lesen Sie die Felder, bevor Sie sie einspielen.`,
  noLegalStatus: `Kein Feld 920 für {copies}: Der Eigentümer ist ermittelt, wird hier aber nicht
    genannt, oder es ist unklar, ob er eine Person oder eine Körperschaft ist. Ergänzen Sie das Feld
    von Hand.`,
  notExact: {
    one: `Der Datenbestand enthält den Datensatz {records} nicht genau so, wie er geliefert wurde;
      daher werden nur die neuen Felder ausgegeben. Spielen Sie sie nicht anstelle des Datensatzes
      ein. Importieren Sie ihn erneut und unbeschädigt, um ihn vollständig zu erhalten.`,
    other: `Der Datenbestand enthält {count} Datensätze nicht genau so, wie sie geliefert wurden
      ({records}); daher werden nur die neuen Felder ausgegeben. Spielen Sie sie nicht anstelle der
      Datensätze ein. Importieren Sie diese erneut und unbeschädigt, um sie vollständig zu
      erhalten.`,
  },
  ownLegalStatus: `Das Feld 920 von {copies} nennt einen Eigentümer und blieb unverändert.
    Vergleichen Sie es mit dem Befund.`,
  notNamed: `Für {copies} wurde kein Feld geschrieben: Es könnte nicht angeben, welches Exemplar des
    Datensatzes gemeint ist. Geben Sie jedem Exemplar eine eigene Nummer oder Signatur.`,
  wholeRecordsAreForStaff: `Vollständige Datensätze enthalten Barcodes und interne Anmerkungen.
    Veröffentlichen Sie diese Datei nicht.`,
  contributionsNeedFolder: `Beiträge bestehen aus einer Arbeitsmappe und ihren Fotos. Geben Sie mit
    -o einen Ordner an.`,
  contributionsExported: `{count} Beiträge und {pictures} Fotos exportiert, nur für Mitarbeitende.
    Übergeben Sie den Ordner an „estampille assess“.`,
};

export const harvestCommand: Translation<typeof en.harvestCommand> = {
  fetched: 'Abgerufene Datensätze: {count}',
};

export const historyCommand: Translation<typeof en.historyCommand> = {
  undone: 'Rückgängig gemacht am {day}',
  cannotBeUndone: 'Lässt sich nicht mehr rückgängig machen',
  empty: 'Bisher ist keine Änderung verzeichnet.',
  records: 'Datensätze: {outcomes}',
  copies: 'Exemplare: {outcomes}',
  undid: 'Rückgängig gemacht: {change}',
  lastIsNeverUndone: `Die letzte Zeile des Verlaufs, {last} ({action}), wird nie rückgängig gemacht.
    Stattdessen wird eine frühere zurückgenommen: {change}`,
  lastIsUndone: `Die letzte Zeile des Verlaufs, {last} ({action}), ist bereits rückgängig gemacht.
    Stattdessen wird eine frühere zurückgenommen: {change}`,
  goOn: 'Fortfahren? (ja/nein)',
  yes: 'ja',
  nothingUndone: 'Es wurde nichts rückgängig gemacht.',
};

export const importCommand: Translation<typeof en.importCommand> = {
  accountTitle: 'Was aus den gelesenen Daten wurde',
  forDetails: `Für Einzelheiten ergänzen Sie --report report.html, oder führen Sie „estampille
    validate DATEI“ aus.`,
  strict: 'Wegen --strict wurde nichts gespeichert.',
  dryRun: 'Wegen --dry-run wurde nichts gespeichert.',
  imported: 'Importiert: {content}.',
  onlyRead: 'Gelesen: {content}.',
  wouldImport: 'Importiert würden: {content}.',
  whatNext: `Weiter: Sehen Sie die Exemplare mit „estampille serve“ an, oder listen
    Sie das NS-Raubgut mit „estampille query spoliated“ auf.`,
  nameTheLibrary: `Für {count} der Exemplare ist keine Bibliothek bekannt. Importieren Sie
    erneut mit --library CODE. Sie erhalten dann neue IRIs und zählen als entfernt und hinzugefügt.`,
  firstCopy: `Prüfen Sie das erste Exemplar: Bibliothek {library}, Signatur
    {shelfmark}, Barcode {barcode}`,
  notFound: '(fehlt)',
  otherKinds: { one: 'und {count} weitere Art', other: 'und {count} weitere Arten' },
};

export const removeCommand: Translation<typeof en.removeCommand> = {
  recordsOrAll: 'Nennen Sie die zu entfernenden Datensätze, oder geben Sie nur --all an.',
  removed: 'Entfernt: {records}.',
};

export const serveCommand: Translation<typeof en.serveCommand> = {
  serving: `Der Server läuft für die Zielgruppe {audience} unter {url}
  SPARQL: {url}sparql
  Beenden mit Strg+C.`,
  missingDetails: `Damit Portale {url}dataset abrufen können, ergänzen Sie in der
    Konfigurationsdatei: {missing}.`,
  logOption: 'eine Zeile je Anfrage schreiben, ohne Namen und Token',
};

export const configFile: Translation<typeof en.configFile> = {
  refused: '{file}: {key}: {problem}',
  unknownOption: 'Diese Option gibt es nicht.',
  misspeltOption: 'Diese Option gibt es nicht. Meinten Sie „{near}“?',
  booleanExpected: 'Erwartet wird true oder false.',
  valueExpected: 'Erwartet wird ein Wert.',
};

export const terminalCounts: Translation<typeof en.terminalCounts> = {
  rows: { one: '{count} Zeile', other: '{count} Zeilen' },
  agents: {
    one: '{count} Person oder Körperschaft',
    other: '{count} Personen oder Körperschaften',
  },
  libraries: { one: '{count} Bibliothek', other: '{count} Bibliotheken' },
};

export const importOutcomes: Translation<typeof en.importOutcomes> = {
  added: '{count} hinzugefügt',
  changed: '{count} geändert',
  unchanged: '{count} unverändert',
  removed: '{count} entfernt',
  skipped: '{count} übersprungen',
  joined: '{count} mit einem anderen zusammengeführt',
  leftOut: '{count} ausgelassen',
  deletions: '{count} als gelöscht markiert',
};

export const importAccount: Translation<typeof en.importAccount> = {
  copiesRead: 'Von den gelesenen Exemplaren ({count}): {outcomes}',
  copiesRemoved: 'Entfernte Exemplare: {count}',
  newStatuses: 'Unter den neuen Exemplaren: {statuses}',
  statusesTitle: 'NS-Raubgut-Status ({count}):',
  noStatus: 'kein Status',
  newCopy: 'neu',
  removedCopy: 'entfernt',
  moreStatuses: '… und {count} weitere, die --report auflistet',
  ofRecords: 'Datensätze: {outcomes}',
};

export const inputSummary: Translation<typeof en.inputSummary> = {
  profiles: 'Profile: {profiles}',
  authorities: 'Davon Normdatensätze: {count}',
  unreadFields: 'Felder, die keine Regel gelesen hat: {fields}',
  morePlaces: 'und {count} weitere',
  moreProblems: '… und {count} weitere (estampille validate DATEI)',
  unnamedLibraries: {
    one: `{count} Bibliothek hat keinen Namen, die Seiten zeigen ihr Sigel:
    {codes}. Benennen Sie sie mit --libraries DATEI, einer Tabelle mit den Spalten code und name.
    Behalten Sie die übrigen Optionen bei.`,
    other: `{count} Bibliotheken haben keinen Namen, die Seiten zeigen ihre Sigel:
    {codes}. Benennen Sie sie mit --libraries DATEI, einer Tabelle mit den Spalten code und name.
    Behalten Sie die übrigen Optionen bei.`,
  },
  manyUnread: `{count} Arten von Feldern oder Unterfeldern, in {tags} (--report nennt
    sie)`,
  unknownColumns: `{count} Spalten werden nicht erkannt und bleiben intern. Um eine zu
    veröffentlichen, nennen Sie ihr Element: --column "ÜBERSCHRIFT=ELEMENT" (docs/registers.md).`,
};

export const enrichCommand: Translation<typeof en.enrichCommand> = {
  enriched: 'Angereichert: {agents} und {libraries}.',
  notFound: 'Nicht gefunden: {count}',
  withheld: 'Verborgen und daher nicht angefragt: {count}',
  failed: 'Fehlgeschlagen: {count}. Wiederholen Sie den Befehl, um nur diese anzufragen.',
};

export const rebuildCommand: Translation<typeof en.rebuildCommand> = {
  rebuilt: 'Neu aufgebaut: {content}.',
};

export const validateCommand: Translation<typeof en.validateCommand> = {
  checked: 'Geprüft: {content}.',
};

export const infoCommand: Translation<typeof en.infoCommand> = {
  dataset: 'Datenbestand',
  base: 'Basis',
  modified: 'Geändert',
  content: 'Inhalt',
  catalogues: 'Kataloge',
  spoliation: 'NS-Raubgut',
  audiences: 'Sichtbarkeit',
  noLongerHeld: 'Nicht mehr im Bestand',
};

export const pushCommand: Translation<typeof en.pushCommand> = {
  progress: '{count} Tripel',
  retrying: '{reason} Neuer Versuch in {seconds} s.',
  replaced: 'Der Graph {graph} wurde ersetzt, für die Zielgruppe {audience}.',
  updated: 'Der Graph {graph} wurde aktualisiert, für die Zielgruppe {audience}.',
  totals: `Ressourcen: {sent} gesendet, {removed} entfernt, {unchanged} unverändert. Der Triplestore
    enthält wie erwartet {triples} Tripel.`,
};

export const backup: Translation<typeof en.backup> = {
  exists: `{file} existiert, und eine Sicherung ersetzt nichts. Wählen Sie einen
    anderen Namen.`,
  damaged: `Die Sicherung hat ihre Prüfung nicht bestanden und wurde verworfen.
    Prüfen Sie den Datenträger und mit estampille info den Datenbestand.`,
  written: '{file} geschrieben und geprüft: {copies}.',
};
