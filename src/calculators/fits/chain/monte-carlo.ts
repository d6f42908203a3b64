import { normalCdf } from "../../../numerics/distributions.ts";
import { createRandom } from "../../../numerics/random.ts";
import type { Plot } from "../../../sheet/figure.ts";
import { baseOf } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Words } from "../../../sheet/text.ts";
import { convert, unitOf } from "../../../sheet/units.ts";
import type { Bounds, Interval } from "../common/checks.ts";
import { NOISE, precise } from "../common/precision.ts";
import type { Distribution } from "../common/schema.ts";
import type { Chain, Risk, Spread } from "./analysis.ts";
import { middleOf } from "./closing.ts";
import { figureOf, skewOf } from "./links.ts";
import type { ChainInput } from "./schema.ts";
import { figures, refusals, remarks, sections, warnings } from "./wording.ts";

/** Samples times links: some seconds of work. */
const MAX_DRAWS = 3e8;
/** With fewer samples than this beyond each limit, the limits are coarse. */
const FEW_IN_TAIL = 10;
const BINS = 60;

/** Each has mean 0 and deviation 1. Saved cases rely on the sequence. */
function standardDraws(seed: number): Record<Distribution, () => number> {
  const { uniform } = createRandom(seed);
  let spare = Number.NaN;
  // Marsaglia's polar method gives two at a time, and needs no trigonometry.
  function normal(): number {
    if (!Number.isNaN(spare)) {
      const kept = spare;
      spare = Number.NaN;
      return kept;
    }
    for (;;) {
      const x = 2 * uniform() - 1;
      const y = 2 * uniform() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      spare = y * scale;
      return x * scale;
    }
  }
  return {
    normal,
    triangular: () => Math.sqrt(6) * (uniform() - uniform()),
    uniform: () => Math.sqrt(12) * (uniform() - 0.5),
  };
}

/** The closing link of `count` random assemblies, in ascending order. */
function sample({ closing, links }: Chain, count: number, seed: number): Float64Array {
  const draws = standardDraws(seed);
  const laws = links.map((link) => {
    const { factor } = unitOf(link.size.unit);
    const { tolerance } = link.zone;
    return {
      mean: middleOf(link) + baseOf(skewOf(link.input, tolerance)) / factor,
      deviation: (figureOf(link.k) * tolerance.base) / factor / 6,
      draw: draws[link.input.distribution ?? "normal"],
    };
  });
  const sizes = new Float64Array(laws.length);
  const samples = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    let index = 0;
    for (const law of laws) sizes[index++] = law.mean + law.deviation * law.draw();
    samples[at] = closing.evaluate(sizes);
  }
  return samples.sort();
}

function statistics(samples: Float64Array, { min, max }: Bounds) {
  const [low, high] = [(min?.value ?? -Infinity) - NOISE, (max?.value ?? Infinity) + NOISE];
  const median = samples[samples.length >> 1] as number;
  let [total, squares, outside] = [0, 0, 0];
  for (let at = 0; at < samples.length; at++) {
    const value = samples[at] as number;
    total += value - median;
    squares += (value - median) ** 2;
    if (value < low || value > high) outside += 1;
  }
  const { length } = samples;
  const sigma = Math.sqrt(Math.max(0, squares - total ** 2 / length) / (length - 1));
  return { mean: median + total / length, sigma, outside: outside / length };
}

export function monteCarlo(
  sheet: Sheet,
  chain: Chain,
  { t }: Risk,
  settings: NonNullable<ChainInput["monteCarlo"]>,
  bounds: Bounds,
): Spread {
  const count = settings.samples.value;
  const most = Math.floor(MAX_DRAWS / chain.links.length);
  if (count > most) refuse("monteCarlo.samples", fill(refusals.tooManyDraws, { most, links: chain.links.length }));
  const samples = sample(chain, count, settings.seed.value);
  const found = statistics(samples, bounds);
  const tail = Math.floor(count * normalCdf(-t.value));
  if (tail < FEW_IN_TAIL) sheet.warn("few-samples", fill(warnings.fewSamples, { tail }));

  sheet.section(sections.monteCarlo);
  sheet.remark(fill(remarks.sampled, { tail }));
  const clause = sheet.clause(remarks.simulation, "derived");
  const size = (id: string, symbol: string, value: number) =>
    clause.computed(`monteCarlo.${id}`, symbol, value, "mm", { exact: true });
  const max = size("max", "A_Δmax^MC", samples[count - 1 - tail] as number);
  const min = size("min", "A_Δmin^MC", samples[tail] as number);
  size("mean", "A_Δm^MC", found.mean);
  clause.computed("monteCarlo.sigma", "σ^MC", convert(found.sigma, "mm", "µm"), "µm");
  const outside =
    (bounds.min ?? bounds.max) && clause.computed("monteCarlo.outside", "q^MC", convert(found.outside, "", "%"), "%");
  const { nominal } = chain.closing;
  const upper = precise(clause, "monteCarlo.upper", "Es_Δ^MC", "µm")`${max} - ${nominal}`;
  const lower = precise(clause, "monteCarlo.lower", "Ei_Δ^MC", "µm")`${min} - ${nominal}`;
  const tolerance = precise(clause, "monteCarlo.tolerance", "T_Δ^MC", "µm")`${max} - ${min}`;
  // Binned now, so that the result does not hold on to the samples.
  const plot = histogram(samples, { min, max }, bounds);
  if (plot) sheet.figure("histogram", figures.histogram, () => plot);
  return { max, min, upper, lower, tolerance, outside };
}

function histogram(samples: Float64Array, limits: Interval, bounds: Bounds): Plot | undefined {
  const first = samples[0] as number;
  const width = ((samples.at(-1) as number) - first) / BINS;
  if (width < NOISE) return undefined;
  const shares = new Float64Array(BINS);
  const each = convert(1 / samples.length, "", "%");
  for (let at = 0; at < samples.length; at++) {
    const bin = Math.min(BINS - 1, Math.floor(((samples[at] as number) - first) / width));
    shares[bin] = (shares[bin] as number) + each;
  }
  const rule = (limit: Quantity | undefined, label: Words) =>
    limit ? [{ axis: "x", at: limit.value, label } as const] : [];
  return {
    kind: "plot",
    x: { label: figures.closing, unit: "mm" },
    y: { label: figures.shareOfSamples, unit: "%" },
    series: [{ style: "bars", x: shares.map((_, bin) => first + (bin + 0.5) * width), y: shares, barWidth: width }],
    rules: [
      ...rule(bounds.min, figures.allowed),
      ...rule(bounds.max, figures.allowed),
      ...rule(limits.min, figures.found),
      ...rule(limits.max, figures.found),
    ],
  };
}
