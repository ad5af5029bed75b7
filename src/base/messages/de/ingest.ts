import type * as en from '../en/ingest.js';
import type { Translation } from '../template.js';

export const reading: Translation<typeof en.reading> = {
  noSuchProfile: '--profile: „{profile}“ ist weder eine Datei noch eines der Profile {names}.',
  encodingDetected: `Die Datei ist nicht in UTF-8 kodiert und wurde als {encoding} gelesen. Falls
    ihr Text falsch erscheint, geben Sie --encoding an.`,
  optionNotUsed: `{option} traf auf nichts zu: Die Option gilt für Zeilen und Überschriften von
    Tabellen.`,
  recordDamaged: 'Der Datensatz war beschädigt: {repair}.',
  rdfTooLarge: `{file}: RDF wird im Arbeitsspeicher validiert, bis zu {megabytes} MB. Validieren Sie
    stattdessen die Datensätze, oder teilen Sie die Datei auf.`,
  noKnownField: `Diese Datei ergab kein Exemplar: Ihre Datensätze haben lokale Felder, aber keines,
    das ein Profil als Exemplar liest. Falls eines davon Ihre Exemplare enthält, beschreiben Sie es
    mit --profile (docs/systems.md).`,
  noRecords: `Diese Datei ergab kein Exemplar: Sie enthält keinen Datensatz. Prüfen Sie den Export
    oder die Suche, aus der sie stammt.`,
  noItemField: `Diese Datei ergab kein Exemplar: Ihre Datensätze beschreiben nur Ausgaben.
    Exportieren Sie sie mit ihren Exemplaren, oder importieren Sie auch die Datensätze zum
    Bestand, falls noch nicht geschehen.`,
  secretTooShort: `Das Geheimnis ist zu kurz, um etwas zu verbergen. Geben Sie mindestens {least}
    zufällige Zeichen an.`,
  row: 'Zeile {row}',
  rowOf: '{name}, Zeile {row}',
};

