// Every option of every operation, in the order that the form asks for them.
import type { OperationName } from '#engine/operations';
import { COMMON } from '../../../ui/words.ts';
import { choicesFrom, isOneOf, numericColumns, under, type Field, type FieldGroup } from '../field.ts';
import { CLASSES, LEVEL, PERMUTATIONS, SEED } from './common.ts';
import { CUTS, ESTIMATION, FAMILIES, FAMILY, LOCAL, ZERO_PREDICTORS } from './model.ts';
import { POPULATION, SCAN } from './scan.ts';
import { PRIOR, SMOOTH } from './smooth.ts';

const MODEL = { title: { en: 'Model', id: 'Model' } };
const VARIATION = {
  title: { en: 'Local variation', id: 'Keragaman lokal' },
  note: {
    en: 'A model is fitted at each area, with nearer areas weighing more.',
    id: 'Model disesuaikan di tiap wilayah, dengan bobot lebih besar bagi wilayah yang lebih dekat.',
  },
};
const CLUSTERS = { title: { en: 'Clusters', id: 'Klaster' } };
const RATES = {
  title: { en: 'Smoothed rates', id: 'Penghalusan angka' },
  note: {
    en: 'Areas with few cases borrow strength from the rest.',
    id: 'Wilayah dengan sedikit kasus meminjam informasi dari wilayah lain.',
  },
};

const SCOPE: Field = {
  path: 'scope',
  kind: 'choice',
  initial: 'auto',
  advanced: true,
  choices: choicesFrom({
    auto: { en: 'The better by AICc', id: 'Yang terbaik menurut AICc' },
    global: { en: 'The global model', id: 'Model global' },
    local: { en: 'The local model', id: 'Model lokal' },
  }),
  when: isOneOf('local', true),
  label: { en: 'Base the findings on', id: 'Dasar temuan' },
};

const EXPECTED: Field = {
  path: 'expected',
  kind: 'choice',
  initial: 'chosen',
  choices: (situation) => [
    ...choicesFrom({
      chosen: { en: 'The chosen model', id: 'Model terpilih' },
      global: { en: 'The global model', id: 'Model global' },
      exposure: { en: 'The exposure alone', id: 'Eksposur saja' },
    }),
    ...numericColumns(situation).map((column) => ({
      value: { column },
      label: { en: `Column: ${column}`, id: `Kolom: ${column}` },
    })),
  ],
  when: isOneOf('scan', true),
  label: { en: 'Expected cases come from', id: 'Sumber kasus harapan' },
  hint: { en: 'A cluster is an excess over these.', id: 'Klaster adalah kelebihan terhadap angka ini.' },
};

const STUDY: FieldGroup[] = [
  {
    ...MODEL,
    fields: [
      { ...FAMILY, initial: 'auto', choices: choicesFrom({ auto: COMMON.automatic, ...FAMILIES }) },
      CUTS,
      LEVEL,
      ZERO_PREDICTORS,
      { ...PERMUTATIONS, advanced: true },
      SEED,
    ],
  },
  { ...VARIATION, fields: [LOCAL[0], SCOPE, ...LOCAL.slice(1)] },
  {
    ...CLUSTERS,
    fields: [
      { path: 'scan', kind: 'step', initial: true, label: { en: 'Look for clusters', id: 'Cari klaster' } },
      EXPECTED,
      ...under('scan', SCAN),
    ],
  },
  {
    ...RATES,
    fields: [
      {
        path: 'smoothing',
        kind: 'step',
        initial: true,
        label: { en: 'Smooth the rates', id: 'Haluskan angka' },
      },
      ...under('smoothing', [
        {
          ...PRIOR,
          initial: undefined,
          choices: [{ value: undefined, label: COMMON.automatic }, ...PRIOR.choices],
        },
        ...SMOOTH,
      ]),
    ],
  },
];

export const FIELDS: Record<OperationName, FieldGroup[]> = {
  study: STUDY,
  fit: [
    { ...MODEL, fields: [FAMILY, CUTS, ...ESTIMATION, LEVEL, ZERO_PREDICTORS, SEED] },
    { ...VARIATION, fields: LOCAL },
  ],
  scan: [{ ...CLUSTERS, fields: [...SCAN, LEVEL, POPULATION, SEED] }],
  smooth: [{ ...RATES, fields: [PRIOR, ...SMOOTH, LEVEL, ZERO_PREDICTORS, SEED] }],
  diagnose: [{ title: { en: 'Tests', id: 'Pengujian' }, fields: [PERMUTATIONS, CLASSES, SEED] }],
};
