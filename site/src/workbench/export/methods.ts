import type { Text } from '#engine/notices';
import { figure } from '../../i18n/figures.ts';
import { FAMILIES } from '../analysis/fields/model.ts';
import type { Parts } from '../results/parts.ts';
import { METHODS } from './words.ts';

/** A sentence on each method that the result rests on. */
export function methodsOf({ diagnostics, fit, scan, smoothing }: Parts): Text[] {
  const sentences = [
    diagnostics && METHODS.diagnostics,
    fit && METHODS.global(FAMILIES[fit.settings.family]),
    fit?.local && METHODS.local(fit.local.kernel, figure(fit.local.bandwidth), fit.local.adaptive),
    scan && METHODS.scan,
    scan?.dispersion === undefined ? undefined : METHODS.overdispersed,
    smoothing && METHODS.smoothing(FAMILIES[smoothing.settings.family]),
  ];
  return sentences.filter((sentence) => sentence !== undefined);
}

/** Each setting under its path, such as "local.kernel". */
export function flatten(settings: object, prefix = ''): [path: string, value: string][] {
  return Object.entries(settings).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (Array.isArray(value)) return [[prefix + key, value.join(', ') || '–']];
    return value && typeof value === 'object'
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, String(value)]];
  });
}
