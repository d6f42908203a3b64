import type { Fields, Limits } from "../../input/field.ts";
import { byChoice } from "../../input/groups.ts";
import { choice, quantity, table } from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";

/** What a load is: every amplitude, mean and sample of a case has this unit. */
export class Load {
  readonly unit: string;
  private readonly letter: string;

  constructor(unit: string, letter: string) {
    this.unit = unit;
    this.letter = letter;
  }

  /** Symbols are written for a stress; a force puts its own letter in place of σ. */
  symbol(forStress: string): string {
    return forStress.replace("σ", this.letter);
  }

  /** The symbol and the unit, as a step takes them. */
  as(forStress: string): [symbol: string, unit: string] {
    return [this.symbol(forStress), this.unit];
  }

  field(symbol: string, label: Text, limits: Limits = {}) {
    return quantity(...this.as(symbol), label, limits);
  }
}

export const LOADS = {
  stress: new Load("MPa", "σ"),
  force: new Load("N", "F"),
  moment: new Load("N·m", "M"),
  strain: new Load("", "ε"),
};

export const LOAD_LABELS = {
  stress: t("Stress", "Напряжение"),
  force: t("Force", "Сила"),
  moment: t("Moment", "Момент"),
  strain: t("Strain", "Деформация"),
};

export const quantityField = choice(t("Kind of load", "Вид нагрузки"), LOAD_LABELS)
  .default("stress")
  .help(
    t(
      "It sets the unit of every load in the case: MPa, N, N·m or a pure number.",
      "Задаёт единицу всех нагрузок: МПа, Н, Н·м или безразмерная величина.",
    ),
  );

/** One form of a field for each kind of load. */
export function byLoad<F extends Fields[string]>(make: (load: Load) => F): F {
  return byChoice("quantity", Object.fromEntries(Object.entries(LOADS).map(([kind, load]) => [kind, make(load)])));
}

export function loadField(symbol: string, label: Text, limits: Limits = {}) {
  return byLoad((load) => load.field(symbol, label, limits));
}

export const AMPLITUDE = t("Amplitude", "Амплитуда");
export const MEAN = t("Mean", "Среднее значение");
export const CYCLES = t("Cycles", "Число циклов");
export const RUNOUT = t("Run-out", "Не разрушился");

const HEADERS = {
  amplitude: ["stress", "stress amplitude", "load", "S", "Sa", "напряжение", "амплитуда напряжений", "нагрузка"],
  mean: ["mean stress", "Sm", "среднее", "среднее напряжение"],
  cycles: ["life", "count", "циклы", "циклов", "долговечность"],
  runout: ["survived", "censored", "без разрушения"],
};

export function loadTable<C extends Fields>(label: Text, columns: (load: Load) => C, minRows = 1, maxRows = 10_000) {
  return byLoad((load) => table(label, columns(load), { minRows, maxRows, names: HEADERS as object }));
}
