// From a user's files to a request, and from results back to files.
export { LIMITS, type Limits } from '../contract/limits.ts';
export type { ColumnNeed } from '../input/areas.ts';
export { FILE_EXTENSIONS } from '../input/files/contents.ts';
export type { InputFile } from '../input/files/file.ts';
export { readFiles, type FileOptions, type ReadFiles, type RequestParts } from '../input/files/read-files.ts';
export { joinReport, type JoinReport } from '../input/join/report.ts';
export { previewTable, type Preview } from '../input/preview.ts';
export { readMap } from '../input/read-map.ts';
export type { Roles } from '../input/roles.ts';
export * from './exports.ts';
