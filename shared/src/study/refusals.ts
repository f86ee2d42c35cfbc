import { KantongError, refusal } from '../contract/notices.ts';

export const localWithoutModel = (): KantongError =>
  refusal('invalid-request', {
    en: '"scope" is "local", but "local" is false, so there is no local model to choose. Remove one of them.',
    id: '"scope" bernilai "local", tetapi "local" bernilai false, sehingga tidak ada model lokal untuk dipilih. Hapus salah satunya.',
  });

export const noExposureToExpect = (): KantongError =>
  refusal('missing-baseline', {
    en: '"expected" is "exposure", but no exposure is given. Name the population column in "exposure", or remove "expected".',
    id: '"expected" bernilai "exposure", tetapi eksposur tidak diberikan. Sebutkan kolom jumlah penduduk di "exposure", atau hapus "expected".',
  });

/** Refusals that come from the data's limits and not from a fault in the request, and so stop only one step. */
const OBSTACLES = [
  'too-few-rows',
  'too-many-parameters',
  'not-converged',
  'too-few-areas-with-cases',
  'jackknife-failed',
  'unstable-prior',
  'search-too-large',
];

/** The step's result, or the obstacle that it met. */
export async function attempt<Result>(step: Promise<Result>): Promise<Result | KantongError> {
  try {
    return await step;
  } catch (error) {
    if (error instanceof KantongError && OBSTACLES.includes(error.code)) return error;
    throw error;
  }
}
