// Every kind of source, one to a line.

export { departedCopyKind } from './assessments/departures.js';
export { assessmentKind } from './assessments/kind.js';
export { authorityAnswerKind } from './authority-answers/kind.js';
export { contributionKind } from './contributions/layer.js';
export { libraryListKind } from './library-lists.js';
export { marcRecordKind } from './marc-records/kind.js';
export { registerRowKind } from './register-rows.js';
