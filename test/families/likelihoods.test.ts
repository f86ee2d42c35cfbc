import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { familySchema } from '../../shared/src/contract/fit.ts';
import { families } from '../../shared/src/families/index.ts';
import { readAreas } from '../../shared/src/input/read-areas.ts';
import { withArena } from '../../shared/src/numerics/arena.ts';
import { logGamma } from '../../shared/src/numerics/distributions.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';
import { buildModel } from '../../shared/src/regression/build-model.ts';
import { predictorsAt, responsesAt } from '../../shared/src/regression/model.ts';
import { columnNeeds } from '../../shared/src/regression/specification.ts';
import { WeightedLikelihood } from '../../shared/src/regression/weighted-likelihood.ts';
import { generateSurface } from '../../shared/src/simulation/known-surface.ts';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const sigmoid = (x) => 1 / (1 + Math.exp(-x));
const poisson = (y, eta) => y * eta - Math.exp(eta) - logGamma(y + 1);
function sharedGamma(counts, etas, alpha) {
  const [nu, y, mu] = [1 / alpha, total(counts), total(etas.map(Math.exp))];
  const own = total(counts.map((count, index) => count * etas[index] - logGamma(count + 1)));
  return logGamma(nu + y) - logGamma(nu) + nu * Math.log(nu) + own - (nu + y) * Math.log(nu + mu);
}
const inflate = (y, logit, ofCount) =>
  y === 0
    ? Math.log(sigmoid(logit) + sigmoid(-logit) * Math.exp(ofCount))
    : Math.log(sigmoid(-logit)) + ofCount;

/** Each law as a textbook writes it. */
const densities = {
  poisson: ([y], [eta]) => poisson(y, eta),
  negbin: ([y], [eta, alpha]) => sharedGamma([y], [eta], alpha),
  zip: ([y], [eta, logit]) => inflate(y, logit, poisson(y, eta)),
  zinb: ([y], [eta, alpha, logit]) => inflate(y, logit, sharedGamma([y], [eta], alpha)),
  mnb: (counts, [first, second, alpha]) => sharedGamma(counts, [first, second], alpha),
  ordinal: ([level], [low, high, eta]) => {
    const cumulative = [0, sigmoid(low + eta), sigmoid(high + eta), 1];
    return Math.log(cumulative[level + 1] - cumulative[level]);
  },
  binomial: ([y], [eta]) => Math.log(sigmoid(y ? eta : -eta)),
  gaussian: ([y], [eta, s]) => -0.5 * Math.log(2 * Math.PI * Math.exp(s)) - (y - eta) ** 2 / 2 / Math.exp(s),
};

async function randomProblem(family, seed, dispersion) {
  const { request } = generateSurface({ family, size: 31, swing: 1, seed });
  const specification = { ...request, zeroPredictors: family.startsWith('zi') ? ['steady'] : undefined };
  const source = await readAreas(request);
  const { model } = buildModel(
    source.select(columnNeeds(specification, source), { located: false }),
    specification,
  );
  const random = randomStream(seed);
  const point = model.start.map((value, index) =>
    model.parameters[index].kind === 'dispersion' ? dispersion : value + 0.3 * (random() - 0.5),
  );
  const weights = Array.from({ length: model.size }, random);
  const use = (work) =>
    withArena(
      (arena) => new WeightedLikelihood(arena, model),
      (objective) => {
        objective.window.loadAll();
        objective.window.weights.set(weights);
        return work(objective);
      },
    );
  return { model, point, weights, use };
}

const check = (dispersions, body) =>
  fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 1e6 }), fc.constantFrom(...dispersions), body), {
    seed: 7,
    numRuns: 25,
  });
const expectNear = (actual, expected, tolerance) =>
  expect(Math.abs(actual - expected)).toBeLessThan(tolerance * (1 + Math.abs(expected)));

describe.each(familySchema.options)('%s', (name) => {
  const family = families[name];

  test('the log-likelihood is that of the textbook law', () =>
    check([1e-4, 0.02, 0.7, 30], async (seed, dispersion) => {
      const { model, point, weights, use } = await randomProblem(name, seed, dispersion);
      const expected = weights.map((weight, row) => {
        const responses = responsesAt(model, row);
        return (
          weight * (densities[name](responses, predictorsAt(model, row, point)) - family.constant(responses))
        );
      });
      expectNear(
        use((objective) => objective.evaluate(point, 0)),
        total(expected),
        1e-10,
      );
    }));

  test('the derivatives match numerical ones', () =>
    check([2e-6, 1e-4, 0.02, 0.7, 30], async (seed, dispersion) => {
      const { point, use } = await randomProblem(name, seed, dispersion);
      use((objective) => {
        const at = (position) => ({
          value: objective.evaluate(position, 2),
          gradient: [...objective.gradient],
          information: [...objective.information],
        });
        const centre = at(point);
        const step = 1e-6;
        point.forEach((value, index) => {
          const [above, below] = [step, -step].map((move) => at(point.with(index, value + move)));
          expectNear(centre.gradient[index], (above.value - below.value) / 2 / step, 1e-5);
          point.forEach((_, other) =>
            expectNear(
              centre.information[index * point.length + other],
              (below.gradient[other] - above.gradient[other]) / 2 / step,
              1e-5,
            ),
          );
        });
      });
    }));

  test('simulated responses have the expected mean and variance', async () => {
    const { model, point } = await randomProblem(name, 3, 0.4);
    const [predictors, responses, random] = [
      predictorsAt(model, 0, point),
      responsesAt(model, 0),
      randomStream(5),
    ];
    const draws = Array.from({ length: 20_000 }, () =>
      (family.observed ?? total)(family.draw(predictors, responses, random)),
    );
    const { mean, variance } = family.expect(predictors, responses);
    expect(Math.abs(total(draws) / draws.length - mean)).toBeLessThan(4 * Math.sqrt(variance / draws.length));
    expectNear(total(draws.map((value) => (value - mean) ** 2)) / draws.length / variance, 1, 0.03);
  });
});

test.each(['negbin', 'zip', 'zinb'])(
  '%s: expected information is the mean of the observed, for the coefficients',
  async (name) => {
    const { model, point, use } = await randomProblem(name, 11, 0.3);
    use((objective) => {
      const mean = new Float64Array(objective.information.length);
      objective.window.loadOne(0);
      for (let count = 0; count < 400; count++) {
        objective.window.responses[0].fill(count);
        const chance = Math.exp(objective.evaluate(point, 2) + families[name].constant([count]));
        objective.information.forEach((value, entry) => (mean[entry] += chance * value));
      }
      objective.expectInformation();
      const approximated =
        model.parameters.findIndex(({ kind }) => kind === 'dispersion') * (point.length + 1);
      mean.forEach(
        (value, entry) => entry === approximated || expectNear(objective.information[entry], value, 1e-9),
      );
    });
  },
);

test.each(['poisson', 'negbin', 'zip', 'zinb', 'mnb'])(
  '%s: deviance is twice the gap to the saturated model',
  async (name) => {
    const { model, point } = await randomProblem(name, 4, 0.3);
    for (let row = 0; row < model.size; row++) {
      const [responses, predictors] = [responsesAt(model, row), predictorsAt(model, row, point)];
      const saturated = model.equations.map(
        ({ kind }, index) =>
          ({ mean: Math.log(responses[index] || 1e-300), zero: -700 })[kind] ?? predictors[index],
      );
      const gap = densities[name](responses, saturated) - densities[name](responses, predictors);
      expectNear(families[name].deviance(responses, predictors), 2 * gap, 1e-9);
    }
  },
);
