// Carries files dropped on the front page to the workbench, whose code that page does not load.
let waiting: File[] | undefined;

export function handOver(files: File[]): void {
  waiting = files;
}

export function takeHandedOver(): File[] | undefined {
  const files = waiting;
  waiting = undefined;
  return files;
}
