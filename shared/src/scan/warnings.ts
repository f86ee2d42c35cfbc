import { notice, type Notice } from '../contract/notices.ts';
import type { Cluster, ScanMethod } from '../contract/scan.ts';
import { english, indonesian, quote } from '../contract/text.ts';

interface Outcome {
  clusters: Cluster[];
  totalCases: number;
  dispersion?: number;
}

type Check = (outcome: Outcome, method: ScanMethod) => Notice | undefined;

/** The clusters that pass a test: their numbers in the list, from 1, and their areas. */
function select(
  clusters: Cluster[],
  test: (cluster: Cluster) => boolean,
): { numbers: string[]; ids: string[] } {
  return {
    numbers: clusters.flatMap((cluster, index) => (test(cluster) ? [String(index + 1)] : [])),
    ids: clusters.filter(test).flatMap((cluster) => cluster.ids),
  };
}

const clusterWord = (numbers: string[]): string => (numbers.length > 1 ? 'Clusters' : 'Cluster');

const noClusters: Check = ({ clusters, totalCases }) => {
  if (totalCases === 0) {
    return notice('no-cases', {
      en: 'No area has any cases, so there is no cluster to find.',
      id: 'Tidak ada wilayah yang memiliki kasus, sehingga tidak ada klaster yang dapat dicari.',
    });
  }
  if (clusters.length > 0) return undefined;
  return notice('no-clusters', {
    en: 'No zone within the limits of this scan departs from its expected count in the direction sought, so there is no cluster to test.',
    id: 'Tidak ada zona dalam batas pemindaian ini yang menyimpang dari jumlah harapannya ke arah yang dicari, sehingga tidak ada klaster untuk diuji.',
  });
};

const onlyPlainP: Check = ({ clusters, dispersion = 0 }, { level }) => {
  const { numbers, ids } = select(clusters, ({ p, significant }) => p <= level && !significant);
  if (numbers.length === 0) return undefined;
  const text = {
    en: english`${clusterWord(numbers)} ${numbers} would be significant by the plain p-value, but not by the adjusted one. The counts vary from area to area more than chance alone explains (dispersion ${dispersion}), and such variation often makes a pocket this strong with no cluster behind it. Rely on the adjusted p-value, pOverdispersed.`,
    id: indonesian`Klaster ${numbers} signifikan menurut nilai p biasa, tetapi tidak menurut nilai p yang disesuaikan. Jumlah kasus antarwilayah lebih beragam daripada yang dapat dijelaskan oleh kebetulan semata (dispersi ${dispersion}), dan keragaman seperti itu sering memunculkan kantong sekuat ini tanpa ada klaster sungguhan. Gunakan nilai p yang disesuaikan, pOverdispersed.`,
  };
  return notice('overdispersed-clusters', text, { ids });
};

const onlyAdjustedP: Check = ({ clusters }, { level }) => {
  const { numbers, ids } = select(clusters, ({ p, significant }) => p > level && significant);
  if (numbers.length === 0) return undefined;
  const text = {
    en: english`${clusterWord(numbers)} ${numbers} would be significant by the adjusted p-value, but not by the plain one. So close to the level, the chance in the simulation decides. Raise "replicates" to settle it.`,
    id: indonesian`Klaster ${numbers} signifikan menurut nilai p yang disesuaikan, tetapi tidak menurut nilai p biasa. Sedekat ini dengan taraf signifikansi, hasilnya ditentukan oleh kebetulan dalam simulasi. Naikkan "replicates" untuk memastikannya.`,
  };
  return notice('borderline-clusters', text, { ids });
};

const tooFewReplicates: Check = ({ clusters }, { level, replicates }) => {
  if (clusters.length === 0 || 1 / (1 + replicates) <= level) return undefined;
  const needed = Math.ceil(1 / level) - 1;
  return notice('too-few-replicates', {
    en: english`With "replicates" at ${replicates}, no p-value can be as low as the level, ${level}. Use at least ${needed}.`,
    id: indonesian`Dengan "replicates" sebesar ${replicates}, tidak ada nilai p yang dapat serendah taraf ${level}. Gunakan sedikitnya ${needed}.`,
  });
};

const listCutShort: Check = ({ clusters }, { maxClusters }) => {
  if (!clusters[maxClusters - 1]?.significant) return undefined;
  return notice('more-clusters', {
    en: english`The list stops at cluster ${maxClusters}, which is still significant, so there may be more. Raise "maxClusters" to see them.`,
    id: indonesian`Daftar berhenti pada klaster ${maxClusters}, yang masih signifikan, sehingga mungkin masih ada klaster lain. Naikkan "maxClusters" untuk melihatnya.`,
  });
};

const mostOfTheMap: Check = ({ clusters, totalCases }) => {
  const { numbers, ids } = select(clusters, (one) => one.significant && one.expected > totalCases / 2);
  if (numbers.length === 0) return undefined;
  const text = {
    en: english`Cluster ${numbers} covers more than half of the expected cases, so it is the rest of the map that stands out. To look for smaller pockets, set "maxPopulationShare" to 0.5 or less.`,
    id: indonesian`Klaster ${numbers} mencakup lebih dari separuh kasus harapan, sehingga justru bagian peta lainnya yang menonjol. Untuk mencari kantong yang lebih kecil, atur "maxPopulationShare" ke 0.5 atau kurang.`,
  };
  return notice('large-cluster', text, { ids });
};

const noCasesOutside: Check = ({ clusters }) => {
  const { numbers, ids } = select(clusters, ({ riskRatio }) => riskRatio === null);
  if (numbers.length === 0) return undefined;
  const text = {
    en: english`Cluster ${numbers} holds every case, so there is no risk outside it to compare with, and it has no risk ratio.`,
    id: indonesian`Klaster ${numbers} memuat semua kasus, sehingga tidak ada risiko di luarnya sebagai pembanding dan rasio risikonya tidak ada.`,
  };
  return notice('no-cases-outside', text, { ids });
};

const CHECKS = [
  noClusters,
  onlyPlainP,
  onlyAdjustedP,
  tooFewReplicates,
  listCutShort,
  mostOfTheMap,
  noCasesOutside,
];

export function scanWarnings(outcome: Outcome, method: ScanMethod): Notice[] {
  return CHECKS.flatMap((check) => check(outcome, method) ?? []);
}

export function expectedIgnored(): Notice {
  return notice('expected-ignored', {
    en: 'The binomial model works from the population alone, so the expected counts were not used. To scan against them, set "model" to "poisson".',
    id: 'Model binomial hanya memakai jumlah penduduk, sehingga jumlah harapan tidak digunakan. Untuk memindai terhadap jumlah harapan, atur "model" ke "poisson".',
  });
}

export function missingStrata(ids: string[], names: string[]): Notice {
  const text = {
    en: english`Not every stratum has a row in ${names.map(quote)}. A stratum with no row counts as having no people there. If rows were left out because they had no cases, put them back, or the expected counts will be too low.`,
    id: indonesian`Tidak semua strata memiliki baris di ${names.map(quote)}. Strata tanpa baris dianggap tidak berpenduduk di sana. Jika ada baris yang dibuang karena tidak memiliki kasus, kembalikan baris itu agar jumlah harapan tidak terlalu rendah.`,
  };
  return notice('missing-strata', text, { ids });
}
