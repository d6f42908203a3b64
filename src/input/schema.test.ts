import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { Objections, Refusal } from "../sheet/refusal.ts";
import { t } from "../sheet/text.ts";
import { fieldReference } from "./field-reference.ts";
import { jsonSchema } from "./json-schema.ts";
import { choice, count, either, flag, group, likeGroup, list, positive, shortGroup, text } from "./schema.ts";
import { caseTemplate } from "./template.ts";

const label = (en) => t(en, `${en} по-русски`);
const grade = choice(label("Grade"), { "20К": "20К", 35: "35" }, { clean: (name) => name.replace(/^сталь\s*/i, "") });
const part = {
  thickness: positive("h", "mm", label("Thickness")),
  material: shortGroup(label("Material"), "grade", {
    grade,
    modulus: positive("E", "MPa", label("Modulus")).optional(),
  }),
};
const fields = {
  type: choice(label("Type"), { flat: t("flat", "плоский"), "weld-neck": t("weld neck", "приварной встык") }).default(
    "flat",
  ),
  hub: positive("l", "mm", label("Hub")).when({ type: ["weld-neck"] }),
  flange: group(label("Flange"), part),
  mate: likeGroup(label("Mate"), part, { field: "flange" }).optional(),
  insulated: flag(label("Insulated")).default(false),
  bolts: either(
    count("n", label("Bolts"), { min: 4, max: 100 }),
    list(label("Names"), text(label("Name")), { max: 2 }),
  ).optional(),
};
const schema = group(label("Joint"), fields);
const flange = { thickness: 30, material: "20К" };

function read(changes) {
  const reading = { objections: new Objections(), host: {}, pending: [], unused: [], siblings: {}, origin: "typed" };
  const values = schema.read({ flange, ...changes }, "", reading);
  return { ...values, unused: reading.unused, faults: new Refusal(reading.objections.list).message };
}

describe("reading", () => {
  test.each([
    ["20K", "20К"],
    ["20к", "20К"],
    ["Сталь 20К", "20К"],
    [35, "35"],
  ])("the grade %s", (material, expected) => {
    expect(read({ flange: { ...flange, material } }).flange.material.grade).toBe(expected);
  });

  test.each(["weld-neck", "Weld Neck", "WELD_NECK", "Приварной встык"])("the choice %s", (type) => {
    expect(read({ type, hub: 40 }).type).toBe("weld-neck");
  });

  test.each([
    ["да", true],
    ["Yes", true],
    ["False", false],
    ["нет", false],
  ])("the flag %s", (insulated, expected) => {
    expect(read({ insulated }).insulated).toBe(expected);
  });

  test("a like group takes what it leaves out, and says so", () => {
    expect(read({ mate: { material: 35 } }).mate).toMatchObject({
      thickness: { value: 30, origin: "inherited" },
      material: { grade: "35" },
    });
  });

  test("a field that does not apply is reported, not read", () => {
    const { hub, unused, faults } = read({ hub: 40 });
    expect([hub, unused, faults]).toEqual([undefined, ["hub"], ""]);
  });

  test.each([
    [{ type: "weld-neck" }, "hub: is required"],
    [{ type: "weldnek" }, "did you mean weld-neck?"],
    [{ insulted: true }, "insulted: unknown field; did you mean insulated?"],
    [{ constructor: 1 }, "constructor: unknown field"],
    [{ insulated: null }, "insulated: has no value"],
    [{ insulated: "maybe" }, 'insulated: "maybe" is not yes or no'],
    [{ flange: 5 }, "flange: must be a group"],
    [{ bolts: 4.5 }, "bolts: is 4.5; it must be a whole number"],
    [{ bolts: "4..5" }, /write it like 12$/],
    [{ bolts: 1e9 }, "at most 100"],
    [{ bolts: ["a", "b", "c"] }, "bolts: has 3 entries"],
    [{ bolts: ["a", {}] }, "bolts.2: must be one piece of text"],
    [{ flange: { thickness: 0, material: "x" } }, /flange.thickness: .*above 0.*\nflange.material: /],
  ])("%j is refused", (changes, advice) => expect(read(changes).faults).toMatch(advice));
});

test("a template gives each field's label, and the unit of a bare number", () => {
  const example = { type: "flat", flange: { thickness: 30, material: "35" }, bolts: ["a,b"] };
  const lines = caseTemplate("joint", { summary: label("Joint"), schema, example }, "en")
    .replace(/ +#/g, " #")
    .split("\n");
  expect(lines.slice(2)).toEqual([
    "calc: joint",
    "type: flat # Type: flat | weld-neck",
    "flange: # Flange",
    "  thickness: 30 # Thickness, mm",
    '  material: "35" # Material',
    'bolts: ["a,b"] # Bolts',
    "",
  ]);
});

test("a template packs the short rows of a long table, and reads back the same", () => {
  const rows = Array.from({ length: 144 }, (_, at) => [5 * at, -at / 100 + 0]);
  const text = caseTemplate("joint", { summary: label("Joint"), schema, example: { rows } }, "en");
  expect(parse(text).rows).toEqual(rows);
  expect(text.split("\n").length).toBeLessThan(30);
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
});

test("the reference lists a repeated group once", () => {
  const lines = fieldReference(fields, "en");
  expect(lines.filter(({ path }) => path.endsWith("thickness"))).toEqual([
    { path: "flange.thickness", label: "Thickness", remarks: "", form: "mm, > 0", absent: "required" },
  ]);
  expect(lines.find(({ path }) => path === "hub").remarks).toBe("Only with `type: weld-neck`.");
});

test("JSON Schema requires only what is always required", () => {
  const { required, properties, additionalProperties } = jsonSchema("joint", schema, "en");
  expect([required, properties.mate.required, additionalProperties]).toEqual([["flange"], [], false]);
  expect(properties.flange.properties.thickness).toEqual({
    title: "Thickness, mm",
    type: ["number", "string"],
    exclusiveMinimum: 0,
  });
});
