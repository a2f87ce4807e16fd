import { expect, it } from 'vitest';
import { rankFuels, rankingNotes, stagesFinding } from '.';

const rank = (request) => rankFuels({ draws: 1000, gwp: 20, ...request });
const rowOf = (study, fuel) => study.horizons[0].rows.find((row) => row.fuel === fuel);

it('splits LNG as the ICCT’s tables do, per kWh and per MJ', () => {
  // Over 20 years, per MJ: 35.6 upstream; 56.5 of CO2, 0.018 of methane at 86 and 0.0016 of N2O
  // at 268 in the exhaust. The four-stroke takes 3.6 / 0.48 MJ and slips 5.5 g for each kWh.
  const perMj = {
    upstream: 35.6,
    combustion: 56.5 + 0.018 * 86,
    slip: (5.5 * 86) / 7.5,
    n2o: 0.0016 * 268,
  };
  for (const [per, scale] of Object.entries({ kwh: 7.5, mj: 1 })) {
    const row = rowOf(rank({ candidates: ['lng@lpdf-4s'], per, explain: true }), 'lng');
    for (const [stage, value] of Object.entries(perMj))
      expect(row.stages[stage]).toBeCloseTo(scale * value, 6);
    expect(row).toMatchObject({ slipGPerKwh: 5.5, n2oGPerKwh: expect.closeTo(7.5 * 0.0016, 9) });
    expect(row.trace.at(-1)).toMatchObject({ value: expect.closeTo(row.central, 9) });
    expect(row.trace.at(-1).children.map(({ value }) => value)).toEqual(Object.values(row.stages));
  }
});

it('counts the engine’s N2O and the pilot oil’s, and names each fuel that has the most', () => {
  const candidates = ['lng@lpdf-4s', 'Grey ammonia', 'green-ammonia'];
  const study = rank({ candidates, n2oGPerKwh: 0.5, pilotShare: 0.05 });
  // 5% of 3.6 / 0.53 MJ is MGO, with 0.0039 g of N2O a MJ.
  const mass = 0.5 + 0.05 * (3.6 / 0.53) * 0.0039;
  expect(rowOf(study, 'e-ammonia').stages.n2o).toBeCloseTo(268 * mass, 6);
  expect(stagesFinding(study)).toContain(
    'Over 20 years, methane slip adds as much as 473 gCO2e/kWh (LNG in a low-pressure four-stroke), and N2O adds as much as 134 gCO2e/kWh (e-ammonia and grey ammonia).',
  );
  const notes = rankingNotes(study).join(' ');
  expect(notes).toContain('N2O’s warming potential is 268 over 20 years.');
  expect(notes).toContain('well-to-tank from fueleu-2023 (Grey ammonia)');
});

it('takes no N2O from the gas that slips unburnt, and weighs a blend’s parts', () => {
  // FuelEU, annex II: 0.00011 g of N2O a gram of LNG at 49.1 MJ/kg, of which 3.1% slips in a
  // four-stroke; 0.00018 g a gram of MGO at 42.7 MJ/kg. AR4 has 298 over 100 years.
  const candidates = ['lng:60+mgo:40/energy@lpdf-4s'];
  const study = rank({ candidates, dataset: 'fueleu-2023', gwp: 100, per: 'mj' });
  const gPerMj = (0.6 * 0.969 * 0.11) / 49.1 + (0.4 * 0.18) / 42.7;
  expect(rowOf(study, 'lng:60+mgo:40/energy').stages.n2o).toBeCloseTo(298 * gPerMj, 9);
});
