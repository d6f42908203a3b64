import type { Plot, Series } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { fill } from "../../../sheet/text.ts";
import { AMPLITUDE, CYCLES, LOADS } from "../loads.ts";
import type { Curve, Variant } from "./curve.ts";
import { toleranceQuantile } from "./points.ts";
import type { CurveInput } from "./schema.ts";
import { words } from "./wording.ts";

const STATIONS = 16;

function stationsOf({ lowest, highest }: Variant): number[] {
  return Array.from({ length: STATIONS + 1 }, (_, at) => lowest * (highest / lowest) ** (at / STATIONS));
}

/** The line `shift` decades of life from the median, over the amplitudes of the failures. */
function lineOf(variant: Variant, shift: (error: number) => number = () => 0) {
  const { intercept, slope, error } = variant.fit;
  const y = stationsOf(variant);
  const decades = y.map(Math.log10).map((x) => intercept - slope * x + shift(error(x)));
  // Few tests give bounds that are decades wide, and would crowd the tests out of the picture.
  return { style: "line", x: decades.map((lg) => (lg < 0 || lg > 12 ? Number.NaN : 10 ** lg)), y } as const;
}

function pointsOf({ all }: Variant, areRunouts: boolean) {
  const chosen = all.filter(({ isRunout }) => isRunout === areRunouts);
  return {
    style: "points",
    x: chosen.map(({ cycles }) => cycles),
    y: chosen.map(({ amplitude }) => amplitude),
  } as const;
}

export function plotCurve(
  input: CurveInput,
  curve: Curve,
  limit: Quantity | undefined,
  other: Variant | undefined,
): Plot {
  const { variant, unbiased, band } = curve;
  const { survival: P, confidence: gamma, required, axes } = input;
  const halfBand = (error: number) => unbiased.value * error * band.value;
  const tolerance = (error: number) => -unbiased.value * error * toleranceQuantile(curve, gamma, error);
  const series: Series[] = [
    { ...lineOf(variant), label: words.median },
    { ...lineOf(variant, tolerance), label: fill(words.toleranceLine, { P, gamma }) },
    ...(other ? [{ ...lineOf(other), label: words.variantB }] : []),
    { ...lineOf(variant, halfBand), label: words.band, dashed: true, colourOf: 0 },
    { ...lineOf(variant, (error) => -halfBand(error)), dashed: true, colourOf: 0 },
    { ...pointsOf(variant, false), label: words.failures, marker: "dot", colourOf: 0 },
    { ...pointsOf(variant, true), label: words.runouts, marker: "runout", colourOf: 0 },
  ];
  if (other) {
    series.push(
      { ...pointsOf(other, false), marker: "square", colourOf: 2 },
      { ...pointsOf(other, true), marker: "runout", colourOf: 2 },
    );
  }
  return {
    kind: "plot",
    x: { label: CYCLES, scale: axes === "linear" ? "linear" : "log" },
    y: { label: AMPLITUDE, unit: LOADS[input.quantity].unit, scale: axes === "log-log" ? "log" : "linear" },
    series: series.filter(({ x }) => x.length > 0),
    rules: limit ? [{ axis: "y", at: limit.value, label: words.limitRule }] : [],
    marks: required ? [{ at: [required.cycles.value, required.amplitude.value], label: words.requiredMark }] : [],
  };
}
