import { nearestName } from './nearest-name.ts';
import { refusal, type KantongError } from './notices.ts';
import { z } from './schema.ts';
import { english, indonesian, quote, type Text } from './text.ts';

type Issue = z.core.$ZodIssue;

/** Checks a request and fills in its defaults, or throws a refusal that names the first fault. */
export function parseRequest<Schema extends z.ZodType>(schema: Schema, request: unknown): z.output<Schema> {
  const parsed = schema.safeParse(request);
  if (parsed.success) return parsed.data;
  const issues = parsed.error.issues.flatMap(likeliestIssues);
  // A mistyped key also makes the intended one look missing; the mistyping is the cause.
  const mistyped = issues.find((issue) => issue.code === 'unrecognized_keys');
  throw mistyped ? unknownKey(schema, mistyped.path, mistyped.keys[0]) : invalidValue(issues[0], request);
}

/** Of a union's alternatives, reports on the one whose type the value has, if there is one. */
function likeliestIssues(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const isOtherType = ({ code, path }: Issue): boolean =>
    path.length === 0 && (code === 'invalid_type' || code === 'invalid_value' || code === 'custom');
  const [nearest] = issue.errors
    .filter((issues) => !issues.some(isOtherType))
    .sort((a, b) => a.length - b.length);
  if (!nearest) return [issue];
  return nearest.flatMap((inner) => likeliestIssues({ ...inner, path: [...issue.path, ...inner.path] }));
}

function keysAt(schema: z.core.$ZodType, path: PropertyKey[]): string[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodObject) {
    if (path.length === 0) return Object.keys(schema.shape);
    return Object.hasOwn(schema.shape, path[0]) ? keysAt(schema.shape[String(path[0])], path.slice(1)) : [];
  }
  const definition = schema._zod.def;
  return 'innerType' in definition ? keysAt(definition.innerType as z.core.$ZodType, path) : [];
}

function unknownKey(schema: z.ZodType, path: PropertyKey[], key: string): KantongError {
  const name = quote(z.core.toDotPath([...path, key]));
  const nearest = nearestName(key, keysAt(schema, path));
  return refusal('unknown-key', {
    en: `The request has no option ${name}. ${nearest ? `Did you mean ${quote(nearest)}?` : 'Remove it.'}`,
    id: `Permintaan tidak mengenal opsi ${name}. ${nearest ? `Apakah maksud Anda ${quote(nearest)}?` : 'Hapus opsi itu.'}`,
  });
}

const TYPE_NAMES: Record<string, Text> = {
  string: { en: 'text', id: 'teks' },
  number: { en: 'a finite number', id: 'bilangan berhingga' },
  int: { en: 'a whole number', id: 'bilangan bulat' },
  boolean: { en: 'true or false', id: 'true atau false' },
  array: { en: 'a list', id: 'daftar' },
  object: { en: 'an object', id: 'objek' },
  record: { en: 'an object', id: 'objek' },
};

function describeBound(origin: string, bound: number | bigint, relation: Text): Text {
  const size = Number(bound);
  if (origin !== 'string' && origin !== 'array') {
    return { en: english`${relation.en} ${size}`, id: indonesian`${relation.id} ${size}` };
  }
  const unit = origin === 'string' ? { en: 'character', id: 'karakter' } : { en: 'item', id: 'butir' };
  return {
    en: english`${relation.en} ${size} ${unit.en}${size === 1 ? '' : 's'} long`,
    id: indonesian`sepanjang ${relation.id} ${size} ${unit.id}`,
  };
}

function either(options: Text[]): Text {
  const distinct = (language: keyof Text): string[] => [...new Set(options.map((text) => text[language]))];
  return { en: distinct('en').join(' or '), id: distinct('id').join(' atau ') };
}

function describeRule(issue: Issue): Text {
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_NAMES[issue.expected] ?? { en: issue.expected, id: issue.expected };
    case 'invalid_value':
      return either(issue.values.map((value) => describeValue(value)));
    case 'invalid_union':
      // A union told apart by one key lists that key's values, and no errors.
      if ('options' in issue && issue.options) return either(issue.options.map(describeValue));
      return either(issue.errors.map(([first]) => describeRule(first)));
    case 'too_small':
      return describeBound(
        issue.origin,
        issue.minimum,
        issue.inclusive ? { en: 'at least', id: 'paling sedikit' } : { en: 'more than', id: 'lebih dari' },
      );
    case 'too_big':
      return describeBound(
        issue.origin,
        issue.maximum,
        issue.inclusive ? { en: 'at most', id: 'paling banyak' } : { en: 'less than', id: 'kurang dari' },
      );
    default:
      // A refinement states its rule as `params: { rule: Text }`.
      if (issue.code === 'custom' && issue.params?.rule) return issue.params.rule as Text;
      return { en: `valid (${issue.message})`, id: `valid (${issue.message})` };
  }
}

function describeValue(value: unknown): Text {
  if (Array.isArray(value))
    return { en: english`a list of ${value.length}`, id: indonesian`daftar berisi ${value.length}` };
  if (typeof value === 'object' && value !== null) return TYPE_NAMES.object;
  const shown = typeof value === 'string' ? quote(value) : String(value);
  return { en: shown, id: shown };
}

function invalidValue(issue: Issue, request: unknown): KantongError {
  const value = issue.path.reduce<unknown>(
    (parent, key) => (Object(parent) as Record<PropertyKey, unknown>)[key],
    request,
  );
  const path = quote(z.core.toDotPath(issue.path));
  const name = issue.path.length > 0 ? { en: path, id: path } : { en: 'The request', id: 'Permintaan' };
  const rule = describeRule(issue);
  if (value === undefined) {
    return refusal('invalid-request', {
      en: `${name.en} is missing. It must be ${rule.en}.`,
      id: `${name.id} belum diisi. Nilainya harus ${rule.id}.`,
    });
  }
  const given = describeValue(value);
  return refusal('invalid-request', {
    en: `${name.en} is ${given.en}, but must be ${rule.en}.`,
    id: `${name.id} bernilai ${given.id}, padahal harus ${rule.id}.`,
  });
}
