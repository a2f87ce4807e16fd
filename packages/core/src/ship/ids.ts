import { oneOf } from '../input/fields';
import { fold } from '../input/suggest';

export const SHIP_TYPE_NAMES = {
  'bulk-carrier': 'Bulk carrier',
  'gas-carrier': 'Gas carrier',
  tanker: 'Tanker',
  'container-ship': 'Container ship',
  'general-cargo': 'General cargo ship',
  'refrigerated-cargo': 'Refrigerated cargo ship',
  'combination-carrier': 'Combination carrier',
  'lng-carrier': 'LNG carrier',
  'vehicle-carrier': 'Vehicle carrier',
  'ro-ro-cargo': 'Ro-ro cargo ship',
  'ro-ro-passenger': 'Ro-ro passenger ship',
  'cruise-ship': 'Cruise ship',
  other: 'Other',
} as const;

export const FUEL_NAMES = {
  hfo: 'HFO',
  lfo: 'LFO',
  vlsfo: 'VLSFO',
  mgo: 'MGO',
  lng: 'LNG',
  propane: 'Propane',
  butane: 'Butane',
  ethane: 'Ethane',
  methanol: 'Methanol',
  ethanol: 'Ethanol',
  hydrogen: 'Hydrogen',
  ammonia: 'Ammonia',
  biodiesel: 'Biodiesel',
  hvo: 'HVO',
  'bio-lng': 'Bio-LNG',
  'e-lng': 'E-LNG',
  'bio-methanol': 'Bio-methanol',
  'e-methanol': 'E-methanol',
  'blue-hydrogen': 'Blue hydrogen',
  'e-hydrogen': 'E-hydrogen',
  'blue-ammonia': 'Blue ammonia',
  'e-ammonia': 'E-ammonia',
} as const;

export const ENGINE_NAMES = {
  ssd: 'Slow-speed diesel',
  msd: 'Medium-speed diesel',
  'hpdf-2s': 'High-pressure two-stroke',
  'lpdf-2s': 'Low-pressure two-stroke',
  'lpdf-4s': 'Low-pressure four-stroke',
  lbsi: 'Lean-burn gas engine',
  'steam-turbine': 'Steam turbine',
  'gas-turbine': 'Gas turbine',
  'fuel-cell': 'Fuel cell',
} as const;

/** All but the first are non-conventional (MARPOL Annex VI, regulation 2). */
export const PROPULSION_NAMES = {
  conventional: 'Engine on the shaft',
  'diesel-electric': 'Diesel-electric',
  'steam-turbine': 'Steam turbine',
  hybrid: 'Hybrid',
} as const;

/** The Finnish-Swedish classes, strongest first. */
export const ICE_CLASSES = ['IA Super', 'IA', 'IB', 'IC'] as const;

export type Propulsion = keyof typeof PROPULSION_NAMES;
export type ShipType = keyof typeof SHIP_TYPE_NAMES;
export type FuelId = keyof typeof FUEL_NAMES;
export type EngineId = keyof typeof ENGINE_NAMES;

export const SHIP_TYPES = Object.keys(SHIP_TYPE_NAMES) as readonly ShipType[];
export const FUEL_IDS = Object.keys(FUEL_NAMES) as readonly FuelId[];
export const ENGINE_IDS = Object.keys(ENGINE_NAMES) as readonly EngineId[];

function byName<Id extends string>(names: Record<Id, string>): Record<string, Id> {
  return Object.fromEntries(Object.entries<string>(names).map(([id, name]) => [name, id as Id]));
}

const CHEMICAL_TANKERS = ['chemical tanker', 'chemical/products tanker', 'oil/chemical tanker'];

/** Whether a type, as it was typed, says more than `tanker`. */
export function namesChemicalTanker(type: unknown): boolean {
  if (typeof type !== 'string' || Object.hasOwn(SHIP_TYPE_NAMES, type)) return false;
  return CHEMICAL_TANKERS.map(fold).includes(fold(type));
}

