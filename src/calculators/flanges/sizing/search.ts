import { isRecord } from "../../../input/field.ts";
import { startReading } from "../../../input/reading.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { checkJoint } from "../check-joint.ts";
import flangeCalculator from "../flange.ts";
import type { JointInput } from "../schema.ts";
import { refusals } from "../wording/refusals.ts";
import { type Layout, layoutsOf, type Outline } from "./layouts.ts";
import type { SizingInput } from "./schema.ts";

type Typed = Readonly<Record<string, unknown>>;

export interface Trial {
  readonly layout: Layout;
  readonly thickness: number;
  readonly ringThickness: number;
  readonly utilisation: number;
  /** Of the flange's rings, mm³. */
  readonly volume: number;
}

const fieldsOf = (group: unknown) => (isRecord(group) ? group : {});

/** The user's case with the sizes of a trial: a complete `flange` case. */
export function caseOf(
  typed: Typed,
  { type, hub, ringBore, gasketWidth }: Outline,
  trial: Omit<Trial, "utilisation" | "volume">,
): Typed {
  const { layout, thickness, ringThickness } = trial;
  const { nominalPressure: _, ...rest } = typed;
  const { hubRatio: _ratio, ring, ...flange } = fieldsOf(typed.flange);
  const ringSizes = { innerDiameter: ringBore, outerDiameter: layout.ringOuterDiameter, thickness: ringThickness };
  return {
    ...rest,
    calc: "flange",
    flange: {
      ...flange,
      type,
      outerDiameter: layout.outerDiameter,
      thickness,
      ...(hub && { hubThickness: hub.thickness, hubLength: hub.length }),
      ...(ringBore && { ring: { ...fieldsOf(ring), ...ringSizes } }),
    },
    bolts: { ...fieldsOf(typed.bolts), thread: layout.thread, count: layout.count, circleDiameter: layout.boltCircle },
    gasket: { ...fieldsOf(typed.gasket), meanDiameter: layout.gasketDiameter, width: gasketWidth },
  };
}

export function readJoint(typed: Typed, reading = startReading()): JointInput {
  const input = flangeCalculator.schema.read(typed, "", reading);
  reading.objections.refuseIfAny();
  return input as JointInput;
}

/** For each layout its thinnest flange that passes, or else its nearest miss. The chart of thicknesses is lost. */
export function search(input: SizingInput, typed: Typed, outline: Outline): Trial[] {
  const D = input.flange.innerDiameter.value;
  const attempt = (layout: Layout, thickness: number, ringThickness: number): Trial => {
    const trialCase = caseOf(typed, outline, { layout, thickness, ringThickness });
    const ring = ((layout.ringOuterDiameter ?? 0) ** 2 - (outline.ringBore ?? 0) ** 2) * ringThickness;
    const volume = (Math.PI / 4) * ((layout.outerDiameter ** 2 - D ** 2) * thickness + ring);
    const utilisation = checkJoint(new Sheet(), readJoint(trialCase), trialCase).topUtilisation;
    return { layout, thickness, ringThickness, utilisation, volume };
  };
  const thinnest = (layout: Layout, ringThickness?: number): Trial => {
    let nearest: Trial | undefined;
    for (let thickness = layout.thinnest; thickness <= layout.thickest; thickness++) {
      const trial = attempt(layout, thickness, ringThickness ?? thickness);
      if (!nearest || trial.utilisation < nearest.utilisation) nearest = trial;
      if (trial.utilisation <= 1) break;
    }
    return nearest as Trial;
  };

  const trials: Trial[] = [];
  let firstRefusal: Objections | undefined;
  for (const layout of layoutsOf(input, outline)) {
    const objections = new Objections();
    const trial = objections.attempt(() => thinnest(layout));
    if (!trial) firstRefusal ??= objections;
    else trials.push(outline.ringBore && trial.utilisation <= 1 ? thinnest(layout, trial.ringThickness) : trial);
  }
  if (trials.length > 0) return trials;
  firstRefusal?.refuseIfAny();
  return refuse("bolts.thread", refusals.noThreadToTry);
}

/** The lightest that passes, or else the nearest miss. Ties go to the earlier trial. */
export function choose(trials: readonly Trial[]): Trial {
  const passing = trials.filter(({ utilisation }) => utilisation <= 1);
  const measure = passing.length > 0 ? "volume" : "utilisation";
  return (passing.length > 0 ? passing : trials).reduce((best, trial) =>
    trial[measure] < best[measure] ? trial : best,
  );
}
