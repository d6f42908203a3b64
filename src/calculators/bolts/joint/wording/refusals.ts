import { t } from "../../../../sheet/text.ts";

export const refusals = {
  onePattern: t(
    "give exactly one of bolts.positions, bolts.circle and bolts.rectangle",
    "задайте ровно одно из полей bolts.positions, bolts.circle и bolts.rectangle",
  ),
  tooManyBolts: t(
    "makes {total} bolts; the limit is {limit}",
    "получается болтов: {total}; допустимо не более {limit}",
  ),
  holesTouch: t(
    "bolts {first} and {second} are {spacing} mm apart, so holes of {d0} touch; spread the bolts or take smaller ones",
    "между болтами {first} и {second} всего {spacing} мм, и отверстия {d0} соприкасаются; раздвиньте болты или уменьшите их",
  ),
  skewUnderDynamics: t(
    "under a dynamic load x and y must be principal axes of the pattern (Σxy = 0); turn the axes",
    "при динамической нагрузке оси x и y должны быть главными осями группы болтов (Σxy = 0); поверните оси",
  ),
  unknownThread: t(
    "{text} is not a bolt's thread from M3 to M64; write it like M12 or M12x1.25",
    "{text} — не резьба болта от M3 до M64; пример записи: M12 или M12x1,25",
  ),
  unknownPitch: t(
    "M{d} has no pitch of {pitch} mm; its pitches are {pitches}",
    "у резьбы M{d} нет шага {pitch} мм; допустимы: {pitches}",
  ),
  tiedToSize: t(
    "is required when sizes of one thread are given ({fields}); name the thread, or remove them to have it chosen",
    "нужна, если заданы размеры определённого болта ({fields}); укажите резьбу или уберите эти поля для подбора",
  ),
  noSizeLargeEnough: t(
    "no thread allowed by `sizing`, up to M64 (M48 if fitted), is large enough; use more bolts or a stronger material",
    "ни одна резьба, допускаемая `sizing`, до M64 (призонные — до M48) не достаточна; увеличьте число болтов или прочность материала",
  ),
  atSize: t("{text} (when trying {thread})", "{text} (при проверке резьбы {thread})"),
  noFittedShank: t(
    "there is no standard fitted shank for {thread}; give its diameter",
    "для {thread} нет стандартного призонного стержня; задайте его диаметр",
  ),
  longShank: t(
    "the plain sections add up to {plain} mm, more than the grip of {grip} mm; one without a length fills the grip",
    "гладкие участки в сумме дают {plain} мм при толщине пакета {grip} мм; участок без длины занимает весь пакет",
  ),
  hole: t(
    "is {d0}; it must be at least {least} mm to take the bolt, and below bolts.bearingDiameter, {a}",
    "равен {d0}; должен быть не меньше {least} мм, чтобы вошёл болт, и меньше bolts.bearingDiameter, {a}",
  ),
  noMaterial: t("must be above the diameter of the hole, {d0}", "должен быть больше диаметра отверстия, {d0}"),
  twoParts: t(
    "a bolt clamps two parts or more; for one part on a tapped base set bolts.kind to screw or stud",
    "болт стягивает не менее двух деталей; для одной детали на основании с резьбой задайте bolts.kind: screw или stud",
  ),
  compliantBase: t(
    "a compliant base is calculated only with clearance bolts under a static or variable load",
    "податливое основание рассчитывается только для болтов с зазором при постоянной или переменной нагрузке",
  ),
  strengthsRequired: t(
    "is required: give a class (4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 9.8, 10.9, 12.9), or both bolts.material.yieldStrength and tensileStrength, since a grade's strength depends on its treatment",
    "обязательное поле: укажите класс (4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 9.8, 10.9, 12.9) или оба поля bolts.material.yieldStrength и tensileStrength, так как прочность марки зависит от термообработки",
  ),
  hotStrengths: t(
    "a class holds only up to 150 °C; give yieldStrength and tensileStrength at {temperature}",
    "класс прочности действителен только до 150 °C; задайте yieldStrength и tensileStrength при {temperature}",
  ),
  creepRequired: t(
    "is required from 350 °C (1.3), at the working temperature",
    "обязательное поле от 350 °C (п. 1.3); задайте при рабочей температуре",
  ),
  class98: t(
    "class 9.8 is made only up to M16; take 8.8 or 10.9",
    "класс 9.8 существует только до M16; возьмите 8.8 или 10.9",
  ),
  yieldAboveTensile: t(
    "is {yieldStrength}, above the tensile strength of {tensileStrength}",
    "равен {yieldStrength}, что выше предела прочности {tensileStrength}",
  ),
  faceRequired: t(
    "is required with {cause}; give face.outerDiameter, or face.width and face.length",
    "нужен при {cause}; задайте face.outerDiameter или face.width и face.length",
  ),
  oneShape: t(
    "is a ring (face.outerDiameter) or a rectangle (face.width, face.length), not both",
    "стык — либо кольцо (face.outerDiameter), либо прямоугольник (face.width, face.length)",
  ),
  faceSize: t("is required with the face's other sizes", "обязательное поле при заданных остальных размерах стыка"),
  below: t("must be below {limit}", "должно быть меньше {limit}"),
  wideWindow: t(
    "the window must lie within the face and leave some of it",
    "вырез должен лежать в пределах стыка и не занимать его целиком",
  ),
  allHoles: t(
    "is no larger than the holes in it; check its sizes",
    "площадь стыка не больше площади отверстий; проверьте размеры",
  ),
  momentAboutRow: t(
    "one bolt, or bolts on one line, cannot hold a moment about that line; add bolts off the line, or check loads.point",
    "один болт или болты на одной прямой не воспринимают момент вокруг неё; добавьте болты вне прямой или проверьте loads.point",
  ),
  torqueOnOneBolt: t(
    "one bolt holds a torque only by friction over the face; add bolts, or give a face and slip.model: face with a clearance bolt",
    "один болт воспринимает крутящий момент только трением по стыку; добавьте болты или задайте стык и slip.model: face для болта с зазором",
  ),
  loadWithImpact: t(
    "an impact is given by the striker, not by forces; remove it and fill in `impact`",
    "удар задаётся ударником, а не силами; уберите поле и заполните `impact`",
  ),
  onePreload: t(
    "give at most one of tightening.preload, tightening.stress and tightening.torque",
    "задайте не более одного из полей tightening.preload, tightening.stress и tightening.torque",
  ),
  noPreloadNeeded: t(
    "these loads call for no preload, so none can be found; give a preload, stress or torque, or check the loads",
    "эти нагрузки не требуют затяжки, и найти её нельзя; задайте усилие, напряжение или момент затяжки либо проверьте нагрузки",
  ),
  unsettled: t(
    "the preload that these loads need does not settle in 200 rounds; give a preload, or tightening.trialStress",
    "требуемая затяжка не сходится за 200 итераций; задайте усилие затяжки или tightening.trialStress",
  ),
  inertiaRequired: t(
    "is required, since the load moves the body this way",
    "обязательное поле, так как нагрузка вызывает это движение",
  ),
  noStiffness: t(
    "the bolts lie on the axis of this motion ({load}) and do not resist it; add bolts off the axis",
    "болты лежат на оси этого движения ({load}) и не сопротивляются ему; добавьте болты вне оси",
  ),
  shearComplianceRequired: t(
    "is required: it is calculated only for two or three parts",
    "обязательное поле: вычисляется только для двух или трёх деталей",
  ),
  plateComplianceRequired: t(
    "is required for this motion, unless the face is a rectangle with no window",
    "обязательное поле для этого движения, если стык — не сплошной прямоугольник",
  ),
  limitAmplitudeRequired: t(
    "is required: it is known only for the grades of Table 2.10 and for classes from 8.8",
    "обязательное поле: известна только для марок из табл. 2.10 и классов от 8.8",
  ),
  enduranceRequired: t(
    "is required: it is known only for the grades of Table 2.10",
    "обязательное поле: известен только для марок из табл. 2.10",
  ),
  curveRequired: t("is required with fatigue.spectrum", "обязательное поле при заданном fatigue.spectrum"),
  curveMustFall: t(
    "the cycles must fall as the amplitude rises, with no amplitude repeated",
    "с ростом амплитуды число циклов должно убывать, а амплитуды не должны повторяться",
  ),
  cyclesRequired: t("is required with a curve and no spectrum", "обязательное поле, если задана кривая без спектра"),
};
