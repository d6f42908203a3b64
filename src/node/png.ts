import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { figureFonts } from "./fonts.ts";

let engine: Promise<typeof import("@resvg/resvg-wasm")> | undefined;

/** How much of a WebAssembly function V8 runs before it optimises it. */
const TIERING_BUDGET = { usual: 1_800_000, raised: 2_000_000_000 };

async function loadEngine() {
  const resvg = await import("@resvg/resvg-wasm");
  const code = await readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm"));
  // Optimising the engine costs four times what drawing a figure does. An instance keeps the budget it started with.
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.raised}`);
  try {
    await resvg.initWasm(code);
  } finally {
    setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.usual}`);
  }
  return resvg;
}

/** A PNG of the figure on white, drawn without system fonts. */
export async function rasterise(svg: string, widthPx: number): Promise<Uint8Array> {
  engine ??= loadEngine();
  const { Resvg } = await engine;
  const drawing = new Resvg(svg, {
    background: "white",
    fitTo: { mode: "width", value: widthPx },
    font: { fontBuffers: figureFonts([svg]), defaultFontFamily: "DejaVu Sans", sansSerifFamily: "DejaVu Sans" },
  });
  const image = drawing.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    drawing.free();
  }
}
