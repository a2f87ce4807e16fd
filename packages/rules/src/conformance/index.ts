export type { Check, PackReport } from './report';
export { testPack, testPackOptionsSchema } from './test-pack';
