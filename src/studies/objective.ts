import { readExpression } from "../input/expressions.ts";
import { quote } from "../input/letters.ts";
import { compile, type Evaluator } from "../sheet/expression.ts";
import { fill, t } from "../sheet/text.ts";
import { placedIn, refuseOption } from "./fields.ts";

const CONSTANT = t(
  "{text} names no field or value, so it is the same for every design",
  "в выражении {text} нет полей и величин, оно одинаково для всех вариантов",
);
/** A dotted name that is not a function's. */
const NAME = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*(?![\p{L}\p{N}_.]|\s*\()/gu;

/** What a sizing minimises. Each name stands for its number in its own unit, as a result gives it. */
export interface Objective {
  readonly text: string;
  readonly ids: readonly string[];
  readonly evaluate: Evaluator;
}

export function readObjective(text: string): Objective {
  const ids = [...new Set(text.match(NAME))].filter((name) => name !== "pi" && name !== "π");
  let evaluate: Evaluator;
  try {
    evaluate = compile(readExpression(text, "", ids));
  } catch (error) {
    throw placedIn("--minimise", [{ field: "" }], error);
  }
  if (ids.length === 0) refuseOption("--minimise", "", fill(CONSTANT, { text: quote(text) }));
  return { text: text.trim(), ids, evaluate };
}
