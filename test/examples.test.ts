import { describe } from "vitest";
import { calculate, loadCalculator } from "../src/calculators/calculate.ts";
import { loadCaseFile } from "../src/node/case-file.ts";
import { SELF_CONTAINED } from "./support/calculators.ts";
import { caseFiles } from "./support/cases.ts";
import { testSoundness } from "./support/soundness.ts";

/** Every calculator, over its example and every case that it accepts. */
describe.each(SELF_CONTAINED)("%s", (calc) => {
  testSoundness(async function* () {
    yield ["example", await calculate({ ...(await loadCalculator(calc)).example, calc })];
    for (const { name, path } of caseFiles(calc)) {
      const { typed, host } = await loadCaseFile(path);
      yield [name, await calculate(typed, host)];
    }
  });
});
