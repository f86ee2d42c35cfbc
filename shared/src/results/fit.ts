import type { FitResult, GlobalFit, LocalFit, Prediction, Term } from '../contract/fit.ts';
import type { AreaColumn, AreaTable } from '../exports/area-table.ts';
import { columnsOf } from './columns.ts';
import { globalTables } from './global-tables.ts';
import { localTables } from './local-tables.ts';
import { both, matrixTable, tabulate, type SummaryTable } from './table.ts';
import { HEADINGS, modelLabel, STATUSES } from './words.ts';

const responsesOf = ({ settings }: FitResult): string[] => [settings.response].flat();

function termName({ equation, response, term }: Term): string {
  const owner = equation === 'mean' ? response : equation;
  return [owner, term === '(Intercept)' ? 'intercept' : term].filter(Boolean).join('_');
}

function predictionColumns(fit: FitResult, prefix: string, prediction: Prediction): AreaColumn[] {
  const { fitted, zeroProbability, category, fittedByResponse = [], probabilities = [] } = prediction;
  return [
    ...columnsOf(prefix, { fitted, zero_probability: zeroProbability, category }),
    ...fittedByResponse.map((values, index) => ({
      name: `${prefix}fitted_${responsesOf(fit)[index]}`,
      values,
    })),
    ...probabilities.map((values, index) => ({
      name: `${prefix}probability_${fit.settings.levels?.[index] ?? index}`,
      values,
    })),
  ];
}

function localColumns(fit: FitResult, local: LocalFit): AreaColumn[] {
  const groups = new Map(local.groups.flatMap(({ ids }, index) => ids.map((id) => [id, index] as const)));
  const own = fit.ids.map((id) => groups.get(id));
  return [
    ...predictionColumns(fit, 'local_', local),
    ...columnsOf('local_', {
      residual: local.residuals,
      status: local.status,
      dispersion: local.dispersion,
      condition_number: local.conditionNumber,
      group: own.map((group) => (group === undefined ? null : group + 1)),
      significant_terms: own.map((group) =>
        group === undefined ? null : local.groups[group].terms.join(', '),
      ),
    }),
    ...local.coefficients.flatMap(({ estimate, se, z, p, ratio, ...term }) =>
      columnsOf(`${termName(term)}_`, { estimate, se, z, p, ratio: ratio?.estimate }),
    ),
  ];
}

export function fitColumns(fit: FitResult): AreaColumn[] {
  const { observed, global, local } = fit;
  return [
    { name: 'observed', values: observed },
    ...predictionColumns(fit, 'global_', global),
    { name: 'global_residual', values: global.residuals },
    ...(local ? localColumns(fit, local) : []),
  ];
}

/** A row for each new place of the request's `predict`. */
export function predictionTable(fit: FitResult): AreaTable | undefined {
  if (!fit.prediction) return undefined;
  const { ids, global, local } = fit.prediction;
  const columns = predictionColumns(fit, 'global_', global);
  if (local) {
    columns.push(
      ...predictionColumns(fit, 'local_', local),
      { name: 'local_status', values: local.status },
      ...local.coefficients.map((term) => ({ name: `${termName(term)}_estimate`, values: term.estimate })),
    );
  }
  return { ids, columns };
}

export function goodnessTable({ global, local, settings }: FitResult): SummaryTable[] {
  const isGlobal = (model: GlobalFit | LocalFit): model is GlobalFit => model === global;
  return tabulate(
    { key: 'models', title: both('Goodness of fit', 'Kesesuaian model') },
    local ? [global, local] : [global],
    [
      [HEADINGS.model, 'text', (model) => modelLabel(settings.family, !isGlobal(model))],
      [
        HEADINGS.parameters,
        'number',
        (model) => (isGlobal(model) ? model.parameters : model.effectiveParameters),
      ],
      [HEADINGS.logLik, 'number', ({ logLik }) => logLik],
      [HEADINGS.deviance, 'number', ({ deviance }) => deviance],
      [both('AIC'), 'number', ({ aic }) => aic],
      [both('AICc'), 'number', ({ aicc }) => aicc],
      [both('MSPE'), 'number', ({ mspe }) => mspe],
      [both('CV'), 'number', (model) => (isGlobal(model) ? undefined : model.cv)],
      [
        both('Status'),
        'text',
        (model) => (isGlobal(model) && model.status !== 'ok' ? STATUSES[model.status] : undefined),
      ],
    ],
  );
}

export function fitTables(fit: FitResult, nameOf: (id: string) => string): SummaryTable[] {
  const { global, local, selection = [], settings } = fit;
  const { confusion, correlations } = local ?? global;
  const note = local ? both('By the local model.', 'Menurut model lokal.') : undefined;
  return [
    ...tabulate({ key: 'selection', title: both('Forward selection', 'Seleksi maju') }, selection, [
      [
        both('Added', 'Ditambahkan'),
        'text',
        ({ added }) => added ?? both('(no predictor)', '(tanpa prediktor)'),
      ],
      [both('AIC'), 'number', ({ aic }) => aic],
    ]),
    ...globalTables(global, settings),
    ...(local ? localTables(local, settings.family, nameOf) : []),
    ...matrixTable(
      {
        key: 'confusion',
        title: both('Observed level against the likeliest', 'Tingkat teramati dan yang paling mungkin'),
        note,
      },
      both('Observed', 'Teramati'),
      settings.levels ?? [],
      confusion,
    ),
    ...matrixTable(
      {
        key: 'response-correlations',
        title: both('Implied correlations of the responses', 'Korelasi antarrespons menurut model'),
        note,
      },
      HEADINGS.variable,
      responsesOf(fit),
      correlations,
    ),
  ];
}
