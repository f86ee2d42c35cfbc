// A job's id starts with the time of its creation. So the id alone says when the job expires, and the
// bucket, whose keys start with ids, lists the oldest jobs first.
import { deletePrefix } from './bucket.ts';

export const RETENTION_HOURS = 24;

const TIME_DIGITS = 12;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** The random part has 128 bits, as whoever knows the id can read the result. */
export function newJobId(now: number): string {
  const random = Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => hex(word, 8));
  return hex(now, TIME_DIGITS) + random.join('');
}

export const isJobId = (text: string): boolean => /^[0-9a-f]{44}$/.test(text);

export const createdAt = (id: string): number => parseInt(id.slice(0, TIME_DIGITS), 16);

export const expiresAt = (id: string): number => createdAt(id) + RETENTION_HOURS * 3_600_000;

export function deleteExpiredJobs(bucket: R2Bucket, now: number): Promise<void> {
  return deletePrefix(bucket, '', (key) => expiresAt(key) <= now);
}
