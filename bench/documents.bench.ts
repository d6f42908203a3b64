import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { againstBareNode } from "./measure.ts";

export default function* () {
  const folder = mkdtempSync(join(tmpdir(), "zapas-bench-"));
  try {
    for (const format of ["html", "docx", "pdf", "xlsx"]) {
      const args = ["check", "examples/flange.yaml", "-o", join(folder, `note.${format}`)];
      yield againstBareNode(`flange note as .${format}`, args, 15, 5);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
