// A study states its own findings. For a single operation, these modules put its figures into sentences.
import type { Notice, Text } from '#engine/notices';
import type { Outcome } from '#engine/results';
import { partsOf } from '../parts.ts';
import { diagnoseStatements } from './diagnose.ts';
import { fitStatements } from './fit.ts';
import { scanStatements } from './scan.ts';
import { smoothStatements } from './smooth.ts';
import type { Statement } from './statement.ts';

const textOf = ({ message, translations }: Notice): Text => ({ en: message, id: translations.id });

export function statementsOf(outcome: Outcome): Statement[] {
  const { operation, result } = outcome;
  switch (operation) {
    case 'study':
      return result.findings.map((finding) => ({
        ...finding,
        text: textOf(finding),
        caveats: finding.caveats.map(textOf),
      }));
    case 'fit':
      return fitStatements(result);
    case 'scan':
      return scanStatements(result);
    case 'smooth':
      return smoothStatements(result, partsOf(outcome).per);
    case 'diagnose':
      return diagnoseStatements(result);
  }
}
