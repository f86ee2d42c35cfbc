import { notice } from '../../contract/notices.ts';
import type { Cluster } from '../../contract/scan.ts';
import type { Finding, StudyResult } from '../../contract/study.ts';
import { english, indonesian, type Text } from '../../contract/text.ts';
import { baselineInWords } from '../steps.ts';
import { areaCount, pValue, sentences } from '../wording.ts';
import { addedUp, noExposure } from './caveats.ts';
import { finding, type Evidence, type MaybeCaveat } from './evidence.ts';

type Scan = NonNullable<StudyResult['scan']>;

/** More than these would bury the rest of the findings. */
const MOST_POCKETS = 4;

const roughEdges = (): MaybeCaveat =>
  notice('approximate-edges', {
    en: 'The edges of a pocket are approximate, and its ratio is overstated because it was picked for standing out. The scan does not say why it does.',
    id: 'Batas kantong hanya perkiraan, dan rasionya cenderung berlebihan karena kantong itu dipilih justru karena menonjol. Pemindaian tidak menjelaskan penyebabnya.',
  });

function modelBaseline({ relativeTo }: Scan, { options }: Evidence): MaybeCaveat {
  if (relativeTo === 'local') {
    return notice('relative-to-local-model', {
      en: 'The local model already absorbs risk that is high over a broad region, so the scan sees only what stands out from its surroundings. Set "expected" to "global" or "exposure" to look for broader pockets.',
      id: 'Model lokal sudah menyerap risiko yang tinggi di kawasan luas, sehingga pemindaian hanya melihat yang menonjol dari sekitarnya. Atur "expected" ke "global" atau "exposure" untuk mencari kantong yang lebih luas.',
    });
  }
  if (relativeTo !== 'global' || options.predictors.length === 0 || options.exposure === undefined)
    return false;
  return notice('relative-to-model', {
    en: 'High risk that the predictors account for does not count as a pocket. Set "expected" to "exposure" to look for high risk whatever its reason.',
    id: 'Risiko tinggi yang sudah dijelaskan oleh prediktor tidak dihitung sebagai kantong. Atur "expected" ke "exposure" untuk mencari risiko tinggi apa pun sebabnya.',
  });
}

function plainTestOnly({ dispersion }: Scan): MaybeCaveat {
  if (dispersion !== undefined) return false;
  return notice('plain-p', {
    en: 'As requested, the p-value ignores overdispersion. If counts vary more than chance alone would make them, it raises many false alarms.',
    id: 'Sesuai permintaan, nilai p mengabaikan overdispersi. Jika cacahan lebih beragam daripada akibat kebetulan semata, nilai p ini sering keliru memberi tanda.',
  });
}

const pOf = ({ p, pOverdispersed }: Cluster): Text => pValue(pOverdispersed ?? p);

function pocket(cluster: Cluster, baseline: Text, caveats: MaybeCaveat[]): Finding {
  const { ids, names, cases, expected, relativeRisk, direction } = cluster;
  const [count, p, isHigh] = [areaCount(ids.length), pOf(cluster), direction === 'high'];
  const text = {
    en: english`A pocket of ${isHigh ? 'excess' : 'low'} risk covers ${count.en}: ${names}. It has ${cases} case${cases === 1 ? '' : 's'}, ${relativeRisk} times the ${expected} expected from ${baseline.en} (${p.en}).`,
    id: indonesian`Kantong risiko ${isHigh ? 'tinggi' : 'rendah'} mencakup ${count.id}: ${names}. Di sana ada ${cases} kasus, ${relativeRisk} kali lipat dari ${expected} yang diharapkan menurut ${baseline.id} (${p.id}).`,
  };
  return finding('pockets', isHigh ? 'pocket' : 'low-risk-pocket', text, caveats, { ids });
}

function furtherPockets(clusters: Cluster[], caveats: MaybeCaveat[]): Finding {
  const [count, ids] = [clusters.length, clusters.flatMap((cluster) => cluster.ids)];
  const areas = areaCount(ids.length);
  const text = {
    en: english`${count} weaker pocket${count === 1 ? ' is' : 's are'} also significant, covering ${areas.en}. The list of clusters gives the details.`,
    id: indonesian`${count} kantong yang lebih lemah juga signifikan, mencakup ${areas.id}. Rinciannya ada pada daftar klaster.`,
  };
  return finding('pockets', 'further-pockets', text, caveats, { ids });
}

function noPocket(baseline: Text, strongest: Cluster | undefined, caveats: MaybeCaveat[]): Finding {
  const text = sentences(
    {
      en: `No pocket stands out beyond chance from the cases expected from ${baseline.en}.`,
      id: `Tidak ada kantong yang menonjol melampaui kebetulan, dibandingkan dengan kasus yang diharapkan menurut ${baseline.id}.`,
    },
    strongest && {
      en: `The strongest candidate has ${pOf(strongest).en}.`,
      id: `Calon terkuat memiliki ${pOf(strongest).id}.`,
    },
  );
  return finding('pockets', 'no-pocket', text, caveats);
}

function unconfirmed(clusters: Cluster[]): Finding {
  const [{ names, cases, expected, p, pOverdispersed = p }] = clusters;
  const [count, plain, adjusted] = [clusters.length, pValue(p), pValue(pOverdispersed)];
  const text = {
    en: english`The plain scan test would flag ${count} unconfirmed pocket${count === 1 ? '' : 's'}${count === 1 ? ':' : ', led by'} ${names} (${cases} cases against ${expected} expected, ${plain.en}). But counts vary so much between areas here that such a gap arises by chance (adjusted ${adjusted.en}). These findings rely on the adjusted test.`,
    id: indonesian`Uji pindai biasa akan menandai ${count} kantong yang tidak terkonfirmasi${count === 1 ? ':' : ', terutama'} ${names} (${cases} kasus berbanding harapan ${expected}, ${plain.id}). Namun cacahan antarwilayah di sini begitu beragam sehingga selisih seperti itu dapat muncul secara kebetulan (setelah disesuaikan, ${adjusted.id}). Temuan ini berpegang pada uji yang disesuaikan.`,
  };
  return finding('pockets', 'unconfirmed-pockets', text, [], { ids: clusters.flatMap(({ ids }) => ids) });
}

export function pocketFindings(evidence: Evidence): Finding[] {
  const { scan, outcome, options } = evidence;
  if (!scan) return [];
  const baseline = baselineInWords(scan.relativeTo, outcome, options);
  const general = [
    modelBaseline(scan, evidence),
    scan.relativeTo !== 'column' && noExposure(evidence),
    addedUp(evidence),
    scan.warnings.find(({ code }) => code === 'too-few-replicates'),
  ];
  const caveatsOf = (clusters: Cluster[]): MaybeCaveat[] => [
    roughEdges(),
    plainTestOnly(scan),
    ...general,
    ...scan.warnings.filter(({ ids }) => clusters.some((cluster) => ids?.includes(cluster.ids[0]))),
  ];
  const significant = scan.clusters.filter((cluster) => cluster.significant);
  const doubtful = scan.clusters.filter((cluster) => !cluster.significant && cluster.p <= options.level);
  const further = significant.slice(MOST_POCKETS);
  return [
    ...significant.slice(0, MOST_POCKETS).map((cluster) => pocket(cluster, baseline, caveatsOf([cluster]))),
    further.length > 0 && furtherPockets(further, caveatsOf(further)),
    significant.length === 0 &&
      noPocket(baseline, doubtful.length > 0 ? undefined : scan.clusters[0], general),
    doubtful.length > 0 && unconfirmed(doubtful),
  ].filter((item) => item !== false);
}
