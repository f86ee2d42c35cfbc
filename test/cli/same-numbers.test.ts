import { afterAll, beforeAll, expect, test } from 'vitest';
import { study } from '../../dist/index.js';
import { dataPath, kantong } from '../support/command.ts';
import { readExamples } from '../support/examples.ts';
import { departures } from '../support/reference.ts';
import { startServer } from '../support/server.ts';

const examples = await readExamples();
let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.stop());

test.each(['east-java-dengue', 'nc-sids', 'tokyo-mortality'])(
  'the study of %s is the same from the library, the command and the API',
  async (key) => {
    const { request, files } = examples.find((example) => example.key === key);
    const expected = await study(request);
    expect(expected.findings.length).toBeGreaterThan(2);

    const { id, location, response, exposure, predictors } = request;
    const flags = Object.entries({ id, ...location, response, exposure, predictors }).flatMap(
      ([name, value]) => (value ? [`--${name}`, String(value)] : []),
    );
    const byFlags = await kantong([
      'study',
      ...files.map(dataPath),
      ...flags,
      '--threads',
      '1',
      '--format',
      'json',
    ]);
    expect(JSON.parse(byFlags.stdout)).toEqual(expected);
    const byExample = await kantong(`--example ${key} --threads 2 --format json`);
    expect(byExample.stdout).toBe(byFlags.stdout);

    // workerd has another V8, and JavaScript leaves the last bit of Math.exp and Math.log to the engine.
    const byApi = await (await server.post('/api/v1/study', request)).json();
    expect(departures(byApi, expected, 1e-9)).toEqual([]);
  },
);
