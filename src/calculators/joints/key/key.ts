import { classOf } from "../../../catalog/iso286/classes.ts";
import { fitBlock, isoBlock, sizeBlock, utilisationOf, zoneOf } from "../../../catalog/size-blocks.ts";
import type { Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { cite, EXACT, forDrawing, type LimitsRow, tabulateLimits } from "../common.ts";
import { FORMS, fields, type KeyInput } from "./schema.ts";
import { chooseSection, type Section } from "./section.ts";
import { LENGTHS } from "./tables.ts";
import { REFUSALS, SIZES, WARNINGS, WORDS, wording } from "./wording.ts";

/** The widths of the shaft's slot and the hub's, 6.3. */
const SLOT_CLASSES = {
  free: [classOf("H", 9), classOf("D", 10)],
  normal: [classOf("N", 9), classOf("JS", 9)],
  tight: [classOf("P", 9), classOf("P", 9)],
} as const;
/** Up to this height a key is square. */
const SQUARE_HEIGHT = 6;
const BRIEF = { brief: true };

function standardSizes(sheet: Sheet, { row }: Section) {
  const [, , width, height, shaftDepth, hubDepth, tolerance, radiusMin, radiusMax] = row;
  const table = sheet.clause(WORDS.standard, "parallel");
  // The reprint's depth for the 45×25 key is corrected from memory.
  const hubTable = width === 45 ? sheet.clause(WORDS.standard, "recalled") : table;
  return {
    b: table.given("width", "b", width, "mm"),
    h: table.given("height", "h", height, "mm"),
    t1: table.given("shaftDepth", "t_1", shaftDepth, "mm"),
    t2: hubTable.given("hubDepth", "t_2", hubDepth, "mm"),
    Tt: table.given("depthTolerance", "T_t", tolerance, "µm"),
    radii: [
      table.given("slotRadius.min", "r_min", radiusMin, "mm"),
      table.given("slotRadius.max", "r_max", radiusMax, "mm"),
    ],
  };
}

type Sizes = ReturnType<typeof standardSizes>;

function keyLength(sheet: Sheet, { row, form, length }: Section, typed: Quantity | undefined): Quantity | undefined {
  const clause = sheet.clause("6.3", "source");
  const L = length === undefined ? typed : clause.given("length", "l", length, "mm", EXACT);
  if (!L) return undefined;
  const recalled = sheet.clause(WORDS.standard, "recalled");
  const min = recalled.given("lengthRange.min", "l_min", row[9], "mm");
  const max = recalled.given("lengthRange.max", "l_max", row[10], "mm");
  const lengths = LENGTHS.filter((standard) => standard >= min.value && standard <= max.value);
  if (!lengths.includes(L.value)) sheet.warn("non-standard-length", fill(WARNINGS.length, { L, lengths }));
  clause.finding("key.form", form, FORMS[form]);
  const name = `${form === "1" ? "" : `${form}-`}${row[2]}x${row[3]}x${L.value}`;
  sheet.highlight(clause.finding("key.designation", name, fill(WORDS.designation, { name: forDrawing(name) })));
  return L;
}

function widths(sheet: Sheet, b: Quantity, joint: KeyInput["joint"]) {
  sheet.section(WORDS.widths);
  const [inShaft, inHub] = SLOT_CLASSES[joint];
  const [ofShaft, ofHub] = [sheet.within("", { index: "1" }), sheet.within("", { index: "2" })];
  const key = isoBlock(sheet, "key.width", b, classOf("h", 9), "key.width", BRIEF);
  const shaft = isoBlock(ofShaft, "shaftSlot.width", b, inShaft, "joint", BRIEF);
  const hub = isoBlock(ofHub, "hubSlot.width", b, inHub, "joint", BRIEF);
  const fits = [
    fitBlock(ofShaft.clause("6.3", "source"), "shaftSlot.fit", shaft, key),
    fitBlock(ofHub.clause("6.3", "source"), "hubSlot.fit", hub, key),
  ];
  sheet.highlight(...fits.flatMap((fit) => fit.extremes));
  const draw = (): Zones => ({
    kind: "zones",
    unit: "µm",
    nominal: `b = ${b.value}`,
    zones: [
      zoneOf(shaft, fill(WORDS.shaftZone, { name: inShaft.name }), "hole"),
      zoneOf(key, WORDS.keyZone, "shaft"),
      zoneOf(hub, fill(WORDS.hubZone, { name: inHub.name }), "hole"),
    ],
  });
  const rows: LimitsRow[] = [
    [SIZES["key.width"], key, "h9"],
    [SIZES["shaftSlot.width"], shaft, inShaft.name],
    [SIZES["hubSlot.width"], hub, inHub.name],
  ];
  return { rows, draw };
}

/** The sizes that make no fit. The note has them in its table only. */
function otherSizes(sheet: Sheet, { h, t1, t2, Tt }: Sizes, L: Quantity | undefined, input: KeyInput): LimitsRow[] {
  const unlisted = sheet.unlisted();
  const classed = (id: keyof typeof SIZES, size: Quantity, letter: string, grade: number): LimitsRow => {
    const tolerance = classOf(letter, grade);
    return [SIZES[id], isoBlock(unlisted, id, size, tolerance, size.id), tolerance.name];
  };
  const oneSided = (id: keyof typeof SIZES, nominal: Quantity, sign: 1 | -1): LimitsRow => {
    const clause = unlisted.clause("6.3", "source");
    const upper = clause.given(`${id}.upper`, "ES", Math.max(0, sign * Tt.value), "µm");
    const lower = clause.given(`${id}.lower`, "EI", Math.min(0, sign * Tt.value), "µm");
    return [SIZES[id], sizeBlock(unlisted, clause, id, { nominal, upper, lower })];
  };

  sheet.section(WORDS.otherSizes);
  const isSquare = h.value <= SQUARE_HEIGHT;
  const heightClause = isSquare ? sheet.clause(WORDS.standard, "recalled") : sheet.clause("6.3", "source");
  heightClause.finding("heightClass", isSquare ? "h9" : "h11");
  const slotLength = input.slotLength ?? L;
  if (L && slotLength && slotLength.value < L.value) refuse("slotLength", fill(REFUSALS.shortSlot, { L }));
  const rows = [classed("key.height", h, "h", isSquare ? 9 : 11)];
  if (L) rows.push(classed("key.length", L, "h", 14));
  if (slotLength) rows.push(classed("shaftSlot.length", slotLength, "H", 15));
  rows.push(oneSided("shaftSlot.depth", t1, 1), oneSided("hubSlot.depth", t2, 1));

  const d = input.shaftDiameter;
  if (!d) return rows;
  const clause = sheet.clause("6.3", "source");
  return [
    ...rows,
    oneSided("shaftSlot.control", clause.step("shaftControl", "d_1", "mm", EXACT)`${d} - ${t1}`, -1),
    oneSided("hubSlot.control", clause.step("hubControl", "d_2", "mm", EXACT)`${d} + ${t2}`, 1),
  ];
}

function crushing(sheet: Sheet, { b, h, t1 }: Sizes, { form }: Section, length: Quantity | undefined, input: KeyInput) {
  const { torque, allowableStress } = input;
  if (!torque) return sheet.omit(WORDS.noStrength);
  const d = input.shaftDiameter ?? refuse("shaftDiameter", REFUSALS.forTorque);
  const L = length ?? refuse("key.length", REFUSALS.forTorque);
  sheet.section(WORDS.crushing);
  const clause = sheet.clause(WORDS.statics, "derived");
  const working = clause.step("workingLength", "l_w", "mm", EXACT);
  const lw = form === "1" ? working`${L} - ${b}` : form === "2" ? working`${L}` : working`${L} - ${b} / 2`;
  if (lw.value <= 0) refuse(L.isInput ? L.id : "key.designation", fill(REFUSALS.allRound, { L, b }));
  const stress = clause.step("crushingStress", "σ_c", "MPa")`2 * ${torque} / (${d} * (${h} - ${t1}) * ${lw})`;
  sheet.highlight(stress);
  sheet.omit(WORDS.evenPressure);
  if (!allowableStress) return sheet.warn("not-checked", WARNINGS.noAllowable);
  clause.check("crushing", stress, allowableStress, utilisationOf(stress.base, allowableStress.base));
}

function run(sheet: Sheet, input: KeyInput): void {
  cite(sheet, WORDS.standard);
  const section = chooseSection(sheet, input);
  sheet.section(WORDS.sizes);
  const sizes = standardSizes(sheet, section);
  const L = keyLength(sheet, section, input.key?.length);
  if (!L) sheet.highlight(sizes.b, sizes.h);
  sheet.highlight(...sizes.radii);
  const { rows, draw } = widths(sheet, sizes.b, input.joint);
  tabulateLimits(sheet, [...rows, ...otherSizes(sheet, sizes, L, input)]);
  sheet.figure("zones", WORDS.zones, draw, "summary");
  crushing(sheet, sizes, section, L, input);
}

export default defineCalculator({
  title: t("Parallel key", "Шпоночное соединение"),
  summary: t(
    "Section and limits of a parallel key and its slots, and its crushing stress.",
    "Сечение и предельные размеры призматической шпонки и пазов, напряжение смятия.",
  ),
  fields,
  example: {
    shaftDiameter: "36 mm",
    key: { length: "70 mm" },
    joint: "normal",
    torque: "250 N·m",
    allowableStress: "100 MPa",
  },
  wording,
  published: async () => (await import("../published.ts")).key,
  run,
});
