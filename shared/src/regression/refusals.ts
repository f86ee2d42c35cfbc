import { refusal, type KantongError } from '../contract/notices.ts';
import { english, indonesian, quote } from '../contract/text.ts';

export const optionNotForFamily = (option: string, family: string, allowed: string[]): KantongError =>
  refusal('option-not-for-family', {
    en: english`${quote(option)} does not apply to the family ${family}, only to ${allowed}. Remove it, or change the family.`,
    id: indonesian`${quote(option)} tidak berlaku untuk famili ${family}, hanya untuk ${allowed}. Hapus opsi itu, atau ganti famili.`,
  });

export const wrongResponseCount = (family: string, count: number): KantongError =>
  refusal('response-count', {
    en: english`The family ${family} cannot take ${count} response${count === 1 ? '' : 's'}. Use mnb for two or more counts, and another family for one response.`,
    id: indonesian`Famili ${family} tidak dapat memakai ${count} respons. Gunakan mnb untuk dua cacahan atau lebih, dan famili lain untuk satu respons.`,
  });

export const wrongExposureCount = (exposures: number, responses: number): KantongError =>
  refusal('exposure-count', {
    en: english`There are ${exposures} exposures for ${responses} response${responses === 1 ? '' : 's'}. Give one exposure for each response, or one for all.`,
    id: indonesian`Ada ${exposures} eksposur untuk ${responses} respons. Berikan satu eksposur untuk tiap respons, atau satu untuk semuanya.`,
  });

export const repeatedColumn = (column: string): KantongError =>
  refusal(
    'repeated-column',
    {
      en: `The column ${quote(column)} is named twice among the responses and predictors. Name it once.`,
      id: `Kolom ${quote(column)} disebut dua kali di antara respons dan prediktor. Sebutkan sekali saja.`,
    },
    { column },
  );

export const noCases = (column: string): KantongError =>
  refusal(
    'no-cases',
    {
      en: `${quote(column)} is 0 in every area, so there is nothing to model. Check the column, or add up a longer period.`,
      id: `${quote(column)} bernilai 0 di semua wilayah, sehingga tidak ada yang dapat dimodelkan. Periksa kolomnya, atau jumlahkan periode yang lebih panjang.`,
    },
    { column },
  );

export const constantResponse = (column: string): KantongError =>
  refusal(
    'constant-response',
    {
      en: `${quote(column)} has the same outcome in every area, so there is nothing to explain. Choose a response that varies.`,
      id: `${quote(column)} memiliki hasil yang sama di semua wilayah, sehingga tidak ada yang dapat dijelaskan. Pilih respons yang bervariasi.`,
    },
    { column },
  );

export const moreThanTrials = (column: string, row: number, count: number, trials: number): KantongError =>
  refusal(
    'more-cases-than-trials',
    {
      en: english`Row ${row} has ${count} in ${quote(column)}, out of ${trials}. A binomial response is 0 or 1, or a count no larger than the whole number of trials given as exposure.`,
      id: indonesian`Baris ${row} berisi ${count} pada ${quote(column)}, dari ${trials}. Respons binomial bernilai 0 atau 1, atau cacahan yang tidak melebihi bilangan bulat percobaan yang diberikan sebagai exposure.`,
    },
    { column, row },
  );

export const levelsNeeded = (column: string, found: string[]): KantongError =>
  refusal(
    'levels-needed',
    {
      en: english`The order of the values of ${quote(column)} (${found.map(quote)}) is not known. List them in "levels", lowest first, or cut a number into categories with "cuts".`,
      id: indonesian`Urutan nilai ${quote(column)} (${found.map(quote)}) tidak diketahui. Tuliskan di "levels" mulai dari yang terendah, atau bagi angka menjadi kategori dengan "cuts".`,
    },
    { column },
  );

export const invalidLevels = (wanted: number): KantongError =>
  refusal('invalid-levels', {
    en: english`"levels" must list ${wanted} different names here, lowest first.`,
    id: indonesian`"levels" di sini harus berisi ${wanted} nama yang berbeda, mulai dari yang terendah.`,
  });

export const unorderedCuts = (): KantongError =>
  refusal('invalid-cuts', {
    en: 'Each of "cuts" must be larger than the one before it.',
    id: 'Setiap nilai "cuts" harus lebih besar daripada nilai sebelumnya.',
  });

export const unknownLevel = (column: string, value: string, levels: string[], row: number): KantongError =>
  refusal(
    'unknown-level',
    {
      en: english`Row ${row} has ${quote(value)} in ${quote(column)}, which is none of its levels: ${levels.map(quote)}. Correct the cell or the levels.`,
      id: indonesian`Baris ${row} berisi ${quote(value)} pada ${quote(column)}, yang bukan salah satu kategorinya: ${levels.map(quote)}. Perbaiki sel atau daftar kategorinya.`,
    },
    { column, row },
  );

export const emptyLevel = (column: string, level: string, found: string[]): KantongError =>
  refusal(
    'empty-level',
    {
      en: english`No area has the level ${quote(level)} of ${quote(column)}; the areas have ${found.map(quote)}. Use only levels that occur.`,
      id: indonesian`Tidak ada wilayah dengan kategori ${quote(level)} pada ${quote(column)}; yang ada hanya ${found.map(quote)}. Gunakan hanya kategori yang muncul.`,
    },
    { column },
  );

