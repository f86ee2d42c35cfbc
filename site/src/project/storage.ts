// Projects in IndexedDB, one record each, so that a save is atomic and two tabs cannot mix their work.
import { createStore, del, entries, get, set, type UseStore } from 'idb-keyval';
import { newerProject, noSuchProject } from './messages.ts';
import { FORMAT, now, type Project } from './project.ts';

interface Saved {
  format: number;
  /** ISO 8601. */
  savedAt: string;
  project: Project;
}

export type Listed = Pick<Saved, 'savedAt'> & Pick<Project, 'title'> & { id: string };

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('kantong', 'projects'));

export async function saveProject(id: string, project: Project): Promise<void> {
  await set(id, { format: FORMAT, savedAt: now(), project } satisfies Saved, store());
}

export async function loadProject(id: string): Promise<Project> {
  const saved = await get<Saved>(id, store());
  if (!saved) throw noSuchProject();
  if (saved.format > FORMAT) throw newerProject(saved.format);
  return saved.project;
}

export async function deleteProject(id: string): Promise<void> {
  await del(id, store());
}

/** The latest first. */
export async function listProjects(): Promise<Listed[]> {
  const all = await entries<string, Saved>(store());
  return all
    .filter(([, { format }]) => format <= FORMAT)
    .map(([id, { savedAt, project }]) => ({ id, savedAt, title: project.title }))
    .sort((first, second) => second.savedAt.localeCompare(first.savedAt));
}
