import { type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { Crank } from "../crank.ts";
import { lazy } from "../steps.ts";
import type { Shaft } from "./shaft.ts";

export interface Centrifugal {
  /** Of the rods' rotating masses; of those and the pin; of one web; of one counterweight. */
  readonly Cr: Quantity;
  readonly Cp: Quantity;
  readonly Cw: Quantity;
  readonly Cc: Quantity;
}

export function centrifugalForces(sheet: Sheet, { input: { engine, masses } }: Crank, w: Quantity): Centrifugal {
  const clause = sheet.clause("4.4.2, 4.5.3", "example");
  const Cr = clause.step(
    "centrifugal.rods",
    "C_r",
    "N",
  )`${engine.layout === "vee" ? 2 : 1} * ${masses.rodRotating} * ${w}`;
  return {
    Cr,
    Cp: clause.step("centrifugal.pin", "C_p", "N")`${Cr} + ${masses.pin} * ${w}`,
    Cw: clause.step("centrifugal.web", "C_w", "N")`${masses.web} * ${w}`,
    Cc: clause.step("centrifugal.counterweight", "C_c", "N")`${masses.counterweight} * ${w}`,
  };
}

/** To the letter (4.4.2) has no centrifugal forces in the reaction, which moves the pin's moment by this constant. */
export function letterShift(sheet: Sheet, { L, l1, l2, a1, a2 }: Crank, { Cp, Cw, Cc }: Centrifugal): Quantity {
  return sheet
    .clause("4.4.2, 4.4.5", "derived")
    .step(
      "centrifugal.momentShift",
      "ΔM",
      "N·m",
    )`(${Cp} * ${l2} - (${Cc} - ${Cw}) * (${L} - ${a1} + ${a2})) * ${l1} / ${L}`;
}

/** 4.4.2 to 4.4.8 and 4.5.3 to 4.5.7: the bending stress of each point under the rods' forces of one instant. */
export function bendingStresses(
  sheet: Sheet,
  shaft: Shaft,
  C: Centrifugal,
  ΔM: Quantity | undefined,
  T: () => Quantity,
  Z: () => Quantity,
) {
  const { input, L, l1, l2, a1, a2, b, h, W } = shaft;
  const { Cp, Cw, Cc } = C;
  const m = input.throw.counterweightOffset;
  const γ = input.pin.oilHoleAngle;
  const reactions = sheet.clause("4.5.3", "derived");
  const X1 = lazy(
    () =>
      reactions.step(
        "frontReaction",
        "X_1",
        "N",
      )`((${Z()} - ${Cp}) * ${l2} + (${Cc} - ${Cw}) * (${L} - ${a1} + ${a2})) / ${L}`,
  );
  const X2 = lazy(() => reactions.step("rearReaction", "X_2", "N")`${Z()} - ${Cp} + 2 * ${Cc} - 2 * ${Cw} - ${X1()}`);
  const MX = lazy(
    () =>
      sheet
        .clause("4.4.5", "source")
        .step("planeMoment", "M_X", "N·m")`${X1()} * ${l1} + ${Cw} * (${l1} - ${a1}) - ${Cc} * (${l1} - ${a1} - ${m})`,
  );
  const MY = lazy(
    () => sheet.clause("4.4.4", "example").step("crossMoment", "M_Y", "N·m")`${T()} * ${l1} * ${l2} / ${L}`,
  );
  const Mγ = lazy(
    () => sheet.clause("4.4.6", "derived").step("holeMoment", "M_γ", "N·m")`${MY()} * sin(${γ}) - ${MX()} * cos(${γ})`,
  );
  const inPin = (M: Quantity, shift?: Operand) =>
    shift ? term`(${M} + max(0, ${shift})) / ${W.pin}` : term`${M} / ${W.pin}`;
  const inWeb = (X: Quantity, a: Quantity, sign: 1 | -1) =>
    term`(${Cc} - ${X}) / (${b} * ${h}) + ${sign} * (6 * (${X} * ${a} + ${Cc} * ${m}) / (${b} * ${h}^2))`;
  return {
    pinHole: () => inPin(Mγ(), ΔM && term`-${ΔM} * cos(${γ})`),
    pinFillet: () => inPin(MX(), ΔM),
    pinFlank: () => inPin(MY()),
    "frontWeb.journalSide": () => inWeb(X1(), a1, -1),
    "frontWeb.pinSide": () => inWeb(X1(), a1, 1),
    "rearWeb.journalSide": () => inWeb(X2(), a2, -1),
    "rearWeb.pinSide": () => inWeb(X2(), a2, 1),
  };
}

export type ThrowPoint = keyof ReturnType<typeof bendingStresses>;

/** (4.4.3). */
export function pinTorque(sheet: Sheet, { R, L, l2 }: Crank, Sb: Quantity, T: Quantity): Quantity {
  return sheet.clause("4.4.3", "source").step("pinTorque", "M_t", "N·m")`${Sb} + ${T} * ${R} * ${l2} / ${L}`;
}
