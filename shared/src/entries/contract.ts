// Request and result schemas, with their types.
export * from '../contract/areas.ts';
export * from '../contract/fit.ts';
export * from '../contract/maps.ts';
export type { Options, Progress, Stage } from '../contract/options.ts';
export { parseRequest } from '../contract/parse-request.ts';
export { noticeSchema, z } from '../contract/schema.ts';
export * from '../contract/scan.ts';
export * from '../contract/diagnose.ts';
export * from '../contract/smooth.ts';
export * from '../contract/study.ts';
export { nearestName } from '../contract/nearest-name.ts';
