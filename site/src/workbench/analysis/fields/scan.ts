import { choicesFrom, isOneOf, numericColumns, type Field } from '../field.ts';

export const POPULATION: Field = {
  path: 'population',
  kind: 'choice',
  choices: (situation) => [
    { value: undefined, label: { en: 'None', id: 'Tidak ada' } },
    ...numericColumns(situation).map((name) => ({ value: name, label: name })),
  ],
  when: ({ columns }) => columns.exposureKind === 'expected',
  label: { en: 'Population', id: 'Populasi' },
  hint: { en: 'Besides the expected cases.', id: 'Di samping kasus harapan.' },
};

export const SCAN: Field[] = [
  {
    path: 'shape',
    kind: 'choice',
    initial: 'flexible',
    choices: choicesFrom({
      flexible: { en: 'Any connected shape', id: 'Bebas, asal bersambung' },
      circular: { en: 'Circles only', id: 'Hanya lingkaran' },
    }),
    label: { en: 'Shape of a cluster', id: 'Bentuk klaster' },
  },
  {
    path: 'maxAreas',
    kind: 'number',
    initial: 15,
    label: { en: 'Most areas in a cluster', id: 'Wilayah terbanyak per klaster' },
  },
  {
    path: 'direction',
    kind: 'choice',
    initial: 'high',
    choices: choicesFrom({
      high: { en: 'High risk', id: 'Risiko tinggi' },
      low: { en: 'Low risk', id: 'Risiko rendah' },
      both: { en: 'High and low risk', id: 'Risiko tinggi dan rendah' },
    }),
    label: { en: 'Look for', id: 'Yang dicari' },
  },
  {
    path: 'replicates',
    kind: 'number',
    initial: 999,
    label: { en: 'Monte Carlo replicates', id: 'Replikasi Monte Carlo' },
  },
  {
    path: 'overdispersion',
    kind: 'choice',
    initial: 'estimate',
    choices: choicesFrom({
      estimate: { en: 'Estimate and allow for it', id: 'Duga dan perhitungkan' },
      ignore: { en: 'Ignore it', id: 'Abaikan' },
    }),
    orNumber: { en: 'A given α', id: 'α yang ditentukan' },
    label: { en: 'Overdispersion', id: 'Overdispersi' },
    hint: { en: 'Ignoring it raises false alarms.', id: 'Mengabaikannya memicu alarm palsu.' },
  },
  {
    path: 'model',
    kind: 'choice',
    initial: 'poisson',
    advanced: true,
    choices: choicesFrom({ poisson: 'Poisson', binomial: 'Binomial' }),
    label: { en: 'Model of the counts', id: 'Model jumlah kasus' },
  },
  {
    path: 'statistic',
    kind: 'choice',
    initial: 'original',
    advanced: true,
    choices: choicesFrom({
      original: { en: 'Original', id: 'Asli' },
      restricted: { en: 'Restricted', id: 'Terbatas' },
    }),
    label: { en: 'Statistic', id: 'Statistik' },
    hint: {
      en: 'Restricted admits only areas that stand out by themselves.',
      id: 'Terbatas hanya menerima wilayah yang menonjol dengan sendirinya.',
    },
  },
  {
    path: 'restrictionLevel',
    kind: 'number',
    initial: 0.2,
    advanced: true,
    when: isOneOf('statistic', 'restricted'),
    label: { en: 'An area’s own p must be below', id: 'Nilai p tiap wilayah di bawah' },
  },
  {
    path: 'maxRadius',
    kind: 'number',
    advanced: true,
    label: { en: 'Largest radius', id: 'Radius terbesar' },
    hint: { en: 'In km, or in the unit of x and y.', id: 'Dalam km, atau dalam satuan x dan y.' },
  },
  {
    path: 'maxPopulationShare',
    kind: 'number',
    initial: 1,
    advanced: true,
    label: { en: 'Largest share of the population', id: 'Proporsi populasi terbesar' },
    hint: { en: 'From 0 to 1.', id: 'Dari 0 sampai 1.' },
  },
  {
    path: 'maxClusters',
    kind: 'number',
    initial: 20,
    advanced: true,
    label: { en: 'Most clusters to list', id: 'Klaster terbanyak yang didaftar' },
  },
];
