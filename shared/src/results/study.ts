import type { Effect, Finding, StudyResult } from '../contract/study.ts';
import { english, indonesian, type Text } from '../contract/text.ts';
import type { AreaColumn } from '../exports/area-table.ts';
import { columnsOf } from './columns.ts';
import { diagnoseTables } from './diagnose.ts';
import { fitColumns, fitTables } from './fit.ts';
import { scanColumns, scanTables } from './scan.ts';
import { smoothColumns, smoothTables } from './smooth.ts';
import { both, tabulate, type SummaryTable } from './table.ts';
import { HEADINGS, modelLabel, termLabel, yesOrNo } from './words.ts';

export const TOPICS: Record<Finding['topic'], Text> = {
  overview: both('Overview', 'Ikhtisar'),
  drivers: both('Drivers', 'Faktor pendorong'),
  variation: both('Local variation', 'Keragaman lokal'),
  pockets: both('Pockets of risk', 'Kantong risiko'),
  rates: both('Rates', 'Angka kejadian'),
};

const EFFECT_KINDS: Record<Effect['kind'], Text> = {
  rate: both('rate ratio', 'rasio laju'),
  odds: both('odds ratio', 'rasio odds'),
  difference: both('difference', 'selisih'),
};

export function studyColumns({ fit, rates, smoothing, scan }: StudyResult): AreaColumn[] {
  const [observed, ...fitted] = fitColumns(fit);
  return [
    observed,
    ...(smoothing ? smoothColumns(smoothing) : columnsOf('', { raw_rate: rates?.raw })),
    ...(scan ? scanColumns(scan) : []),
    ...fitted,
  ];
}

function effectTable({ effects, chosen, settings }: StudyResult): SummaryTable[] {
  const confidence = 100 * (1 - settings.level);
  const isOrdinal = chosen.family === 'ordinal';
  const odds = isOrdinal
    ? both(' The odds are those of a higher level.', ' Odds di sini adalah odds tingkat yang lebih tinggi.')
    : both('');
  const note = {
    en: english`The effect of raising a predictor by one step, by the global model, with its ${confidence}% interval.${odds.en}`,
    id: indonesian`Pengaruh kenaikan prediktor sebesar satu langkah, menurut model global, dengan selang ${confidence}%.${odds.id}`,
  };
  return tabulate({ key: 'effects', title: both('Effects', 'Pengaruh'), note }, effects, [
    [HEADINGS.term, 'text', termLabel],
    [both('Step', 'Langkah'), 'number', ({ step }) => step],
    [both('Measure', 'Ukuran'), 'text', ({ kind }) => EFFECT_KINDS[kind]],
    [both('Effect', 'Pengaruh'), 'number', ({ estimate }) => estimate],
    [both('From', 'Dari'), 'number', ({ lower }) => lower],
    [both('To', 'Sampai'), 'number', ({ upper }) => upper],
    [HEADINGS.p, 'p', ({ p }) => p],
  ]);
}

function comparisonTable({ models }: StudyResult): SummaryTable[] {
  const note = both('A lower AICc is better.', 'AICc yang lebih rendah lebih baik.');
  return tabulate({ key: 'models', title: both('Models compared', 'Perbandingan model'), note }, models, [
    [HEADINGS.model, 'text', ({ family, scope }) => modelLabel(family, scope === 'local')],
    [HEADINGS.parameters, 'number', ({ parameters }) => parameters],
    [HEADINGS.logLik, 'number', ({ logLik }) => logLik],
    [both('AIC'), 'number', ({ aic }) => aic],
    [both('AICc'), 'number', ({ aicc }) => aicc],
    [both('ΔAICc'), 'number', ({ deltaAicc }) => deltaAicc],
    [both('Chosen', 'Terpilih'), 'text', ({ chosen }) => (chosen ? yesOrNo(chosen) : '')],
  ]);
}

export function studyTables(study: StudyResult, nameOf: (id: string) => string): SummaryTable[] {
  const { fit, chosen, scan, smoothing, rates, diagnostics } = study;
  return [
    ...effectTable(study),
    ...(scan ? scanTables(scan) : []),
    ...(smoothing ? smoothTables(smoothing, rates?.per) : []),
    ...comparisonTable(study),
    // A local model that lost is only a row of the comparison: its groups would be read as findings.
    ...fitTables(chosen.scope === 'local' ? fit : { ...fit, local: undefined }, nameOf),
    ...diagnoseTables(diagnostics, chosen.residualMoran),
  ];
}
