import type { Field } from '../field.ts';

export const LEVEL: Field = {
  path: 'level',
  kind: 'number',
  initial: 0.05,
  label: { en: 'Significance level', id: 'Taraf signifikansi' },
};

export const SEED: Field = {
  path: 'seed',
  kind: 'number',
  initial: 1,
  advanced: true,
  label: { en: 'Random seed', id: 'Benih acak' },
  hint: { en: 'The same seed gives the same result.', id: 'Benih yang sama memberi hasil yang sama.' },
};

export const PERMUTATIONS: Field = {
  path: 'permutations',
  kind: 'number',
  initial: 999,
  label: { en: 'Permutations for Moran’s I', id: 'Permutasi untuk indeks Moran' },
};

export const CLASSES: Field = {
  path: 'classes',
  kind: 'number',
  initial: 5,
  label: { en: 'Classes of natural breaks', id: 'Banyaknya kelas natural breaks' },
};
