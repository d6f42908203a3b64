/** Whether a measured thread would pass its GO and NOT GO gauges. */
import { checkWithin, utilisationOf } from "../../../catalog/size-blocks.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { FINE } from "../common.ts";
import type { Classes, Part } from "./designation.ts";
import type { PartLimits } from "./limits.ts";
import { REFUSALS, WARNINGS } from "./messages.ts";
import type { BasicProfile } from "./profile.ts";
import type { ThreadInput } from "./schema.ts";

type Measured = NonNullable<ThreadInput["measured"]>;

const HEADING = t("Acceptance of the measured thread", "Оценка годности измеренной резьбы");
const SHARES = t(
  "The utilisation is the distance from the opposite limit over the tolerance.",
  "Коэффициент использования — отношение расстояния от противоположной границы к допуску.",
);
const NO_ERRORS = t(
  "Errors of pitch and flank angle that were not given are taken as zero.",
  "Не заданные погрешности шага и угла профиля приняты равными нулю.",
);

/** The part that was measured, if any was. */
export function measuredPart({ wires, measured }: ThreadInput, classes: Classes): Part | undefined {
  if (wires && (!classes.external || (wires.reading && measured?.part === "internal"))) {
    refuse(wires.reading?.id ?? wires.diameter?.id ?? "wires", REFUSALS.wiresInNut);
  }
  if (wires?.reading && measured?.pitchDiameter) refuse("measured.pitchDiameter", REFUSALS.twoDiameters);
  if (wires?.reading) return "external";
  if (!measured) return undefined;
  if (!measured.part && classes.external && classes.internal) refuse("measured.part", REFUSALS.whichPart);
  const part = measured.part ?? (classes.external ? "external" : "internal");
  return classes[part] ? part : refuse("measured.part", fill(REFUSALS.partWithoutClass, { part }));
}

function compensations(sheet: Sheet, { beta, H1 }: BasicProfile, measured: Measured | undefined) {
  const clause = sheet.clause("6.5.3", "derived");
  const pitch = ["measured.pitchCompensation", "f_P"] as const;
  const flank = ["measured.flankCompensation", "f_α"] as const;
  if (!measured) return [clause.given(...pitch, 0, "µm"), clause.given(...flank, 0, "µm")] as const;
  const { pitchError, flankErrorLeft: left, flankErrorRight: right } = measured;
  const fP = clause.step(...pitch, "µm")`abs(${pitchError}) / tan(${beta})`;
  const error = clause.step("measured.flankError", "Δβ", "rad")`(abs(${left}) + abs(${right})) / 2`;
  return [fP, clause.step(...flank, "µm")`2 * ${H1} * ${error} / sin(2 * ${beta})`] as const;
}

export function checkMeasured(
  sheet: Sheet,
  profile: BasicProfile,
  part: Part,
  { pitchDiameter, crest }: PartLimits,
  measured: Measured | undefined,
  fromWires: Quantity | undefined,
): void {
  sheet.section(HEADING);
  const actual = fromWires ?? measured?.pitchDiameter;
  if (measured?.pitchDiameter) sheet.echo("measured.pitchDiameter", measured.pitchDiameter);
  const errors = [measured?.pitchError, measured?.flankErrorLeft, measured?.flankErrorRight];
  const stated = errors.filter((error) => error?.origin === "typed").length;

  if (actual) {
    const [fP, fa] = compensations(sheet, profile, measured);
    const clause = sheet.clause("6.5.3", "derived");
    const { min, max } = pitchDiameter;
    const share = (span: number) => utilisationOf(span, max.base - min.base);
    const virtual = clause.step("measured.virtualPitchDiameter", part === "external" ? "d_2v" : "D_2v", "mm", FINE);
    const v = part === "external" ? virtual`${actual} + ${fP} + ${fa}` : virtual`${actual} - ${fP} - ${fa}`;
    sheet.remark(SHARES);
    if (part === "external") {
      clause.check("pitchDiameter.go", v, max, share(v.base - min.base));
      clause.checkAtLeast("pitchDiameter.notGo", actual, min, share(max.base - actual.base));
    } else {
      clause.checkAtLeast("pitchDiameter.go", v, min, share(max.base - v.base));
      clause.check("pitchDiameter.notGo", actual, max, share(actual.base - min.base));
    }
    sheet.highlight(actual, v);
    if (stated < errors.length) sheet.omit(NO_ERRORS);
  } else {
    if (stated > 0) sheet.highlight(...compensations(sheet, profile, measured));
    sheet.warn("not-checked", WARNINGS.noPitchDiameter);
  }
  if (measured?.crestDiameter) {
    checkWithin(sheet, { clause: "6.5.3", basis: "source" }, "crestDiameter", measured.crestDiameter, crest);
  }
}
