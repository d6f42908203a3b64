import { expect, test } from "vitest";
import { capitalised } from "./naming.ts";

test.each([
  ["the joint opens", "The joint opens"],
  ["torsion.amplitude is not given", "torsion.amplitude is not given"],
  ["levelStep is too fine", "levelStep is too fine"],
])("a sentence that starts %j is printed %j", (text, printed) => {
  expect(capitalised(text)).toBe(printed);
});
