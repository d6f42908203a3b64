import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { Judge } from "../comparison.ts";
import type { Condition } from "../conditions.ts";
import type { Metal } from "../steel.ts";
import { remarks } from "../wording/messages.ts";
import { rootAllowable } from "./allowables.ts";
import type { RdFlange } from "./rules.ts";

/** 10.1 to 10.3, at assembly. */
export function ringAtAssembly(
  sheet: Sheet,
  { shape, arms }: RdFlange,
  P: Quantity,
  cold: Metal | undefined,
  isTest: boolean,
  judge: Judge,
): void {
  const sizes = shape.input.ring;
  if (!sizes || !arms.ring || !cold) return;
  const demand = sheet.clause("10.2", "derived").step("ring.stress.assembly", "σ_k^a", "MPa")`
    ${cold.get("modulus")} * ${sizes.thickness} * ${P} * ${arms.ring.a} * ${arms.ring.yk} / ${sizes.innerDiameter}`;
  const capacity = rootAllowable(sheet, "ring", "assembly", cold, isTest);
  judge({ sheet, id: "ring.assembly", clause: "10.3", basis: "derived", demand, capacity });
}

/** 10.1 to 10.3, in operation. Gives the ring's rotation. */
export function ringInOperation(
  sheet: Sheet,
  { name, shape, arms }: RdFlange,
  P: Quantity,
  dP: Quantity,
  cold: Metal | undefined,
  condition: Condition,
  judge: Judge,
): Quantity | undefined {
  const sizes = shape.input.ring;
  const hot = condition.metals.flanges[name].ring;
  if (!sizes || !arms.ring || !cold || !hot) return undefined;
  const E = hot.get("modulus");
  const added = hot === cold ? dP : term`${dP} * (${cold.get("modulus")} / ${E})`;
  const rotation = sheet
    .clause("10.1", "source")
    .step("ring.rotation", "θ_k", "rad")`${arms.ring.a} * ${arms.ring.yk} * (${P} + ${added})`;
  const demand = sheet.clause("10.2", "source").step("ring.stress.operating", "σ_k^op", "MPa")`
    ${E} * ${sizes.thickness} * abs(${rotation}) / ${sizes.innerDiameter}`;
  const capacity = rootAllowable(sheet, "ring", "operating", hot, condition.isTest);
  judge({ sheet, id: "ring.operating", clause: "10.3", basis: "source", demand, capacity });
  return rotation;
}

/** Section 11. */
export function checkRigidity(
  sheet: Sheet,
  { shape }: RdFlange,
  theta: Quantity,
  dTheta: Quantity,
  isTest: boolean,
): void {
  const { type, allowableRotation } = shape.input;
  const clause = sheet.clause("11", "example");
  const total = clause.step("rotation.total", "θ_Σ", "rad")`${theta} + ${dTheta}`;
  const rotation = clause.step("rotation.largest", "θ_max", "rad")`max(${theta}, abs(${total}))`;
  const [operation, test] =
    type !== "weld-neck" ? [0.013, 0.017] : shape.D.value <= 2000 ? [0.009, 0.011] : [0.013, 0.015];
  const limit = sheet
    .clause("11", "source")
    .given("rotation.allowable", "[θ]", allowableRotation?.value ?? (isTest ? test : operation), "rad", {
      source: allowableRotation ? remarks.ownReading : remarks.byFlangeType,
    });
  clause.check("rotation", rotation, limit);
}
