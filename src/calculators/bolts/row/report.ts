import { largest } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Column } from "../../../sheet/record.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { boltTable, indexOfLargest, STANDARD } from "../steps.ts";
import { describeCompliances, needed } from "./compliances.ts";
import { plotShares, sketchRow } from "./figures.ts";
import { describePack, MAIN, type Pack } from "./pack.ts";
import type { RowInput } from "./schema.ts";
import { type Sharing, shareAlongRow } from "./sharing.ts";
import { captions, columns, headings, omissions, remarks } from "./wording.ts";

function listLoads(sheet: Sheet, { count, left, largestForce }: Pack, { tension, load }: Sharing): void {
  const clause = sheet.unlisted().clause("(3.17)–(3.19)", "example");
  for (let bolt = 1; bolt <= count; bolt++) {
    for (let at = 0; at < left.length; at++) {
      clause.computed(`bolt.${bolt}.sheet.${at + 1}.load`, "N", load(at, bolt), "N");
      clause.computed(`bolt.${bolt}.sheet.${at + 1}.share`, "n", load(at, bolt) / largestForce, "");
      if (bolt < count) clause.computed(`bay.${bolt}.sheet.${at + 1}.force`, "P", tension(at, bolt), "N");
    }
  }
  const sheets = [...left.keys()];
  // With two sheets both have the same loads.
  const loaded = sheets.length === 2 ? [MAIN] : sheets;
  const headers: Column[] = [columns.bolt, ...loaded.map(columns.load), columns.share, ...sheets.map(columns.tension)];
  const tidy = (force: number) => (Math.abs(force) < 1e-9 * largestForce ? 0 : force);
  boltTable(sheet, captions.table, headers, {
    count,
    row: (at) => [
      at + 1,
      ...loaded.map((one) => tidy(load(one, at + 1))),
      (100 * tidy(load(MAIN, at + 1))) / largestForce,
      ...sheets.map((one) => tidy(tension(one, at + 1))),
    ],
    load: (at) => Math.max(...sheets.map((one) => Math.abs(load(one, at + 1)))),
  });
}

function checkStresses(
  sheet: Sheet,
  { bolts: { diameter, allowableShear }, sheets }: RowInput,
  maxLoads: readonly Quantity[],
): void {
  sheet.section(headings.stresses);
  const d = allowableShear ? needed(diameter, "bolts.diameter", allowableShear.id) : diameter;
  const inPlanes = largest(maxLoads.filter((_, at) => at !== MAIN));
  const shear = d && sheet.clause("(3.15)", "source").step("stress.shear", "τ", "MPa")`4 * ${inPlanes} / (pi * ${d}^2)`;
  if (shear && allowableShear) sheet.clause("3.4.3", "source").check("shear", shear, allowableShear);
  sheet.highlight(shear);

  sheets.forEach(({ thickness: h, allowableBearing }, at) => {
    if (allowableBearing) {
      needed(d, "bolts.diameter", allowableBearing.id);
      needed(h, `sheets.${at + 1}.thickness`, allowableBearing.id);
    }
    if (!d || !h) return;
    const clause = sheet.within("", { index: String(at + 1) }).clause("3.4.5.1", "source");
    const stress = clause.step(
      `sheet.${at + 1}.bearingStress`,
      "σ_br",
      "MPa",
    )`${maxLoads[at] as Quantity} / (${d} * ${h})`;
    if (allowableBearing) clause.check(`sheet.${at + 1}.bearing`, stress, allowableBearing);
  });
}

/** 3.5. */
export function reportRow(sheet: Sheet, input: RowInput, typed: Readonly<Record<string, unknown>>): void {
  const pack = describePack(input, typed);
  sheet.cite(STANDARD);
  const sharing = shareAlongRow(pack, describeCompliances(sheet, input));
  sheet.section(headings.sharing);
  sheet.remark(input.sheets.length === 2 ? remarks.twoSheets : remarks.threeSheets);
  listLoads(sheet, pack, sharing);

  const loads = input.sheets.map((_, at) =>
    Float64Array.from({ length: pack.count }, (_, bolt) => sharing.load(at, bolt + 1)),
  );
  const worst = loads.map((along) => indexOfLargest(along, Math.abs));
  const maxLoads = worst.map((bolt, at) => {
    const clause = sheet.within("", { index: String(at + 1) }).clause("(3.17)–(3.19)", "example");
    return clause.computed(`sheet.${at + 1}.maxLoad`, "N_max", Math.abs(sharing.load(at, bolt + 1)), "N", {
      source: fill(remarks.atBolt, { bolt: bolt + 1 }),
    });
  });
  sheet.highlight(...(maxLoads.length === 2 ? [maxLoads[MAIN]] : maxLoads));
  checkStresses(sheet, input, maxLoads);
  sheet.figure("sketch", captions.sketch, () => sketchRow(input, pack, worst[MAIN] ?? 0), "summary");
  sheet.figure("shares", captions.shares, () => plotShares(pack, loads), "summary");
  for (const omission of omissions) sheet.omit(omission);
}
