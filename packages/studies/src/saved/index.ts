export { changeTexts } from './changes';
export { pinSchema, type Installation, type Pin } from './pins';
export { rerun, rerunSchema, type Rerun } from './rerun';
export * from './saved';
