import { warnOfUnused } from "../../input/reading.ts";
import type { Clause } from "../../sheet/clause.ts";
import type { Operand } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { ENDURANCE_SHARES } from "./limits.ts";
import type { MaterialInput, SurfaceInput } from "./material-schema.ts";
import type { ShaftInput } from "./schema.ts";
import { given } from "./steps.ts";
import { sources } from "./wording/messages.ts";
import { warnings } from "./wording/warnings.ts";

const MANUFACTURE_FACTORS = { "die-forged": 1.05, "free-forged": 1, cast: 0.93, iron: 0.9 };
const FINISH_CLASSES = { polished: 1, "fine-ground": 2, "fine-turned": 3, rough: 4, scaled: 5 };

export const isIron = ({ type }: Pick<MaterialInput, "type">) => type === "ductile-iron";

export function manufactureFactor(clause: Clause, material: ShaftInput["material"]): Quantity {
  const kind = isIron(material) ? "iron" : material.manufacture;
  return clause.given("material.manufactureFactor", "k_m", MANUFACTURE_FACTORS[kind], "", {
    source: sources.manufacture[kind],
  });
}

/** Formula (3.7.3), which is also that of M53.6. The floor of 2 mm on the radius is from the latter. */
export function notchStrength(
  clause: Clause,
  id: string,
  symbol: string,
  km: Operand,
  Rm: Quantity,
  d: Quantity,
  r: Operand,
) {
  return clause.step(id, symbol, "MPa", { empirical: true })`${km} * (0.42 * ${Rm} + 39.3)
    * (0.264 + 1.073 * ${d}^-0.2 + (785 - ${Rm}) / 4900 + (196 / ${Rm}) * sqrt(1 / max(${r}, 2)))`;
}

export function bendingEndurance(sheet: Sheet, { bendingEndurance, tensileStrength }: MaterialInput): Quantity {
  const id = "material.bendingEndurance";
  return (
    given(sheet, id, bendingEndurance) ??
    sheet.clause("4.4.14", "source").step(id, "σ_−1", "MPa")`${ENDURANCE_SHARES.bending} * ${tensileStrength}`
  );
}

/** (4.3.7-3), unless the factor is given. With neither it nor a finish there is none. */
export function roughnessFactor(sheet: Sheet, material: MaterialInput, { finish, roughnessFactor }: SurfaceInput) {
  const id = "surface.roughnessFactor";
  if (roughnessFactor && finish) warnOfUnused(sheet, { unused: ["surface.finish"] });
  if (roughnessFactor || !finish) return given(sheet, id, roughnessFactor);
  if (isIron(material)) sheet.warn("steel-data", warnings.steelRoughness);
  const clause = sheet.clause("4.3.7", "source");
  const Π = clause.given("surface.finishClass", "Π", FINISH_CLASSES[finish], "");
  const Y = clause.step("surface.strength", "Y", "MPa")`max(${material.tensileStrength}, 400)`;
  return clause.step(id, "β_T", "", { empirical: true })`min(1, 1.037 - 0.362 * ${Π} + 0.087 * ${Π}^2 - 0.0133 * ${Π}^3
    + (388.446 + 82.347 * ${Π} + 9.674 * ${Π}^2) / ${Y} - (273544.81 + 26709.573 * ${Π}) / ${Y}^2 + 59411119 / ${Y}^3)`;
}
