import type { Catalogue } from '../i18n/language.ts';

export const SHELL = {
  skip: { en: 'Skip to the content', id: 'Langsung ke isi' },
  navigation: { en: 'Main', id: 'Utama' },
  workbench: { en: 'Workbench', id: 'Meja kerja' },
  methods: { en: 'Methods', id: 'Metode' },
  api: { en: 'API', id: 'API' },
  about: {
    en: 'Kantong is Indonesian for pocket, as in a pocket of disease. It is free software, under the MIT licence.',
    id: 'Namanya diambil dari istilah kantong penyakit. Kantong adalah perangkat lunak bebas berlisensi MIT.',
  },
  privacy: {
    en: 'No cookies, no tracking, no third parties.',
    id: 'Tanpa kuki, pelacakan, atau pihak ketiga. Teks bahasa Indonesia diterjemahkan oleh model bahasa.',
  },
  privacyLink: { en: 'What runs where', id: 'Apa berjalan di mana' },
  notFound: { en: 'There is no such page', id: 'Halaman ini tidak ada' },
  notLoaded: { en: 'This page could not be loaded', id: 'Halaman ini tidak dapat dimuat' },
  workIsSafe: {
    en: 'Any project that you had open is still in the workbench.',
    id: 'Proyek yang tadi Anda buka masih tersimpan di meja kerja.',
  },
  home: { en: 'Go to the front page', id: 'Ke halaman depan' },
} satisfies Catalogue;
