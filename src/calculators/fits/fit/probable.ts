/** 1.7.3: the clearance of parts whose sizes are normal, centred in their zones, with T = 6σ. */
import { normalCdf } from "../../../numerics/distributions.ts";
import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import type { Fit } from "../common/parts.ts";
import { curve, NORMAL_SIZES, sections } from "./wording.ts";

export function describeProbable(sheet: Sheet, { hole, shaft, kind, meanClearance: Sm }: Fit): void {
  const isTransition = kind.value === "transition";
  sheet.section(sections.probable);
  sheet.omit(NORMAL_SIZES);
  const sigma = sheet
    .clause("1.7.3", "source")
    .step("probable.sigma", "σ", "µm")`sqrt(${hole.tolerance}^2 + ${shaft.tolerance}^2) / 6`;
  const derived = sheet.clause("1.7.3", "derived");
  derived.step("probable.minClearance", "S_min^p", "µm")`${Sm} - 3 * ${sigma}`;
  derived.step("probable.maxClearance", "S_max^p", "µm")`${Sm} + 3 * ${sigma}`;

  const clause = (isTransition ? sheet : sheet.unlisted()).clause("1.7.3", "source");
  const z = clause.step("probable.z", "z", "")`-${Sm} / ${sigma}`;
  const chance = (id: string, symbol: string, sign: number, source: string) =>
    clause.computed(id, symbol, convert(normalCdf(sign * z.value), "", "%"), "%", { source });
  const tight = chance("probable.interference", "P_N", 1, "Φ(z)");
  const loose = chance("probable.clearance", "P_S", -1, "Φ(−z)");
  if (!isTransition) return;
  sheet.highlight(tight, loose);
  sheet.figure("distribution", curve.caption, () => distributionPlot(Sm.value, sigma.value, tight, loose));
}

function distributionPlot(mean: number, sigma: number, tight: Quantity, loose: Quantity): Plot {
  const density = (at: number) => Math.exp(-(((at - mean) / sigma) ** 2) / 2) / (sigma * Math.sqrt(2 * Math.PI));
  const side = (end: number) => {
    const x = Array.from({ length: 81 }, (_, step) => (end * step) / 80).sort((a, b) => a - b);
    return { style: "area", x, y: x.map(density) } as const;
  };
  return {
    kind: "plot",
    x: { label: curve.clearance, unit: "µm" },
    y: { label: curve.density, unit: "1/µm", min: 0 },
    series: [
      { ...side(Math.max(mean + 4 * sigma, sigma)), label: fill(curve.loose, { share: loose }) },
      { ...side(Math.min(mean - 4 * sigma, -sigma)), label: fill(curve.tight, { share: tight }) },
    ],
    rules: [
      { axis: "x", at: mean - 3 * sigma, label: "−3σ" },
      { axis: "x", at: mean, label: curve.mean },
      { axis: "x", at: mean + 3 * sigma, label: "+3σ" },
    ],
  };
}
