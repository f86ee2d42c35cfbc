import { refusal } from '../contract/notices.ts';

/**
 * Counts work against a limit. Clocks stand still while a Cloudflare Worker computes, so work is counted,
 * never timed. One unit is about a microsecond of one core.
 */
export class Meter {
  readonly limit: number;
  spent = 0;

  constructor(limit = Infinity) {
    this.limit = limit;
  }

  /** Refuses, before any of it is done, work that would pass the limit. */
  expect(work: number): void {
    if (this.spent + work <= this.limit) return;
    throw refusal('too-much-work', {
      en: 'This analysis needs more computing than one request allows. Submit it as a job (POST /api/v1/jobs), run it on your own device, or ask for less: fewer replicates, smaller windows or a given bandwidth.',
      id: 'Analisis ini memerlukan komputasi melebihi batas satu permintaan. Kirim sebagai job (POST /api/v1/jobs), jalankan di perangkat Anda, atau kurangi bebannya: replikasi lebih sedikit, jendela lebih kecil, atau bandwidth yang ditentukan.',
    });
  }

  spend(work: number): void {
    this.expect(work);
    this.spent += work;
  }
}
