import { parseArgs } from 'node:util';
import { parseRequest, type z } from '#engine/contract';
import { KantongError, type Notice } from '#engine/notices';
import { flagsOf, takesValue, type Flag } from './flag.ts';
import { clashingFlags, needsValue, strayWord, takesNoValue, unknownFlag } from './messages.ts';
import { placeholderOf, valueOf } from './values.ts';

export type Request = Record<string, unknown>;

export interface Parsed {
  given: Map<Flag, unknown>;
  positionals: string[];
}

/** Sorts a command's words into the values of its flags and the rest. */
export function parseWords(words: string[], flags: Flag[], command: string): Parsed {
  const byName = new Map(flags.map((flag) => [flag.name, flag]));
  const negations = new Map(
    flags.filter((flag) => !takesValue(flag)).map((flag) => [`no-${flag.name}`, flag]),
  );
  const options = Object.fromEntries(
    flags.filter(takesValue).map(({ name }) => [name, { type: 'string' as const }]),
  );
  const { tokens, positionals } = parseArgs({
    args: words,
    options: { ...options, output: { type: 'string', short: 'o' } },
    strict: false,
    tokens: true,
  });
  const texts = new Map<Flag, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = byName.get(name) ?? negations.get(name);
    if (!flag || (!rawName.startsWith('--') && rawName !== '-o'))
      throw unknownFlag(
        words[token.index].split('=')[0],
        [...byName.keys(), ...negations.keys(), 'help'],
        command,
      );
    if (!takesValue(flag)) {
      if (value !== undefined) throw takesNoValue(name, value);
    } else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
      throw needsValue(name, placeholderOf(flag));
    }
    texts.set(flag, [...(texts.get(flag) ?? []), value ?? String(!negations.has(name))]);
  }
  return { given: new Map([...texts].map(([flag, all]) => [flag, valueOf(flag, all)])), positionals };
}

export const isObject = (value: unknown): value is Request =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A request with the values of some flags laid over it. A flag inside a step turns that step on. */
export function applyFlags(base: Request, flags: Flag[], given: Parsed['given']): Request {
  const request = { ...base };
  const used = flags.filter((flag) => given.has(flag) && flag.kind !== 'file');
  for (const key of new Set(used.map(({ path }) => path[0]))) {
    const own = flags.find(({ path }) => path.length === 1 && path[0] === key);
    const inner = used.filter(({ path }) => path.length === 2 && path[0] === key);
    const value = own && given.get(own);
    const isStep = own?.kind === 'step';
    if (own && value !== undefined && !(isStep && value)) {
      if (inner.length > 0) throw clashingFlags(isStep ? `no-${own.name}` : own.name, inner[0].name);
      // Where a step has no "false", it is off by being absent.
      request[key] = isStep && own.forms.length === 0 ? undefined : value;
    } else {
      const kept = isStep && isObject(base[key]) ? base[key] : {};
      request[key] = { ...kept, ...Object.fromEntries(inner.map((flag) => [flag.path[1], given.get(flag)])) };
    }
  }
  return request;
}

/** A schema's refusal opens with the path of an option; here it should open with the option's flag. */
export function inTermsOfFlags(error: unknown, flags: Flag[]): unknown {
  if (!(error instanceof KantongError) || error.code !== 'invalid-request') return error;
  const rename = (message: string): string =>
    message.replace(/^"([\w.]+)(?:\[\d+\])?"/, (quoted, path: string) => {
      const flag = flags.find((candidate) => candidate.path.join('.') === path);
      return flag ? `--${flag.name}` : quoted;
    });
  const { message, translations, ...rest }: Notice = error.toJSON();
  return new KantongError({
    ...rest,
    message: rename(message),
    translations: { id: rename(translations.id) },
  });
}

/** The checked options of a command that reads no files. */
export function readOptions<Options extends z.ZodObject>(
  words: string[],
  schema: Options,
  command: string,
): z.output<Options> {
  const flags = flagsOf(schema);
  const { given, positionals } = parseWords(words, flags, command);
  if (positionals.length > 0) throw strayWord(positionals[0], command);
  try {
    return parseRequest(schema, applyFlags({}, flags, given));
  } catch (error) {
    throw inTermsOfFlags(error, flags);
  }
}
