import type { PublishedMap } from '#engine/maps';
import type { Language, Text } from '#engine/notices';
import { element, fill } from '../map/dom.ts';
import { MapView } from '../map/map-view.ts';

const FAILURES = {
  gone: { en: 'This map is no longer published.', id: 'Peta ini tidak lagi diterbitkan.' },
  unreachable: { en: 'The map could not be loaded.', id: 'Peta tidak dapat dimuat.' },
  newer: {
    en: 'This map needs a newer version of the Kantong script.',
    id: 'Peta ini memerlukan skrip Kantong yang lebih baru.',
  },
} satisfies Record<string, Text>;

/** `<kantong-map src lang layer>`: a published map, fetched from `src` or read from a JSON script inside it. */
export class KantongMap extends HTMLElement {
  static readonly observedAttributes = ['src', 'lang', 'layer'];
  #view?: MapView;
  #loading?: AbortController;

  connectedCallback(): void {
    void this.#load();
  }

  disconnectedCallback(): void {
    this.#loading?.abort();
    this.#view?.destroy();
    this.#loading = this.#view = undefined;
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (!this.#loading || before === value) return;
    if (name === 'src') void this.#load();
    else if (name === 'layer') this.#view?.update({ layer: value ?? undefined });
    else this.#view?.update({ language: this.#language() ?? 'en' });
  }

  /** That of the element or of the page around it, if the map speaks it. */
  #language(): Language | undefined {
    const code = this.closest('[lang]')?.getAttribute('lang')?.toLowerCase().split('-')[0];
    return code === 'en' || code === 'id' ? code : undefined;
  }

  async #load(): Promise<void> {
    this.disconnectedCallback();
    const { signal } = (this.#loading = new AbortController());
    const outcome = await this.#read(signal).catch(() => FAILURES.unreachable);
    if (signal.aborted) return;
    if (!('format' in outcome)) {
      const language = this.#language() ?? 'en';
      const message = element('p', { role: 'status', lang: language }, outcome[language]);
      return fill(this.shadowRoot ?? this.attachShadow({ mode: 'open' }), message);
    }
    this.#view = new MapView(this, {
      model: outcome,
      language: this.#language() ?? outcome.language,
      layer: this.getAttribute('layer') ?? undefined,
      // The publisher chose the classes.
      controls: { language: true, method: false },
      onChange: (detail) => this.dispatchEvent(new CustomEvent('kantong-change', { detail, bubbles: true })),
    });
  }

  async #read(signal: AbortSignal): Promise<PublishedMap | Text> {
    const source = this.getAttribute('src');
    let map: { format?: unknown };
    if (source) {
      const response = await fetch(source, { signal, credentials: 'omit', referrerPolicy: 'no-referrer' });
      if (!response.ok) return response.status === 404 ? FAILURES.gone : FAILURES.unreachable;
      map = await response.json();
    } else {
      // The parser may not have reached the element's children yet.
      if (document.readyState === 'loading') {
        await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
      }
      map = JSON.parse(this.querySelector('script[type="application/json"]')?.textContent ?? '');
    }
    if (map.format === 1) return map as PublishedMap;
    return typeof map.format === 'number' ? FAILURES.newer : FAILURES.unreachable;
  }
}
