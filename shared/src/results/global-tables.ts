import type { FitResult, GlobalFit, Test } from '../contract/fit.ts';
import { english, indonesian, type Text } from '../contract/text.ts';
import { both, tabulate, type SummaryTable } from './table.ts';
import { dispersionLabel, HEADINGS, termLabel } from './words.ts';

type Settings = Pick<FitResult['settings'], 'family' | 'level'>;

export interface NamedTest {
  name: Text;
  statistic: number | null;
  df?: number | Text | null;
  p: number | null;
}

export function testTable(key: string, title: Text, tests: NamedTest[]): SummaryTable[] {
  return tabulate({ key, title }, tests, [
    [HEADINGS.test, 'text', ({ name }) => name],
    [HEADINGS.statistic, 'number', ({ statistic }) => statistic],
    [HEADINGS.df, 'number', ({ df }) => df],
    [HEADINGS.p, 'p', ({ p }) => p],
  ]);
}

export function slopeTests(
  tests: Partial<Record<'slopes' | 'meanSlopes' | 'zeroSlopes', Test>>,
): NamedTest[] {
  const named: [Text, Test | undefined][] = [
    [both('All slopes', 'Semua koefisien'), tests.slopes],
    [both('Slopes of the mean', 'Koefisien rataan'), tests.meanSlopes],
    [both('Slopes of the zeros', 'Koefisien nol'), tests.zeroSlopes],
  ];
  return named.flatMap(([name, test]) => (test ? [{ name, ...test }] : []));
}

export function coefficientTable(
  { coefficients, dispersion, dispersionSe }: Pick<GlobalFit, 'coefficients' | 'dispersion' | 'dispersionSe'>,
  { family, level }: Settings,
): SummaryTable[] {
  const rows: (Partial<GlobalFit['coefficients'][number]> & { name: Text })[] = coefficients.map((term) => ({
    ...term,
    name: termLabel(term),
  }));
  if (dispersion !== undefined)
    rows.push({ name: dispersionLabel(family), estimate: dispersion, se: dispersionSe });
  const kinds = new Set(coefficients.flatMap(({ ratio }) => ratio?.kind ?? []));
  const ratioHeading = kinds.has('odds')
    ? both('Odds ratio', 'Rasio odds')
    : both('Rate ratio', 'Rasio laju');
  const confidence = 100 * (1 - level);
  const meaning = coefficients.some(({ equation }) => equation === 'threshold')
    ? both('the odds of a lower level', 'odds tingkat yang lebih rendah')
    : kinds.size > 1
      ? both('the rate, or the odds of an excess zero,', 'laju, atau odds nol berlebih,')
      : kinds.has('odds')
        ? both('the odds', 'odds')
        : both('the rate', 'laju');
  const note = {
    en: english`One more unit of a predictor multiplies ${meaning.en} by its ratio. The ratio's ${confidence}% interval follows it.`,
    id: indonesian`Kenaikan satu satuan prediktor mengalikan ${meaning.id} dengan rasionya. Selang ${confidence}% rasio tertera di sebelahnya.`,
  };
  return tabulate(
    {
      key: 'coefficients',
      title: both('Global coefficients', 'Koefisien global'),
      ...(kinds.size > 0 && { note }),
    },
    rows,
    [
      [HEADINGS.term, 'text', ({ name }) => name],
      [both('Estimate', 'Taksiran'), 'number', ({ estimate }) => estimate],
      [both('SE', 'GB'), 'number', ({ se }) => se],
      [both('z'), 'number', ({ z }) => z],
      [HEADINGS.p, 'p', ({ p }) => p],
      [kinds.size > 1 ? both('Ratio', 'Rasio') : ratioHeading, 'number', ({ ratio }) => ratio?.estimate],
      [both('From', 'Dari'), 'number', ({ ratio }) => ratio?.lower],
      [both('To', 'Sampai'), 'number', ({ ratio }) => ratio?.upper],
    ],
  );
}

export function globalTables(global: GlobalFit, settings: Settings): SummaryTable[] {
  const dropped = global.tests.terms.map((test): NamedTest => {
    const { en, id } = termLabel(test);
    return { ...test, name: both(`Without ${en}`, `Tanpa ${id}`) };
  });
  return [
    ...coefficientTable(global, settings),
    ...testTable('tests', both('Likelihood-ratio tests, global', 'Uji rasio kemungkinan, global'), [
      ...slopeTests(global.tests),
      ...dropped,
    ]),
  ];
}