export const shipTypeSchema = oneOf('ship type', SHIP_TYPES, {
  ...byName(SHIP_TYPE_NAMES),
  bulk: 'bulk-carrier',
  bulker: 'bulk-carrier',
  'dry bulk': 'bulk-carrier',
  'dry bulk carrier': 'bulk-carrier',
  'oil tanker': 'tanker',
  'crude oil tanker': 'tanker',
  'product tanker': 'tanker',
  'products tanker': 'tanker',
  'crude tanker': 'tanker',
  ...Object.fromEntries(CHEMICAL_TANKERS.map((name) => [name, 'tanker'] as const)),
  container: 'container-ship',
  'container vessel': 'container-ship',
  'LPG carrier': 'gas-carrier',
  reefer: 'refrigerated-cargo',
  'car carrier': 'vehicle-carrier',
  PCTC: 'vehicle-carrier',
  'ro-pax': 'ro-ro-passenger',
  'cruise passenger ship': 'cruise-ship',
  'refrigerated cargo carrier': 'refrigerated-cargo',
  'LNG tanker': 'lng-carrier',
  cruise: 'cruise-ship',
});

export const FUEL_ALIASES: Readonly<Record<string, FuelId>> = {
  MDO: 'mgo',
  'MDO/MGO': 'mgo',
  LSMGO: 'mgo',
  diesel: 'mgo',
  'diesel oil': 'mgo',
  'gas oil': 'mgo',
  'marine diesel oil': 'mgo',
  'marine gas oil': 'mgo',
  HSFO: 'hfo',
  'heavy fuel oil': 'hfo',
  'light fuel oil': 'lfo',
  'very low sulphur fuel oil': 'vlsfo',
  'very low sulfur fuel oil': 'vlsfo',
  'liquefied natural gas': 'lng',
  MeOH: 'methanol',
  H2: 'hydrogen',
  NH3: 'ammonia',
  FAME: 'biodiesel',
  'grey ammonia': 'ammonia',
  'gray ammonia': 'ammonia',
  'green ammonia': 'e-ammonia',
  'grey hydrogen': 'hydrogen',
  'gray hydrogen': 'hydrogen',
  'green hydrogen': 'e-hydrogen',
  'fossil methanol': 'methanol',
};

export const fuelSchema = oneOf('fuel', FUEL_IDS, FUEL_ALIASES);

export const engineSchema = oneOf('engine', ENGINE_IDS, {
  ...byName(ENGINE_NAMES),
  HPDF: 'hpdf-2s',
  'ME-GI': 'hpdf-2s',
  'ME-GA': 'lpdf-2s',
  'X-DF': 'lpdf-2s',
});

export const propulsionSchema = oneOf('propulsion', Object.keys(PROPULSION_NAMES) as Propulsion[], {
  ...byName(PROPULSION_NAMES),
  'direct drive': 'conventional',
  electric: 'diesel-electric',
  DFDE: 'diesel-electric',
  TFDE: 'diesel-electric',
  steam: 'steam-turbine',
});

export const iceClassSchema = oneOf('ice class', ICE_CLASSES, {
  '1A Super': 'IA Super',
  '1A': 'IA',
  '1B': 'IB',
  '1C': 'IC',
});

const OILS: readonly FuelId[] = ['hfo', 'lfo', 'vlsfo', 'mgo', 'biodiesel', 'hvo'];
const METHANE: readonly FuelId[] = ['lng', 'bio-lng', 'e-lng'];
const LIT_BY_OIL: readonly EngineId[] = ['ssd', 'msd', 'hpdf-2s', 'lpdf-2s', 'lpdf-4s'];

export const isOil = (fuel: FuelId): boolean => OILS.includes(fuel);
export const isMethane = (fuel: FuelId): boolean => METHANE.includes(fuel);

/** Whether an engine needs oil to ignite any other fuel. */
export const isLitByOil = (engine: EngineId): boolean => LIT_BY_OIL.includes(engine);

/** Why an engine cannot burn a fuel, or nothing where it can. */
export function whyEngineCannotBurn(engine: EngineId, fuel: FuelId): string | undefined {
  const refusal = `"${engine}" cannot burn ${FUEL_NAMES[fuel]}.`;
  if ((engine === 'ssd' || engine === 'msd') && isMethane(fuel)) {
    return `${refusal} Choose a gas engine, such as "hpdf-2s", "lpdf-2s" or "lpdf-4s".`;
  }
  if ((engine === 'lbsi' || engine === 'fuel-cell') && isOil(fuel)) {
    return `${refusal} Choose a diesel or dual-fuel engine, such as "msd" or "lpdf-4s".`;
  }
  return undefined;
}
