import type { Text } from "../sheet/text.ts";
import { choice } from "./scalars.ts";

/** A steel grade, with or without the word before it: `20К`, `20k`, `Сталь 20К`, `35`. */
export function grade(label: Text, grades: readonly string[], aliases: Readonly<Record<string, string>> = {}) {
  return choice(label, Object.fromEntries(grades.map((name) => [name, name])), {
    aliases,
    // `Ст.20` is steel 20, but `Ст3` is a grade of its own.
    clean: (text) => text.replace(/^(?:сталь|steel)\s*|^ст\.?\s*(?=\d\d)/i, "").replace(/^ст\.\s*/i, "Ст"),
  });
}
