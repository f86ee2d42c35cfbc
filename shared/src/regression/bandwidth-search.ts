import type { BandwidthRange } from './bandwidth-range.ts';
import { aiccOf, crossValidationOf } from './criteria.ts';
import { fitLocally, type LocalModel, type LocalSolution } from './local.ts';
import { FAILED, PENALISED } from './pass.ts';
import type { Procedure } from './run-pass.ts';
import { startBetween, type Fitted } from './warm-starts.ts';

export type Criterion = 'aicc' | 'cv';

export interface BandwidthSearch {
  /** Absent where no bandwidth can be fitted. */
  best?: LocalSolution;
  /** Every bandwidth tried, in rising order. One that cannot be fitted scores infinity. */
  curve: { bandwidth: number; score: number }[];
}

/** Each point of the coarse grid is at most this many times the one before. */
const GRID_RATIO = 1.45;
const GRID_POINTS = { least: 6, most: 16 };
/** Golden section stops when the bracket is this share of the bandwidth, or has no whole number left. */
const BRACKET_SHARE = 0.01;
/** An adaptive curve strays from a straight line by about this many units times √(ln of the bandwidth ratio). */
const ROUGHNESS = 4;
/** A probe must promise to gain this many units. */
const LEAST_GAIN = 0.1;
const MOST_PROBES = 10;
/** In windows wider than this, one more neighbour leaves no notch worth finding. */
const WIDEST_JAGGED = 400;
const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
/**
 * Separated and all-zero windows fit their own rows almost perfectly, which flatters a criterion. A bandwidth
 * counts as not fitted when this share of the areas, beyond those of the widest bandwidth, have such windows.
 */
const MOST_DEGENERATE_SHARE = 0.02;

function gridOf({ narrowest, widest }: BandwidthRange, adaptive: boolean): number[] {
  const wanted = Math.ceil(Math.log(widest / narrowest) / Math.log(GRID_RATIO));
  const steps = Math.min(Math.max(wanted, GRID_POINTS.least - 1), GRID_POINTS.most - 1);
  const inner = Array.from(
    { length: steps - 1 },
    (_, step) => narrowest * (widest / narrowest) ** ((step + 1) / steps),
  );
  return [...new Set([narrowest, ...inner.map((point) => (adaptive ? Math.round(point) : point)), widest])];
}

/** Scores bandwidths, each fit starting from those of the bandwidths on either side. */
class Scorer {
  readonly scores = new Map<number, number>();
  best: LocalSolution | undefined;
  readonly #local: LocalModel;
  readonly #criterion: Criterion;
  readonly #fitted: Fitted[] = [];
  #degenerateAtWidest: number | undefined;

  constructor(local: LocalModel, criterion: Criterion) {
    this.#local = local;
    this.#criterion = criterion;
  }

  get bestScore(): number {
    return this.scores.get(this.best?.pass.bandwidth ?? NaN) ?? Infinity;
  }

  /** A difference of scores that starts to matter: 1 of AICc, or 1% of the cross-validation sum. */
  get unit(): number {
    return this.#criterion === 'cv' ? this.bestScore / 100 : 1;
  }

  get curve(): BandwidthSearch['curve'] {
    return [...this.scores]
      .map(([bandwidth, score]) => ({ bandwidth, score }))
      .sort((first, second) => first.bandwidth - second.bandwidth);
  }

  *score(bandwidth: number): Procedure<number> {
    const start = startBetween(this.#fitted, bandwidth);
    const local = { ...this.#local, constraints: start?.constraints ?? this.#local.constraints };
    const purpose = this.#criterion === 'cv' ? 'leave-out' : 'score';
    const solution = yield* fitLocally(local, bandwidth, {
      purpose,
      rough: true,
      warmStarts: start?.estimates,
    });
    const score = solution ? this.#scoreOf(solution) : Infinity;
    if (score < this.bestScore) this.best = solution;
    if (solution)
      this.#fitted.push({
        bandwidth,
        constraints: solution.pass.constraints,
        estimates: solution.fits.estimates,
      });
    this.scores.set(bandwidth, score);
    return score;
  }

