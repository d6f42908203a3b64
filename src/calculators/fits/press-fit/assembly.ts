/** What it takes to put the tightest pair together: a force, or a temperature. */
import { classOf } from "../../../catalog/iso286/classes.ts";
import { deviationsOf } from "../../../catalog/iso286/limits.ts";
import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { ratio } from "../common/checks.ts";
import type { Cylinders } from "./joint.ts";
import type { PressFitInput } from "./schema.ts";
import { sections, sources, warnings } from "./wording.ts";

/** °C. Above it a hardened hub may be tempered. Recalled. */
const HOTTEST_HUB = 250;
const LIQUID_NITROGEN = -196;

export function describeAssembly(
  sheet: Sheet,
  input: PressFitInput,
  { c, materials }: Cylinders,
  U: Quantity,
  Nmax: Quantity,
) {
  const { diameter: d, length: l, friction: f, assembly } = input;
  sheet.section(sections.assembly);
  const clause = sheet.clause("1.7.2", "derived");
  const recalled = sheet.clause("", "recalled");
  if (assembly.method === "press-dry" || assembly.method === "press-lubricated") {
    const fp = assembly.friction ?? recalled.step("assembly.friction", "f_p", "")`1.2 * ${f}`;
    sheet.highlight(
      clause.step("assembly.pressForce", "P_p", "N")`pi * ${d} * ${l} * ${fp} * max(0, ${Nmax} - ${U}) / ${c}`,
    );
    return;
  }

  const [t0, tc] = [assembly.ambient as Quantity, assembly.cooledShaft];
  const [αA = 0, αB = 0] = [materials.hub.α, materials.shaft.α];
  const slidingClearance = () => -deviationsOf(d.value, classOf("g", 1), "diameter").upper;
  const Sa =
    assembly.clearance ??
    recalled.given("assembly.clearance", "S_a", slidingClearance(), "µm", { source: sources.sliding });
  const shrinkage = tc ? term`${d} * ${αB} * (${t0} - ${tc})` : 0;
  const G = clause.step("assembly.sizeChange", "G", "µm")`max(0, ${Nmax} + ${Sa} - ${shrinkage})`;
  if (assembly.method === "heat-hub") {
    const temperature = clause.step("assembly.hubTemperature", "t_h", "°C")`${t0} + ${G} / (${d} * ${αA})`;
    sheet.highlight(temperature);
    if (temperature.value > HOTTEST_HUB)
      sheet.warn("assembly-temperature", fill(warnings.hot, { temperature, limit: HOTTEST_HUB }));
    return;
  }
  const ts = clause.step("assembly.shaftTemperature", "t_s", "°C")`${t0} - ${G} / (${d} * ${αB})`;
  const coldest = clause.given("assembly.coolantTemperature", "t_N", LIQUID_NITROGEN, "°C");
  const needed = clause.step("assembly.coolingNeeded", "Δt", "K")`${t0} - ${ts}`;
  const possible = clause.step("assembly.coolingPossible", "[Δt]", "K")`${t0} - ${coldest}`;
  sheet.highlight(ts);
  clause.check("assembly.cooling", needed, possible, ratio(needed.value, possible.value));
}
