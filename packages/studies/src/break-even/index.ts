export { baselineNotes, breakEvenNotes } from './notes';
export { overYears, type BreakEven } from './outcome';
export * from './schema';
export { lngBreakEven } from './study';
export { breakEvenKey, breakEvenTable } from './table';
