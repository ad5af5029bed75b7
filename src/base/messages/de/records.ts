import type * as en from '../en/records.js';
import type { Translation } from '../template.js';

export const inputFile: Translation<typeof en.inputFile> = {
  unknownFormat: `das Format wird nicht erkannt; geben Sie UNIMARC oder MARC 21 (ISO 2709, XML, JSON
    oder Text) oder ein Verzeichnis (CSV, XLSX oder ODS) an`,
  empty: 'die Datei ist leer',
  htmlPage: `dies ist eine HTML-Seite, vermutlich die Fehlerseite eines Servers; laden Sie die
    Datensätze erneut herunter`,
  oldOfficeFile: `dies ist eine alte oder passwortgeschützte Office-Datei; speichern Sie sie als
    XLSX, ODS oder CSV`,
  noSuchEncoding: `Unbekannte Kodierung „{name}“. Verwenden Sie utf-8, iso5426, marc8, windows-1252
    oder einen anderen üblichen Namen.`,
  encodingNotRecognised: `die Kodierung wurde nicht erkannt, und der Text würde verstümmelt; nennen
    Sie sie mit --encoding, etwa --encoding windows-1251`,
  emptyFolder: '{path}: Der Ordner enthält keine Datei.',
  expandsTooMuch: `die Datei wächst beim Entpacken auf mehr als das erlaubte {ratio}-Fache; falls
    sie ein Katalog ist, entpacken Sie sie zuerst`,
  damagedGzip: 'die gzip-Daten sind beschädigt oder abgeschnitten; laden Sie sie erneut herunter',
};

export const tableFile: Translation<typeof en.tableFile> = {
  tooLarge: `die Datei ist kein MARC und überschreitet die Grenze von {megabytes} MB für eine
    Tabelle; teilen Sie sie auf`,
  notAWorkbook: `die Datei lässt sich nicht als Arbeitsmappe lesen ({cause}); speichern Sie sie
    erneut als XLSX, ODS oder CSV`,
  unclosedQuote: 'ein Anführungszeichen wird nie geschlossen; schließen oder entfernen Sie es',
  tooManyCells: `die Datei überschreitet die Grenze von {lines} Zeilen oder {cells} Zellen; teilen
    Sie sie auf`,
  valuesSheet: 'Erlaubte Werte',
};

export const marcRecord: Translation<typeof en.marcRecord> = {
  atByte: 'Datensatz {number}, Byte {offset}',
  atLine: 'Datensatz {number}, Zeile {line}',
  tooLarge: 'der Datensatz überschreitet die Grenze von {megabytes} MB; teilen Sie ihn auf',
  isPica: `dies ist PICA+, das nicht gelesen wird; fordern Sie vom Server das Schema unimarc oder
    marcxml an`,
  tooManyFields: `der Datensatz hat über {fields} Felder oder {subfields} Unterfelder; teilen Sie
    ihn auf`,
  noFields: 'der Datensatz hat keine Felder',
};

export const marcRepair: Translation<typeof en.marcRepair> = {
  oddSubfieldCode: '{tag} hat ein Unterfeld mit dem Code „{code}“; berichtigen Sie den Code',
  undecodedBytes: `{subfield} enthält Bytes, die kein Zeichen ergeben; prüfen Sie es, oder geben Sie
    --encoding an`,
  wrongLengths: `die Längen in seinem Directory sind falsch; die Felder wurden anhand ihrer
    Endezeichen gelesen`,
  textWithoutCode:
    '{tag} hat Text außerhalb der Unterfelder, der aufbewahrt und nicht gelesen wird',
  noIndicators: 'in {tag} fehlen die Indikatoren',
  strayDelimiter: '{subfield} enthielt ein überzähliges Unterfeldtrennzeichen, das entfernt wurde',
  wrappedLine: 'eine Zeile ohne Feldnummer wurde als Fortsetzung von {tag} gelesen',
  controlCharacters: 'Steuerzeichen wurden daraus entfernt',
  bareAmpersand: 'ein einzelnes & wurde als Text gelesen',
};

export const marcSyntax: Translation<typeof en.marcSyntax> = {
  wrongDirectory: 'das Directory passt nicht zu den Feldern; exportieren Sie den Datensatz erneut',
  truncatedRecord: `der Datensatz ist abgeschnitten; exportieren Sie ihn erneut, oder laden Sie ihn
    erneut herunter`,
  notAField: 'Zeile {line} ist kein Feld; schreiben Sie sie in der Form „200 1#$aTitel“',
  truncatedJson: `das JSON bricht mittendrin ab; exportieren Sie es erneut, oder laden Sie es erneut
    herunter`,
  malformedJson: 'das JSON ist fehlerhaft oder abgeschnitten; exportieren Sie den Datensatz erneut',
  notMarcJson: 'dieses JSON ist kein Datensatz in MARC-in-JSON, der ein Array "fields" hätte',
  truncatedXml: `das XML bricht mittendrin ab; exportieren Sie es erneut, oder laden Sie es erneut
    herunter`,
  diagnostic: `der Server hat statt eines Datensatzes eine Diagnose gesendet („{text}“); fordern Sie
    ihn erneut an`,
  notMarcxml: `dieser Datensatz ist kein MARCXML; fordern Sie vom Server das Schema unimarc,
    marcxchange oder marcxml an`,
  malformedXml: 'das XML ist fehlerhaft ({fault}); exportieren Sie den Datensatz erneut',
  emptyRecord: `Der Server hat den Datensatz {identifier} ohne Inhalt gesendet. Melden
    Sie es dem Betreiber.`,
};

export const settingsFile: Translation<typeof en.settingsFile> = {
  notJson: '{path}: kein gültiges JSON ({cause}). Prüfen Sie die Kommas und Anführungszeichen.',
  notJsonAtLine: `{path}, Zeile {line}: kein gültiges JSON ({cause}). Prüfen Sie die Kommas und
    Anführungszeichen.`,
};

export const fileFault: Translation<typeof en.fileFault> = {
  expandsTooMuch: 'sie überschreitet entpackt die Grenze von {megabytes} MB',
  tooManyCells: 'sie überschreitet die Grenze von {most} Zellen',
  noWorkbook: 'sie ist ein ZIP-Archiv ohne Arbeitsmappe',
  untaggedDatafield: 'ein datafield hat keine Feldnummer',
  untaggedField: 'ein Feld hat keine Feldnummer',
  tooDeep: 'über {most} Ebenen tief verschachtelt',
};
