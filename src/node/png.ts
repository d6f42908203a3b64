import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { figureFonts } from "./fonts.ts";

let engine: Promise<typeof import("@resvg/resvg-wasm")> | undefined;

async function loadEngine() {
  const resvg = await import("@resvg/resvg-wasm");
  await resvg.initWasm(await readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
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
