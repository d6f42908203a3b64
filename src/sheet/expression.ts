/** The one grammar for the sheet's formulas and for users' expressions. Nothing is ever run as code. */

export const MAX_EXPRESSION_LENGTH = 10_000;
export const MAX_EXPRESSION_DEPTH = 100;

export const UNARY_FUNCTIONS = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  exp: Math.exp,
  ln: Math.log,
  lg: Math.log10,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
} as const;

export type FunctionName = keyof typeof UNARY_FUNCTIONS | "min" | "max" | "atan2";
export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "pi" }
  | { readonly kind: "operand"; readonly index: number }
  | { readonly kind: "negate"; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: FunctionName; readonly operands: readonly Expression[] };

export type ExpressionFault = "too-long" | "too-deep" | "unexpected" | "unknown-name" | "unknown-function" | "operands";

export class ExpressionError extends Error {
  readonly fault: ExpressionFault;
  /** The offending token, empty at the end of the text. */
  readonly token: string;

  constructor(fault: ExpressionFault, token = "") {
    super(`Expression: ${fault} ${token}`);
    this.fault = fault;
    this.token = token;
  }
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[\p{L}_$][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*|\S/gu;

/** `indexOf` gives the operand that a name stands for. `-x^2` is `-(x^2)`, and `^` binds to the right. */
export function parseExpression(source: string, indexOf: (name: string) => number | undefined): Expression {
  if (source.length > MAX_EXPRESSION_LENGTH) throw new ExpressionError("too-long");
  const tokens = source.match(TOKEN) ?? [];
  let position = 0;
  let depth = 0;

  const accept = (token: string) => tokens[position] === token && ++position > 0;
  const expect = (token: string) => {
    if (!accept(token)) throw new ExpressionError("unexpected", tokens[position]);
  };

  function chain(operators: readonly Operator[], next: () => Expression): Expression {
    let left = next();
    for (let operator = operators.find(accept); operator; operator = operators.find(accept)) {
      left = { kind: "binary", operator, left, right: next() };
    }
    return left;
  }

  const sum = () => chain(["+", "-"], () => chain(["*", "/"], signed));

  function signed(): Expression {
    if (++depth > MAX_EXPRESSION_DEPTH) throw new ExpressionError("too-deep");
    const node: Expression = accept("-") ? { kind: "negate", operand: signed() } : accept("+") ? signed() : power();
    depth -= 1;
    return node;
  }

  function power(): Expression {
    const left = primary();
    return accept("^") ? { kind: "binary", operator: "^", left, right: signed() } : left;
  }

  function primary(): Expression {
    if (accept("(")) {
      const inner = sum();
      expect(")");
      return inner;
    }
    const token = tokens[position++] ?? "";
    if (/^\.?\d/.test(token) && Number.isFinite(Number(token))) return { kind: "number", value: Number(token) };
    if (!/^[\p{L}_$]/u.test(token)) throw new ExpressionError("unexpected", token);
    if (accept("(")) return call(token);
    const index = indexOf(token);
    if (index !== undefined) return { kind: "operand", index };
    if (token === "pi" || token === "π") return { kind: "pi" };
    throw new ExpressionError("unknown-name", token);
  }

  function call(name: string): Expression {
    const variadic = name === "min" || name === "max" || name === "hypot";
    const count = name === "atan2" ? 2 : Object.hasOwn(UNARY_FUNCTIONS, name) ? 1 : undefined;
    if (!variadic && !count) throw new ExpressionError("unknown-function", name);
    const operands = [sum()];
    while (accept(",")) operands.push(sum());
    expect(")");
    if (!variadic && operands.length !== count) throw new ExpressionError("operands", name);
    return name === "hypot" ? hypotenuse(operands) : { kind: "call", name: name as FunctionName, operands };
  }

  const tree = sum();
  if (position < tokens.length) throw new ExpressionError("unexpected", tokens[position]);
  return tree;
}

/** Written out, as it is on paper. */
function hypotenuse(legs: readonly Expression[]): Expression {
  const squares = legs
    .map((left): Expression => ({ kind: "binary", operator: "^", left, right: { kind: "number", value: 2 } }))
    .reduce((left, right) => ({ kind: "binary", operator: "+", left, right }));
  return { kind: "call", name: "sqrt", operands: [squares] };
}

export type Evaluator = (operands: ArrayLike<number>) => number;

export function compile(node: Expression): Evaluator {
  switch (node.kind) {
    case "number": {
      const { value } = node;
      return () => value;
    }
    case "pi":
      return () => Math.PI;
    case "operand": {
      const { index } = node;
      return (operands) => operands[index] as number;
    }
    case "negate": {
      const operand = compile(node.operand);
      return (operands) => -operand(operands);
    }
    case "binary":
      return compileBinary(node.operator, compile(node.left), compile(node.right));
    case "call":
      return compileCall(node.name, node.operands.map(compile));
  }
}

function compileBinary(operator: Operator, left: Evaluator, right: Evaluator): Evaluator {
  switch (operator) {
    case "+":
      return (operands) => left(operands) + right(operands);
    case "-":
      return (operands) => left(operands) - right(operands);
    case "*":
      return (operands) => left(operands) * right(operands);
    case "/":
      return (operands) => left(operands) / right(operands);
    case "^":
      return (operands) => {
        const base = left(operands);
        const exponent = right(operands);
        return exponent === 2 ? base * base : base ** exponent;
      };
  }
}

function compileCall(name: FunctionName, parts: Evaluator[]): Evaluator {
  if (name === "min" || name === "max" || name === "atan2") {
    const pick = Math[name];
    return parts.reduce((left, right) => (operands) => pick(left(operands), right(operands)));
  }
  const apply = UNARY_FUNCTIONS[name];
  const operand = parts[0] as Evaluator;
  return (operands) => apply(operand(operands));
}
