import { type Operand, sum, term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { threadOf } from "./limits.ts";
import type { Rules } from "./rules.ts";
import type { FlangeInput, JointInput } from "./schema.ts";
import type { Metal } from "./steel.ts";
import { sources } from "./wording/messages.ts";

export interface Bolts {
  readonly n: Quantity;
  readonly d: Quantity;
  readonly Db: Quantity;
  /** The section of all bolts. */
  readonly Ab: Quantity;
  /** The thickness of the metal parts that they clamp. */
  readonly H: Quantity;
  readonly Lb: Quantity;
  readonly yb: Quantity;
  readonly clamp: { readonly capacity: Quantity; readonly stop: Quantity } | undefined;
}

/** Σ over both sides of the joint. Without a mate or a cover the one flange counts twice. */
export function bothSides<T>(input: JointInput, flanges: readonly T[], of: (flange: T) => Operand): Operand {
  const total = sum(flanges.map(of));
  return input.mate || input.cover ? total : term`2 * ${total}`;
}

export const rimThickness = (cover: NonNullable<JointInput["cover"]>) => cover.rimThickness ?? cover.thickness;

/** 3.4 and 3.5: how far the bolts, or the clamps, stretch under a unit load. */
export function describeBolts(sheet: Sheet, input: JointInput, rules: Rules, metal: Metal): Bolts {
  const { bolts, flange, mate, cover, tubeSheet, washers, gasket } = input;
  const { count: n, shankDiameter, clampCompliance } = bolts;
  const thread = threadOf(input);
  const table = rules.cite(sheet, sources.table5, "source");
  const row = { source: bolts.thread };
  const d = table.given("bolts.diameter", "d", thread.diameter, "mm", row);
  const clamp = clampCompliance &&
    thread.clamp && {
      capacity: table.given("bolts.clampCapacity", "B_c", thread.clamp.capacity, "N", row),
      stop: table.given("bolts.clampStop", "h_1", thread.clamp.stop, "mm", row),
    };
  const root = table.given(
    shankDiameter ? "bolts.rootArea" : "bolts.area",
    shankDiameter ? "f_r" : "f_b",
    thread.rootArea,
    "mm²",
    row,
  );

  const clause = rules.cite(sheet, "3.4", "example");
  const fb = shankDiameter ? clause.step("bolts.area", "f_b", "mm²")`min(${root}, pi * ${shankDiameter}^2 / 4)` : root;
  const Ab = clause.step("bolts.totalArea", "A_b", "mm²")`${n} * ${fb}`;
  const Db =
    bolts.circleDiameter ??
    sheet
      .clause("3.5", "source")
      .step("bolts.clampCircle", "D_b", "mm")`${flange.outerDiameter} - 2 * ${flange.beadRadius ?? 0}`;

  const stack = (part: FlangeInput) => sum([part.thickness, clamp && part.beadHeight, part.ring?.thickness]);
  const H = clause.step("bolts.clampedThickness", "H", "mm")`${sum([
    bothSides(input, mate ? [flange, mate] : [flange], stack),
    cover && rimThickness(cover),
    tubeSheet?.thickness,
    washers?.thickness,
  ])}`;
  const gaskets = tubeSheet ? term`2 * ${gasket.thickness}` : gasket.thickness;
  const L0 =
    bolts.gripLength ?? clause.step("bolts.grip", "L_0", "mm")`${sum([H, gaskets, clamp && term`2 * ${clamp.stop}`])}`;
  const length = clause.step("bolts.length", "L_b", "mm");
  const Lb = bolts.type === "stud" ? length`${L0} + 0.56 * ${d}` : length`${L0} + 0.28 * ${d}`;

  const yb = clampCompliance
    ? sheet.clause("3.5", "source").step("bolts.compliance", "y_b", "mm/N")`${clampCompliance} / ${n}`
    : clause.step("bolts.compliance", "y_b", "mm/N")`${Lb} / (${metal.get("modulus")} * ${Ab})`;
  return { n, d, Db, Ab, H, Lb, yb, clamp };
}
