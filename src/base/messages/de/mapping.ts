import type * as en from '../en/mapping.js';
import type { Translation } from '../template.js';

export const registerOptions: Translation<typeof en.registerOptions> = {
  misspeltElement: '{option}: „{name}“ ist kein Element; meinten Sie „{near}“?',
  unknownElement: '{option}: „{name}“ ist kein Element; die Elemente sind {elements}.',
  valueNotAllowed: '--set {name}: „{value}“ ist keiner dieser Werte: {allowed}.',
};

export const libraryList: Translation<typeof en.libraryList> = {
  noLibrary: `{file}: keine Bibliothek gefunden. Geben Sie das iln2rcr-XML der Abes oder eine
    Tabelle mit den Spalten code und name an.`,
  unreadable: `{file}: keine Bibliothek gefunden ({cause}). Geben Sie das iln2rcr-XML der Abes oder
    eine Tabelle mit den Spalten code und name an.`,
};

export const registerFindings: Translation<typeof en.registerFindings> = {
  unclearColumn: `Die Spalte „{header}“ kann Verschiedenes bedeuten und bleibt nur für Mitarbeitende
    sichtbar. Geben Sie an, was gemeint ist: {choices}.`,
  unknownColumn: `Die Spalte „{header}“ wird nicht erkannt und bleibt nur für Mitarbeitende
    sichtbar. Um sie zu veröffentlichen, nennen Sie ihr Element: {option}.`,
  privateColumn:
    'Die Spalte „{header}“ scheint vertraulich zu sein und bleibt nur für Mitarbeitende sichtbar.',
  inferredColumn: `Die Spalte „{header}“ wurde nach Überschrift und Werten als {element} gelesen.
    Ist das falsch, nennen Sie ihr Element mit --column, oder setzen Sie es mit --write-reading auf null.`,
  readByRoles: `Jeder Name in „{header}“ wurde mit der Rolle aus „{roles}“ gelesen. Ein Name mit
    unbekannter Rolle oder der Name der besitzenden Einrichtung bleibt intern. Sollen die Rollen
    nicht gelten, geben Sie --column "{header}={element}" --column "{roles}=nonPublicNote" an.`,
  readByCertainty: `Ein Name in „{header}“ wurde nur als Vorbesitz gelesen, wo „{grades}“ leer ist oder ihn als sicher
    bezeichnet. Ein unsicherer wurde zur öffentlichen Anmerkung, ein verworfener bleibt intern. Um alle zu lesen,
    geben Sie --column "{grades}=nonPublicNote" an.`,
  readWithPeriod: `Die Daten neben „{header}“ ({dates}) wurden als Zeitraum des Besitzes gelesen. Was kein einfaches Datum
    ist, etwa „um 1920“, bleibt intern, ebenso die Daten des heutigen Besitzers. Die Seite eines Exemplars kann daher Jahre
    als unbekannt zeigen, die das Verzeichnis belegt. Bedeuten sie etwas anderes, benennen Sie ihre Spalten mit --column.`,
  sentenceAmongOwners: `Eine Zelle von „{header}“ enthält einen Satz statt eines Namens. Er wurde als Provenienzvermerk gelesen und nennt keinen Vorbesitzer.
    Soll er einen nennen, lassen Sie nur den Namen in der Zelle.`,
  ownerAmongAuthors: `Auf einen Namen unter „{header}“ folgt eine Rolle wie „Vorbesitzer“. Er wurde mit dieser Rolle gelesen, nicht als Verfasser.`,
  readAsAbsence: `Ein Exemplar, das in der Spalte „{header}“ markiert ist, wurde als nicht verfügbar gelesen. Bedeutet sie
    etwas anderes, geben Sie --column "{header}=nonPublicNote" an.`,
  noCurrency: `Ein Preis braucht den Code seiner Währung. Schreiben Sie ihn in die Kopfzeile, wie in „Preis (EUR)“, oder in eine Spalte „Währung“.`,
  statusOnlyInTitle: `„{title}“ spricht von Raubgut oder Rückgaben, aber keine Spalte nennt einen Status;
    ein Exemplar hat nur einen, wenn seine Anmerkungen ihn ergeben.
    Gilt er für jede Zeile, geben Sie --set spoliation=spoliated, possibly-spoliated oder restituted an.
    Das gilt für alle Blätter; unterscheiden sie sich, fügen Sie eine Spalte hinzu.`,
  statusesDiffer:
    'Die Zeilen dieses Exemplars nennen verschiedene Status. Prüfen Sie, welchen es erhalten hat, und schreiben Sie nur einen.',
  rowsApartByStatus: `Mehrere Zeilen haben denselben Titel und dieselbe Signatur oder Nummer, aber nicht denselben Status. Sie bleiben mehrere
    Exemplare. Ist es eines, gleichen Sie sie in jeder abweichenden Spalte an ({headers}) und importieren Sie die Datei erneut.`,
  alsoInAnotherSheet: `Ein anderes Blatt hat eine Zeile mit diesem Titel und dieser Signatur oder Nummer. Sie wurden als zwei Exemplare gelesen,
    jedes mit eigenen Besitzern und eigenem Status. Ist es eines, führen Sie alles darüber in einer Tabelle zusammen.`,
  presentOwners: `Die Spalte „{header}“ wurde als heutiger Eigentümer gelesen, den nur Mitarbeitende sehen. Nennt sie
    Vorbesitzer, geben Sie --column "{header}=formerOwner" an.`,
  changesWithOwner: `Die Spalte „{header}“ wechselt von einem Besitzer eines Buchs zum nächsten. Sie bleibt intern, und
    die Zeilen sind ein Exemplar. Sind es mehrere, geben Sie --column "{header}={element}" an.`,
  rowsOfOneBarcode: `Mehrere Zeilen haben denselben Titel und denselben Barcode und wurden als ein Exemplar
    gelesen. Sind es mehrere, berichtigen Sie die Barcodes.`,
  headersOfSystem: `Diese Tabelle hat keine Kopfzeile und wurde nach der Form ihrer Spalten als Export
    von {system} gelesen. Ist sie keiner, nennen Sie die Spalten mit ihren Buchstaben: --column "B=title".`,
  damagedCell: `Die Zelle enthält Bytes, die kein Zeichen ergeben; prüfen Sie sie, oder geben Sie
    --encoding an.`,
  errorCell: `Die Zelle zeigt einen Fehler oder eine Formel ohne Ergebnis und wird als leer gelesen.
    Berichtigen Sie die Formel und speichern Sie erneut.`,
  loneDitto: `Die Zelle wiederholt die leere Zelle darüber und wird daher als leer gelesen.
    Schreiben Sie den Wert aus.`,
  ambiguousDate: `In „{date}“ kann vorn der Tag oder der Monat stehen, daher wurde nur das Jahr
    übernommen; schreiben Sie es als JJJJ-MM-TT.`,
  hiddenRow: `Die Zeile ist ausgeblendet, vielleicht durch einen Filter, und wurde wie die anderen
    gelesen. Löschen Sie sie, wenn sie nicht veröffentlicht werden soll.`,
  hiddenColumn: `Die Spalte ist ausgeblendet und bleibt nur für Mitarbeitende sichtbar. Um sie zu
    veröffentlichen, blenden Sie sie in der Tabelle ein.`,
  hiddenSheet: `Das Tabellenblatt „{sheet}“ ist ausgeblendet und wurde nicht gelesen. Um es
    einzubeziehen, ergänzen Sie --hidden-sheets.`,
  sheetNotRead: `Das Tabellenblatt „{sheet}“ hat keine erkannte Überschrift und wurde nicht gelesen.
    Falls es Exemplare aufführt, verwenden Sie --column.`,
  tableNotRead: {
    one: `Die hier beginnende Tabelle ({count} Zeile) scheint keine Exemplare aufzuführen und wurde
      nicht gelesen. Falls doch, nennen Sie ihre Spalte der Titel oder Signaturen mit --column.`,
    other: `Die hier beginnende Tabelle ({count} Zeilen) scheint keine Exemplare aufzuführen und
      wurde nicht gelesen. Falls doch, nennen Sie ihre Spalte der Titel oder Signaturen mit
      --column.`,
  },
  tooManyCells: `Die Zeile hat mehr Zellen als die Kopfzeile, daher können sie in den falschen
    Spalten stehen. Was aus einer verborgenen Spalte stammen könnte, wird verborgen. Prüfen Sie die
    Trennzeichen und Anführungszeichen.`,
  tooFewCells: `Die Zeile hat weniger Zellen als die Kopfzeile, daher können sie in den falschen
    Spalten stehen. Was aus einer verborgenen Spalte stammen könnte, wird verborgen. Prüfen Sie die
    Trennzeichen und Anführungszeichen.`,
  rowContinued: `Die Zeile nennt kein eigenes Buch und wurde als Teil des Exemplars darüber
    gelesen.`,
  rowParted: `Ein Vorbesitzer dieses neuen Exemplars stand bisher bei einem gespeicherten Exemplar desselben Titels. Ein erfasstes
    Ergebnis oder Merkmal bleibt bei jenem: Prüfen Sie, welches der beiden Bücher es betrifft.`,
  rowAlike: `Eine gespeicherte Zeile enthält dasselbe Buch unter einer anderen Signatur. Beide
    bleiben erhalten; falls diese jene berichtigt, importieren Sie das ganze Verzeichnis mit
    --replace.`,
  severalCopies: {
    one: `Die Spalte „{header}“ nennt für eine Zeile mehrere Exemplare. Sie wurde als eines
      gelesen. Geben Sie jedem Exemplar eine eigene Zeile.`,
    other: `Die Spalte „{header}“ nennt für {count} Zeilen mehrere Exemplare. Jede wurde als
      eines gelesen. Geben Sie jedem Exemplar eine eigene Zeile.`,
  },
  rowsJoined: `Mehrere Zeilen haben denselben Titel und dieselbe Signatur oder Nummer
    und unterscheiden sich in einem Besitzer oder Ereignis. Sie wurden als ein Exemplar gelesen.
    Sind es mehrere, geben Sie jedem eine Exemplarnummer.`,
  damagedNumber: `Eine Tabellenkalkulation hat diese Nummer gerundet. Sie bezeichnet daher
    kein Exemplar und bleibt intern. Formatieren Sie die Spalte als Text, füllen Sie sie neu aus
    ihrer Quelle und speichern Sie erneut.`,
  notAnIsbn:
    'Das ist keine gültige ISBN, oder die Zelle enthält noch anderes. Sie bleibt daher intern.',
  dayNumber: `Die Zelle enthält die Tageszahl einer Tabellenkalkulation und wurde als
    Datum ab 1900 gelesen. Prüfen Sie eines, oder schreiben Sie Daten als JJJJ-MM-TT.`,
  pickList: `Das Blatt „{sheet}“ scheint die Auswahlwerte eines anderen Blatts zu
    enthalten und wurde nicht gelesen. Enthält es Exemplare, benennen Sie es um, oder nennen Sie
    seine Titelspalte mit --column.`,
  noHeader: `In dieser Tabelle wird keine Überschrift erkannt. Ein Verzeichnis hat
    ein Exemplar je Zeile, unter einer Kopfzeile. Nennen Sie die Spalte der Titel oder Signaturen:
    --column "ÜBERSCHRIFT=title". Fehlt die Kopfzeile, nennen Sie die Spalten mit ihrem
    Buchstaben: --column "B=title".`,
  rowsApart: `Mehrere Zeilen haben denselben Titel und dieselbe Signatur oder Nummer
    und unterscheiden sich in mehr als den Besitzern, etwa im Datum. Sie bleiben mehrere
    Exemplare. Ist es eines, benennen Sie die abweichende Spalte mit --column, etwa als Anmerkung.`,
};

