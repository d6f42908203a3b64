import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const MM = 72 / 25.4;
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&" };

/** Makes `folder/NAME.pdf` of each Word file, in one run of LibreOffice with a profile of its own. */
export function convertWithLibreOffice(files, folder) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "pdf", "--outdir", folder, ...files], {
    stdio: "ignore",
    timeout: 900_000,
  });
}

/** Without the spaces and invisible marks, which text extraction adds and drops at will. */
export const squeeze = (text) => text.replace(/[\s\u200b\u200c\u2060]/g, "");

/** A PDF's text in the order it was drawn, and each page's words with their boxes in mm. */
export function readPdf(path) {
  const extract = (...options) =>
    execFileSync("pdftotext", [...options, path, "-"], { encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
  const texts = extract("-raw").split("\f");
  const pages = extract("-bbox")
    .split("<page ")
    .slice(1)
    .map((page, index) => ({
      text: texts[index],
      words: [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map((match) => {
        const [left, top, right, bottom] = match.slice(1, 5).map((length) => length / MM);
        return { left, top, right, bottom, text: match[5].replace(/&\w+;/g, (entity) => ENTITIES[entity]) };
      }),
    }));
  return { pages, text: squeeze(texts.join("")) };
}
