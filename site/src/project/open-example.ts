import { send } from '../remote/api.ts';
import { EXAMPLES } from './examples.ts';
import { noSuchExample } from './messages.ts';
import { newProject, projectFileOf, type Project } from './project.ts';

export async function openExample(key: string): Promise<Project> {
  const example = EXAMPLES.find((candidate) => candidate.key === key);
  if (!example) throw noSuchExample();
  const { title, credit, operation, request } = example;
  const { id, location, cases, expected, population, predictors = [], levels } = request;
  const files = await Promise.all(
    example.files.map(async (name) => projectFileOf(name, await send(`/data/${name}`))),
  );
  const exposures = [request.exposure ?? expected ?? population].flat();
  const responses = [request.response ?? cases ?? []]
    .flat()
    .map((column, position) => ({ column, exposure: exposures[position] }));
  const exposureKind = exposures[0] === 'expected' ? 'expected' : 'population';
  return {
    ...newProject(title, files),
    credit,
    areas: { id, location },
    columns: { responses, exposureKind, predictors, strata: [], levels },
    operation,
    options: expected ? { scan: { population } } : {},
  };
}
