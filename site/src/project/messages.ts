import { quote, refusal, type KantongError } from '#engine/notices';

export const unreadable = (name: string): KantongError =>
  refusal('unreadable-file', {
    en: `The browser could not read ${quote(name)}. If it is a folder, drop the files inside it, or a zip of them.`,
    id: `Peramban tidak dapat membaca ${quote(name)}. Jika itu folder, seret berkas-berkas di dalamnya, atau zip-nya.`,
  });

export const notAProject = (): KantongError =>
  refusal('not-a-project', {
    en: 'This is not a Kantong project, or it is damaged. Open the original data files instead.',
    id: 'Ini bukan proyek Kantong, atau berkasnya rusak. Buka berkas data aslinya.',
  });

export const newerProject = (format: number): KantongError =>
  refusal('newer-project', {
    en: `This project has format ${format}, from a newer Kantong. Open it on the site that made it.`,
    id: `Proyek ini berformat ${format}, dari Kantong yang lebih baru. Bukalah di situs yang membuatnya.`,
  });

export const noSuchProject = (): KantongError =>
  refusal('no-such-project', {
    en: 'That project is not in this browser. Projects stay where they were made; to move one, download its project file there and open it here.',
    id: 'Proyek itu tidak ada di peramban ini. Proyek tersimpan di tempat pembuatannya; untuk memindahkannya, unduh berkas proyeknya di sana lalu buka di sini.',
  });

export const noSuchExample = (): KantongError =>
  refusal('no-such-example', {
    en: 'There is no example of that name. Choose one below.',
    id: 'Tidak ada contoh dengan nama itu. Pilih salah satu di bawah.',
  });
