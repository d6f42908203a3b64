import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { cpuSeconds, library, ROOT } from "./measure.ts";

const CHECKS = 200;

export default async function* () {
  const { check } = await library();
  const example = parse(readFileSync(join(ROOT, "examples/crankshaft.yaml"), "utf8"));
  const run = async (count: number) => {
    for (let index = 0; index < count; index++) {
      await check({ ...example, engine: { ...example.engine, angleStep: 1, speed: 800 + index } });
    }
  };
  await run(CHECKS / 4);
  const seconds = await cpuSeconds(() => run(CHECKS));
  const measure = `${CHECKS} in ${seconds.toFixed(2)} CPU s`;
  yield { name: "CPU ms for six throws at 1°, both readings", measure, figure: (1000 * seconds) / CHECKS, atMost: 20 };
}
