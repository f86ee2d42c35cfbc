import type { Finding } from '#engine/contract';
import type { AreaMap } from '#engine/exports';
import { english, indonesian, messageIn, type Language, type Notice, type Text } from '#engine/notices';
import {
  both,
  predictionTable,
  summaryTables,
  tabulate,
  TOPICS,
  type Cell,
  type Field,
  type Outcome,
  type SummaryTable,
} from '#engine/results';
import { drawTable } from './table.ts';
import { heading, page, wrap } from './text.ts';

interface ReportOptions {
  language: Language;
  width: number;
  roster?: Pick<AreaMap, 'ids' | 'names'>;
  /** Lines about where the data came from. */
  origin: Text[];
}

const TITLES: Record<Outcome['operation'], Text> = {
  study: both('Study', 'Kajian'),
  fit: both('Regression', 'Regresi'),
  scan: both('Cluster scan', 'Pemindaian klaster'),
  smooth: both('Smoothed rates', 'Angka yang dihaluskan'),
  diagnose: both('Diagnostics', 'Diagnostik'),
};

function titleOf({ operation, result }: Outcome): Text {
  const subject = [operation === 'scan' ? result.settings.cases : result.settings.response].flat();
  const { en, id } = TITLES[operation];
  const areas = result.ids.length;
  return both(
    english`${en}: ${subject} in ${areas} areas`,
    indonesian`${id}: ${subject} di ${areas} wilayah`,
  );
}

const keyOf = ({ code, message }: Notice): string => `${code} ${message}`;

function findingBlocks(findings: Finding[], { language, width }: ReportOptions): string[][] {
  // A caveat can hold for several findings; it is told once, under the first.
  const told = new Set<string>();
  const isNew = (caveat: Notice): boolean => !told.has(keyOf(caveat)) && Boolean(told.add(keyOf(caveat)));
  return [...new Set(findings.map(({ topic }) => topic))].map((topic) => [
    ...heading(TOPICS[topic][language]),
    ...findings
      .filter((finding) => finding.topic === topic)
      .flatMap((finding) => [
        ...wrap(messageIn(finding, language), width, '* '),
        ...finding.caveats
          .filter(isNew)
          .flatMap((caveat) => wrap(messageIn(caveat, language), width, '  ! ')),
      ]),
  ]);
}

function scanVerdict(outcome: Outcome): Text[] {
  if (outcome.operation !== 'scan') return [];
  const { clusters, settings } = outcome.result;
  const found = clusters.filter(({ significant }) => significant).length;
  return [
    {
      en: english`Clusters that are significant at the ${100 * settings.level}% level, by ${settings.replicates} replicates: ${found || 'none'}.`,
      id: indonesian`Klaster yang signifikan pada taraf ${100 * settings.level}%, dengan ${settings.replicates} replikasi: ${found || 'tidak ada'}.`,
    },
  ];
}

function predictions(outcome: Outcome): SummaryTable[] {
  const table = outcome.operation === 'fit' ? predictionTable(outcome.result) : undefined;
  if (!table) return [];
  return tabulate(
    { key: 'predictions', title: both('Predictions', 'Prediksi') },
    [...table.ids.keys()],
    [
      [both('id'), 'text', (row) => table.ids[row]],
      ...table.columns
        .filter(({ name }) => /^(global|local)_/.test(name))
        .map(({ name, values }): Field<number> => [both(name), 'number', (row) => values[row] as Cell]),
    ],
  );
}

/** A result for reading: findings, warnings, tables, and why the study went as it did. */
export function writeReport(outcome: Outcome, options: ReportOptions): string {
  const { language, width, roster, origin } = options;
  const { findings = [], decisions = [] } = outcome.operation === 'study' ? outcome.result : {};
  const caveats = new Set(findings.flatMap((finding) => finding.caveats.map(keyOf)));
  const list = (title: Text, notices: Notice[], bullet: string): string[] =>
    notices.length === 0
      ? []
      : [
          ...heading(title[language]),
          ...notices.flatMap((item) => wrap(messageIn(item, language), width, bullet)),
        ];
  const paragraph = (texts: Text[]): string[] => texts.flatMap((text) => wrap(text[language], width));
  return page([
    [...heading(titleOf(outcome)[language], '='), ...paragraph(origin)],
    ...findingBlocks(findings, options),
    paragraph(scanVerdict(outcome)),
    list(
      both('Warnings', 'Peringatan'),
      outcome.result.warnings.filter((warning) => !caveats.has(keyOf(warning))),
      '! ',
    ),
    ...[...summaryTables(outcome, roster), ...predictions(outcome)].map((table) =>
      drawTable(table, language, width),
    ),
    list(both('Decisions', 'Keputusan'), decisions, '* '),
  ]);
}
