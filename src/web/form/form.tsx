import type { Calculator } from "../../calculators/calculator.ts";
import type { AnyField } from "../../input/field.ts";
import { startReading } from "../../input/reading.ts";
import type { Fault } from "../../sheet/refusal.ts";
import { unitName } from "../../sheet/units.ts";
import { language, said, tr } from "../state/language.ts";
import type { OpenCase } from "../state/open-case.ts";
import { FieldView } from "./field.tsx";
import { Members } from "./group.tsx";
import { FormContext, type FormState, focused, memberOf, type Place, type ShapeOf } from "./place.ts";

interface Props extends Pick<FormState, "size"> {
  readonly open: OpenCase;
  readonly calculator: Calculator;
  readonly faults: readonly Fault[];
}

function rangeOf({ shape }: AnyField): string {
  if (shape.kind !== "quantity") return "";
  const limits = Object.entries({ ">": shape.above, "≥": shape.min, "<": shape.below, "≤": shape.max });
  const range = limits.flatMap(([sign, limit]) => (limit === undefined ? [] : `${sign} ${said(limit)}`)).join("; ");
  return range && `${range} ${unitName(shape.unit, language.value)}`;
}

/** It has a fixed place, so that the form never shifts under the pointer. */
function HelpLine({ canSize }: { canSize: boolean }) {
  const place = focused.value;
  const help = place?.help;
  return (
    <div class="help-line">
      {place ? (
        <>
          <p class="help-head">
            <code>{place.path}</code>
            <span>{rangeOf(place.field)}</span>
          </p>
          <p>{help ?? place.label}</p>
          {!help && canSize && place.field.shape.kind === "quantity" && (
            <p>{tr("Alt+Enter finds the value that passes.", "Alt+Enter — подобрать значение.")}</p>
          )}
        </>
      ) : (
        <p>
          {tr(
            "Type any unit after a number: 6 bar, 1.5 in. Grey values apply until you give your own.",
            "После числа можно писать любую единицу: 6 кгс/см², 1,5 м. Серые значения действуют, пока не заданы свои.",
          )}
        </p>
      )}
    </div>
  );
}

/** The whole form, made from the calculator's schema. */
export function Form({ open, calculator, faults, size }: Props) {
  const { typed } = open.parsed.value;
  const schema = calculator.schema as AnyField;
  const shape = schema.shape as ShapeOf<"group">;
  // Reading goes on past faults, so the conditions hold while a case is half typed. No file is opened here.
  const top = schema.read(typed, "", startReading({ readFile: async () => new Uint8Array() }));
  const place: Place = { path: "", field: schema, label: "", raw: typed, fallback: undefined, read: top, set() {} };
  const messages = faults.map(({ field, file, line, message }) => {
    const where = file && [file, line].filter(Boolean).join(":");
    return [field, where ? `${where}: ${message}` : message] as const;
  });
  const state = { open, top, size, faults: new Map(messages.reverse()), symbols: calculator.wording.symbols ?? {} };
  const { project, ...data } = shape.fields;
  const ordered = { ...shape, fields: { ...data, ...(project && { project }) } };
  return (
    <FormContext.Provider value={state}>
      <div class="form scroll">
        <div class="case-title">
          <FieldView place={memberOf(state, place, shape, "title")} />
        </div>
        <Members place={place} shape={ordered} except={["calc", "title"]} heading={tr("General", "Общие данные")} />
      </div>
      <HelpLine canSize={size !== undefined} />
    </FormContext.Provider>
  );
}