export const registerAsideLabels: Translation<typeof en.registerAsideLabels> = {
  title: 'ein Titel über der Tabelle',
  section: 'ein Abschnitt, der für Mitarbeitende bei den Zeilen darunter vermerkt wird',
  header: 'die wiederholte Kopfzeile',
  total: 'eine Summe',
  legend: 'eine Legende',
  remark: 'eine Bemerkung',
};

export const registerAsideFindings: Translation<typeof en.registerAsideFindings> = {
  title: `Die Zeile wurde als Titel über der Tabelle gelesen und wird nicht veröffentlicht. Falls
    sie ein Exemplar ist, geben Sie das mit --write-reading und --reading an.`,
  section: `Die Zeile wurde als Abschnitt gelesen, wird für Mitarbeitende bei den Zeilen darunter
    vermerkt und nicht veröffentlicht. Falls sie ein Exemplar ist, geben Sie das mit --write-reading
    und --reading an.`,
  header: `Die Zeile wurde als wiederholte Kopfzeile gelesen und wird nicht veröffentlicht. Falls
    sie ein Exemplar ist, geben Sie das mit --write-reading und --reading an.`,
  total: `Die Zeile wurde als Summe gelesen und wird nicht veröffentlicht. Falls sie ein Exemplar
    ist, geben Sie das mit --write-reading und --reading an.`,
  legend: `Die Zeile wurde als Legende gelesen und wird nicht veröffentlicht. Falls sie ein Exemplar
    ist, geben Sie das mit --write-reading und --reading an.`,
  remark: `Die Zeile wurde als Bemerkung gelesen und wird nicht veröffentlicht. Falls sie ein
    Exemplar ist, geben Sie das mit --write-reading und --reading an.`,
};

