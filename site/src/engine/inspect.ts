import type { AreasSettings } from '#engine/contract';
import { joinReport, previewTable } from '#engine/files';
import type { ColumnNeed, JoinReport, Preview, ReadFiles } from '#engine/files';
import { KantongError, type Notice } from '#engine/notices';
import type { ProjectFile } from '../project/project.ts';
import { areasRequest, readOnce } from './source.ts';

/** As much as could be understood of the files. `error` is what stopped it there. */
export interface Inspection {
  read?: Omit<ReadFiles, 'parts'>;
  preview?: Preview;
  join?: JoinReport;
  error?: Notice;
}

export async function inspect(
  files: ProjectFile[],
  areas: AreasSettings,
  { needs, repeatedIds }: { needs: ColumnNeed[]; repeatedIds: boolean },
): Promise<Inspection> {
  const inspection: Inspection = {};
  try {
    const { parts, ...read } = await readOnce(files, areas);
    inspection.read = read;
    const request = await areasRequest(files, areas);
    // The needs may still name the columns of an earlier file. The page mends them once it knows these.
    inspection.preview = await previewTable(request, [], { repeatedIds });
    if (parts.boundaries) inspection.join = await joinReport(request);
    if (needs.length > 0) inspection.preview = await previewTable(request, needs, { repeatedIds });
  } catch (error) {
    if (!(error instanceof KantongError)) throw error;
    inspection.error = error.toJSON();
  }
  return inspection;
}