export const update: Translation<typeof en.update> = {
  olderRecord: `Der Datensatz ist laut Feld 005 älter als der gespeicherte und wurde ausgelassen. Um
    zu ihm zurückzukehren, ergänzen Sie --force.`,
  keyShared: `Ein anderes Buch hat oder hatte dieselbe Nummer. Dieses wird getrennt geführt, unter
    einer eigenen IRI. Falls beide aus verschiedenen Katalogen stammen, importieren Sie jeden mit
    eigenem --catalogue.`,
  boundTogether: `Dieses Exemplar steht auch unter „{title}“; daher gelten beide als
    zusammengebunden.`,
  copyMoved: 'Das Exemplar gehörte zum Datensatz {from} und gehört jetzt nur noch zu diesem.',
  copyReturned: `Dieses Exemplar stand nicht mehr im Katalog und ist nun wieder darin. Sein Befund
    gilt weiterhin.`,
  copyKept: `{copy}: Dieses Exemplar steht nicht mehr im Katalog. Laut Befund ist es NS-Raubgut oder
    restituiert; daher bleibt es verzeichnet, als nicht mehr im Bestand. „estampille remove“
    entfernt es. Falls es nur eine andere Signatur oder einen anderen Barcode erhalten hat, bewerten
    Sie es unter seiner neuen IRI und entfernen Sie dieses.`,
  conclusionSetAside: `{copy}: Ein Befund kann dieses oder ein anderes Exemplar betreffen und gilt
    jetzt für keines. Sehen Sie sich das Buch an und bewerten Sie es erneut; die Abfrage
    assessments-to-review listet solche Exemplare auf.`,
  libraryLostItsCopies: `Dieser Import hat alle Exemplare der Bibliothek {libraries} aus dem
    Datensatz entfernt. Falls die Dateien aus verschiedenen Einrichtungen stammen, importieren Sie
    jede mit eigenem --catalogue.
    Haben Sie nur --library geändert, ist das richtig so.`,
  laterHasFewerCopies: `Der Datensatz kommt in diesem Import zweimal vor, und der spätere hat
    weniger Exemplare. Falls es verschiedene Datensätze sind, importieren Sie jede Datei mit eigenem
    --catalogue.`,
  unclearDeletion: `Mehrere Bücher haben diese Nummer, daher wurde keines gelöscht. Verwenden Sie
    „estampille remove“ mit der IRI eines Exemplars.`,
  partsJoined: `Der Datensatz kommt mehrmals vor, jedes Mal mit anderen Exemplaren. Seine Teile
    wurden zusammengeführt.`,
  repeatedRecord: 'Derselbe Datensatz wurde bereits gelesen und wird nur einmal geführt.',
  supersededRecord: `Eine frühere Fassung des Datensatzes wurde in diesem Import gelesen und wird
    zugunsten dieser ausgelassen.`,
  recordsMerged: `Dieser Datensatz hat jetzt einen Barcode eines anderen mit demselben 001. Falls beide zusammengeführt wurden,
    zählt dieses Exemplar doppelt, bis Sie den ganzen Katalog mit --replace importieren.`,
  copyBesideHoldings: `Ein bibliografischer Datensatz nennt dieses Exemplar, und Bestandssätze nennen weitere in derselben
    Bibliothek. Ist es eines davon, wird es doppelt gezählt, und jenem fehlen die Anmerkungen: Setzen Sie sie in seinen Bestandssatz.`,
  copyWithoutRecord: `Der bibliografische Datensatz, den dieser in Feld 004 nennt, ist nicht im
    Katalog; daher hat das Exemplar keinen Titel. Importieren Sie auch jenen Datensatz.`,
  clashes: {
    one: `Es wurde nichts gespeichert: {count} Nummer bezeichnet ein anderes Buch als im Katalog
      „{catalogue}“.`,
    other: `Es wurde nichts gespeichert: {count} Nummern bezeichnen ein anderes Buch als im Katalog
      „{catalogue}“.`,
  },
  clash: '{where}: {key} ist im Datenbestand „{stored}“, hier aber „{arriving}“',
  clashRemedy: `Falls diese Dateien aus einem anderen Katalog oder Verzeichnis stammen, importieren
    Sie sie mit --catalogue NAME. Zum Überschreiben ergänzen Sie --force.`,
  nothingToReplaceWith: `Die Dateien enthalten keinen Datensatz, daher würde --replace alles
    entfernen. Es wurde nichts geändert. Prüfen Sie den Export, oder ergänzen Sie --force.`,
  notReplacedUnreadable: `--replace hat nichts entfernt, weil ein nicht lesbarer Datensatz einer
    sein könnte, der bleiben soll. Berichtigen Sie die Dateien und importieren Sie erneut, oder
    ergänzen Sie --force.`,
  notReplacedEmpty: `--replace hat nichts entfernt, weil diese Datei leer ist. Berichtigen Sie die
    Dateien und importieren Sie erneut, oder ergänzen Sie --force.`,
  notReplacedUnreadSheets: `--replace hat nichts entfernt, weil die fehlenden Zeilen in dem stehen
    könnten, was nicht gelesen wurde ({sheets}). Berichtigen Sie die Dateien und importieren Sie
    erneut, oder ergänzen Sie --force.`,
  gainedInRebuild: `Exemplare, die jetzt einen Raubgut-Status haben und bisher keinen hatten: {copies} ({names}). Prüfen Sie die Belege.`,
  lostInRebuild: `Exemplare, die nun anders gelesen werden und ihren Raubgut-Status oder ihre IRI verloren haben: {copies} ({names}).
    „estampille validate DATEI“ sagt, warum eine Anmerkung ihr Exemplar nicht mehr erreicht.
    Ein Ergebnis zu einem Exemplar mit neuer IRI ist erneut einzutragen.`,
  lootedRemoved: `Entfernte Exemplare, die NS-Raubgut sind oder unter diesem Verdacht stehen:
    {copies} ({names}). Mit „estampille undo“ machen Sie das rückgängig.`,
  lootedWouldGo: `Exemplare, die NS-Raubgut sind oder unter diesem Verdacht stehen, würden entfernt:
    {copies} ({names}).`,
  manyRemoved: `Entfernte Exemplare: {removed} von {before} im Datenbestand. Mit „estampille undo“
    machen Sie das rückgängig.`,
  manyWouldGo: 'Exemplare, die entfernt würden: {removed} von {before} im Datenbestand.',
  noSuchRecord: `{db} hat im Katalog „{catalogue}“ keinen Datensatz {names}, daher wurde nichts
    entfernt. „estampille info“ listet die Kataloge auf.`,
  undoWouldReveal: `Würde Änderung {number} rückgängig gemacht, wäre sichtbar, was jetzt verborgen
    ist, und ein laufender Server würde es veröffentlichen. Es wurde nichts geändert. Falls das
    gewollt ist, ergänzen Sie --force.`,
  undoIsAnother: `Rückgängig zu machen wäre jetzt Änderung {number}, nicht {expected}. Es wurde
    nichts geändert.`,
  nothingToUndo: `In {db} lässt sich keine Änderung mehr rückgängig machen. „estampille history“
    listet auf, was geschehen ist.`,
};

