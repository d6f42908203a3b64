import { againstBareNode, cpuSeconds, library } from "./measure.ts";

const SAMPLES = 2_000_000;

export default async function* () {
  const { check } = await library();
  const links = Array.from({ length: 10 }, (_, at) => ({ size: 10 + 7 * at, class: "h9", ratio: at % 2 ? 1 : -1 }));
  const run = (samples: number) => check({ calc: "chain", method: "monte-carlo", monteCarlo: { samples }, links });
  await run(SAMPLES / 20);
  const seconds = await cpuSeconds(() => run(SAMPLES));
  yield {
    name: "samples of a chain of ten normal links per CPU second",
    measure: `${SAMPLES} in ${seconds.toFixed(2)} CPU s`,
    figure: SAMPLES / seconds,
    atLeast: 1_000_000,
  };
  yield againstBareNode("cold zapas fit", ["fit", "50H7/g6"], 3);
}
