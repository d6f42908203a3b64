/** Which key of the standard the case means. */
import { quote } from "../../../input/letters.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { NUMBER, normalise, warnIfGiven } from "../common.ts";
import { type FORMS, type KeyInput, MAX_LENGTH } from "./schema.ts";
import { KEYS, type KeyRow } from "./tables.ts";
import { REFUSALS, WARNINGS } from "./wording.ts";

export interface Section {
  readonly row: KeyRow;
  readonly form: keyof typeof FORMS;
  /** Where the designation gives it. */
  readonly length?: number | undefined;
}

const DESIGNATION = new RegExp(`^(?:([123])-)?${NUMBER}x${NUMBER}(?:x${NUMBER})?$`);
const sectionOf = ([, , width, height]: KeyRow) => `${width}×${height}`;

function designated(sheet: Sheet, typed: string, key: KeyInput["key"]): Section {
  const { text } = normalise(typed.replace(/^(?:шпонка|key)/i, ""));
  const [, form, width, height, stated] = DESIGNATION.exec(text) ?? [];
  const length = stated === undefined ? undefined : Number(stated);
  if (!width || (length !== undefined && (length <= 1 || length > MAX_LENGTH))) {
    refuse("key.designation", fill(REFUSALS.designation, { text: quote(typed) }));
  }
  const row =
    KEYS.find((known) => known[2] === Number(width) && known[3] === Number(height)) ??
    refuse("key.designation", fill(REFUSALS.section, { text: quote(typed), sections: KEYS.map(sectionOf) }));
  // A whole designation without a prefix is of form 1.
  const ownForm = (form ?? (length === undefined ? key?.form : undefined) ?? "1") as Section["form"];
  warnIfGiven(sheet, {
    "key.width": key?.width?.value === row[2] ? undefined : key?.width,
    "key.length": length === undefined || key?.length?.value === length ? undefined : key?.length,
    "key.form": key?.form === ownForm ? undefined : key?.form,
  });
  return { row, form: ownForm, length };
}

export function chooseSection(sheet: Sheet, { shaftDiameter: d, key }: KeyInput): Section {
  const usual = d && KEYS.find(([, upTo]) => d.value <= upTo);
  const ofWidth = (width: number) =>
    KEYS.find((row) => row[2] === width) ??
    refuse("key.width", fill(REFUSALS.width, { width, widths: KEYS.map((row) => row[2]) }));
  const section: Section =
    key?.designation === undefined
      ? {
          row: key?.width ? ofWidth(key.width.value) : (usual ?? refuse("shaftDiameter", REFUSALS.noSection)),
          form: key?.form ?? "1",
        }
      : designated(sheet, key.designation, key);

  if (d && usual && usual !== section.row) {
    const sections = { d, section: sectionOf(section.row), usual: sectionOf(usual) };
    if (section.row[2] >= d.value) refuse("shaftDiameter", fill(REFUSALS.thinShaft, sections));
    sheet.warn("non-standard-size", fill(WARNINGS.section, sections));
  }
  return section;
}
