/** General tolerances to ISO 2768-1:1989 (ГОСТ 30893.1-2002), model-transcribed. */
import { refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { cellAt, type Row } from "./tables.ts";

export const ISO_2768 = t("ISO 2768-1:1989", "ГОСТ 30893.1-2002 (ISO 2768-1:1989)");

/** The options of a `choice` field. */
export const GENERAL_CLASSES = {
  f: t("f, fine", "f, точный"),
  m: t("m, medium", "m, средний"),
  c: t("c, coarse", "c, грубый"),
  v: t("v, very coarse", "v, очень грубый"),
};
export type GeneralClass = keyof typeof GENERAL_CLASSES;

const SMALLEST = 0.5;

/** ± µm. */
const LINEAR: readonly Row[] = [
  [0, 3, 50, 100, 200, undefined],
  [3, 6, 50, 100, 300, 500],
  [6, 30, 100, 200, 500, 1000],
  [30, 120, 150, 300, 800, 1500],
  [120, 400, 200, 500, 1200, 2500],
  [400, 1000, 300, 800, 2000, 4000],
  [1000, 2000, 500, 1200, 3000, 6000],
  [2000, 4000, undefined, 2000, 4000, 8000],
];

/** ± µm. */
const EDGES: readonly Row[] = [
  [0, 3, 200, 200, 400, 400],
  [3, 6, 500, 500, 1000, 1000],
  [6, Infinity, 1000, 1000, 2000, 2000],
];

/** ± minutes of arc, by the shorter leg. */
const ANGLES: readonly Row[] = [
  [0, 10, 60, 60, 90, 180],
  [10, 50, 30, 30, 60, 120],
  [50, 120, 20, 20, 30, 60],
  [120, 400, 10, 10, 15, 30],
  [400, Infinity, 5, 5, 10, 20],
];

const NOT_AT_SIZE = t(
  "class {name} has no general tolerance for this size; it covers {from} to {to} mm",
  "в классе {name} общего допуска для этого размера нет; он установлен для размеров от {from} до {to} мм",
);

export interface GeneralTolerances {
  /** ± µm, of a linear size. */
  readonly linear: number;
  /** ± µm, of an outer radius or a chamfer's height. */
  readonly edge: number;
  /** ± deg, of an angle whose shorter leg has this size. */
  readonly angle: number;
}

/** Refuses `field` where the class has no tolerance for a linear size. */
export function generalTolerances(size: number, name: GeneralClass, field: string): GeneralTolerances {
  const column = Object.keys(GENERAL_CLASSES).indexOf(name);
  const [linear, edge, minutes] = [LINEAR, EDGES, ANGLES].map((table) => cellAt(table, size, column));
  if (size >= SMALLEST && linear && edge && minutes) return { linear, edge, angle: minutes / 60 };
  const rows = LINEAR.filter((row) => row[column + 2] !== undefined);
  return refuse(field, fill(NOT_AT_SIZE, { name, from: rows[0]?.[0] || SMALLEST, to: rows.at(-1)?.[1] ?? 0 }));
}
