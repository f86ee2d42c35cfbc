import { dengueFit, newYorkScan } from './requests.ts';

const bad = (name, body, status, error, path = '/api/v1/fit') => ({
  name,
  path,
  body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
  status,
  error,
});

const editFirstCount = (cell) => ({ ...dengueFit, data: dengueFit.data.replace(',346,', `,${cell},`) });

/** Requests that must be refused, each with its status and the part of its error that is fixed. */
export const badRequests = [
  bad('an empty body', '', 400, { code: 'invalid-json' }),
  bad('cut-off JSON', '{"data": "id,', 400, { code: 'invalid-json' }),
  bad('bare CSV', dengueFit.data, 400, { code: 'invalid-json' }),
  bad('bytes that are not UTF-8', Uint8Array.of(0x22, 0xff, 0x22), 400, { code: 'invalid-json' }),
  bad('null', 'null', 400, { code: 'invalid-request' }),
  bad('deep nesting', '['.repeat(50_000) + ']'.repeat(50_000), 400, { code: 'invalid-request' }),
  bad('a mistyped key', { ...dengueFit, predictor: [] }, 400, { code: 'unknown-key' }),
  bad('an unknown family', { ...dengueFit, family: 'gamma' }, 400, { code: 'invalid-request' }),
  bad(
    'negative replicates',
    { ...newYorkScan, replicates: -1 },
    400,
    { code: 'invalid-request' },
    '/api/v1/scan',
  ),
  bad('an unknown column', { ...dengueFit, response: 'kasus' }, 422, { column: 'kasus' }),
  bad('a negative count', editFirstCount(-3), 422, { column: 'cases', row: 2 }),
  bad('a rate as the count', editFirstCount(3.5), 422, { column: 'cases', row: 2 }),
  bad('an empty table', { ...dengueFit, data: [] }, 422, {}),
  bad('an unknown operation', dengueFit, 404, { code: 'not-found' }, '/api/v1/constructor'),
  bad('a job of no operation', { request: dengueFit }, 400, { code: 'invalid-request' }, '/api/v1/jobs'),
  {
    ...bad('a broken form', '--b\r\nnonsense', 400, { code: 'invalid-form' }),
    headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
  },
];
