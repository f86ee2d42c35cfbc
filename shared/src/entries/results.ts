// Results as tables for people and for spreadsheets, with no schema and no statistics.
export { predictionTable } from '../results/fit.ts';
export { areaTable, summaryTables, type Outcome } from '../results/outcome.ts';
export { readableBase } from '../results/smooth.ts';
export { TOPICS } from '../results/study.ts';
export { both, formatCell, tabulate, type Cell, type Field, type SummaryTable } from '../results/table.ts';
export { modelLabel } from '../results/words.ts';
