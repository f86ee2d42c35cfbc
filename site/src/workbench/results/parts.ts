import type {
  DiagnoseResult,
  FitResult,
  GlobalFit,
  LocalFit,
  ScanResult,
  SmoothResult,
} from '#engine/contract';
import { readableBase, type Outcome } from '#engine/results';

/** A result by its parts, so that a study and a single operation share their views. */
export interface Parts {
  ids: string[];
  fit?: FitResult;
  /** Absent where a study found the global model better. */
  local?: LocalFit;
  /** The local model if there is one, else the global. */
  model?: GlobalFit | LocalFit;
  scan?: Omit<ScanResult, 'settings'>;
  smoothing?: SmoothResult;
  diagnostics?: DiagnoseResult;
  /** Rates are shown per this much exposure. */
  per: number;
  level?: number;
}

export function partsOf({ operation, result }: Outcome): Parts {
  const common = {
    ids: result.ids,
    per: 1,
    level: 'level' in result.settings ? result.settings.level : undefined,
  };
  switch (operation) {
    case 'study': {
      const { fit, chosen, scan, smoothing, diagnostics, rates } = result;
      const local = chosen.scope === 'local' ? fit.local : undefined;
      const steps = { scan: scan ?? undefined, smoothing: smoothing ?? undefined, diagnostics };
      return { ...common, ...steps, fit, local, model: local ?? fit.global, per: rates?.per ?? 1 };
    }
    case 'fit':
      return { ...common, fit: result, local: result.local, model: result.local ?? result.global };
    case 'scan':
      return { ...common, scan: result };
    case 'smooth':
      return { ...common, smoothing: result, per: readableBase(result.overallRate) };
    case 'diagnose':
      return { ...common, diagnostics: result };
  }
}
