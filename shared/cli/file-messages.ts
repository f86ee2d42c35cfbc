import { notice, refusal, type KantongError, type Notice, type Text } from '#engine/notices';

const NOT_PERMITTED = { en: 'permission is denied', id: 'izin ditolak' };

const CAUSES: Record<string, Text> = {
  ENOENT: { en: 'there is no such file or folder', id: 'berkas atau foldernya tidak ada' },
  ENOTDIR: { en: 'a part of its path is no folder', id: 'sebagian jalurnya bukan folder' },
  EISDIR: { en: 'it is a folder', id: 'itu sebuah folder' },
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EROFS: { en: 'the disk is read-only', id: 'disknya hanya dapat dibaca' },
  ENOSPC: { en: 'the disk is full', id: 'disknya penuh' },
  EBUSY: { en: 'another program has it open', id: 'berkas sedang dibuka program lain' },
};

function causeOf(error: unknown): Text {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? { en: message, id: message };
}

// Paths are quoted whole, since their end is the part that tells.
export const cannotRead = (path: string, error: unknown): KantongError =>
  refusal('cannot-read', {
    en: `"${path}" cannot be read: ${causeOf(error).en}. Check the path.`,
    id: `"${path}" tidak dapat dibaca: ${causeOf(error).id}. Periksa jalurnya.`,
  });

export const cannotWrite = (path: string, error: unknown): KantongError =>
  refusal('cannot-write', {
    en: `"${path}" cannot be written: ${causeOf(error).en}. Choose another place with --output.`,
    id: `"${path}" tidak dapat ditulis: ${causeOf(error).id}. Pilih tempat lain dengan --output.`,
  });

export const outputIsInput = (path: string): KantongError =>
  refusal('output-is-input', {
    en: `"${path}" is one of the inputs, and writing to it would destroy it. Give --output another name.`,
    id: `"${path}" adalah salah satu masukan, dan akan rusak bila ditimpa. Beri --output nama lain.`,
  });

export const noTable = (operation: string): KantongError =>
  refusal('no-table', {
    en: `There is no table to analyse. Name its file, as in "kantong ${operation} cases.csv", pipe it in, or try one of "kantong examples".`,
    id: `Tidak ada tabel untuk dianalisis. Sebutkan berkasnya, seperti "kantong ${operation} kasus.csv", alirkan lewat pipa, atau coba salah satu dari "kantong examples".`,
  });

export const inputReadTwice = (): KantongError =>
  refusal('invalid-flag', {
    en: 'Standard input ("-") can be read only once. Put the other input in a file.',
    id: 'Masukan standar ("-") hanya dapat dibaca sekali. Simpan masukan lainnya dalam berkas.',
  });

export const wrongContents = (flag: string, path: string): KantongError =>
  refusal('wrong-file', {
    en: `"${path}" does not hold what --${flag} takes. Check that it is the right file; --help lists the kinds.`,
    id: `"${path}" tidak memuat apa yang diminta --${flag}. Periksa berkasnya; --help menyebutkan jenis yang diterima.`,
  });

export const notARequest = (path: string, detail: string): KantongError =>
  refusal('invalid-json', {
    en: `"${path}" must hold one JSON object, as sent to the API. ${detail}`.trim(),
    id: `"${path}" harus berisi satu objek JSON, seperti yang dikirim ke API. ${detail}`.trim(),
  });

export const ignoredFile = (path: string): Notice =>
  notice('file-ignored', {
    en: `"${path}" was not used: by its name it is a note, an index or a hidden file. If it holds data, rename it.`,
    id: `"${path}" tidak dipakai: dari namanya, itu catatan, indeks, atau berkas tersembunyi. Jika berisi data, ganti namanya.`,
  });
