import type { Finding } from '../../contract/study.ts';
import { driverFindings } from './drivers.ts';
import type { Evidence } from './evidence.ts';
import { overviewFinding } from './overview.ts';
import { pocketFindings } from './pockets.ts';
import { rateFindings } from './rates.ts';
import { variationFindings } from './variation.ts';

export function findingsOf(evidence: Evidence): Finding[] {
  return [
    overviewFinding(evidence),
    ...driverFindings(evidence),
    ...variationFindings(evidence),
    ...pocketFindings(evidence),
    ...rateFindings(evidence),
  ];
}
