import { familySchema, optimizerSchema, scanMethodShape, z } from '#engine/contract';
import type { SummaryTable } from '#engine/results';
import type { RunOptions } from '#engine/shards';
import { calibrateRegression, calibrateScan, simulateDewi, simulateNadhiroh } from '#engine/simulation';
import { readPackageText } from '../package-files.ts';
import { dewiTables, nadhirohTables, regressionTables, scanTables } from './tables.ts';

interface Experiment {
  summary: string;
  schema: z.ZodObject;
  /** `options` are those of `schema`, checked. */
  run(options: object, runOptions: RunOptions): Promise<{ rows: object[]; tables: SummaryTable[] }>;
}

function experiment<Shape extends z.ZodRawShape, Row extends object>(
  summary: string,
  shape: Shape,
  measure: (options: z.output<z.ZodObject<Shape>> & RunOptions) => Promise<Row[]>,
  tablesOf: (rows: Row[]) => SummaryTable[],
): Experiment {
  return {
    summary,
    schema: z.object(shape),
    async run(options, runOptions) {
      const rows = await measure({ ...(options as z.output<z.ZodObject<Shape>>), ...runOptions });
      return { rows, tables: tablesOf(rows) };
    },
  };
}

const AS_DOCUMENTED = 'Default: as many as for the figures in the docs.';

const repeated = {
  runs: z.int().min(1).max(100_000).optional().describe(`Simulated data sets for each row. ${AS_DOCUMENTED}`),
  seed: scanMethodShape.seed,
};

const readData = (name: string): Promise<string> => readPackageText(`data/${name}`);

async function newYork(): Promise<object> {
  return {
    data: await readData('ny-leukemia.csv'),
    neighbours: JSON.parse(await readData('ny-leukemia.neighbours.json')),
    id: 'id',
    location: { x: 'x', y: 'y' },
    cases: 'cases',
    expected: 'expected',
  };
}

export const EXPERIMENTS: Record<'simulate' | 'calibrate', Record<string, Experiment>> = {
  simulate: {
    dewi: experiment(
      'Each optimiser on the multivariate negative binomial, global against local.',
      {
        ...repeated,
        optimizers: z
          .array(optimizerSchema.exclude(['em']))
          .min(1)
          .optional()
          .describe('Default: all three.'),
      },
      async (options) => simulateDewi(await readData('east-java-seats.csv'), options),
      dewiTables,
    ),
    nadhiroh: experiment(
      'Direct, NB and ZINB estimates for small areas, as zeros grow more common.',
      repeated,
      simulateNadhiroh,
      nadhirohTables,
    ),
  },
  calibrate: {
    regression: experiment(
      'Coverage of local intervals, and false alarms and power of the bootstrap test.',
      {
        ...repeated,
        families: z
          .array(familySchema)
          .min(1)
          .optional()
          .describe('Default: poisson, negbin, zip, mnb and ordinal.'),
      },
      calibrateRegression,
      regressionTables,
    ),
    scan: experiment(
      'False alarms and power of the plain p and of the one that allows for overdispersion.',
      {
        ...repeated,
        replicates: scanMethodShape.replicates.unwrap().optional().describe(`For each map. ${AS_DOCUMENTED}`),
      },
      async ({ runs, ...options }) => calibrateScan(await newYork(), { maps: runs, ...options }),
      scanTables,
    ),
  },
};
