import type { Text } from '#engine/notices';
import type { Catalogue } from '../i18n/language.ts';

export const FEATURED = 'tokyo-mortality';

export const LANDING = {
  title: {
    en: 'Find the pockets of disease in your districts',
    id: 'Temukan kantong penyakit di wilayah Anda',
  },
  lede: {
    en: 'Drop in a spreadsheet of cases by district. Kantong answers three questions, in plain sentences and on a map.',
    id: 'Masukkan tabel kasus per wilayah. Kantong menjawab tiga pertanyaan, dengan kalimat sederhana dan peta.',
  },
  start: { en: 'Start with your data', id: 'Mulai dengan data Anda' },
  seeExamples: { en: 'See the examples', id: 'Lihat contoh' },
  assurance: {
    en: 'Free, with no account. Your data stay on your device.',
    id: 'Gratis, tanpa akun. Data Anda tetap di perangkat Anda.',
  },
  questions: { en: 'Ask the map', id: 'Tanyakan pada peta' },
  live: { en: 'Live example', id: 'Contoh interaktif' },
  openFeatured: { en: 'Open the whole study', id: 'Buka kajian lengkap' },
  examples: { en: 'Start from an example', id: 'Mulai dari contoh' },
  examplesNote: {
    en: 'Each opens in the workbench and runs there and then.',
    id: 'Tiap contoh terbuka di meja kerja dan langsung dijalankan.',
  },
  own: { en: 'Or bring your own', id: 'Atau bawa data Anda' },
  ownNote: {
    en: 'Drop a spreadsheet anywhere on this page.',
    id: 'Seret lembar kerja ke mana saja di halaman ini.',
  },
  drop: { en: 'Drop to start', id: 'Lepaskan untuk memulai' },
  principles: { en: 'Made for decisions', id: 'Dibuat untuk mengambil keputusan' },
} satisfies Catalogue;

export const QUESTIONS: { layer: string; question: Text; method: Text }[] = [
  {
    layer: 'smoothed',
    question: {
      en: 'What is the real rate in a small area?',
      id: 'Berapa angka sebenarnya di wilayah kecil?',
    },
    method: {
      en: 'Empirical Bayes steadies rates that rest on few cases.',
      id: 'Bayes empiris menstabilkan angka yang kasusnya sedikit.',
    },
  },
  {
    layer: 'clusters',
    question: { en: 'Where are the pockets of excess risk?', id: 'Di mana kantong risiko berlebih?' },
    method: {
      en: 'A spatial scan finds clusters of any shape.',
      id: 'Pemindaian spasial menemukan klaster berbentuk apa pun.',
    },
  },
  {
    layer: 'coefficient:mean:unemployment',
    question: { en: 'What drives the disease, and where?', id: 'Apa pendorong penyakitnya, dan di mana?' },
    method: {
      en: 'Local regression gives each area its own equation.',
      id: 'Regresi lokal memberi tiap wilayah persamaannya sendiri.',
    },
  },
];

/** What each example is there to show. */
export const EXAMPLE_KINDS: Record<string, Text | undefined> = {
  'east-java-dengue': { en: 'Points only', id: 'Hanya titik' },
  'nc-sids': { en: 'Small counts', id: 'Kasus sedikit' },
  'tokyo-mortality': { en: 'Local effects', id: 'Pengaruh lokal' },
  'tokyo-risk': { en: 'Ordinal', id: 'Ordinal' },
  'st-louis-homicides': { en: 'Multivariate', id: 'Multivariat' },
  'ny-leukemia': { en: 'Cluster scan', id: 'Pemindaian klaster' },
  'simulated-zeros': { en: 'Zero-inflated', id: 'Inflasi nol' },
};

export const PRINCIPLES: { title: Text; text: Text; link: Text; path: string }[] = [
  {
    title: { en: 'It reads the files you have', id: 'Membaca berkas yang Anda punya' },
    text: {
      en: 'A workbook with a title above and a total below, decimal commas, a shapefile that spells the names differently. It shows what it understood before it computes.',
      id: 'Buku kerja dengan judul di atas dan total di bawah, koma desimal, shapefile dengan ejaan nama yang berbeda. Kantong menunjukkan apa yang dipahaminya sebelum menghitung.',
    },
    link: { en: 'Files and formats', id: 'Berkas dan format' },
    path: '/docs/files',
  },
  {
    title: { en: 'It says when it could be chance', id: 'Berterus terang bila mungkin kebetulan' },
    text: {
      en: 'Case counts vary more than textbook tests assume, which makes clusters out of noise. Kantong allows for that, and puts the caveats beside each finding.',
      id: 'Jumlah kasus lebih beragam daripada anggapan uji baku, sehingga kebetulan tampak seperti klaster. Kantong memperhitungkannya, dan menyertakan catatan pada tiap temuan.',
    },
    link: { en: 'How the scan works', id: 'Cara kerja pemindaian' },
    path: '/docs/methods/scan',
  },
  {
    title: { en: 'Its maps are fit to publish', id: 'Petanya siap diterbitkan' },
    text: {
      en: 'Embed a map in a health portal with a line of HTML, in English or Indonesian. Small counts are hidden before anything is stored.',
      id: 'Sematkan peta di portal kesehatan dengan sebaris HTML, dalam bahasa Indonesia atau Inggris. Jumlah kasus yang kecil disembunyikan sebelum apa pun disimpan.',
    },
    link: { en: 'Publishing and embedding', id: 'Menerbitkan dan menyematkan' },
    path: '/docs/embedding',
  },
];
