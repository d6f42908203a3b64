import { type Language, say } from "../sheet/text.ts";
import type { AnyField, Fields, Shape } from "./field.ts";
import { conditionText } from "./field-reference.ts";

type JsonSchema = Record<string, unknown>;

const SCALAR = { type: ["string", "number"] };

/** A schema is for an editor's hints. It accepts every spelling that we read, and leaves the last word to the check. */
function formOf(shape: Shape, language: Language): JsonSchema {
  switch (shape.kind) {
    case "quantity":
      return {
        type: [shape.whole ? "integer" : "number", "string"],
        minimum: shape.min,
        maximum: shape.max,
        exclusiveMinimum: shape.above,
        exclusiveMaximum: shape.below,
      };
    case "choice": {
      const options = shape.options.map(({ value, label }) => ({ const: value, description: say(label, language) }));
      return { anyOf: [...options, SCALAR] };
    }
    case "flag":
      return { anyOf: [{ type: "boolean" }, SCALAR] };
    case "text":
      return { ...SCALAR, examples: shape.suggestions };
    case "list":
      return { type: "array", items: schemaOf(shape.item, language), minItems: shape.min, maxItems: shape.max };
    case "either":
      return { anyOf: shape.alternatives.map((form) => schemaOf(form, language)) };
    case "table": {
      const row = {
        anyOf: [{ type: "object", properties: propertiesOf(shape.columns, language) }, { type: "array" }, SCALAR],
      };
      const file = { type: "object", properties: propertiesOf(shape.file, language), required: ["file"] };
      return { anyOf: [{ type: "array", items: row, maxItems: shape.maxRows }, { type: "string" }, file] };
    }
    case "group": {
      const { fields, like, shorthand } = shape;
      const required = Object.entries(fields)
        .filter(([, { traits }]) => !traits.optional && !traits.when && traits.default === undefined)
        .map(([name]) => name)
        .filter((name) => !like || like.except?.includes(name));
      const group = {
        type: "object",
        properties: propertiesOf(fields, language),
        required,
        additionalProperties: false,
      };
      const short = shorthand && fields[shorthand];
      return short ? { anyOf: [formOf(short.shape, language), group] } : group;
    }
  }
}

function propertiesOf(fields: Fields, language: Language): JsonSchema {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, schemaOf(field, language)]));
}

function schemaOf({ shape, traits }: AnyField, language: Language): JsonSchema {
  const unitOf = (form: Shape) => (form.kind === "quantity" && form.unit ? `, ${form.unit}` : "");
  const { flagged } = traits;
  const other = flagged ? ` (${flagged.by}${unitOf(flagged.shape).replace(",", ":")})` : "";
  const title = say(traits.label, language) + unitOf(shape) + other;
  const remarks = [traits.help, traits.when && conditionText(traits.when)].flatMap((text) =>
    text ? say(text, language) : [],
  );
  return { title, description: remarks.join(" ") || undefined, default: traits.default, ...formOf(shape, language) };
}

/** The JSON Schema (draft 7) of one calculator's cases. */
export function jsonSchema(calc: string, schema: AnyField, language: Language): JsonSchema {
  const { properties, ...rest } = schemaOf(schema, language);
  const whole = {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...rest,
    properties: { ...(properties as JsonSchema), calc: { const: calc } },
  };
  // Drops the keywords that have no value.
  return JSON.parse(JSON.stringify(whole));
}
