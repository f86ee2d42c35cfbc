import type { CountDiagnostics, DiagnoseResult, Moran } from '../contract/diagnose.ts';
import { english, indonesian, type Text } from '../contract/text.ts';
import type { AreaColumn } from '../exports/area-table.ts';
import { columnsOf } from './columns.ts';
import { testTable } from './global-tables.ts';
import { both, matrixTable, tabulate, type SummaryTable } from './table.ts';
import { HEADINGS, modelLabel } from './words.ts';

export function diagnoseColumns({ observed, rate, breaks, moran }: DiagnoseResult): AreaColumn[] {
  return columnsOf('', {
    observed,
    raw_rate: rate,
    class: (rate ?? observed).map((value) => 1 + breaks.filter((start) => value >= start).length),
    standard_score: moran?.scatter.values,
    neighbours_mean_score: moran?.scatter.lags,
  });
}

function variableTable({ summaries, vif }: DiagnoseResult): SummaryTable[] {
  // The response comes first, and has no VIF.
  const rows = summaries.map((summary, index) => ({
    ...summary,
    vif: index === 0 ? undefined : vif[index - 1],
  }));
  return tabulate({ key: 'variables', title: both('Variables', 'Variabel') }, rows, [
    [HEADINGS.variable, 'text', ({ column }) => column],
    [both('Mean', 'Rataan'), 'number', ({ mean }) => mean],
    [both('Variance', 'Ragam'), 'number', ({ variance }) => variance],
    [HEADINGS.minimum, 'number', ({ minimum }) => minimum],
    [HEADINGS.maximum, 'number', ({ maximum }) => maximum],
    [both('SD / mean', 'SB / rataan'), 'number', (row) => row.coefficientOfVariation],
    [both('VIF'), 'number', (row) => row.vif],
  ]);
}

function countTable(counts: CountDiagnostics | null): SummaryTable[] {
  if (!counts) return [];
  const note = {
    en: english`Areas with no case: ${counts.zeros}, or ${100 * counts.zeroShare}%. A ratio far above 1 means that the counts vary more than the model allows.`,
    id: indonesian`Wilayah tanpa kasus: ${counts.zeros}, atau ${100 * counts.zeroShare}%. Rasio yang jauh di atas 1 berarti jumlah kasus lebih beragam daripada anggapan model.`,
  };
  return tabulate(
    { key: 'dispersion', title: both('Dispersion and zeros', 'Dispersi dan nilai nol'), note },
    ['poisson', 'negbin'] as const,
    [
      [HEADINGS.model, 'text', (family) => modelLabel(family, false)],
      [both('α'), 'number', (family) => (family === 'negbin' ? counts.negbin.dispersion : 0)],
      [both('Deviance / df', 'Devians / db'), 'number', (family) => counts[family].deviancePerDf],
      [both('Pearson χ² / df', 'χ² Pearson / db'), 'number', (family) => counts[family].pearsonPerDf],
      [both('Expected zeros', 'Harapan nol'), 'number', (family) => counts[family].expectedZeros],
    ],
  );
}

function varianceTable(result: DiagnoseResult): SummaryTable[] {
  const tests = [
    [
      both('Overdispersion (likelihood ratio)', 'Overdispersi (rasio kemungkinan)'),
      result.counts?.overdispersion,
    ],
    [both('Breusch–Pagan'), result.breuschPagan],
    [both('Breusch–Pagan, studentized', 'Breusch–Pagan, terstudentisasi'), result.studentizedBreuschPagan],
    [both('Koenker–Bassett'), result.koenkerBassett],
  ] as const;
  return testTable(
    'variance-tests',
    both('Tests of the variance', 'Uji ragam'),
    tests.flatMap(([name, test]) => (test ? [{ name, ...test }] : [])),
  );
}

function moranTable(result: DiagnoseResult, chosenResiduals?: Moran | null): SummaryTable[] {
  const residuals =
    result.residualModel === 'negbin'
      ? both('Negative binomial residuals', 'Sisaan binomial negatif')
      : both('Least-squares residuals', 'Sisaan kuadrat terkecil');
  const subjects: [Text, Moran | null | undefined][] = [
    [both('Response', 'Respons'), result.moran],
    [both('Rate', 'Angka kejadian'), result.rateMoran],
    [residuals, result.residualMoran],
    [both("The chosen model's residuals", 'Sisaan model terpilih'), chosenResiduals],
  ];
  return tabulate(
    {
      key: 'moran',
      title: both("Spatial autocorrelation (Moran's I)", 'Autokorelasi spasial (indeks Moran)'),
    },
    subjects.flatMap(([name, moran]) => (moran ? [{ name, ...moran }] : [])),
    [
      [both('Of', 'Dari'), 'text', ({ name }) => name],
      [both('I'), 'number', ({ statistic }) => statistic],
      [both('Expected', 'Harapan'), 'number', ({ expected }) => expected],
      [both('z'), 'number', ({ z }) => z],
      [HEADINGS.p, 'p', ({ p }) => p],
      [both('Permutation p', 'p permutasi'), 'p', ({ permutationP }) => permutationP],
    ],
  );
}

export function diagnoseTables(result: DiagnoseResult, chosenResiduals?: Moran | null): SummaryTable[] {
  const variables = result.summaries.map(({ column }) => column);
  return [
    ...variableTable(result),
    ...matrixTable(
      { key: 'correlations', title: both('Correlations', 'Korelasi') },
      HEADINGS.variable,
      variables,
      variables.length > 1 ? result.correlations : [],
    ),
    ...countTable(result.counts),
    ...varianceTable(result),
    ...moranTable(result, chosenResiduals),
  ];
}
