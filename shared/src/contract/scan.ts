import { areasSettingsSchema, areasShape } from './areas.ts';
import { columnName, figure, noticeSchema, seed, significanceLevel, z } from './schema.ts';

/** How to scan, whatever the counts come from. */
export const scanMethodShape = {
  model: z
    .enum(['poisson', 'binomial'])
    .default('poisson')
    .describe('binomial counts cases among people, and needs a population.'),
  shape: z
    .enum(['flexible', 'circular'])
    .default('flexible')
    .describe('Any connected part of a window, or its nearest 1, 2, … areas.'),
  statistic: z
    .enum(['original', 'restricted'])
    .default('original')
    .describe('restricted admits only areas whose own count stands out.'),
  restrictionLevel: z
    .number()
    .gt(0)
    .max(0.5)
    .default(0.2)
    .describe('restricted: an area may join a cluster if its own mid-p is below this.'),
  direction: z.enum(['high', 'low', 'both']).default('high').describe('Seek high risk, low risk or both.'),
  maxAreas: z
    .int()
    .min(1)
    .max(1000)
    .default(15)
    .describe('Areas in a window: up to 30 for the flexible scan, 200 if restricted, 1,000 if circular.'),
  maxRadius: z
    .number()
    .positive()
    .optional()
    .describe("The farthest that an area may lie from its cluster's centre; km for longitude and latitude."),
  maxPopulationShare: z
    .number()
    .gt(0)
    .max(1)
    .default(1)
    .describe(
      'The largest share of the population in a cluster; of the expected cases, given no population.',
    ),
  maxClusters: z.int().min(1).max(1000).default(20).describe('How many clusters to list at most.'),
  replicates: z.int().min(1).max(99_999).default(999).describe('Monte Carlo replicates for each p-value.'),
  overdispersion: z
    .union([z.number().min(0).max(1e6), z.enum(['estimate', 'ignore'])])
    .default('estimate')
    .describe('α in Var = μ + αμ², for pOverdispersed: by maximum likelihood, given, or left out.'),
  level: significanceLevel,
  seed,
};

export const scanMethodSchema = z.strictObject(scanMethodShape);

export const scanOptionsShape = {
  cases: columnName.describe('The column of case counts.'),
  expected: columnName.optional().describe('Expected cases, on any scale. Default: from the population.'),
  population: columnName.optional().describe('The population at risk.'),
  strata: z
    .array(columnName)
    .max(20)
    .optional()
    .describe('Columns that split each area into rows, such as age and sex, for indirect standardisation.'),
  ...scanMethodShape,
};

export const scanRequestSchema = z.strictObject({ ...areasShape, ...scanOptionsShape });

export const clusterSchema = z
  .object({
    ids: z.array(z.string()).describe("The cluster's areas, in the data's order."),
    names: z.array(z.string()),
    centre: z.string().describe('Id of an area whose window holds the cluster.'),
    direction: z.enum(['high', 'low']),
    cases: z.number(),
    expected: z.number(),
    population: z.number().optional(),
    relativeRisk: z.number().describe('Cases over expected, inside the cluster.'),
    outsideRisk: z.number().describe('Cases over expected, in the rest of the map.'),
    riskRatio: figure.describe('The risk inside over the risk outside; null if no case lies outside.'),
    radius: z.number().describe('From the centre to the farthest area; km for longitude and latitude.'),
    maxDistance: z.number().describe('Between the two areas that lie farthest apart.'),
    llr: z.number().describe('The log likelihood ratio.'),
    p: z.number().describe('Monte Carlo p, if counts vary only by Poisson or binomial chance.'),
    pOverdispersed: z.number().optional().describe('Monte Carlo p, allowing for overdispersion.'),
    significant: z.boolean().describe('Whether pOverdispersed, or p without it, is at most the level.'),
  })
  .meta({ id: 'Cluster' });

export const scanResultSchema = z.object({
  ids: z.array(z.string()).describe('The areas scanned. Every per-area list follows this order.'),
  cases: z.array(z.number()),
  expected: z.array(z.number()).describe('Expected cases, scaled to sum to the cases.'),
  totalCases: z.number(),
  dispersion: z.number().optional().describe('The α behind pOverdispersed.'),
  clusters: z.array(clusterSchema).describe('Likeliest first, significant or not. No two share an area.'),
  warnings: z.array(noticeSchema),
  settings: areasSettingsSchema.extend(scanOptionsShape),
});

export type ScanRequest = z.input<typeof scanRequestSchema>;
export type CheckedScanRequest = z.output<typeof scanRequestSchema>;
export type ScanMethod = z.output<typeof scanMethodSchema>;
export type ScanResult = z.output<typeof scanResultSchema>;
export type Cluster = z.output<typeof clusterSchema>;