export const harvestRun: Translation<typeof en.harvestRun> = {
  queryAndSet: '--query gilt für SRU und --oai-set für OAI-PMH. Geben Sie nur eines davon an.',
  needsQuery: '{source} braucht --query, in CQL.',
  upToDate: 'Seit dem letzten Abruf hat sich nichts geändert.',
  goingOn: 'Der Abruf wird nach {records} Datensätzen fortgesetzt.',
  shifted: `Die Zahl der Ergebnisse hat sich während des Abrufs geändert, daher können Datensätze
    fehlen. Wiederholen Sie den Abruf.`,
  fewerThanAnnounced: `Der Server kündigte {total} Datensätze an und sandte {records}. Das kann
    eine Schätzung sein; sonst fehlen welche. Fragen Sie den Betreiber.`,
};

export const enrich: Translation<typeof en.enrich> = {
  unreadableFile: `{file} lässt sich nicht lesen ({cause}). Geben Sie Turtle, N-Triples oder RDF/XML
    an. Es wurde nichts geändert.`,
  tooLarge: 'über {megabytes} MB',
};

export const assess: Translation<typeof en.assess> = {
  notOneOf: '„{text}“ ist keiner dieser Werte: {allowed}',
  notAnAudience: 'die Zielgruppe „{text}“ ist keine von diesen: {allowed}',
  notAPastDate: '„{text}“ ist kein vergangenes Datum seit 1933; schreiben Sie es als JJJJ-MM-TT',
  ambiguousDate: `„{text}“ ist mehrdeutig: Vorn kann der Tag oder der Monat stehen, daher wurde nur
    das Jahr übernommen. Schreiben Sie es als JJJJ-MM-TT.`,
  orderUnknown: `„{text}“ ist mehrdeutig: Vorn kann der Tag oder der Monat stehen, und davon hängt
    ab, welcher Befund gilt; schreiben Sie es als JJJJ-MM-TT`,
  unknownColumn: 'Die Spalte „{column}“ wurde nicht gelesen. Möglich sind, je einmal: {columns}.',
  notDeciding: `Dieser Befund ist erfasst, gilt aber nicht: Es gilt ein späterer ({conclusion},
    {date}). Um zu ihm zurückzukehren, verwenden Sie das Formular, oder geben Sie ihm in einer neuen
    Datei das heutige Datum.`,
  alreadySetAside: `Dieser Befund ist erfasst und wurde zurückgestellt: Der Katalog zeigt nicht
    mehr, welches Exemplar er betrifft. Um ihn für dieses Exemplar zu bestätigen, geben Sie ihm in
    einer neuen Datei das heutige Datum.`,
  tooLong: '{column} hat über {most} Zeichen',
  noConclusion: 'geben Sie einen Befund oder etwas anderes zum Erfassen an',
  noSource: 'geben Sie die zugrunde liegende Quelle an',
  noAssessor: 'nennen Sie die bewertende Person',
  severalCopies: '„{written}“ bezeichnet {copies} Exemplare; geben Sie die IRI von einem davon an',
  noSuchCopy: 'kein Exemplar hat die IRI oder die Signatur „{written}“',
  damagedRow: `{place}: Die Zeile enthält ein überzähliges Trennzeichen, ein offenes
    Anführungszeichen oder einen Fehlerwert. Es wurde nichts geschrieben.`,
  noTable: `{file}: Keine Tabelle hat die Spalten item und conclusion, oder source zusammen mit
    item, owner oder mark. Die Spalten sind: {columns}.`,
  nothingWritten: 'Es wurde nichts geschrieben.',
  assessorNeedsAName: 'Geben Sie den Namen der bewertenden Person an.',
  noSuchAssessor: '{db} kennt keine bewertende Person „{name}“.',
};

