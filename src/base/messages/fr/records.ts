import type * as en from '../en/records.js';
import type { Translation } from '../template.js';

export const inputFile: Translation<typeof en.inputFile> = {
  unknownFormat: `son format n’est pas reconnu ; donnez de l’UNIMARC ou du MARC 21 (ISO 2709, XML,
    JSON ou texte) ou un registre (CSV, XLSX ou ODS)`,
  empty: 'le fichier est vide',
  htmlPage: `c’est une page HTML, sans doute un message d’erreur du serveur ; téléchargez de nouveau
    les notices`,
  oldOfficeFile: 'c’est un fichier Office ancien ou protégé ; enregistrez-le en XLSX, ODS ou CSV',
  noSuchEncoding: `Encodage « {name} » inconnu. Utilisez utf-8, iso5426, marc8, windows-1252 ou un
    autre nom courant.`,
  encodingNotRecognised: `son jeu de caractères n’a pas été reconnu, et son texte serait déformé ;
    nommez-le avec --encoding, par exemple --encoding windows-1251`,
  emptyFolder: '{path} : le dossier est vide.',
  expandsTooMuch: `il se décompresse plus de {ratio} fois ; si c’est un catalogue, décompressez-le
    d’abord`,
  damagedGzip: 'les données gzip sont abîmées ou tronquées ; téléchargez-les de nouveau',
};

export const tableFile: Translation<typeof en.tableFile> = {
  tooLarge: `ce n’est pas du MARC, et il dépasse la limite de {megabytes} Mo d’un tableur ;
    scindez-le`,
  notAWorkbook: `il ne peut être lu comme classeur ({cause}) ; réenregistrez-le en XLSX, ODS ou
    CSV`,
  unclosedQuote: 'un guillemet n’est jamais refermé ; fermez-le ou retirez-le',
  tooManyCells: 'il dépasse la limite de {lines} lignes ou {cells} cellules ; scindez-le',
  valuesSheet: 'Valeurs autorisées',
};

export const marcRecord: Translation<typeof en.marcRecord> = {
  atByte: 'notice {number}, octet {offset}',
  atLine: 'notice {number}, ligne {line}',
  tooLarge: 'la notice dépasse la limite de {megabytes} Mo ; scindez-la',
  isPica: 'il s’agit de PICA+, qui n’est pas lu ; demandez au serveur le schéma unimarc ou marcxml',
  tooManyFields: 'la notice dépasse {fields} zones ou {subfields} sous-zones ; scindez-la',
  noFields: 'la notice n’a aucune zone',
};

export const marcRepair: Translation<typeof en.marcRepair> = {
  oddSubfieldCode: '{tag} a une sous-zone de code « {code} » ; corrigez le code',
  undecodedBytes: `{subfield} contient des octets illisibles ; vérifiez-la, ou donnez
    --encoding`,
  wrongLengths: `les longueurs de son répertoire sont fausses ; les zones ont été lues par leurs
    séparateurs`,
  textWithoutCode: '{tag} a du texte hors de toute sous-zone, qui est gardé sans être lu',
  noIndicators: '{tag} n’a pas ses indicateurs',
  strayDelimiter: '{subfield} contenait un délimiteur parasite, qui a été retiré',
  wrappedLine: 'une ligne sans étiquette a été lue comme la suite de {tag}',
  controlCharacters: 'des caractères de contrôle en ont été retirés',
  bareAmpersand: 'une esperluette non échappée a été lue comme texte',
};

export const marcSyntax: Translation<typeof en.marcSyntax> = {
  wrongDirectory: 'son répertoire ne correspond pas à ses zones ; réexportez la notice',
  truncatedRecord: 'la notice est tronquée ; réexportez-la ou téléchargez-la de nouveau',
  notAField: 'sa ligne {line} n’est pas une zone ; écrivez-la comme « 200 1#$aTitre »',
  truncatedJson: 'le JSON s’arrête en cours de route ; réexportez-le ou téléchargez-le de nouveau',
  malformedJson: 'son JSON est mal formé ou tronqué ; réexportez la notice',
  notMarcJson: 'ce JSON n’est pas une notice MARC-in-JSON, qui a un tableau « fields »',
  truncatedXml: 'le XML s’arrête en cours de route ; réexportez-le ou téléchargez-le de nouveau',
  diagnostic: `le serveur a renvoyé un diagnostic à la place d’une notice (« {text} ») ;
    redemandez-la`,
  notMarcxml: `cette notice n’est pas en MARCXML ; demandez au serveur le schéma unimarc,
    marcxchange ou marcxml`,
  malformedXml: 'son XML est mal formé ({fault}) ; réexportez la notice',
  emptyRecord: `Le serveur a envoyé la notice {identifier} sans contenu. Signalez-le à
    son responsable.`,
};

export const settingsFile: Translation<typeof en.settingsFile> = {
  notJson: '{path} : JSON invalide ({cause}). Vérifiez virgules et guillemets.',
  notJsonAtLine: '{path}, ligne {line} : JSON invalide ({cause}). Vérifiez virgules et guillemets.',
};

export const fileFault: Translation<typeof en.fileFault> = {
  expandsTooMuch: 'décompressé, il dépasse la limite de {megabytes} Mo',
  tooManyCells: 'il dépasse la limite de {most} cellules',
  noWorkbook: 'c’est une archive ZIP sans classeur',
  untaggedDatafield: 'un élément datafield n’a pas d’étiquette',
  untaggedField: 'une zone n’a pas d’étiquette',
  tooDeep: 'plus de {most} niveaux imbriqués',
};
