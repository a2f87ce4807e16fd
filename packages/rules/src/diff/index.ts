export { isCostUnknown } from './change';
export { diffRules, diffValid } from './diff';
export { countedNoun } from './finding';
export * from './schema';
export * from './text';
