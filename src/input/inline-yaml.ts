import { stringify } from "yaml";
import { isRecord } from "./field.ts";

/** A value as YAML on one line. Inside brackets (`inFlow`) a comma or a bracket needs quotes too. */
export function inlineYaml(value: unknown, inFlow = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => inlineYaml(item, true)).join(", ")}]`;
  if (isRecord(value)) {
    const given = Object.entries(value).filter(([, member]) => member !== undefined);
    const pairs = given.map(([name, member]) => `${inlineYaml(name, true)}: ${inlineYaml(member, true)}`);
    return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
  }
  if (typeof value !== "string") return String(value ?? null);
  const isPlain = stringify(value, { lineWidth: 0 }) === `${value}\n` && !(inFlow && /[,[\]{}]/.test(value));
  return isPlain ? value : JSON.stringify(value);
}