export const tooManyLevels = (column: string, count: number, most: number): KantongError =>
  refusal(
    'too-many-levels',
    {
      en: english`${quote(column)} holds ${count} different texts, and a categorical predictor may have at most ${most}. Merge some, or leave the column out.`,
      id: indonesian`${quote(column)} berisi ${count} teks yang berbeda, padahal prediktor kategori paling banyak ${most}. Gabungkan sebagian, atau jangan pakai kolom itu.`,
    },
    { column },
  );

export const unknownTerm = (option: string, name: string, known: string[]): KantongError =>
  refusal('unknown-term', {
    en: english`${quote(option)} names ${quote(name)}, which is not in the model. It can name ${known.map(quote)}.`,
    id: indonesian`${quote(option)} menyebut ${quote(name)}, yang tidak ada dalam model. Yang dapat disebut: ${known.map(quote)}.`,
  });

export const constantPredictor = (column: string): KantongError =>
  refusal(
    'constant-predictor',
    {
      en: `The predictor ${quote(column)} is the same in every area, so it can explain nothing. Leave it out.`,
      id: `Prediktor ${quote(column)} bernilai sama di semua wilayah, sehingga tidak dapat menjelaskan apa pun. Jangan sertakan prediktor itu.`,
    },
    { column },
  );

export const collinearPredictors = (columns: string[]): KantongError =>
  refusal(
    'collinear-predictors',
    {
      en: english`The predictors ${columns.map(quote)} are collinear: one follows exactly from the rest, so their effects cannot be told apart. Leave one out.`,
      id: indonesian`Prediktor ${columns.map(quote)} kolinear: salah satunya dapat dihitung persis dari yang lain, sehingga pengaruhnya tidak dapat dibedakan. Buang salah satu.`,
    },
    { column: columns.at(-1) },
  );

export const tooFewRows = (rows: number, parameters: number, needed: number): KantongError =>
  refusal('too-few-rows', {
    en: english`A model of ${parameters} parameters needs at least ${needed} usable rows, and there are ${rows}. Use fewer predictors, or more areas.`,
    id: indonesian`Model dengan ${parameters} parameter memerlukan paling sedikit ${needed} baris yang dapat dipakai, sedangkan yang ada ${rows}. Kurangi prediktor, atau tambah wilayah.`,
  });

export const tooManyParameters = (parameters: number, most: number): KantongError =>
  refusal('too-many-parameters', {
    en: english`This model has ${parameters} parameters, and the limit is ${most}. Use fewer predictors, categories or responses.`,
    id: indonesian`Model ini memiliki ${parameters} parameter, sedangkan batasnya ${most}. Kurangi prediktor, kategori, atau respons.`,
  });

export const invalidAdaptiveBandwidth = (bandwidth: number, least: number, most: number): KantongError =>
  refusal('invalid-bandwidth', {
    en: english`An adaptive bandwidth is a whole number of areas, here from ${least} to ${most}, and ${bandwidth} is not. For a distance, set "adaptive" to false.`,
    id: indonesian`Bandwidth adaptif adalah bilangan bulat banyaknya wilayah, di sini dari ${least} sampai ${most}, sedangkan yang diberikan ${bandwidth}. Untuk jarak, atur "adaptive" menjadi false.`,
  });

export const invalidRange = (): KantongError =>
  refusal('invalid-bandwidth', {
    en: '"local.range" is the narrowest and then the widest bandwidth, and needs "bandwidth" to be "aicc" or "cv".',
    id: '"local.range" berisi bandwidth tersempit lalu terlebar, dan memerlukan "bandwidth" bernilai "aicc" atau "cv".',
  });

export const notConverged = (optimizer: string): KantongError =>
  refusal('not-converged', {
    en: `The optimiser ${optimizer} found no maximum of the likelihood. ${optimizer === 'newton' ? 'Look for extreme values in the data, or fit a simpler model.' : 'Use the default optimiser, newton.'}`,
    id: `Pengoptimal ${optimizer} tidak menemukan maksimum likelihood. ${optimizer === 'newton' ? 'Periksa nilai ekstrem dalam data, atau gunakan model yang lebih sederhana.' : 'Gunakan pengoptimal bawaan, newton.'}`,
  });

export const otherCoordinates = (): KantongError =>
  refusal('other-coordinates', {
    en: 'The places in "predict" must have the same kind of coordinates as the fitted areas: both in degrees, or both x and y.',
    id: 'Tempat pada "predict" harus memakai jenis koordinat yang sama dengan wilayah yang dimodelkan: sama-sama derajat, atau sama-sama x dan y.',
  });

export const invalidExposure = (column: string, row: number, value: number): KantongError =>
  refusal(
    'invalid-exposure',
    {
      en: english`Row ${row} has ${value} in ${quote(column)}, but an exposure cannot be negative. Correct the cell.`,
      id: indonesian`Baris ${row} berisi ${value} pada ${quote(column)}, padahal eksposur tidak boleh negatif. Perbaiki sel itu.`,
    },
    { column, row },
  );
