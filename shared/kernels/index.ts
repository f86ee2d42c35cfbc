export * from './elementary';
export * from './vector';
