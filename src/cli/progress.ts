import { type Language, say, t, type Words } from "../sheet/text.ts";
import { tell } from "./console.ts";

const ERASE_LINE = "\r\x1b[K";
const TICK_MS = 250;
const SECONDS = t("s", "с");

export type ShowProgress = (stage: Words, fraction?: number) => void;

/**
 * Runs `work` with a progress line on standard error, which is erased at the end. A pipe or a log gets a line for
 * each stage that has no fraction, and nothing else.
 */
export async function withProgress<T>(language: Language, work: (show: ShowProgress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work((stage, fraction) => void (fraction === undefined && tell(stage, language)));

  let [text, done, since, drawn] = ["", "", 0, 0];
  let timer: NodeJS.Timeout | undefined;
  function draw(): void {
    drawn = performance.now();
    const seconds = Math.floor((drawn - since) / 1000);
    const tail = done || (seconds > 0 ? `${seconds} ${say(SECONDS, language)}` : "");
    stderr.write(ERASE_LINE + `${text}… ${tail}`.slice(0, (stderr.columns || 80) - 1));
  }
  try {
    return await work((stage, fraction) => {
      const words = say(stage, language).replace(/\p{Cc}/gu, " ");
      const isNew = words !== text;
      if (isNew) [text, since] = [words, performance.now()];
      done = fraction === undefined ? "" : `${Math.floor(100 * fraction)} %`;
      timer ??= setInterval(draw, TICK_MS).unref();
      if (isNew || performance.now() - drawn > TICK_MS) draw();
    });
  } finally {
    clearInterval(timer);
    if (timer) stderr.write(ERASE_LINE);
  }
}
