import { randomUUID } from 'node:crypto';
import { constants, fstatSync, type BigIntStats } from 'node:fs';
import { access, chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { cannotWrite, outputIsInput } from './file-messages.ts';
import { print } from './terminal.ts';

/** The format that a file's name asks for, if it is among those on offer. */
export function formatOf<Format extends string>(
  output: string | undefined,
  formats: readonly Format[],
): Format | 'report' {
  const extension = extname(output ?? '')
    .slice(1)
    .toLowerCase();
  return formats.find((format) => format === extension) ?? 'report';
}

const statOf = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(() => undefined);

async function refuseInputs(output: string, existing: BigIntStats, inputs: string[]): Promise<void> {
  for (const input of inputs) {
    // By identity, since links and letter case give one file many names.
    const other = input === '-' ? fstatSync(0, { bigint: true }) : await statOf(input);
    if (other?.dev === existing.dev && other.ino === existing.ino) throw outputIsInput(output);
  }
}

/** The whole text goes to a file beside the target, which then takes the target's place in one step. */
async function replace(target: string, text: string, mode?: bigint): Promise<void> {
  const draft = join(dirname(target), `.kantong-${randomUUID()}`);
  try {
    await writeFile(draft, text, { flag: 'wx', flush: true, ...(mode !== undefined && { mode: 0o600 }) });
    if (mode !== undefined) await chmod(draft, Number(mode));
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Checks where the result will go, before any long work, and gives the function that puts it there. */
export async function openOutput(
  output: string | undefined,
  inputs: string[],
): Promise<(text: string) => Promise<void>> {
  if (output === undefined || output === '-') return print;
  const refuse = (error: unknown): never => {
    throw cannotWrite(output, error);
  };
  const existing = await statOf(output);
  if (existing?.isDirectory() || /[/\\]$/.test(output)) refuse({ code: 'EISDIR' });
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) return (text) => writeFile(output, text).catch(refuse);
  if (existing) await refuseInputs(output, existing, inputs);
  const target = existing ? await realpath(output) : output;
  await access(dirname(target), constants.W_OK).catch(refuse);
  if (existing) await access(target, constants.W_OK).catch(refuse);
  return (text) => replace(target, text, existing?.mode).catch(refuse);
}
