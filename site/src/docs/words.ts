import type { Catalogue } from '../i18n/language.ts';

export const DOCS = {
  title: { en: 'Methods and guides', id: 'Metode dan panduan' },
  lede: {
    en: 'What Kantong computes, how it differs from the papers and from other programs, and how to use it.',
    id: 'Apa yang dihitung Kantong, bedanya dari makalah dan program lain, serta cara memakainya.',
  },
  methods: { en: 'Methods', id: 'Metode' },
  guides: { en: 'Guides', id: 'Panduan' },
  englishOnly: {
    en: 'These pages are in English only.',
    id: 'Halaman-halaman ini hanya tersedia dalam bahasa Inggris.',
  },
  onThisPage: { en: 'On this page', id: 'Di halaman ini' },
} satisfies Catalogue;

export const REFERENCE = {
  title: { en: 'API reference', id: 'Rujukan API' },
  lede: {
    en: 'Every route of this server, with what it takes and what it gives.',
    id: 'Semua rute server ini, beserta masukan dan keluarannya. Uraiannya dalam bahasa Inggris.',
  },
  guide: { en: 'Guide to the API', id: 'Panduan API' },
  document: { en: 'OpenAPI document', id: 'Dokumen OpenAPI' },
  routes: { en: 'Routes', id: 'Rute' },
  parameters: { en: 'Parameters', id: 'Parameter' },
  request: { en: 'Request', id: 'Permintaan' },
  answer: { en: 'Answer', id: 'Jawaban' },
  refusals: { en: 'Refusals', id: 'Penolakan' },
  required: { en: 'required', id: 'wajib' },
  default: { en: 'Default', id: 'Bawaan' },
  fieldsOf: (name: string) => ({ en: `Fields of ${name}`, id: `Isi ${name}` }),
  needsKey: { en: 'May need an API key.', id: 'Mungkin memerlukan kunci API.' },
} satisfies Catalogue;
