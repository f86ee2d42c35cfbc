// Each check gives `{ agrees, detail }` for Kantong's result and a peer's answer.
import { fit } from '../../dist/index.js';

/** Of the largest fitted value. The peers stop their iterations far earlier than rounding error. */
const FITTED_TOLERANCE = 1e-3;
const REPLICATES = 999;

const short = (value) => Number(value.toPrecision(4)).toLocaleString('en', { maximumSignificantDigits: 4 });

/** Searches may settle on different bandwidths, so the fits are compared at the peer's. */
export async function sameFit({ request, result }, { bandwidth, fitted, unpolished }) {
  const given = request.local.adaptive ? Math.floor(bandwidth) : bandwidth;
  const { local } = await fit({ ...request, local: { ...request.local, bandwidth: given } });
  const gapFrom = (values) =>
    Math.max(...local.fitted.map((value, area) => Math.abs(value - values[area]))) / Math.max(...values);
  const gap = gapFrom(fitted);
  const polish = unpolished
    ? ` once BFGS has finished its fits, untimed (by ${gapFrom(unpolished).toExponential(1)} where Nelder–Mead stops)`
    : '';
  const criterion = result.local.search?.criterion;
  const scoreOf = async (width) =>
    (await fit({ ...request, local: { ...request.local, range: [width, width] } })).local[criterion];
  const search = criterion
    ? `; it chose ${short(bandwidth)} (${criterion} ${(await scoreOf(given)).toFixed(2)} by Kantong), Kantong ${short(result.local.bandwidth)} (${result.local[criterion].toFixed(2)})`
    : '';
  return {
    agrees: gap <= FITTED_TOLERANCE,
    detail: `fitted values at its bandwidth differ by ${gap.toExponential(1)} of the largest${polish}${search}`,
  };
}

/** The two draw different replicates, so their p-values may differ by Monte Carlo error. */
export function sameClusters({ result }, { clusters }) {
  const matches = ({ ids, llr, p }, index) => {
    const own = result.clusters[index];
    const error = Math.sqrt((own.p * (1 - own.p) + p * (1 - p)) / REPLICATES);
    return (
      String(own.ids.toSorted()) === String(ids) &&
      Math.abs(own.llr / llr - 1) < 1e-5 &&
      Math.abs(own.p - p) <= 4 * error + 1 / REPLICATES
    );
  };
  const compared = clusters.slice(0, result.clusters.length);
  const matching = compared.filter(matches).length;
  return {
    agrees: compared.length > 0 && matching === compared.length,
    detail: `${matching} of ${compared.length} clusters have the same areas and LLR, and p within Monte Carlo error`,
  };
}
