import type { Sheet } from "../../../sheet/sheet.ts";
import { type Comparison, type Judge, judgeBothRuns, judgeNow, withoutThermal } from "../comparison.ts";
import { headings, remarks } from "../wording/messages.ts";
import { AMENDED } from "./rules.ts";

/**
 * Amendment 1, item 10: some allowables rise by 30 % when the thermal load is counted. The second run, without that
 * load, keeps a trifling one from unlocking the rise. Each run hands the checks that it concerns to its `judge`.
 */
export function withThermalAllowance<T>(
  sheet: Sheet,
  rules: typeof AMENDED,
  run: (judge: Judge) => T,
  runWithoutThermal: (second: Sheet, judge: Judge) => void,
): T {
  if (rules !== AMENDED) return run(judgeNow);
  const [first, second]: [Comparison[], Comparison[]] = [[], []];
  const outcome = run((comparison) => first.push(comparison));
  sheet.section(headings.thermalAllowance);
  sheet.remark(remarks.thermalAllowance);
  runWithoutThermal(withoutThermal(sheet), (comparison) => second.push(comparison));
  judgeBothRuns(first, second, 1.3);
  return outcome;
}
