import type { Finding } from '../../contract/study.ts';
import { english, indonesian, quote, type Text } from '../../contract/text.ts';
import type { Slope } from '../effects.ts';
import { inBoth, listOf, sentences } from '../wording.ts';
import { fewData } from './caveats.ts';
import { absenceOfEvidence, associationCaveats, collinear, patchySignificance } from './driver-caveats.ts';
import {
  amountOf,
  comparison,
  localReaches,
  reachInWords,
  subjectOf,
  type LocalReach,
} from './effect-words.ts';
import { finding, type Evidence } from './evidence.ts';

/** One term of one equation: a slope for each response. */
interface Driver {
  slopes: Slope[];
  /** Those that are significant over the whole map. */
  clear: Slope[];
  /** Those that are significant somewhere in the local model. */
  local: { slope: Slope; reaches: LocalReach[] }[];
}

/** More than these would bury the rest of the findings. */
const MOST_DRIVERS = 5;

function driversOf(evidence: Evidence): Driver[] {
  const byTerm = new Map<string, Slope[]>();
  for (const slope of evidence.slopes) {
    const key = `${slope.effect.equation} ${slope.effect.term}`;
    byTerm.set(key, [...(byTerm.get(key) ?? []), slope]);
  }
  const strength = (slopes: Slope[]): number =>
    Math.max(...slopes.map(({ position }) => Math.abs(evidence.fit.global.coefficients[position].z ?? 0)));
  return [...byTerm.values()]
    .sort((first, second) => strength(second) - strength(first))
    .map((slopes) => ({
      slopes,
      clear: slopes.filter(({ effect }) => effect.significant),
      local: slopes
        .map((slope) => ({ slope, reaches: localReaches(slope, evidence) }))
        .filter(({ reaches }) => reaches.length > 0),
    }));
}

function clauses(parts: [subject: Text, amount: Text][]): Text {
  return inBoth((language) => parts.map((part) => part.map((text) => text[language]).join(' ')).join('; '));
}

function opening({ slopes }: Driver, { options }: Evidence): Text {
  const { en, id } = comparison(slopes[0]);
  return options.predictors.length > 1
    ? { en: `${en} and the other predictors are equal,`, id: `${id} dan prediktor lain tetap,` }
    : { en: `${en},`, id: `${id},` };
}

function mapWide(driver: Driver, evidence: Evidence): Text {
  const { level } = evidence.options;
  const start = opening(driver, evidence);
  const claims = clauses(
    driver.clear.map((slope) => [subjectOf(slope, evidence), amountOf(slope.effect, level)]),
  );
  const unclear = driver.slopes
    .filter(({ effect }) => !effect.significant)
    .map(({ effect }) => quote(effect.response ?? ''));
  const isAverage = evidence.chosen.scope === 'local';
  return sentences(
    {
      en: `${start.en} ${isAverage ? 'on average ' : ''}${claims.en}.`,
      id: `${start.id} ${isAverage ? 'secara rata-rata ' : ''}${claims.id}.`,
    },
    unclear.length > 0 && {
      en: english`For ${unclear} there is no clear link over the whole map.`,
      id: indonesian`Untuk ${unclear} tidak ada kaitan yang jelas di seluruh peta.`,
    },
  );
}

/** Stands for a subject that the sentence before has named. */
function shortSubject({ effect: { response, kind } }: Slope): Text {
  if (response !== undefined) return { en: `${quote(response)} is`, id: quote(response) };
  return { en: kind === 'odds' ? 'they are' : 'it is', id: 'nilainya' };
}

function placeByPlace(driver: Driver, evidence: Evidence): Text {
  const follows = driver.clear.length > 0;
  const claims = clauses(
    driver.local.map(({ slope, reaches }) => [
      follows ? shortSubject(slope) : subjectOf(slope, evidence),
      reachInWords(slope.effect.kind, reaches, evidence.outcome.areas.names),
    ]),
  );
  const count = evidence.fit.ids.length;
  const isPatchy = driver.local.some(({ reaches }) => reaches.flatMap(({ areas }) => areas).length < count);
  if (follows) {
    return sentences(
      { en: `Place by place, ${claims.en}.`, id: `Dilihat per tempat, ${claims.id}.` },
      isPatchy && { en: 'Elsewhere the link is not clear.', id: 'Di tempat lain kaitannya tidak jelas.' },
    );
  }
  const start = opening(driver, evidence);
  return {
    en: `${start.en} ${claims.en}. Over the map as a whole there is no clear link.`,
    id: `${start.id} ${claims.id}. Untuk peta secara keseluruhan tidak ada kaitan yang jelas.`,
  };
}

