import type { Cluster, ScanResult } from '../../contract/scan.ts';
import type { Layer, Outline } from '../model.ts';
import { BASELINES, clusterNumber, GROUPS, LABELS, READINGS } from './messages.ts';
import { rateLayer } from './rates.ts';
import { spreadOver, type Sheet } from './sheet.ts';

/** A scan lists clusters until it runs out of areas. Past the likeliest, those that chance explains are noise. */
const MOST_TENTATIVE = 2;
const MOST_OUTLINES = 100;

function outlineOf(cluster: Cluster, order: number): Outline {
  const { ids, cases, expected, relativeRisk, p, pOverdispersed, significant } = cluster;
  return {
    label: clusterNumber(order + 1),
    ids,
    tentative: !significant,
    figures: [
      { label: LABELS.cases, value: cases },
      { label: LABELS.expected, value: expected },
      { label: LABELS.relativeRisk, value: relativeRisk },
      pOverdispersed === undefined
        ? { label: 'p', value: p }
        : { label: LABELS.adjustedP, value: pOverdispersed },
    ],
  };
}

export function scanLayers(
  result: Pick<ScanResult, 'ids' | 'cases' | 'expected' | 'clusters'>,
  sheet: Sheet,
  relativeTo: keyof typeof BASELINES = 'exposure',
): Layer[] {
  const spread = spreadOver(sheet, result.ids);
  const [cases, expected] = [spread(result.cases), spread(result.expected)];
  const firm = result.clusters.findLastIndex(({ significant }) => significant) + 1;
  const clusters = result.clusters.slice(0, firm + MOST_TENTATIVE);
  const outlines = clusters.slice(0, MOST_OUTLINES).map(outlineOf);
  const kinds = new Map(
    clusters.flatMap(({ ids, significant, direction }) =>
      ids.map((id) => [id, significant ? Number(direction === 'low') : 2]),
    ),
  );
  const details = [
    { label: LABELS.cases, values: cases },
    { label: LABELS.expected, values: expected },
  ];
  // Expected counts are scaled to the total, so they draw on every area's count.
  const common = { group: GROUPS.clusters, relation: 'model', details, outlines } as const;
  return [
    {
      kind: 'categorical',
      ...common,
      id: 'clusters',
      label: GROUPS.clusters,
      description: BASELINES[relativeTo],
      categories: [
        { label: LABELS.highRisk },
        { label: LABELS.lowRisk },
        { label: LABELS.couldBeChance },
        { label: LABELS.noCluster, background: true },
      ],
      values: spread(result.ids.map((id) => kinds.get(id) ?? 3)),
    },
    {
      ...rateLayer({ name: '', values: cases }, { name: '', values: expected }, 'poisson', 1),
      ...common,
      id: 'relative-risk',
      label: LABELS.observedOverExpected,
      description: READINGS.ratio,
      neutral: 1,
    },
  ];
}
