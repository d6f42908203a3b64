import { Refusal } from "../sheet/refusal.ts";
import { toResult } from "../sheet/result.ts";
import { compareFigure } from "./agreement.ts";
import { type Calculation, calculate, loadCalculator } from "./calculate.ts";
import type { Calculator, PrintedFigure, PublishedExample } from "./calculator.ts";

/** A figure that is known to differ is `explained` even where it falls within the tolerance. */
export type Standing = "agrees" | "explained" | "unexplained";

export interface ComparedFigure extends PrintedFigure {
  /** In the printed figure's unit. */
  readonly ours: number | string | undefined;
  readonly standing: Standing;
}

export interface VerifiedExample extends Omit<PublishedExample, "figures"> {
  readonly outcome: Calculation | Refusal;
  readonly figures: readonly ComparedFigure[];
}

export interface Verification {
  readonly calc: string;
  readonly calculator: Calculator;
  readonly examples: readonly VerifiedExample[];
}

async function verifyExample(example: PublishedExample): Promise<VerifiedExample> {
  const outcome = await calculate(example.case).catch((error) =>
    error instanceof Refusal ? error : Promise.reject(error),
  );
  const values = outcome instanceof Refusal ? {} : toResult(outcome.calc, outcome.record).values;
  const figures = example.figures.map((figure): ComparedFigure => {
    const { ours, agrees } = compareFigure({ ...figure, value: figure.printed }, values[figure.id]);
    const isExplained = figure.differs !== undefined && ours !== undefined;
    return { ...figure, ours, standing: isExplained ? "explained" : agrees ? "agrees" : "unexplained" };
  });
  return { ...example, outcome, figures };
}

/** Works a calculator's published examples and holds each printed figure against ours. */
export async function verify(calc: string): Promise<Verification> {
  const calculator = await loadCalculator(calc);
  const published = (await calculator.published?.()) ?? [];
  return { calc, calculator, examples: await Promise.all(published.map(verifyExample)) };
}
