import { both, tabulate, type SummaryTable } from '#engine/results';
import type { DewiRow, NadhirohRow, RegressionCalibrationRow, ScanCalibrationRow } from '#engine/simulation';

const RUNS = both('Runs', 'Ulangan');
const FAMILY = both('Family', 'Keluarga');

export function dewiTables(rows: DewiRow[]): SummaryTable[] {
  const title = both(
    "Dewi's simulation: three counts at 38 places",
    'Simulasi Dewi: tiga cacahan di 38 tempat',
  );
  const note = both(
    'A run succeeds if every area has a gradient near zero, or a flagged boundary. The other figures are means over those runs.',
    'Suatu ulangan berhasil jika gradien setiap wilayah mendekati nol, atau wilayah itu ditandai berada di batas. Angka lainnya adalah rataan dari ulangan tersebut.',
  );
  const mean = (row: DewiRow, figure: number): number | null => (row.successes > 0 ? figure : null);
  return tabulate({ key: 'dewi', title, note }, rows, [
    [both('Optimiser', 'Pengoptimum'), 'text', (row) => row.optimizer],
    [RUNS, 'number', (row) => row.runs],
    [both('Successes', 'Berhasil'), 'number', (row) => row.successes],
    [both('Iterations', 'Iterasi'), 'number', (row) => mean(row, row.iterations)],
    [both('Global log-lik.', 'Log-lik. global'), 'number', (row) => mean(row, row.globalLogLik)],
    [both('Local log-lik.', 'Log-lik. lokal'), 'number', (row) => mean(row, row.localLogLik)],
    [both('Global MSPE', 'MSPE global'), 'number', (row) => mean(row, row.globalMspe)],
    [both('Local MSPE', 'MSPE lokal'), 'number', (row) => mean(row, row.localMspe)],
  ]);
}

const DESIGNS = {
  paper: both("Nadhiroh's design", 'Rancangan Nadhiroh'),
  structural: both('With structural zeros', 'Dengan nol struktural'),
};

export function nadhirohTables(rows: NadhirohRow[]): SummaryTable[] {
  const note = both(
    'The true MSE is measured against the true means. The other errors are the jackknife\'s; "Invalid" counts those that are negative or infinite.',
    'MSE sebenarnya diukur terhadap rataan sebenarnya. Galat lainnya dari jackknife; "Tak sah" menghitung yang negatif atau tak hingga.',
  );
  return Object.entries(DESIGNS).flatMap(([key, title]) =>
    tabulate(
      { key, title, note },
      rows.filter(({ design }) => design === key),
      [
        [
          both('P(0)'),
          'text',
          (row) => both(String(row.zeroChance), String(row.zeroChance).replace('.', ',')),
        ],
        [both('Estimator', 'Penaksir'), 'text', (row) => row.estimator],
        [both('Samples', 'Sampel'), 'number', (row) => row.samples],
        [both('True MSE', 'MSE sebenarnya'), 'number', (row) => row.trueMse],
        [both('Mean MSE', 'Rataan MSE'), 'number', (row) => row.meanMse],
        [both('Median MSE'), 'number', (row) => row.medianMse],
        [both('Mean RRMSE', 'Rataan RRMSE'), 'number', (row) => row.meanRrmse],
        [both('Median RRMSE'), 'number', (row) => row.medianRrmse],
        [both('MSE bias', 'Bias MSE'), 'share', (row) => row.relativeBias],
        [both('Coverage', 'Cakupan'), 'share', (row) => row.coverage],
        [both('Invalid', 'Tak sah'), 'number', (row) => row.invalid],
        [both('Refused', 'Ditolak'), 'text', (row) => row.refused || undefined],
      ],
    ),
  );
}

export function regressionTables(rows: RegressionCalibrationRow[]): SummaryTable[] {
  const steady = {
    key: 'steady',
    title: both('No local variation', 'Tanpa keragaman lokal'),
    note: both(
      'Coverage is that of 95% local intervals. False alarms are rejections by the bootstrap test at 5%. The bandwidth is given, or searched by AICc.',
      'Cakupan adalah cakupan selang lokal 95%. Alarm palsu adalah penolakan oleh uji bootstrap pada taraf 5%. Bandwidth ditentukan, atau dicari dengan AICc.',
    ),
  };
  const varying = { key: 'varying', title: both('A slope that varies', 'Koefisien yang beragam') };
  return [
    ...tabulate(steady, rows, [
      [FAMILY, 'text', (row) => row.family],
      [RUNS, 'number', (row) => row.runs],
      [both('Coverage', 'Cakupan'), 'share', (row) => row.coverage],
      [both('Coverage, searched', 'Cakupan, dicari'), 'share', (row) => row.coverageSearched],
      [both('False alarms', 'Alarm palsu'), 'share', (row) => row.falseAlarms],
      [both('False alarms, searched', 'Alarm palsu, dicari'), 'share', (row) => row.falseAlarmsSearched],
    ]),
    ...tabulate(varying, rows, [
      [FAMILY, 'text', (row) => row.family],
      [both('Detected', 'Terdeteksi'), 'share', (row) => row.power],
      [both('Correlation with the truth', 'Korelasi dengan nilai benar'), 'number', (row) => row.correlation],
      [both('Local RMSE', 'RMSE lokal'), 'number', (row) => row.localError],
      [both('Global RMSE', 'RMSE global'), 'number', (row) => row.globalError],
    ]),
  ];
}

export function scanTables(rows: ScanCalibrationRow[]): SummaryTable[] {
  const title = both(
    "Maps with a significant cluster, on New York's tracts",
    'Peta dengan klaster signifikan, pada wilayah New York',
  );
  const note = both(
    'At a relative risk of 1 there is no cluster, so every one found is a false alarm; the level is 5%. "On target" also overlaps the true cluster.',
    'Pada risiko relatif 1 tidak ada klaster, sehingga setiap temuan adalah alarm palsu; tarafnya 5%. "Tepat sasaran" juga beririsan dengan klaster sebenarnya.',
  );
  return tabulate({ key: 'scan', title, note }, rows, [
    [both('True α', 'α sebenarnya'), 'number', (row) => row.dispersion],
    [both('Rel. risk', 'Risiko rel.'), 'number', (row) => row.relativeRisk],
    [both('Maps', 'Peta'), 'number', (row) => row.maps],
    [both('Mean estimated α', 'Rataan taksiran α'), 'number', (row) => row.meanEstimatedDispersion],
    [both('By p', 'Menurut p'), 'share', (row) => row.plain],
    [both('By adjusted p', 'Menurut p disesuaikan'), 'share', (row) => row.adjusted],
    [both('On target', 'Tepat sasaran'), 'share', (row) => row.adjustedOnTarget],
  ]);
}
