import { areasSettingsSchema, areasShape } from './areas.ts';
import { columnName, figure, noticeSchema, seed, significanceLevel, z } from './schema.ts';

export const familySchema = z.enum([
  'poisson',
  'negbin',
  'zip',
  'zinb',
  'mnb',
  'ordinal',
  'binomial',
  'gaussian',
]);
export const kernelSchema = z.enum([
  'bisquare',
  'gaussian',
  'gaussian-narrow',
  'exponential',
  'tricube',
  'boxcar',
]);
export const optimizerSchema = z.enum(['newton', 'em', 'bfgs', 'nelder-mead']);
const statusSchema = z.enum(['ok', 'boundary', 'penalised', 'failed']);

const columnNames = z.array(columnName).max(100);

export const localOptionsSchema = z.strictObject({
  kernel: kernelSchema.default('bisquare').describe('How weight falls with distance.'),
  adaptive: z.boolean().default(true).describe('Whether the bandwidth is a number of areas, not a distance.'),
  bandwidth: z
    .union([z.number().positive(), z.enum(['aicc', 'cv'])])
    .default('aicc')
    .describe(
      'A number of areas, a distance (km for longitude and latitude), or the criterion to search by.',
    ),
  range: z
    .array(z.number().positive())
    .length(2)
    .optional()
    .describe('The narrowest and widest bandwidth to search. Default: from the data.'),
  globalTerms: z
    .array(z.string())
    .default([])
    .describe('Held constant over space: predictors, "(Intercept)", "(Thresholds)" or "dispersion".'),
  bootstrap: z
    .int()
    .min(0)
    .max(9999)
    .default(0)
    .describe('Replicates for the bootstrap test of local variation; 0 for no test.'),
});

export const fitOptionsShape = {
  family: familySchema.describe('The law of the response.'),
  response: z
    .union([columnName, columnNames.min(1).max(20)])
    .describe('The response column; a list for mnb.'),
  exposure: z
    .union([columnName, columnNames.min(1)])
    .optional()
    .describe('Population or expected count, not logged; a list for mnb; the trials for binomial.'),
  predictors: columnNames
    .default([])
    .describe('Columns that may explain the response. Text becomes categories.'),
  zeroPredictors: columnNames
    .optional()
    .describe('Predictors of the excess zeros. Default: the predictors; [] is the intercept only.'),
  referenceLevels: z
    .record(z.string(), z.string())
    .optional()
    .describe('Reference level of each categorical predictor. Default: the first in alphabetical order.'),
  levels: z.array(z.string()).min(2).max(50).optional().describe('Categories of the response, lowest first.'),
  cuts: z
    .array(z.number())
    .min(1)
    .max(49)
    .optional()
    .describe(
      'Ordinal: cut the response (over its exposure, if given) at these points. A cut starts a category.',
    ),
  dispersion: z
    .union([z.number().min(0).max(1e6), z.enum(['estimate', 'deviance'])])
    .optional()
    .describe('α in Var = μ + αμ²: by maximum likelihood (default), given, or such that deviance/df = 1.'),
  optimizer: optimizerSchema
    .default('newton')
    .describe('For the reported fits; em is for zip and zinb. Searches and tests use newton.'),
  selection: z.enum(['none', 'forward']).default('none').describe('Forward selection of predictors by AIC.'),
  local: localOptionsSchema.optional().describe('Also fit at each area. {} is adaptive bisquare by AICc.'),
  predict: areasShape.data.optional().describe('New places, with the same predictor and location columns.'),
  level: significanceLevel,
  seed,
};

export const fitRequestSchema = z.strictObject({ ...areasShape, ...fitOptionsShape });

const figures = z.array(figure);

const termShape = {
  equation: z.enum(['mean', 'zero', 'threshold']),
  response: z.string().optional().describe('For mnb, the response that this term explains.'),
  term: z.string().describe('"(Intercept)", a predictor, "predictor=level", or a threshold "low|medium".'),
};

const ratioKind = z.enum(['rate', 'odds']);

const testSchema = z.object({ statistic: figure, df: figure, p: figure });

const summaryShape = {
  logLik: figure,
  deviance: figure,
  aic: figure,
  aicc: figure,
  mspe: figure.describe('Mean of (y − fitted)², summed over responses or cumulative categories.'),
};

const predictionShape = {
  fitted: figures.describe(
    'The expected response. For mnb, their sum; for ordinal, the likeliest level, from 0.',
  ),
  fittedByResponse: z.array(figures).optional().describe('mnb: a list for each response.'),
  zeroProbability: figures.optional().describe('zip, zinb: π, the chance of an excess zero.'),
  probabilities: z.array(figures).optional().describe('ordinal: a list for each level.'),
  category: z.array(z.string().nullable()).optional().describe('ordinal: the likeliest level.'),
};

const goodnessShape = {
  ...summaryShape,
  ...predictionShape,
  residuals: figures.describe('Pearson residuals: of the sum for mnb, of the level number for ordinal.'),
  expectedZeros: figure.optional().describe('Count families: how many zeros the model expects.'),
  confusion: z.array(z.array(z.int())).optional().describe('ordinal: observed (rows) by likeliest level.'),
  correlations: z.array(figures).optional().describe('mnb: implied correlations, at the mean fitted counts.'),
};

