import type { Plot, Point } from "../../../../sheet/figure.ts";
import { fill } from "../../../../sheet/text.ts";
import { convert } from "../../../../sheet/units.ts";
import type { Clamped } from "../compliance.ts";
import type { Curve } from "../fatigue.ts";
import { drawn } from "../wording/messages.ts";

const along = (points: readonly Point[]) => ({ x: points.map(([x]) => x), y: points.map(([, y]) => y) });

/** Force against extension, with the preload and the working load in N. */
export function plotJointDiagram({ bolt, body, loadFactor }: Clamped, preload: number, load: number): Plot {
  const at = (extension: number, force: number): Point => [convert(extension, "mm", "µm"), convert(force, "N", "kN")];
  const residual = preload - (1 - loadFactor.value) * load;
  // Once the joint is open the bolt carries the whole load.
  const total = residual < 0 ? load : preload + loadFactor.value * load;
  const [tightened, loaded, relieved] = [
    at(bolt.value * preload, preload),
    at(bolt.value * total, total),
    at(bolt.value * total, Math.max(0, residual)),
  ];
  const unloaded = at((bolt.value + body.value) * preload, 0);
  const underLoad = [
    { at: loaded, label: fill(drawn.total, { force: loaded[1] }) },
    { at: relieved, label: residual < 0 ? drawn.opened : fill(drawn.residual, { force: relieved[1] }) },
  ];
  return {
    kind: "plot",
    x: { label: drawn.extension, unit: "µm", min: 0, max: 1.1 * Math.max(loaded[0], unloaded[0]) },
    y: { label: drawn.force, unit: "kN", min: 0, max: 1.2 * loaded[1] },
    series: [
      { style: "line", label: drawn.bolt, ...along([[0, 0], loaded]) },
      { style: "line", label: drawn.parts, ...along([tightened, unloaded]) },
      ...(load > 0 ? [{ style: "line" as const, label: drawn.working, ...along([relieved, loaded]) }] : []),
    ],
    marks: [{ at: tightened, label: fill(drawn.preload, { force: tightened[1] }) }, ...(load > 0 ? underLoad : [])],
  };
}

/** `applied` holds cycles and amplitudes. */
export function plotCurve(curve: Curve, applied: readonly Point[]): Plot {
  return {
    kind: "plot",
    x: { label: drawn.cycles, scale: "log" },
    y: { label: drawn.amplitude, unit: "MPa", scale: "log" },
    series: [
      {
        style: "line",
        label: drawn.curve,
        ...along(curve.map(({ cycles, amplitude }) => [cycles.value, amplitude.value])),
      },
      { style: "points", label: drawn.applied, ...along(applied) },
    ],
  };
}
