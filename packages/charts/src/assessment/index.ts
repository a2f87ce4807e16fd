export { assessmentReport, reportHtml } from './document';
export { fieldName, parsePath } from './field-names';
export { exactText, FieldWords } from './field-words';
export { flagsOf, isCharge, verdictText } from './verdicts';
