// The scan by its definition, sharing nothing with the engine's search: every zone is listed and scored.
import { gammaTails, logGamma } from '../../shared/src/numerics/distributions.ts';

const sum = (values, zone = [...values.keys()]) => zone.reduce((total, area) => total + values[area], 0);
const xLogRatio = (x, y) => (x > 0 ? x * Math.log(x / y) : 0);
const bernoulli = (cases, people) => xLogRatio(cases, people) + xLogRatio(people - cases, people);

/** Summed downwards from the count, since jStat's incomplete beta function is wrong for millions of trials. */
function binomialAtMost(count, trials, chance) {
  if (chance === 0) return 1;
  if (count > trials * chance) return 1 - binomialAtMost(trials - count - 1, trials, 1 - chance);
  const logChoose = logGamma(trials + 1) - logGamma(count + 1) - logGamma(trials - count + 1);
  let mass = Math.exp(logChoose + count * Math.log(chance) + (trials - count) * Math.log1p(-chance));
  let total = 0;
  for (let k = count; mass > 1e-18; k--) {
    total += mass;
    mass *= (k * (1 - chance)) / ((trials - k + 1) * chance);
  }
  return total;
}

function isConnected(zone, adjacency) {
  const reached = new Set([zone[0]]);
  for (const area of reached) for (const next of adjacency[area]) if (zone.includes(next)) reached.add(next);
  return reached.size === zone.length;
}

/** Every zone that the method allows, whatever the cases. */
export function listZones({ x, y, adjacency, expected, population }, method) {
  const weights = population ?? expected;
  const zones = new Map();
  x.forEach((_, centre) => {
    const distance = (area) => Math.hypot(x[area] - x[centre], y[area] - y[centre]);
    const others = [...x.keys()]
      .filter((area) => area !== centre && distance(area) <= (method.maxRadius ?? Infinity))
      .sort((a, b) => (Math.abs(distance(a) - distance(b)) < 1e-9 ? a - b : distance(a) - distance(b)))
      .slice(0, method.maxAreas - 1);
    const candidates =
      method.shape === 'circular'
        ? Array.from({ length: others.length + 1 }, (_, count) => [centre, ...others.slice(0, count)])
        : Array.from({ length: 2 ** others.length }, (_, mask) => [
            centre,
            ...others.filter((_, bit) => mask & (1 << bit)),
          ]).filter((zone) => isConnected(zone, adjacency));
    for (const zone of candidates) zones.set(String(zone.sort((a, b) => a - b)), zone);
  });
  const cap = method.maxPopulationShare * sum(weights) * (1 + 1e-12);
  return [...zones.values()].filter((zone) => sum(weights, zone) <= cap);
}

/** The zones with a ratio above 0 for these cases, best first. */
export function scoreZones(zones, { expected, population }, cases, method) {
  const binomial = method.model === 'binomial';
  const sizes = binomial ? population : (expected ?? population);
  const [total, totalSize] = [sum(cases), sum(sizes)];
  const rate = total / totalSize;
  const atMost = (count, size) => {
    if (count < 0) return 0;
    if (!binomial) return gammaTails(count + 1, size * rate).upper;
    return count >= size ? 1 : binomialAtMost(count, size, rate);
  };
  const lowerMidP =
    method.statistic === 'restricted' &&
    sizes.map((size, area) => (atMost(cases[area], size) + atMost(cases[area] - 1, size)) / 2);
  const score = (zone) => {
    const [inside, size] = [sum(cases, zone), sum(sizes, zone)];
    const direction = inside > size * rate ? 'high' : 'low';
    const midP = (area) => (direction === 'high' ? 1 - lowerMidP[area] : lowerMidP[area]);
    if (![direction, 'both'].includes(method.direction)) return [];
    if (lowerMidP && zone.some((area) => midP(area) >= method.restrictionLevel)) return [];
    const llr = binomial
      ? bernoulli(inside, size) + bernoulli(total - inside, totalSize - size) - bernoulli(total, totalSize)
      : xLogRatio(inside, size * rate) + xLogRatio(total - inside, (totalSize - size) * rate);
    return llr > 1e-6 ? [{ zone, direction, llr }] : [];
  };
  return zones.flatMap(score).sort((a, b) => b.llr - a.llr);
}
