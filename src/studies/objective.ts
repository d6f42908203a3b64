import { quote } from "../input/letters.ts";
import { compile, type Evaluator, ExpressionError, parseExpression } from "../sheet/expression.ts";
import { fill, t } from "../sheet/text.ts";
import { refuseOption } from "./fields.ts";

const BAD = t(
  "{text} cannot be read at {token}; write it like flange.thickness * bolts.count",
  "выражение {text} не читается около {token}; пример: flange.thickness * bolts.count",
);
const CONSTANT = t(
  "{text} names no field or value, so it is the same for every design",
  "в выражении {text} нет полей и величин, оно одинаково для всех вариантов",
);

/** What a sizing minimises. Each name stands for its number in its own unit, as a result gives it. */
export interface Objective {
  readonly text: string;
  readonly ids: readonly string[];
  readonly evaluate: Evaluator;
}

export function readObjective(text: string): Objective {
  const ids: string[] = [];
  const indexOf = (name: string) => {
    if (name === "pi" || name === "π") return undefined;
    return ids.includes(name) ? ids.indexOf(name) : ids.push(name) - 1;
  };
  try {
    const evaluate = compile(parseExpression(text, indexOf));
    if (ids.length === 0) refuseOption("--minimise", "", fill(CONSTANT, { text: quote(text) }));
    return { text: text.trim(), ids, evaluate };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return refuseOption("--minimise", "", fill(BAD, { text: quote(text), token: quote(error.token) }));
  }
}
