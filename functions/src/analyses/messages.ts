import { english, indonesian, quote, refusal, type KantongError } from '#engine/notices';
import { MEGABYTE } from '../http/messages.ts';
import type { Allowance } from './allowance.ts';

export function tooMuchMemory(estimate: number, { memory, wayOut }: Allowance): KantongError {
  const [needed, allowed] = [Math.ceil(estimate / MEGABYTE), memory / MEGABYTE];
  return refusal('too-much-memory', {
    en: english`This analysis would need about ${needed} MB of memory, and ${allowed} MB is allowed. ${wayOut.en}`,
    id: indonesian`Analisis ini memerlukan memori sekitar ${needed} MB, sedangkan batasnya ${allowed} MB. ${wayOut.id}`,
  });
}

/** The readers' own message knows nothing of jobs, or that other doors read more. */
export const fileTooLarge = (cause: KantongError, { wayOut }: Allowance): KantongError =>
  refusal(cause.code, {
    en: `${cause.message} This server reads less than your own device can. ${wayOut.en}`,
    id: `${cause.translations.id} Server ini membaca lebih sedikit daripada perangkat Anda. ${wayOut.id}`,
  });

export const invalidForm = (): KantongError =>
  refusal('invalid-form', {
    en: 'The request is not valid multipart/form-data. Let your HTTP client write the Content-Type header, which must name the boundary between parts.',
    id: 'Permintaan bukan multipart/form-data yang valid. Biarkan klien HTTP Anda menulis header Content-Type, yang harus menyebutkan pembatas antarbagian.',
  });

export const givenTwice = (key: string): KantongError =>
  refusal('invalid-request', {
    en: `The form gives ${quote(key)} in two ways. Remove one of them.`,
    id: `Formulir memberikan ${quote(key)} dengan dua cara. Hapus salah satunya.`,
  });
