// Everything that the npm package exports, and so promises to keep.
import type { DiagnoseRequest, DiagnoseResult } from './contract/diagnose.ts';
import type { FitRequest, FitResult } from './contract/fit.ts';
import type { Options } from './contract/options.ts';
import type { ScanRequest, ScanResult } from './contract/scan.ts';
import type { SmoothRequest, SmoothResult } from './contract/smooth.ts';
import type { StudyRequest, StudyResult } from './contract/study.ts';
import { runDiagnose } from './diagnostics/diagnose.ts';
import { runFit } from './regression/fit.ts';
import { runScan } from './scan/run-scan.ts';
import { runSmooth } from './smoothing/smooth.ts';
import { runStudy } from './study/study.ts';

export { KantongError, type Notice } from './contract/notices.ts';
export type { Progress } from './contract/options.ts';
export type { FitRequest, FitResult, Options, ScanRequest, ScanResult };
export type { DiagnoseRequest, DiagnoseResult, SmoothRequest, SmoothResult, StudyRequest, StudyResult };

/** Runs the whole analysis, from diagnostics to smoothed rates, and states its findings in plain sentences. */
export const study: (request: StudyRequest, options?: Options) => Promise<StudyResult> = runStudy;

/** Fits a regression to the whole map and, with `local`, at each area. Bad input rejects with a `KantongError`. */
export const fit: (request: FitRequest, options?: Options) => Promise<FitResult> = runFit;

/** Finds clusters of excess risk with the spatial scan statistic. */
export const scan: (request: ScanRequest, options?: Options) => Promise<ScanResult> = runScan;

/** Estimates each area's true rate by empirical Bayes, with its error and an interval. */
export const smooth: (request: SmoothRequest, options?: Options) => Promise<SmoothResult> = runSmooth;

/** Examines collinearity, dispersion, zeros, unequal variance and spatial correlation before a fit. */
export const diagnose: (request: DiagnoseRequest, options?: Options) => Promise<DiagnoseResult> = runDiagnose;
