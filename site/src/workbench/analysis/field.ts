import type { Preview } from '#engine/files';
import type { Label } from '#engine/maps';
import type { Text } from '#engine/notices';
import type { Columns } from '../../project/project.ts';

/** What a field may depend on. */
export interface Situation {
  columns: Columns;
  profiles: Preview['columns'];
  /** The value of another field, chosen or default. */
  valueOf(path: string): unknown;
}

export interface Choice {
  value: unknown;
  label: Label;
}

/** One option of an operation, and how to ask for it. */
export interface Field {
  /** In the request, such as "local.kernel". */
  path: string;
  label: Text;
  hint?: Text;
  /** A `step` turns the options under its path on or off. */
  kind: 'choice' | 'choices' | 'number' | 'numbers' | 'step';
  /** The engine's own default, which is shown but not sent. A function gives a guess that is sent. */
  initial?: string | number | boolean | unknown[] | ((situation: Situation) => unknown);
  choices?: Choice[] | ((situation: Situation) => Choice[]);
  /** For a `choice` that may instead be a number: what to call that. */
  orNumber?: Text;
  /** Folded away until asked for. */
  advanced?: boolean;
  when?(situation: Situation): boolean;
}

export interface FieldGroup {
  title: Text;
  note?: Text;
  fields: Field[];
}

export function choicesFrom(labels: Record<string, Label>): Choice[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function choicesOf({ choices = [] }: Field, situation: Situation): Choice[] {
  return typeof choices === 'function' ? choices(situation) : choices;
}

export function numericColumns({ profiles }: Situation): string[] {
  return profiles.filter(({ type }) => type !== 'text').map(({ name }) => name);
}

export function responseType({ columns, profiles }: Omit<Situation, 'valueOf'>): string | undefined {
  return profiles.find(({ name }) => name === columns.responses[0]?.column)?.type;
}

export const isOneOf =
  (path: string, ...values: unknown[]) =>
  (situation: Situation): boolean =>
    values.includes(situation.valueOf(path));

/** Puts fields under a step of the request, such as a study's "scan". */
export function under(step: string, fields: Field[]): Field[] {
  return fields.map((field) => ({
    ...field,
    path: `${step}.${field.path}`,
    when: (situation) =>
      situation.valueOf(step) === true &&
      (field.when?.({ ...situation, valueOf: (path) => situation.valueOf(`${step}.${path}`) }) ?? true),
  }));
}
