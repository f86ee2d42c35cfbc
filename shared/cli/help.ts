import {
  areasShape,
  diagnoseRequestSchema,
  fitRequestSchema,
  readingShape,
  scanRequestSchema,
  smoothRequestSchema,
  studyRequestSchema,
} from '#engine/contract';
import type { Language } from '#engine/notices';
import type { OperationName } from '#engine/operations';
import { SUMMARIES } from './commands.ts';
import { readExamples } from './examples.ts';
import { flagsOf, type Flag } from './flags/flag.ts';
import { flagSection, helpSection } from './flags/help.ts';
import { mapSchema, outputSchema, sourceSchema } from './options.ts';
import { pageWidth, wrap } from './report/text.ts';

const OPERATIONS = {
  study: [studyRequestSchema, '--response cases --exposure population --predictors density,poverty'],
  fit: [fitRequestSchema, '--family negbin --response cases --predictors density --local'],
  scan: [scanRequestSchema, '--boundaries districts.shp --cases cases --population population'],
  smooth: [smoothRequestSchema, '--response cases --exposure population --output rates.csv'],
  diagnose: [diagnoseRequestSchema, '--response cases --predictors density,poverty'],
} as const;

/** The schemas describe these as JSON values; here they are files. */
const FILE_DESCRIPTIONS: Record<string, string> = {
  data: 'The table, if it is not given as a plain FILE: CSV, xlsx, JSON, or FleXScan or SaTScan files.',
  boundaries: 'GeoJSON, TopoJSON or a shapefile, zipped or not.',
  neighbours: 'JSON, .gal, .gwt, .mtr or .mt0. Default: rook contiguity, else Delaunay triangles.',
};

const joined = (blocks: string[]): string => `${blocks.join('\n\n')}\n`;

export function generalHelp(): string {
  const width = pageWidth();
  return joined([
    'Kantong maps disease from district counts: its drivers, its rates and its pockets.',
    'Usage: kantong COMMAND [FILE…] [FLAG…]',
    helpSection('Commands', Object.entries(SUMMARIES), width),
    'Try\n  kantong study --example east-java-dengue\n  kantong study --help\n  kantong --version',
  ]);
}

export function operationHelp(operation: OperationName): string {
  const width = pageWidth();
  const [schema, sample] = OPERATIONS[operation];
  const flags = flagsOf(schema).map((flag) =>
    flag.name in FILE_DESCRIPTIONS
      ? { ...flag, required: false, schema: { description: FILE_DESCRIPTIONS[flag.name] } }
      : flag,
  );
  const steps = flags.filter(({ kind }) => kind === 'step').map(({ name }) => name);
  const groupOf = ({ path: [key] }: Flag): string => {
    if (key in readingShape) return 'Reading';
    if (key in areasShape) return 'Areas';
    return steps.includes(key) ? `Step: ${key}` : 'Analysis';
  };
  const groups = ['Analysis', ...steps.map((step) => `Step: ${step}`), 'Areas', 'Reading'];
  return joined([
    SUMMARIES[operation],
    `Usage: kantong ${operation} [FILE…] [FLAG…]\n       kantong ${operation} cases.csv ${sample}`,
    wrap(
      'Files are a table, boundaries and neighbours, in any order; "-", or no file, reads standard input. Separate the items of a list with commas, and write numbers with a decimal point.',
      width,
    ).join('\n'),
    ...groups.map((group) =>
      flagSection(
        group,
        flags.filter((flag) => groupOf(flag) === group),
        width,
      ),
    ),
    flagSection('Starting points', flagsOf(sourceSchema), width),
    flagSection('Output', flagsOf(outputSchema), width),
    flagSection('Maps (html and svg)', flagsOf(mapSchema), width),
  ]);
}

export async function exampleList(language: Language): Promise<string> {
  const entries = (await readExamples()).map(({ key, title, description }): [string, string] => [
    key,
    `${title[language]}. ${description[language]}`,
  ]);
  return joined([helpSection('kantong --example NAME', entries, pageWidth())]);
}
