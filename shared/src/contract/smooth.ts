import { areasSettingsSchema, areasShape } from './areas.ts';
import { fitOptionsShape, globalFitSchema } from './fit.ts';
import { scanOptionsShape } from './scan.ts';
import { columnName, noticeSchema, seed, significanceLevel, z } from './schema.ts';

/** How to smooth, whatever the prior. */
export const smoothMethodShape = {
  posterior: z
    .enum(['mixture', 'count-part'])
    .default('mixture')
    .describe('zinb: allow that a zero may be an excess zero, or use the count equation alone.'),
  jackknifeGroups: z
    .int()
    .min(10)
    .max(10_000)
    .optional()
    .describe(
      'Groups of areas to leave out in turn. Default: single areas up to 500 areas, then 100 groups.',
    ),
  maxRrmse: z
    .number()
    .positive()
    .default(0.3)
    .describe('The largest relative error at which an estimate counts as reliable.'),
};

export const priorFamilySchema = z.enum(['negbin', 'zinb']);

export const smoothOptionsShape = {
  family: priorFamilySchema.default('negbin').describe('The prior.'),
  response: columnName.describe('The column of case counts.'),
  exposure: columnName.optional().describe('Population or expected count, not logged.'),
  strata: scanOptionsShape.strata,
  predictors: fitOptionsShape.predictors,
  zeroPredictors: fitOptionsShape.zeroPredictors,
  referenceLevels: fitOptionsShape.referenceLevels,
  ...smoothMethodShape,
  level: significanceLevel.describe('Intervals cover with probability 1 − level.'),
  seed,
};

export const smoothRequestSchema = z.strictObject({ ...areasShape, ...smoothOptionsShape });

const numbers = z.array(z.number());

export const smoothResultSchema = z.object({
  ids: z.array(z.string()).describe('The rows used. Every per-area list follows this order.'),
  names: z.array(z.string()),
  overallRate: z.number().describe('All cases over all exposure. With no exposure, each area has 1.'),
  areas: z.object({
    direct: numbers.describe('The observed count.'),
    fitted: numbers.describe('The count that the prior expects, before seeing the area.'),
    estimate: numbers.describe('The smoothed count: the posterior mean.'),
    mse: numbers.describe('The jackknife mean squared error of `estimate`.'),
    rrmse: numbers.describe('√mse / estimate.'),
    lower: numbers.describe('Of `estimate`.'),
    upper: numbers,
    directRate: numbers.describe('direct / exposure.'),
    rate: numbers.describe('estimate / exposure.'),
    rateLower: numbers,
    rateUpper: numbers,
    weight: numbers.describe("γ, the share of the estimate that comes from the area's own count."),
    relativeRisk: numbers.describe('rate / overallRate.'),
    excessProbability: numbers.describe('The chance that the true rate is above `overallRate`.'),
    modelExcessProbability: numbers.describe('The chance that the true mean count is above `fitted`.'),
    reliable: z.array(z.boolean()).describe('Whether the relative error is at most `maxRrmse`.'),
    mseAdjusted: z
      .array(z.boolean())
      .describe("Whether the jackknife's figure had to be mended; a warning says how."),
  }),
  prior: z.object({
    coefficients: globalFitSchema.shape.coefficients,
    dispersion: z.number(),
    status: globalFitSchema.shape.status,
  }),
  jackknife: z.object({ groups: z.int(), failed: z.int().describe('Refits that gave no answer.') }),
  warnings: z.array(noticeSchema),
  settings: areasSettingsSchema.extend(smoothOptionsShape),
});

export type SmoothRequest = z.input<typeof smoothRequestSchema>;
export type CheckedSmoothRequest = z.output<typeof smoothRequestSchema>;
export type SmoothResult = z.output<typeof smoothResultSchema>;
