import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { z } from '#engine/contract';
import { operations } from '#engine/operations';
import { expect, test } from 'vitest';
import { COMMAND, dataPath, runProgram, scratchFolder } from '../support/command.ts';

const readPage = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
const blocksOf = (name, language) =>
  [...readPage(name).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

test.each(blocksOf('command.md', 'sh').map((code) => [code.split('\n')[0], code]))(
  'runs %s',
  async (_, code) => {
    const cwd = scratchFolder();
    cpSync(dataPath(''), cwd, { recursive: true });
    const script = `kantong() { "$NODE" "$COMMAND" "$@"; }\n${code}`;
    const env = { ...process.env, NODE: process.execPath, COMMAND };
    const { status, stderr } = await runProgram('sh', ['-e', '-c', script], { cwd, env });
    expect([status, stderr.replace(/^! .*\n/gm, '')]).toEqual([0, '']);
  },
);

test("the library's examples run, and find what they print", async () => {
  const input = blocksOf('library.md', 'js').join('\n');
  const cwd = fileURLToPath(new URL('../../', import.meta.url));
  const { status, stdout, stderr } = await runProgram(process.execPath, ['--input-type=module'], {
    cwd,
    input,
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).not.toContain('undefined');
  expect(stdout).toContain('not-a-count nonwhite74 2');
});

test.each(Object.keys(operations))("the library's page names every key of %s", (operation) => {
  const page = readPage('library.md');
  const { requestSchema, resultSchema } = operations[operation];
  const innerKeys = (schema) =>
    schema instanceof z.ZodObject
      ? Object.keys(schema.shape)
      : schema.unwrap
        ? innerKeys(schema.unwrap())
        : [];
  const keys = [requestSchema, resultSchema].flatMap(({ shape }) => [
    ...Object.keys(shape),
    ...['local', 'global', 'areas', 'clusters'].flatMap((key) => (shape[key] ? innerKeys(shape[key]) : [])),
  ]);
  expect(keys.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
