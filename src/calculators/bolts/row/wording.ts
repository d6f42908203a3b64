import type { Column } from "../../../sheet/record.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { flexibilityLabels } from "../flexibility.ts";

export const wording: Wording = {
  labels: {
    ...flexibilityLabels,
    holeShare: t("Share of the sheet taken by holes", "Доля отверстий в площади листа"),
    holeFactor: t("Factor for the holes", "Коэффициент ослабления отверстиями"),
    "sheet.axialCompliance": t("Compliance of the sheet over one bay", "Податливость листа в одном пролёте"),
    "sheet.contactCompliance": t("Compliance of the hole's wall", "Контактная податливость листа"),
    "plane.chartValue": t("The same as charts 5.3 and 5.4 give it", "То же в координатах черт. 5.3 и 5.4"),
    "plane.shearCompliance": t("Compliance of the shear plane", "Податливость в плоскости среза"),
    "plane.bendingCompliance": t("Its part from bending and shear of the bolt", "Её часть от изгиба и сдвига болта"),
    "bolt.#.sheet.#.load": t("Load of bolt {1} in sheet {2}", "Нагрузка болта {1} в листе {2}"),
    "bolt.#.sheet.#.share": t("Share of bolt {1} in sheet {2}", "Доля болта {1} в листе {2}"),
    "bay.#.sheet.#.force": t("Tension of sheet {2} in bay {1}", "Усилие в листе {2} в пролёте {1}"),
    "sheet.#.maxLoad": t("Greatest bolt load in sheet {1}", "Наибольшая нагрузка болта в листе {1}"),
    "sheet.#.bearingStress": t("Bearing stress in sheet {1}", "Напряжение смятия в листе {1}"),
    "sheet.#.bearing": t("Bearing of sheet {1}", "Прочность листа {1} на смятие"),
    "stress.shear": t("Shear stress in the most loaded bolt", "Напряжение среза в наиболее нагруженном болте"),
    shear: t("Shear of the bolts", "Прочность болтов на срез"),
  },
  symbols: {
    E_b: "E_б",
    α_k: "α_к",
    α_s: "α_с",
    α_b: "α_и",
    P_L: "P_л",
    P_R: "P_п",
    σ_br: "σ_см",
    "[σ]_br": "[σ]_см",
    τ: "τ_ср",
    "[τ]": "[τ]_ср",
  },
};

export const headings = {
  sheets: t("Compliance of the sheets", "Податливость листов"),
  bolts: t("Flexibility of the bolts", "Податливость болтов"),
  sharing: t("Sharing of the load", "Распределение нагрузки"),
  stresses: t("Stresses", "Напряжения"),
};

export const remarks = {
  twoSheets: t(
    "In each bay the sheets' tensions add up to the end force, and the slip, which is the compliance of the shear plane times the bolt's load, grows from one bolt to the next by the difference of the sheets' extensions (3.17)–(3.19). These equations are solved together.",
    "В каждом пролёте сумма усилий в листах равна концевой силе, а взаимное смещение листов, равное произведению податливости в плоскости среза на нагрузку болта, растёт от болта к болту на разность удлинений листов (3.17)–(3.19). Уравнения решены совместно.",
  ),
  threeSheets: t(
    "In each bay the sheets' tensions add up to the end force, and the slip in each shear plane grows from one bolt to the next by the difference of the sheets' extensions (3.17)–(3.19). The wall of the hole in sheet 2 couples the two planes. These equations are solved together.",
    "В каждом пролёте сумма усилий в листах равна концевой силе, а смещение в каждой плоскости среза растёт от болта к болту на разность удлинений листов (3.17)–(3.19). Контактная податливость листа 2 связывает обе плоскости. Уравнения решены совместно.",
  ),
  atBolt: t("bolt {bolt}", "болт {bolt}"),
};

export const captions = {
  sketch: t(
    "Section along the row; the most loaded bolt is filled",
    "Разрез вдоль ряда; наиболее нагруженный болт закрашен",
  ),
  shares: t("Each bolt's share of the largest end force", "Доля каждого болта от наибольшей концевой силы"),
  table: t(
    "Loads of the bolts, and the sheets' tensions after each",
    "Нагрузки болтов и усилия в листах за каждым болтом",
  ),
};

export const drawn = {
  sheet: t("sheet {number}", "лист {number}"),
  thickSheet: t("sheet {number} ({thickness})", "лист {number} ({thickness})"),
  force: t("{force} kN", "{force} кН"),
  crack: t("crack", "трещина"),
  bolt: t("Bolt", "Номер болта"),
  share: t("Share", "Доля нагрузки"),
};

