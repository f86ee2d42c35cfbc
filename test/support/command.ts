import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export const dataPath = (name) => fileURLToPath(new URL(`../../data/${name}`, import.meta.url));

/** Runs a program to its end. Its output is read as it is, byte-order mark and all. */
export async function runProgram(program, words, { input = '', ...options } = {}) {
  const child = spawn(program, words, options);
  child.stdin.on('error', () => undefined).end(input);
  const chunks = [];
  child.stdout.on('data', (chunk) => chunks.push(chunk));
  const [stderr, status] = await Promise.all([
    text(child.stderr),
    new Promise((resolve) => child.on('close', resolve)),
  ]);
  return { status, stdout: Buffer.concat(chunks).toString(), stderr };
}

/** Runs the built command. A string of words is split at its spaces; a list is taken as it is. */
export const kantong = (words, options) =>
  runProgram(process.execPath, [COMMAND, ...(typeof words === 'string' ? words.split(' ') : words)], options);

/** An empty folder that lasts for one test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kantong-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
