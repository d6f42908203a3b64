/** Assembles the cycle counter's WebAssembly. Its bytes are committed, and a test holds them to their source. */
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import startWabt from "wabt";

const FOLDER = new URL("../src/calculators/fatigue/counting/", import.meta.url);

export async function assembleKernel() {
  const module = (await startWabt()).parseWat("kernel.wat", readFileSync(new URL("kernel.wat", FOLDER), "utf8"));
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString("base64");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const comment = "/** kernel.wat in base64, written by scripts/embed-kernel.mjs. */";
  writeFileSync(
    new URL("kernel-bytes.ts", FOLDER),
    `${comment}\nexport const KERNEL =\n  "${await assembleKernel()}";\n`,
  );
}
