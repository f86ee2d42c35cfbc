const RETRY_DELAYS_MS = [200, 1200];

/** R2 fails now and then, and refuses a second write to a key within a second. */
export async function patiently<Result>(action: () => Promise<Result>): Promise<Result> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await action();
    } catch {
      await scheduler.wait(delay);
    }
  }
  return action();
}

export async function listKeys(bucket: R2Bucket, prefix: string): Promise<string[]> {
  const keys: string[] = [];
  let cursor: string | undefined;
  do {
    const page = await bucket.list({ prefix, cursor });
    keys.push(...page.objects.map(({ key }) => key));
    cursor = page.truncated ? page.cursor : undefined;
  } while (cursor);
  return keys;
}

/** Deletes the keys under a prefix in their order, for as long as `isDue` holds. */
export async function deletePrefix(
  bucket: R2Bucket,
  prefix: string,
  isDue: (key: string) => boolean = () => true,
): Promise<void> {
  for (;;) {
    const { objects, truncated } = await bucket.list({ prefix });
    const due = objects.map(({ key }) => key).filter(isDue);
    if (due.length > 0) await bucket.delete(due);
    if (!truncated || due.length < objects.length) return;
  }
}
