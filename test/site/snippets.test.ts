import { expect, test } from 'vitest';
import { asCurl, uploadOf } from '../../site/src/workbench/export/snippets.ts';
import { runProgram } from '../support/command.ts';

test('names with quotes and shell syntax reach curl as they were written', async () => {
  const request = { response: `it's $HOME "x" \`y\`` };
  const command = asCurl(uploadOf({ operation: 'fit', request }, [`a;b "c's".csv`], 'http://127.0.0.1'));
  const { stdout } = await runProgram('sh', ['-c', `curl() { printf '%s\\n' "$@"; }\n${command}`]);
  expect(stdout.trimEnd().split('\n')).toEqual([
    'http://127.0.0.1/api/v1/fit',
    ...['-F', `files=@"a;b \\"c's\\".csv"`],
    ...['--form-string', `request=${JSON.stringify(request)}`],
  ]);
});
