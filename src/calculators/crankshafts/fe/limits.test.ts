import { describe, expect, test } from "vitest";
import { setField } from "../../../input/set-field.ts";
import { calculate } from "../../calculate.ts";
import calculator from "../crankshaft-fe.ts";

const example = { ...calculator.example, calc: "crankshaft-fe" };
const changed = (settings) =>
  Object.entries(settings).reduce(
    (typed, [field, value]) => setField(typed, field, JSON.stringify(value), calculator.schema),
    example,
  );
/** With no engines, a case that is accepted gets as far as asking for them. */
const outcome = (settings) =>
  calculate(changed(settings)).catch((error) => error.faults?.map(({ field }) => field) ?? error.name);

const pairs = (count) => Array(count).fill([1, 0]);
const outline = (...corners) => ({ "fe.web.outline": corners.map((corner) => corner.split(" ").map(Number)) });
const CONTINUOUS = { "fe.scheme": "continuous" };

describe("a case for finite elements", () => {
  test.each([
    ["standard", { standard: "iacs-m53" }],
    ["loads", { loads: { tangential: [1, 0], radial: [1, 0], journalTorque: pairs(6), pinTorque: pairs(6) } }],
    ["throw.construction", { "throw.construction": "built-up" }],
    ["pin.barrelBore", { "pin.bore": 50, "pin.barrelBore": 60 }],
    ["pin.recess", { "pin.recess": 12 }],
    ["journal.recess", { "web.thickness": 30, "journal.recess": 10, "pin.recess": 9 }],
    // The journal's ring has a radius of 102 mm, so 150 − 102 − 6 leaves 42 mm for the pin's bore.
    ["pin.bore", { "pin.bore": 85 }],
    ["journal.bore", { "journal.bore": 20, "engine.stroke": 190 }],
    ["pin.filletRadius", { "pin.filletRadius": 1 }],
    ["pin.length", { "pin.length": 40 }],
    ["throw.pinPosition", { "throw.pinPosition": 110 }],
    ["throw.span", { "throw.span": 9000 }],
    ["material.yieldStrength", { "material.yieldStrength": 1000 }],
    ["fe.angleStep", { "fe.angleStep": 7 }],
    ["fe.throw", { "fe.throw": 7 }],
    ["fe.supports.stiffness", { ...CONTINUOUS, "fe.supports.stiffness": [1e6, 1e6] }],
    ["fe.supports.offsets", { ...CONTINUOUS, "fe.supports.offsets": pairs(6) }],
    ["fe.web.outline", outline("-110 -125", "260 125", "260 -125", "-110 125")],
    ["fe.web.outline", outline("-110 -125", "75 -110", "260 -125", "260 125", "-110 125")],
    ["fe.web.outline", outline("-110 -125", "240 -125", "240 125", "-110 125")],
    ["fe.web.outline", outline("-110 -125", "260 -125", "260 125", "-111 125")],
    ["fe.web.outline", outline("0 0", "0 0", "0 0")],
  ])("is refused by %s: %j", async (field, settings) => {
    expect(await outcome(settings)).toEqual([field]);
  });

  test.each([
    {},
    { "pin.bore": 84, "pin.barrelBore": 84 },
    { ...CONTINUOUS, "throw.construction": "built-up", "fe.supports.offsets": pairs(7) },
    outline("-110 125", "260 125", "260 -125", "-110 -125", "-110 125"),
  ])("is accepted, and asks for the engines: %j", async (settings) => {
    expect(await outcome(settings)).toBe("EngineError");
  });
});
