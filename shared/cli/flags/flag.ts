// Flags are derived from the schemas, so that an option cannot exist without its flag and its help.
import { z } from '#engine/contract';

export type Schema = z.core.JSONSchema.JSONSchema;

export interface Flag {
  /** Without the dashes. */
  name: string;
  /** Where its value goes in the request. */
  path: [key: string, innerKey?: string];
  /** A `step` turns a group of options on or off; a `file` stands for the contents of one. */
  kind: 'value' | 'list' | 'pairs' | 'switch' | 'step' | 'file';
  /** The forms that its value may take. */
  forms: Schema[];
  schema: Schema;
  required: boolean;
}

const FILE_KEYS = ['data', 'boundaries', 'neighbours', 'predict'];

const kebab = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function formsOf(schema: Schema): Schema[] {
  return schema.anyOf ? schema.anyOf.flatMap(formsOf) : [schema];
}

const propertiesOf = (schema: Schema): [string, Schema][] =>
  Object.entries(schema.properties ?? {}) as [string, Schema][];

function kindOf(key: string, forms: Schema[]): Flag['kind'] {
  const has = (type: string): boolean => forms.some((form) => form.type === type);
  if (FILE_KEYS.includes(key)) return 'file';
  if (has('array')) return 'list';
  if (has('object')) return 'pairs';
  return has('boolean') ? 'switch' : 'value';
}

function flagFor(name: string, path: Flag['path'], schema: Schema, required = false): Flag {
  const forms = formsOf(schema).filter((form) => !form.properties);
  return { name, path, kind: kindOf(path[1] ?? path[0], forms), forms, schema, required };
}

/**
 * A flag for each option of a schema. One inside a group goes by its own name (`local.kernel` is --kernel),
 * unless that is taken or says too little alone (--smoothing-family, --expected-column).
 */
export function flagsOf(schema: z.ZodObject): Flag[] {
  const whole = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as Schema;
  const taken = new Set(Object.keys(schema.shape));
  return propertiesOf(whole).flatMap(([key, option]) => {
    const own = flagFor(kebab(key), [key], option, whole.required?.includes(key));
    const groups = formsOf(option).filter((form) => form.properties);
    if (groups.length === 0) return [own];
    const members = groups.flatMap(propertiesOf);
    const inner = members.map(([innerKey, member]) => {
      const needsPrefix = taken.has(innerKey) || members.length === 1;
      taken.add(innerKey);
      const name = `${needsPrefix ? `${own.name}-` : ''}${kebab(innerKey)}`;
      return flagFor(name, [key, innerKey], member);
    });
    if (groups.some((group) => !group.required?.length)) return [{ ...own, kind: 'step' as const }, ...inner];
    // The members of such a group are ways to give one option, and share its description.
    const described = inner.map((flag) => ({
      ...flag,
      schema: { description: option.description, ...flag.schema },
    }));
    return own.forms.length > 0 ? [own, ...described] : described;
  });
}

export const takesValue = ({ kind }: Flag): boolean => kind !== 'switch' && kind !== 'step';
