import { extremesOf } from "../../../numerics/statistics.ts";
import type { Plot, Point, Sketch } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { words } from "./wording.ts";

/** `errors` are the heights about the zone's own line. */
export function plotZone(x: Float64Array, heights: Float64Array, errors: Float64Array): Plot {
  const { min, max } = extremesOf(errors);
  const ends = Object.values(extremesOf(x));
  const edge = (offset: number) =>
    ends.map((end) => (heights[x.indexOf(end)] as number) - (errors[x.indexOf(end)] as number) + offset);
  return {
    kind: "plot",
    x: { label: "x", unit: "mm" },
    y: { label: words.height, unit: "µm" },
    series: [
      { style: "points", label: words.points, x, y: heights },
      { style: "line", label: words.zone, x: ends, y: edge(max), dashed: true },
      { style: "line", x: ends, y: edge(min), dashed: true, colourOf: 1 },
    ],
  };
}

export function sketchRoundness(errors: Float64Array, deviation: Quantity): Sketch {
  const { min, max } = extremesOf(errors);
  const stride = Math.ceil(errors.length / 3600);
  const points: Point[] = [];
  for (let index = 0; index < errors.length; index += stride) {
    const [radius, angle] = [
      2 + ((errors[index] as number) - min) / (max - min || 1),
      (2 * Math.PI * index) / errors.length,
    ];
    points.push([radius * Math.cos(angle), radius * Math.sin(angle)]);
  }
  return {
    kind: "sketch",
    height: 240,
    shapes: [
      { kind: "polygon", points, fill: "light" },
      ...[2, 3].map((radius) => ({ kind: "circle", centre: [0, 0], radius, stroke: "dashed", fill: "none" }) as const),
      {
        kind: "line",
        points: [
          [-3.3, 0],
          [3.3, 0],
        ],
        stroke: "centre",
      },
      {
        kind: "line",
        points: [
          [0, -3.3],
          [0, 3.3],
        ],
        stroke: "centre",
      },
      { kind: "dimension", from: [0, 2], to: [0, 3], side: "right", label: deviation },
    ],
  };
}

export function plotReadings(values: Float64Array, unit: string): Plot {
  return {
    kind: "plot",
    x: { label: words.number },
    y: { label: words.value, unit },
    series: [{ style: values.length > 200 ? "line" : "points", x: values.map((_, index) => index + 1), y: values }],
    rules: Object.values(extremesOf(values)).map((at) => ({ axis: "y", at })),
  };
}

export function plotBars(values: readonly Quantity[]): Plot {
  return {
    kind: "plot",
    x: { label: words.value, unit: "µm", min: 0 },
    y: { label: "", categories: values.map(({ id }) => (id === "deviation" ? words.deviation : words.tolerance)) },
    series: [{ style: "bars", x: values.map(({ value }) => value), y: values.map((_, index) => index) }],
  };
}
