// `npm run build` runs every step in order; `npm run build -- site worker` runs only those named.
// Each step is loaded when its turn comes, so that it can import what the earlier ones made.
const steps: Record<string, () => Promise<{ build(): Promise<void> }>> = {
  kernels: () => import('./build/kernels.ts'),
  package: () => import('./build/package.ts'),
  embed: () => import('./build/embed.ts'),
  site: () => import('./build/site.ts'),
  headers: () => import('./build/headers.ts'),
  worker: () => import('./build/worker.ts'),
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(steps, name));
if (unknown) {
  console.error(`There is no build step "${unknown}". The steps are ${Object.keys(steps).join(', ')}.`);
  process.exit(2);
}

for (const [name, load] of Object.entries(steps)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  // On standard error, because `npm pack` runs this and scripts read its standard output.
  console.error(`Building ${name}`);
  await (await load()).build();
}
