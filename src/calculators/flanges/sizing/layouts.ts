import { refuse } from "../../../sheet/refusal.ts";
import { fill } from "../../../sheet/text.ts";
import { thicknessFactor } from "../flange-shape.ts";
import { gasketKind, gasketRow } from "../gasket.ts";
import { BOLTING, GASKET_WIDTHS } from "../tables/sizing.ts";
import { THREADS } from "../tables/threads.ts";
import { refusals } from "../wording/refusals.ts";
import { MAX_NOMINAL_PRESSURE, type SizingInput } from "./schema.ts";

/** What Annex 5 fixes before any bolt is chosen. Lengths are in mm. */
export interface Outline {
  readonly type: "weld-neck" | "flat" | "loose";
  readonly facing: "plain" | "male-female" | "tongue-groove" | "ring-joint";
  readonly nominalPressure: number;
  readonly gasketWidth: number;
  readonly hub: { readonly thickness: number; readonly length: number } | undefined;
  readonly ringBore: number | undefined;
}

/** A thread and a number of bolts, with the diameters that they need and the thicknesses worth trying. */
export interface Layout {
  readonly thread: string;
  readonly count: number;
  readonly boltCircle: number;
  readonly outerDiameter: number;
  readonly ringOuterDiameter: number | undefined;
  readonly gasketDiameter: number;
  readonly thinnest: number;
  readonly thickest: number;
}

const up = (value: number, step = 1) => Math.ceil(value / step - 1e-9) * step;

export function outlineOf(input: SizingInput): Outline {
  const { flange, gasket } = input;
  const regimes = [input, ...(input.otherRegimes ?? [])];
  const [D, S0] = [flange.innerDiameter.value, flange.shellThickness.value];
  const nominalPressure =
    input.nominalPressure?.value ?? Math.max(...regimes.map(({ pressure }) => Math.abs(pressure.value)));
  if (nominalPressure > MAX_NOMINAL_PRESSURE)
    refuse("nominalPressure", fill(refusals.pressureBeyondSizing, { limit: MAX_NOMINAL_PRESSURE }));
  const isMild = nominalPressure <= 1.6 && regimes.every(({ temperature }) => temperature.value <= 300);
  const type = flange.type ?? (isMild ? "flat" : "weld-neck");

  const kind = gasketRow(gasket.material)?.rule === "graphite" ? "graphite" : gasketKind(gasket.material);
  const gasketWidth =
    gasket.width?.value ??
    GASKET_WIDTHS[kind].find(({ upTo }) => D <= upTo)?.width ??
    refuse("gasket.width", refusals.noGasketWidth);
  const isConfined = kind === "graphite" || gasket.material.grade === "ptfe";
  const facing =
    kind === "ring" ? "ring-joint" : isConfined ? "tongue-groove" : nominalPressure <= 1.6 ? "plain" : "male-female";

  const S1 = up(flange.hubRatio.value * S0);
  const hub = type === "weld-neck" ? { thickness: S1, length: 3 * (S1 - S0) } : undefined;
  const ringBore = type === "loose" ? (flange.ring?.innerDiameter?.value ?? D + 2 * S0 + 6) : undefined;
  return { type, facing, nominalPressure, gasketWidth, hub, ringBore };
}

/** Smaller threads first, then fewer bolts. */
export function* layoutsOf(
  input: SizingInput,
  { nominalPressure, gasketWidth: bg, hub, ringBore }: Outline,
): Generator<Layout> {
  const { flange, gasket, bolts } = input;
  const [D, S0] = [flange.innerDiameter.value, flange.shellThickness.value];
  const { threads, pitch } = BOLTING.find(({ upTo }) => nominalPressure <= upTo) ?? BOLTING[8];
  const m = gasket.material.factor?.value ?? gasketRow(gasket.material)?.factor ?? 0;
  const Se =
    S0 *
    (flange.factors?.equivalentThickness?.value ??
      (hub ? thicknessFactor(hub.thickness / S0, hub.length / Math.sqrt(D * S0)).base : 1));

  for (const [thread, { diameter: d, layout, firstChoice }] of Object.entries(THREADS)) {
    const offset = gasketKind(gasket.material) === "ring" ? layout?.oval : layout?.flat;
    const isWanted = bolts.thread ? thread === bolts.thread : firstChoice && d >= threads[0] && d <= threads[1];
    if (!layout || !offset || !isWanted) continue;

    const { hole, rim } = layout;
    const clear = ringBore ? ringBore + 2 * (hole + 8) : D + 2 * ((hub?.thickness ?? 2 * S0) + hole + 6);
    const boltCircle = up(Math.max(clear, D + offset + 2 * bg), 5);
    const outside = up(boltCircle + rim, 5);
    const outerDiameter = ringBore ? boltCircle - hole : outside;
    const gasketDiameter =
      Math.min(boltCircle - offset, ringBore ? Math.floor(0.5 * (outerDiameter + ringBore)) : Infinity) - bg;
    if (gasketDiameter - bg < D) continue;

    const circumference = Math.PI * boltCircle;
    const fewest = up(circumference / (pitch[1] * d), 4);
    for (let count = fewest; count <= Math.max(fewest, circumference / (pitch[0] * d)); count += 4) {
      // The last term keeps the gasket evenly loaded between the bolts.
      const thinnest = Math.max(10, up((outerDiameter - D) / 8), up(((circumference / count - 2 * d) * (m + 0.5)) / 6));
      const thickest = Math.max(thinnest, up(2 * Math.sqrt(D * Se)));
      yield {
        thread,
        count,
        boltCircle,
        outerDiameter,
        ringOuterDiameter: ringBore && outside,
        gasketDiameter,
        thinnest,
        thickest,
      };
    }
  }
}
