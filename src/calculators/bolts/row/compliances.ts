import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { beamFlexibility, huthFlexibility, type Plate, tiltsFreely } from "../flexibility.ts";
import { MAIN } from "./pack.ts";
import type { RowInput, SheetInput } from "./schema.ts";
import type { Compliances } from "./sharing.ts";
import { headings, refusals, warnings } from "./wording.ts";

/** Geometry is asked for only where a compliance or a check needs it. */
export function needed(size: Quantity | undefined, field: string, purpose: string): Quantity {
  return size ?? refuse(field, fill(refusals.neededFor, { purpose }));
}

/** The sheet's own values, or its shear plane's, with its number in their ids and symbols. */
const partOf = (sheet: Sheet, kind: "sheet" | "plane", at: number) =>
  sheet.within(`${kind}.${at + 1}`, { labelledAs: kind, index: String(at + 1) });

const plateOf = ({ sheets }: RowInput, at: number, purpose: string): Plate => {
  const { thickness, elasticModulus } = sheets[at] as SheetInput;
  return { thickness: needed(thickness, `sheets.${at + 1}.thickness`, purpose), elasticModulus };
};

/** In place of chart 5.2: a sheet with a dilute pattern of open holes. */
function holeFactor(sheet: Sheet, d: Quantity, s: Quantity, t: Quantity): Quantity {
  const clause = sheet.clause("5.2.1", "derived");
  const p = clause.step("holeShare", "p", "")`pi * ${d}^2 / (4 * ${s} * ${t})`;
  return clause.step("holeFactor", "k_h", "")`1 + 3 * ${p} / (1 - ${p})`;
}

function axialCompliances(sheet: Sheet, input: RowInput): number[] {
  const { width, bolts, sheets } = input;
  let kh = sheet.echo("holeFactor", input.holeFactor);
  return sheets.map(({ axialCompliance }, at) => {
    const own = partOf(sheet, "sheet", at);
    if (axialCompliance) return own.echo("axialCompliance", axialCompliance).value;
    // One bolt has no bay.
    if (bolts.count.value === 1 && !(width && bolts.pitch && bolts.diameter && sheets[at]?.thickness)) return 0;
    const purpose = `sheets.${at + 1}.axialCompliance`;
    const { thickness: h, elasticModulus: E } = plateOf(input, at, purpose);
    const [s, t] = [needed(bolts.pitch, "bolts.pitch", purpose), needed(width, "width", purpose)];
    kh ??= holeFactor(sheet, needed(bolts.diameter, "bolts.diameter", purpose), s, t);
    return own.clause("(5.1)", "source").step("axialCompliance", "α", "mm/N")`${kh} * ${s} / (${E} * ${t} * ${h})`
      .value;
  });
}

function contactCompliance(sheet: Sheet, { contactCompliance: given, thickness: h, elasticModulus: E }: SheetInput) {
  return (
    sheet.echo("contactCompliance", given) ??
    (h && sheet.clause("(5.5)", "example").step("contactCompliance", "α_k", "mm/N")`1 / (0.9 * ${E} * ${h})`)
  );
}

/** 5.2. With three sheets the wall of the main sheet's hole gives way to both shear planes, and so couples them. */
export function describeCompliances(sheet: Sheet, input: RowInput): Compliances {
  const { bolts, sheets } = input;
  sheet.section(headings.sheets);
  const axial = axialCompliances(sheet, input);
  const contacts = sheets.map((one, at) => contactCompliance(partOf(sheet, "sheet", at), one));
  const planes = sheets.length === 3 ? 2 : 1;
  const κ = planes === 2 ? needed(contacts[MAIN], "sheets.2.thickness", "sheets.2.contactCompliance") : undefined;

  sheet.section(headings.bolts);
  const calculated = (own: Sheet, at: number) => {
    const purpose = `sheets.${at + 1}.shearCompliance`;
    const [d, Eb] = [needed(bolts.diameter, "bolts.diameter", purpose), bolts.elasticModulus];
    const plane = { d, Eb, outer: plateOf(input, at, purpose), main: plateOf(input, MAIN, purpose), planes } as const;
    const isBeam = bolts.flexibility === "beam";
    if (isBeam && tiltsFreely(plane)) sheet.warn("thin-sheets", warnings.thinSheets);
    const δ = (isBeam ? beamFlexibility : huthFlexibility)(own, plane);
    const clause = own.clause("5.2.2", κ ? "derived" : "example");
    const [chart, compliance] = [clause.step("chartValue", "ᾱ", ""), clause.step("shearCompliance", "α_s", "mm/N")];
    if (κ) chart`${δ} * ${Eb} * ${d} / 2`;
    else chart`${δ} * ${Eb} * ${d}`;
    const αs = κ ? compliance`${δ} - ${κ}` : compliance`${δ}`;
    own
      .clause("(5.2)", "example")
      .step("bendingCompliance", "α_b", "mm/N")`${αs} - ${contacts[at] as Quantity} - ${contacts[MAIN] as Quantity}`;
    return αs;
  };
  const shear = sheets.map(({ shearCompliance }, at) => {
    if (at === MAIN) return 0;
    const own = partOf(sheet, "plane", at);
    const αs = own.echo("shearCompliance", shearCompliance) ?? calculated(own, at);
    if (κ && αs.value <= κ.value)
      refuse(`sheets.${at + 1}.shearCompliance`, fill(refusals.belowCoupling, { value: αs, coupling: κ }));
    return αs.value;
  });
  return { axial, shear, coupling: κ?.value ?? 0 };
}
