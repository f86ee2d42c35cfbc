import type { PublishedMap } from '#engine/maps';
import { timingSafeEqual } from 'hono/utils/buffer';
import { sha256 } from 'hono/utils/crypto';
import { changedMeanwhile, noSuchMap, wrongToken } from './messages.ts';

function randomHex(bytes: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

function keyOf(id: string): string {
  if (!/^[\da-f]{32}$/.test(id)) throw noSuchMap();
  return `maps/${id}.json`;
}

/** A token is 256 random bits, so a plain hash keeps it as safe as a slow, salted one would. */
const hashOf = async (token: string): Promise<string> => (await sha256(token)) as string;

/** The token's hash is kept beside the map, in its metadata, so that it is never served with it. */
export async function createMap(bucket: R2Bucket, map: PublishedMap): Promise<{ id: string; token: string }> {
  const [id, token] = [randomHex(16), randomHex(32)];
  await bucket.put(keyOf(id), JSON.stringify(map), { customMetadata: { tokenHash: await hashOf(token) } });
  return { id, token };
}

export async function openMap(bucket: R2Bucket, id: string): Promise<R2ObjectBody> {
  const object = await bucket.get(keyOf(id));
  if (!object) throw noSuchMap();
  return object;
}

export async function readMap(bucket: R2Bucket, id: string): Promise<PublishedMap> {
  return (await openMap(bucket, id)).json();
}

/** The stored map's record, if the token is its own. */
export async function authorise(bucket: R2Bucket, id: string, token = ''): Promise<R2Object> {
  const stored = await bucket.head(keyOf(id));
  if (!stored) throw noSuchMap();
  if (!(await timingSafeEqual(stored.customMetadata?.tokenHash ?? '', await hashOf(token))))
    throw wrongToken();
  return stored;
}

export async function replaceMap(bucket: R2Bucket, stored: R2Object, map: PublishedMap): Promise<void> {
  // Conditional, so that a slow update cannot bring back a map that was withdrawn meanwhile.
  const { key, etag, customMetadata } = stored;
  const written = await bucket.put(key, JSON.stringify(map), {
    customMetadata,
    onlyIf: { etagMatches: etag },
  });
  if (!written) throw changedMeanwhile();
}
