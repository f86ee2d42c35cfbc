// An analysis as code that sends the same files and options to the API.
import type { Analysis } from '../../project/project.ts';

interface Upload {
  address: string;
  /** Each file's form field and name. */
  fields: [string, string][];
  options: object;
}

export function uploadOf({ operation, request }: Analysis, fileNames: string[], origin: string): Upload {
  const { predict, ...options } = request;
  const fields = fileNames.map((name): [string, string] => ['files', name]);
  if (typeof predict === 'string') fields.push(['predict', predict]);
  return { address: `${origin}/api/v1/${operation}`, fields, options };
}

const forShell = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

export function asCurl({ address, fields, options }: Upload): string {
  // Unless it is quoted, curl reads a comma or semicolon in a file's name as its own syntax.
  const files = fields.map(
    ([field, name]) => `-F ${forShell(`${field}=@"${name.replace(/["\\]/g, '\\$&')}"`)}`,
  );
  const request = `--form-string ${forShell(`request=${JSON.stringify(options)}`)}`;
  return [`curl ${address}`, ...files, request].join(' \\\n  ');
}

export function asJavaScript({ address, fields, options }: Upload): string {
  const literal = (value: unknown): string => JSON.stringify(value);
  const entries = Object.entries(options).map(([key, value]) => `  ${literal(key)}: ${literal(value)},`);
  return [
    'import { openAsBlob } from "node:fs";',
    '',
    'const body = new FormData();',
    ...fields.map(
      ([field, name]) => `body.append("${field}", await openAsBlob(${literal(name)}), ${literal(name)});`,
    ),
    'body.append("request", JSON.stringify({',
    ...entries,
    '}));',
    `const response = await fetch(${literal(address)}, { method: "POST", body });`,
    'console.log(JSON.stringify(await response.json()));',
  ].join('\n');
}
