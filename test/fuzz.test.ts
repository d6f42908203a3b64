import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculate, loadCalculator } from "../src/calculators/calculate.ts";
import { labelOf } from "../src/calculators/calculator.ts";
import { isRecord } from "../src/input/field.ts";
import { withValue } from "../src/input/set-field.ts";
import { loadCaseFile } from "../src/node/case-file.ts";
import { composeNote } from "../src/note/compose.ts";
import { writePlain } from "../src/note/plain.ts";
import { everyEntry } from "../src/sheet/record.ts";
import { Refusal } from "../src/sheet/refusal.ts";
import { toResult } from "../src/sheet/result.ts";
import { SELF_CONTAINED } from "./support/calculators.ts";
import { caseFiles } from "./support/cases.ts";

// Every calculator's cases with fields scaled, zeroed, negated, removed, mistyped and added. The only outcomes allowed
// are a finite result whose note renders, and a refusal that names a field. `npm run fuzz` is the longer run.

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 13);

const scaled = (factor) => (value) =>
  typeof value === "string"
    ? value.replace(/\d+(\.\d+)?/, (figure) => String(figure * factor))
    : typeof value === "number"
      ? value * factor
      : value;
const EDITS = [
  ...[0, -1, 0.5, 0.9, 1.1, 2, 10, 0.1, 1e-3, 1e3, 1e-9, 1e9, 1e-300].map(scaled),
  () => undefined,
  () => undefined,
  ...[null, "", "abc", "5 kg", "<b>=1+1", true, [], {}, [[]], Number.NaN, 1e300].map((value) => () => value),
];

/** The paths of a case, and of the first and last items of its lists. */
function pathsOf(value, path = "") {
  const entries = Array.isArray(value)
    ? [...new Set([0, value.length - 1])].map((at) => [at + 1, value[at]])
    : isRecord(value)
      ? Object.entries(value)
      : [];
  return entries.flatMap(([name, inner]) =>
    name === "calc" || inner === undefined ? [] : [[path + name, inner], ...pathsOf(inner, `${path}${name}.`)],
  );
}

/** Values that the schema allows, so that branches which no case takes are reached too. */
function optionsOf({ shape }, path = "") {
  if (shape.kind === "group")
    return Object.entries(shape.fields).flatMap(([name, field]) => optionsOf(field, path ? `${path}.${name}` : name));
  if (shape.kind === "either") return shape.alternatives.flatMap((field) => optionsOf(field, path));
  if (shape.kind === "choice") return [[path, shape.options.map(({ value }) => value)]];
  if (shape.kind === "flag") return [[path, [true, false]]];
  return shape.kind === "quantity" ? [[path, [0, 0.3, 1, 2, 25, 400, shape.min ?? -1]]] : [];
}

function edited(typed, schema, [isAdded, place, choice]) {
  const candidates = isAdded ? optionsOf(schema) : pathsOf(typed);
  const [path, found] = candidates[place % candidates.length] ?? ["title", ""];
  return withValue(typed, path, isAdded ? found[choice % found.length] : EDITS[choice % EDITS.length](found), schema);
}

function expectSound(calculation, language) {
  const { calc, calculator, record } = calculation;
  const { values, checks } = toResult(calc, record);
  const figures = [
    ...Object.entries(values).map(([id, { value }]) => [id, value]),
    ...checks.map(({ id, utilisation }) => [id, utilisation]),
  ];
  expect(figures.filter(([, value]) => typeof value !== "string" && !Number.isFinite(value))).toEqual([]);
  const unlabelled = everyEntry(record).filter(
    ({ key, kind }) => key !== undefined && !labelOf(calculator.wording, key, kind === "check"),
  );
  expect(unlabelled.map(({ key }) => key)).toEqual([]);

  const note = composeNote([calculation], { language });
  const pictures = note.blocks.map(({ svg }) => svg ?? "").join("");
  expect(
    /.{0,60}(NaN|undefined|Infinity|\[object|\{[a-z]\w*\}).{0,60}/.exec(writePlain(note) + pictures)?.[0],
  ).toBeUndefined();
}

describe.each(SELF_CONTAINED)("%s", (calc) => {
  test("a damaged case gives a finite result and a note, or a refusal that names a field", {
    timeout: 180_000 + 1000 * RUNS,
  }, async () => {
    const { example, schema } = await loadCalculator(calc);
    const seeds = [
      { typed: { ...example, calc } },
      ...(await Promise.all(caseFiles(calc).map(({ path }) => loadCaseFile(path)))),
    ];
    const edit = fc.tuple(fc.boolean(), fc.noBias(fc.nat()), fc.noBias(fc.nat()));
    const property = fc.asyncProperty(
      fc.noBias(fc.nat()),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      async (pick, edits) => {
        const { typed, host } = seeds[pick % seeds.length];
        let damaged = typed;
        try {
          for (const each of edits) damaged = edited(damaged, schema, each);
          expectSound(await calculate(damaged, host), pick % 2 ? "ru" : "en");
        } catch (error) {
          const isClear =
            error instanceof Refusal &&
            error.faults.every(
              ({ field, message }) =>
                field && field !== "calc" && !/NaN|undefined|\{[a-z]\w*\}/.test(message.replace(/"[^"]*"/g, "")),
            );
          if (!isClear) throw new Error(`${error.stack}\n${JSON.stringify(damaged).slice(0, 1500)}`);
        }
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  });
});
