import type { commonFields } from "../input/common-fields.ts";
import { isRecord } from "../input/field.ts";
import type { Host } from "../input/host.ts";
import { fold, nearest, quote } from "../input/letters.ts";
import { startReading, warnOfUnused } from "../input/reading.ts";
import type { Fields, TypedValues } from "../input/schema.ts";
import { NotFinite } from "../sheet/clause.ts";
import type { SheetRecord } from "../sheet/record.ts";
import { refuse } from "../sheet/refusal.ts";
import { Sheet } from "../sheet/sheet.ts";
import { fill, t } from "../sheet/text.ts";
import type { Calculator, Input } from "./calculator.ts";
import { AREAS } from "./registry.ts";

type Loader<F extends Fields = Fields> = () => Promise<{ default: Calculator<F> }>;
type CasesOf<Loaders> = {
  [Id in keyof Loaders]: Loaders[Id] extends () => Promise<{ default: { fields: infer F extends Fields } }>
    ? { calc: Id } & Omit<TypedValues<typeof commonFields>, "calc"> & TypedValues<F>
    : never;
}[keyof Loaders];

/** A case of any calculator. Its type narrows on `calc`. */
export type Case = { [Area in keyof typeof AREAS]: CasesOf<(typeof AREAS)[Area]["calculators"]> }[keyof typeof AREAS];

/** One case, worked through: all that a result or a note is made from. */
export interface Calculation {
  readonly calc: string;
  readonly calculator: Calculator;
  /** The case as it was written. */
  readonly typed: Readonly<Record<string, unknown>>;
  readonly input: Input<Fields>;
  readonly record: SheetRecord;
}

const NOT_A_CASE = t(
  "a case is a group of fields that starts with a line such as `calc: flange`",
  "исходные данные — это группа полей, которая начинается со строки вида `calc: flange`",
);
const NO_CALC = t("is required; use one of: {ids}", "обязательное поле; допустимы: {ids}");
const UNKNOWN_CALC = t("{text} is not a calculator; use {ids}", "расчёта {text} нет; укажите {ids}");

const loaders = new Map(
  Object.values(AREAS).flatMap(({ calculators }) => Object.entries(calculators) as unknown as [string, Loader][]),
);
const loaded = new Map<string, Calculator>();

export const CALCULATOR_IDS: readonly string[] = [...loaders.keys()];

export function calculatorId(typed: unknown): string {
  if (loaders.has(typed as string)) return typed as string;
  if (typeof typed !== "string") return refuse("calc", fill(NO_CALC, { ids: CALCULATOR_IDS }));
  const id = CALCULATOR_IDS.find((known) => fold(known) === fold(typed));
  const ids = nearest(typed, CALCULATOR_IDS) ?? CALCULATOR_IDS;
  return id ?? refuse("calc", fill(UNKNOWN_CALC, { text: quote(typed), ids }));
}

export async function loadCalculator(typed: unknown): Promise<Calculator> {
  const id = calculatorId(typed);
  const calculator = loaded.get(id) ?? (await (loaders.get(id) as Loader)()).default;
  loaded.set(id, calculator);
  return calculator;
}

/** Rejects with a `Refusal` if the case cannot be calculated. */
export async function calculate(typed: unknown, host: Host = {}): Promise<Calculation> {
  if (!isRecord(typed)) return refuse("calc", NOT_A_CASE);
  const calc = calculatorId(typed.calc);
  const calculator = loaded.get(calc) ?? (await loadCalculator(calc));

  const reading = startReading(host);
  const input = calculator.schema.read(typed, "", reading) as Input<Fields>;
  for (const readFile of reading.pending) await readFile();
  reading.objections.refuseIfAny();

  const sheet = new Sheet();
  try {
    const running = calculator.run(sheet, input, host, typed);
    if (running) await running;
  } catch (error) {
    if (!(error instanceof NotFinite) || error.fields.length > 0) throw error;
    const withFigures = Object.keys(typed).filter(
      (name) => name in calculator.fields && typeof input[name] === "object",
    );
    throw new NotFinite(error.id, withFigures);
  }
  warnOfUnused(sheet, reading);
  return { calc, calculator, typed, input, record: sheet.record };
}
