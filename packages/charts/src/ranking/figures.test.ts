import { compareFuels } from '@wakeline/fuels';
import { rankFuels } from '@wakeline/studies';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { figureToSvg } from '../figure';
import { comparisonFigure } from '../fuels';
import { PRINT_THEME } from '../theme';
import { rankingFigure, stagesFigure } from '.';

const draw = (figure) => figureToSvg(figure, parseHTML('<html></html>').document);
const textsOf = (svg) => [...svg.querySelectorAll('text')].map((text) => text.textContent);
const study = rankFuels({
  candidates: ['lng@lpdf-4s', 'e-ammonia'],
  gwp: 20,
  n2oGPerKwh: 0.5,
  draws: 1000,
});

it('draws slip and N2O to one scale, and states their masses', () => {
  const svg = draw(stagesFigure(study));
  const widest = (colour) =>
    Math.max(
      ...[...svg.querySelectorAll(`rect[fill="${PRINT_THEME[colour]}"]`)].map((bar) =>
        Number(bar.getAttribute('width')),
      ),
    );
  expect(widest('slip') / widest('n2o')).toBeCloseTo((5.5 * 86) / (0.5 * 268), 6);
  // 0.0016 g of N2O a MJ, at 7.5 MJ/kWh.
  expect(textsOf(svg).join()).toContain('slip 5.5 g/kWh, N2O 0.012 g/kWh');
});

it('can be read without colour', () => {
  // The luma of ITU-R BT.601, by which a colour is usually turned to grey.
  const grey = (hex) =>
    [0.299, 0.587, 0.114].reduce(
      (sum, weight, at) => sum + weight * parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16),
      0,
    );
  const greys = ['n2o', 'combustion', 'slip', 'upstream'].map((name) => grey(PRINT_THEME[name]));
  for (const at of [1, 2, 3]) expect(greys[at] - greys[at - 1]).toBeGreaterThan(35);
  const figures = textsOf(draw(rankingFigure(study))).filter((text) => / to [\d,]+\)$/.test(text));
  expect(figures.map((text) => text.replace(/\d.*/, ''))).toEqual(['▼ ', '', '▲ ']);
});

it('puts each bar of a comparison under its own engine', () => {
  const figure = comparisonFigure(compareFuels({ fuels: ['lng', 'ammonia'], gwp: 100 }), 'kwh');
  expect(figure.panels[0]({ width: 500, theme: PRINT_THEME }).y.domain.slice(0, 4)).toEqual([
    'Low-pressure four-stroke',
    'lng lpdf-4s 100',
    'ammonia lpdf-4s 100',
    'Low-pressure two-stroke',
  ]);
});
