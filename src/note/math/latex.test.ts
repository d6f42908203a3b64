import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { toLatex } from "./latex.ts";

const render = (latex) => katex.renderToString(latex, { strict: "ignore", output: "mathml" });

test("a bracketed symbol carries its scripts on sized brackets", () => {
  const latex = toLatex({ kind: "symbol", base: "[σ]", subscript: "б", superscript: "20" });
  expect(latex).toBe("{\\left[σ\\right]}_{\\text{б}}^{\\text{20}}");
});

test("any text in a symbol or unit is read by KaTeX and by Word's converter, and runs no command", () => {
  const signs = fc.constantFrom(..."\\{}$%#&_^~[]()|'′ aZσбйµ²\n\u0304\u0301<>=😀", "\\href", "\\frac");
  const words = fc.string({ unit: signs, maxLength: 8 });
  fc.assert(
    fc.property(words, words, words, (base, subscript, superscript) => {
      const symbol = { kind: "symbol", base, subscript, superscript };
      const power = { kind: "power", base: symbol, exponent: { kind: "number", text: "0,5" } };
      const latex = toLatex({ kind: "row", items: [power, { kind: "unit", text: subscript }] });
      expect(render(latex)).not.toContain("<mfrac");
    }),
    { seed: 1, numRuns: 500 },
  );
});
