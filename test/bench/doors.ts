// What the ways in cost: reading files, the command's start-up, and the Worker.
import { median } from 'simple-statistics';
import { readExamples } from '../support/examples.ts';
import { duration, memory, printTable, timeCommand, times } from './measure.ts';

export async function reading() {
  const { benchmarkReading } = await import('./reading.ts');
  const describe = ({ milliseconds, megabytes }) => `${duration(milliseconds / 1000)}, ${memory(megabytes)}`;
  printTable(
    (await benchmarkReading()).map(({ work, small, large, timeRatio, memoryRatio }) => ({
      Work: work,
      '1,000 polygons': describe(small),
      '10,000 polygons': describe(large),
      'Growth of time': times(timeRatio),
      'Growth of memory': times(memoryRatio),
    })),
  );
}

export function startUp({ repeats }) {
  const commands = [
    '--version',
    'study --help',
    'study --example east-java-dengue',
    'study --example tokyo-mortality',
  ];
  printTable(
    commands.map((command) => ({
      Command: `kantong ${command}`,
      'Start to exit': duration(
        median(Array.from({ length: Math.min(repeats, 9) }, () => timeCommand(command.split(' ')).seconds)),
      ),
    })),
  );
}

export async function edge({ repeats }) {
  const { benchmarkEdge } = await import('./edge.ts');
  const cases = (await readExamples()).map(({ key, operation, request }) => ({
    name: key,
    operation,
    request,
  }));
  const { kilobytes, gzippedKilobytes, startUpMs, requests } = await benchmarkEdge(
    cases,
    Math.min(repeats, 9),
  );
  console.log(
    `The bundle is ${Math.round(kilobytes)} KB (${Math.round(gzippedKilobytes)} KB gzipped), and loads in ${duration(startUpMs / 1000)}.\n`,
  );
  printTable(
    requests.map(({ name, firstMs, warmMs }) => ({
      Example: name,
      'First call': duration(firstMs / 1000),
      Warm: duration(warmMs / 1000),
    })),
  );
}
