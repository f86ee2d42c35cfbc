// Everything that the npm package exports, and so promises to keep.
import type { FitRequest, FitResult } from './contract/fit.ts';
import type { Options } from './contract/options.ts';
import type { ScanRequest, ScanResult } from './contract/scan.ts';
import { runFit } from './regression/fit.ts';
import { runScan } from './scan/run-scan.ts';

export { KantongError, type Notice } from './contract/notices.ts';
export type { Progress } from './contract/options.ts';
export type { FitRequest, FitResult, Options, ScanRequest, ScanResult };

/** Fits a regression to the whole map and, with `local`, at each area. Bad input rejects with a `KantongError`. */
export const fit: (request: FitRequest, options?: Options) => Promise<FitResult> = runFit;

/** Finds clusters of excess risk with the spatial scan statistic. */
export const scan: (request: ScanRequest, options?: Options) => Promise<ScanResult> = runScan;
