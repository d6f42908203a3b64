import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "../src/numerics/random.ts";
import { CLI, cpuSeconds, library, type Measurement } from "./measure.ts";

const SAMPLES = 1e7;
const ROWS = 2e7;
const RUNS = 9;
const CLASSES = { count: 64, lower: -6.4, width: 0.2 };
/** rfcnt, the fastest peer, in summing passes. */
const PEER = { noise: 14, smooth: 5.3 };

function whiteNoise(length: number): Float64Array {
  return new Float64Array(length).map(createRandom(1).normal);
}

/** Half cosines through the extrema of white noise, ten samples to each. */
function smoothSignal(): Float64Array {
  const noise = whiteNoise(SAMPLES / 5);
  const peaks = noise.filter((x, at) => x > (noise[at - 1] ?? 0) === x > (noise[at + 1] ?? 0));
  return new Float64Array(SAMPLES).map((_, at) => {
    const [from = 0, to = 0] = peaks.subarray(at / 10, at / 10 + 2);
    return (from + to) / 2 + ((from - to) / 2) * Math.cos((Math.PI * (at % 10)) / 10);
  });
}

function sumOf(samples: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < samples.length; at++) sum += samples[at] as number;
  return sum;
}

/** The two alternate, and the best of each counts: load only adds. */
async function inSummingPasses(name: string, samples: Float64Array, gate: number, atMost: number) {
  const { createCycleCounter } = await library();
  const count = () => {
    const counter = createCycleCounter({ classes: CLASSES, gate });
    counter.push(samples);
    return counter.finish();
  };
  let [pass, ours] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let run = 0; run < RUNS; run++) {
    pass = Math.min(pass, await cpuSeconds(() => sumOf(samples)));
    ours = Math.min(ours, await cpuSeconds(count));
  }
  const measure = `${(1000 * ours).toFixed(0)} ms / ${(1000 * pass).toFixed(1)} ms`;
  return { name: `${name} / summing pass`, measure, figure: ours / pass, atMost };
}

/** CPU seconds of a shell command with its children, and what it printed on standard error. */
function timeShell(command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync("bash", ["-c", `${command} >/dev/null && times`, "bash", ...args], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${command}: ${stderr}`);
  const times = [...stdout.matchAll(/(\d+)m([\d.,]+)s/g)].map(
    ([, minutes, rest = ""]) => 60 * Number(minutes) + Number(rest.replace(",", ".")),
  );
  return { seconds: times.reduce((sum, time) => sum + time, 0), stderr };
}

const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** With `copies` the file goes through a pipe so many times, which spares the disk one long file. */
function countFile(file: string, copies?: number) {
  const source =
    copies === undefined
      ? '"$1" --import "$2" "$3" count "$4"'
      : `for copy in $(seq ${copies}); do cat "$4"; done | "$1" --import "$2" "$3" count -`;
  const { seconds, stderr } = timeShell(source, process.execPath, REPORT_MEMORY, CLI, file);
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

function* reading(): Generator<Measurement> {
  const folder = mkdtempSync(join(tmpdir(), "zapas-bench-"));
  try {
    const file = join(folder, "record.csv");
    const descriptor = openSync(file, "w");
    const { normal } = createRandom(2);
    for (let row = 0; row < ROWS; row += 1e5) {
      const lines = Array.from(
        { length: 1e5 },
        (_, at) => `${((row + at) / 1000).toFixed(3)},${(50 * normal()).toFixed(4)}\n`,
      );
      writeSync(descriptor, lines.join(""));
    }
    closeSync(descriptor);
    const awk = timeShell(`awk -F, '{ sum += $2 } END { print sum }' "$1"`, file).seconds;
    const { seconds, megabytes } = countFile(file);
    const measure = `${seconds.toFixed(2)} s / ${awk.toFixed(2)} s`;
    yield { name: "count 2·10⁷ CSV rows / awk sums them", measure, figure: seconds / awk, atMost: 2 };
    yield { name: "peak memory of that count", measure: "MB", figure: megabytes, atMost: 300 };
    const [once = 0, longer = 0] = [1, 10].map((copies) => countFile(file, copies).megabytes);
    yield {
      name: "piped: memory at ten times the rows / at once",
      measure: `${longer.toFixed(0)} MB / ${once.toFixed(0)} MB`,
      figure: longer / once,
      atMost: 1.2,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export default async function* () {
  const [noise, smooth] = [whiteNoise(SAMPLES), smoothSignal()];
  yield await inSummingPasses("white noise", noise, 0, 9.5);
  yield await inSummingPasses("smooth signal", smooth, 0, 3.5);
  yield await inSummingPasses("white noise with a gate", noise, 0.5, PEER.noise);
  yield await inSummingPasses("smooth signal with a gate", smooth, 0.5, PEER.smooth);
  yield* reading();
}
