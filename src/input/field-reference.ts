import { fill, type Language, say, type Text, t, type Words } from "../sheet/text.ts";
import { unitName } from "../sheet/units.ts";
import { type AnyField, type Condition, type Fields, isRecord, type Shape } from "./field.ts";
import { inlineYaml } from "./inline-yaml.ts";

const NUMBER = t("number", "число");
const WHOLE_NUMBER = t("whole number", "целое число");
const TEXT = t("text", "текст");
const GROUP = t("group", "группа");
const OR = t(" or ", " или ");
const SHORTHAND = t("group, or its `{name}` alone", "группа или только её поле `{name}`");
const SAME_AS = t("as `{path}`", "как `{path}`");
const LIKE = t("what differs from `{path}`", "отличия от `{path}`");
const NOT_INHERITED = t("{like}; not inherited: {names}", "{like}; не наследуются: {names}");
const LIST = t("list of {min} to {max}: {item}", "список, от {min} до {max}: {item}");
const TABLE = t("table, inline or a file, of {min} to {max} rows", "таблица или файл, строк от {min} до {max}");
const REQUIRED = t("required", "обязательно");
const OPTIONAL = t("optional", "необязательно");
const ONLY = t("Only with {conditions}.", "Только если {conditions}.");
const FLAGGED = t("{plain}; with `{by}`: {other}", "{plain}; если задано `{by}`: {other}");
const GIVEN = t("`{name}`", "задано `{name}`");
const ABSENT = t("no `{name}`", "не задано `{name}`");

/** One line of a calculator's reference. Names and values stand in `backticks`. */
export interface FieldReference {
  /** `#` stands for an index. */
  readonly path: string;
  readonly label: string;
  /** The help, and when the field applies. */
  readonly remarks: string;
  readonly form: string;
  /** Its default, or whether it is required. */
  readonly absent: string;
}

const code = (text: string) => `\`${text}\``;

export function conditionText(condition: Condition): Text {
  const conditions = Object.entries(condition).map(([key, wanted]) => {
    const name = key.replace("/", "");
    return typeof wanted === "boolean"
      ? fill(wanted ? GIVEN : ABSENT, { name })
      : code(`${name}: ${wanted.join(" | ")}`);
  });
  return fill(ONLY, { conditions });
}

function quantityForm(shape: Extract<Shape, { kind: "quantity" }>, language: Language): string {
  const limits = Object.entries({ ">": shape.above, "≥": shape.min, "<": shape.below, "≤": shape.max });
  const range = limits.flatMap(([sign, limit]) => (limit === undefined ? [] : `${sign} ${say(limit, language)}`));
  return [unitName(shape.unit, language) || say(shape.whole ? WHOLE_NUMBER : NUMBER, language), ...range].join(", ");
}

/** Every field below `fields`, depth first. A group that repeats an earlier one refers to it. */
export function fieldReference(fields: Fields, language: Language): FieldReference[] {
  const described = new Map<Fields, string>();

  /** Says what a field holds, and adds the lines of its members to `below`. */
  function formOf(shape: Shape, path: string, below: FieldReference[]): Words {
    switch (shape.kind) {
      case "quantity":
        return quantityForm(shape, language);
      case "choice":
        return shape.options.map(({ value }) => code(value)).join(", ");
      case "flag":
        return "`true`, `false`";
      case "text":
        return TEXT;
      case "either":
        return shape.alternatives.map((form) => say(formOf(form.shape, path, below), language)).join(say(OR, language));
      case "list":
        return fill(LIST, { min: shape.min, max: shape.max, item: formOf(shape.item.shape, `${path}.#`, below) });
      case "table":
        below.push(...linesOf(shape.columns, `${path}.#.`));
        return fill(TABLE, { min: shape.minRows, max: shape.maxRows });
      case "group": {
        const earlier = described.get(shape.fields);
        if (earlier === undefined) {
          described.set(shape.fields, path);
          below.push(...linesOf(shape.fields, `${path}.`));
        }
        if (shape.like) {
          const like = fill(LIKE, { path: shape.like.field });
          return shape.like.except?.length ? fill(NOT_INHERITED, { like, names: shape.like.except.map(code) }) : like;
        }
        if (earlier !== undefined) return fill(SAME_AS, { path: earlier });
        return shape.shorthand ? fill(SHORTHAND, { name: shape.shorthand }) : GROUP;
      }
    }
  }

  function absentOf({ traits }: AnyField): Words {
    const isEmptyGroup = isRecord(traits.default) && Object.keys(traits.default).length === 0;
    if (traits.default !== undefined && !isEmptyGroup) return code(inlineYaml(traits.default));
    return traits.optional || isEmptyGroup ? OPTIONAL : REQUIRED;
  }

  function linesOf(members: Fields, prefix: string): FieldReference[] {
    return Object.entries(members).flatMap(([name, field]) => {
      const { label, help, when, flagged } = field.traits;
      const below: FieldReference[] = [];
      const plain = formOf(field.shape, prefix + name, below);
      const other = flagged && formOf(flagged.shape, prefix + name, below);
      const remarks = [
        help && say(help, language).replace(/[^.!?]$/, "$&."),
        when && say(conditionText(when), language),
      ];
      const line = {
        path: prefix + name,
        label: say(label, language),
        remarks: remarks.filter(Boolean).join(" "),
        form: say(flagged && other ? fill(FLAGGED, { plain, by: flagged.by, other }) : plain, language),
        absent: say(absentOf(field), language),
      };
      return [line, ...below];
    });
  }

  return linesOf(fields, "");
}
