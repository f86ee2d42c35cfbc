// Messages and refusals, with no schema and no statistics: light enough for any page.
export { KantongError, messageIn, notice, refusal, type Notice, type Pointer } from '../contract/notices.ts';
export {
  areaCount,
  english,
  formatNumber,
  indonesian,
  pValue,
  quote,
  type Language,
  type Text,
} from '../contract/text.ts';
