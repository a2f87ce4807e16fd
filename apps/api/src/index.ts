export { backUp } from './backup/backup';
export { restore } from './backup/restore';
export type { Change, History, HistoryEntry } from './history';
export { startServer } from './http/server';
export { log } from './log/log';
export type { AppRouter } from './routers/app';
export { hash } from './store/hash';
export type { Location } from './store/database';
