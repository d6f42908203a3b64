/** The links of a chain, from their several ways of being written. */
import { parseClass, type ToleranceClass } from "../../../catalog/iso286/classes.ts";
import { generalTolerances, ISO_2768 } from "../../../catalog/iso286/general.ts";
import { type Deviations, deviationsOf, ISO_286 } from "../../../catalog/iso286/limits.ts";
import { quote, toLatin } from "../../../input/letters.ts";
import type { Clause } from "../../../sheet/clause.ts";
import { type Operand, term } from "../../../sheet/formula.ts";
import { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { Interval } from "../common/checks.ts";
import { precise } from "../common/precision.ts";
import { ISO_GENERAL, ISO_LIMITS } from "../common/sources.ts";
import { BOTH_DEVIATIONS } from "../common/zones.ts";
import { type Dimension, parseDimension } from "./dimension.ts";
import type { ChainInput, LinkInput } from "./schema.ts";
import { refusals } from "./wording.ts";

export interface LinkZone extends Interval {
  readonly upper: Quantity;
  readonly lower: Quantity;
  readonly tolerance: Quantity;
  /** The deviation of the zone's middle. */
  readonly middle: Quantity;
}

export interface Link {
  readonly name: string;
  /** `links.2` */
  readonly field: string;
  /** Its values stand in the note's tables, not among the steps. */
  readonly sheet: Sheet;
  readonly input: LinkInput;
  readonly size: Quantity;
  /** The relative dispersion; a plain 1 drops out of formulas. */
  readonly k: Quantity | 1;
  /** A free link has none until it is allocated. */
  readonly zone: LinkZone | undefined;
}

export type Toleranced = Link & { readonly zone: LinkZone };

/** A transfer ratio. A plain ±1 is written as a sign. */
export type Ratio = Quantity | 1 | -1;
export type Weighted<L extends Link = Toleranced> = L & {
  readonly ξ: Ratio;
  /** ξ·T of an angular link, as a length. */
  readonly effect?: Quantity;
};

const MAX_NAME = 40;

export const figureOf = (factor: Quantity | number) => (typeof factor === "number" ? factor : factor.value);
export const magnitude = (ξ: Ratio): Operand => (typeof ξ === "number" ? 1 : term`abs(${ξ})`);

/** How far asymmetry moves a link's mean from its middle. */
export const skewOf = ({ asymmetry }: LinkInput, tolerance: Quantity): Operand =>
  asymmetry?.value ? term`${asymmetry} * ${tolerance} / 2` : 0;

/** For those of a link's values that the note works as steps. */
export const listed = (sheet: Sheet, link: Link) =>
  sheet.within(link.field, { labelledAs: "link", index: link.sheet.index });

export function readLinks(sheet: Sheet, input: ChainInput): Link[] {
  const names = input.links.map(({ name }, at) => name || `A${at + 1}`);
  // The link named A3 is A₃ in the formulas, wherever it stands in the list.
  const numbers = names.map((name) => /^\p{L}_?(\d{1,3})$/u.exec(name)?.[1]);
  const areNumbered = new Set(numbers).size === names.length && !numbers.includes(undefined);
  const objections = new Objections();
  const links = input.links.flatMap((link, at) => {
    const [field, name] = [`links.${at + 1}`, names[at] as string];
    if (name.length > MAX_NAME) objections.add(`${field}.name`, fill(refusals.longName, { limit: MAX_NAME }));
    if (names.slice(0, at).some((other) => toLatin(other) === toLatin(name))) {
      objections.add(`${field}.name`, fill(refusals.nameTwice, { name: quote(name) }));
    }
    const index = areNumbered ? numbers[at] : String(at + 1);
    for (const value of Object.values(link)) if (value instanceof Quantity) value.index = index;
    const own = sheet.unlisted().within(field, { labelledAs: "link", index });
    objections.attempt(() => refuseBadRatio(link, field, input.closing.expression !== undefined));
    return objections.attempt(() => readLink(own, link, field, name, input.allocate !== undefined)) ?? [];
  });
  for (const { field, zone } of links.filter((link) => link.input.adjusting)) {
    const first = links.find((link) => link.input.adjusting);
    if (zone || first?.field !== field) objections.add(`${field}.adjusting`, refusals.adjusting);
  }
  objections.refuseIfAny();
  return links;
}

function refuseBadRatio(link: LinkInput, field: string, hasExpression: boolean): void {
  const [first, second] = (["ratio", "direction", "angle"] as const).filter((name) => link[name] !== undefined);
  if (hasExpression && first) refuse(`${field}.${first}`, refusals.withExpression);
  if (hasExpression) return;
  if (link.angular) refuse(`${field}.angular`, refusals.angularAlone);
  if (!first) refuse(`${field}.direction`, refusals.noDirection);
  if (first === "ratio" && second) refuse(`${field}.ratio`, fill(refusals.notWith, { other: `${field}.${second}` }));
}

function readLink(sheet: Sheet, input: LinkInput, field: string, name: string, mayBeFree: boolean): Link {
  const given = (["dimension", input.upper ? "upper" : "lower", "class", "general"] as const).filter(
    (key) => input[key] !== undefined,
  );
  const [form, other = form === "dimension" && input.size ? "size" : undefined] = given;
  if (other) refuse(`${field}.${other}`, fill(refusals.notWith, { other: `${field}.${form}` }));
  if (input.angular && form && form !== "upper" && form !== "lower") refuse(`${field}.${form}`, refusals.angularForm);

  const source = sheet.clause("7.2", "source");
  const dimension = input.dimension === undefined ? undefined : parseDimension(input.dimension, `${field}.dimension`);
  const size = dimension ? source.given("size", "A", dimension.size, "mm", { exact: true }) : input.size;
  if (!size) return refuse(`${field}.size`, refusals.noSize);
  if (!dimension) sheet.echo("size", size);

  const zone = zoneOf(sheet, input, size, dimension, field);
  if (!zone && !mayBeFree) refuse(`${field}.${dimension ? "dimension" : "upper"}`, refusals.free);
  const dispersion = sheet.clause("7.3", "source").step("dispersion", "k", "");
  const shaped = () => (input.distribution === "uniform" ? dispersion`sqrt(3)` : dispersion`sqrt(1.5)`);
  const k = input.dispersion ?? ((input.distribution ?? "normal") === "normal" ? 1 : shaped());
  return { name, field, sheet, input, size, k, zone };
}

function zoneOf(sheet: Sheet, input: LinkInput, size: Quantity, dimension: Dimension | undefined, field: string) {
  const ofClass = (tolerance: ToleranceClass, at: string) => {
    sheet.cite(ISO_286);
    return placeZone(sheet, sheet.clause(ISO_LIMITS, "parallel"), size, deviationsOf(size.value, tolerance, at));
  };
  if (dimension?.deviations) return placeZone(sheet, sheet.clause("7.2", "source"), size, dimension.deviations);
  if (dimension?.class) return ofClass(dimension.class, `${field}.dimension`);
  if (input.class !== undefined) return ofClass(parseClass(input.class, `${field}.class`), `${field}.class`);
  if (input.general) {
    const { linear } = generalTolerances(size.value, input.general, `${field}.general`);
    sheet.cite(ISO_2768);
    return placeZone(sheet, sheet.clause(ISO_GENERAL, "parallel"), size, { upper: linear, lower: -linear });
  }
  const { upper, lower } = input;
  if (!upper && !lower) return undefined;
  if (!upper) return refuse(`${field}.upper`, fill(BOTH_DEVIATIONS, { other: `${field}.lower` }));
  if (!lower) return refuse(`${field}.lower`, fill(BOTH_DEVIATIONS, { other: upper.id }));
  if (upper.value < lower.value) refuse(upper.id, fill(refusals.belowLower, { upper, lower, other: lower.id }));
  return describeZone(sheet, size, sheet.echo("upper", upper), sheet.echo("lower", lower));
}

/** A zone whose deviations, in µm, come from `clause`. */
export function placeZone(sheet: Sheet, clause: Clause, size: Quantity, { upper, lower }: Deviations): LinkZone {
  return describeZone(sheet, size, clause.given("upper", "Es", upper, "µm"), clause.given("lower", "Ei", lower, "µm"));
}

export function describeZone(sheet: Sheet, size: Quantity, upper: Quantity, lower: Quantity): LinkZone {
  const clause = sheet.clause("7.2", "source");
  return {
    upper,
    lower,
    tolerance: precise(clause, "tolerance", "T", upper.unit)`${upper} - ${lower}`,
    middle: precise(clause, "middle", "Ec", upper.unit)`(${upper} + ${lower}) / 2`,
    max: precise(clause, "max", "A_max", size.unit)`${size} + ${upper}`,
    min: precise(clause, "min", "A_min", size.unit)`${size} + ${lower}`,
  };
}
