import { english, indonesian, refusal, type KantongError } from '#engine/notices';
import { RETENTION_HOURS } from './expiry.ts';

export const noSuchJob = (): KantongError =>
  refusal('not-found', {
    en: english`There is no job with this id. A job is kept for ${RETENTION_HOURS} hours; after that, submit it again.`,
    id: indonesian`Tidak ada job dengan id ini. Job disimpan selama ${RETENTION_HOURS} jam; setelah itu, kirim ulang.`,
  });

export const jobUnfinished = (): KantongError =>
  refusal('job-unfinished', {
    en: 'The job has not finished. Ask for its result once its state is "done".',
    id: 'Job belum selesai. Minta hasilnya setelah statusnya "done".',
  });

export const jobCancelled = (): KantongError =>
  refusal('job-cancelled', {
    en: 'The job was cancelled and its data erased. Submit it again to get a result.',
    id: 'Job telah dibatalkan dan datanya dihapus. Kirim ulang untuk memperoleh hasil.',
  });

export const jobFailed = (): KantongError =>
  refusal('job-failed', {
    en: 'The server could not finish the job. Submit it again, or run the analysis on your own device.',
    id: 'Server tidak dapat menyelesaikan job. Kirim ulang, atau jalankan analisis di perangkat Anda.',
  });

export const jobInterrupted = (): KantongError =>
  refusal('job-interrupted', {
    en: 'The server was updated or restarted before the job had finished. Submit it again.',
    id: 'Server diperbarui atau dimulai ulang sebelum job selesai. Kirim ulang.',
  });

export const tooMuchWorkForJob = (): KantongError =>
  refusal('too-much-work', {
    en: 'This analysis needs more computing than this server allows even a job. Run it on your own device, or ask for less: fewer replicates, smaller windows or a given bandwidth.',
    id: 'Analisis ini memerlukan komputasi melebihi batas sebuah job di server ini. Jalankan di perangkat Anda, atau kurangi bebannya: replikasi lebih sedikit, jendela lebih kecil, atau bandwidth yang ditentukan.',
  });
