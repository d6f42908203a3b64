import { largest, smallest, term } from "../../../sheet/formula.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { type Condition, pressureTest } from "../conditions.ts";
import type { Joint } from "../joint.ts";
import { exceeds } from "../limits.ts";
import { headings, remarks } from "../wording/messages.ts";

/** 2.5: the test condition, unless its pressure is so low that operation covers it. */
export function testToCheck(sheet: Sheet, joint: Joint, regimes: readonly Condition[]): Condition | undefined {
  const { test } = joint.input;
  if (!test) return undefined;
  sheet.section(headings.test);
  const thresholds = regimes.map(({ p, metals }) => {
    const ratios = joint.flanges.map(
      ({ name }) =>
        term`${joint.cold.flanges[name].body.get("allowable")} / ${metals.flanges[name].body.get("allowable")}`,
    );
    return term`1.35 * ${p} * ${smallest(ratios)}`;
  });
  const clause = sheet.clause("2.5", "source");
  const threshold = clause.step("test.thresholdPressure", "p_thr", "MPa")`${largest(thresholds)}`;
  const required = !exceeds(threshold.value, test.pressure.value);
  clause.finding("test.required", required ? "yes" : "no", required ? remarks.testRequired : remarks.testNotRequired);
  return required || test.always ? pressureTest(joint, test) : undefined;
}
