import { parseRequest } from '#engine/contract';
import type { Notice } from '#engine/notices';
import { operations, type OperationName } from '#engine/operations';
import type { RunOptions } from '#engine/shards';
import { decodeText, parseJson, type Body } from '../http/body.ts';
import { jobRequestSchema } from '../jobs/contract.ts';
import type { Allowance } from './allowance.ts';
import { isForm, parseForm, readForm } from './form.ts';
import { analysisMemory, checkMemory, readingMemory } from './memory.ts';

/** What a body asks for. The operation has yet to check the request. */
interface Analysis {
  operation: OperationName;
  request: unknown;
  /** About the uploaded files. */
  warnings: Notice[];
}

function fromJson({ bytes }: Body, operation?: OperationName): Analysis {
  const value = parseJson(decodeText(bytes));
  return {
    ...(operation ? { operation, request: value } : parseRequest(jobRequestSchema, value)),
    warnings: [],
  };
}

async function fromForm(body: Body, allowance: Allowance, operation?: OperationName): Promise<Analysis> {
  const form = await parseForm(body);
  if (!operation) {
    const named = { operation: form.get('operation') ?? undefined, request: {} };
    ({ operation } = parseRequest(jobRequestSchema, named));
    form.delete('operation');
  }
  return { operation, ...(await readForm(form, operations[operation].requestSchema, allowance)) };
}

/** Reads JSON or a form, within the allowance. A job's body names its own operation. */
export async function readAnalysis(
  body: Body,
  allowance: Allowance,
  operation?: OperationName,
): Promise<Analysis> {
  const toRead = readingMemory(body.bytes);
  checkMemory(toRead, allowance);
  const analysis = isForm(body) ? await fromForm(body, allowance, operation) : fromJson(body, operation);
  checkMemory(toRead + analysisMemory(analysis.operation, analysis.request), allowance);
  return analysis;
}

export async function runAnalysis(
  { operation, request, warnings }: Analysis,
  options: RunOptions,
): Promise<object> {
  const result = await operations[operation].run(request, options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}
