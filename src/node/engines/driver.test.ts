import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { t } from "../../sheet/text.ts";
import { localEngines } from "./options.ts";

/** Shell scripts stand in for the engines here, so that each can fail on demand. The real ones run in crankshafts/fe. */
describe.skipIf(process.platform === "win32")("the engines' driver", () => {
  let root = "";
  const at = (name) => join(root, name);
  const runs = () => readFileSync(at("runs"), "utf8").length;
  const digest = { format: "text", read: (bytes) => bytes };
  const job = (input = "Box", engine = "mesher") => ({ engine, name: "m", input, stage: t("go", "go"), digest });
  const HANG = 'sleep 600 & echo "$$ $!" > "$ROOT/pids"; wait';

  function options(body = "cp m.geo m.msh", version = "4.8.4") {
    const script = (name, answer) => {
      const lines = [`ROOT='${root}'`, `[ $# = 1 ] && echo '${answer}' && exit`, 'printf x >> "$ROOT/runs"', body];
      writeFileSync(at(name), `#!/bin/sh\n${lines.join("\n")}\n`, { mode: 0o755 });
      return at(name);
    };
    return { gmsh: script("gmsh", version), ccx: script("ccx", "This is Version 2.20"), cache: at("cache") };
  }

  const isAlive = (pid) => {
    try {
      process.kill(Number(pid), 0);
      return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    } catch {
      return false;
    }
  };
  async function expectNothingLeft() {
    expect(readdirSync(at("tmp")).filter((name) => name.startsWith("zapas"))).toEqual([]);
    expect(existsSync(at("cache")) ? readdirSync(at("cache")) : []).toEqual([]);
    if (!existsSync(at("pids"))) return;
    const pids = readFileSync(at("pids"), "utf8").trim().split(" ");
    await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), 10_000);
  }

  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), "zapas driver $; "));
    mkdirSync(at("tmp"));
    vi.stubEnv("TMPDIR", at("tmp"));
    for (const name of ["GMSH", "CCX", "TIMEOUT"]) vi.stubEnv(`ZAPAS_${name}`, "");
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true, force: true });
  });

  test("an input is run once for each version of its engine", async () => {
    const stages = [];
    const run = async (input, version) =>
      String(await localEngines(options(undefined, version)).run(job(input), (stage) => stages.push(stage)));
    expect([await run("Box"), await run("Box"), runs()]).toEqual(["Box", "Box", 1]);
    expect([await run("Ball"), await run("Box", "4.9.0"), runs(), stages.length]).toEqual(["Ball", "Box", 3, 3]);
    expect(readdirSync(at("tmp"))).toEqual([]);
  });

  test.each([
    ["emptied", () => ""],
    ["cut short", (bytes) => bytes.subarray(0, -1)],
    ["changed", (bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.from("y")])],
  ])("an entry that was %s is rebuilt", async (_, damage) => {
    const engines = localEngines(options());
    await engines.run(job());
    const entry = join(at("cache"), readdirSync(at("cache"))[0]);
    writeFileSync(entry, damage(readFileSync(entry)));
    expect([String(await engines.run(job())), String(await engines.run(job())), runs()]).toEqual(["Box", "Box", 2]);
  });

  test("a cache that cannot be written costs no result", async () => {
    writeFileSync(at("cache"), "a file");
    expect(String(await localEngines(options()).run(job()))).toBe("Box");
  });

  test("inputs are kept on a cached run too, and a second model does not replace the first", async () => {
    await localEngines(options()).run(job());
    const engines = localEngines({ ...options(), keep: at("kept") });
    for (const input of ["Box", "Ball", "Box"]) await engines.run(job(input));
    const kept = readdirSync(at("kept")).map((name) => [name, readFileSync(join(at("kept"), name), "utf8")]);
    expect(Object.fromEntries(kept)).toEqual({ "m.geo": "Box", "m-2.geo": "Ball" });
  });

  test.each([
    ["mesher", "echo 'Error   : Boolean union failed'; cp m.geo m.msh", /Gmsh.*status 0: Error {3}: Boolean union/],
    ["solver", "echo ' *ERROR reading'; echo ' card 3'; exit 201", /calculix-ccx.*201: \*ERROR reading card 3/],
    ["solver", "cp m.inp m.frd; exit 255", /status 255: no message/],
    ["solver", "kill -KILL $$", /SIGKILL.*memory/],
    ["mesher", "true", /wrote no result/],
  ])("a failed %s (%s) is reported and leaves nothing", async (engine, body, message) => {
    const error = await localEngines(options(body))
      .run(job("Box", engine))
      .catch((thrown) => thrown);
    expect([error.name, error.message]).toEqual(["EngineError", expect.stringMatching(message)]);
    await expectNothingLeft();
  });

  test("a time-out ends the engine and what it started", async () => {
    await expect(localEngines({ ...options(HANG), timeout: "1 s" }).run(job())).rejects.toThrow("stopped after 1 s");
    await expectNothingLeft();
    expect(() => localEngines({ timeout: "soon" })).toThrow("--timeout");
  });

  test.each(["SIGINT", "SIGTERM"])("%s ends the run, the engine and its folder", async (signal) => {
    const module = JSON.stringify(join(import.meta.dirname, "options.ts"));
    const call = `localEngines(${JSON.stringify(options(HANG))}).run(${JSON.stringify(job())})`;
    writeFileSync(at("run.mts"), `import { localEngines } from ${module};\nawait ${call};`);
    const child = spawn(process.execPath, ["--import", "tsx", at("run.mts")], { stdio: "ignore" });
    await vi.waitFor(() => expect(readFileSync(at("pids"), "utf8")).toMatch(/\d+ \d+/), 60_000);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    await expectNothingLeft();
  });

  test("what is missing is named, with its package", async () => {
    const { gmsh } = options();
    vi.stubEnv("PATH", at("tmp"));
    await expect(localEngines().version("mesher")).rejects.toThrow("apt-get install gmsh calculix-ccx");
    await expect(localEngines({ gmsh }).version("mesher")).rejects.toThrow("apt-get install calculix-ccx");
    vi.stubEnv("ZAPAS_CCX", at("none"));
    await expect(localEngines({ gmsh }).version("mesher")).rejects.toThrow("ZAPAS_CCX");
    await expect(localEngines({ gmsh, ccx: gmsh }).run(job("", "solver"))).rejects.toThrow("does not answer as");
  });
});
