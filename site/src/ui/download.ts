/** A title as a file name that every system and shell takes as it is. */
export function fileStem(title: string, fallback = 'kantong'): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [fallback];
  return words.join('-').slice(0, 80);
}

export function download(content: Blob, name: string): void {
  const address = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
