/** `npm run bench [NAME...]`: runs bench/NAME.bench.ts, or all of them. Exits with 1 if a target is missed. */
import { readdirSync } from "node:fs";
import type { Measurement } from "./measure.ts";

const SUFFIX = ".bench.ts";
const known = readdirSync(import.meta.dirname).flatMap((file) =>
  file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [],
);
const asked = process.argv.slice(2);
if (asked.some((name) => !known.includes(name))) {
  console.error(`The benchmarks are: ${known.join(", ")}`);
  process.exit(2);
}

const shown = (figure: number) => figure.toLocaleString("en", { maximumSignificantDigits: 3 });

function report({ name, measure, figure, atMost, atLeast }: Measurement): void {
  const isMet = figure <= (atMost ?? figure) && figure >= (atLeast ?? figure);
  const limits = Object.entries({ "≥": atLeast, "≤": atMost }).filter(([, limit]) => limit !== undefined);
  const target = limits.map(([sign, limit]) => `${sign} ${shown(limit as number)}`).join(", ");
  const outcome = target && `${target.padEnd(12)} ${isMet ? "met" : "MISSED"}`;
  console.log(`  ${name.padEnd(48)} ${measure.padEnd(28)} ${shown(figure).padStart(10)}  ${outcome}`);
  if (!isMet) process.exitCode = 1;
}

for (const name of asked.length > 0 ? asked : known) {
  console.log(name);
  const { default: measurements } = await import(`./${name}${SUFFIX}`);
  for await (const measurement of await measurements()) report(measurement);
}