function association(driver: Driver, evidence: Evidence): Finding {
  const { slopes, clear, local } = driver;
  const reached = new Set(local.flatMap(({ reaches }) => reaches.flatMap(({ areas }) => areas)));
  const ids = evidence.fit.ids.filter((_, area) => reached.has(area));
  return finding(
    'drivers',
    clear.length > 0 ? 'association' : 'local-association',
    sentences(
      clear.length > 0 && mapWide(driver, evidence),
      ids.length > 0 && placeByPlace(driver, evidence),
    ),
    [...associationCaveats(slopes, evidence), ids.length > 0 && patchySignificance()],
    { column: slopes[0].effect.predictor, ...(ids.length > 0 && { ids }) },
  );
}

function namesOf(drivers: Driver[], { slopes }: Evidence): Text {
  const hasZeroSlopes = slopes.some(({ effect }) => effect.equation === 'zero');
  return listOf(
    drivers.map(({ slopes: [{ effect }] }) => {
      const name = quote(effect.term);
      if (!hasZeroSlopes) return { en: name, id: name };
      return effect.equation === 'zero'
        ? { en: `${name} (for excess zeros)`, id: `${name} (untuk nol berlebih)` }
        : { en: `${name} (for cases where they occur)`, id: `${name} (untuk kasus di tempat terjadinya)` };
    }),
  );
}

function furtherAssociations(drivers: Driver[], evidence: Evidence): Finding {
  const { en, id } = namesOf(drivers, evidence);
  const text = {
    en: `There are also links with ${en}, on weaker evidence. The model's coefficients give their sizes.`,
    id: `Ada pula kaitan dengan ${id}, dengan bukti yang lebih lemah. Besarnya tercantum pada koefisien model.`,
  };
  const slopes = drivers.flatMap((driver) => driver.slopes);
  return finding('drivers', 'further-associations', text, associationCaveats(slopes, evidence));
}

function noAssociation(drivers: Driver[], evidence: Evidence): Finding {
  const { en, id } = namesOf(drivers, evidence);
  const isAdjusted = evidence.options.predictors.length > 1;
  const text = {
    en: `No clear link was found with ${en}${isAdjusted ? ', once the other predictors are allowed for' : ''}.`,
    id: `Tidak ditemukan kaitan yang jelas dengan ${id}${isAdjusted ? ', setelah prediktor lain diperhitungkan' : ''}.`,
  };
  const slopes = drivers.flatMap((driver) => driver.slopes);
  const caveats = [absenceOfEvidence(), fewData(evidence), collinear(slopes, evidence)];
  return finding('drivers', 'no-association', text, caveats);
}

function undetermined(drivers: Driver[], evidence: Evidence): Finding {
  const { en, id } = namesOf(drivers, evidence);
  const text = {
    en: `The link with ${en} cannot be measured. That happens when a predictor splits the outcomes perfectly, as when no area of one kind has a case, so the link may be strong. Look at it on the map.`,
    id: `Kaitan dengan ${id} tidak dapat diukur. Hal ini terjadi bila prediktor memisahkan hasil secara sempurna, misalnya bila tak satu pun wilayah dari suatu jenis memiliki kasus, sehingga kaitannya bisa jadi kuat. Periksalah pada peta.`,
  };
  return finding('drivers', 'undetermined-association', text, []);
}

export function driverFindings(evidence: Evidence): Finding[] {
  const drivers = driversOf(evidence);
  const linked = drivers.filter(({ clear, local }) => clear.length + local.length > 0);
  // A zero equation on its boundary has no coefficients to speak of.
  const rest = drivers.filter(
    (driver) => !linked.includes(driver) && driver.slopes[0].effect.estimate !== null,
  );
  const unknown = rest.filter(({ slopes }) => slopes.some(({ effect }) => effect.p === null));
  const unlinked = rest.filter((driver) => !unknown.includes(driver));
  return [
    ...linked.slice(0, MOST_DRIVERS).map((driver) => association(driver, evidence)),
    linked.length > MOST_DRIVERS && furtherAssociations(linked.slice(MOST_DRIVERS), evidence),
    unknown.length > 0 && undetermined(unknown, evidence),
    unlinked.length > 0 && noAssociation(unlinked, evidence),
  ].filter((item) => item !== false);
}
