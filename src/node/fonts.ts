import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The face of the figures' text. Its bold and italic are read only if a figure uses them. */
export function figureFonts(svgs: readonly string[]): Buffer[] {
  const { resolve } = createRequire(import.meta.url);
  const faces = ["DejaVuSans"];
  if (svgs.some((svg) => svg.includes("font-weight"))) faces.push("DejaVuSans-Bold");
  if (svgs.some((svg) => svg.includes("font-style"))) faces.push("DejaVuSans-Oblique");
  return faces.map((face) => readFileSync(resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`)));
}
