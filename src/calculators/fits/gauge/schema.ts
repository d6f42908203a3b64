import { group, quantity, shortGroup, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { PART_NAMES, sizeFields, zoneFields } from "../common/schema.ts";
import { ALLOWANCES, GAUGES } from "./wording.ts";

export const PLUG_SYMBOLS = { goOffset: "Z", wearAllowance: "Y", tolerance: "H", safetyZone: "α" };
export const SNAP_SYMBOLS = {
  goOffset: "Z_1",
  wearAllowance: "Y_1",
  tolerance: "H_1",
  safetyZone: "α_1",
  counterTolerance: "H_p",
};

const FROM_TABLE = t(
  "Each allowance that is given replaces that of ГОСТ 24853-81.",
  "Каждая заданная величина заменяет табличную по ГОСТ 24853-81.",
);

function allowances<Name extends keyof typeof ALLOWANCES>(symbols: Record<Name, string>) {
  const field = (name: Name) => quantity(symbols[name], "µm", ALLOWANCES[name], { min: 0, max: 1000 }).optional();
  const entries = (Object.keys(symbols) as Name[]).map((name) => [name, field(name)]);
  return Object.fromEntries(entries) as Record<Name, ReturnType<typeof field>>;
}

export const fields = {
  ...sizeFields,
  hole: shortGroup(PART_NAMES.hole, "class", zoneFields("hole")).optional(),
  shaft: shortGroup(PART_NAMES.shaft, "class", zoneFields("shaft")).optional(),
  plug: group(GAUGES.plug, allowances(PLUG_SYMBOLS)).optional().rare().help(FROM_TABLE),
  snap: group(GAUGES.snap, allowances(SNAP_SYMBOLS)).optional().rare().help(FROM_TABLE),
};

export type GaugeInput = Values<typeof fields>;
