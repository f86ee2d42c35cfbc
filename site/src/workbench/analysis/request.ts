// From a project's columns and options to an operation's request.
import type { ColumnNeed, Preview } from '#engine/files';
import type { Analysis, Project } from '../../project/project.ts';
import { choicesOf, responseType, type Field, type Situation } from './field.ts';
import { FIELDS } from './fields/index.ts';

type Profiles = Preview['columns'];
type Request = Record<string, unknown>;

const fieldsOf = ({ operation }: Project): Field[] => FIELDS[operation].flatMap(({ fields }) => fields);

export function situationOf(project: Project, profiles: Profiles): Situation {
  const { columns, options, operation } = project;
  const fields = new Map(fieldsOf(project).map((field) => [field.path, field]));
  const situation: Situation = {
    columns,
    profiles,
    valueOf(path) {
      const field = fields.get(path);
      if (!field) return undefined;
      const { initial } = field;
      const value =
        options[operation]?.[path] ?? (typeof initial === 'function' ? initial(situation) : initial);
      if (field.kind !== 'choices') return value;
      // A predictor that has been dropped from the model is dropped here too.
      const offered = choicesOf(field, situation).map((choice) => choice.value);
      return offered.filter((choice) => Array.isArray(value) && value.includes(choice));
    },
  };
  return situation;
}

/** The options that apply and that differ from the engine's defaults. */
function optionsOf(project: Project, situation: Situation): Request {
  const request: Request = {};
  for (const { path, kind, initial, when } of fieldsOf(project)) {
    const value = situation.valueOf(path);
    if (when?.(situation) === false) continue;
    const [key, inner] = path.split('.');
    // A fit is global unless asked otherwise, while a study takes each step unless told not to.
    if (kind === 'step' && project.operation === 'fit') request[key] = value ? {} : undefined;
    else if (JSON.stringify(value) === JSON.stringify(initial)) continue;
    else request[key] = inner ? { ...(request[key] as Request), [inner]: value } : value;
  }
  return request;
}

/** The responses that the operation uses: all of them, or only the first. */
export function responsesOf({ operation, columns }: Project): Project['columns']['responses'] {
  return operation === 'study' || operation === 'fit' ? columns.responses : columns.responses.slice(0, 1);
}

/** A lone regression and the diagnostics take one row for each area. */
export function strataOf({ operation, columns }: Project): string[] {
  return operation === 'fit' || operation === 'diagnose' ? [] : columns.strata;
}

function columnsOf(project: Project, situation: Situation): Request {
  const { operation, columns } = project;
  const { predictors, exposureKind, levels } = columns;
  const strata = strataOf(project).length > 0 ? columns.strata : undefined;
  const responses = responsesOf(project);
  const oneOrMany = (names: (string | undefined)[]): unknown => (names.length > 1 ? names : names[0]);
  const response = oneOrMany(responses.map(({ column }) => column));
  const exposures = responses.map(({ exposure }) => exposure);
  const exposure = exposures.some(Boolean) ? oneOrMany(exposures) : undefined;
  if (operation === 'scan') return { cases: response, [exposureKind]: exposure, strata };

  const references = Object.entries(columns.referenceLevels ?? {}).filter(([name]) =>
    predictors.includes(name),
  );
  const hasLevels = responseType(situation) === 'text' && (operation === 'study' || operation === 'fit');
  return {
    response,
    ...(hasLevels ? { levels } : { exposure }),
    predictors,
    strata,
    ...(references.length > 0 && { referenceLevels: Object.fromEntries(references) }),
  };
}

export function analysisOf(project: Project, profiles: Profiles): Analysis {
  const { operation, areas, newPlaces } = project;
  const situation = situationOf(project, profiles);
  const predict = operation === 'fit' ? newPlaces?.name : undefined;
  const request = { ...areas, ...columnsOf(project, situation), ...optionsOf(project, situation), predict };
  return { operation, request: JSON.parse(JSON.stringify(request)) };
}

export function isSameAnalysis(first: Analysis, second: Analysis): boolean {
  const inOrder = (_: string, value: unknown): unknown =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const written = ({ operation, request }: Analysis): string => JSON.stringify([operation, request], inOrder);
  return written(first) === written(second);
}

/** What the analysis will ask of each column, so that the preview can mark the cells that fall short. */
export function needsOf(project: Project, profiles: Profiles): { needs: ColumnNeed[]; repeatedIds: boolean } {
  const { operation, columns } = project;
  const situation = situationOf(project, profiles);
  const family = situation.valueOf('family');
  const isText = responseType(situation) === 'text';
  const takesNumbers = operation === 'diagnose' || family === 'gaussian' || family === 'ordinal';
  const responses = responsesOf(project).map(({ column, exposure }): ColumnNeed => {
    if (isText) return { kind: 'text', column };
    return takesNumbers ? { kind: 'number', column } : { kind: 'count', column, exposure };
  });
  const others = operation === 'scan' ? [] : columns.predictors;
  return {
    needs: [...responses, ...others.map((column): ColumnNeed => ({ kind: 'predictor', column }))],
    repeatedIds: strataOf(project).length > 0,
  };
}
