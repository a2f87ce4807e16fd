/** Blue against orange, at different lightnesses, so that colour-blind readers can tell them. */
export const PRINT_THEME = {
  surface: '#ffffff',
  ink: '#15242f',
  muted: '#55636d',
  line: '#dddbd4',
  accent: '#0b5c8a',
  pass: '#12694d',
  fail: '#b0341a',
  upstream: '#86b7d8',
  combustion: '#28506e',
  slip: '#d4620f',
  n2o: '#45063a',
  /** Carbon taken from the air, or an emission avoided. */
  credit: '#3aa57f',
  // After Okabe and Ito's hues, darkened until a thin line has 3:1 contrast against the surface.
  series1: '#0b66a8',
  series2: '#d55e00',
  series3: '#009572',
  series4: '#c46a9f',
  series5: '#3b2a70',
  series6: '#6b4c00',
};

/** Any CSS colours: a page passes its own variables, and a file takes `PRINT_THEME`. */
export type Theme = typeof PRINT_THEME;

/** Colours for lines, in the order in which to use them. */
export const SERIES = ['series1', 'series2', 'series3', 'series4', 'series5', 'series6'] as const;

/** Of a band of uncertainty, in the chart and in its legend. */
export const BAND_OPACITY = 0.22;
/** Of a bar that is projected. */
export const PALE_OPACITY = 0.62;
export const DASHES = '5 4';

export const FONT =
  '"Source Sans 3 Variable", "Source Sans 3", "Helvetica Neue", Arial, sans-serif';

export interface Canvas {
  width: number;
  theme: Theme;
}

export interface LegendItem {
  label: string;
  colour: keyof Theme;
  /** A square unless given. */
  mark?: 'square' | 'line' | 'dashed' | 'band' | 'pale' | 'striped';
}

interface LegendMark {
  width: number;
  thickness: number;
  opacity?: number;
  dashes?: string;
}

const LEGEND_MARKS = {
  square: { width: 12, thickness: 12 },
  line: { width: 23, thickness: 2.5 },
  dashed: { width: 23, thickness: 2, dashes: DASHES },
  band: { width: 23, thickness: 12, opacity: BAND_OPACITY },
  pale: { width: 12, thickness: 12, opacity: PALE_OPACITY },
  striped: { width: 12, thickness: 12, opacity: PALE_OPACITY, dashes: '3 1.5' },
};

/** Each mark is one horizontal stroke, so that a page and a file draw it alike. */
export const legendMark = ({ mark = 'square' }: LegendItem): LegendMark => LEGEND_MARKS[mark];
