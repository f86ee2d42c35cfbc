import type { FamilyName } from '../contract/fit.ts';
import { binomial } from './binomial.ts';
import type { Family } from './family.ts';
import { gaussian } from './gaussian.ts';
import { mnb } from './mnb.ts';
import { negbin } from './negbin.ts';
import { ordinal } from './ordinal.ts';
import { poisson } from './poisson.ts';
import { zinb, zip } from './zero-inflated.ts';

export const families: Record<FamilyName, Family> = {
  poisson,
  negbin,
  zip,
  zinb,
  mnb,
  ordinal,
  binomial,
  gaussian,
};
