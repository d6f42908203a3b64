import { noteCss } from "../../note/html/css.ts";
import { writeWord } from "../../note/word/word.ts";
import type { NoteRequest } from "../worker/tasks.ts";
import { complain, faultText } from "./notices.ts";
import { Runner, type Work } from "./runner.ts";

export const writer = new Runner();

const RELEASE_MS = 60_000;

export function download(name: string, content: string | Uint8Array | Blob): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MS);
}

async function made<T>(work: Work<T>): Promise<T | undefined> {
  const outcome = await writer.run(work);
  if (outcome?.faults) complain(outcome.faults.map(faultText).join("\n"));
  return outcome?.value;
}

export async function downloadMade(name: string, work: Work<string | Uint8Array | Blob>): Promise<void> {
  const content = await made(work);
  if (content !== undefined) download(name, content);
}

/** A worker cannot draw SVG, so a Word file is finished in the page. */
async function rasterise(svg: string, width: number): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width, Math.max(1, Math.round((width * image.height) / image.width)));
  const context = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

export function downloadWord(name: string, request: NoteRequest): Promise<void> {
  return downloadMade(name, async (worker, progress) => {
    const note = await worker.note(request, progress);
    return note.faults ? note : { value: await writeWord(note.value, rasterise) };
  });
}

export function dressNotes(): void {
  const id = "note-style";
  if (document.getElementById(id)) return;
  document.head.append(Object.assign(document.createElement("style"), { id, textContent: noteCss() }));
}

/** The note stands in for the app while the browser prints, and no longer: it would go out of date. */
export async function printNote(request: NoteRequest): Promise<void> {
  const note = await made((worker, progress) => worker.noteBody(request, progress));
  const sheet = document.getElementById("printed");
  if (!note || !sheet) return;
  dressNotes();
  sheet.innerHTML = `<style>${note.pageCss}</style>${note.html}`;
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
  addEventListener("afterprint", () => sheet.replaceChildren(), { once: true });
  print();
}
