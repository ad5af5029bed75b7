import type * as en from '../en/server.js';
import type { Translation } from '../template.js';

export const httpRefusals: Translation<typeof en.httpRefusals> = {
  bug: 'Le serveur a échoué. La cause figure dans son journal.',
  methodNotAllowed: 'Cette adresse accepte {allow}.',
  copyRemoved: `Cet exemplaire a été retiré du catalogue. Il a pu être déclassé, restitué ou
    catalogué de nouveau : cherchez son titre, ou interrogez la bibliothèque.`,
  bodyTooLong: 'Une requête ne peut dépasser {kilobytes} ko.',
  notFound: 'Aucun exemplaire ni aucune page n’a cette adresse. Vérifiez-la, ou cherchez le livre.',
  notAcceptable: 'Ceci est proposé en : {offered}.',
  showsTooMuch: `Le jeu de données montre désormais plus que ne le permet la
    configuration de ce serveur : rien n’est servi. Son administrateur peut lancer «
    estampille rebuild » avec cette configuration.`,
};

export const accessRefusals: Translation<typeof en.accessRefusals> = {
  tokenNeeded: 'Ce serveur demande son jeton, en Bearer ou comme mot de passe.',
  wrongHost: `Le serveur du personnel ne répond que sous son nom, celui de sa base ou celui de
    --address.`,
  wrongOrigin: `Un formulaire n’est accepté que depuis les pages de ce site. Derrière un
    mandataire, lancez le serveur avec --address.`,
  tooManyRequests: `Plus de {rateLimit} requêtes par minute. Attendez {seconds} s, ou prenez un
    export.`,
  tooManyDownloads: 'Trop de téléchargements à la fois. Laissez finir les autres.',
};

export const matchRoute: Translation<typeof en.matchRoute> = {
  damagedForm: 'Le formulaire est abîmé. Renvoyez-le.',
  listName: 'la liste',
};

export const reconcileRoute: Translation<typeof en.reconcileRoute> = {
  unexpectedJson: '{name} n’est pas ce que l’API attend ({fault}).',
};

export const sparqlRoute: Translation<typeof en.sparqlRoute> = {
  unsupportedBody: 'Envoyez la requête en UTF-8, en {form} ou {direct}.',
  oneQuery: 'Donnez exactement un paramètre query.',
};

export const datasetMetadata: Translation<typeof en.datasetMetadata> = {
  usualDescription: `Des exemplaires de bibliothèque en données liées : qui les conserve, par où ils
    sont passés, quel plan les garde.`,
};

export const serverStart: Translation<typeof en.serverStart> = {
  portInUse: `Le port {port} est déjà utilisé. Arrêtez ce qui l’occupe, ou choisissez-en un autre
    avec --port.`,
  cannotListen: 'Impossible d’écouter sur {host}:{port} ({reason}). Vérifiez --host et --port.',
  staffNeedsToken: `L’audience staff n’est servie hors de cette machine que derrière un jeton.
    Définissez ESTAMPILLE_TOKEN.`,
  editNeedsStaff: `--edit demande --audience staff, et un jeu de données durable : importez d’abord
    les fichiers.`,
  nothingToServe: 'Rien n’a pu être lu : il n’y a rien à servir.',
  notAnAddress: `« {address} » n’est pas une adresse de serveur. Écrivez-la comme
    https://staff.example.org/.`,
};

export const searchRoute: Translation<typeof en.searchRoute> = {
  unknownParameter: 'Paramètre « {name} » inconnu. Utilisez : {known}.',
};
