import { textIn, type ClassMethod, type Layer } from '#engine/maps';
import type { Language } from '#engine/notices';
import { element } from './dom.ts';
import { CONTROLS } from './words.ts';

export function layerOptions(layers: Layer[], language: Language): HTMLElement[] {
  const groups = new Map<string, HTMLElement>();
  return layers.flatMap(({ id, label, group }) => {
    const option = element('option', { value: id }, textIn(label, language));
    if (!group) return option;
    const name = textIn(group, language);
    if (groups.get(name)?.appendChild(option)) return [];
    const heading = element('optgroup', { label: name }, option);
    groups.set(name, heading);
    return heading;
  });
}

const METHODS: ClassMethod[] = ['natural', 'quantile', 'equal'];

export function methodOptions(language: Language): HTMLElement[] {
  return METHODS.map((method) => element('option', { value: method }, CONTROLS[method][language]));
}
