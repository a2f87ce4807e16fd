export { changesBetween } from './changes';
export { historyOf, type Version } from './history';
export { historySchema, type Change, type History, type HistoryEntry } from './schema';
export { mergeEdits } from './merge';
