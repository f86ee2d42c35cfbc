import { runTool } from '../run-tool.ts';

/** Prerenders every page to site/build, which it empties first. */
export async function build(): Promise<void> {
  runTool('vite', 'vite', ['build'], 'site');
}
