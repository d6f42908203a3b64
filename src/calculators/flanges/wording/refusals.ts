import { t } from "../../../sheet/text.ts";

export const refusals = {
  above: t("must be above the inside diameter, {limit}", "должен быть больше внутреннего диаметра, {limit}"),
  atLeast: t(
    "must be at least {limit} mm: the method holds for {rule}",
    "должно быть не меньше {limit} мм: метод применим при {rule}",
  ),
  atMost: t(
    "must be at most {limit} mm: the method holds for {rule}",
    "должно быть не больше {limit} мм: метод применим при {rule}",
  ),
  corrodedThrough: t(
    "must be less than the shell's thickness, {S0} mm",
    "должна быть меньше толщины обечайки, {S0} мм",
  ),
  filletRequired: t(
    "is required for the fatigue check of a weld-neck flange",
    "нужен для расчёта фланца, приварного встык, на усталость",
  ),
  beadRequired: t("is required for a clamped flange", "обязателен для фланца под зажимы"),
  rimRequired: t("is required for a spherical cover", "обязательна для сферической крышки"),
  ringSlipsOff: t(
    "the ring would slip off: its bore with the chamfers must be less than the stub end's {Do} mm",
    "кольцо не опирается на бурт: его отверстие с фасками должно быть меньше диаметра бурта, {Do} мм",
  ),
  boltsOffRim: t(
    "the bolts overhang the rim; it must be at most {max} mm",
    "болты выходят за край фланца; допустимо не больше {max} мм",
  ),
  boltsThroughStub: t(
    "the bolts cut into the stub end; it must be at least {min} mm",
    "болты задевают бурт; допустимо не меньше {min} мм",
  ),
  gasketOffFace: t(
    "the gasket must lie on the face, between the bore and the bolts: from {min} to {max} mm",
    "прокладка должна лежать на фланце между отверстием и болтами: от {min} до {max} мм",
  ),
  noRoomForGasket: t(
    "a gasket this wide does not fit between the bore and the bolts; narrow it or enlarge the bolt circle",
    "прокладка такой ширины не помещается между отверстием и болтами; уменьшите ширину или увеличьте болтовую окружность",
  ),
  noArm: t(
    "the gasket's reaction must act inside the circle where the bolt load bears, {limit}",
    "реакция прокладки должна действовать внутри окружности приложения болтовой нагрузки, {limit}",
  ),
  coverWithMate: t("a joint has a cover or a mate, not both; remove one", "задайте либо крышку, либо ответный фланец"),
  coverWithClamps: t(
    "the method has no cover on clamps; describe it as a mate",
    "крышка на зажимах методом не охвачена; задайте её как ответный фланец",
  ),
  oneClamped: t("either both flanges are clamped or neither is", "под зажимы должны быть оба фланца или ни один"),
  noClamp: t(
    "Table 5 has no clamp of this size; use one of: {sizes}",
    "зажима такого размера в табл. 5 нет; допустимы: {sizes}",
  ),
  cyclesWithoutFatigue: t(
    "a regime has cycles, so add the `fatigue` group (РД 26-15-88 only), or remove the cycles",
    "у режима задано число циклов: добавьте группу `fatigue` (только РД 26-15-88) или уберите циклы",
  ),
  tooManyCycles: t(
    "assemblies and cycles together must not exceed {limit}: the method is for low-cycle fatigue",
    "общее число сборок и циклов не должно превышать {limit}: метод относится к малоцикловой усталости",
  ),
  fatigueTooHot: t(
    "the flange is at {temperature}, and the fatigue curve of this steel holds to {limit} °C; remove `fatigue` and assess creep separately",
    "температура фланца {temperature}, а кривая усталости этой стали применима до {limit} °C; уберите `fatigue` и оцените ползучесть отдельно",
  ),
  tooHot: t(
    "the allowable stress of {grade} is tabulated to {last} °C, and the part is at {at} °C; choose another grade or give `allowable`",
    "допускаемое напряжение стали {grade} известно до {last} °C, а температура детали {at} °C; выберите другую марку или задайте `allowable`",
  ),
  propertyRequired: t(
    "is needed, and no table has it; give it: {name}",
    "нужно для расчёта, а в таблицах его нет; задайте: {name}",
  ),
  classRequired: t(
    "is needed without a grade: carbon, low-alloy or austenitic",
    "без марки стали нужен класс: carbon, low-alloy или austenitic",
  ),
  gasketKindRequired: t(
    "is needed without a grade: soft, metal, jacketed or ring",
    "без марки материала нужен вид: soft, metal, jacketed или ring",
  ),
  omegaTooLarge: t("is too large: it must be below 1/(1 + 0.9λ)", "слишком велик: должен быть меньше 1/(1 + 0,9λ)"),
  graphiteIn1988: t(
    "graphite gaskets came with Amendment 1; use `edition: amended`",
    "графитовые прокладки введены изменением № 1; укажите `edition: amended`",
  ),
  contactOutOfScope: t(
    "needs two flat flanges and a soft gasket that is not graphite, with no cover, tube sheet or fatigue",
    "применимо к двум плоским фланцам с мягкой неграфитовой прокладкой, без крышки, трубной решётки и расчёта на усталость",
  ),
  outerBeltOffFace: t(
    "the belt must lie between the bolts and the rim: from {min} to {max} mm",
    "пояс должен лежать между болтами и краем фланца: от {min} до {max} мм",
  ),
  editionIsRd: t("belongs to РД 26-15-88; remove it", "относится к РД 26-15-88; уберите это поле"),
  notInGost: t(
    "is not available under ГОСТ 34233.4; use `standard: rd-26-15-88`",
    "по ГОСТ 34233.4 не рассчитывается; укажите `standard: rd-26-15-88`",
  ),
  shellLimitRequired: t(
    "is required without a tapered hub: read [σ]0 in the standard and give [σ]0/[σ], or check by РД 26-15-88",
    "обязательно для фланца без конической втулки: возьмите [σ]0 по стандарту и задайте [σ]0/[σ] либо считайте по РД 26-15-88",
  ),
  pressureBeyondSizing: t(
    "is by default the largest `pressure`, and Annex 5 sizes flanges to {limit} MPa; above that, give the sizes to `calc: flange`",
    "по умолчанию равно наибольшему `pressure`, а прил. 5 позволяет подобрать фланец до {limit} МПа; при большем давлении задайте размеры в `calc: flange`",
  ),
  noGasketWidth: t(
    "Table 14 has no width for this gasket and bore; give it",
    "в табл. 14 нет ширины для такой прокладки и диаметра; задайте её",
  ),
  noThreadToTry: t(
    "Table 13 gives no layout for this thread, gasket and flange; choose another thread",
    "в табл. 13 нет размеров для такой резьбы, прокладки и фланца; выберите другую резьбу",
  ),
};
