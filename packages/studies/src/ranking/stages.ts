import { counted, step, type Trace } from '@wakeline/core';
import { wellToWake, type Potentials, type Setup } from '@wakeline/fuels';
import type { RankingRow } from './schema';

const N2O_MASS = step({ symbol: 'm_N2O', label: 'Nitrous oxide in the exhaust', unit: 'g/kWh' });
const N2O_GWP = step({ symbol: 'GWP_N2O', label: 'Warming potential of N2O', unit: 'gCO2e/g' });

/** The exhaust's CO2e is linear in N2O's potential, and its slope is the mass of N2O. */
function n2oGPerMj(setup: Setup, gwp: Potentials): number {
  const at = (value: number): number =>
    wellToWake(setup, { ...gwp, n2o: { ...gwp.n2o, value } }).combustionGPerMj;
  return at(1) - at(0);
}

/** A set-up's warming by stage, with the exhaust's N2O taken out of its combustion. */
export function stagesOf(
  setup: Setup,
  { gwp, years, per }: { gwp: Potentials; years: number; per: 'kwh' | 'mj' },
  trace: Trace,
): Pick<RankingRow, 'stages' | 'slipGPerKwh' | 'n2oGPerKwh'> {
  const found = wellToWake(setup, gwp);
  const { energyMjPerKwh: q, slipGPerKwh } = found;
  const [scale, times, unit] = per === 'kwh' ? [q, 'q × ', 'gCO2e/kWh'] : [1, '', 'gCO2e/MJ'];
  const steps = trace.branch(counted(years, 'year'));
  const stage = (symbol: string, label: string, formula: string, gPerMj: number): number =>
    steps.note({ symbol, label, unit }, formula, scale * gPerMj);

  const n2oSteps = steps.branch();
  const mass = n2oSteps.note(
    N2O_MASS,
    'of all the fuel burnt, pilot included',
    q * n2oGPerMj(setup, gwp),
  );
  const n2oPerMj = (mass * n2oSteps.cited(N2O_GWP, gwp.n2o, gwp.n2o.value)) / q;
  const stages = {
    upstream: stage('U', 'Upstream, pilot included', `${times}upstream`, found.upstreamGPerMj),
    combustion: stage(
      'C',
      'Combustion, pilot included, less N2O',
      `${times}combustion − N`,
      found.combustionGPerMj - n2oPerMj,
    ),
    slip: stage('S', 'Methane slip', per === 'kwh' ? 'slip' : 'slip / q', found.slipGPerMj),
    n2o: n2oSteps.conclude(
      { symbol: 'N', label: 'N2O in the exhaust', unit },
      `m_N2O × GWP_N2O${per === 'kwh' ? '' : ' / q'}`,
      scale * n2oPerMj,
    ),
  };
  const total = stages.upstream + stages.combustion + stages.slip + stages.n2o;
  steps.conclude({ symbol: 'WtW', label: 'The same by stage', unit }, 'U + C + S + N', total);
  return { stages, slipGPerKwh, n2oGPerKwh: mass };
}
