// The script behind every embed, built as /embed.js.
import { KantongMap } from './element.ts';
import { followFrameHeights, reportHeight } from './height.ts';

// A page with several maps may well include the script several times.
if (!customElements.get('kantong-map')) {
  customElements.define('kantong-map', KantongMap);
  if (document.documentElement.hasAttribute('data-kantong-page')) reportHeight();
  else followFrameHeights();
}
