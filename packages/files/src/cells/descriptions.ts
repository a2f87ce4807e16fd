import type { EngineId, ShipType } from '@wakeline/core';

/** The first that fits holds, so that a "ro-ro passenger ferry" is not taken for ro-ro cargo. */
const SHIP_TYPES: readonly [RegExp, ShipType][] = [
  [/\bro-? ?pax\b|\bro[-/ ]?ro[-/ ]passenger\b/, 'ro-ro-passenger'],
  [/\b(pctc|pcc|(car|vehicles?) carrier)\b/, 'vehicle-carrier'],
  [/\b(vlgc|(lpg|ethylene|ethane) (carrier|tanker))\b/, 'gas-carrier'],
  [/\b(lngc|lng (carrier|tanker))\b/, 'lng-carrier'],
];

/** Of these, exactly one has to fit. Panamax and Handysize are sizes of several types. */
const PLAIN_TYPES: readonly [RegExp, ShipType][] = [
  [/\b(bulk|bulker|capesize|(kamsar|supra|ultra|newcastle)max|ore carrier)\b/, 'bulk-carrier'],
  [/\b(tanker|vlcc|(suez|afra)max|lr[12])\b/, 'tanker'],
  [/\b(container(ship)?|teu)\b/, 'container-ship'],
  [/\b(general cargo|multi-? ?purpose|mpp)\b/, 'general-cargo'],
  [/\b(reefer|refrigerated)\b/, 'refrigerated-cargo'],
  [/\bro[-/ ]?ro\b/, 'ro-ro-cargo'],
  [/\bcruise\b/, 'cruise-ship'],
];

/** These change the type or a correction factor, and are for the user to settle. */
const TELLS_MORE = /\b(ice|high\W?speed|fast|hsc|offshore|support|f(p?so|sr?u)|combination)\b/;

/** So do these, beside a plain type. A gas may be the cargo, unless it is called the fuel. */
const OTHER_TRADES = [
  /\b(chem\w*|gas|oil\W+(bulk|ore)|(bulk|ore)\W+oil|obo|break\W?bulk|passenger|ferry|shuttle)\b/,
  /\b(l[np]g|ammonia|nh3|l?co2|ethane|ethylene|hydrogen)\b(?!\W?(fuel|dual|power|ready))/,
];

function typeIn(text: string): ShipType | undefined {
  if (TELLS_MORE.test(text)) return undefined;
  const special = SHIP_TYPES.find(([words]) => words.test(text));
  if (special) return special[1];
  const [only, other] = PLAIN_TYPES.filter(([words]) => words.test(text));
  return other || OTHER_TRADES.some((words) => words.test(text)) ? undefined : only?.[1];
}

/** Makers' designations. WinGD's go by their bores, since "4x12V46" counts engines. */
const ENGINES: readonly [RegExp, EngineId][] = [
  [/\d\d ?me(-?[bc][\d.]*)?[- ]?gi\b/, 'hpdf-2s'],
  [
    /\d\d ?me(-?[bc][\d.]*)?[- ]?ga\b|(x ?(40|[5-9]2)|rt-?flex ?\d\d) ?-?df(?![- ]?[amp]\b)/,
    'lpdf-2s',
  ],
  [/(?<!\d ?|flex ?)(20|25|31|34|46|50|35\/44|49\/60|51\/60) ?df\b/, 'lpdf-4s'],
  [
    /^(?!.*(df|gi|ga\b|dual|lng|gas)).*(\d[gkls]\d\d ?m[ce]|\dx(35|40|[5-9]2)(?!\d|[.,]\d{3})|rt-?flex|rta ?\d\d|uec ?\d\d)/,
    'ssd',
  ],
];

/** An engine for a fuel other than oil or LNG is refused. */
const OTHER_FUELS = /methanol|ammonia|lpg|ethane|hydrogen/;

const engineIn = (text: string): EngineId | undefined =>
  OTHER_FUELS.test(text) ? undefined : ENGINES.find(([designation]) => designation.test(text))?.[1];

const LONGEST = 100;

/** The id in a description: "MR product tanker" for a type, "MAN 6S60ME-C8.2" for an engine. */
export function describedAs(fieldName: string, text: string): string | undefined {
  if (text.length > LONGEST) return undefined;
  if (fieldName === 'type') return typeIn(text.toLowerCase());
  return /^mainEngines\[\d+\]\.engine$/.test(fieldName) ? engineIn(text.toLowerCase()) : undefined;
}
