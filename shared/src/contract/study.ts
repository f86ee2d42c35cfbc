import { areasSettingsSchema, areasShape } from './areas.ts';
import { diagnoseOptionsShape, diagnoseResultSchema, moranSchema } from './diagnose.ts';
import {
  familySchema,
  fitOptionsShape,
  fitResultSchema,
  globalFitSchema,
  localFitSchema,
  localOptionsSchema,
} from './fit.ts';
import { scanMethodSchema, scanOptionsShape, scanResultSchema } from './scan.ts';
import { columnName, figure, noticeSchema, seed, significanceLevel, z } from './schema.ts';
import { priorFamilySchema, smoothMethodShape, smoothResultSchema } from './smooth.ts';

/** A step that runs unless it is set to false. */
const step = <Options extends z.ZodType>(options: Options) => z.union([options, z.literal(false)]);

const scopeSchema = z.enum(['global', 'local']);

export const studyOptionsShape = {
  response: fitOptionsShape.response.describe('Counts, categories or yes/no; a list for several counts.'),
  exposure: fitOptionsShape.exposure,
  strata: scanOptionsShape.strata,
  predictors: fitOptionsShape.predictors,
  family: z
    .enum(['auto', ...familySchema.options])
    .default('auto')
    .describe('auto chooses from the kind of response, and among count families by AICc.'),
  zeroPredictors: fitOptionsShape.zeroPredictors.describe(
    'Predictors of the excess zeros. Default: the predictors if they improve the fit, else none.',
  ),
  referenceLevels: fitOptionsShape.referenceLevels,
  levels: fitOptionsShape.levels,
  cuts: fitOptionsShape.cuts,
  local: step(localOptionsSchema).prefault({}).describe('Options of the local model, or false for none.'),
  scope: z
    .enum(['auto', ...scopeSchema.options])
    .default('auto')
    .describe('Whether the global or the local model is chosen. auto decides by AICc.'),
  expected: z
    .union([z.enum(['chosen', 'global', 'exposure']), z.strictObject({ column: columnName })])
    .default('chosen')
    .describe("The scan's expected counts: from the chosen model, the global one, the exposure or a column."),
  scan: step(scanMethodSchema.omit({ level: true, seed: true }))
    .prefault({})
    .describe('Options of the scan, or false for none.'),
  smoothing: step(
    z.strictObject({
      family: priorFamilySchema
        .optional()
        .describe('Default: zinb after a zero-inflated model, else negbin.'),
      ...smoothMethodShape,
    }),
  )
    .prefault({})
    .describe('Options of the smoothing, or false for none.'),
  permutations: diagnoseOptionsShape.permutations,
  level: significanceLevel,
  seed,
};

export const studyRequestSchema = z.strictObject({ ...areasShape, ...studyOptionsShape });

const modelSchema = z.object({
  family: familySchema,
  scope: scopeSchema,
  parameters: figure.describe('For a local model, the effective number.'),
  logLik: figure,
  aic: figure,
  aicc: figure,
  deltaAicc: figure.describe('How far AICc lies above the lowest of these models.'),
  expectedZeros: figure.optional(),
  status: globalFitSchema.shape.status.optional().describe('Of a global model.'),
  chosen: z.boolean(),
});

const effectSchema = z.object({
  equation: z.enum(['mean', 'zero']),
  response: z.string().optional().describe('For mnb.'),
  term: z.string(),
  predictor: z.string().describe('The column behind the term.'),
  step: z.number().describe("A round amount near the predictor's standard deviation; 1 for a category."),
  kind: z
    .enum(['rate', 'odds', 'difference'])
    .describe('A rate ratio, an odds ratio (ordinal: of a higher level) or a difference, for one step.'),
  estimate: figure,
  lower: figure,
  upper: figure,
  p: figure,
  significant: z.boolean(),
});

export const findingSchema = z
  .object({
    ...noticeSchema.shape,
    topic: z.enum(['overview', 'drivers', 'variation', 'pockets', 'rates']),
    caveats: z.array(noticeSchema),
  })
  .meta({ id: 'Finding' });

export const decisionSchema = z
  .object({
    ...noticeSchema.shape,
    option: z
      .enum(['family', 'zeroPredictors', 'local', 'scope', 'expected', 'scan', 'smoothing', 'level'])
      .describe('The option of the request that overrides this decision.'),
    choice: z.string().describe('What was decided, such as "negbin", "local" or "skipped".'),
    overridden: z.boolean().describe('Whether the request decided, not the study.'),
  })
  .meta({ id: 'Decision' });

export const studyResultSchema = z.object({
  ids: z.array(z.string()).describe('The rows used. Every per-area list, in every part, follows this order.'),
  names: z.array(z.string()),
  findings: z.array(findingSchema).describe('Plain sentences, in reading order.'),
  decisions: z.array(decisionSchema).describe('What was decided at each step, and why.'),
  rates: z
    .object({
      raw: z.array(z.number()).describe('Cases over exposure; of the total, for several responses.'),
      overall: z.number(),
      per: z.number().describe('The findings give rates per this much exposure, such as 100,000.'),
    })
    .nullable()
    .describe('null without an exposure.'),
  diagnostics: diagnoseResultSchema.describe('Of the total of several responses, or of the level number.'),
  models: z.array(modelSchema).describe('Every model compared.'),
  chosen: z.object({
    family: familySchema,
    scope: scopeSchema.describe('Which of `fit.global` and `fit.local` the findings rest on.'),
    residualMoran: moranSchema.nullable(),
  }),
  fit: fitResultSchema.describe('The chosen family in full. `local` is there even where it lost.'),
  effects: z.array(effectSchema).describe("The global model's slopes in natural units."),
  groups: localFitSchema.shape.groups.describe(
    'Areas that share a set of significant slopes. Empty unless the local model is chosen.',
  ),
  scan: scanResultSchema
    .omit({ settings: true })
    .extend({ relativeTo: z.enum(['local', 'global', 'exposure', 'column']) })
    .nullable()
    .describe('null where the step was skipped; a decision says why.'),
  smoothing: smoothResultSchema.nullable(),
  warnings: z.array(noticeSchema).describe('Those of the data and of every step that the findings rest on.'),
  settings: areasSettingsSchema.extend(studyOptionsShape),
});

export type StudyRequest = z.input<typeof studyRequestSchema>;
export type CheckedStudyRequest = z.output<typeof studyRequestSchema>;
export type StudyResult = z.output<typeof studyResultSchema>;
export type ComparedModel = z.output<typeof modelSchema>;
export type Effect = z.output<typeof effectSchema>;
export type Finding = z.output<typeof findingSchema>;
export type Decision = z.output<typeof decisionSchema>;
