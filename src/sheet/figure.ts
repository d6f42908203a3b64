import type { Quantity } from "./quantity.ts";
import type { Words } from "./text.ts";

/** Figures are plain data in the calculator's own units. `note/figures/` lays them out and draws them. */
export type Figure = Plot | HeatMap | Zones | Sketch;

export type Point = readonly [x: number, y: number];

export interface Axis {
  readonly label: Words;
  readonly unit?: string;
  readonly scale?: "linear" | "log";
  readonly min?: number;
  readonly max?: number;
  /** Where to put ticks, if round numbers will not do: every 90°. */
  readonly ticks?: readonly number[];
  /** Names for the positions 0, 1, 2 … */
  readonly categories?: readonly Words[];
}

export interface Series {
  /**
   * `steps` holds each y from its x to the next. `bars` stand centred on x, or lie along x if only y has categories.
   * `area` is a line filled down to zero. A line breaks at NaN.
   */
  readonly style: "line" | "steps" | "points" | "bars" | "area";
  /** A series without a label stays out of the legend. */
  readonly label?: Words;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly dashed?: boolean;
  /** `runout` is a point with an arrow. */
  readonly marker?: "dot" | "circle" | "cross" | "square" | "triangle" | "runout";
  /** Of the bars of a histogram, in x units. By default bars leave gaps, and several series stand side by side. */
  readonly barWidth?: number;
  /** The index of the series whose colour it shares: the bounds of a curve. */
  readonly colourOf?: number;
}

export interface Plot {
  readonly kind: "plot";
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Limits and levels: lines across the whole plot. */
  readonly rules?: readonly { readonly axis: "x" | "y"; readonly at: number; readonly label?: Words }[];
  /** Points called out by name. */
  readonly marks?: readonly { readonly at: Point; readonly label: Words }[];
}

export interface HeatMap {
  readonly kind: "heat-map";
  readonly x: Axis;
  readonly y: Axis;
  /** Cell centres, ascending. */
  readonly columns: ArrayLike<number>;
  readonly rows: ArrayLike<number>;
  /** Row by row. NaN leaves a cell blank. */
  readonly values: ArrayLike<number>;
  readonly scale: Axis;
  /** Makes it a pass/fail map: cells above this are hatched. */
  readonly limit?: number;
}

/** Tolerance zones against the zero line. */
export interface Zones {
  readonly kind: "zones";
  /** Of the deviations. */
  readonly unit: string;
  /** Written at the zero line: `Ø50`. */
  readonly nominal: Words;
  readonly zones: readonly Zone[];
  /** Dimensions between two levels: clearances, interferences. */
  readonly spans?: readonly { readonly from: number; readonly to: number; readonly label: Words }[];
  /** Single levels: a measured size, a wear limit. */
  readonly levels?: readonly { readonly at: number; readonly label: Words }[];
}

export interface Zone {
  readonly label: Words;
  readonly upper: number;
  readonly lower: number;
  readonly role: "hole" | "shaft" | "other";
  /** Zones with the same column stand one above the other. By default each has its own. */
  readonly column?: number;
}

/** A drawing in model coordinates, y up, scaled to fit. Lettering and arrows keep their size on paper. */
export interface Sketch {
  readonly kind: "sketch";
  readonly shapes: readonly Shape[];
  /** The colour scale of the `facets`. */
  readonly scale?: Axis;
  /** The most it may take, in points, for a simple drawing that needs less than the usual 400. */
  readonly height?: number;
}

export type Fill = "none" | "white" | "hatch" | "back-hatch" | "cross-hatch" | "light" | "dark" | "accent";
export type Stroke = "outline" | "thin" | "dashed" | "centre" | "accent" | "none";

export type Shape =
  | { readonly kind: "polygon"; readonly points: readonly Point[]; readonly fill?: Fill; readonly stroke?: Stroke }
  | { readonly kind: "line"; readonly points: readonly Point[]; readonly stroke?: Stroke }
  | {
      readonly kind: "circle";
      readonly centre: Point;
      readonly radius: number;
      readonly fill?: Fill;
      readonly stroke?: Stroke;
    }
  | { readonly kind: "arrow"; readonly from: Point; readonly to: Point; readonly label?: Words }
  | { readonly kind: "text"; readonly at: Point; readonly text: Words; readonly anchor?: "start" | "middle" | "end" }
  /** A name on a leader, which runs `offset` points (y up) from the spot. */
  | { readonly kind: "callout"; readonly at: Point; readonly offset: Point; readonly label: Words | Quantity }
  | Dimension
  /** Polygons in painting order. With `values` they are coloured on the sketch's scale; else they are a mesh. */
  | { readonly kind: "facets"; readonly polygons: readonly (readonly Point[])[]; readonly values?: ArrayLike<number> };

export interface Dimension {
  readonly kind: "dimension";
  readonly from: Point;
  readonly to: Point;
  /** The side of the drawing on which it stands. Above and below measure x; left and right measure y. */
  readonly side: "above" | "below" | "left" | "right";
  /** Rows of dimensions are stacked outside the drawing, shortest nearest. This sets the line's own x or y instead. */
  readonly at?: number;
  /** A quantity is written `symbol = value`, and lights up in the web app while its field has the focus. */
  readonly label: Words | Quantity;
  /** Writes Ø. `half` is a diameter in a half-section: `from` is on the axis side and has no arrow or extension line. */
  readonly diameter?: "full" | "half";
}
