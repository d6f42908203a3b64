import type { Basis, Quantity } from "../../sheet/quantity.ts";
import type { Scope, Sheet } from "../../sheet/sheet.ts";
import { t, type Words } from "../../sheet/text.ts";
import { sources } from "./wording/messages.ts";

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
  withThermal.forEach((first, position) => {
    const { sheet, id, clause, basis, demand } = first;
    const capacity = allowance
      ? sheet
          .within(id)
          .clause(sources.amendment, "source")
          .step("raisedAllowable", "[σ]_t", "MPa")`${allowance} * ${first.capacity}`
      : first.capacity;
    const second = without[position] as Comparison;
    const worse =
      second.demand.base / second.capacity.base > demand.base / capacity.base ? second : { demand, capacity };
    sheet.clause(clause, basis).check(id, worse.demand, worse.capacity);
  });
}
