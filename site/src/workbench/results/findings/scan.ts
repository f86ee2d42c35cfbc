import type { Cluster, ScanResult } from '#engine/contract';
import { areaCount, english, indonesian, pValue, type Text } from '#engine/notices';
import { state, type Statement } from './statement.ts';

const MOST_DESCRIBED = 3;

const ROUGH_EDGES: Text = {
  en: 'A cluster’s edges are approximate, and the scan does not say what causes it.',
  id: 'Batas klaster hanya perkiraan, dan pemindaian tidak menjelaskan penyebabnya.',
};
const NO_POCKET: Text = {
  en: 'No group of areas stands out by more than chance could explain.',
  id: 'Tidak ada kelompok wilayah yang menonjol melebihi faktor kebetulan.',
};
const PLAIN_TEST: Text = {
  en: 'Overdispersion was ignored, so chance differences between areas can pass for clusters.',
  id: 'Overdispersi diabaikan, sehingga perbedaan kebetulan antarwilayah dapat dikira klaster.',
};

function describe({ names, cases, expected, relativeRisk, direction, p, pOverdispersed = p }: Cluster): Text {
  const [areas, test, isHigh] = [areaCount(names.length), pValue(pOverdispersed), direction === 'high'];
  return {
    en: english`A pocket of ${isHigh ? 'high' : 'low'} risk takes in ${areas.en}, with ${cases} cases where ${expected} were expected: ${relativeRisk} times as many (${test.en}).`,
    id: indonesian`Kantong risiko ${isHigh ? 'tinggi' : 'rendah'} meliputi ${areas.id}, dengan ${cases} kasus padahal harapannya ${expected}: ${relativeRisk} kali lipat (${test.id}).`,
  };
}

function describeDoubtful(count: number, { cases, expected, p, pOverdispersed = p }: Cluster): Text {
  const [plain, adjusted] = [pValue(p), pValue(pOverdispersed)];
  return {
    en: english`The plain test alone would flag ${count} unconfirmed cluster${count === 1 ? ', with' : 's, the first with'} ${cases} cases against ${expected} expected (${plain.en}). Allowing for how much these counts vary anyway, that could be chance (${adjusted.en}); rely on this second figure.`,
    id: indonesian`Uji biasa saja akan menandai ${count} klaster yang tidak terkonfirmasi${count === 1 ? ',' : ', yang pertama'} dengan ${cases} kasus berbanding harapan ${expected} (${plain.id}). Setelah keragaman jumlah kasus diperhitungkan, hal itu bisa jadi kebetulan (${adjusted.id}); berpeganglah pada angka kedua ini.`,
  };
}

export function scanStatements({ ids, totalCases, clusters, dispersion, settings }: ScanResult): Statement[] {
  const significant = clusters.filter((cluster) => cluster.significant);
  const doubtful = clusters.filter((cluster) => !cluster.significant && cluster.p <= settings.level);
  const caveats = dispersion === undefined ? [ROUGH_EDGES, PLAIN_TEST] : [ROUGH_EDGES];
  const further = significant.length - MOST_DESCRIBED;
  const statements = [
    state('overview', {
      en: english`The scan covered ${totalCases} cases in ${ids.length} areas.`,
      id: indonesian`Pemindaian mencakup ${totalCases} kasus di ${ids.length} wilayah.`,
    }),
    ...significant.slice(0, MOST_DESCRIBED).map((cluster) => state('pockets', describe(cluster), ...caveats)),
    further > 0 &&
      state('pockets', {
        en: english`The table of clusters lists ${further} more that ${further === 1 ? 'is' : 'are'} significant.`,
        id: indonesian`Tabel klaster memuat ${further} klaster signifikan lainnya.`,
      }),
    significant.length === 0 && { ...state('pockets', NO_POCKET), code: 'no-pocket' },
    doubtful.length > 0 && {
      ...state('pockets', describeDoubtful(doubtful.length, doubtful[0])),
      code: 'unconfirmed-pockets',
    },
  ];
  return statements.filter((statement) => statement !== false);
}
