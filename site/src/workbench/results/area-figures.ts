import type { Text } from '#engine/notices';
import { figure } from '../../i18n/figures.ts';
import { t } from '../../i18n/language.ts';
import type { Parts } from './parts.ts';
import { AREA } from './words.ts';

interface KeyFigure {
  label: Text;
  value: string;
  note?: string;
}

function countFigures({ fit, model, scan, smoothing, diagnostics }: Parts, area: number): KeyFigure[] {
  if (fit && model?.category) {
    return [
      {
        label: AREA.observed,
        value: fit.settings.levels?.[fit.observed[area]] ?? figure(fit.observed[area]),
      },
      { label: AREA.likeliest, value: model.category[area] ?? '–' },
    ];
  }
  const observed = fit?.observed ?? scan?.cases ?? smoothing?.areas.direct ?? diagnostics?.observed;
  const expected = model?.fitted ?? scan?.expected;
  return [
    { label: AREA.observed, value: figure(observed?.[area]) },
    ...(expected ? [{ label: model ? AREA.fitted : AREA.expected, value: figure(expected[area]) }] : []),
  ];
}

function rateFigures({ smoothing, per }: Parts, area: number): KeyFigure[] {
  if (smoothing?.settings.exposure === undefined) return [];
  const { directRate, rate, rateLower, rateUpper } = smoothing.areas;
  const [raw, smoothed, lower, upper] = [directRate, rate, rateLower, rateUpper].map((rates) =>
    figure(rates[area] * per),
  );
  return [
    { label: AREA.rawRate, value: raw, note: per === 1 ? undefined : t(AREA.per(per)) },
    { label: AREA.smoothedRate, value: smoothed, note: t(AREA.between(lower, upper)) },
  ];
}

function clusterFigures({ scan, ids, level = 0 }: Parts, area: number): KeyFigure[] {
  const position = scan?.clusters.findIndex((cluster) => cluster.ids.includes(ids[area])) ?? -1;
  const cluster = scan?.clusters[position];
  // The scan lists its best candidates however weak they are, and naming those would only alarm.
  if (!cluster || (!cluster.significant && cluster.p > level)) return [];
  const note = t(cluster.significant ? AREA.significant : AREA.tentative);
  return [{ label: AREA.cluster, value: String(position + 1), note }];
}

/** The few figures that say most about one area, given by its position in the result. */
export function keyFiguresOf(parts: Parts, area: number): KeyFigure[] {
  return [countFigures, rateFigures, clusterFigures].flatMap((figuresOf) => figuresOf(parts, area));
}