export const profileFindings: Translation<typeof en.profileFindings> = {
  notAKey: `{subfield} wiederholt sich in dieser Datei bei mehreren Exemplaren und wurde daher nicht
    als Exemplarnummer verwendet.`,
  copiesNotRead: `Die Felder {tag} sehen wie Exemplare aus und wurden nicht gelesen. Um sie zu
    lesen, prüfen Sie diesen Entwurf, nennen Sie das Unterfeld der Bibliothek (docs/systems.md) und
    übergeben Sie ihn als --profile DATEI: {profile}`,
  copyOnlyInANote: `Eine Anmerkung nennt ein Exemplar, das keines des Datensatzes ist; es wird gesondert gezählt.
    Ist es eines davon, schreiben Sie dort seine Signatur oder Nummer genau wie im Exemplar.`,
  copyWithoutRecord: `Dieser Datensatz beschreibt ein Exemplar und nennt in Feld 004 keinen
    bibliografischen Datensatz; daher hat das Exemplar keinen Titel. Exportieren Sie die Exemplare
    innerhalb ihrer Datensätze.`,
  fieldsInferred: `Kein Profil kennt die Felder {tag}. Sie wurden nach ihren Werten als
    Exemplare gelesen; ihre übrigen Unterfelder sehen nur Mitarbeitende. Prüfen Sie die
    ersten:{rows}Um die Lesart zu korrigieren, ändern Sie diesen Entwurf (docs/systems.md) und
    geben Sie ihn mit --profile DATEI an: {profile} Sind es keine Exemplare, geben Sie diesen an:
    {refusal}`,
  librariesAreBarcodes: `Die Felder {tag} haben die Codes von {profile}, aber ihre
    vermeintliche Bibliothek ist ein Barcode. Sie stammen wohl aus einem anderen System: Prüfen Sie
    einige Exemplare.`,
  barcodesElsewhere: `Die Felder {tag} haben ihre Barcodes in einem anderen Unterfeld, als {profile} liest. Wohl weichen auch
    die übrigen Codes ab: Prüfen Sie einige Exemplare.`,
  almasOwnCodes: `Die Felder {tag} haben Almas Nummern und von der Bibliothek gewählte Codes; die von {profile} wurden daher nicht angewandt.`,
  almaReadAsAnother: `Die Felder {tag} haben Almas Nummern und wurden mit den Codes von {profile} gelesen. Haben Sie andere gewählt,
    sind Bibliotheken oder Anmerkungen vielleicht falsch gelesen: Prüfen Sie einige Exemplare, und geben Sie ein Profil an (docs/systems.md).`,
  barcodesAlike: `Die Felder {tag} haben die Codes von {profile}, aber ihre vermeintlichen
    Barcodes sind immer dieselben Wörter. Sie stammen wohl aus einem anderen System: Prüfen Sie
    einige Exemplare.`,
  noShelfmarks: `Die Felder {tag} haben die Codes von {profile}, aber ihre Signaturen
    stehen in einem anderen Unterfeld. Sie stammen wohl aus einem anderen System.`,
  outOfForm: `Die Spezifikation gibt diesem Unterfeld eine andere Form. Im Sudoc ist
    959 $b ein Tag von 01 bis 31, 959 $f und $h sind Zahlen, und 930 $c hat keine Akzente.`,
  noneShelved: `Keines dieser {count} Exemplare hat eine Signatur. Stehen sie in der
    Datei, nennen Sie ihr Unterfeld in einem Profil (docs/systems.md).`,
  partedBranch: `Einige Exemplare der Zweigstelle {branch} nennen ihre Bibliothek ({libraries}). Die übrigen nennen keine und stehen unter dem Code {branch}.
    Eine Frage nach einer Bibliothek findet nur einen Teil davon. Übersetzen Sie den Code in einem Profil, um sie zu vereinen (docs/systems.md).`,
  manyUnshelved: `{count} dieser {all} Exemplare haben einen Barcode und keine Signatur. Steht sie in einem Feld des Datensatzes, etwa 050, nennen Sie es
    unter „shelfmarkFrom“ in einem Profil (docs/systems.md).`,
  coreLacking: `RDA-FR {number} macht „{element}“ zu einem Kernelement. Exemplare ohne
    es: {count, number} von {total, number}.`,
  oddIndicators: 'Die Spezifikation kennt diese Indikatoren nicht; prüfen Sie sie.',
};

