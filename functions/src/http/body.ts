import type { Text } from '#engine/notices';
import { bodyTooLarge, brokenUpload, invalidJson, notUtf8 } from './messages.ts';

export interface Body {
  bytes: Uint8Array;
  /** The Content-Type that came with it. */
  type: string;
}

/** Reads a body of at most `limit` bytes. It counts them itself, since a chunked body declares no length. */
export async function readBody(request: Request, limit: number, wayOut?: Text): Promise<Body> {
  if (Number(request.headers.get('Content-Length')) > limit) throw bodyTooLarge(limit, wayOut);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      size += chunk.byteLength;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch {
    throw brokenUpload();
  }
  if (size > limit) throw bodyTooLarge(limit, wayOut);
  return { bytes: await new Blob(chunks).bytes(), type: request.headers.get('Content-Type') ?? '' };
}

export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    throw notUtf8();
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalidJson((error as SyntaxError).message);
  }
}

/** Reads a JSON body whatever type it declares, because `curl -d` declares a form. */
export async function readJson(request: Request, limit: number): Promise<unknown> {
  return parseJson(decodeText((await readBody(request, limit)).bytes));
}
