import type { OperationName } from '#engine/operations';
import type { Text } from '#engine/notices';
import { unknownName } from './flags/messages.ts';
import type { Request } from './flags/parse.ts';
import { readPackageText } from './package-files.ts';

export interface Example {
  key: string;
  title: Text;
  description: Text;
  files: string[];
  operation: OperationName;
  request: Request;
  credit: Text;
}

export async function readExamples(): Promise<Example[]> {
  return JSON.parse(await readPackageText('data/examples.json')) as Example[];
}

export async function findExample(name: string | undefined): Promise<Example> {
  const examples = await readExamples();
  const example = examples.find(({ key }) => key === name);
  if (!example)
    throw unknownName(
      name,
      examples.map(({ key }) => key),
      '--example',
    );
  return example;
}

/** An example's request for any operation: as much of it as has a meaning among that operation's keys. */
export function requestFor({ request }: Example, keys: string[]): Request {
  const { response = request.cases, exposure = request.expected, expected, ...rest } = request;
  const counts = keys.includes('cases')
    ? { cases: response, expected: expected ?? exposure }
    : { response, exposure };
  return Object.fromEntries(Object.entries({ ...rest, ...counts }).filter(([key]) => keys.includes(key)));
}
