import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { cpuSeconds, library, ROOT } from "./measure.ts";

const CHECKS = 30_000;

export default async function* () {
  const { check } = await library();
  const example = parse(readFileSync(join(ROOT, "examples/flange.yaml"), "utf8"));
  const run = async (count: number) => {
    for (let index = 0; index < count; index++) await check({ ...example, pressure: 0.3 + (0.3 * index) / count });
  };
  await run(CHECKS / 10);
  const seconds = await cpuSeconds(() => run(CHECKS));
  const measure = `${CHECKS} in ${seconds.toFixed(2)} CPU s`;
  yield { name: "flange checks per CPU second", measure, figure: CHECKS / seconds, atLeast: 10_000 };
}
