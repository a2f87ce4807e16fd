import { amending, run } from './ships';

export const use = (fuel, massT, more) => ({ fuel, massT, ...more });
export const row = (year, fuels, more) => ({ year, scope: 'intra-eu', fuels, ...more });
export const hfo = (year, massT, more) => row(year, [use('hfo', massT)], more);
export const gas = (year, massT, more) =>
  row(year, [use('lng', massT, { engine: 'hpdf-2s' })], more);

export const tanker = (name, activity, more) => ({
  name,
  type: 'tanker',
  grossTonnage: 30_000,
  activity,
  ...more,
});

/** The results of one pack, perhaps with other parameters, for ships or for the rows of one ship. */
export function under(id, parameters) {
  const [rules, registry] = parameters ? amending(id, parameters) : [id];
  return (items, settings, ship) => {
    const ships = items[0].name ? items : [tanker('A', items, ship)];
    const { results, faults } = run(ships, { rules: [rules], settings, explain: true }, registry);
    if (faults.length > 0) throw new Error(faults[0].message);
    return results;
  };
}

export const said = (result) => [result.reason, ...(result.notes ?? [])].join(' ');
