import type { AreasSettings, PublishResult } from '#engine/contract';
import type { Label, Suppression } from '#engine/maps';
import type { OperationName } from '#engine/operations';
import type { MapState } from '../map/index.ts';
import { unreadable } from './messages.ts';

/** Of the project file and of browser storage. Every later version must still open format 1. */
export const FORMAT = 1;

export const PROJECT_EXTENSION = '.kantong';

export type Place = 'device' | 'server';

export interface ProjectFile {
  /** Changes with the content, so that what was read from it can be kept. */
  id: string;
  name: string;
  content: Blob;
}

/** What each column is for, whichever the operation. */
export interface Columns {
  responses: { column: string; exposure?: string }[];
  /** Only the scan tells the two apart. */
  exposureKind: 'population' | 'expected';
  predictors: string[];
  strata: string[];
  levels?: string[];
  referenceLevels?: Record<string, string>;
}

/** Options that differ from the defaults, by their path in the request, such as "local.kernel". */
export type Options = Record<string, unknown>;

/** An operation as it is sent, less what the files hold. */
export interface Analysis {
  operation: OperationName;
  request: AreasSettings & Record<string, unknown>;
}

export interface Finished extends Analysis {
  id: string;
  place: Place;
  /** ISO 8601. */
  finishedAt: string;
  /** JSON. Kept as a blob, which is saved and sent between threads without being copied. */
  result: Blob;
}

export interface Publishing extends Suppression {
  title?: string;
  source?: string;
  notes?: string;
  layers?: string[];
}

export interface Project {
  title: Label;
  credit?: Label;
  files: ProjectFile[];
  /** A table of places to predict at. */
  newPlaces?: ProjectFile;
  areas: AreasSettings;
  columns: Columns;
  operation: OperationName;
  options: Partial<Record<OperationName, Options>>;
  place: Place;
  finished?: Finished;
  view: Pick<MapState, 'layer' | 'selected' | 'method'>;
  publishing: Publishing;
  /** These two grant or name things on a server, so they stay in the browser and out of project files. */
  job?: Analysis & { id: string };
  published?: Pick<PublishResult, 'id' | 'urls' | 'embed'>;
}

export const now = (): string => new Date().toISOString();

export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Takes a copy: a File only points at the disk, where it can be changed or moved. */
export async function projectFileOf(name: string, source: Blob | Response): Promise<ProjectFile> {
  const bytes = await source.arrayBuffer().catch(() => {
    throw unreadable(name);
  });
  return { id: randomId(), name, content: new Blob([bytes]) };
}

export function newProject(title: Label, files: ProjectFile[]): Project {
  return {
    title,
    files,
    areas: {},
    columns: { responses: [], exposureKind: 'population', predictors: [], strata: [] },
    operation: 'study',
    options: {},
    place: 'device',
    view: {},
    publishing: {},
  };
}
