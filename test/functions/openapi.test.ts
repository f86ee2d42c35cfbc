import { operations } from '#engine/operations';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServer } from '../support/server.ts';

let server, document;
beforeAll(async () => {
  server = await startServer();
  document = await (await server.fetch('/api/v1/openapi.json')).json();
});
afterAll(() => server.stop());

const schemaOf = ({ content }) =>
  document.components.schemas[content['application/json'].schema.$ref.split('/').at(-1)];

test('the document is valid OpenAPI 3.1, and its references resolve', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
});

test.each(Object.keys(operations))('%s is described with all its options and results', (name) => {
  const { summary, requestBody, responses } = document.paths[`/api/v1/${name}`].post;
  const { requestSchema, resultSchema } = operations[name];
  expect(summary).toMatch(/\w/);
  expect(Object.keys(schemaOf(requestBody).properties)).toEqual(Object.keys(requestSchema.shape));
  expect(Object.keys(schemaOf(responses[200]).properties)).toEqual(Object.keys(resultSchema.shape));
  expect(Object.keys(requestBody.content)).toContain('multipart/form-data');
});

test('an option with a default is not required', () => {
  expect(schemaOf(document.paths['/api/v1/scan'].post.requestBody).required).toEqual(['data', 'cases']);
});

test('every described route exists', async () => {
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const method of Object.keys(methods)) {
      const response = await server.fetch(path.replace(/{\w+}/g, 'x'), { method: method.toUpperCase() });
      expect(await response.text(), `${method} ${path}`).not.toMatch(
        /method-not-allowed|There is nothing at/,
      );
      expect(response.status).toBeLessThan(500);
    }
  }
});
