import { term } from "../../sheet/formula.ts";
import type { Basis, Quantity } from "../../sheet/quantity.ts";
import type { Scope, Sheet } from "../../sheet/sheet.ts";
import { t, type Words } from "../../sheet/text.ts";

/** A check whose verdict may have to wait for the run without the thermal load. */
export interface Comparison {
  readonly sheet: Sheet;
  readonly id: string;
  readonly clause: Words;
  readonly basis: Basis;
  readonly demand: Quantity;
  readonly capacity: Quantity;
}

export type Judge = (comparison: Comparison) => void;

export const judgeNow: Judge = ({ sheet, id, clause, basis, demand, capacity }) => {
  sheet.clause(clause, basis).check(id, demand, capacity);
};

const WITHOUT_THERMAL: Scope = { index: t("nt", "бт") };

export const withoutThermal = (sheet: Sheet) => sheet.within("withoutThermal", WITHOUT_THERMAL);

/**
 * Each check takes the worse of its two runs, which list their comparisons in the same order.
 * `allowance` raises the capacity in the run with the thermal load.
 */
export function judgeBothRuns(withThermal: readonly Comparison[], without: readonly Comparison[], allowance?: number) {
  withThermal.forEach(({ sheet, id, clause, basis, demand, capacity }, position) => {
    const other = without[position] as Comparison;
    const raised = allowance ? term`${allowance} * ${capacity}` : capacity;
    const worse = sheet.within(id).clause(clause, "parallel").step("worseRun", "u", "")`
      max(${demand} / ${raised}, ${other.demand} / ${other.capacity})`;
    sheet.clause(clause, basis).check(id, worse, 1);
  });
}
