import { calculate } from "../../src/calculators/calculate.ts";
import { example } from "../../src/calculators/crankshafts/example.ts";
import { Refusal } from "../../src/sheet/refusal.ts";
import { toResult } from "../../src/sheet/result.ts";

/** The example at 5° steps, with `changes` by dotted path. `undefined` removes a field. */
export function shaft(changes = {}) {
  const typed = structuredClone({ calc: "crankshaft", ...example, engine: { ...example.engine, angleStep: 5 } });
  for (const [path, value] of Object.entries(changes)) {
    const names = path.split(".");
    const last = names.pop();
    names.reduce((group, name) => (group[name] ??= {}), typed)[last] = value;
  }
  return typed;
}

export async function outcome(typed, host = undefined) {
  const calculation = await calculate(typed, host);
  const result = toResult(calculation.calc, calculation.record);
  return {
    calculation,
    verdict: result.verdict,
    values: Object.fromEntries(Object.entries(result.values).map(([id, { value }]) => [id, value])),
    checks: Object.fromEntries(result.checks.map(({ id, utilisation }) => [id, utilisation])),
    codes: result.warnings.map(({ code }) => code),
    said: result.warnings.map(({ message }) => message).join("\n"),
  };
}

export const run = (changes = {}) => outcome(shaft(changes));

/** The fields that a refusal names. */
export function refusedFields(typed) {
  return calculate(typed).then(
    () => [],
    (error) => (error instanceof Refusal ? error.faults.map(({ field }) => field) : Promise.reject(error)),
  );
}

export const LOADS = {
  indicator: undefined,
  loads: {
    tangential: [60_000, -35_000],
    radial: [190_000, -70_000],
    journalTorque: Array(6).fill([9000, -5000]),
    pinTorque: Array(6).fill([8000, -4000]),
  },
};

export const VEE = { "engine.layout": "vee", "engine.bankDelay": 405 };
