export * from './figures';
export * from './publication';
