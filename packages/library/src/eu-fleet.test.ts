import { expect, it } from 'vitest';
import { mrvWorkbook } from '../../files/test/mrv-workbook';
import { euFleet } from '.';

// 10,000 nm. The ETS counts 1,114 t, and half of 2,000 t.
const REPORT = {
  ...{ imoNumber: '9074729', name: 'A', type: 'Bulk carrier' },
  ...{ fuelT: 1000, co2T: 3114, co2KgPerNm: 311.4 },
  ...{ intraEuCo2T: 1114, outboundCo2T: 2000, inboundCo2T: 0, berthCo2T: 0 },
};

it('totals, prices and joins a workbook', () => {
  const { years } = euFleet({
    workbooks: [mrvWorkbook(2023, [REPORT])],
    settings: { euaPriceEur: 70 },
    ships: [{ imoNumber: '9074729', deadweightT: 60_000 }],
  });
  expect(years).toMatchObject([{ ships: 1, co2T: 3114, exposure: { etsCostEur: 2114 * 70 } }]);
  expect(years[0].ratings.results[0]).toMatchObject({
    basis: 'joined',
    attained: expect.closeTo(3114e6 / (60_000 * 10_000), 9),
  });
});

it('names a file that is no workbook', () => {
  const workbooks = [{ name: 'a.xlsx', bytes: new TextEncoder().encode('text') }];
  expect(() => euFleet({ workbooks })).toThrow('a.xlsx');
});
