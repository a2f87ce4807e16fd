export { signedUsd as complyUsd } from '../../findings/amounts';
export * from './cells';
export * from './tables';
export * from './wording';
