import { app } from './app.ts';
import type { Bindings } from './environment.ts';

export default { fetch: app.fetch } satisfies ExportedHandler<Bindings>;
