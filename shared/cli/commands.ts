export const SUMMARIES = {
  study: 'The whole analysis, with its findings in plain sentences.',
  fit: 'What drives the disease, and where: global and geographically weighted regression.',
  scan: 'Where the pockets of excess risk are: the flexible or circular spatial scan.',
  smooth: 'What the rate in each small area is: empirical Bayes estimates with their errors.',
  diagnose: 'Collinearity, dispersion, zeros, heterogeneity and spatial autocorrelation.',
  examples: 'List the bundled examples.',
  simulate: "Repeat a paper's simulation: dewi or nadhiroh.",
  calibrate: 'Measure error rates where the truth is known: regression or scan.',
};

export const isCommand = (word: string): word is keyof typeof SUMMARIES => Object.hasOwn(SUMMARIES, word);
