// Builds the command with its dependencies inside. Finding and loading their hundreds of files would
// take longer than a small analysis, in every thread.
import { build as bundle, type Metafile } from 'esbuild';
import { readdir, readFile, writeFile } from 'node:fs/promises';

async function licencesOf({ inputs }: Metafile): Promise<string> {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const packagesByText = new Map<string, string[]>();
  for (const folder of new Set(folders.sort())) {
    const { name, license } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
    const files = (await readdir(folder)).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    const texts = await Promise.all(files.map((file) => readFile(`${folder}/${file}`, 'utf8')));
    const text = texts.join('\n') || `Licence: ${license}\n`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  return [...packagesByText].map(([text, names]) => `== ${names.join(', ')} ==\n\n${text}`).join('\n\n');
}

export async function buildCommand(): Promise<void> {
  const { metafile } = await bundle({
    entryPoints: ['shared/cli/main.ts', 'shared/cli/thread.ts'],
    // Two folders deep like its source, so that paths relative to import.meta.url hold in both.
    outdir: 'dist/cli',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    target: 'node20',
    // Some dependencies are CommonJS, and require Node's own modules. The alias avoids a clash with their imports.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  await writeFile('dist/cli/LICENSES.txt', await licencesOf(metafile));
}
