import { describe, expect, test } from "vitest";
import { CALCULATOR_IDS, calculate, loadCalculator } from "../calculators/calculate.ts";
import { check, compare, size, sweep } from "../index.ts";
import { listInputs } from "../input/listing.ts";
import { withValue } from "../input/set-field.ts";
import { writePlain } from "../note/plain.ts";
import { compare as compareCalculations } from "./compare.ts";
import { findField } from "./fields.ts";
import { composeComparison } from "./notes/compare.ts";
import { composeSweep } from "./notes/sweep.ts";
import { prepareSweep } from "./sweep.ts";

const exampleOf = async (calc) => ({ calc, ...(await loadCalculator(calc)).example });
const JOINT = await exampleOf("flange");
const changed = (fields) =>
  Object.entries(fields).reduce((typed, [field, value]) => withValue(typed, field, value), JOINT);
const topOf = ({ checks }) => Math.max(...checks.map(({ utilisation }) => utilisation));

async function rowsOf(typed, options) {
  const rows = [];
  for await (const row of sweep(typed, options)) rows.push(row);
  return rows;
}

describe("sweep", () => {
  test("each row is the check of its combination, the last field changing fastest", async () => {
    const show = ["bolts.assemblyLoad", "utilisation.flange.rotation", "gasket.width"];
    const rows = await rowsOf(JOINT, { vary: { "flange.thickness": "20:30:10", "bolts.count": [16, 20] }, show });
    expect(rows.flatMap(({ fields }) => Object.values(fields))).toEqual([20, 16, 20, 20, 30, 16, 30, 20]);
    for (const row of rows) {
      const result = await check(changed(row.fields));
      expect(row).toMatchObject({ verdict: result.verdict, utilisation: topOf(result) });
      expect(result.values[`utilisation.${row.governing}`].value).toBe(row.utilisation);
      expect(Object.values(row.values)).toEqual([result.values[show[0]].value, result.values[show[1]].value, 12]);
    }
  });

  test("a refused combination is a row with its reason", async () => {
    const [refused, next] = await rowsOf(JOINT, { vary: { "flange.thickness": "0,30" }, lang: "ru" });
    expect(refused).toMatchObject({ verdict: "refused", reason: expect.stringMatching(/^flange.thickness: задано 0/) });
    expect(next.verdict).toBe("pass");
  });

  test("a field or a value that only some combinations have is allowed", async () => {
    const vary = { standard: "rd-26-15-88,gost-34233.4", "flange.shellAllowableFactor": "2,3" };
    const rows = await rowsOf(JOINT, { vary, show: ["flange.shellAllowableFactor"] });
    expect(rows.map(({ values }) => values["flange.shellAllowableFactor"])).toEqual([undefined, undefined, 2, 3]);
    expect(rows[0].warnings).toContain("field-not-used");
  });

  const weldNeck = changed({ "flange.type": "weld-neck", "flange.hubThickness": 16, "flange.hubLength": 30 });
  test.each([
    [JOINT, { vary: { pressure: "1,2" }, show: ["bolts.asemblyLoad"] }, "did you mean bolts.assemblyLoad?"],
    [JOINT, { vary: { "flange.hubLength": "20,30" } }, "does not apply"],
    [weldNeck, { vary: { "flange.filletRadius": "2:6:1" } }, "enters no formula"],
    [JOINT, { vary: { "flange.thickness": "-2:0:1" } }, "every combination"],
    [{ ...JOINT, colour: 1 }, { vary: { pressure: "1,2" } }, "colour: unknown field"],
    [JOINT, { vary: {} }, "name a field"],
  ])("slip %# is refused before the first row", (typed, options, advice) =>
    expect(sweep(typed, options).next()).rejects.toThrow(advice),
  );

  test("a stop keeps the first rows", async () => {
    const stop = new AbortController();
    const options = {
      vary: { moment: "1:100000:1" },
      signal: stop.signal,
      onTrials: (done) => done > 3 && stop.abort(),
    };
    const moments = (await rowsOf(JOINT, options)).map(({ fields }) => fields.moment);
    expect(moments.length).toBeLessThan(100);
    expect(moments).toEqual(moments.map((_, at) => at + 1));
  });

  test("a data file is read once", async () => {
    const shaft = await exampleOf("crankshaft");
    const bytes = Buffer.from(shaft.indicator.diagram.map((row) => `${row}\n`).join(""));
    const read = [];
    const readFile = async (name) => read.push(name) && bytes;
    const vary = { "engine.speed": "900:1100:100" };
    const rows = await rowsOf(withValue(shaft, "indicator.diagram", "p.csv"), { vary, readFile });
    expect(rows).toEqual(await rowsOf(shaft, { vary }));
    expect(read).toEqual(["p.csv"]);
  });
});

