import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { type Crank, sectionModulus } from "../crank.ts";
import type { NeckName, ShaftInput } from "../schema.ts";
import { given } from "../steps.ts";

/** A throw with its sections, under one reading of the document. */
export interface Shaft extends Crank {
  readonly toTheLetter: boolean;
  readonly W: Readonly<Record<NeckName, Quantity>>;
  /** The longer of the webs' arms. */
  readonly aw: Quantity;
  /** From the bearing centre to the journal's section. */
  readonly a: Quantity;
}

export function describeShaft(sheet: Sheet, crank: Crank, reading: ShaftInput["reading"]): Shaft {
  const { input, a1, a2, h } = crank;
  const toTheLetter = reading === "letter";
  const aw = sheet.clause("3.4.1", "example").step("throw.webArm", "a_w", "mm", { exact: true })`max(${a1}, ${a2})`;
  const a =
    given(sheet, "throw.journalArm", input.throw.journalArm) ??
    sheet.clause("3.3.1", "derived").step("throw.journalArm", "a", "mm", { exact: true })`${aw} - ${h} / 2`;
  const W = {
    journal: sectionModulus(sheet, crank, "journal", { toTheLetter }),
    pin: sectionModulus(sheet, crank, "pin", { toTheLetter }),
  };
  return { ...crank, toTheLetter, W, aw, a };
}