export const unimarcFindings: Translation<typeof en.unimarcFindings> = {
  tiedToOnlyCopy: `Das Feld nennt sein Exemplar nicht in $5 und wurde dem einzigen Exemplar des
    Datensatzes zugeordnet, gegebenenfalls mit seinen Bänden.`,
  authorityNotRead: `Nur Normdatensätze für Personen, Familien, Körperschaften, Themen und Gattungen
    (200, 210, 220, 250, 280) werden veröffentlicht.`,
  leaderOverruled: `Die Satzkennung sagt „Normdatensatz“, aber die Felder beschreiben ein Buch, und
    so wurde der Datensatz gelesen. Berichtigen Sie Position 6.`,
  mayCountTwice: `Ein Sudoc-Exemplar teilt weder EPN noch Barcode noch Signatur mit den
    lokalen Exemplaren des Datensatzes und wird gesondert gezählt. Ist es eines davon, geben Sie
    beiden denselben Barcode oder dieselbe Signatur.`,
};

export const marc21Findings: Translation<typeof en.marc21Findings> = {
  fieldOfSeveralCopies: `Das Feld hat mehrere Signaturen oder Barcodes. Es wurde als ein Exemplar gelesen,
    mit dem ersten Wert. Sind es mehrere, exportieren Sie für jedes ein Feld, oder geben Sie ein
    Profil mit „splits“ an (docs/systems.md).`,
  itemWithoutHolding: `Nichts sagt, zu welchem Bestand dieses Exemplar gehört, und einer davon hat keines. Beide wurden gezählt.
    Sind sie eines, exportieren Sie in beiden die Nummer des Bestands ($8).`,
  libraryOnTrust: `Ein Exemplar wurde nach dem einzigen Feld 852 seines Datensatzes der Bibliothek {library} zugeordnet, obwohl weder Standort
    noch Signatur übereinstimmen. Ist das nicht Ihre, entfernen Sie solche Felder 852 aus dem Export.`,
  mayBeOnline: `Ein Bestand ohne Barcode hat die Merkmale einer Online-Ressource und wurde als Exemplar gezählt.
    Steht er in keinem Regal, lassen Sie ihn beim Export weg.`,
  volumesOfARun: `Die Einheiten eines Zeitschriftenbestands wurden als Bände eines Exemplars gelesen.
    Es gibt daher weniger Exemplare als in Ihrem System.`,
  tiedToOnlyCopy: `Das Feld nennt sein Exemplar nicht und wurde dem einzigen zugeordnet,
    das gemeint sein kann, gegebenenfalls mit seinen Bänden.`,
  authorityNotRead: `Nur Normdatensätze für Personen und Körperschaften (100, 110, 111) werden
    veröffentlicht.`,
  noLibrary: `Ein Exemplar braucht seine besitzende Bibliothek; nennen Sie sie in 852 $a, oder geben
    Sie --library an. Steht sie in einem anderen Unterfeld, nennen Sie es in einem Profil „library“.`,
  tiedToNoCopy: `Das Feld betrifft ein Exemplar, sagt aber nicht, welches, und bleibt daher bei der
    Ausgabe; nennen Sie die Bibliothek in $5 und das Exemplar in $3 oder in 361 $s oder $y. Bestandsangaben nennen ihr Feld 852 in $8.
    Nennt $5 eine andere Bibliothek, ist nichts zu tun.`,
  unknownRole: `Die Rolle der Person oder Körperschaft ist unbekannt; geben Sie in $4 einen
    Beziehungscode an, etwa fmo für Vorbesitz.`,
  noProgramme: `Eine Aufbewahrungszusage braucht den Namen ihres Programms; ergänzen Sie ihn in 583
    $f.`,
  oursOnNoCopy: `In $5 dieses Feldes steht Ihr Code {code}, aber alle Exemplare des Datensatzes stehen unter anderen Codes; es sagt daher nichts über sie aus.
    Ist einer davon Ihrer, übersetzen Sie ihn in einem Profil (docs/systems.md).`,
  namedCopyOnTrust: `Das Feld spricht von „{copy}“, und nichts besagt, dass es Ihres ist. Es wurde dem einzigen Exemplar zugeordnet.
    Gehört es zu einer anderen Bibliothek, setzen Sie deren Code in $5.`,
  libraryNotKnown: `Das $5 dieses Felds ist {code}, und nichts besagt, dass die Exemplare
    dieser Bibliothek gehören; das Feld sagt daher nichts über sie aus. Ist {code} Ihr eigenes
    Sigel, geben Sie es mit --library an.`,
};

