/** A user's expression: read by the sheet's grammar, never run as code. */
import {
  type Expression,
  ExpressionError,
  type ExpressionFault,
  MAX_EXPRESSION_DEPTH,
  parseExpression,
  UNARY_FUNCTIONS,
} from "../sheet/expression.ts";
import { refuse } from "../sheet/refusal.ts";
import { fill, type Text, t } from "../sheet/text.ts";
import { nearest, quote, toLatin } from "./letters.ts";

/** A long sum is a deep tree, and a note must typeset it. */
export const MAX_USER_EXPRESSION = 2000;
export const ALL_FUNCTIONS: readonly string[] = [...Object.keys(UNARY_FUNCTIONS), "min", "max", "hypot", "atan2"];
const MAX_NAMES_SHOWN = 20;

const FAULTS: Readonly<Record<ExpressionFault, Text>> = {
  "too-long": t("the expression is longer than {length} characters", "выражение длиннее {length} знаков"),
  "too-deep": t("the expression is nested more than {depth} deep", "глубина вложенности выражения больше {depth}"),
  unexpected: t(
    "{token} is not expected here; an expression has numbers, names, + - * / ^ and brackets, and a product needs its *",
    "{token} здесь недопустимо; выражение состоит из чисел, имён, знаков + - * / ^ и скобок, знак * обязателен",
  ),
  "unknown-name": t("{token} is not a known name; use: {names}", "имя {token} неизвестно; допустимы: {names}"),
  "unknown-function": t(
    "{token} is not a known function; use: {functions}",
    "функция {token} неизвестна; допустимы: {functions}",
  ),
  operands: t(
    "{token} has the wrong number of arguments: atan2 takes two; min, max and hypot any number; the others one",
    "у {token} неверное число аргументов: у atan2 их два, у min, max и hypot — любое число, у остальных — один",
  ),
};
const UNFINISHED = t(
  "the expression ends too soon; a number, a name or a closing bracket is missing",
  "выражение не закончено: не хватает числа, имени или закрывающей скобки",
);
const AMBIGUOUS_COMMA = t(
  "{token} is ambiguous; write decimals with a point, and put a space after a comma between arguments",
  "{token} неоднозначно; дробную часть отделяйте точкой, а после запятой между аргументами ставьте пробел",
);

const COMMA_IN_NUMBER = /(?<![\p{L}\p{N}_.])\d+,\d+/gu;
const TAKES_SEVERAL = /(?:min|max|hypot|atan2)\s*$/;
const CALL = /([\p{L}_][\p{L}\p{N}_]*)\s*\(/gu;

/** In `hypot(3,4)` the comma at `at` cannot be a decimal one: the call would be left with one argument. */
function isOnlySeparator(text: string, at: number): boolean {
  const open: { start: number; separators: number[] }[] = [];
  for (const { 0: sign, index } of text.matchAll(/[(),;]/g)) {
    if (sign === "(") open.push({ start: index, separators: [] });
    else if (sign !== ")") open.at(-1)?.separators.push(index);
    else {
      const call = open.pop();
      if (call?.separators.includes(at))
        return call.separators.length === 1 && TAKES_SEVERAL.test(text.slice(0, call.start));
    }
  }
  return false;
}

/** Why an expression could not be parsed, in both languages. */
export function wordExpressionError(error: ExpressionError, names: readonly string[], functions = ALL_FUNCTIONS): Text {
  const { fault, token } = error;
  if (fault === "unexpected" && token === "") return UNFINISHED;
  const shown = names.length > MAX_NAMES_SHOWN ? [nearest(token, names) ?? names[0] ?? "", "…"] : names;
  const limits = { length: MAX_USER_EXPRESSION, depth: MAX_EXPRESSION_DEPTH };
  return fill(FAULTS[fault], { token: quote(token), names: shown, functions, ...limits });
}

/**
 * Operand `i` of the tree is `names[i]`. Takes − · × and ; for - * * and the comma, and look-alike letters in names.
 * Any fault refuses `field`.
 */
export function readExpression(
  text: string,
  field: string,
  names: readonly string[],
  functions = ALL_FUNCTIONS,
): Expression {
  const indexOf = (name: string) => {
    const exact = names.indexOf(name);
    const index = exact >= 0 ? exact : names.findIndex((known) => toLatin(known) === toLatin(name));
    return index >= 0 ? index : undefined;
  };
  try {
    if (text.length > MAX_USER_EXPRESSION) throw new ExpressionError("too-long");
    const ambiguous = [...text.matchAll(COMMA_IN_NUMBER)].find(
      ({ 0: figures, index }) => !isOnlySeparator(text, index + figures.indexOf(",")),
    )?.[0];
    if (ambiguous) refuse(field, fill(AMBIGUOUS_COMMA, { token: quote(ambiguous) }));
    const stranger = [...text.matchAll(CALL)].find(([, name = ""]) => !functions.includes(name))?.[1];
    if (stranger)
      throw new ExpressionError(indexOf(stranger) === undefined ? "unknown-function" : "unexpected", stranger);
    return parseExpression(text.replace(/[−–]/g, "-").replace(/[·×⋅]/g, "*").replaceAll(";", ","), indexOf);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return refuse(field, wordExpressionError(error, names, functions));
  }
}
