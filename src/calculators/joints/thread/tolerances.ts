/** Reads a class's deviation and tolerances from the tables, or takes the user's. */
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { Classes, Designation, Part, ThreadClass } from "./designation.ts";
import { REFUSALS, WARNINGS } from "./messages.ts";
import type { ThreadInput } from "./schema.ts";
import {
  METRIC_BY_PITCH,
  METRIC_PITCH_TOLERANCES,
  TRAPEZOIDAL_BY_PITCH,
  TRAPEZOIDAL_PITCH_TOLERANCES,
} from "./tables.ts";

/** In µm. A quantity is the user's. */
export interface Tolerances {
  readonly name: string;
  readonly deviation: number | Quantity;
  readonly pitch: number | Quantity;
  readonly crest: number;
  readonly crestBasis: Basis;
}

type Columns = Readonly<Record<string, number>>;
const columns = (first: number, ...names: (string | number)[]): Columns =>
  Object.fromEntries(names.map((name, at) => [name, first + at]));

const LAYOUTS = {
  metric: {
    byPitch: METRIC_BY_PITCH,
    byDiameter: METRIC_PITCH_TOLERANCES,
    deviation: { ...columns(1, "e", "f", "g"), G: 3 } as Columns,
    crest: { external: columns(4, 4, 6, 8), internal: columns(7, 4, 5, 6, 7, 8) },
    pitch: { external: columns(3, 3, 4, 5, 6, 7, 8, 9), internal: columns(10, 4, 5, 6, 7, 8) },
  },
  trapezoidal: {
    byPitch: TRAPEZOIDAL_BY_PITCH,
    byDiameter: TRAPEZOIDAL_PITCH_TOLERANCES,
    deviation: columns(2, "c", "e"),
    crest: { external: columns(4, 4), internal: columns(5, 4) },
    pitch: { external: columns(3, 7, 8), internal: columns(5, 7, 8) },
  },
};

/** A bolt's major diameter has only the grades 4, 6 and 8. */
const NEAREST_CREST_GRADE: Readonly<Record<number, number>> = { 3: 4, 5: 6, 7: 6, 9: 8, 10: 8 };
const RECALLED_PITCH = 8;

export function crestClearance(pitch: number): number {
  return TRAPEZOIDAL_BY_PITCH.find(([first]) => first === pitch)?.[1] as number;
}

export function lookUpTolerances(sheet: Sheet, thread: Designation, classes: Classes, input: ThreadInput) {
  const { profile, diameter, pitch } = thread;
  const layout = LAYOUTS[profile];
  const byPitch = layout.byPitch.find(([first]) => first === pitch);
  const byDiameter = layout.byDiameter.find((row) => diameter > row[0] && diameter <= row[1] && row[2] === pitch);
  const objections = new Objections();

  function ofPart(part: Part, { name, letter, grade, crestGrade: stated }: ThreadClass): Tolerances {
    const isMetric = profile === "metric";
    const assumed = isMetric && part === "external" && !stated ? NEAREST_CREST_GRADE[grade] : undefined;
    const crestGrade = isMetric ? (stated ?? assumed ?? grade) : 4;
    if (assumed) sheet.warn("crest-grade-assumed", fill(WARNINGS.crestGrade, { name, grade: assumed, letter }));

    const size = /h/i.test(letter) ? 0 : byPitch?.[layout.deviation[letter] ?? -1];
    const deviation = input[part]?.fundamentalDeviation ?? (size && part === "external" ? -size : size);
    const tolerance = input[part]?.pitchTolerance ?? byDiameter?.[layout.pitch[part][grade] ?? -1];
    const crest = byPitch?.[layout.crest[part][crestGrade] ?? -1];

    const about = { name, diameter, pitch };
    if (crest === undefined) {
      const grades = Object.entries(layout.crest[part]).flatMap(([known, column]) => (byPitch?.[column] ? known : []));
      objections.add("designation", fill(REFUSALS.noCrestTolerance[part], { ...about, grade: crestGrade, grades }));
    }
    if (deviation === undefined) objections.add(`${part}.fundamentalDeviation`, fill(REFUSALS.noDeviation, about));
    if (tolerance === undefined) objections.add(`${part}.pitchTolerance`, fill(REFUSALS.noPitchTolerance, about));
    const crestBasis = assumed || (isMetric && pitch === RECALLED_PITCH) ? "recalled" : "parallel";
    return { name, deviation, pitch: tolerance, crest, crestBasis } as Tolerances;
  }

  const internal = classes.internal && ofPart("internal", classes.internal);
  const external = classes.external && ofPart("external", classes.external);
  objections.refuseIfAny();
  return { internal, external };
}
