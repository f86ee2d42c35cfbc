import { areasSettingsSchema, areasShape } from './areas.ts';
import { fitOptionsShape } from './fit.ts';
import { columnName, figure, noticeSchema, seed, z } from './schema.ts';

export const diagnoseOptionsShape = {
  response: columnName.describe('The response column: counts, or any number.'),
  exposure: columnName.optional().describe('Population or expected count, not logged.'),
  predictors: fitOptionsShape.predictors,
  referenceLevels: fitOptionsShape.referenceLevels,
  permutations: z
    .int()
    .min(0)
    .max(99_999)
    .default(999)
    .describe("Permutations for the p-value of Moran's I; 0 for none."),
  classes: z.int().min(2).max(12).default(5).describe('How many classes the natural breaks make.'),
  seed,
};

export const diagnoseRequestSchema = z.strictObject({ ...areasShape, ...diagnoseOptionsShape });

const testSchema = z.object({ statistic: z.number(), df: z.number(), p: z.number() });

export const moranSchema = z
  .object({
    statistic: z.number(),
    expected: z.number(),
    variance: z.number().describe('Under randomisation.'),
    z: z.number(),
    p: z.number().describe('Two-sided, from the normal approximation.'),
    permutationP: z.number().optional().describe('Two-sided.'),
    scatter: z
      .object({ values: z.array(figure), lags: z.array(figure) })
      .describe("Each area's standard score and its neighbours' mean; null for an island. I is the slope."),
  })
  .meta({ id: 'Moran' });

const countFitShape = {
  deviancePerDf: figure,
  pearsonPerDf: figure,
  expectedZeros: figure,
  zeroShare: figure.describe('The share of areas that the model expects to have no case.'),
};

const countsSchema = z.object({
  zeros: z.int().describe('How many areas have no case.'),
  zeroShare: z.number(),
  poisson: z.object(countFitShape),
  negbin: z.object({ ...countFitShape, dispersion: z.number() }),
  overdispersion: testSchema.describe('Likelihood ratio of negbin against poisson; p is one-sided.'),
  frequencies: z
    .array(z.object({ count: z.int(), observed: z.int(), poisson: z.number(), negbin: z.number() }))
    .describe('How many areas have 0, 1, … 10 cases, and how many each model expects.'),
});

export const diagnoseResultSchema = z.object({
  ids: z.array(z.string()).describe('The rows used. Every per-area list follows this order.'),
  names: z.array(z.string()),
  observed: z.array(z.number()),
  rate: z.array(z.number()).optional().describe('The response over the exposure.'),
  terms: z.array(z.string()).describe('The predictors; a categorical one as "predictor=level".'),
  summaries: z
    .array(
      z.object({
        column: z.string(),
        mean: z.number(),
        variance: z.number().describe('With n − 1 as the divisor.'),
        minimum: z.number(),
        maximum: z.number(),
        coefficientOfVariation: figure.describe('Standard deviation over the size of the mean.'),
      }),
    )
    .describe('Of the response, then each term.'),
  correlations: z.array(z.array(figure)).describe("Pearson's, in the order of `summaries`."),
  vif: z.array(z.number()).describe('Variance inflation, in the order of `terms`.'),
  breuschPagan: testSchema.nullable(),
  studentizedBreuschPagan: testSchema.nullable(),
  koenkerBassett: testSchema.nullable(),
  counts: countsSchema.nullable().describe('Dispersion and zeros, where the response is a count.'),
  moran: moranSchema.nullable().describe('Of the response.'),
  rateMoran: moranSchema.nullable().optional().describe('Of the rate, where there is an exposure.'),
  residualMoran: moranSchema.nullable().describe('Of the residuals of `residualModel`.'),
  residualModel: z.enum(['negbin', 'least-squares']).describe('negbin gives Pearson residuals.'),
  breaks: z
    .array(z.number())
    .describe(
      'Natural breaks of the rate, or else of the response: where each class after the first begins.',
    ),
  warnings: z.array(noticeSchema),
  settings: areasSettingsSchema.extend(diagnoseOptionsShape),
});

export type DiagnoseRequest = z.input<typeof diagnoseRequestSchema>;
export type CheckedDiagnoseRequest = z.output<typeof diagnoseRequestSchema>;
export type DiagnoseResult = z.output<typeof diagnoseResultSchema>;
export type CountDiagnostics = z.output<typeof countsSchema>;
export type Moran = z.output<typeof moranSchema>;
