import type { ShardMessage } from './jobs/round.ts';

/** The bindings and variables of wrangler.toml. */
export interface Bindings {
  SITE: Fetcher;
  MAPS: R2Bucket;
  JOBS: R2Bucket;
  COORDINATOR: Workflow;
  SHARDS: Queue<ShardMessage>;
  VERSION: WorkerVersionMetadata;
  READ_RATE: RateLimit;
  WRITE_RATE: RateLimit;
  /** A secret: the accepted keys, separated by commas. */
  API_KEYS?: string;
  OPEN_ACCESS: string;
  // A variable set in the dashboard or on the command line arrives as text.
  REQUEST_WORK_LIMIT: number | string;
  JOB_WORK_LIMIT: number | string;
}

export interface Environment {
  Bindings: Bindings;
}
