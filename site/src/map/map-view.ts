import { colourLayer, columnsOf, describeLayer, footnotesOf, layerOf, mapCsv, mapSvg } from '#engine/maps';
import { outlineFigures, projectMap, textIn } from '#engine/maps';
import type { ClassMethod, Column, Legend, MapModel, Picture } from '#engine/maps';
import type { Language } from '#engine/notices';
import { button, element, fill } from './dom.ts';
import { mapPng, save } from './downloads.ts';
import { legendParts } from './legend.ts';
import { layerOptions, methodOptions } from './menus.ts';
import { Search } from './search.ts';
import { Stage } from './stage.ts';
import { styleSheet } from './styles.ts';
import { Table } from './table.ts';
import { CONTROLS } from './words.ts';

export interface MapState {
  /** Needs at least one layer. Treated as immutable: to change it, pass a new object. */
  model: MapModel;
  language: Language;
  /** A layer's id. Default: the first. */
  layer?: string;
  /** An area's id. */
  selected?: string | null;
  /** Overrides every numeric layer's own. */
  method?: ClassMethod;
}

export interface MapOptions extends MapState {
  /** Called when the reader, not `update`, changes the layer, the selection, the method or the language. */
  onChange?(change: Partial<Omit<MapState, 'model'>>): void;
  /** Each is on by default, but for `language`. */
  controls?: { layers?: boolean; method?: boolean; language?: boolean; downloads?: boolean };
}

const MOST_OUTLINES_LISTED = 5;

