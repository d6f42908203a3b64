import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { holds, isRecord } from "../../input/field.ts";
import { tr } from "../state/language.ts";
import { Icon, IconButton } from "../views/parts.tsx";
import { blankOf, FieldView, isOneValue } from "./field.tsx";
import {
  focused,
  focusSoon,
  isGiven,
  isWithin,
  join,
  memberOf,
  membersOf,
  type Place,
  type ShapeOf,
  useForm,
} from "./place.ts";
import { FaultLine, Row } from "./row.tsx";

interface Props {
  readonly place: Place;
  readonly shape: ShapeOf<"group">;
  /** The group that this one resembles, as typed. */
  readonly model?: unknown;
}

/** A part with a heading of its own. */
export function Part({
  place,
  actions,
  children,
}: {
  place: Place;
  actions?: ComponentChildren;
  children: ComponentChildren;
}) {
  const { optional } = place.field.traits;
  const canRemove = place.raw !== undefined && (optional || place.fallback !== undefined);
  const remove = tr("Remove: {label}", "Убрать: {label}", { label: place.label });
  return (
    <fieldset class="part" data-path={place.path} aria-label={place.label}>
      <div class="part-head">
        <span class="part-name">{place.label}</span>
        {actions}
        {canRemove && <IconButton icon="close" label={remove} onClick={() => place.set(undefined)} />}
      </div>
      {place.help && <p class="hint">{place.help}</p>}
      <FaultLine place={place} />
      {children}
    </fieldset>
  );
}

function useMembers({ place, shape, model }: Props) {
  const form = useForm();
  const { top, faults } = form;
  const own = membersOf(place.raw, shape.shorthand);
  const all = Object.keys(shape.fields).map((name) => ({ name, ...memberOf(form, place, shape, name, model) }));
  const applies = ({ field }: Place) => !field.traits.when || holds(field.traits.when, place.read, top);
  const unknown = Object.keys(own).filter((name) => !Object.hasOwn(shape.fields, name));
  return {
    own,
    members: all.filter(applies),
    strays: [
      ...all.filter((member) => member.raw !== undefined && !applies(member)),
      ...unknown.map((name) => ({ path: join(place.path, name), label: name })),
    ],
    /** A field is never folded away while it holds a value, a fault or the focus. */
    isInUse: ({ path, raw }: Place) =>
      raw !== undefined || [...faults.keys(), focused.value?.path ?? ""].some((other) => isWithin(other, path)),
  };
}

/** Fields that the case holds but that do not apply to it, or do not exist. */
function Strays({ strays }: { strays: readonly Pick<Place, "path" | "label">[] }) {
  const { open, faults } = useForm();
  return strays.map(({ path, label }) => (
    <div class="stray" key={path} data-path={path}>
      <span class={faults.has(path) ? "fault" : ""}>
        {label}: {faults.get(path) ?? tr("not used in this case", "здесь не используется")}
      </span>
      <IconButton
        icon="close"
        label={tr("Remove: {label}", "Убрать: {label}", { label })}
        onClick={() => open.set(path, undefined)}
      />
    </div>
  ));
}

const isAbsentPart = ({ field, raw, fallback }: Place) =>
  !isOneValue(field) &&
  field.traits.optional === true &&
  raw === undefined &&
  !isGiven(fallback) &&
  field.shape.kind !== "table";

function Offer({ place }: { place: Place }) {
  function add() {
    place.set(blankOf(place.field));
    focusSoon(place.path);
  }
  return (
    <div data-path={place.path}>
      <button type="button" class="offer" title={place.help} onClick={add}>
        <Icon name="plus" />
        {place.label}
      </button>
      <FaultLine place={place} />
    </div>
  );
}

/** The fields of a group that apply: single values, the rare ones folded, then parts, then parts that may be added. */
export function Members({ except = [], heading, ...props }: Props & { except?: readonly string[]; heading?: string }) {
  const [isUnfolded, setUnfolded] = useState(false);
  const { own, members: all, strays, isInUse } = useMembers(props);
  const members = all.filter(({ name }) => !except.includes(name));
  const view = (member: Place) => {
    const like = member.field.shape.kind === "group" ? member.field.shape.like : undefined;
    return <FieldView key={member.path} place={member} model={like && own[like.field]} />;
  };
  const { faults } = useForm();
  // A part is opened where the calculator asks for a field inside it.
  const isOffered = (member: Place) =>
    isAbsentPart(member) && ![...faults.keys()].some((path) => path.startsWith(`${member.path}.`));
  const isRare = ({ field }: Place) => field.traits.rare === true;
  const [values, parts] = [
    members.filter(({ field }) => isOneValue(field)),
    members.filter(({ field }) => !isOneValue(field)),
  ];
  // At the top there is room to offer every part.
  const isFoldable = (member: Place) => isRare(member) && !(heading && isOffered(member));
  const isShown = (member: Place) => !isFoldable(member) || isUnfolded || isInUse(member);
  const folded = members.filter((member) => isFoldable(member) && !isInUse(member)).length;
  const offers = parts.filter((member) => isOffered(member) && isShown(member));
  const rows = (
    <>
      {values.filter((member) => !isRare(member)).map(view)}
      {values.filter((member) => isRare(member) && isShown(member)).map(view)}
      <Strays strays={strays} />
      {(folded > 0 || isUnfolded) && (
        <button type="button" class="unfold" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          <Icon name="chevron" />
          {isUnfolded
            ? tr("Fewer fields", "Меньше полей")
            : tr("More fields: {folded}", "Ещё поля: {folded}", { folded })}
        </button>
      )}
    </>
  );
  return (
    <>
      {heading && values.length + folded + strays.length > 0 ? (
        <fieldset class="part" aria-label={heading}>
          <div class="part-head">
            <span class="part-name">{heading}</span>
          </div>
          {rows}
        </fieldset>
      ) : (
        rows
      )}
      {parts.filter((member) => !isOffered(member) && isShown(member)).map(view)}
      {offers.length > 0 && (
        <div class="offers">
          {offers.map((member) => (
            <Offer key={member.path} place={member} />
          ))}
        </div>
      )}
    </>
  );
}

/** A group that is usually one word, such as a material: one row, with its properties a click away. */
export function ShortGroup({ shorthand, action, ...props }: Props & { shorthand: string; action?: ComponentChildren }) {
  const { place } = props;
  const [isUnfolded, setUnfolded] = useState(false);
  const { members, strays, isInUse } = useMembers(props);
  const main = members.find(({ name }) => name === shorthand);
  const others = members.filter((member) => member !== main && (isUnfolded || isInUse(member)));
  const toggle = (
    <IconButton
      icon="chevron"
      class="unfold-icon"
      aria-expanded={isUnfolded}
      label={tr("Properties: {label}", "Свойства: {label}", { label: place.label })}
      onClick={() => setUnfolded(!isUnfolded)}
    />
  );
  return (
    <div data-path={place.path}>
      {main && (
        <Row
          place={{
            ...main,
            label: place.label,
            alias: place.path,
            help: place.help ?? main.help,
          }}
          action={toggle}
        />
      )}
      {action}
      {others.length + strays.length > 0 && (
        <div class="properties">
          {others.map((member) => (
            <FieldView key={member.path} place={member} />
          ))}
          <Strays strays={isRecord(place.raw) ? strays : []} />
        </div>
      )}
    </div>
  );
}
