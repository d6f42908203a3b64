import { parseDesignation, type ToleranceClass } from "../../../catalog/iso286/classes.ts";
import type { Deviations } from "../../../catalog/iso286/limits.ts";
import { quote } from "../../../input/letters.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { fill } from "../../../sheet/text.ts";
import { DEVIATION, MAX_LENGTH } from "../common/schema.ts";
import { refusals } from "./wording.ts";

/** A size in mm with a class, with deviations in µm, or with neither. */
export interface Dimension {
  readonly size: number;
  readonly class?: ToleranceClass | undefined;
  readonly deviations?: Deviations;
}

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const SIZE = new RegExp(
  String.raw`^(?:[Øø⌀∅ΦФфDdR]|%%[cC])? ?(${NUMBER})(?![\d.])(?: ?(?:mm|мм)(?!\p{L}|\d))? ?(.*?)(?: ?(?:mm|мм))?$`,
  "u",
);
const SYMMETRIC = new RegExp(String.raw`^(?:±|\+ ?/? ?-) ?(${NUMBER})$`);
const ONE = new RegExp(`^[-+] ?${NUMBER}$`);
/** Only zero may go without a sign. */
const SIGNED = String.raw`[-+] ?${NUMBER}|0(?:\.0+)?`;
const TWO = new RegExp(`^(${SIGNED})(?: ?/ ?| |(?=[-+]))(${SIGNED})$`);

/** By moving the point, so that 0.075 mm is exactly 75 µm. */
const micrometres = (millimetres: string) => Number(`${millimetres.replace(" ", "")}e3`) + 0;

function deviationsIn(text: string): number[] | undefined {
  const half = SYMMETRIC.exec(text)?.[1];
  if (half) return [half, `-${half}`].map(micrometres);
  return ONE.test(text) ? [micrometres(text), 0] : TWO.exec(text)?.slice(1).map(micrometres);
}

/** `60 ±0.14`, `40 +0.1/-0.05`, `5 -0.075`, `48 h11`, or a bare `48`. */
export function parseDimension(text: string, field: string): Dimension {
  const malformed = () => refuse(field, fill(refusals.dimension, { text: quote(text) }));
  const plain = text
    .slice(0, 101)
    .replace(/\s+/g, " ")
    .replace(/[−–—‒]/g, "-")
    .replaceAll(",", ".");
  const [, figure, rest = ""] = SIZE.exec(plain) ?? [];
  const size = Number(figure);
  if (!(size <= MAX_LENGTH) || text.length > 100) return malformed();
  if (rest === "") return { size };
  if (/^\p{L}/u.test(rest)) {
    const { hole, shaft } = parseDesignation(`${figure} ${rest}`, field);
    return hole && shaft ? malformed() : { size, class: hole ?? shaft };
  }
  const both = deviationsIn(rest);
  if (!both || both.some((deviation) => Math.abs(deviation) > DEVIATION.max)) return malformed();
  return { size, deviations: { upper: Math.max(...both), lower: Math.min(...both) } };
}