describe("size", () => {
  test("the result is the whole check of the first design within the margin", async () => {
    const result = await size(JOINT, { vary: { "flange.thickness": "10:60:1" }, utilisation: 0.9 });
    const { value } = result.values["size.flange.thickness"];
    const [chosen, thinner] = await Promise.all(
      [value, value - 1].map((one) => check(changed({ "flange.thickness": one }))),
    );
    expect(result).toMatchObject({ verdict: "pass", checks: chosen.checks, values: chosen.values });
    expect(topOf(chosen)).toBeLessThanOrEqual(0.9);
    expect(topOf(thinner)).toBeGreaterThan(0.9);
    expect(result.warnings.map(({ code }) => code)).toEqual(["trials-refused"]);
    expect(await check(result.case)).toEqual(chosen);
  });

  test("the given order counts, and a lone pass among failures is found", async () => {
    const { values } = await size(JOINT, { vary: { pressure: [5, 3, 0.6, 4, 0.1] } });
    expect(values["size.pressure"]).toMatchObject({ value: 0.6, unit: "MPa" });
  });

  test("the minimum is that of a full sweep", async () => {
    const vary = { "flange.thickness": "40:18:1", "bolts.thread": "M24,M20,M16", "flange.shellThickness": "8,10" };
    const rows = await rowsOf(JOINT, { vary, show: ["bolts.assemblyLoad"] });
    const cost = ({ fields, values }) =>
      fields["flange.thickness"] * Math.sqrt(fields["flange.shellThickness"]) + values["bolts.assemblyLoad"] / 1e4;
    const [best] = rows.filter(({ verdict }) => verdict === "pass").sort((a, b) => cost(a) - cost(b));
    const minimise = "flange.thickness * sqrt(flange.shellThickness) + bolts.assemblyLoad / 1e4";
    const { values } = await size(JOINT, { vary, minimise });
    for (const field in vary) expect(values[`size.${field}`].value).toBe(best.fields[field]);
    expect(values["size.objective"].value).toBeCloseTo(cost(best), 9);
  });

  test.each([1, 0.1])("with nothing within %d, the nearest miss fails", async (utilisation) => {
    const thicknesses = utilisation === 1 ? [20, 24, 22] : [30, 34, 32];
    const result = await size(JOINT, { vary: { "flange.thickness": thicknesses }, utilisation });
    expect(result).toMatchObject({ verdict: "fail", warnings: [{ code: "nothing-passes" }] });
    expect([result.values["size.flange.thickness"].value, result.case]).toEqual([thicknesses[1], undefined]);
  });

  test.each([
    [{ utilisation: 90 }, "at most 1"],
    [{ minimise: "flange.thicknes" }, "did you mean flange.thickness?"],
    [{ minimise: "flange.thickness *" }, "ends too soon"],
    [{ minimise: "2 * pi" }, "names no field"],
    [{ minimise: "sqrt(-flange.thickness)" }, "no finite value"],
  ])("%j is refused", (options, advice) =>
    expect(size(JOINT, { vary: { "flange.thickness": "30,40" }, ...options })).rejects.toThrow(advice),
  );
});

describe("compare", () => {
  test("inputs are compared as they were read", async () => {
    const same = changed({ pressure: "6 bar", "bolts.type": "bolt", "flange.material": { grade: "20K" }, title: "B" });
    const { inputs, checks, values } = await compare(JOINT, same);
    expect([...inputs, ...[...checks, ...values].filter(({ changed }) => changed)]).toEqual([]);
  });

  test("it gives both sides and their difference", async () => {
    const second = changed({ "flange.thickness": "3.4 cm", insulated: false, "bolts.thread": "M24" });
    const [a, b, { inputs, values }] = await Promise.all([check(JOINT), check(second), compare(JOINT, second)]);
    expect(inputs).toMatchObject([
      { id: "insulated", a: true, b: false },
      { id: "flange.thickness", unit: "mm", a: 30, b: 34, difference: 4 },
      { id: "bolts.thread", a: "M20", b: "M24" },
    ]);
    const [before, after] = [a, b].map((result) => result.values["bolts.assemblyLoad"].value);
    expect(values).toContainEqual({
      id: "bolts.assemblyLoad",
      unit: "N",
      a: before,
      b: after,
      difference: after - before,
      changed: true,
    });
  });

  test("under two standards no check is lost, and the note keeps each one's warnings", async () => {
    const gost = changed({ standard: "gost-34233.4", "flange.shellAllowableFactor": 3 });
    const [a, b, { checks }] = await Promise.all([check(JOINT), check(gost), compare(JOINT, gost)]);
    const side = (name) => Object.fromEntries(checks.flatMap((one) => (name in one ? [[one.id, one[name]]] : [])));
    const own = (result) => Object.fromEntries(result.checks.map(({ id, utilisation }) => [id, utilisation]));
    expect([side("a"), side("b")]).toEqual([own(a), own(b)]);
    const note = composeComparison(compareCalculations(await calculate(JOINT), await calculate(gost)), {
      language: "en",
    });
    expect(writePlain(note)).toContain("B: This method has not been compared with the official text");
  });

  test("a table's changed cell is one input", async () => {
    const shaft = await exampleOf("crankshaft");
    const { inputs } = await compare(shaft, withValue(shaft, "indicator.diagram.3.2", 7));
    expect(inputs).toMatchObject([{ id: "indicator.diagram.3.pressure", b: 7 }]);
  });
});

test.for(CALCULATOR_IDS)("%s: every input can be named, and the notes are whole", async (calc, { skip }) => {
  const { needsEngines, schema } = await loadCalculator(calc);
  skip(needsEngines === true, "needs the finite-element engines");
  const typed = await exampleOf(calc);
  const calculation = await calculate(typed);
  const inputs = listInputs(calculation).flatMap((group) => group.inputs);
  for (const { field } of inputs) expect(findField(schema, field, "--vary").field).toBe(field);

  const figure = inputs.find(({ value, origin }) => origin === "typed" && value.value > 0);
  for (const language of ["en", "ru"]) {
    const notes = [composeComparison(compareCalculations(calculation, await calculate(JOINT)), { language })];
    if (figure) {
      const vary = [[figure.field, [figure.value.value, figure.value.value + 1]]];
      notes.push(composeSweep(await (await prepareSweep(typed, { vary }, { language })).finish(), { language }));
    }
    for (const note of notes) expect(writePlain(note)).not.toMatch(/NaN|undefined|\[object|\{\w+\}/);
  }
});
