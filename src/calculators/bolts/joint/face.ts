import { type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { JointInput } from "./schema/fields.ts";

export interface Face {
  readonly shape: "ring" | "rectangle" | "window";
  /** Overall, along x and y. */
  readonly b: Quantity;
  readonly l: Quantity;
  readonly A: Quantity;
  readonly Jx: Quantity;
  readonly Jy: Quantity;
  readonly Sp: Quantity;
}

type Property = (b: Quantity, l: Quantity) => Operand;

/** ∫ρ dA of a rectangle; each logarithm is an inverse hyperbolic sine. */
const polarMoment: Property = (b, l) => {
  const diagonal = term`sqrt(${b}^2 + ${l}^2)`;
  return term`(2 * ${b} * ${l} * ${diagonal} + ${l}^3 * ln((${b} + ${diagonal}) / ${l}) + ${b}^3 * ln((${l} + ${diagonal}) / ${b})) / 12`;
};

/** The section of the face, holes ignored. */
export function describeFace(sheet: Sheet, { face, slip }: JointInput): Face | undefined {
  const { outerDiameter: Do, innerDiameter: Di, width: b, length: l, innerWidth, innerLength } = face;
  const clause = sheet.clause("2.4.2", "example");
  const [area, inertiaX, inertiaY] = [
    clause.step("face.area", "A", "mm²"),
    clause.step("face.inertiaX", "J_x", "mm⁴"),
    clause.step("face.inertiaY", "J_y", "mm⁴"),
  ];
  const polar = (slip.model === "face" ? sheet : sheet.unlisted())
    .clause("(3.10)–(3.12)", "derived")
    .step("face.polarStaticMoment", "S_p", "mm³");
  if (Do) {
    const net = (power: number) => sum([term`${Do}^${power}`, Di?.value ? term`-${Di}^${power}` : undefined]);
    const A = area`pi * ${net(2)} / 4`;
    const Jx = inertiaX`pi * ${net(4)} / 64`;
    return { shape: "ring", b: Do, l: Do, A, Jx, Jy: inertiaY`${Jx}`, Sp: polar`pi * ${net(3)} / 12` };
  }
  if (!b || !l) return undefined;
  const window = innerWidth?.value && innerLength?.value ? ([innerWidth, innerLength] as const) : undefined;
  const net = (of: Property) => sum([of(b, l), window && term`-${of(...window)}`]);
  return {
    shape: window ? "window" : "rectangle",
    b,
    l,
    A: area`${net((x, y) => term`${x} * ${y}`)}`,
    Jx: inertiaX`${net((x, y) => term`${x} * ${y}^3 / 12`)}`,
    Jy: inertiaY`${net((x, y) => term`${y} * ${x}^3 / 12`)}`,
    Sp: polar`${net(polarMoment)}`,
  };
}

/** The greatest value of gx·x + gy·y on the face. */
export function atEdge({ shape, b, l }: Face, gx: Operand | undefined, gy: Operand | undefined): Operand | undefined {
  if (!gx && !gy) return undefined;
  if (shape === "ring" && gx && gy) return term`${b} / 2 * sqrt(${gx}^2 + ${gy}^2)`;
  return sum([gx ? term`abs(${gx}) * ${b} / 2` : undefined, gy ? term`abs(${gy}) * ${l} / 2` : undefined]);
}
