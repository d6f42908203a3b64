import { type Text, t, uncapitalised } from "../../../../sheet/text.ts";
import type { Wording } from "../../../calculator.ts";
import { COMPONENTS } from "../../spots/tensor.ts";
import { wording as spotWording } from "../../spots/wording.ts";
import { wording as shaftWording } from "../../wording/labels.ts";
import { PLACES } from "../../wording/places.ts";

const at = (what: Text, place: Text) =>
  t(`${what.en}: ${uncapitalised(place.en)}`, `${what.ru}: ${uncapitalised(place.ru)}`);

/** `@` in each key stands for the place. */
const BY_PLACE = {
  "fatigue.@": t("Fatigue", "Выносливость"),
  "ultimate.@": t("Static strength", "Статическая прочность"),
  "yield.@": t("No yielding", "Отсутствие текучести"),
  "loadCase.#.@.stress": t("Von Mises stress in case {1}", "Интенсивность напряжений в случае {1}"),
  "factors.fe.@.bending": t("Concentration factor in bending", "Коэффициент концентрации при изгибе"),
  "factors.fe.@.torsion": t("Concentration factor in torsion", "Коэффициент концентрации при кручении"),
};

const ofPlaces = (["journalFillet", "pinFillet", "pinHole", "journalHole"] as const).flatMap((place) =>
  Object.entries(BY_PLACE).map(([key, what]) => [key.replace("@", place), at(what, PLACES[place])]),
);
const ofTensors = ["max", "min"].flatMap((end) =>
  COMPONENTS.map((name) => [
    `${end}.${name}`,
    t(`Component ${name}, instant ${end}`, `Компонента ${name}, момент ${end}`),
  ]),
);

export const wording: Wording = {
  labels: {
    ...shaftWording.labels,
    ...spotWording.labels,
    ...Object.fromEntries([...ofPlaces, ...ofTensors]),
    "material.elasticModulus": t("Modulus of elasticity", "Модуль упругости"),
    "material.poissonRatio": t("Poisson's ratio", "Коэффициент Пуассона"),
    "material.density": t("Density", "Плотность"),
    "tools.mesher": t("Mesher", "Генератор сетки"),
    "tools.solver": t("Solver", "Решатель"),
    "mesh.nodes": t("Nodes", "Число узлов"),
    "mesh.elements": t("Elements", "Число элементов"),
    "mesh.repaired": t("Distorted elements that were straightened", "Число выправленных искажённых элементов"),
    "model.volume": t("Volume of the throw", "Объём колена"),
    "model.unbalance": t("Unbalance of the model", "Дисбаланс модели"),
    "model.counterweight": t(
      "Force on each web that gives the stated unbalance",
      "Сила на каждой щеке, приводящая дисбаланс к заданному",
    ),
    "throw.torsionalStiffness": t("Torsional stiffness of a throw", "Крутильная жёсткость колена"),
    "bearing.#.reaction.max": t("Greatest reaction of bearing {1}", "Наибольшая реакция опоры {1}"),
    "fe.throw": t("Throw shown", "Показанное колено"),
    angleMax: t("Crank angle of the instant max", "Угол поворота вала в момент max"),
    angleMin: t("Crank angle of the instant min", "Угол поворота вала в момент min"),
    x: t("Node: along the shaft", "Узел: вдоль вала"),
    y: t("Node: towards the pin", "Узел: к шатунной шейке"),
    z: t("Node: in the direction of rotation", "Узел: по направлению вращения"),
  },
  symbols: {
    ...shaftWording.symbols,
    ...spotWording.symbols,
    ν: "μ",
    n_n: "n_узл",
    n_e: "n_эл",
    n_r: "n_испр",
    C_t: "C_кр",
    F_c: "F_пр",
    Δφ_FE: "Δφ_МКЭ",
  },
};
