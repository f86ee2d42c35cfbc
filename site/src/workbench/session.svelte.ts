import type { Preview } from '#engine/files';
import { createContext } from 'svelte';
import type { Inspection } from '../engine/inspect.ts';
import type { Presentation } from '../engine/present.ts';
import { reader } from '../engine/thread.ts';
import { randomId, type Analysis, type Project, type ProjectFile } from '../project/project.ts';
import { saveProject } from '../project/storage.ts';
import { analysisOf, isSameAnalysis, needsOf } from './analysis/request.ts';
import { fitColumns } from './data/guess.ts';
import { Loader } from './loader.svelte.ts';
import { Run } from './run/run.svelte.ts';

/** An example has no id until it is changed, so that merely looking at it saves nothing. */
export type Address = { project: string } | { example: string };

/** An open project, and all that is worked out from it. */
export class Session {
  project: Project;
  address: Address;
  saving: 'saved' | 'saving' | 'failed' = $state('saved');
  /** Secrets live only as long as the page. */
  apiKey = $state('');
  mapToken = $state('');
  /** A new map's token, on show until the user says that it is safe. */
  unsavedToken = $state('');
  readonly inspection = new Loader<Inspection>();
  readonly presentation = new Loader<Presentation>();
  readonly run = new Run(this);
  #inspected = '';
  #presented?: string;

  constructor(project: Project, address: Address) {
    this.project = $state.raw(project);
    this.address = $state.raw(address);
  }

  get columns(): Preview['columns'] {
    return this.inspection.value?.preview?.columns ?? [];
  }

  get analysis(): Analysis {
    return analysisOf(this.project, this.columns);
  }

  /** Whether the settings have moved on since the result. */
  get isStale(): boolean {
    const { finished } = this.project;
    return finished !== undefined && this.columns.length > 0 && !isSameAnalysis(finished, this.analysis);
  }

  /** A change made by the user, which must not be lost. */
  change(changes: Partial<Project>): Promise<void> {
    if ('example' in this.address) this.address = { project: randomId() };
    // A refusal was about the settings as they were.
    this.run.error = undefined;
    return this.update(changes);
  }

  /** A change that would come about again by itself, or that only concerns the view. */
  update(changes: Partial<Project> = {}): Promise<void> {
    this.project = { ...this.project, ...changes };
    void this.#save();
    return this.refresh();
  }

  /** The result and the consent were about the old files, so they go with them. */
  changeFiles(files: ProjectFile[]): Promise<void> {
    this.run.forget();
    const isAddition = this.project.files.every((file) => files.includes(file));
    const { sheet, layer, ...areas } = this.project.areas;
    return this.change({ files, finished: undefined, view: {}, ...(!isAddition && { areas }) });
  }

  /** Reads the data and lays out the result, each only if what it rests on has changed. */
  async refresh(): Promise<void> {
    await Promise.all([this.#inspect(), this.#present()]);
  }

  async #inspect(): Promise<void> {
    const { files, areas } = this.project;
    const needs = needsOf(this.project, this.columns);
    const key = JSON.stringify([files.map(({ id }) => id), areas, needs]);
    if (key === this.#inspected) return;
    this.#inspected = key;
    const { read, preview } =
      (await this.inspection.load(() => reader.call('inspect', files, areas, needs))) ?? {};
    if (!read || !preview) return;
    const columns = fitColumns(this.project.columns, preview, read.roles.strata);
    await (columns ? this.update({ columns }) : this.#inspect());
  }

  async #present(): Promise<void> {
    const { files, finished } = this.project;
    if (finished?.id === this.#presented) return;
    this.#presented = finished?.id;
    this.presentation.clear();
    if (finished) await this.presentation.load(() => reader.call('present', { files, finished }));
  }

  async #save(): Promise<void> {
    if ('example' in this.address) return;
    const { project } = this;
    this.saving = 'saving';
    const ending = await saveProject(this.address.project, project).then(
      () => 'saved' as const,
      () => 'failed' as const,
    );
    if (project === this.project) this.saving = ending;
  }
}

export const [useSession, provideSession] = createContext<Session>();
