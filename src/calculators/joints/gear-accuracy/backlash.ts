/** The backlash that a mating guarantees, against what the drive needs for its oil and its heat. */
import { cellAt } from "../../../catalog/iso286/tables.ts";
import { utilisationOf, warnOfRecalledTable } from "../../../catalog/size-blocks.ts";
import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { denoised, EXACT } from "../common.ts";
import { type Accuracy, CLASSES, MATINGS, usualClass } from "./designation.ts";
import type { GearInput } from "./schema.ts";
import { BACKLASH } from "./tables.ts";
import { STANDARDS, WARNINGS, WORDS } from "./wording.ts";

const TABLE = STANDARDS["gost-1643"].name;

const leastBacklash = (a: Quantity, mating: string) => cellAt(BACKLASH, a.value, MATINGS.indexOf(mating)) as number;
const distanceDeviation = (a: Quantity, name: string) =>
  cellAt(BACKLASH, a.value, MATINGS.length + CLASSES.indexOf(name)) as number;

function guaranteedBacklash(sheet: Sheet, a: Quantity, { mating, distanceClass }: Accuracy): Quantity {
  const table = sheet.clause(TABLE, "recalled");
  const jn = table.given("backlash.table", "j_n,min", leastBacklash(a, mating), "µm", { source: mating });
  const id = ["backlash.guaranteed", "j_n,g", "µm", EXACT] as const;
  if (!distanceClass) return sheet.clause(STANDARDS["gost-3675"].name, "recalled").step(...id)`${jn}`;

  const deviation = (name: string, symbol: string, source: string) =>
    table.given(`centreDistance.${name}`, symbol, distanceDeviation(a, source), "µm", { source });
  const fa = deviation("deviation", "f_a", distanceClass);
  const usual = usualClass(mating);
  const fa0 = fa.value > distanceDeviation(a, usual) ? deviation("usualDeviation", "f_a0", usual) : undefined;
  const clause = sheet.clause("6.6.2", "example");
  sheet.highlight(
    clause.step("centreDistance.max", "a_max", "mm", EXACT)`${a} + ${fa}`,
    clause.step("centreDistance.min", "a_min", "mm", EXACT)`${a} - ${fa}`,
  );
  return fa0 ? clause.step(...id)`${jn} - 0.68 * (${fa} - ${fa0})` : clause.step(...id)`${jn}`;
}

/** The smaller of the tabulated and the stated backlash, where there is either. */
function availableBacklash(sheet: Sheet, accuracy: Accuracy, a: Quantity | undefined): Quantity | undefined {
  const clause = sheet.clause("6.6.2", "source");
  const { backlash } = accuracy;
  const stated = backlash === undefined ? undefined : clause.given("backlash.stated", "j_n,s", backlash, "µm");
  const guaranteed = a && guaranteedBacklash(sheet, a, accuracy);
  sheet.highlight(stated, guaranteed);
  if (!stated || !guaranteed) return stated ?? guaranteed;
  if (Math.abs(stated.value - guaranteed.value) > 1 + 1e-9) {
    sheet.warn("backlash-mismatch", fill(WARNINGS.mismatch, { stated, guaranteed }));
  }
  return stated.value < guaranteed.value ? stated : guaranteed;
}

function requiredBacklash(sheet: Sheet, a: Quantity, m: Quantity, input: GearInput): Quantity {
  const {
    gears,
    housing,
    pressureAngle: alpha,
    lubricationFactor: kv,
  } = input as { [F in keyof GearInput]: NonNullable<GearInput[F]> };
  sheet.section(WORDS.required);
  // The default factor and coefficients are recalled.
  const using = (...factors: Quantity[]) =>
    sheet.clause(WORDS.oilAndHeat, factors.some(({ origin }) => origin === "default") ? "recalled" : "derived");
  const clause = using();
  const lubrication = using(kv).step("backlash.lubrication", "j_n1", "µm")`${kv} * ${m}`;
  const t0 = clause.given("assemblyTemperature", "t_0", 20, "°C");
  const [{ expansion: a1, temperature: t1 }, { expansion: a2, temperature: t2 }] = [gears, housing];
  const step = using(a1, a2).step("backlash.thermal", "j_n2", "µm");
  const thermal = step`2 * ${a} * (${a1} * (${t1} - ${t0}) - ${a2} * (${t2} - ${t0})) * sin(${alpha})`;
  if (thermal.value < 0) sheet.remark(WORDS.runsCold);
  return clause.step("backlash.required", "j_n,r", "µm")`${lubrication} + max(0, ${thermal})`;
}

/** Gives the tabulated backlash of the mating, or that of A where none is enough. */
function recommendMating(sheet: Sheet, a: Quantity, required: Quantity): Quantity {
  const table = sheet.clause(TABLE, "recalled");
  const enough = MATINGS.find((mating) => leastBacklash(a, mating) >= denoised(required));
  sheet.highlight(table.finding("recommendedMating", enough ?? "none", enough ?? WORDS.noMating));
  const source = enough ?? "A";
  return table.given("backlash.recommended", "j_n,rec", leastBacklash(a, source), "µm", { source });
}

function plotMatings(a: Quantity, required: Quantity | undefined): Plot {
  return {
    kind: "plot",
    x: { label: WORDS.mating, categories: MATINGS },
    y: { label: WORDS.leastBacklash, unit: "µm", min: 0 },
    series: [{ style: "bars", x: MATINGS.map((_, at) => at), y: MATINGS.map((mating) => leastBacklash(a, mating)) }],
    rules: required ? [{ axis: "y", at: required.value, label: fill(WORDS.needed, { required }) }] : [],
  };
}

export function backlash(sheet: Sheet, accuracy: Accuracy | undefined, input: GearInput): void {
  const { centreDistance, module } = input;
  /** The centre distance, where the table applies. */
  const a = accuracy?.standard === "gost-9178" ? undefined : centreDistance;
  if (a) warnOfRecalledTable(sheet, TABLE);
  if (a && module && module.value < 1) sheet.warn("out-of-range", WARNINGS.smallModule);
  sheet.section(WORDS.guaranteed);
  const available = accuracy && availableBacklash(sheet, accuracy, a);
  const required = module && centreDistance && requiredBacklash(sheet, centreDistance, module, input);
  if (a) sheet.figure("matings", fill(WORDS.matings, { a }), () => plotMatings(a, required), "summary");
  if (!required) return;

  sheet.highlight(required);
  const recommended = a && recommendMating(sheet, a, required);
  const capacity = accuracy ? available : recommended;
  if (!capacity) sheet.warn("not-checked", WARNINGS.noBacklash);
  else
    sheet
      .clause(WORDS.oilAndHeat, "derived")
      .check("backlash", required, capacity, utilisationOf(required.value, capacity.value));
}
