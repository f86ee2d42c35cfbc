import type { ScanResult } from '../contract/scan.ts';
import { english, indonesian } from '../contract/text.ts';
import type { AreaColumn } from '../exports/area-table.ts';
import { both, tabulate, type SummaryTable } from './table.ts';
import { HEADINGS, listed, yesOrNo } from './words.ts';

type Scan = Omit<ScanResult, 'settings' | 'warnings'>;

/** Each area's expected count and cluster. Clusters are numbered from 1, likeliest first. */
export function scanColumns({ ids, cases, expected, clusters, dispersion }: Scan): AreaColumn[] {
  const membership = new Map(
    clusters.flatMap((cluster, index) =>
      cluster.ids.map((id) => [id, { ...cluster, number: index + 1 }] as const),
    ),
  );
  const own = ids.map((id) => membership.get(id));
  const keys = {
    cluster: 'number',
    cluster_direction: 'direction',
    cluster_relative_risk: 'relativeRisk',
    cluster_p: 'p',
    ...(dispersion !== undefined && ({ cluster_p_overdispersed: 'pOverdispersed' } as const)),
    cluster_significant: 'significant',
  } as const;
  return [
    { name: 'expected', values: expected },
    {
      name: 'observed_over_expected',
      values: cases.map((count, area) => (expected[area] > 0 ? count / expected[area] : null)),
    },
    ...Object.entries(keys).map(([name, key]) => ({
      name,
      values: own.map((cluster) => cluster?.[key] ?? null),
    })),
  ];
}

export function scanTables({ clusters, dispersion }: Scan): SummaryTable[] {
  const note = {
    en: english`"p" assumes that counts vary by chance alone. "Adjusted p" also allows for overdispersion (α = ${dispersion ?? 0}), and decides what is significant.`,
    id: indonesian`"p" menganggap jumlah kasus beragam karena kebetulan saja. "p disesuaikan" juga memperhitungkan overdispersi (α = ${dispersion ?? 0}), dan menentukan signifikansi.`,
  };
  const rows = clusters.map((cluster, index) => ({ ...cluster, number: index + 1 }));
  return tabulate(
    { key: 'clusters', title: both('Clusters', 'Klaster'), ...(dispersion !== undefined && { note }) },
    rows,
    [
      [both('No.'), 'number', ({ number }) => number],
      [both('Cases', 'Kasus'), 'number', ({ cases }) => cases],
      [both('Expected', 'Harapan'), 'number', ({ expected }) => expected],
      [both('Rel. risk', 'Risiko rel.'), 'number', ({ relativeRisk }) => relativeRisk],
      [both('LLR'), 'number', ({ llr }) => llr],
      [HEADINGS.p, 'p', ({ p }) => p],
      [both('Adjusted p', 'p disesuaikan'), 'p', ({ pOverdispersed }) => pOverdispersed],
      [both('Significant', 'Signifikan'), 'text', ({ significant }) => yesOrNo(significant)],
      [HEADINGS.areas, 'text', ({ names }) => listed(names)],
    ],
  );
}
