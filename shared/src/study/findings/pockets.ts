import { notice } from '../../contract/notices.ts';
import type { Cluster } from '../../contract/scan.ts';
import type { Finding, StudyResult } from '../../contract/study.ts';
import { areaCount, english, indonesian, pValue, type Text } from '../../contract/text.ts';
import { baselineInWords } from '../steps.ts';
import { areaName, sentences } from '../wording.ts';
import { addedUp, noExposure } from './caveats.ts';
import { absenceOfEvidence } from './driver-caveats.ts';
import { finding, type Evidence, type MaybeCaveat } from './evidence.ts';

type Scan = NonNullable<StudyResult['scan']>;

/** More than these would bury the rest of the findings. */
const MOST_POCKETS = 4;
const MOST_NAMES = 15;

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

/** A pocket of the usual size is named in full, where other lists are cut short. */
function namesOf({ names }: Cluster): string[] {
  const all = names.map(areaName);
  return all.length > 2 && all.length <= MOST_NAMES ? [all.slice(0, -1).join(', '), ...all.slice(-1)] : all;
}

const pOf = ({ p, pOverdispersed }: Cluster): Text => pValue(pOverdispersed ?? p);

function pocket(cluster: Cluster, baseline: Text, caveats: MaybeCaveat[]): Finding {
  const { ids, cases, expected, relativeRisk, direction } = cluster;
  const names = namesOf(cluster);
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
      en: `No pocket stands out beyond chance, compared with what is expected from ${baseline.en}.`,
      id: `Tidak ada kantong yang menonjol melampaui kebetulan, dibandingkan dengan kasus yang diharapkan menurut ${baseline.id}.`,
    },
    strongest && {
      en: `The strongest candidate has ${pOf(strongest).en}.`,
      id: `Calon terkuat memiliki ${pOf(strongest).id}.`,
    },
  );
  return finding('pockets', 'no-pocket', text, [absenceOfEvidence(), ...caveats]);
}

function unconfirmed(clusters: Cluster[]): Finding {
  const [{ cases, expected, p, pOverdispersed = p }] = clusters;
  const names = namesOf(clusters[0]);
  const [count, plain, adjusted] = [clusters.length, pValue(p), pValue(pOverdispersed)];
  const text = {
    en: english`${count} possible pocket${count === 1 ? ' passes' : 's pass'} the plain test but not the one adjusted for overdispersion${count === 1 ? ':' : '. The strongest is'} ${names} (${cases} cases against ${expected} expected, plain ${plain.en}, adjusted ${adjusted.en}). Counts vary enough between areas for such a gap to arise by chance, so these findings rely on the adjusted test.`,
    id: indonesian`${count} calon kantong lolos uji biasa tetapi tidak lolos uji yang disesuaikan terhadap overdispersi${count === 1 ? ':' : '. Yang terkuat adalah'} ${names} (${cases} kasus berbanding harapan ${expected}; uji biasa ${plain.id}; disesuaikan ${adjusted.id}). Cacahan antarwilayah cukup beragam untuk memunculkan selisih seperti itu secara kebetulan, sehingga temuan ini berpegang pada uji yang disesuaikan.`,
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
