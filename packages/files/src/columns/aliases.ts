/** Everyday headers, by the name of the column that they stand for. Units are read apart. */
export const ALIASES: Readonly<Record<string, string>> = {
  ship: 'name, ship name, ships name, name of ship, vessel, vessel name, name of vessel, vessels name, vsl, mv, m per v',
  type: 'ship type, ships type, ship category, vessel type, vessel category, type of ship, type of vessel',
  imo_number:
    'imo, imo no, imo nr, imo num, imo id, imo ship number, ship imo number, vessel imo number, ship imo, vessel imo',
  deadweight_t: 'dwt, deadweight tonnage, summer dwt, summer deadweight, sdwt, capacity dwt',
  gross_tonnage: 'gt, gross tons, capacity gt',
  lightweight_t: 'lwt, ldt, lightship, lightship weight',
  common_structural_rules: 'csr',
  reference_speed_kn: 'vref, ref speed',
  length_pp_m: 'lpp, lbp, length between perpendiculars',
  breadth_m: 'beam, moulded breadth',
  block_coefficient: 'cb',
  high_speed: 'high speed craft, hsc',
  year_built: 'built, build year, built year, year of build, yob, delivery year',
  'dates.contract': 'contract date, date of contract, building contract, order date',
  'dates.keel': 'keel, keel date, keel laid, keel laying, keel laying date',
  'dates.delivery': 'delivery date, date of delivery',
  'mainEngines[0].mcrKw': 'mcr, smcr, installed power, engine power, propulsion power',
  'mainEngines[0].limitedMcrKw': 'limited mcr, mcr lim, epl, power limit',
  'mainEngines[0].sfcGPerKwh': 'sfc, sfoc',
  'mainEngines[0].sfcKjPerKwh': 'sfc kj per kwh',
  'mainEngines[0].slipGPerKwh': 'methane slip',
  'mainEngines[0].pilot.fuel': 'pilot fuel',
  'mainEngines[0].pilot.sfcGPerKwh': 'pilot sfc, pilot sfoc',
  'auxiliary.powerKw': 'pae',
  year: 'yr, reporting year, calendar year, reporting period',
  date: 'end date, arrival date, date of arrival, voyage date, voyage end, voyage end date, period end, to date',
  voyage: 'voy, voyage no, voy no, voyage nr, voyage number, voyage id',
  from_port: 'from, departure port, port of departure, origin, load port',
  to_port: 'to, arrival port, port of arrival, destination, discharge port',
  distance_nm:
    'dist, distance sailed, distance travelled, distance traveled, distance run, distance over ground, sailed distance, travelled distance, distance covered, distance steamed, voyage distance, miles sailed, miles travelled, miles, nautical miles, nm',
  sea_days: 'days at sea, at sea days, sea time days, steaming days, sailing days, days underway',
  port_days: 'days in port, in port days, port time days, port stay days',
  eu_share_percent: 'eu share, eu ets share, ets share, eu exposure, eu ets exposure, share eu',
  cargo_t: 'cargo carried, cargo weight, cargo on board, cargo transported, payload',
  teu: 'teus, cargo teu, loaded teu, teu loaded, laden teu, full teu',
  empty_teu: 'teu empty, empties',
  passengers: 'pax',
  cars: 'ceu, car units',
  exclusion: 'cii exclusion',
  scope: 'eu scope',
  shore_power_kwh: 'ops, onshore power',
  engine: 'engine type',
};

/** In a table of voyages these say something of the voyage, such as its mean speed. */
export const SHIP_TABLE_ALIASES: Readonly<Record<string, string>> = {
  reference_speed_kn: 'speed, design speed, service speed',
  draught_m: 'draught, draft, summer draught, summer draft',
  displacement_m3: 'displacement',
  'dates.contract': 'contract, ordered',
  'dates.delivery': 'delivery, delivered',
  'mainEngines[0].mcrKw': 'power',
  'mainEngines[0].engine': 'engine, engine type',
  'mainEngines[0].fuel': 'fuel, fuel type',
};

/** Everyday words for a part of a path, so that "ME SFOC" is `mainEngines[0].sfcGPerKwh`. */
export const PART_ALIASES: Readonly<Record<string, string>> = {
  mainEngines: 'main engine, main, me, m per e',
  auxiliary: 'aux, ae, a per e, aux engine, aux engines, auxiliary engine, auxiliary engines',
  mcrKw: 'power, smcr',
  sfcGPerKwh: 'sfoc',
  fuel: 'fuel type',
  engine: 'type, engine type',
};

/** Words around a quantity's name that do not change what it is. */
export const FILLERS: ReadonlySet<string> = new Set([
  ...['consumption', 'consumed', 'cons', 'burnt', 'burned', 'used', 'fuel', 'mass'],
  ...['total', 'annual', 'quantity', 'qty', 'of', 'in'],
]);
