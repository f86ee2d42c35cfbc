import type { FamilyName, LocalFit } from '../contract/fit.ts';
import { english, formatNumber, indonesian, type Text } from '../contract/text.ts';
import { slopeTests, testTable, type NamedTest } from './global-tables.ts';
import { SPREAD_FIELDS } from './spread.ts';
import { both, tabulate, type SummaryTable } from './table.ts';
import { dispersionLabel, HEADINGS, listed, termLabel } from './words.ts';

function describeKernel({ kernel, adaptive, bandwidth, search }: LocalFit): Text {
  const reach = adaptive
    ? both(english`the ${bandwidth} nearest areas`, indonesian`${bandwidth} wilayah terdekat`)
    : both(english`a fixed distance of ${bandwidth}`, indonesian`jarak tetap ${bandwidth}`);
  const criterion = search?.criterion === 'cv' ? 'CV' : 'AICc';
  const origin = search ? both(`, chosen by ${criterion}`, `, dipilih dengan ${criterion}`) : both('');
  return both(
    `The ${kernel} kernel, with a bandwidth of ${reach.en}${origin.en}.`,
    `Kernel ${kernel}, dengan bandwidth ${reach.id}${origin.id}.`,
  );
}

function coefficientTable(local: LocalFit, family: FamilyName): SummaryTable[] {
  const { correctedLevel, dispersion } = local;
  const kernel = describeKernel(local);
  const rows = local.coefficients.map((term) => ({
    name: termLabel(term),
    values: term.estimate,
    significant: term.p.filter((p) => p !== null && p <= correctedLevel).length,
  }));
  return tabulate<{ name: Text; values: (number | null)[]; significant?: number }>(
    {
      key: 'local-coefficients',
      title: both('Local coefficients', 'Koefisien lokal'),
      note: {
        en: english`${kernel.en} The last column counts the areas where p is at most ${correctedLevel}, the level corrected for many tests.`,
        id: indonesian`${kernel.id} Kolom terakhir menghitung wilayah dengan p paling besar ${correctedLevel}, yaitu taraf yang dikoreksi untuk banyak uji.`,
      },
    },
    [...rows, ...(dispersion ? [{ name: dispersionLabel(family), values: dispersion }] : [])],
    [
      [HEADINGS.term, 'text', ({ name }) => name],
      ...SPREAD_FIELDS,
      [both('Significant', 'Signifikan'), 'number', ({ significant }) => significant],
    ],
  );
}

function variationTests({ f, bootstrap }: LocalFit['tests']): NamedTest[] {
  const tests: NamedTest[] = [];
  if (f) {
    const df = (language: keyof Text): string =>
      f.df.map((value) => formatNumber(value, language)).join('; ');
    const name = both('Local variation: F (approximate)', 'Keragaman lokal: F (hampiran)');
    tests.push({ ...f, name, df: both(df('en'), df('id')) });
  }
  if (!bootstrap) return tests;
  tests.push({ ...bootstrap, name: both('Local variation: bootstrap', 'Keragaman lokal: bootstrap') });
  for (const { spread, p, ...term } of bootstrap.coefficients) {
    const { en, id } = termLabel(term);
    tests.push({
      name: both(`Spread of ${en}: bootstrap`, `Sebaran ${id}: bootstrap`),
      statistic: spread,
      p,
    });
  }
  return tests;
}

export function localTables(
  local: LocalFit,
  family: FamilyName,
  nameOf: (id: string) => string,
): SummaryTable[] {
  return [
    ...coefficientTable(local, family),
    ...testTable('local-tests', both('Tests of the local model', 'Uji model lokal'), [
      ...slopeTests(local.tests),
      ...variationTests(local.tests),
    ]),
    ...tabulate(
      {
        key: 'groups',
        title: both(
          'Areas with the same significant predictors',
          'Wilayah dengan prediktor signifikan yang sama',
        ),
      },
      local.groups.map((group, index) => ({ ...group, number: index + 1 })),
      [
        [both('Group', 'Kelompok'), 'number', ({ number }) => number],
        [
          both('Predictors', 'Prediktor'),
          'text',
          ({ terms }) => terms.join(', ') || both('none', 'tidak ada'),
        ],
        [both('Size', 'Jumlah'), 'number', ({ ids }) => ids.length],
        [HEADINGS.areas, 'text', ({ ids }) => listed(ids.map(nameOf))],
      ],
    ),
  ];
}