export const spoliationFindings: Translation<typeof en.spoliationFindings> = {
  lootingInUnreadColumn: `Die Spalte „{header}“ spricht von NS-Raubgut, wird aber nicht gelesen; daher findet es keine Abfrage. Darf sie
    öffentlich sein, geben Sie --column "{header}=custodialHistory" an.`,
  lootingNotRead: `Hier ist von NS-Raubgut die Rede, aber der Text wird nicht als Anmerkung zu einem
    Exemplar gelesen; daher findet ihn keine Abfrage. Verschieben Sie ihn in ein Feld 317 oder 561 mit $5, oder ordnen Sie ihn mit --profile zu.`,
};

export const cataloguedConclusion: Translation<typeof en.cataloguedConclusion> = {
  spoliated: 'Ergebnis der Provenienzforschung: NS-Raubgut, zwischen 1933 und 1945 entzogen.',
  possiblySpoliated: `Ergebnis der Provenienzforschung: Verdacht auf NS-Raubgut, möglicherweise
    zwischen 1933 und 1945 entzogen.`,
  restituted: `Ergebnis der Provenienzforschung: NS-Raubgut, zwischen 1933 und 1945 entzogen,
    inzwischen restituiert.`,
  cleared: 'Ergebnis der Provenienzforschung: unverdächtig.',
  formerOwner: 'Vorbesitz: {name}.',
};

export const suppression: Translation<typeof en.suppression> = {
  anonymous:
    'Die Zeile verlangt Anonymität; ihre Namen und Anmerkungen bleiben dem Personal vorbehalten.',
  dealings: `Was hier zu einer Ausleihe, einem Leihgeber, Erben, einem Kontakt,
    einer Rechnung oder einem Preis steht oder als intern markiert ist, bleibt dem
    Personal vorbehalten.`,
  record: `Die Bibliothek verbirgt diesen Datensatz in ihrem öffentlichen Katalog, daher ist er nur
    für Mitarbeitende sichtbar.`,
  copy: `Die Bibliothek verbirgt dieses Exemplar in ihrem öffentlichen Katalog, daher ist es nur für
    Mitarbeitende sichtbar.`,
};