const LOAD = t("Load in sheet {number}", "Нагрузка в листе {number}");
const TENSION = t("Tension of sheet {number}", "Усилие в листе {number}");

export const columns = {
  bolt: { id: "bolt", label: t("Bolt", "Болт") },
  share: { id: "share", label: t("Share in sheet 2", "Доля в листе 2"), unit: "%" },
  load: (at: number): Column => ({ id: `load${at + 1}`, label: fill(LOAD, { number: at + 1 }), unit: "N" }),
  tension: (at: number): Column => ({ id: `tension${at + 1}`, label: fill(TENSION, { number: at + 1 }), unit: "N" }),
};

export const warnings = {
  thinSheets: t(
    "A sheet is thinner than the bolt. The beam model's free bolt then tilts more than one with a head and nut, and the load looks more even than it is. Run bolts.flexibility: huth as well.",
    "Лист тоньше диаметра болта. Свободный болт балочной модели перекашивается сильнее, чем болт с головкой и гайкой, и нагрузка выглядит равномернее действительной. Выполните также расчёт с bolts.flexibility: huth.",
  ),
};

export const omissions = [
  t(
    "The bolts are fitted and not tightened: friction and clearance are not counted, and everything stays elastic.",
    "Болты поставлены без зазора и не затянуты: трение и зазоры не учитываются, деформации упругие.",
  ),
  t(
    "Bending of the pack, prying and embedding are not counted. Bending of a bolt enters its flexibility, but not its stress.",
    "Изгиб пакета, рычажный эффект и обмятие не учитываются. Изгиб болта входит в его податливость, но не в напряжения.",
  ),
  t(
    "The net section of the sheets, tear-out and fatigue are not checked.",
    "Прочность листов по ослабленному сечению, вырыв края и усталость не проверяются.",
  ),
];

export const refusals = {
  neededFor: t("is required for {purpose}", "обязательное поле для {purpose}"),
  noForce: t("must not be 0", "не должна быть равна 0"),
  forceWithGeneral: t(
    "does not go with layout: general; give each sheet's leftForce and rightForce",
    "не задаётся при layout: general; укажите leftForce и rightForce листов",
  ),
  endForceWithLayout: t(
    "goes only with layout: general; set that, or remove it",
    "задаётся только при layout: general; выберите эту схему или уберите поле",
  ),
  noEndForces: t("nothing is loaded; give leftForce and rightForce", "нагрузки нет; задайте leftForce и rightForce"),
  unbalanced: t(
    "the end forces add up to {onLeft} N at the left and {onRight} N at the right; they must be equal, with tension positive",
    "сумма концевых сил слева {onLeft} Н, справа {onRight} Н; они должны быть равны, растяжение положительно",
  ),
  oddButt: t(
    "a butt joint takes the even total of both sides",
    "для соединения встык нужно чётное общее число болтов обеих сторон",
  ),
  aboveDiameter: t("must be above the bolt's diameter, {diameter}", "должно быть больше диаметра болта, {diameter}"),
  mainHasNoPlane: t(
    "belongs to the outer sheets, 1 and 3; move it there",
    "задаётся для наружных листов 1 и 3; перенесите его туда",
  ),
  belowCoupling: t(
    "is {value}; it must be above the contact compliance of sheet 2, {coupling}; give a larger value, or try the other bolts.flexibility",
    "равна {value}; должна быть больше контактной податливости листа 2, {coupling}; задайте большее значение или другой вариант bolts.flexibility",
  ),
  noSuchSheet: t("there are only two sheets", "листов только два"),
  onePlace: t("give one of crack.afterBolt and crack.atBolt", "задайте одно из полей crack.afterBolt и crack.atBolt"),
  afterLastBolt: t("must be below the number of bolts, {count}", "должно быть меньше числа болтов, {count}"),
  noSuchBolt: t("must be at most the number of bolts, {count}", "должно быть не больше числа болтов, {count}"),
  crackAtLoadedEnd: t(
    "cuts off a loaded end of the sheet, so the joint falls apart",
    "отсекает нагруженный конец листа, и соединение распадается",
  ),
  nothingLeft: t(
    "leaves no whole sheet in its bay, so the joint falls apart",
    "не оставляет в пролёте ни одного целого листа, и соединение распадается",
  ),
};
