import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from 'simple-statistics';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', NUMBA_NUM_THREADS: '1' };

/** Runs a program from the project's root, and gives what it printed. */
export function run(program, words, input) {
  const env = { ...process.env, ...ONE_THREAD };
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd: ROOT,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed: ${error ?? stderr}`);
  return stdout;
}

/**
 * Calls the built library on one thread in a fresh process: once, then `repeats` times more. `megabytes` is
 * how far the first call raised the process's resident memory at its peak.
 */
export function timeLibrary(operation, request, { clock, repeats }) {
  const job = JSON.stringify({ operation, request, repeats });
  const { first, warm, ...rest } = JSON.parse(run(process.execPath, ['test/bench/call.ts'], job));
  return {
    ...rest,
    first: first[clock],
    warm: repeats > 0 ? median(warm.map((time) => time[clock])) : undefined,
  };
}

/** Runs the built command from start to exit, on the wall clock. */
export function timeCommand(words, input) {
  const start = performance.now();
  const output = run(process.execPath, ['dist/cli/main.js', ...words], input);
  return { seconds: (performance.now() - start) / 1000, output };
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export const duration = (seconds) =>
  seconds < 1 ? `${rounded(seconds * 1000)} ms` : `${rounded(seconds)} s`;
export const times = (ratio) => `${rounded(ratio)}×`;
export const memory = (megabytes) => `${Math.round(megabytes)} MB`;
export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : 'MISSED'}`;

/** Prints rows of text as a Markdown table, whose headings are the rows' keys. */
export function printTable(rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => String(row[heading] ?? '')))];
  const widths = headings.map((_, column) => Math.max(3, ...lines.map((cells) => cells[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  for (const cells of lines)
    console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}
