import { app } from './app.ts';
import type { Bindings } from './environment.ts';
import { consumeShards } from './jobs/consumer.ts';
import { deleteExpiredJobs } from './jobs/expiry.ts';
import type { ShardMessage } from './jobs/round.ts';

export { JobCoordinator } from './jobs/coordinator.ts';

export default {
  fetch: app.fetch,
  queue: consumeShards,
  scheduled: ({ scheduledTime }, { JOBS }) => deleteExpiredJobs(JOBS, scheduledTime),
} satisfies ExportedHandler<Bindings, ShardMessage>;
