const CSS = `
:host { display: block; min-width: 0 }
:host([hidden]), [hidden] { display: none !important }
* { box-sizing: border-box }
.map {
  --ink: #1c2530; --soft: #55606c; --rule: #dfe3e7; --edge: #868f99; --accent: var(--kantong-accent, #0b5cad);
  all: initial; display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; visibility: inherit;
  container-type: inline-size; color-scheme: light; background: #fff; color: var(--ink);
  font: 14px/1.4 var(--kantong-font, Inter, system-ui, sans-serif); overflow-wrap: break-word;
}
h2, p, ul { margin: 0; padding: 0; list-style: none }
button, input, select { font: inherit; color: inherit }
button { padding: 0; border: 0; background: none; cursor: pointer; text-align: inherit }
button[aria-disabled=true] { opacity: .45; cursor: default }
svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
.soft, small { color: var(--soft) }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.swatch { flex: none; width: 14px; height: 14px }
.link { min-width: 24px; min-height: 24px; color: var(--accent); font-size: 12.5px; white-space: nowrap }
.link:hover { text-decoration: underline }
.link:focus-visible, summary:focus-visible { outline-offset: 0 }

h2 { font-size: 21px; line-height: 1.2; letter-spacing: -.01em }
.full-label { margin-bottom: -6px; font-weight: 600 }
.subtitle { flex: 1 1 220px; min-width: 0; font-size: 15px; font-weight: 600 }

.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px }
.tools { display: flex; flex: 0 1 290px; gap: 8px; min-width: 0; margin-left: auto }
.zoom { display: flex; border: 1px solid var(--edge); border-radius: 5px }
.zoom button { display: grid; place-items: center; width: 33px }
.zoom button + button { border-left: 1px solid var(--rule) }
select, input { height: 36px; min-width: 0; padding: 0 8px; border: 1px solid var(--edge); border-radius: 5px; background: #fff }
select { text-overflow: ellipsis }
.layers { flex: 1 1 220px; max-width: 440px; font-weight: 600 }
.search { position: relative; flex: 1; min-width: 0 }
.search svg { position: absolute; top: 10px; left: 9px; color: var(--soft); pointer-events: none }
.search input { width: 100%; padding-left: 30px }
::placeholder { color: var(--soft) }
.search ul, .search p:not(:empty), .tooltip {
  position: absolute; z-index: 2; background: #fff; border: 1px solid var(--rule); border-radius: 6px;
  box-shadow: 0 4px 16px #1c253026;
}
.search ul, .search p { top: 40px; right: 0; width: 100%; overflow: hidden }
.search li, .search p:not(:empty) { padding: 7px 10px }
.search li { cursor: pointer }
.search li:hover, .search [aria-selected=true] { background: #e9f1fa }
.search [aria-selected=true] { box-shadow: inset 3px 0 var(--accent) }

.key { display: flex; flex-wrap: wrap; align-items: start; gap: 4px 16px }
.method { height: 24px; margin-left: auto; padding: 0; border: 0; color: var(--soft); font-size: 12.5px; field-sizing: content }
.legend { display: flex; flex: 1 1 420px; min-width: 0; flex-wrap: wrap; align-items: start; gap: 6px 16px; margin-top: 4px; font-size: 12px; line-height: 14px }
.legend li { display: flex; gap: 6px }
.legend .ramp { gap: 1px; margin-top: 1px; font-variant-numeric: tabular-nums; forced-color-adjust: none }
.ramp > span { flex: none; width: 0; border-top: 12px solid; padding-top: 4px }
.ramp span span { display: block; width: max-content; translate: -50% }

.stage { position: relative }
.viewport { position: relative; overflow: hidden; touch-action: pan-x pan-y; border-radius: 4px }
.viewport.zoomed { cursor: grab; touch-action: none }
.viewport.pointing { cursor: pointer }
.viewport canvas { position: absolute; width: 100%; height: 100%; transform-origin: 0 0 }
.viewport::after { content: ''; position: absolute; inset: 0; border-radius: inherit; pointer-events: none }
.viewport.zoomed::after { border: 1px solid var(--rule) }
.viewport:focus-visible::after { border: 2px solid var(--accent) }
.hint { display: none; position: absolute; left: 4px; bottom: 4px;  padding: 2px 6px; background: #fff; font-size: 12px }
.viewport:focus-visible + .hint { display: block }

.tooltip { top: 0; left: 0; z-index: 1; width: max-content; max-width: min(270px, 100%); padding: 9px 12px; font-size: 12.5px; pointer-events: none }
.tooltip strong { font-size: 14px }
.value { display: flex; align-items: center; gap: 6px; font-size: 17px; font-weight: 600 }
.rows { display: grid; gap: 2px; margin-top: 6px; padding-top: 6px; border-top: 1px solid var(--rule); color: var(--soft) }
.row { display: flex; justify-content: space-between; gap: 16px }
.row b { white-space: nowrap }
b { color: var(--ink); font-weight: 600 }
.outlines { display: grid; gap: 3px; color: var(--soft); font-size: 12.5px }
.outlines b { margin-right: 4px }

details { border-block: 1px solid var(--rule) }
summary { padding: 8px 2px; cursor: pointer; font-size: 13px; font-weight: 600 }
#description { max-width: 76ch; margin-bottom: 8px; font-size: 13px }
.rows-frame { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 2px 8px; text-align: left; font-weight: 400 }
th:first-child { padding-left: 2px }
th button { min-width: 24px; min-height: 26px }
thead th { border-bottom: 1px solid var(--ink); vertical-align: bottom; font-weight: 600 }
[aria-sort] button::after { content: '\\a0↑' / '' }
[aria-sort=descending] button::after { content: '\\a0↓' / '' }
tbody tr + tr { border-top: 1px solid #edeff2 }
tbody button { display: flex; align-items: center; gap: 8px; width: 100% }
tbody tr:hover { background: #f5f7f9 }
tbody tr:has([aria-pressed=true]) { background: #e9f1fa }
[aria-pressed=true] { font-weight: 700 }
.number { text-align: right }
td.number { white-space: nowrap }
.pager { display: flex; align-items: center; justify-content: end; gap: 8px; padding: 8px 0; font-size: 13px }
.pager span { margin-right: auto; color: var(--soft) }
.pager button { padding: 5px 10px; border: 1px solid var(--edge); border-radius: 5px }

.footing { display: flex; flex-wrap: wrap; align-items: end; gap: 2px 20px; margin-top: -4px; color: var(--soft); font-size: 12px }
.notes { flex: 1 1 300px; min-width: 0; white-space: pre-line }
.notes p { margin: 3px 0 }
.downloads { display: flex; align-items: center; gap: 10px }

@container (max-width: 520px) {
  h2 { font-size: 18px }
  .layers { flex-basis: 100%; max-width: none }
  .tools { flex: 1 1 100% }
  /* Phones zoom the page to any smaller field. */
  input, select { font-size: 16px }
}
@media print { .tools, .method, .downloads, .link { display: none } .legend { print-color-adjust: exact } }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet, unlike a style element, needs no leave from the page's content security policy. */
export function styleSheet(): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(CSS);
  return sheet;
}