export const amend: Translation<typeof en.amend> = {
  unsigned: 'Geben Sie mit --assessor an, wer dies tut.',
  noSuchAssessment: '„{name}“ gibt es nicht. Die Abfrage assessments nennt die Nummern.',
  nothingToNarrow: `Keine solche Bewertung ist für einen größeren Kreis sichtbar. Es wurde nichts
    geändert. Um auch einen Befund zu verbergen, ergänzen Sie --for staff.`,
  notTheAuthor: `Nur wer eine Bewertung verfasst hat, darf ihre Sichtbarkeit einschränken, und
    {name} hat keine von diesen unterzeichnet. Personenbezogene Angaben daraus löschen dürfen alle
    Mitarbeitenden.`,
  eraseWhat: `Nennen Sie eine Bewertung oder ein Exemplar, oder geben Sie mit --text die zu
    löschenden Wörter an.`,
  textTooShort: 'Geben Sie mindestens {least} Zeichen zum Löschen an.',
};

export const contribute: Translation<typeof en.contribute> = {
  severalAgents: `„{text}“ passt auf mehrere Personen oder Körperschaften. Geben Sie die IRI von
    einer davon an: {choices}`,
  unclearNumber: `{text} kann eine Nummer aus mehreren Normdateien sein. Geben Sie die vollständige
    Adresse an`,
  noSuchAgent: `der Datenbestand hat keinen Vorbesitzer „{text}“. Geben Sie die Adresse seiner
    Seite, eine Normdatennummer oder einen Namen an`,
  noSuchMark: `der Datenbestand hat kein Merkmal „{text}“. Geben Sie die Adresse seiner Seite an,
    oder füllen Sie „item“ aus, um es an einem Exemplar zu erfassen`,
  severalMarks: `mehrere Merkmale lauten „{text}“ ({choices}). Füllen Sie „markKind“ aus, oder geben
    Sie die IRI von einem davon an`,
  pictureNeedsFolder: '{file} ist keine Webadresse, und es wurde kein Ordner mit Fotos angegeben',
  pictureNotFound: `in {folder} gibt es keine Datei {file}. Legen Sie das Foto neben die Tabelle,
    oder geben Sie eine Webadresse an`,
  pictureOutside: `{file} liegt außerhalb des Ordners der Tabelle. Legen Sie das Foto neben die
    Tabelle oder in einen Unterordner`,
  pictureTooHeavy: '{file} ist größer als {most} MB. Speichern Sie eine kleinere Kopie als JPEG',
  pictureTooLarge: '{file} hat über {most} Millionen Pixel. Speichern Sie eine kleinere Kopie',
  pictureIsHeic: `{file} hat das Format HEIC, das nicht gelesen werden kann. Exportieren Sie das
    Foto als JPEG. Ein iPhone nimmt mit Einstellungen > Kamera > Formate > Maximale Kompatibilität
    künftig JPEG auf`,
  notAPicture: `{file} ist kein Bild oder ist beschädigt. Geben Sie eine Datei im Format JPEG, PNG,
    WebP, TIFF oder GIF an`,
  notADate: `„{text}“ ist kein vergangenes Datum. Schreiben Sie ein Jahr oder JJJJ-MM-TT, und
    vermerken Sie Zweifel in „note“`,
  twoDates: 'in „{text}“ lassen sich Tag und Monat nicht unterscheiden. Schreiben Sie JJJJ-MM-TT',
  endsBeforeStart: 'die Station endet ({to}), bevor sie beginnt ({from})',
  valueNotRead: `„{text}“ wird als Wert von {column} nicht verstanden. Schreiben Sie es wie in einem
    Verzeichnis, oder tragen Sie es in „note“ ein`,
  notItsOwner: `„{text}“ ist bei diesem Exemplar nicht genannt. Lassen Sie „item“ leer, um zwei
    Vorbesitzer überall zusammenzuführen`,
  sameAsItself: `„sameAs“ nennt „{text}“ selbst. Geben Sie die IRI des anderen Eintrags an, oder
    einen Namen, der beide unterscheidet, etwa mit Lebensdaten`,
  joinedTheOtherWay: `der andere Eintrag ist bereits mit „{text}“ zusammengeführt. Um die Richtung
    umzukehren, ziehen Sie zuerst jene Zusammenführung zurück`,
  notProposed: '„{text}“ ist kein vorgeschlagener Name, daher gibt es nichts zu bestätigen',
  needsColumn: `„{column}“ würde aus dieser Zeile nicht erfasst. Die Angabe gehört in eine Zeile mit
    {needed}, und eine Zeile betrifft ein Exemplar, einen Vorbesitzer oder ein Merkmal`,
  saysNothing: 'diese Zeile nennt einen Vorbesitzer oder ein Merkmal, sagt aber nichts darüber',
  withdrawsAlone: `eine Zeile, die etwas zurückzieht, sagt sonst nichts. Setzen Sie „{column}“ in
    eine eigene Zeile`,
  noSuchContribution: `„{text}“ ist kein Beitrag, der sich zurückziehen lässt. Die Abfrage
    „contributions“ nennt die Nummern. Ein Befund wird durch den Befund „zurückgezogen“ aufgehoben`,
  ownerOfNoCopy: `Noch kein Exemplar nennt „{text}“. Die Angaben dazu bleiben erhalten und
    erscheinen, sobald eines den Namen nennt. Prüfen Sie die Schreibweise.`,
  laterOneStands: 'Dies ist erfasst, aber an seiner Stelle gilt ein Beitrag mit späterem Datum.',
  setAside: `{copy} ist möglicherweise nicht mehr das geprüfte Buch, daher sind seine Beiträge
    zurückgestellt. Die Abfrage „contributions“ listet sie auf.`,
  newMark: 'neues Merkmal: {text}',
  newPerson: 'neue Person: {text}',
  seenBy: 'sichtbar für: {audience}',
  looksCatalogued: `Diese Zeile ähnelt {copy}, das als {iri} katalogisiert ist. Sie hat ein
    zweites Exemplar angelegt. Um das katalogisierte zu ergänzen, reichen Sie die Zeile
    stattdessen als Beitrag ein. Machen Sie diesen Import rückgängig und führen Sie „estampille
    assess“ aus.`,
  folderInUse: '{folder} ist nicht leer. Geben Sie einen neuen Ordner an.',
  marksSheet: 'Gesehene Merkmale',
  stepsSheet: 'Stationen',
  casesSheet: 'Fälle',
  conclusionsSheet: 'Befunde',
  valuesSheet: 'Elemente',
  ownersSheet: 'Vorbesitz',
  knownMarksSheet: 'Merkmale',
  withdrawalsSheet: 'Zurückgezogenes',
  markNote: '{kind}: „{wording}“',
  stepNote: '{event}: {agent}',
  otherWayRound: `„{text}“ besteht aus den Wörtern von „{known}“, mit anderem Nachnamen. Falls es
    dieselbe Person ist, schreiben Sie den Namen gleich. Andernfalls ergänzen Sie die Lebensdaten`,
  namesNobody: '„{text}“ nennt niemanden. Lassen Sie das Feld leer',
  oneNameOnly: '„{text}“ nennt mehrere Personen, wo nur eine stehen kann',
  nameForStaff: 'Empfänger oder Beteiligte: {audience}',
  ownerSeenBy: 'Vorbesitzer: {audience}',
  sharesShelfmark: `Diese Zeile trägt die Signatur eines anderen Titels, {copy} ({iri}). Sie
    hat ein zweites Exemplar angelegt. Falls beide nicht zusammengebunden sind, prüfen Sie die
    Signatur.`,
};

export const proxy: Translation<typeof en.proxy> = {
  notHttp: `{name} ist nicht die Adresse eines HTTP-Proxys. Schreiben Sie sie als
    http://host:port.`,
  failed: '{fault}, über den Proxy {proxy}',
  wantsPassword: `Der Proxy verlangt Name und Passwort oder lehnt die angegebenen ab (HTTP 407).
    Schreiben Sie {name} als http://name:passwort@host:port, mit %40 für ein @ im Passwort.`,
};

export const removalLimit: Translation<typeof en.removalLimit> = {
  notALimit: `--max-removed {limit}: Geben Sie eine Zahl von Exemplaren an, etwa 100,
    oder einen Prozentsatz, etwa 5%.`,
  tooMany: `Das würde {gone, number} von {before, number} Exemplaren entfernen, mehr
    als --max-removed {limit}. Nichts wurde gespeichert. Prüfen Sie, ob der Export vollständig
    ist; wenn ja, starten Sie einmal ohne die Grenze.`,
  lacksTooMany: `Nichts wurde gespeichert: Die Dateien waren nicht ganz lesbar, und es
    fehlen {gone} von {before} Datensätzen, mehr als --max-removed {limit}. Prüfen Sie, ob der
    Export abgeschnitten ist.`,
};
