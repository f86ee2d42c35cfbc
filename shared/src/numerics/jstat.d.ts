/** jStat ships no types; these are the parts in use. */
declare module 'jstat' {
  const jStat: {
    /** The regularised incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    normal: { inv(probability: number, mean: number, deviation: number): number };
    gamma: { inv(probability: number, shape: number, scale: number): number };
  };
  export default jStat;
}
