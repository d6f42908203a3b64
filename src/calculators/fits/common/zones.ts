/** From the fields of a case to the size and the tolerance zones that they describe. */
import {
  type Part,
  parseClass,
  parseDesignation,
  parseFit,
  type ToleranceClass,
} from "../../../catalog/iso286/classes.ts";
import { type Deviations, deviationsOf } from "../../../catalog/iso286/limits.ts";
import type { Values } from "../../../input/schema.ts";
import { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { sizeFields, zoneFields } from "./schema.ts";

export const PARTS = ["hole", "shaft"] as const;

/** A part's zone: a class with its deviations, or the deviations as typed. */
export type Zone = Deviations & {
  /** Where the case gave it. */
  readonly field: string;
} & (
    | { readonly class: ToleranceClass; readonly typed?: undefined }
    | { readonly class?: undefined; readonly typed: { readonly upper: Quantity; readonly lower: Quantity } }
  );

export type Zones = { readonly [P in Part]?: Zone | undefined };

type ZoneInput = Values<ReturnType<typeof zoneFields>>;
export type PartsInput = Values<typeof sizeFields> & { readonly [P in Part]: ZoneInput | undefined };

const SIZE_TWICE = t(
  "the designation already has the size; remove one of the two",
  "размер уже есть в обозначении (designation); оставьте что-то одно",
);
const NO_SIZE = t(
  "is required: the nominal size, or a designation such as 50 H7/g6",
  "обязательное поле: номинальный размер или обозначение (designation), например 50 H7/g6",
);
export const NO_PART = t(
  "is required: a size with a class, such as 50 H7/g6; or give size with hole or shaft",
  "обязательное поле: размер с полем допуска, например 50 H7/g6; либо задайте size и hole или shaft",
);
const ZONE_TWICE = t(
  "the zone is already given by {other}; keep one of the two",
  "поле допуска уже задано в {other}; оставьте что-то одно",
);
export const BOTH_DEVIATIONS = t(
  "is required with {other}; write 0 if it is zero",
  "обязательно вместе с {other}; если отклонение нулевое, напишите 0",
);
export const NOT_ABOVE = t(
  "is {value}; it must be above {other}, {limit}",
  "задано {value}; должно быть больше {other}: {limit}",
);
const NO_MATERIAL = t(
  "is {value}, which leaves no smallest size above zero",
  "задано {value}: наименьший предельный размер получается не больше нуля",
);

export const notAbove = (value: Quantity, limit: Quantity) => fill(NOT_ABOVE, { value, other: limit.id, limit });

export function zoneOfClass(size: Quantity, tolerance: ToleranceClass, field: string, roundJs?: boolean): Zone {
  return { field, class: tolerance, ...deviationsOf(size.value, tolerance, field, { roundJs }) };
}

/** Both zones of a fit such as `H7/s6`. */
export function zonesOfFit(size: Quantity, name: string, field: string, roundJs?: boolean): Record<Part, Zone> {
  const { hole, shaft } = parseFit(name, field);
  return { hole: zoneOfClass(size, hole, field, roundJs), shaft: zoneOfClass(size, shaft, field, roundJs) };
}

function zoneOfDeviations(size: Quantity, part: Part, { upper, lower }: ZoneInput): Zone {
  if (!upper) return refuse(`${part}.upper`, fill(BOTH_DEVIATIONS, { other: `${part}.lower` }));
  if (!lower) return refuse(`${part}.lower`, fill(BOTH_DEVIATIONS, { other: upper.id }));
  if (upper.value <= lower.value) refuse(upper.id, notAbove(upper, lower));
  if (size.base + lower.base <= 0) refuse(lower.id, fill(NO_MATERIAL, { value: lower }));
  return { field: part, upper: upper.value, lower: lower.value, typed: { upper, lower } };
}

/** `typed` is the case as written: a class is at `hole` or at `hole.class`. */
export function readZones(input: PartsInput, typed: Readonly<Record<string, unknown>>): Zones & { size: Quantity } {
  const designation = input.designation === undefined ? undefined : parseDesignation(input.designation, "designation");
  if (designation && input.size) refuse("size", SIZE_TWICE);
  const size = designation ? new Quantity("designation", "D", designation.size, "mm", "typed") : input.size;
  if (!size) {
    const needsSize = ["hole", "shaft", "general", "required"].some((name) => typed[name] !== undefined);
    return needsSize ? refuse("size", NO_SIZE) : refuse("designation", NO_PART);
  }

  const zoneOf = (part: Part): Zone | undefined => {
    const own = input[part];
    const classField = typeof typed[part] === "object" ? `${part}.class` : part;
    const [first, second] = [
      designation?.[part] && "designation",
      own?.class !== undefined && classField,
      (own?.upper ?? own?.lower)?.id,
    ].filter((field) => typeof field === "string");
    if (!first) return undefined;
    if (second) refuse(second, fill(ZONE_TWICE, { other: first }));
    const tolerance = own?.class === undefined ? designation?.[part] : parseClass(own.class, classField, part);
    return tolerance ? zoneOfClass(size, tolerance, first, input.roundJs) : own && zoneOfDeviations(size, part, own);
  };
  const objections = new Objections();
  const [hole, shaft] = PARTS.map((part) => objections.attempt(() => zoneOf(part)));
  objections.refuseIfAny();
  return { size, hole, shaft };
}
