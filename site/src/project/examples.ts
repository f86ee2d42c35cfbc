import type { AreasSettings } from '#engine/contract';
import type { Text } from '#engine/notices';
import type { OperationName } from '#engine/operations';
import examples from '../../../data/examples.json';

export interface Example {
  key: string;
  title: Text;
  description: Text;
  credit: Text;
  files: string[];
  operation: OperationName;
  request: Pick<AreasSettings, 'id' | 'location'> & {
    response?: string | string[];
    exposure?: string | string[];
    predictors?: string[];
    levels?: string[];
    cases?: string;
    expected?: string;
    population?: string;
  };
}

export const EXAMPLES = examples as Example[];
