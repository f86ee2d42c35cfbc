// Opening and closing projects. The open one outlives the page, so a run goes on while the methods are read.
import { reader } from '../engine/thread.ts';
import { openExample } from '../project/open-example.ts';
import { newProject, PROJECT_EXTENSION, projectFileOf, randomId, type Project } from '../project/project.ts';
import { deleteProject, loadProject } from '../project/storage.ts';
import { Session, type Address } from './session.svelte.ts';

let current: Session | undefined;

const isCurrent = (address: Address): boolean => JSON.stringify(address) === JSON.stringify(current?.address);

function makeCurrent(project: Project, address: Address): Session {
  current?.run.leave();
  return (current = new Session(project, address));
}

export async function openSession(address: Address): Promise<Session> {
  if (current && isCurrent(address)) return current;
  const project = await ('example' in address ? openExample(address.example) : loadProject(address.project));
  const session = makeCurrent(project, address);
  void session.refresh().then(() => session.run.catchUp());
  return session;
}

export const isProjectFile = ({ name }: File): boolean => name.toLowerCase().endsWith(PROJECT_EXTENSION);

async function projectFrom(files: File[]): Promise<Project> {
  const saved = files.find(isProjectFile);
  if (saved) return reader.call('readProjectFile', saved);
  const table = files.find(({ name }) => /\.(csv|tsv|txt|xlsx|cas)$/i.test(name)) ?? files[0];
  const title = table.name.replace(/\.\w+$/, '').replaceAll('_', ' ');
  return newProject(title, await Promise.all(files.map((file) => projectFileOf(file.name, file))));
}

/** Starts a project from data files, or from a project file. */
export async function startSession(files: File[]): Promise<Session> {
  const session = makeCurrent(await projectFrom(files), { project: randomId() });
  void session.update().then(() => session.run.catchUp());
  return session;
}

export async function deleteSession(id: string): Promise<void> {
  if (isCurrent({ project: id })) {
    current?.run.leave();
    current = undefined;
  }
  await deleteProject(id);
}
