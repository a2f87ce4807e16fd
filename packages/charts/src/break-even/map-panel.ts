import * as Plot from '@observablehq/plot';
import { roughly } from '@wakeline/core';
import {
  breakEvenKey,
  type Contour,
  type LngBreakEven,
  type SlipLeakageMap,
} from '@wakeline/studies';
import { frame, frameHeight } from '../frame';
import { signedPercent } from '../fuels/stages';
import { haloed, LABEL_PX, ringed, spread } from '../labels';
import { pickTargets } from '../pick-targets';
import { DASHES, type Canvas, type Theme } from '../theme';
import { along, bandBetween, segmentOf } from './map-lines';

const XY = { x: 'x', y: 'y' };

/** One shape a band: blue where LNG is better, orange where worse, deeper with the difference. */
function bands(map: SlipLeakageMap, theme: Theme): Plot.Markish {
  const zero = map.contours.findIndex(({ differencePercent }) => differencePercent === 0);
  return [...map.contours, undefined].map((upper, index) => {
    const isBetter = index <= zero;
    return Plot.areaY(bandBetween(map.contours[index - 1], upper, map), {
      x: 'x',
      y1: 'y1',
      y2: 'y2',
      fill: isBetter ? theme.series1 : theme.series2,
      fillOpacity: isBetter ? 0.2 + 0.16 * (zero - index) : 0.1 + 0.11 * (index - zero - 1),
    });
  });
}

export function mapPanel(
  study: LngBreakEven,
  map: SlipLeakageMap,
  canvas: Canvas,
): Plot.PlotOptions {
  const { theme, width } = canvas;
  const { maxLeakagePercent, maxSlipGPerKwh } = map;
  const height = Math.max(400, Math.round(1.2 * frameHeight(width)));
  const isWide = width >= 560;
  const perPx = maxSlipGPerKwh / (height - 74);
  const marks = map.marks.map((mark) => ({
    ...mark,
    y: mark.slipGPerKwh + (isWide ? 0 : 8 * perPx),
  }));
  const key = breakEvenKey(study.chosen.engine, study.horizonYears);
  const here = [{ key, x: map.leakagePercent, y: study.chosen.slipGPerKwh }];
  const hereIsLeft = map.leakagePercent < 0.7 * maxLeakagePercent;
  const marginRight = isWide ? 190 : 8;
  const degreesOf = (line: Contour): number => {
    const fallPx = (line.slipAtNoLeakageGPerKwh - line.slipAtMaxLeakageGPerKwh) / perPx;
    return Math.round((180 / Math.PI) * Math.atan2(fallPx, width - marginRight - 36));
  };
  return frame(
    canvas,
    {
      x: { label: 'Upstream leakage, % of the gas delivered' },
      y: { label: 'Methane slip, g/kWh' },
    },
    {
      height,
      marginRight,
      x: { type: 'linear', domain: [0, maxLeakagePercent] },
      y: { domain: [0, maxSlipGPerKwh] },
      marks: [
        bands(map, theme),
        Plot.ruleY(marks, {
          y: 'slipGPerKwh',
          stroke: theme.ink,
          strokeOpacity: 0.45,
          strokeDasharray: '1 3',
        }),
        Plot.text(
          map.contours
            .filter(({ differencePercent }) => Math.abs(differencePercent) >= (isWide ? 10 : 50))
            .flatMap((line) =>
              along(segmentOf(line, map), isWide && line.differencePercent > 0 ? 0.75 : 0.25).map(
                (point) => ({
                  ...point,
                  ...line,
                }),
              ),
            )
            .filter(({ y }) => y > 10 * perPx && y < maxSlipGPerKwh - 10 * perPx),
          {
            ...XY,
            text: (line: { differencePercent: number }) => signedPercent(line.differencePercent),
            fill: theme.ink,
            fontSize: 12,
          },
        ),
        map.breakEvenLines.map((line) => {
          const isChosen = line.horizonYears === study.horizonYears;
          const segment = segmentOf(line, map);
          return [
            Plot.line(segment, {
              ...XY,
              stroke: theme.ink,
              strokeWidth: isChosen ? 2.5 : 1.5,
              strokeDasharray: isChosen ? undefined : DASHES,
            }),
            Plot.text(along(segment, isWide ? 0.72 : 0.5), {
              ...haloed(theme),
              ...XY,
              text: () => `${roughly(line.horizonYears)} ${isWide ? 'years' : 'y'}`,
              rotate: degreesOf(line),
              fontWeight: isChosen ? 700 : 400,
            }),
          ];
        }),
        Plot.text(spread(marks, LABEL_PX * perPx * 0.9, maxSlipGPerKwh), {
          ...haloed(theme),
          x: maxLeakagePercent,
          y: 'y',
          text: (mark: (typeof marks)[number]) =>
            `${mark.label} ${roughly(Number(mark.slipGPerKwh.toFixed(2)))}`,
          textAnchor: isWide ? 'start' : 'end',
          dx: isWide ? 6 : -3,
          fontSize: isWide ? 12 : 11,
        }),
        ringed(here, theme, { ...XY, r: 7 }),
        Plot.text(here, {
          ...haloed(theme),
          ...XY,
          text: () => 'This ship',
          textAnchor: hereIsLeft ? 'start' : 'end',
          dx: hereIsLeft ? 8 : -8,
          dy: -13,
          fontWeight: 700,
        }),
        pickTargets(here, XY),
      ],
    },
  );
}
