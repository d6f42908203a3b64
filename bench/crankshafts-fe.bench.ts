import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, ROOT } from "./measure.ts";

const ANNEX = join(ROOT, "src/calculators/crankshafts/cases/annex-example-1.yaml");

/** Linux counts the CPU time of a process's finished children, in hundredths of a second, apart from its own. */
const REPORT = `import { readFileSync, writeSync } from "node:fs";
process.on("exit", () => {
  const [user, system] = readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ").slice(13, 15).map(Number);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const ours = (userCPUTime + systemCPUTime) / 1e6;
  writeSync(3, JSON.stringify({ ours, engines: (user + system) / 100, megabytes: maxRSS / 1024 }));
});`;

/** The Annex's engine on the normal mesh, with its note and all its pictures. */
function run(folder: string, ...settings: string[]): { ours: number; engines: number; megabytes: number } {
  const set = ["calc=crankshaft-fe", ...settings].flatMap((setting) => ["--set", setting]);
  const report = `data:text/javascript,${encodeURIComponent(REPORT)}`;
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", report, CLI, "check", ANNEX, ...set, "-o", join(folder, "note.html")],
    { env: { ...process.env, ZAPAS_CACHE: folder }, stdio: ["ignore", "ignore", "pipe", "pipe"] },
  );
  if (status !== 0 && status !== 1) throw new Error(String(output[2]));
  return JSON.parse(String(output[3]));
}

export default function* () {
  const folder = mkdtempSync(join(tmpdir(), "zapas-bench-"));
  try {
    const { ours, engines, megabytes } = run(folder);
    const measure = `${ours.toFixed(1)} / ${engines.toFixed(0)} CPU s`;
    yield { name: "our share of a run / the engines'", measure, figure: ours / engines, atMost: 0.2 };
    yield { name: "our peak memory, MB", measure: "resident", figure: megabytes, atMost: 1000 };
    const again = run(folder, "engine.speed=750 rpm");
    const seconds = again.ours + again.engines;
    yield { name: "cached rerun at another speed, CPU s", measure: "with its note", figure: seconds, atMost: 10 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
