import type { Cluster } from '../contract/scan.ts';
import { distanceBetween } from '../geography/places.ts';
import type { ScanAreas, ScanCounts } from './counts.ts';
import type { FoundZone } from './search/leader.ts';
import type { Baseline } from './statistic.ts';

type Description = Omit<Cluster, 'p' | 'pOverdispersed' | 'significant'>;

export function describeZone(
  zone: FoundZone,
  areas: ScanAreas,
  counts: ScanCounts,
  { sizes, totalSize, totalCases }: Baseline,
): Description {
  const [centre] = zone.areas;
  const members = Array.from(zone.areas.toSorted());
  const total = (values: Float64Array): number => members.reduce((sum, area) => sum + values[area], 0);
  const places = areas.places();
  const farthestFrom = (from: number): number =>
    Math.max(...members.map((area) => distanceBetween(places, from, area)));
  const rate = totalCases / totalSize;
  const cases = total(counts.cases);
  const expected = total(sizes) * rate;
  const relativeRisk = cases / expected;
  const outsideRisk = (totalCases - cases) / ((totalSize - total(sizes)) * rate);
  return {
    ids: members.map((area) => areas.ids[area]),
    names: members.map((area) => areas.names[area]),
    centre: areas.ids[centre],
    direction: zone.sign > 0 ? 'high' : 'low',
    cases,
    expected,
    ...(counts.population && { population: total(counts.population) }),
    relativeRisk,
    outsideRisk,
    riskRatio: outsideRisk > 0 ? relativeRisk / outsideRisk : null,
    radius: farthestFrom(centre),
    maxDistance: Math.max(...members.map(farthestFrom)),
    llr: zone.llr,
  };
}
