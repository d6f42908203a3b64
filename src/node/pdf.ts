import { fileURLToPath } from "node:url";
import type { Note } from "../note/document.ts";
import { typstSource } from "../note/typst/source.ts";
import { figureFonts } from "./fonts.ts";

/** The same note gives the same bytes: the file holds no time of its making. */
export async function writePdf(note: Note): Promise<Uint8Array> {
  const { NodeCompiler } = await import("@myriaddreamin/typst-ts-node-compiler");
  const svgs = note.blocks.flatMap((block) => (block.kind === "figure" ? [block.svg] : []));
  const compiler = NodeCompiler.create({
    // The source reads no file, but the compiler wants a folder.
    workspace: fileURLToPath(new URL(".", import.meta.url)),
    fontArgs: [{ fontBlobs: figureFonts(svgs) }],
  });
  const compiled = compiler.compile({ mainFileContent: typstSource(note) });
  const document = compiled.result;
  if (!document) {
    const faults: { message: string }[] = compiled.takeError()?.shortDiagnostics ?? [];
    throw new Error(`Typst could not set the note: ${faults.map(({ message }) => message).join("; ")}`);
  }
  const pdf = compiler.pdf(document, { pdfTags: false });
  // Typst's cache belongs to the process, and would grow with every note.
  compiler.evictCache(2);
  return pdf;
}
