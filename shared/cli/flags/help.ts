import { wrap } from '../report/text.ts';
import { takesValue, type Flag } from './flag.ts';
import { placeholderOf } from './values.ts';

const DESCRIPTION_COLUMN = 30;

function usageOf(flag: Flag): string {
  if (takesValue(flag)) return `${flag.name === 'output' ? '-o, ' : ''}--${flag.name} ${placeholderOf(flag)}`;
  const isOnByDefault = flag.kind === 'step' ? flag.forms.length > 0 : flag.schema.default === true;
  return `--${isOnByDefault ? '[no-]' : ''}${flag.name}`;
}

function describe({ schema, required, kind, forms }: Flag): string {
  if (kind === 'step')
    return forms.length > 0
      ? 'This step runs unless it is turned off.'
      : 'Add this step. Any flag below also adds it.';
  const fallback = String(schema.default ?? '');
  return [schema.description, required && 'Required.', fallback && `Default: ${fallback}.`]
    .filter(Boolean)
    .join(' ');
}

/** A heading, and under it names in one column and their meanings in the next. */
export function helpSection(
  heading: string,
  entries: [name: string, meaning: string][],
  width: number,
): string {
  const margin = ' '.repeat(
    Math.min(DESCRIPTION_COLUMN, 4 + Math.max(...entries.map(([name]) => name.length))),
  );
  const lines = entries.flatMap(([name, meaning]) => {
    const [first, ...rest] = wrap(meaning, width, margin);
    const label = `  ${name}`;
    if (!meaning) return [label];
    return label.length + 2 > margin.length
      ? [label, first, ...rest]
      : [label + first.slice(label.length), ...rest];
  });
  return [heading, ...lines].join('\n');
}

export function flagSection(heading: string, flags: Flag[], width: number): string {
  const entries: [string, string][] = [];
  for (const flag of flags) {
    const last = entries.at(-1);
    if (last?.[1] && last[1] === describe(flag)) last[0] += `, ${usageOf(flag)}`;
    else entries.push([usageOf(flag), describe(flag)]);
  }
  return helpSection(heading, entries, width);
}
