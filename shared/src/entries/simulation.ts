// Seeded experiments on data with a known truth.
export { simulateDewi, type DewiRow } from '../simulation/dewi.ts';
export { simulateNadhiroh, type NadhirohRow } from '../simulation/nadhiroh.ts';
export { calibrateRegression, type RegressionCalibrationRow } from '../simulation/regression-calibration.ts';
export { calibrateScan, type ScanCalibrationRow } from '../simulation/scan-calibration.ts';