  #scoreOf({ fits, logLik, effectiveParameters }: LocalSolution): number {
    const { model } = this.#local;
    // A locally constant predictor is penalised too, but gains nothing by it.
    let degenerate = 0;
    for (let area = 0; area < model.size; area++)
      degenerate += Number(fits.status[area] === PENALISED && fits.conditionNumber[area] < Infinity);
    this.#degenerateAtWidest ??= degenerate;
    if (
      fits.status.includes(FAILED) ||
      degenerate - this.#degenerateAtWidest > MOST_DEGENERATE_SHARE * model.size
    )
      return Infinity;
    const score =
      this.#criterion === 'cv'
        ? crossValidationOf(model, fits)
        : aiccOf(logLik, effectiveParameters, model.size);
    return Number.isFinite(score) ? score : Infinity;
  }
}

function* goldenSection(scorer: Scorer, [low, middle, high]: number[], adaptive: boolean): Procedure<void> {
  let least = scorer.scores.get(middle) ?? Infinity;
  while (high - low > BRACKET_SHARE * middle) {
    const far = high - middle > middle - low ? high : low;
    const isLevel = [low, high].every(
      (end) =>
        (scorer.scores.get(end) ?? Infinity) - least <
        (middle <= WIDEST_JAGGED ? 2 : LEAST_GAIN) * scorer.unit,
    );
    if (adaptive && (isLevel || Math.abs(far - middle) < 2)) return;
    const stride = GOLDEN_SHARE * Math.abs(far - middle);
    const trial = middle + Math.sign(far - middle) * (adaptive ? Math.round(stride) : stride);
    const score = yield* scorer.score(trial);
    const [kept, discarded] = score < least ? [trial, middle] : [middle, trial];
    if (discarded < kept) low = discarded;
    else high = discarded;
    [middle, least] = [kept, Math.min(score, least)];
  }
}

/**
 * An adaptive curve is jagged, as neighbours enter one by one, and on its level floor golden section would
 * settle in the first notch. This halves whichever gap between tried bandwidths could hide the lowest score.
 */
function* probeGaps(scorer: Scorer): Procedure<void> {
  for (let probes = 0; probes < MOST_PROBES; probes++) {
    const { curve, unit } = scorer;
    let [lowest, trial] = [scorer.bestScore - LEAST_GAIN * unit, 0];
    curve.slice(1).forEach((right, index) => {
      const left = curve[index];
      const stray = ROUGHNESS * unit * Math.sqrt(Math.log((right.bandwidth - 0.5) / (left.bandwidth + 0.5)));
      const hope = (left.score + right.score) / 2 - Math.hypot(stray, (left.score - right.score) / 2);
      if (hope < lowest) [lowest, trial] = [hope, Math.round((left.bandwidth + right.bandwidth) / 2)];
    });
    if (trial === 0) return;
    yield* scorer.score(trial);
  }
}

/** A coarse grid from wide to narrow, then golden section in each dip of it that could hold the minimum. */
export function* searchBandwidth(
  local: LocalModel,
  criterion: Criterion,
  range: BandwidthRange,
): Procedure<BandwidthSearch> {
  const { adaptive } = local.weighting;
  const scorer = new Scorer(local, criterion);
  const grid = gridOf(range, adaptive);
  const scores = grid.map(() => Infinity);
  for (let point = grid.length - 1; point >= 0; point--) {
    scores[point] = yield* scorer.score(grid[point]);
    // Once two in a row cannot be fitted, still narrower windows would fail too, and slowly.
    if (scorer.best && scores[point] === Infinity && scores[point + 1] === Infinity) break;
  }

  const sides = (point: number): number[] => [Math.max(point - 1, 0), Math.min(point + 1, grid.length - 1)];
  const dips = [...grid.keys()]
    .filter(
      (point) => scores[point] < Infinity && sides(point).every((side) => scores[point] <= scores[side]),
    )
    .sort((first, second) => scores[first] - scores[second]);
  for (const [rank, point] of dips.entries()) {
    const [below, above] = sides(point);
    // Within a dip, a convex curve falls below its lowest point by less than it rises to the higher side.
    const rise = Math.max(scores[below], scores[above]) - scores[point];
    if (rank === 0 || scores[point] - rise < scorer.bestScore)
      yield* goldenSection(scorer, [grid[below], grid[point], grid[above]], adaptive);
  }
  if (adaptive && scorer.best && scorer.best.pass.bandwidth <= WIDEST_JAGGED) yield* probeGaps(scorer);
  return { best: scorer.best, curve: scorer.curve };
}
