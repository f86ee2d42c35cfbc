import { choicesFrom, isOneOf, type Choice, type Field } from '../field.ts';
import { FAMILIES } from './model.ts';

export const PRIOR: Field & { choices: Choice[] } = {
  path: 'family',
  kind: 'choice',
  initial: 'negbin',
  choices: choicesFrom({ negbin: FAMILIES.negbin, zinb: FAMILIES.zinb }),
  label: { en: 'Prior', id: 'Prior' },
};

export const SMOOTH: Field[] = [
  {
    path: 'maxRrmse',
    kind: 'number',
    initial: 0.3,
    label: { en: 'Largest reliable error', id: 'Galat terbesar yang masih andal' },
    hint: { en: 'As a share of the estimate (RRMSE).', id: 'Sebagai proporsi dari dugaan (RRMSE).' },
  },
  {
    path: 'posterior',
    kind: 'choice',
    initial: 'mixture',
    advanced: true,
    choices: choicesFrom({
      mixture: { en: 'Allow for excess zeros', id: 'Perhitungkan nol berlebih' },
      'count-part': { en: 'The count part alone', id: 'Bagian cacahan saja' },
    }),
    when: isOneOf('family', 'zinb', undefined),
    label: { en: 'Zero-inflated posterior', id: 'Posterior inflasi nol' },
  },
  {
    path: 'jackknifeGroups',
    kind: 'number',
    advanced: true,
    label: { en: 'Jackknife groups', id: 'Kelompok jackknife' },
  },
];
