/** A data pack that sets the CII's reduction for 2027. */
export const ciiPack = (percent, more = {}) => ({
  id: 'imo-cii@own',
  extends: 'imo-cii@2025',
  title: 'A test',
  parameters: { reductionPercent: { 2027: percent } },
  ...more,
});

export const AT_CII_PACK = '/api/packs/imo-cii@own';

export const bulker = (massT = 5000, more = {}) => ({
  name: 'Ægir "=1+1" \u2028 🚢',
  type: 'bulk-carrier',
  deadweightT: 81_200,
  grossTonnage: 43_000,
  activity: [{ year: 2027, distanceNm: 50_000, fuels: [{ fuel: 'hfo', massT }] }],
  ...more,
});

/** The required CII of `bulker` in 2027, on the line of MEPC.353(78), table 1. */
export const requiredAt = (percent) => (1 - percent / 100) * 4745 * 81_200 ** -0.622;
