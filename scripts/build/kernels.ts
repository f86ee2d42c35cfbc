// Compiles the AssemblyScript kernels. workerd imports the .wasm file; everywhere else the same bytes
// travel inside the script, so that no bundler or server needs to know about them.
import compiler from 'assemblyscript/asc';
import { mkdir, readFile, writeFile } from 'node:fs/promises';

const folder = 'shared/generated';
const flags = '--enable simd --runtime stub --importMemory -O3 --noAssert --use abort='.split(' ');

export async function build(): Promise<void> {
  await mkdir(folder, { recursive: true });
  const { error } = await compiler.main(
    ['shared/kernels/index.ts', '-o', `${folder}/kernels.wasm`, ...flags],
    {
      stderr: process.stderr,
    },
  );
  if (error) throw error;

  const bytes = await readFile(`${folder}/kernels.wasm`);
  await writeFile(
    `${folder}/kernels-base64.ts`,
    `export const kernelsBase64: string = '${bytes.toString('base64')}';\n`,
  );
  await writeFile(
    `${folder}/kernels.d.wasm.ts`,
    'declare const compiled: WebAssembly.Module;\nexport default compiled;\n',
  );
}
