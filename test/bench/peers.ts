// Other programs, called if they are installed. Each script prints its version, times and answer as JSON.
import { run } from './measure.ts';

function succeeds(program, words) {
  try {
    run(program, words);
    return true;
  } catch {
    return false;
  }
}

const inR = (name, library = name) => ({
  name,
  needs: `R with the packages ${library} and jsonlite`,
  script: `test/bench/peers/${name}.R`,
  find: () =>
    ['Rscript'].find((r) => succeeds(r, ['-e', `find.package("${library}"); find.package("jsonlite")`])),
});

const HAS_MGWR = 'import importlib.util, sys; sys.exit(not importlib.util.find_spec("mgwr"))';

export const PEERS = {
  mgwr: {
    name: 'mgwr',
    needs: 'Python with mgwr; PYTHON names the interpreter',
    script: 'test/bench/peers/mgwr-poisson.py',
    find: () =>
      [process.env.PYTHON ?? 'python3', '/usr/bin/python3'].find((python) =>
        succeeds(python, ['-c', HAS_MGWR]),
      ),
  },
  GWmodel: inR('GWmodel'),
  mgwnbr: inR('mgwnbr'),
  gwzinbr: inR('gwzinbr'),
  rflexscan: inR('rflexscan'),
  optim: inR('optim', 'stats'),
};

const answers = new Map();

/** A peer's answer, or nothing if it is not installed. The same work is run only once. */
export function askPeer({ script, find }, words = []) {
  const key = [script, ...words].join(' ');
  if (!answers.has(key)) {
    const program = find();
    answers.set(
      key,
      program &&
        JSON.parse(
          run(program, [script, ...words])
            .trim()
            .split('\n')
            .at(-1),
        ),
    );
  }
  return answers.get(key);
}
