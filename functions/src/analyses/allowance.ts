import type { Limits } from '#engine/files';
import type { Text } from '#engine/notices';
import { MEGABYTE } from '../http/messages.ts';

/** How large an analysis may be, in an isolate of 128 MB. */
export interface Allowance {
  /** Of the body. */
  bytes: number;
  /** In bytes, by the estimates of memory.ts. */
  memory: number;
  /** These stop an uploaded file that unfolds into far more than its size. */
  fileLimits: Partial<Limits>;
  wayOut: Text;
}

/** Half of an isolate, which other requests share. */
export const REQUEST_ALLOWANCE: Allowance = {
  bytes: 8 * MEGABYTE,
  memory: 64 * MEGABYTE,
  fileLimits: { unzippedBytes: 12 * MEGABYTE, cells: 500_000, vertices: 300_000 },
  wayOut: {
    en: 'Submit it as a job (POST /api/v1/jobs), run it on your own device, or send less: fewer columns or simpler boundaries.',
    id: 'Kirim sebagai job (POST /api/v1/jobs), jalankan di perangkat Anda, atau kurangi kirimannya: kolom lebih sedikit atau batas wilayah lebih sederhana.',
  },
};

export const JOB_ALLOWANCE: Allowance = {
  bytes: 16 * MEGABYTE,
  memory: 110 * MEGABYTE,
  fileLimits: { unzippedBytes: 24 * MEGABYTE, cells: 1_000_000, vertices: 600_000 },
  wayOut: {
    en: 'Run it on your own device, or send less: fewer columns or simpler boundaries.',
    id: 'Jalankan di perangkat Anda, atau kurangi kirimannya: kolom lebih sedikit atau batas wilayah lebih sederhana.',
  },
};
