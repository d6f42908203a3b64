/** The bearing's type, sizes and accuracy class, from its designation (ГОСТ 3189-89) or from the case. */
import { quote } from "../../../input/letters.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { normalise } from "../common.ts";
import { REFUSALS, WARNINGS } from "./messages.ts";
import type { Accuracy, BearingInput } from "./schema.ts";
import { BEARING_SIZES } from "./tables.ts";
import { TYPES, WORDS } from "./wording.ts";

export interface Bearing {
  readonly d: Quantity;
  readonly D: Quantity;
  readonly B: Quantity;
  readonly r: Quantity;
  readonly accuracy: Accuracy;
  readonly rows: number;
}

/** In the order of the columns of the ring tables. */
export const ACCURACIES: readonly Accuracy[] = ["0", "6", "5", "4", "2"];

/** The digits before the series. Only 6 is read as ISO. Recalled. */
const KINDS = [
  { heads: ["", "50", "60", "80", "150"], type: "deep-groove-ball", rows: 1, series: "1234" },
  { heads: ["160", "180"], type: "deep-groove-ball", rows: 1, series: "123456" },
  { heads: ["6"], type: "deep-groove-ball", rows: 1, series: "0234" },
  { heads: ["1"], type: "self-aligning-ball", rows: 2, series: "2356" },
  { heads: ["2", "12", "32", "42", "92"], type: "cylindrical-roller", rows: 1, series: "123456" },
  { heads: ["3", "53"], type: "spherical-roller", rows: 2, series: "56" },
  { heads: ["36", "46", "66"], type: "angular-contact-ball", rows: 1, series: "1234" },
] as const;

const SMALL_BORES = [10, 12, 15, 17];
const SIZES = [
  ["bore", "d"],
  ["outerDiameter", "D"],
  ["width", "B"],
  ["chamfer", "r"],
] as const;
/** A digit before the class in the prefix is the group of clearance. `62/22` has its bore after the stroke. */
const DESIGNATION = /^(?:\d?(\d)-)?(\d*)(\d)(\d\d)(?!\d|\/\d+(?:$|[-/_]))(.*)$/;

function decode(typed: string) {
  const { text } = normalise(typed);
  const [, prefix, head, series = "", code, suffix = text] = DESIGNATION.exec(text) ?? [];
  // TVP2 is a cage, not class 2.
  const inSuffix = /(?<!TV)P([06542])/.exec(suffix)?.[1];
  const accuracy = ACCURACIES.find((known) => known === (prefix ?? inSuffix));
  if (prefix && (!accuracy || (inSuffix && inSuffix !== prefix))) {
    refuse("bearing.designation", fill(REFUSALS.accuracy, { text: quote(typed) }));
  }
  const kind = KINDS.find((known) => known.heads.some((one) => one === head) && known.series.includes(series));
  const bore = SMALL_BORES[Number(code)] ?? 5 * Number(code);
  const row = kind && BEARING_SIZES.find((sizes) => sizes[0] === (Number(series) || 1) && sizes[1] === bore);
  return { accuracy, kind, sizes: row?.slice(1), isIso: head === "6" };
}

export function describeBearing(sheet: Sheet, { bearing, inner, outer }: BearingInput): Bearing {
  const { designation } = bearing;
  const decoded = designation === undefined ? undefined : decode(designation);
  const missing = decoded?.sizes ? [] : SIZES.flatMap(([name]) => (bearing[name] ? [] : `bearing.${name}`));
  const objections = new Objections();
  if (decoded && missing.length > 0) {
    objections.add("bearing.designation", fill(REFUSALS.unknown, { text: quote(designation), missing }));
  } else if (missing.length === SIZES.length)
    objections.add("bearing.designation", fill(REFUSALS.nothing, { missing }));
  else for (const field of missing) objections.add(field, REFUSALS.size);
  objections.refuseIfAny();

  const kind = decoded?.kind;
  if (kind) {
    const clause = sheet.clause(WORDS.designations, "recalled");
    sheet.highlight(clause.finding("bearing.type", kind.type, TYPES[kind.type]));
    if (!decoded.isIso) sheet.omit(WORDS.readAsGost);
  } else if (!inner?.lower || !outer?.lower) {
    if (decoded) sheet.warn("not-tabulated", fill(WARNINGS.unknownType, { text: quote(designation) }));
    else sheet.omit(WORDS.notTapered);
  }
  const accuracy = bearing.class ?? decoded?.accuracy ?? "0";
  sheet.highlight(sheet.clause("6.2", "source").finding("bearing.class", accuracy));

  const table = sheet.clause(WORDS.sizeTable, "parallel");
  const [d, D, B, r] = SIZES.map(([name, symbol], at) => {
    const typed = bearing[name];
    if (!typed) return table.given(`bearing.${name}`, symbol, decoded?.sizes?.[at] as number, "mm");
    sheet.echo(`bearing.${name}`, typed);
    return typed;
  }) as [Quantity, Quantity, Quantity, Quantity];
  if (D.value <= d.value) objections.add(D.isInput ? D.id : d.id, fill(REFUSALS.diameters, { d, D }));
  if (2 * r.value >= B.value) objections.add(r.isInput ? r.id : B.id, fill(REFUSALS.chamfer, { r, B }));
  objections.refuseIfAny();
  return { d, D, B, r, accuracy, rows: bearing.rows?.value ?? kind?.rows ?? 1 };
}
