const MESSAGE = 'kantong:height';

/** Tells the page around the iframe how tall the map is, whenever that changes. */
export function reportHeight(): void {
  if (window.parent === window) return;
  const report = (): void => {
    const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
    window.parent.postMessage({ type: MESSAGE, height }, '*');
  };
  new ResizeObserver(report).observe(document.documentElement);
  window.addEventListener('message', ({ source, data }) => {
    if (source === window.parent && data?.type === `${MESSAGE}?`) report();
  });
}

/** On a portal's page, gives each framed map the height that it reports. A frame can size only itself. */
export function followFrameHeights(): void {
  window.addEventListener('message', ({ source, data }) => {
    if (data?.type !== MESSAGE || !Number.isFinite(data.height)) return;
    for (const frame of document.querySelectorAll('iframe')) {
      if (frame.contentWindow === source) frame.style.height = `${data.height}px`;
    }
  });
  // Frames that loaded before this script have already spoken.
  for (const frame of document.querySelectorAll<HTMLIFrameElement>('iframe[src*="/embed/"]')) {
    frame.contentWindow?.postMessage({ type: `${MESSAGE}?` }, '*');
  }
}
