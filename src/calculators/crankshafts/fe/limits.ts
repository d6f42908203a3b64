import type { Point } from "../../../sheet/figure.ts";
import type { Objections } from "../../../sheet/refusal.ts";
import { fill, type Text } from "../../../sheet/text.ts";
import { otherNeck } from "../crank.ts";
import { cycleOf, dividesCycle, exceeds, objectToShaft, within } from "../limits.ts";
import { NECKS } from "../schema.ts";
import { objectToCriterion } from "../spots/criterion.ts";
import { refusals as shaftRefusals } from "../wording/refusals.ts";
import { shapeOf } from "./describe.ts";
import { centreOf, filletsOf, reachOf, type ThrowShape } from "./model/shape.ts";
import type { FeInput } from "./schema.ts";
import { refusals } from "./wording/refusals.ts";

/** As shares of a neck's diameter. Beyond them a mesh would have millions of nodes. */
const SMALLEST_FEATURE = 0.01;
const LONGEST_SIZE = 20;

/** What the solid model cannot stand for. All of it is refused before an engine starts. */
export function refuseUnfit(input: FeInput, objections: Objections): void {
  const { fe } = input;
  if (input.standard !== "r-008") objections.add("standard", refusals.standard);
  if (input.loads) objections.add("loads", refusals.loads);
  objections.refuseIfAny();

  objectToShaft(input, objections);
  objectToCriterion(input, objections);
  const fitsTogether = objections.list.length === 0;
  if (input.throw.construction === "built-up" && fe.scheme !== "continuous")
    objections.add("throw.construction", refusals.builtUp);
  if (!dividesCycle(fe.angleStep.value, cycleOf(input)))
    objections.add(fe.angleStep.id, fill(shaftRefusals.angleStep, { cycle: cycleOf(input) }));
  const bearings = input.engine.throws.value + 1;
  for (const name of ["stiffness", "offsets"] as const) {
    const entries = fe.supports[name];
    if (entries && "length" in entries && entries.length !== bearings)
      objections.add(`fe.supports.${name}`, fill(refusals.onePerBearing, { given: entries.length, bearings }));
  }
  objectToSizes(input, objections);
  if (fitsTogether && NECKS.every((name) => input[name].recess.base < input[name].filletRadius.base))
    objectToSolid(input, shapeOf(input), objections);
  objections.refuseIfAny();
}

function objectToSizes(input: FeInput, objections: Objections): void {
  const { journal, pin, web } = input;
  for (const name of NECKS) {
    const { diameter, filletRadius, recess, bore, barrelBore, oilHole } = input[name];
    if (barrelBore && exceeds(barrelBore.base, bore.base)) objections.add(barrelBore.id, refusals.barrel);
    if (recess.base >= filletRadius.base) objections.add(recess.id, fill(refusals.recess, { r: filletRadius }));
    for (const size of [filletRadius, oilHole, bore].filter((size) => size?.base))
      within(objections, size, SMALLEST_FEATURE * diameter.base, Infinity, "≥ d/100");
  }
  if (exceeds(journal.recess.base + pin.recess.base, 0.6 * web.thickness.base)) {
    const deeper = journal.recess.base > pin.recess.base ? journal : pin;
    objections.add(deeper.recess.id, fill(refusals.recesses, { limit: 0.6 * web.thickness.base }));
  }
  const d = Math.min(journal.diameter.base, pin.diameter.base);
  for (const size of [input.throw.span, input.engine.stroke, web.width])
    within(objections, size, 0, LONGEST_SIZE * d, "≤ 20d");
  within(objections, web.thickness, SMALLEST_FEATURE * d, Infinity, "≥ d/100");
}

function objectToSolid(input: FeInput, shape: ThrowShape, objections: Objections): void {
  for (const name of NECKS) {
    const [neck, other] = [shape[name], shape[otherNeck(name)]];
    const room = shape.crankRadius + neck.boreOffset - reachOf(other) - other.filletRadius / 2;
    if (neck.bore > 0 && exceeds(neck.bore / 2, room))
      objections.add(
        `${name}.bore`,
        room > 0 ? fill(refusals.boreInFillet, { limit: 2 * room }) : refusals.noRoomForBore,
      );
  }
  const [frontJournal = 0, frontPin = 0, rearPin = 0, rearJournal = 0] = filletsOf(shape).map((at) => centreOf(at)[0]);
  if (Math.min(frontJournal, shape.span - rearJournal) < SMALLEST_FEATURE * shape.journal.diameter)
    objections.add((input.throw.pinPosition ?? input.throw.span).id, refusals.noJournal);
  const lacking = 1.5 * shape.pin.oilHole - (rearPin - frontPin);
  if (exceeds(lacking, 0)) objections.add("pin.length", fill(refusals.noPin, { limit: shape.pinLength + lacking }));
  const fault = input.fe.web.outline && outlineFault(shape);
  if (fault) objections.add("fe.web.outline", fault);
}

function outlineFault({ outline, journal, pin, crankRadius }: ThrowShape): Text | undefined {
  const sides = outline.map((from, index) => [from, outline[(index + 1) % outline.length] as Point] as const);
  const turn = Math.sign(sides.reduce((area, [a, b]) => area + a[0] * b[1] - a[1] * b[0], 0));
  /** How far inside the nearest side a point lies. */
  const depth = ([y, z]: Point) =>
    Math.min(
      ...sides.map(([a, b]) => {
        const [dy, dz] = [b[0] - a[0], b[1] - a[1]];
        return (turn * (dy * (z - a[1]) - dz * (y - a[0]))) / Math.hypot(dy, dz);
      }),
    );
  const isRepeated = new Set(outline.map(String)).size < outline.length;
  if (turn === 0 || isRepeated || outline.some((corner) => exceeds(0, depth(corner)))) return refusals.notConvex;
  for (const [neck, y] of [[journal, 0] as const, [pin, crankRadius] as const])
    if (exceeds(reachOf(neck), depth([y, 0]))) return fill(refusals.tooTight, { radius: reachOf(neck), y });
  const lowest = Math.min(...outline.map(([y]) => y));
  if (outline.filter(([y]) => y === lowest).length < 2) return refusals.notLevel;
  const longest = LONGEST_SIZE * Math.min(journal.diameter, pin.diameter);
  return outline.some((corner) => Math.hypot(...corner) > longest) ? fill(refusals.tooWide, { longest }) : undefined;
}
