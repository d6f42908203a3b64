import { CALCULATOR_IDS, loadCalculator } from "../../src/calculators/calculate.ts";

// One that does not load stays in, so that its own tests fail and the others still run.
const loaded = await Promise.all(CALCULATOR_IDS.map((calc) => loadCalculator(calc).catch(() => undefined)));

/** The calculators that need no external engines. The others have their own tests. */
export const SELF_CONTAINED = CALCULATOR_IDS.filter((_, index) => !loaded[index]?.needsEngines);
