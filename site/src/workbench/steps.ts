import { localPath } from '../i18n/language.ts';
import type { Session } from './session.svelte.ts';

const STEPS = ['data', 'analysis', 'results', 'export', 'publish', 'report'] as const;

export type Step = (typeof STEPS)[number];

/** The step of that name; else the one that the project has reached. */
export function stepOf(name: string | null, { project, address }: Session): Step {
  const hasRun = project.finished || project.job || 'example' in address;
  return STEPS.find((step) => step === name) ?? (hasRun ? 'results' : 'data');
}

/** Each step has an address, so that reloading and going back both work. */
export function linkTo({ address }: Pick<Session, 'address'>, step?: Step): string {
  return `${localPath('/workbench')}?${new URLSearchParams({ ...address, ...(step && { step }) })}`;
}
