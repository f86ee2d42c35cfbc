import { expect, onTestFinished, test } from 'vitest';
import { loadRun } from '../bench/load.ts';
import { startServer } from '../support/server.ts';

test('32 clients sending 2,000 good and bad requests get no 5xx and no wrong answer', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  expect(await loadRun(server)).toMatchObject({ answered: 2000, refused: 1000, serverErrors: 0, wrong: [] });
});
