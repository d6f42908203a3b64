import type { Classes } from "../../../catalog/iso286/classes.ts";
import { fitBlock, isoBlock, zoneOf } from "../../../catalog/size-blocks.ts";
import type { Zone, Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type LimitsRow, tabulateLimits } from "../common.ts";
import { ELEMENTS, WORDS } from "./wording.ts";

export type Element = keyof typeof ELEMENTS;

export interface ElementLimits {
  readonly nominal: Quantity;
  readonly rows: readonly LimitsRow[];
  readonly zones: readonly Zone[];
}

/** A class in a designation, or two, as a piece of a regular expression. Only after the stroke may it hold an x. */
export const CLASSES = String.raw`([A-Za-wyz]{1,2}\d{1,2}(?:/[A-Za-z]{1,2}\d{1,2})?)`;

const BRIEF = { brief: true };

export function classNames({ hole, shaft }: Classes): string {
  return [hole?.name, shaft?.name].filter(Boolean).join("/");
}

/** The limits of one element in the hub and on the shaft, and their fit. `field` gave the classes. */
export function limitElement(sheet: Sheet, element: Element, nominal: Quantity, classes: Classes, field: string) {
  sheet.section(ELEMENTS[element]);
  const own = sheet.within("", { index: nominal.symbol });
  const hub = classes.hole && isoBlock(own, `${element}.hub`, nominal, classes.hole, field, BRIEF);
  const shaft = classes.shaft && isoBlock(own, `${element}.shaft`, nominal, classes.shaft, field, BRIEF);
  if (hub && shaft) {
    const fit = fitBlock(own.clause("6.4", "source"), `${element}.fit`, hub, shaft);
    sheet.highlight(...fit.extremes);
  }
  const parts = [
    ...(hub ? [{ size: hub, name: WORDS.ofHub, role: "hole" as const }] : []),
    ...(shaft ? [{ size: shaft, name: WORDS.ofShaft, role: "shaft" as const }] : []),
  ];
  return {
    nominal,
    rows: parts.map(({ size, name }): LimitsRow => [fill(name, { symbol: nominal.symbol }), size, size.class.value]),
    zones: parts.map(({ size, role }) => zoneOf(size, size.class.value, role)),
  };
}

/** Each element has a figure to its own scale. That of the centring one stands on the first page. */
export function drawElement(sheet: Sheet, element: Element, { nominal, zones }: ElementLimits, place?: "summary") {
  if (zones.length === 0) return;
  const size = fill(WORDS.nominal, { symbol: nominal.symbol, size: nominal.value });
  const draw = (): Zones => ({ kind: "zones", unit: "µm", nominal: size, zones });
  sheet.figure(`${element}.zones`, WORDS.zones[element], draw, place);
}

export function summarise(sheet: Sheet, all: readonly ElementLimits[], main: Element, shown: ElementLimits): void {
  tabulateLimits(
    sheet,
    all.flatMap(({ rows }) => rows),
  );
  drawElement(sheet, main, shown, "summary");
}