/** An interactive map, in the shadow root of `host`, where no page's styles can disturb it. */
export class MapView {
  readonly #stage = new Stage((area) => this.#choose(area));
  readonly #search = new Search((area) => this.#choose(area, true));
  readonly #table = new Table((area) => this.#choose(area, true));
  readonly #title = element('h2');
  readonly #subtitle = element('p', { class: 'subtitle' });
  readonly #language = button({ class: 'link' }, () =>
    this.#change({ language: this.#state.language === 'en' ? 'id' : 'en' }),
  );
  readonly #layers = element('select', { class: 'layers' });
  readonly #method = element('select', { class: 'method' });
  readonly #fullLabel = element('p', { class: 'full-label', 'aria-hidden': 'true' });
  readonly #explanation = element('p', { class: 'soft' });
  readonly #legend = element('ul', { class: 'legend' });
  readonly #outlines = element('ul', { class: 'outlines' });
  readonly #summary = element('summary', { id: 'table-name' });
  readonly #description = element('p', { id: 'description' });
  readonly #details = element('details', {}, this.#summary, this.#description, this.#table.node);
  readonly #notes = element('div', { class: 'notes' });
  readonly #downloads = element('div', { class: 'downloads', role: 'group' });
  readonly #root: HTMLElement;
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#resize()));
  readonly #options: MapOptions;
  #state: MapState;
  #shown?: { picture: Picture; columns: Column[]; legend: Legend };
  #width = 0;

  constructor(host: HTMLElement, options: MapOptions) {
    this.#options = this.#state = options;
    const { language = false, method = true, downloads = true } = options.controls ?? {};
    this.#root = element(
      'div',
      { class: 'map' },
      this.#title,
      element(
        'div',
        { class: 'controls' },
        this.#subtitle,
        this.#layers,
        element('div', { class: 'tools' }, this.#search.node, this.#stage.zoomButtons),
      ),
      this.#fullLabel,
      this.#explanation,
      element('div', { class: 'key' }, this.#legend, method && this.#method),
      this.#stage.node,
      this.#outlines,
      this.#details,
      element(
        'div',
        { class: 'footing' },
        this.#notes,
        downloads && this.#downloads,
        language && this.#language,
      ),
    );
    this.#layers.addEventListener('change', () => this.#change({ layer: this.#layers.value }));
    this.#method.addEventListener('change', () =>
      this.#change({ method: this.#method.value as ClassMethod }),
    );
    this.#details.addEventListener('toggle', () => this.#showTable());
    const shadow = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [styleSheet()];
    fill(shadow, this.#root);
    this.#render();
    this.#observer.observe(this.#root);
  }

  update(change: Partial<MapState>): void {
    const before = this.#state;
    this.#state = { ...before, ...change };
    const differs = (key: keyof MapState): boolean => before[key] !== this.#state[key];
    if ((['model', 'language', 'layer', 'method'] as const).some(differs)) this.#render();
    else if (differs('selected')) this.#showSelection();
  }

  destroy(): void {
    this.#observer.disconnect();
    this.#stage.destroy();
    this.#root.remove();
  }

  #change(change: Partial<MapState>): void {
    this.update(change);
    this.#options.onChange?.(change);
  }

  #choose(area: number | null, reveal = false): void {
    this.#change({ selected: area === null ? null : this.#state.model.areas[area].id });
    if (reveal && area !== null) this.#stage.reveal(area, true);
  }

  #render(): void {
    const { model, language, method } = this.#state;
    const chosen = layerOf(model, this.#state.layer);
    const layer = method && chosen.kind === 'numeric' ? { ...chosen, method } : chosen;
    const earlier = this.#shown?.picture;
    const isSameGround = earlier?.model.areas === model.areas && earlier.model.land === model.land;
    const { fills, legend } = colourLayer(layer, language);
    const picture = { model, layer, fills, scene: isSameGround ? earlier.scene : projectMap(model) };
    this.#shown = { picture, legend, columns: columnsOf(layer, language) };
    this.#showControls(picture);
    this.#showWords(picture);
    this.#showTable();
    this.#showSelection();
    this.#width = 0;
    this.#resize();
  }

  #showControls({ model, layer }: Picture): void {
    const { language } = this.#state;
    this.#root.lang = language;
    [this.#language.lang, this.#language.textContent] =
      language === 'en' ? ['id', 'Bahasa Indonesia'] : ['en', 'English'];
    fill(this.#layers, ...layerOptions(model.layers, language));
    this.#layers.value = layer.id;
    this.#layers.ariaLabel = CONTROLS.layer[language];
    this.#layers.hidden = model.layers.length < 2 || this.#options.controls?.layers === false;
    fill(this.#method, ...methodOptions(language));
    this.#method.ariaLabel = CONTROLS.method[language];
    this.#method.hidden = layer.kind !== 'numeric';
    if (layer.kind === 'numeric') this.#method.value = layer.method ?? 'natural';
    this.#search.show(model.areas, language);

    const alone = { ...model, layers: [layer] };
    const files = {
      csv: () => new Blob([mapCsv(alone, language)], { type: 'text/csv' }),
      svg: () => new Blob([mapSvg(alone, { language })], { type: 'image/svg+xml' }),
      png: () => mapPng(alone, { language }),
    };
    const name = [model.title ?? '', layer.label].map((label) => textIn(label, language)).join(' ');
    const links = Object.entries(files).map(([extension, make]) =>
      button({ class: 'link' }, async () => save(await make(), name, extension), extension.toUpperCase()),
    );
    this.#downloads.ariaLabel = CONTROLS.download[language];
    fill(this.#downloads, CONTROLS.download[language], ...links);
  }

  #showWords({ model, layer }: Picture): void {
    const { language } = this.#state;
    const write = (node: HTMLElement, text: string): void => {
      node.textContent = text;
      node.hidden = text === '';
    };
    write(this.#title, textIn(model.title ?? '', language));
    write(this.#subtitle, this.#layers.hidden ? textIn(layer.label, language) : '');
    write(this.#explanation, textIn(layer.description ?? '', language));
    write(this.#summary, CONTROLS.table[language]);
    write(this.#description, describeLayer(model, layer, language));
    this.#legend.ariaLabel = CONTROLS.legend[language];
    const outlines = (layer.outlines ?? [])
      .slice(0, MOST_OUTLINES_LISTED)
      .map((outline) =>
        element(
          'li',
          {},
          element('b', {}, `${textIn(outline.label, language)} `),
          outlineFigures(outline, language),
        ),
      );
    fill(this.#outlines, ...outlines);
    this.#outlines.hidden = outlines.length === 0;
    fill(this.#notes, ...footnotesOf(model, layer, language).map((line) => element('p', {}, line)));
  }

  #showTable(): void {
    if (this.#shown && this.#details.open)
      this.#table.show(this.#shown.picture, this.#shown.columns, this.#state.language);
    else this.#table.clear();
  }

  #showSelection(): void {
    const position = this.#state.model.areas.findIndex(({ id }) => id === this.#state.selected);
    const area = position < 0 ? null : position;
    this.#stage.select(area);
    this.#table.select(area);
  }

  #resize(): void {
    const width = this.#root.clientWidth;
    if (!this.#shown || width === 0 || width === this.#width) return;
    this.#width = width;
    // A menu cannot wrap, and the end of a label is often its unit.
    this.#fullLabel.textContent = textIn(this.#shown.picture.layer.label, this.#state.language);
    const letterWidth = 0.54 * parseFloat(getComputedStyle(this.#layers).fontSize);
    this.#fullLabel.hidden =
      this.#layers.hidden || this.#fullLabel.textContent.length * letterWidth < this.#layers.clientWidth - 30;
    fill(this.#legend, ...legendParts(this.#shown.legend, width));
    this.#stage.show(this.#shown.picture, this.#shown.columns, this.#state.language, width);
  }
}
