import { t } from "../../../sheet/text.ts";

export const refusals = {
  atLeast: t(
    "is {value}; it must be at least {limit} ({rule})",
    "задано {value}; должно быть не меньше {limit} ({rule})",
  ),
  atMost: t(
    "is {value}; it must be at most {limit} ({rule})",
    "задано {value}; должно быть не больше {limit} ({rule})",
  ),
  builtUp: t(
    "a built-up shaft is outside this method (Р.008-2004, 1.3.6); use solid or semi-built, or a finite-element model",
    "на составные валы метод не распространяется (Р.008-2004, п. 1.3.6); укажите solid или semi-built либо примените МКЭ",
  ),
  strokes: t("must be 2 or 4", "должно быть 2 или 4"),
  offsetWithoutBore: t(
    "needs a bore; give `bore`, or remove the offset",
    "задан без отверстия; задайте `bore` или уберите эксцентриситет",
  ),
  boreBreaksOut: t(
    "takes the bore through the neck's surface; it must be below {wall} mm",
    "отверстие выходит на поверхность шейки; должно быть меньше {wall} мм",
  ),
  angleStep: t(
    "must divide the cycle of {cycle}°, as 0.5, 1, 2 and 5 do",
    "должен укладываться в цикле {cycle}° целое число раз, например 0,5; 1; 2 или 5",
  ),
  orderAndShifts: t(
    "is given together with engine.phaseShifts; keep one of the two",
    "задано вместе с engine.phaseShifts; оставьте одно из двух",
  ),
  orderOrShifts: t(
    "is required, such as [1, 3, 4, 2]; or give engine.phaseShifts",
    "обязательное поле, например [1, 3, 4, 2]; либо задайте engine.phaseShifts",
  ),
  notAnOrder: t(
    "must name each of the throws 1 to {n} once; for a V, give the first bank",
    "должно содержать каждое из колен от 1 до {n} по одному разу; для V-образного — первый ряд",
  ),
  onePerThrow: t(
    "has {given} entries; it takes {n}, as many as there are throws",
    "элементов в списке: {given}; нужно {n}, по числу колен",
  ),
  beyondCycle: t("must be below the cycle of {cycle}°", "должно быть меньше цикла {cycle}°"),
  firstShift: t(
    "must be 0: the shifts are lags behind cylinder 1",
    "должно быть 0: сдвиги отсчитывают от первого цилиндра",
  ),
  pairOrder: t("must be [max, min], the greater first", "должно быть [наибольшее, наименьшее], сначала большее"),
  loadsAndDiagram: t(
    "is given together with indicator; keep one of the two",
    "задано вместе с indicator; оставьте одно из двух",
  ),
  noDiagram: t("is required: the forces of a whole cycle are needed", "обязательное поле: нужны силы за весь цикл"),
  anglesFall: t(
    "the angle {angle}° follows {previous}°; the angles must rise",
    "угол {angle}° следует за {previous}°; углы должны возрастать",
  ),
  beyondOneCycle: t(
    "the angle {angle}° is more than one cycle of {cycle}° after the first, {first}°; keep one cycle, or check engine.strokes",
    "угол {angle}° отстоит от первого, {first}°, больше чем на цикл {cycle}°; оставьте один цикл или проверьте engine.strokes",
  ),
  gap: t(
    "has no rows between {from}° and {to}°; it must cover the whole cycle of {cycle}° with gaps of at most {limit}° (see engine.strokes)",
    "нет строк между {from}° и {to}°; диаграмма должна покрывать весь цикл {cycle}° с шагом не более {limit}° (см. engine.strokes)",
  ),
  noPressure: t(
    "has no positive gauge pressure; check its unit and indicator.absolute",
    "нет ни одного положительного избыточного давления; проверьте единицы и indicator.absolute",
  ),
  noFinish: t(
    "is required: polished, fine-ground, fine-turned, rough or scaled; or give surface.roughnessFactor",
    "обязательное поле: polished, fine-ground, fine-turned, rough или scaled; либо задайте surface.roughnessFactor",
  ),
};
