export type Stage =
  | 'diagnostics'
  | 'global'
  | 'selection'
  | 'bandwidth'
  | 'local'
  | 'bootstrap'
  | 'prediction'
  | 'scan'
  | 'smoothing';

/** How far the current pass of a stage has come. A stage can make several passes. */
export interface Progress {
  stage: Stage;
  done: number;
  total: number;
}

export interface Options {
  /** Aborting rejects the operation with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
