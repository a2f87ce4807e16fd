export { BILL_LIMITS, yearsBetween } from './course';
export { isBillable } from './lines';
export { moneyIn, shownMoney } from './money';
export * from './request';
export { billSchema, type Bill, type BillEntry } from './schema';
export { bill, billValid } from './study';
export * from './tables';
export { billNotes, dearestShipText, entryText, periodOf, subjectOf, sumText } from './wording';