const slopeTestsShape = {
  slopes: testSchema.optional().describe('Likelihood ratio of all slopes against the intercepts alone.'),
  meanSlopes: testSchema.optional().describe('zip, zinb: the slopes of the mean equation alone.'),
  zeroSlopes: testSchema.optional().describe('zip, zinb: the slopes of the zero equation alone.'),
};

export const globalFitSchema = z
  .object({
    coefficients: z.array(
      z.object({
        ...termShape,
        estimate: figure,
        se: figure,
        z: figure,
        p: figure,
        lower: figure,
        upper: figure,
        ratio: z
          .object({ kind: ratioKind, estimate: figure, lower: figure, upper: figure })
          .optional()
          .describe('exp(estimate), for one unit of the predictor. Ordinal: the odds of a lower level.'),
      }),
    ),
    dispersion: z.number().optional().describe('α; for gaussian, the variance.'),
    dispersionSe: figure.optional(),
    status: statusSchema,
    converged: z.boolean().describe('Whether the gradient is near zero, whatever the optimiser believed.'),
    iterations: z.int(),
    parameters: z.int().describe('How many parameters were estimated.'),
    residualDf: z.number(),
    pearsonChiSquare: figure,
    ...goodnessShape,
    tests: z.object({
      ...slopeTestsShape,
      terms: z
        .array(testSchema.extend(termShape))
        .describe('Likelihood ratio for dropping each predictor from each equation.'),
    }),
  })
  .meta({ id: 'GlobalFit' });

export const localFitSchema = z
  .object({
    kernel: kernelSchema,
    adaptive: z.boolean(),
    bandwidth: z.number(),
    search: z
      .object({
        criterion: z.enum(['aicc', 'cv']),
        range: z.array(z.number()),
        curve: z
          .array(z.object({ bandwidth: z.number(), score: figure }))
          .describe('null: cannot be fitted.'),
        atWidest: z.boolean().describe('The widest bandwidth won: no evidence of local variation.'),
      })
      .optional(),
    coefficients: z.array(
      z.object({
        ...termShape,
        global: z.boolean().describe('Whether the term is held constant over space.'),
        estimate: figures,
        se: figures,
        z: figures,
        p: figures,
        ratio: z.object({ kind: ratioKind, estimate: figures, lower: figures, upper: figures }).optional(),
      }),
    ),
    dispersion: figures.optional(),
    status: z.array(statusSchema),
    converged: z.array(z.boolean()),
    iterations: z.array(z.int()),
    conditionNumber: figures.describe('Of the weighted predictors, each scaled to unit length.'),
    effectiveParameters: figure,
    ...goodnessShape,
    cv: figure.optional(),
    correctedLevel: z.number().describe('level × global parameters / effective parameters.'),
    groups: z
      .array(z.object({ terms: z.array(z.string()), ids: z.array(z.string()) }))
      .describe('Areas that share a set of slopes significant at the corrected level; largest group first.'),
    uncorrectedGroups: z.array(z.object({ terms: z.array(z.string()), ids: z.array(z.string()) })),
    tests: z.object({
      ...slopeTestsShape,
      f: z
        .object({ statistic: figure, df: z.array(z.number()), p: figure, approximate: z.literal(true) })
        .optional()
        .describe('Global against local, by the ratio of deviance per degree of freedom.'),
      bootstrap: z
        .object({
          replicates: z.int(),
          statistic: z.number().describe('How far the local AIC is below the global one.'),
          p: z.number(),
          coefficients: z.array(z.object({ ...termShape, spread: figure, p: figure })),
        })
        .optional(),
    }),
  })
  .meta({ id: 'LocalFit' });

export const fitResultSchema = z.object({
  ids: z.array(z.string()).describe('The rows used. Every per-area list follows this order.'),
  observed: z.array(z.number()).describe('The response, on the scale of `fitted`.'),
  global: globalFitSchema,
  local: localFitSchema.optional(),
  selection: z
    .array(z.object({ added: z.string().nullable(), aic: z.number() }))
    .optional()
    .describe('The steps of forward selection, from the model with no predictor.'),
  prediction: z
    .object({
      ids: z.array(z.string()),
      global: z.object(predictionShape),
      local: z
        .object({
          ...predictionShape,
          status: z.array(statusSchema),
          coefficients: z.array(z.object({ ...termShape, estimate: figures })),
        })
        .optional(),
    })
    .optional(),
  warnings: z.array(noticeSchema),
  settings: areasSettingsSchema.extend(fitOptionsShape).omit({ predict: true }),
});

export type FitRequest = z.input<typeof fitRequestSchema>;
export type CheckedFitRequest = z.output<typeof fitRequestSchema>;
export type FitResult = z.output<typeof fitResultSchema>;
export type GlobalFit = z.output<typeof globalFitSchema>;
export type LocalFit = z.output<typeof localFitSchema>;
export type LocalOptions = z.output<typeof localOptionsSchema>;
export type FamilyName = z.output<typeof familySchema>;
export type KernelName = z.output<typeof kernelSchema>;
export type OptimizerName = z.output<typeof optimizerSchema>;
export type FitStatus = z.output<typeof statusSchema>;
export type Term = z.output<z.ZodObject<typeof termShape>>;
export type Test = z.output<typeof testSchema>;
export type Prediction = z.output<z.ZodObject<typeof predictionShape>>;
