// Bundles the Worker by a dry run of its deployment, so that what is served and tested locally is
// what would be uploaded.
import { mkdir, rm } from 'node:fs/promises';
import { runTool } from '../run-tool.ts';

export async function build(): Promise<void> {
  await rm('functions/build', { recursive: true, force: true });
  // Wrangler insists on the site's folder, even where only the Worker is wanted.
  await mkdir('site/build', { recursive: true });
  runTool('wrangler', 'wrangler', ['deploy', '--dry-run', '--outdir', 'functions/build']);
}
