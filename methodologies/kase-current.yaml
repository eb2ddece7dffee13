# yaml-language-server: $schema=../schema/methodology.schema.json
format: 1
id: kase-current
title:
  en: KASE securities valuation methodology (2020)
  ru: Методика оценки ценных бумаг KASE (2020)
reading:
  en: >-
    The text bears no date. 2020-08-03 is inferred from the launch of the trading system it was tied to. Valuation
    follows the close (clause 8), so the last trading day of clauses 16 and 17 is the valuation date itself.
  ru: >-
    В тексте нет даты введения в действие: 03.08.2020 определено по дате запуска торговой системы, с которой оно было
    связано. Оценка проводится после закрытия торгов (п. 8), поэтому последний торговый день в пп. 16 и 17 — это
    сама дата оценки.
effective: 2020-08-03
calendar: KZ
valuation_days: is_working_day(date)
include: [tables/instruments.yaml, tables/market.yaml, tables/decisions.yaml]
needs: [instruments]

tags:
  market: { en: Market price, ru: Рыночная цена }
  indicative: { en: Indicative price, ru: Индикативная цена }

warnings:
  replaced:
    when: date >= replaced_from
    message:
      en: >-
        KASE replaced this methodology from {replaced_from}. These prices follow the earlier text and may differ from
        those that KASE publishes.
      ru: >-
        С {replaced_from} KASE заменила эту методику. Цены рассчитаны по прежнему тексту и могут отличаться от
        публикуемых биржей.

subjects:
  security: instruments
  payment: cashflows
  flow: cash_flows
  curve: government_curve
  deal: deals
  deal_sample: deal_samples
  order_sample: order_samples
  maturity_range: fit_ranges
  side: orders.side
  source: fx.source
  kind: appraisals.kind
  bond_group: text
  currency: text
  name: text
  as_of: date
  due: date
  month: date
  spread: number
  least: number

parameters:
  replaced_from:
    clause: "26"
    title: { en: Date from which KASE replaced the text, ru: "Дата, с которой KASE заменила методику" }
    value: 2024-08-01
  vendors:
    clause: "2.14"
    title: { en: "Sources of external data, in order of priority", ru: Источники внешних данных в порядке приоритета }
    value: [BLOOMBERG, REFINITIV]
  government_issuers:
    clause: "11"
    title: { en: Issuers of government securities, ru: Эмитенты ГЦБ }
    value: [government, central_bank, local_government]
  formula_groups:
    clause: "13"
    title: { en: Government groups kept out of chapter 3, ru: "Группы ГЦБ, не оцениваемые по главе 3" }
    value: [2, 3]
  inflation_months:
    clause: "12"
    title: { en: Months in the inflation index, ru: Период расчёта индекса инфляции }
    value: 12
    unit: { en: months, ru: мес. }
  inflation_places:
    clause: "12"
    title: { en: Rounding of the inflation index, ru: Округление индекса инфляции }
    value: 3
    unit: { en: decimal places, ru: зн. после запятой }
  inflation_floor:
    clause: "12"
    title: { en: Lowest inflation index, ru: Минимальный индекс инфляции }
    value: 0
    unit: "%"
  default_day_count:
    clause: "1"
    title: { en: Day count of a bond that names none, ru: "База расчёта дней, если у облигации она не указана" }
    value: ACT/365
    values: [30/360, 30E/360, ACT/365, ACT/364, ACT/360]
  curve_year:
    clause: "19.3.1"
    title: { en: Length of a year on a yield curve, ru: Продолжительность года для кривой доходности }
    value: 365
    unit: { en: days, ru: дн. }
  sample_methods:
    clause: "16"
    title: { en: Trading methods that count, ru: Учитываемые методы торгов }
    value: [auction]
  repo_year:
    clause: "19.1"
    title: { en: Length of a year for the repo rate, ru: Продолжительность года для ставки репо }
    value: 365
    unit: { en: days, ru: дн. }
  vendor_weight:
    clause: "19.3.2"
    title: { en: Weight of a bond priced by a vendor, ru: Вес облигации с ценой информационного агентства }
    value: 1
  spread_grid_from:
    clause: "19.3.3"
    title: { en: Lowest Z-spread on the grid, ru: Нижняя граница решётки Z-спреда }
    value: -1
  spread_grid_to:
    clause: "19.3.3"
    title: { en: Highest Z-spread on the grid, ru: Верхняя граница решётки Z-спреда }
    value: 1
  spread_grid_step:
    clause: "19.3.3"
    title: { en: Step of the Z-spread grid, ru: Шаг решётки Z-спреда }
    reading:
      en: The text names no step. We take one basis point.
      ru: Шаг в тексте не указан; принят один базисный пункт.
    value: 0.0001
  spread_floor:
    clause: "19.3.3"
    title: { en: Lowest Z-spread of a group, ru: Минимальный Z-спред группы }
    value: 0
  last_resort_bond_price:
    clause: "19.3.6"
    title: { en: Bond price when there are no data, ru: Цена облигации при отсутствии данных }
    value: 100
    unit: "%"
  last_resort_equity_price:
    clause: "21.6"
    title: { en: Equity price when there are no data, ru: Цена долевой бумаги при отсутствии данных }
    value: 0.01
    unit: { en: tenge, ru: тенге }

  # The reconstructed curve. These matter only on a day with no published parameters.
  fit_methods:
    clause: "14"
    title: { en: Trading methods in the curve's sample, ru: Методы торгов в выборке для кривой }
    reading: { en: "Our choice: all but negotiated deals.", ru: "Наш выбор: все сделки, кроме прямых." }
    value: [auction, open, special, placement]
  fit_window:
    clause: "14"
    title: { en: Oldest deal in the curve's sample, ru: Глубина выборки для кривой }
    reading: { en: The figure is ours., ru: Значение выбрано нами. }
    value: 180
    unit: { en: days, ru: дн. }
  fit_least_terms:
    clause: "14"
    title: { en: Fewest distinct maturities for a fit, ru: Минимальное число разных сроков для построения кривой }
    reading:
      en: One for each parameter of the curve. Deals in bonds with one maturity date count as one term.
      ru: По одному на каждый параметр кривой. Сделки с облигациями одной даты погашения считаются одним сроком.
    value: 4
  fit_least_terms_anchored:
    clause: "14"
    title:
      en: Fewest distinct maturities for a fit tied to the overnight rate
      ru: Минимальное число разных сроков при привязке к ставке овернайт
    value: 3
  fit_age_base:
    clause: "14"
    title: { en: Base of a deal's weight for age, ru: Основание веса сделки по давности }
    reading:
      en: From the National Bank's account of the curve, which KASE has not confirmed.
      ru: По описанию Национального Банка; биржей не подтверждено.
    value: 10
  fit_anchored:
    clause: "14"
    title: { en: Tie the curve's start to the overnight rate, ru: Привязывать начало кривой к ставке овернайт }
    reading:
      en: From the National Bank's account of the curve, which KASE has not confirmed.
      ru: По описанию Национального Банка; биржей не подтверждено.
    value: true
  fit_deals:
    clause: "14"
    title: { en: Deals in each maturity range, ru: Число сделок в диапазоне сроков }
    reading:
      en: KASE announced this and the grid of tau from 2022-04-06 (news 1479624). We use them for earlier dates too.
      ru: Это значение и решётка tau объявлены KASE с 06.04.2022 (новость 1479624); применяем их и к более ранним датам.
    value: 15
  fit_tau_from:
    clause: "14"
    title: { en: Lowest tau, ru: Нижняя граница tau }
    value: 1
    unit: { en: years, ru: г. }
  fit_tau_to:
    clause: "14"
    title: { en: Highest tau, ru: Верхняя граница tau }
    value: 2
    unit: { en: years, ru: г. }
  fit_tau_step:
    clause: "14"
    title: { en: Step of tau, ru: Шаг tau }
    value: 0.01
    unit: { en: years, ru: г. }
  fit_revised_from:
    clause: "14"
    title: { en: Date from which the revised figures apply, ru: Дата начала действия пересмотренных параметров кривой }
    reading: { en: Announced by KASE (news 1539037)., ru: Объявлено KASE (новость 1539037). }
    value: 2025-04-01
  fit_revised_deals:
    clause: "14"
    title: { en: "Deals in each maturity range, as revised", ru: Число сделок в диапазоне сроков после пересмотра }
    value: 25
  fit_revised_tau_from:
    clause: "14"
    title: { en: "Lowest tau, as revised", ru: Нижняя граница tau после пересмотра }
    value: 0.076
    unit: { en: years, ru: г. }
  fit_revised_tau_to:
    clause: "14"
    title: { en: "Highest tau, as revised", ru: Верхняя граница tau после пересмотра }
    value: 0.2
    unit: { en: years, ru: г. }
  fit_revised_tau_step:
    clause: "14"
    title: { en: "Step of tau, as revised", ru: Шаг tau после пересмотра }
    reading: { en: The figure is ours., ru: Значение выбрано нами. }
    value: 0.001
    unit: { en: years, ru: г. }

  # What a valuation statement points out.
  stale_days:
    clause: "5"
    title: { en: Time without a market price to point out, ru: "Срок без рыночной цены, требующий внимания" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог выбран нами и на расчёт не влияет. }
    value: 30
    unit: { en: days, ru: дн. }
  large_move:
    clause: "23"
    title: { en: Price move to point out, ru: "Изменение цены, требующее внимания" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог выбран нами и на расчёт не влияет. }
    value: 10
    unit: "%"
  expiry_notice:
    clause: "24"
    title: { en: Notice before a Committee's price ends, ru: Срок напоминания об окончании решения Комитета }
    reading: { en: The threshold is ours and changes no figure., ru: Порог выбран нами и на расчёт не влияет. }
    value: 5
    unit: { en: days, ru: дн. }

lookups:
  fit_ranges:
    clause: "14"
    title: { en: "Maturity ranges of the curve's sample, in days", ru: "Диапазоны сроков до погашения для кривой, дн." }
    reading:
      en: KASE announced these from 2025-04-01 (news 1539037). Earlier ranges are unknown, so we use them throughout.
      ru: Объявлены KASE с 01.04.2025 (новость 1539037). Прежние диапазоны неизвестны, поэтому применяем эти всегда.
    key: name
    columns: { shortest: number, longest: number }
    rows:
      short: { shortest: 0, longest: 480 }
      medium: { shortest: 481, longest: 2100 }
      long: { shortest: 2101, longest: 36500 }

rules:
  # ── Chapter 1. Terms and risk parameters (clause 2) ──

  monthly_index:
    clause: "2.2"
    title: { en: Monthly calculation index (MRP), ru: Месячный расчётный показатель (МРП) }
    missing:
      en: no MRP is in force on {date}; add it to the table mrp
      ru: нет значения МРП на {date}; добавьте его в таблицу mrp
    find: entry in mrp
    where:
      in_force:
        title: { en: In force, ru: Действует }
        holds: entry.from <= date
    order_by: [entry.from desc]
    value: entry.value

  kase_rate:
    clause: "2.9"
    title: { en: KASE's rate of the day, ru: Курс KASE на дату оценки }
    for: currency
    missing:
      en: no KASE rate for {currency} on {date}; add it to the table fx
      ru: нет курса KASE для {currency} на {date}; добавьте его в таблицу fx
    value: rate_of_the_day(currency, "KASE")

  rate_of_the_day:
    clause: "2.9"
    title: { en: Tenge for one unit of a currency, ru: Курс в тенге за единицу валюты }
    for: [currency, source]
    find: entry in fx
    where:
      this_currency: entry.currency == currency
      this_source: entry.source == source
      to_tenge: entry.to == "KZT"
      today: entry.date == date
    value: entry.rate / entry.per

  base_rate:
    clause: "2.9"
    title: { en: Base exchange rate, ru: Базовый курс }
    for: currency
    value: if currency == "KZT" then 1 else required(kase_rate)

  setting:
    clause: "2"
    title: { en: Risk parameter set by the Committee, ru: "Риск-параметр, утверждённый Комитетом" }
    reading:
      en: The Committee's figures are not public, so none has a default.
      ru: Значения, утверждённые Комитетом, не публикуются, поэтому значений по умолчанию нет.
    for: name
    missing:
      en: no risk parameter {name} is in force on {date}; add it to the table settings
      ru: нет риск-параметра {name} на {date}; добавьте его в таблицу settings
    find: entry in settings
    where:
      this_name: entry.name == name
      in_force:
        title: { en: In force, ru: Действует }
        holds: entry.from <= date
    order_by: [entry.from desc]
    value: entry.value

  setting_from:
    clause: "2"
    title: { en: "Risk parameter, checked", ru: Проверенное значение риск-параметра }
    for: [name, least]
    checks:
      sensible:
        title: { en: It is set and within bounds, ru: Значение задано и допустимо }
        holds: required(setting) >= least
        message:
          en: the risk parameter {name} is {setting}, but cannot be below {least}; correct the table settings
          ru: риск-параметр {name} равен {setting}, но не может быть меньше {least}; исправьте таблицу settings
    value: setting

  timeorders:
    clause: "2.10"
    title: { en: "Shortest life of an order, in minutes", ru: "Минимальное время действия заявки, мин." }
    value: setting_from("timeorders", 0)

  max_deals_orders:
    clause: "2.11"
    title: { en: Most deals or orders in a sample, ru: Максимальное число сделок или заявок в выборке }
    value: setting_from("max_deals_orders", 1)

  least_amount:
    clause: "2.12"
    title: { en: "Smallest deal or order, in tenge", ru: "Минимальная сумма сделки или заявки, тенге" }
    value: required(monthly_index) * setting_from("mrp_volume", 0)

  period_start:
    clause: "2.13"
    title: { en: First day of the Z-spread's period, ru: Первый день периода выборки для Z-спреда }
    reading:
      en: Both this day and the valuation date are inside the period.
      ru: В период входят и этот день, и дата оценки.
    value: date - setting_from("period", 0)

  # ── Chapter 1. What is valued, and by which clause (clauses 4 to 7) ──

  securities:
    clause: "4"
    title: { en: Securities on the valuation date, ru: Ценные бумаги на дату оценки }
    find: entry in instruments
    where:
      in_force:
        title: { en: In force, ru: Действует }
        holds: entry.from is missing or entry.from <= date
    group_by: [entry.id]
    order_by: [entry.from desc]

  settlement_price:
    clause: "4"
    title: { en: Settlement price, ru: Расчётная цена }
    for: security
    cases:
      not_cleared:
        clause: "6"
        title: { en: KASE does not clear it, ru: Биржа не осуществляет клиринг }
        when: not security.cleared
        not_valued:
          en: KASE does not clear this security.
          ru: Биржа не осуществляет клиринг по этой ценной бумаге.
      committee:
        clause: "23"
        title: { en: The Committee has set the price, ru: Цена установлена Комитетом }
        reading:
          en: Such a price does not come from market data, so by clause 5 it is indicative.
          ru: Такая цена определена не по рыночным данным, поэтому согласно п. 5 она индикативная.
        when: committee_decision is present
        tag: indicative
        value: committee_decision.price
      matured_government:
        clause: "6"
        title: { en: Matured bond of group 2 or 3, ru: Погашенная ГЦБ второй или третьей группы }
        reading:
          en: From the day of maturity no payment is left to discount, and we treat the bond as no longer cleared.
          ru: С даты погашения дисконтировать нечего, и мы считаем, что клиринг по облигации прекращён.
        when: government_group in formula_groups and matured
        not_valued:
          en: The bond matured on {security.maturity}.
          ru: Облигация погашена {security.maturity}.
      inflation_linked:
        clause: "12"
        title: { en: Government bond of group 3, ru: ГЦБ третьей группы }
        when: government_group == 3
        tag: indicative
        value: inflation_linked_price
      on_the_curve:
        clause: "14"
        title: { en: Government bond of group 2, ru: ГЦБ второй группы }
        when: government_group == 2
        tag: market
        value: curve_price
      clean_bond:
        title: { en: Bond traded at clean prices, ru: "Облигация, торгуемая в «чистых» ценах" }
        when: traded_clean
        value: clean_bond_price
      equity:
        title:
          en: Share, fund, derivative security or bond traded at dirty prices
          ru: Акция, бумага фонда, производная бумага или облигация, торгуемая в «грязных» ценах
        value: equity_price

  traded_clean:
    clause: "7"
    title: { en: Traded at clean prices, ru: Торгуется в «чистых» ценах }
    for: security
    value: security.kind == "bond" and security.quote == "clean"

  matured:
    clause: "6"
    title: { en: Has matured, ru: Срок обращения истёк }
    for: security
    value: security.maturity is present and security.maturity <= date

  price_unit:
    clause: "7"
    title: { en: Unit of the price, ru: Единица измерения цены }
    reading:
      en: Government groups 2 and 3 get a clean price however they are traded.
      ru: Для ГЦБ второй и третьей групп определяется «чистая» цена независимо от того, как они торгуются.
    for: security
    value: if traded_clean or government_group in formula_groups then "percent" else "KZT"

  # ── A bond's payments and accrued interest (for clauses 12, 14 and 19.3) ──

  bond_terms:
    clause: "1"
    title: { en: Terms of the issue, ru: Условия выпуска }
    for: security
    checks:
      face:
        title: { en: The face value is given, ru: Указан номинал }
        holds: security.face is present
        message:
          en: "{security.id} has no face value; fill in face in the table instruments"
          ru: у {security.id} не указан номинал; заполните face в таблице instruments
      maturity:
        title: { en: The maturity is given, ru: Указана дата погашения }
        holds: security.maturity is present
        message:
          en: "{security.id} has no maturity date; fill in maturity in the table instruments"
          ru: у {security.id} не указана дата погашения; заполните maturity в таблице instruments
    record: { face: security.face, maturity: security.maturity }

  day_basis:
    clause: "1"
    title: { en: Day count, ru: База расчёта дней }
    for: security
    value: security.day_count otherwise default_day_count

  schedule:
    clause: "1"
    title: { en: Payment schedule, ru: График выплат }
    for: security
    select: payment in cashflows
    where:
      this_bond: payment.id == security.id

  coupons_after:
    clause: "1"
    title: { en: Coupon periods not yet paid, ru: Неоплаченные купонные периоды }
    for: [security, as_of]
    warnings:
      short_schedule:
        when: max(payment.date for payment in schedule if payment.start is present) < security.maturity
        message:
          en: The coupons of {security.id} end before its maturity; check the table cashflows.
          ru: Купоны {security.id} заканчиваются до даты погашения; проверьте таблицу cashflows.
    value: "[payment for payment in schedule if payment.date > as_of and payment.start is present]"

  current_period:
    clause: "3.2"
    title: { en: Current coupon period, ru: Текущий купонный период }
    for: [security, as_of]
    find: payment in coupons_after
    where:
      begun:
        title: { en: Has begun, ru: Период начался }
        holds: payment.start <= as_of

  outstanding_face:
    clause: "19.3.1"
    title: { en: Outstanding face value, ru: Непогашенный номинал }
    for: [security, as_of]
    value: bond_terms.face - repaid_face

  repaid_face:
    clause: "19.3.1"
    title: { en: Face value repaid before maturity, ru: Амортизированная часть номинала }
    for: [security, as_of]
    value: >-
      sum(payment.principal for payment in schedule
      if payment.principal is present and payment.date <= as_of and payment.date < bond_terms.maturity)

  last_known_rate:
    clause: "19.3.1"
    title: { en: Last known coupon rate, ru: Последняя известная ставка купона }
    for: [security, payment]
    missing:
      en: the coupon of {security.id} due on {payment.date} has no amount and no known rate; fill in the table cashflows
      ru: у купона {security.id} на {payment.date} нет ни суммы, ни известной ставки; заполните таблицу cashflows
    value: last(earlier.rate for earlier in schedule if earlier.date <= payment.date and earlier.rate is present)

  estimated_coupon:
    clause: "19.3.1"
    title: { en: Coupon whose amount is not yet set, ru: "Купон, сумма которого ещё не определена" }
    reading:
      en: The text does not say how to project a floating coupon. We carry the last known rate forward.
      ru: Порядок прогноза плавающего купона в тексте не определён; применяется последняя известная ставка.
    for: [security, payment]
    value: >-
      outstanding_face(payment.start) * required(last_known_rate) / 100
      * year_fraction(payment.start, payment.date, day_basis)

  scheduled_flows:
    clause: "19.3.1"
    title: { en: Scheduled payments still to come, ru: Предстоящие выплаты по графику }
    for: [security, as_of]
    select: payment in schedule
    where:
      to_come:
        title: { en: Not yet paid, ru: Срок выплаты не наступил }
        holds: payment.date > as_of
    record:
      date: payment.date
      amount: >-
        (if payment.start is present then (payment.coupon otherwise estimated_coupon) else 0)
        + (payment.principal otherwise 0)

  unscheduled_face:
    clause: "19.3.1"
    title: { en: Face value that the schedule does not repay, ru: "Часть номинала, не включённая в график выплат" }
    for: security
    value: bond_terms.face - sum(payment.principal for payment in schedule if payment.principal is present)

  final_repayment:
    clause: "19.3.1"
    title: { en: Unscheduled repayment at maturity, ru: Выплата остатка номинала при погашении }
    reading:
      en: Face value that no row of the schedule repays falls due at maturity.
      ru: Часть номинала, не включённая в график выплат, выплачивается в дату погашения.
    for: security
    select: remainder in [unscheduled_face]
    where:
      any_left:
        title: { en: Something is left to repay, ru: Есть непогашенный остаток }
        holds: remainder > 0
    record: { date: bond_terms.maturity, amount: remainder }

  cash_flows:
    clause: "19.3.1"
    title: { en: Future cash flows, ru: Будущие денежные потоки }
    reading:
      en: A payment due on the valuation date has been made and is left out.
      ru: Выплата, приходящаяся на дату оценки, считается произведённой и не учитывается.
    for: [security, as_of]
    checks:
      periods_have_starts:
        title: { en: Every coupon has the start of its period, ru: У каждого купона указано начало периода }
        holds: >-
          not any(payment.coupon > 0 for payment in schedule
          if payment.start is missing and payment.coupon is present and payment.date > as_of)
        message:
          en: a coupon of {security.id} has no start of its period; fill in start in the table cashflows
          ru: у купона {security.id} не указано начало периода; заполните start в таблице cashflows
      coupons_listed:
        title: { en: A coupon bond has coupons to come, ru: У купонной облигации есть предстоящие купоны }
        holds: (security.coupons_per_year otherwise 0) == 0 or count(coupons_after) > 0
        message:
          en: "{security.id} pays coupons, but none is listed after {as_of}; add its schedule to the table cashflows"
          ru: "{security.id} — купонная облигация, но купонов после {as_of} нет; добавьте график в таблицу cashflows"
    warnings:
      overpaid:
        when: unscheduled_face < 0
        message:
          en: The schedule of {security.id} repays more than its face value; check the table cashflows.
          ru: По графику {security.id} погашается больше номинала; проверьте таблицу cashflows.
    value: flatten([scheduled_flows, final_repayment])

  accrued_interest:
    clause: "3.2"
    title: { en: Accrued interest, ru: Накопленное вознаграждение }
    reading:
      en: KASE's document on bond arithmetic is not at hand. Accrued interest is not rounded.
      ru: Методики расчёта доходности облигаций KASE у нас нет. Накопленное вознаграждение не округляется.
    for: [security, as_of]
    cases:
      by_rate:
        title: { en: By the coupon rate and the day count, ru: По ставке купона и базе расчёта дней }
        when: security.day_count is present and current_period.rate is present
        value: outstanding_face * current_period.rate / 100 * year_fraction(current_period.start, as_of, day_basis)
      pro_rata:
        title: { en: As the elapsed share of the coupon, ru: Пропорционально истекшей части купонного периода }
        when: current_period is present
        value: >-
          (current_period.coupon otherwise estimated_coupon(current_period))
          * (as_of - current_period.start) / (current_period.date - current_period.start)
      no_period:
        title: { en: No coupon is accruing, ru: Купон не начисляется }
        value: 0

  years_until:
    clause: "19.3.1"
    title: { en: Years to a payment, ru: Срок до выплаты в годах }
    for: due
    value: (due - date) / curve_year

  # ── Chapter 2. Government groups (clauses 11 and 13) ──

  government_group:
    clause: "11"
    title: { en: Government group (0 for none), ru: Группа ГЦБ (0 — не ГЦБ) }
    reading:
      en: A bond that fits several groups goes to the first that matches, in the order 5, 1, 4, 3, 2.
      ru: Облигация, подходящая под несколько групп, относится к первой подходящей в порядке 5, 1, 4, 3, 2.
    for: security
    cases:
      not_government:
        title: { en: Not a Kazakh government bond, ru: Не является ГЦБ Республики Казахстан }
        when: security.kind != "bond" or security.issuer_type not in government_issuers
        value: 0
      local:
        clause: "11.5"
        title: { en: Issued by a local authority, ru: Выпущена местным исполнительным органом }
        when: security.issuer_type == "local_government"
        value: 5
      law_unknown:
        title: { en: The governing law is not given, ru: Не указано применимое право }
        when: security.law is missing
        error:
          en: the group of {security.id} depends on its law; fill in law or issuer_country in the table instruments
          ru: группа {security.id} зависит от права выпуска; заполните law или issuer_country в таблице instruments
      international:
        clause: "11.1"
        title: { en: Issued under foreign law, ru: Выпущена по иностранному праву }
        when: security.law != "KZ"
        value: 1
      foreign_currency:
        clause: "11.4"
        title: { en: In a foreign currency or linked to one, ru: В иностранной валюте или индексирована по её курсу }
        when: security.currency != "KZT" or security.indexation == "fx"
        value: 4
      inflation_linked:
        clause: "11.3"
        title: { en: Linked to inflation, ru: Индексирована по уровню инфляции }
        when: security.indexation == "inflation"
        value: 3
      plain:
        clause: "11.2"
        title: { en: In tenge and not indexed, ru: "В тенге, без индексации" }
        value: 2

  # ── Chapter 2. Inflation-linked bonds (clause 12) ──

  published_indices:
    clause: "12"
    title: { en: Consumer price indices known on the day, ru: "Индексы потребительских цен, известные на дату оценки" }
    select: entry in cpi
    where:
      published:
        title: { en: Already published, ru: Уже опубликован }
        holds: (entry.published otherwise add_months(entry.month, 1)) <= date

  latest_cpi_month:
    clause: "12"
    title: { en: Latest month with a published price index, ru: Последний месяц с опубликованным ИПЦ }
    missing:
      en: no consumer price index was published by {date}; fill in the table cpi
      ru: нет индексов потребительских цен, опубликованных по {date}; заполните таблицу cpi
    value: max(entry.month for entry in published_indices)

  price_index:
    clause: "12"
    title: { en: Consumer price index of a month, ru: Индекс потребительских цен за месяц }
    for: month
    missing:
      en: no published consumer price index for the month from {month}; add it to the table cpi
      ru: нет индекса потребительских цен за месяц, начинающийся {month}; добавьте его в таблицу cpi
    find: entry in published_indices
    where:
      this_month: entry.month == month
    value: entry.index

  price_growth:
    clause: "12"
    title: { en: Product of the monthly indices, ru: Произведение месячных индексов }
    value: >-
      product(required(price_index(add_months(latest_cpi_month, -back))) / 100
      for back in range(0, inflation_months - 1))

  inflation:
    clause: "12"
    title: { en: "Inflation index, %", ru: "Индекс инфляции, %" }
    reading:
      en: >-
        The Government's rules that the clause cites are not at hand. The rounding and the floor come from a secondary
        source, and that the rounding applies to the whole product is unverified.
      ru: >-
        Правил, на которые ссылается пункт, у нас нет. Округление и нижняя граница взяты из вторичного источника; то,
        что округляется именно итог, не проверено.
    value: max(round((price_growth - 1) * 100, inflation_places, "half_up"), inflation_floor)

  linked_yield:
    clause: "12"
    title: { en: "Yield and coupon rate (Y = K), %", ru: "Доходность и ставка купона (Y = K), %" }
    for: security
    checks:
      fixed_rate:
        title: { en: The fixed part of the coupon is given, ru: Указана фиксированная часть купона }
        holds: security.fixed_rate is present
        message:
          en: "{security.id} has no fixed part of its coupon; fill in fixed_rate in the table instruments"
          ru: у {security.id} не указана фиксированная часть купона; заполните fixed_rate в таблице instruments
    value: security.fixed_rate + inflation

  periods_a_year:
    clause: "12"
    title: { en: Basis coefficient (m), ru: Базисный коэффициент (m) }
    for: [security, payment]
    value: year_days(day_basis) / day_count(payment.start, payment.date, day_basis)

  linked_discount:
    clause: "12"
    title: { en: Discount factor of a coupon, ru: Коэффициент дисконтирования купона }
    reading:
      en: The text defines F as the year over the days to the payment. Only the inverse discounts, so we use that.
      ru: >-
        В тексте F определён как отношение года к числу дней до выплаты. Дисконтирование даёт только обратное
        отношение, оно и применяется.
    for: [security, payment]
    value: >-
      discount_factor(linked_yield / 100 / periods_a_year,
      periods_a_year * year_fraction(date, payment.date, day_basis))

  linked_accrued:
    clause: "12"
    title: { en: "Accrued interest (C), %", ru: "Накопленное вознаграждение (C), %" }
    for: security
    value: linked_yield * year_fraction(current_period(date).start, date, day_basis) otherwise 0

  inflation_linked_price:
    clause: "12"
    title: { en: Clean price of an inflation-linked bond, ru: «Чистая» цена ГЦБ с индексацией по инфляции }
    reading:
      en: The formula prints the face value inside the sum. It is repaid once, so we count it with the last coupon only.
      ru: В формуле номинал стоит под знаком суммы. Он погашается один раз и учитывается только с последним купоном.
    for: security
    checks:
      coupons_listed:
        title: { en: The coupon dates are given, ru: Указаны даты купонов }
        holds: count(coupons_after(date)) > 0
        message:
          en: no coupon of {security.id} is listed after {date}; add its coupon dates to the table cashflows
          ru: у {security.id} нет купонов после {date}; добавьте даты купонов в таблицу cashflows
    value: >-
      sum(linked_yield / periods_a_year * linked_discount for payment in coupons_after(date))
      + 100 * linked_discount(last(coupons_after(date))) - linked_accrued

  # ── Chapter 2. Bonds priced on the yield curve (clause 14) ──

  curve_price:
    clause: "14"
    title: { en: Clean price on the government curve, ru: «Чистая» цена по кривой доходности ГЦБ }
    reading:
      en: >-
        The document that the clause refers to is not at hand. KASE publishes a Nelson-Siegel curve, compounded
        continuously, and we discount each payment on it.
      ru: >-
        Документа, на который ссылается пункт, у нас нет. KASE публикует кривую Нельсона — Сигеля с непрерывным
        начислением, по ней и дисконтируется каждая выплата.
    for: security
    value: (curve_value(government_curve) - accrued_interest(date)) / outstanding_face(date) * 100

  curve_value:
    clause: "14"
    title: { en: Present value on the government curve, ru: Приведённая стоимость по кривой ГЦБ }
    for: [security, curve]
    warnings:
      beyond_the_long_end:
        when: published_curve is missing and security.maturity > max(fit_maturities)
        message:
          en: "{security.id} matures after every bond in the curve's sample, so its price is extrapolated."
          ru: "{security.id} погашается позже всех облигаций выборки, поэтому цена получена экстраполяцией кривой."
      before_the_short_end:
        when: published_curve is missing and not fit_has_anchor and security.maturity < min(fit_maturities)
        message:
          en: "{security.id} matures before every bond in the curve's sample, so its price is extrapolated."
          ru: "{security.id} погашается раньше всех облигаций выборки, поэтому цена получена экстраполяцией кривой."
    value: sum(discounted_flow for flow in cash_flows(date))

  discounted_flow:
    clause: "14"
    title: { en: Present value of a payment, ru: Приведённая стоимость выплаты }
    for: [curve, flow]
    value: flow.amount * exp(-years_until(flow.date) * curve_rate(flow.date))

  curve_rate:
    clause: "14"
    title: { en: "Rate on the government curve, continuous", ru: Ставка по кривой ГЦБ (непрерывное начисление) }
    for: [curve, due]
    value: nelson_siegel(years_until, curve.b0, curve.b1, curve.b2, curve.tau)

  government_curve:
    clause: "14"
    title: { en: Government yield curve, ru: Кривая доходности ГЦБ }
    missing:
      en: >-
        no government curve for {date}; add its parameters to the table ns_curve, or supply deals of the last
        {fit_window} days in bonds of group 2
      ru: >-
        нет кривой ГЦБ на {date}; добавьте её параметры в таблицу ns_curve или сделки с ГЦБ второй группы за последние
        {fit_window} дн.
    first_of:
      published:
        title: { en: Parameters published for the day, ru: "Параметры, опубликованные на дату оценки" }
        value: published_curve
      reconstructed:
        title: { en: Reconstruction from deals, ru: Реконструкция по сделкам }
        assumed:
          en: KASE's method of fitting the curve is not at hand. This one is rebuilt from public accounts of it.
          ru: Методики построения кривой KASE у нас нет; порядок восстановлен по открытым описаниям.
        when: count(fit_maturities) > 0
        warn:
          en: >-
            The table ns_curve has no row for {date}. The government curve is a reconstruction from
            {count(fit_points)} deals, and may differ from KASE's.
          ru: >-
            В таблице ns_curve нет строки на {date}. Кривая ГЦБ — реконструкция по сделкам (всего
            {count(fit_points)}) и может отличаться от кривой KASE.
        record: { b0: fitted_curve.b0, b1: fitted_curve.b1, b2: fitted_curve.b2, tau: fitted_curve.tau }

  published_curve:
    clause: "14"
    title: { en: Published Nelson-Siegel parameters, ru: Опубликованные параметры кривой Нельсона — Сигеля }
    missing: { en: "the table ns_curve has no row for {date}", ru: "в таблице ns_curve нет строки на {date}" }
    find: entry in ns_curve
    where:
      today: entry.date == date
    record: { b0: entry.b0, b1: entry.b1, b2: entry.b2, tau: entry.tau }

  # ── Chapter 2. The curve reconstructed from deals, when none is published (clause 14) ──

  fit_figures:
    clause: "14"
    title: { en: Figures of the fit in force, ru: Действующие параметры построения кривой }
    cases:
      revised:
        title: { en: As revised, ru: После пересмотра }
        when: date >= fit_revised_from
        record:
          deals: fit_revised_deals
          tau_from: fit_revised_tau_from
          tau_to: fit_revised_tau_to
          tau_step: fit_revised_tau_step
      original:
        title: { en: Before the revision, ru: До пересмотра }
        record: { deals: fit_deals, tau_from: fit_tau_from, tau_to: fit_tau_to, tau_step: fit_tau_step }

  fit_taus:
    clause: "14"
    title: { en: Values of tau to try, ru: Решётка значений tau }
    value: >-
      [fit_figures.tau_from + steps * fit_figures.tau_step
      for steps in range(0, floor((fit_figures.tau_to - fit_figures.tau_from) / fit_figures.tau_step))]

  fit_bonds:
    clause: "14"
    title: { en: Bonds of group 2, ru: ГЦБ второй группы }
    select: security in securities
    where:
      group_2:
        title: { en: In group 2, ru: Входит во вторую группу }
        holds: government_group == 2

  fit_bond_deals:
    clause: "14"
    title: { en: A bond's deals in a maturity range, ru: Сделки с облигацией в диапазоне сроков }
    for: [security, maturity_range]
    select: deal in deals
    where:
      this_bond: deal.id == security.id
      recent:
        title: { en: Recent enough, ru: В пределах глубины выборки }
        holds: day(deal.time) >= date - fit_window
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: day(deal.time) <= date
      method:
        title: { en: By a method that counts, ru: Учитываемым методом торгов }
        holds: deal.method in fit_methods
      in_range:
        title: { en: Days to maturity were in the range, ru: Срок до погашения входил в диапазон }
        holds: >-
          bond_terms.maturity - day(deal.time) >= maturity_range.shortest
          and bond_terms.maturity - day(deal.time) <= maturity_range.longest
      shows_a_yield:
        title: { en: A yield can be found from it, ru: По сделке можно определить доходность }
        holds: deal.settlement_date < bond_terms.maturity and (deal.price is present or deal.yield is present)

  fit_range_deals:
    clause: "14"
    title: { en: All deals in a maturity range, ru: Все сделки в диапазоне сроков }
    for: maturity_range
    value: flatten(fit_bond_deals for security in fit_bonds)

  fit_sample:
    clause: "14"
    title:
      en: The latest deals in a range, or all of the day's if they are more
      ru: Последние сделки в диапазоне либо все сделки дня, если их больше
    for: maturity_range
    select: deal in fit_range_deals
    order_by: [deal.time desc, deal.ref desc]
    take: max(fit_figures.deals, count(other for other in fit_range_deals if day(other.time) == date))

  fit_maturities:
    clause: "14"
    title: { en: Distinct maturities in the curve's sample, ru: Даты погашения в выборке для кривой }
    value: sorted(distinct(bond_dealt.maturity for deal in flatten(fit_sample for maturity_range in fit_ranges)))

  bond_dealt:
    clause: "14"
    title: { en: Bond of a deal, ru: Облигация по сделке }
    for: deal
    value: first(bond for bond in fit_bonds if bond.id == deal.id)

  dealt_flows:
    clause: "14"
    title: { en: Payments that a deal bought, ru: "Выплаты, причитающиеся покупателю" }
    for: [security, deal]
    select: flow in cash_flows(deal.settlement_date)
    record: { amount: flow.amount, years: (flow.date - deal.settlement_date) / curve_year }

  dealt_value:
    clause: "14"
    title: { en: Money paid for one bond, ru: Стоимость одной облигации по сделке }
    for: [security, deal]
    value: >-
      if traded_clean
      then deal.price / 100 * outstanding_face(deal.settlement_date) + accrued_interest(deal.settlement_date)
      else deal.price * base_rate(deal.currency)

  dealt_yield:
    clause: "14"
    title: { en: "A deal's yield, continuous", ru: Доходность по сделке (непрерывное начисление) }
    for: [security, deal]
    cases:
      from_price:
        title: { en: From its price, ru: По цене сделки }
        when: deal.price is present
        value: root(sum(flow.amount * exp(-y * flow.years) for flow in dealt_flows) - dealt_value for y from -1 to 100)
      coupon_yield:
        title: { en: "From its yield, compounded with each coupon", ru: По доходности с капитализацией купонов }
        when: security.coupons_per_year > 0
        value: security.coupons_per_year * ln(1 + deal.yield / 100 / security.coupons_per_year)
      discount_yield:
        title: { en: From its simple yield, ru: По простой доходности }
        value: >-
          ln(1 + deal.yield / 100 * year_fraction(deal.settlement_date, bond_terms.maturity, day_basis))
          * curve_year / (bond_terms.maturity - deal.settlement_date)

  dealt_duration:
    clause: "14"
    title: { en: "A deal's duration, in years", ru: "Дюрация по сделке, лет" }
    reading:
      en: A coupon bond's yield is close to the zero-coupon rate at its duration, so that is its place on the curve.
      ru: Доходность купонной облигации близка к бескупонной ставке на срок её дюрации и относится к этому сроку.
    for: [security, deal]
    value: weighted_mean(flow.years by flow.amount * exp(-dealt_yield * flow.years) for flow in dealt_flows)

  fit_oldest_age:
    clause: "14"
    title: { en: "Age of a range's oldest deal, at least a day", ru: "Наибольшая давность сделки, не менее дня" }
    for: maturity_range
    value: max(1, date - day(last(fit_sample).time))

  fit_raw_weight:
    clause: "14"
    title: { en: A deal's weight for age and size, ru: Вес сделки по давности и объёму }
    for: [maturity_range, deal]
    value: fit_age_base ^ ((day(deal.time) - date) / fit_oldest_age) * ln(deal.amount * base_rate(deal.currency))

  fit_range_weight:
    clause: "14"
    title: { en: Sum of the weights in a range, ru: Сумма весов в диапазоне }
    for: maturity_range
    value: sum(fit_raw_weight for deal in fit_sample)

  fit_range_points:
    clause: "14"
    title: { en: "A range's points, whose weights add up to 1", ru: Точки диапазона с суммой весов 1 }
    for: maturity_range
    select: deal in fit_sample
    record:
      years: dealt_duration(bond_dealt, deal)
      rate: dealt_yield(bond_dealt, deal)
      weight: fit_raw_weight / fit_range_weight

  fit_points:
    clause: "14"
    title: { en: Points to fit the curve to, ru: Точки для построения кривой }
    value: flatten(fit_range_points for maturity_range in fit_ranges)

  overnight_rate:
    clause: "14"
    title: { en: "Overnight rate, continuous", ru: Ставка овернайт (непрерывное начисление) }
    reading:
      en: The day's shortest indicative repo rate stands in for it.
      ru: Вместо неё используется индикативная ставка репо с ближайшей датой расчётов.
    find: entry in repo_rates
    where:
      today: entry.date == date
      settles_later:
        title: { en: Settles after the valuation date, ru: Расчёты после даты оценки }
        holds: entry.settlement_date > date
    order_by: [entry.settlement_date]
    value: ln(repo_growth(entry.settlement_date)) / years_until(entry.settlement_date)

  fit_has_anchor:
    clause: "14"
    title: { en: The curve is tied to the overnight rate, ru: Кривая привязана к ставке овернайт }
    value: fit_anchored and overnight_rate is present

  fit_terms_needed:
    clause: "14"
    title: { en: Distinct maturities that the fit needs, ru: Необходимое число разных сроков }
    value: if fit_has_anchor then fit_least_terms_anchored else fit_least_terms

  fitted_curve:
    clause: "14"
    title: { en: Curve with the least weighted squared error, ru: Кривая с наименьшей взвешенной квадратичной ошибкой }
    checks:
      determined:
        title: { en: The deals cover enough maturities, ru: Сделки охватывают достаточно сроков }
        holds: count(fit_maturities) >= fit_terms_needed
        message:
          en: >-
            the government curve is under-determined: it needs deals at {fit_terms_needed} distinct maturities and has
            {count(fit_maturities)}; add the parameters for {date} to the table ns_curve, or more deals in group 2
          ru: >-
            для кривой ГЦБ недостаточно данных: разных сроков погашения в сделках — {count(fit_maturities)}, а нужно
            {fit_terms_needed}; добавьте параметры на {date} в таблицу ns_curve или сделки с ГЦБ второй группы
    cases:
      anchored:
        title: { en: Starting at the overnight rate, ru: С привязкой к ставке овернайт }
        when: fit_has_anchor
        value: >-
          nelson_siegel_anchored_fit([point.rate for point in fit_points], [point.years for point in fit_points],
          [point.weight for point in fit_points], fit_taus, overnight_rate)
      free:
        title: { en: From the deals alone, ru: Только по сделкам }
        value: >-
          nelson_siegel_fit([point.rate for point in fit_points], [point.years for point in fit_points],
          [point.weight for point in fit_points], fit_taus)

  # ── Chapter 3. Samples of deals and orders (clauses 16 to 18) ──

  deal_samples:
    clause: "16"
    title: { en: Samples of deals, ru: Выборки сделок }
    reading:
      en: >-
        Small deals are dropped before the latest are chosen; of two at one time, the higher number is the later. A
        deal counts once concluded, whether or not it was executed.
      ru: >-
        Сначала исключаются мелкие сделки, затем отбираются последние; при равном времени более поздней считается
        сделка с большим номером. Заключённая сделка учитывается независимо от её исполнения.
    for: security
    select: deal in deals
    where:
      this_security: deal.id == security.id
      today:
        title: { en: Concluded on the valuation date, ru: Заключена в дату оценки }
        holds: day(deal.time) == date
      auction:
        title: { en: In the continuous auction, ru: Методом непрерывного встречного аукциона }
        holds: deal.method in sample_methods
      large_enough:
        title: { en: At least MRP × MRPVolume, ru: Сумма не менее МРП × MRPVolume }
        holds: deal.amount * base_rate(deal.currency) >= least_amount
    group_by: [deal.settlement_date, deal.currency]
    order_by: [deal.time desc, deal.ref desc]
    take: max_deals_orders

  order_samples:
    clause: "17"
    title: { en: Samples of orders, ru: Выборки заявок }
    reading:
      en: >-
        Small and short-lived orders are dropped before the latest are chosen, by the time they were placed. An order
        counts at its full amount, whether or not it was filled.
      ru: >-
        Сначала исключаются мелкие и краткосрочные заявки, затем отбираются последние по времени подачи. Заявка
        учитывается в полной сумме независимо от её исполнения.
    for: [security, side]
    select: order in orders
    where:
      this_security: order.id == security.id
      this_side: order.side == side
      today:
        title: { en: Placed on the valuation date, ru: Подана в дату оценки }
        holds: day(order.time) == date
      auction:
        title: { en: In the continuous auction, ru: Методом непрерывного встречного аукциона }
        holds: order.method in sample_methods
      large_enough:
        title: { en: At least MRP × MRPVolume, ru: Сумма не менее МРП × MRPVolume }
        holds: order.amount * base_rate(order.currency) >= least_amount
      stood_long_enough:
        title: { en: Stood for at least timeorders, ru: Действовала не менее timeorders }
        holds: minutes_between(order.time, order.removed) >= timeorders
    group_by: [order.settlement_date, order.currency]
    order_by: [order.time desc, order.ref desc]
    take: max_deals_orders

  deal_average:
    clause: "18"
    title: { en: Weighted average price of deals (Pwa), ru: Средневзвешенная цена сделок (Pwa) }
    for: deal_sample
    checks:
      priced:
        title: { en: Every deal has a price, ru: У всех сделок указана цена }
        holds: all(deal.price is present for deal in deal_sample)
        message:
          en: deal {first(deal.ref for deal in deal_sample if deal.price is missing)} has no price; fill it in
          ru: у сделки {first(deal.ref for deal in deal_sample if deal.price is missing)} нет цены; укажите её
    value: weighted_mean(deal.price by deal.amount for deal in deal_sample)

  order_average:
    clause: "18"
    title: { en: Weighted average price of orders, ru: Средневзвешенная цена заявок }
    for: order_sample
    checks:
      priced:
        title: { en: Every order has a price, ru: У всех заявок указана цена }
        holds: all(order.price is present for order in order_sample)
        message:
          en: order {first(order.ref for order in order_sample if order.price is missing)} has no price; fill it in
          ru: у заявки {first(order.ref for order in order_sample if order.price is missing)} нет цены; укажите её
    value: weighted_mean(order.price by order.amount for order in order_sample)

  # ── Chapter 3. Paggr, BID and ASK. Clauses 19.1 and 19.2 match 21.1 to 21.3, but for the conversion to tenge ──

  repo_rate:
    clause: "19.1"
    title: { en: "Indicative repo rate, %", ru: "Индикативная ставка репо, %" }
    for: due
    missing:
      en: no repo rate dated {date} for settlement on {due}; add it to the table repo_rates
      ru: нет ставки репо на {date} для даты расчётов {due}; добавьте её в таблицу repo_rates
    find: entry in repo_rates
    where:
      today: entry.date == date
      this_settlement: entry.settlement_date == due
    value: entry.rate

  repo_growth:
    clause: "19.1"
    title: { en: Divisor that brings a price to the valuation date, ru: Делитель для приведения цены к дате оценки }
    reading:
      en: The formulas for the best bid and ask misplace the 1. We divide them as the formula for Paggr does.
      ru: В формулах лучших цен спроса и предложения единица стоит не на месте; делитель взят из формулы Paggr.
    for: due
    value: if due == date then 1 else 1 + (due - date) * required(repo_rate) / 100 / repo_year

  price_conversion:
    clause: "21.1"
    title: { en: "Rate for a price (1 if in per cent)", ru: "Курс пересчёта цены (1 для цены в процентах)" }
    for: [security, currency]
    value: if traded_clean then 1 else base_rate

  sample_volume:
    clause: "19.1"
    title: { en: Volume of a sample in tenge, ru: Объём выборки в тенге }
    for: deal_sample
    value: sum(deal.amount for deal in deal_sample) * base_rate(deal_sample.currency)

  deal_price:
    clause: "19.1"
    title: { en: Aggregate price of deals (Paggr), ru: Агрегированная цена сделок (Paggr) }
    for: security
    missing: { en: no deals that count, ru: нет учитываемых сделок }
    value: >-
      weighted_mean(deal_average * price_conversion(deal_sample.currency) / repo_growth(deal_sample.settlement_date)
      by sample_volume for deal_sample in deal_samples)

  order_prices:
    clause: "19.1"
    title: { en: Order prices brought to the valuation date, ru: "Цены заявок, приведённые к дате оценки" }
    for: [security, side]
    value: >-
      [order_average * price_conversion(order_sample.currency) / repo_growth(order_sample.settlement_date)
      for order_sample in order_samples]

  external_rate:
    clause: "21.3"
    title: { en: Rate for a price from outside the day's trading, ru: Курс пересчёта внешней или прежней цены }
    for: currency
    missing:
      en: no KASE or National Bank rate for {currency} on {date}; add one to the table fx
      ru: нет ни курса KASE, ни курса Национального Банка для {currency} на {date}; добавьте курс в таблицу fx
    first_of:
      tenge:
        title: { en: Already in tenge, ru: Цена уже в тенге }
        when: currency == "KZT"
        value: 1
      base:
        title: { en: Base rate, ru: Базовый курс }
        value: kase_rate
      national_bank:
        title: { en: National Bank's rate, ru: Курс Национального Банка }
        value: rate_of_the_day(currency, "NBK")

  external_conversion:
    clause: "21.3"
    title: { en: "Rate for an outside price (1 if in per cent)", ru: "Курс для внешней цены (1 для цены в процентах)" }
    for: [security, currency]
    value: if traded_clean then 1 else required(external_rate)

  external_quotes:
    clause: "19.2"
    title: { en: External quotes of the day, ru: Внешние котировки за день }
    reading:
      en: Every vendor quote of the day counts, whatever its time, and none is discounted.
      ru: Учитываются все котировки агентств за день независимо от времени; они не дисконтируются.
    for: security
    select: quote in quotes
    where:
      this_security: quote.id == security.id
      today: quote.date == date
      from_a_vendor:
        title: { en: From a listed vendor, ru: От агентства из списка }
        holds: quote.source in vendors
    record: { bid: quote.bid, ask: quote.ask, currency: quote.currency otherwise security.currency }

  external_bid:
    clause: "19.2"
    title: { en: Best external bid (BIDext), ru: Лучшая внешняя цена покупки (BIDext) }
    for: security
    missing: { en: no external bid, ru: нет внешней котировки на покупку }
    value: max(quote.bid * external_conversion(quote.currency) for quote in external_quotes if quote.bid is present)

  external_ask:
    clause: "19.2"
    title: { en: Best external ask (ASKext), ru: Лучшая внешняя цена продажи (ASKext) }
    for: security
    missing: { en: no external ask, ru: нет внешней котировки на продажу }
    value: min(quote.ask * external_conversion(quote.currency) for quote in external_quotes if quote.ask is present)

  bid:
    clause: "19.2"
    title: { en: Best bid (BID), ru: Лучшая цена покупки (BID) }
    reading:
      en: >-
        The text swaps the descriptions of BID and ASK. Its maximum and minimum make sense only if BID comes from buy
        orders and ASK from sell orders. Either the orders or an external quote is enough.
      ru: >-
        В тексте описания BID и ASK перепутаны: максимум и минимум имеют смысл, только если BID определяется по заявкам
        на покупку, а ASK — на продажу. Достаточно либо заявок, либо внешней котировки.
    for: security
    missing: { en: no BID, ru: нет BID }
    value: max(present(max(order_prices("buy")), external_bid))

  ask:
    clause: "19.2"
    title: { en: Best ask (ASK), ru: Лучшая цена продажи (ASK) }
    for: security
    missing: { en: no ASK, ru: нет ASK }
    value: min(present(min(order_prices("sell")), external_ask))

  # ── Chapter 3. Bonds traded at clean prices (clauses 19 and 20) ──

  clean_bond_price:
    clause: "19"
    title: { en: Price of a bond traded at clean prices, ru: "Цена облигации, торгуемой в «чистых» ценах" }
    reading:
      en: >-
        Clause 19.2 has no case for deals with neither BID nor ASK, so such a bond goes on to the Z-spread. Nor is there
        a case for BID and ASK alone: they give no price, and do not make the previous one a market price.
      ru: >-
        В п. 19.2 нет случая, когда сделки есть, а BID и ASK отсутствуют, поэтому такая облигация оценивается по
        Z-спреду. Нет и случая с одними BID и ASK: цены они не дают и предыдущую цену рыночной не делают.
    for: security
    # The first step that has all its figures gives the price.
    first_of:
      deals_bid_and_ask:
        clause: "19.2"
        title: { en: "Median of BID, the deals and ASK", ru: "Медиана BID, цены сделок и ASK" }
        tag: market
        value: median(bid, deal_price, ask)
      deals_and_bid:
        clause: "19.2"
        title: { en: Deals and BID, ru: Цена сделок и BID }
        tag: market
        value: max(deal_price, bid)
      deals_and_ask:
        clause: "19.2"
        title: { en: Deals and ASK, ru: Цена сделок и ASK }
        tag: market
        value: min(deal_price, ask)
      theoretical_bid_and_ask:
        clause: "19.3.5"
        title: { en: "Median of BID, the theoretical price and ASK", ru: "Медиана BID, теоретической цены и ASK" }
        tag: market
        value: median(bid, theoretical_price, ask)
      theoretical_and_bid:
        clause: "19.3.5"
        title: { en: Theoretical price and BID, ru: Теоретическая цена и BID }
        tag: market
        value: max(theoretical_price, bid)
      theoretical_and_ask:
        clause: "19.3.5"
        title: { en: Theoretical price and ASK, ru: Теоретическая цена и ASK }
        tag: market
        value: min(theoretical_price, ask)
      theoretical_alone:
        clause: "19.3.5"
        title: { en: Theoretical price alone, ru: Только теоретическая цена }
        tag: indicative
        value: theoretical_price
      yesterday:
        clause: "19.3.5"
        title: { en: Previous settlement price, ru: Предыдущая расчётная цена }
        tag: indicative
        value: previous_result.price
      placement:
        clause: "19.3.6"
        title: { en: Price at the primary placement, ru: Цена первичного размещения }
        tag: indicative
        value: appraised_price("placement")
      illiquid:
        clause: "19.3.6"
        title: { en: Fair value of an illiquid bond, ru: Справедливая стоимость неликвидной облигации }
        tag: indicative
        value: appraised_price("illiquid")
      last_resort:
        clause: "19.3.6"
        title: { en: Fixed price when there are no data, ru: Фиксированная цена при отсутствии данных }
        tag: indicative
        value: last_resort_bond_price

  previous_result:
    clause: "19.3.5"
    title: { en: Previous valuation, ru: Результат предыдущей оценки }
    reading:
      en: The price at T−1 is the latest one before the valuation date, however old.
      ru: Ценой на T−1 считается последняя цена до даты оценки независимо от её давности.
    for: security
    missing: { en: the table previous has no earlier price, ru: в таблице previous нет более ранней цены }
    find: entry in previous
    where:
      this_security: entry.id == security.id
      earlier:
        title: { en: Before the valuation date, ru: До даты оценки }
        holds: entry.date < date
    order_by: [entry.date desc]
    record: { date: entry.date, price: entry.price, currency: entry.currency otherwise security.currency }

  latest_appraisal:
    clause: "19.3.6"
    title: { en: Latest supplied price of a kind, ru: Последняя предоставленная цена данного вида }
    for: [security, kind]
    find: entry in appraisals
    where:
      this_security: entry.id == security.id
      this_kind: entry.kind == kind
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: entry.date <= date
    order_by: [entry.date desc]

  appraised_price:
    clause: "19.3.6"
    title: { en: Supplied price in force, ru: Действующая предоставленная цена }
    reading:
      en: Only the latest of its kind counts, up to and including its last day. An expired one revives no earlier one.
      ru: Учитывается только последняя цена данного вида, по последний день её действия; к более ранним не возвращаемся.
    for: [security, kind]
    missing:
      en: the table appraisals has no {kind} price in force
      ru: в таблице appraisals нет действующей цены вида {kind}
    value: if (latest_appraisal.valid_to otherwise date) >= date then latest_appraisal.price else missing

  # ── Chapter 3. The Z-spread (clause 19.3) ──

  spread_bonds:
    clause: "19.3"
    title: { en: Bonds in the Committee's groups, ru: "Облигации, включённые Комитетом в группы" }
    select: security in securities
    where:
      in_a_group:
        title: { en: In a group, ru: Включена в группу }
        holds: security.bond_group is present
      eligible:
        title: { en: Falls under clause 19 and has not matured, ru: Подпадает под п. 19 и не погашена }
        holds: may_use_spread

  may_use_spread:
    clause: "19.3"
    title: { en: Falls under clause 19 and has not matured, ru: Подпадает под п. 19 и не погашена }
    reading:
      en: A bond informs its group's spread even when clause 19.2 or the Committee gives its own price.
      ru: Облигация участвует в расчёте спреда группы, даже если её цена определена по п. 19.2 или Комитетом.
    for: security
    # A bond whose law is not given stays in, so that its group fails rather than being fitted without it.
    value: >-
      security.cleared and traded_clean and not matured
      and (security.law is missing or government_group not in formula_groups)

  last_deal:
    clause: "19.3.1"
    title: { en: Last deal of the period, ru: Последняя сделка за период }
    reading:
      en: A deal of any size counts, at its price as dealt, with no repo discount.
      ru: Учитывается сделка любого объёма по цене заключения, без приведения по ставке репо.
    for: security
    find: deal in deals
    where:
      this_bond: deal.id == security.id
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: day(deal.time) <= date
      in_period:
        title: { en: Within the period, ru: В пределах периода выборки }
        holds: day(deal.time) >= period_start
      auction:
        title: { en: In the continuous auction, ru: Методом непрерывного встречного аукциона }
        holds: deal.method in sample_methods
    order_by: [deal.time desc, deal.ref desc]

  last_vendor_quote:
    clause: "19.3.1"
    title: { en: Last vendor price of the period, ru: Последняя цена агентства за период }
    reading:
      en: On one day, vendors rank as listed; of one vendor's prices, the close comes first, then the latest.
      ru: В пределах дня агентства берутся в порядке списка; у одного агентства — цена закрытия, затем самая поздняя.
    for: security
    find: quote in quotes
    where:
      this_bond: quote.id == security.id
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: quote.date <= date
      in_period:
        title: { en: Within the period, ru: В пределах периода выборки }
        holds: quote.date >= period_start
      from_a_vendor:
        title: { en: From a listed vendor, ru: От агентства из списка }
        holds: quote.source in vendors
      has_a_price:
        title: { en: Has a last price, ru: Указана цена последней сделки }
        holds: quote.last is present
    order_by: [quote.date desc, "position(quote.source, vendors)", quote.time is missing desc, quote.time desc]

  has_period_price:
    clause: "19.3.1"
    title: { en: Has a price in the period, ru: Есть цена за период }
    for: security
    value: if security.vendor_priced then last_vendor_quote is present else last_deal is present

  period_price:
    clause: "19.3.1"
    title: { en: Last price of the period (Pperiod), ru: Последняя цена за период (Pperiod) }
    for: security
    checks:
      under_chapter_3:
        title: { en: Valued under chapter 3, ru: Оценивается по главе 3 }
        holds: government_group not in formula_groups
    missing:
      en: deal {last_deal.ref} in {security.id} has no price; fill it in
      ru: у сделки {last_deal.ref} с {security.id} нет цены; укажите её
    value: if security.vendor_priced then last_vendor_quote.last else last_deal.price

  period_value:
    clause: "19.3.1"
    title: { en: Pperiod in money with accrued interest, ru: Pperiod в деньгах с накопленным вознаграждением }
    reading:
      en: The face value, the accrued interest and the discounting are all as at the valuation date.
      ru: Номинал, накопленное вознаграждение и дисконтирование определяются на дату оценки.
    for: security
    value: required(period_price) / 100 * outstanding_face(date) + accrued_interest(date)

  risk_free_points:
    clause: "19.3.1"
    title: { en: Points of the risk-free curve, ru: Точки безрисковой кривой }
    for: currency
    select: point in curves
    where:
      this_currency: point.currency == currency
      today: point.date == date

  risk_free_rate:
    clause: "19.3.1"
    title: { en: "Risk-free rate, compounded yearly", ru: Безрисковая ставка (годовое начисление) }
    reading:
      en: >-
        Clause 19.3.1 puts the −1 inside the exponent; we follow 19.3.3, which has it outside. The risk parameters
        methodology is not at hand, so the curve must be supplied; the reconstruction of clause 14 is not used here.
      ru: >-
        В п. 19.3.1 «−1» стоит под экспонентой; применяется запись п. 19.3.3. Методики риск-параметров у нас нет,
        поэтому кривую нужно предоставить; реконструкция по п. 14 здесь не используется.
    for: [currency, due]
    cases:
      tenge_curve:
        title: { en: From the published tenge curve, ru: По опубликованной тенговой кривой }
        when: currency == "KZT" and published_curve is present
        value: exp(curve_rate(published_curve, due)) - 1
      supplied_points:
        title: { en: Between the points of a supplied curve, ru: Интерполяцией по точкам кривой }
        when: count(risk_free_points) > 0
        value: interpolate(point.rate by point.term for point in risk_free_points, years_until) / 100
      no_curve:
        title: { en: There is no curve, ru: Кривой нет }
        error:
          en: no risk-free curve in {currency} on {date}; add it to the table curves (or, for tenge, ns_curve)
          ru: нет безрисковой кривой в {currency} на {date}; добавьте её в таблицу curves (для тенге — или в ns_curve)

  spread_flows:
    clause: "19.3.1"
    title: { en: Cash flows with their risk-free rates, ru: Денежные потоки и безрисковые ставки }
    for: security
    select: flow in cash_flows(date)
    record:
      amount: flow.amount
      years: years_until(flow.date)
      rate: risk_free_rate(security.currency, flow.date)

  value_at_spread:
    clause: "19.3.1"
    title: { en: Present value at a spread, ru: Приведённая стоимость при заданном спреде }
    for: [security, spread]
    value: sum(flow.amount * discount_factor(flow.rate + spread, flow.years) for flow in spread_flows)

  bond_spread:
    clause: "19.3.1"
    title: { en: The bond's own Z-spread, ru: Z-спред облигации }
    reading:
      en: It has no grid, bounds or floor. The search runs over every spread at which the payments can be discounted.
      ru: Решётка и границы к нему не применяются; решение ищется среди всех спредов, допускающих дисконтирование.
    for: security
    value: >-
      root(value_at_spread(z) - period_value for z from -1 - min(flow.rate for flow in spread_flows) to 10 ^ 200)

  group_members:
    clause: "19.3.3"
    title: { en: Bonds that set the group's spread, ru: "Облигации, определяющие спред группы" }
    for: bond_group
    checks:
      period_set:
        title: { en: The Committee has set the period, ru: Период выборки утверждён Комитетом }
        holds: period_start is present
    select: security in spread_bonds
    where:
      this_group:
        title: { en: In this group, ru: Входит в эту группу }
        holds: security.bond_group == bond_group
      priced:
        title: { en: Has a price in the period, ru: Есть цена за период }
        holds: has_period_price

  deal_age:
    clause: "19.3.2"
    title: { en: Days since the last deal (a), ru: Дней с последней сделки (a) }
    for: security
    value: date - day(last_deal.time)

  oldest_deal_age:
    clause: "19.3.2"
    title: { en: Greatest age in the group (max a), ru: Наибольшая давность в группе (max a) }
    for: bond_group
    value: max(deal_age for security in group_members if not security.vendor_priced)

  raw_weight:
    clause: "19.3.2"
    title: { en: Weight for age and size, ru: Вес по давности и объёму }
    reading:
      en: The text calls q a least number of deals, but uses it only as the base of this power. So do we.
      ru: В тексте q назван минимальным числом сделок, но используется лишь как основание степени; так и применяем.
    for: security
    value: >-
      setting_from("q", 1) ^ (-(deal_age + 1) / (oldest_deal_age(security.bond_group) + 1))
      * ln(last_deal.amount * base_rate(last_deal.currency))

  group_weight:
    clause: "19.3.2"
    title: { en: Sum of the group's weights, ru: Сумма весов по группе }
    for: bond_group
    value: sum(raw_weight for security in group_members if not security.vendor_priced)

  spread_weight:
    clause: "19.3.2"
    title: { en: Weight in the group (W), ru: Весовой коэффициент (W) }
    reading:
      en: The weights of bonds priced by deals add up to 1 among themselves.
      ru: Веса облигаций с ценами по сделкам нормируются на 1 без учёта облигаций с ценами агентств.
    for: security
    cases:
      vendor:
        title: { en: Priced by a vendor, ru: Цена информационного агентства }
        when: security.vendor_priced
        value: vendor_weight
      dealt:
        title: { en: Priced by a deal, ru: Цена сделки }
        value: raw_weight / group_weight(security.bond_group)

  best_fitting_spread:
    clause: "19.3.3"
    title: { en: Spread with the least squared error, ru: Спред с наименьшей квадратичной ошибкой }
    reading:
      en: Errors are in money for one bond, in its own currency. Of two equal points the lower is taken.
      ru: Отклонения считаются в деньгах на одну облигацию в валюте номинала. Из равных точек берётся меньшая.
    for: bond_group
    checks:
      base_is_set:
        title: { en: The base of the weights is set, ru: Задано основание весовых коэффициентов }
        holds: setting_from("q", 1) is present
    value: >-
      grid_minimum(sum(spread_weight * (period_value - value_at_spread(z)) ^ 2 for security in group_members)
      for z from spread_grid_from to spread_grid_to step spread_grid_step)

  group_spread:
    clause: "19.3.3"
    title: { en: The group's Z-spread (Zwa), ru: Z-спред группы (Zwa) }
    for: bond_group
    cases:
      fitted:
        title: { en: The spread that fits best, ru: Спред с наименьшей ошибкой }
        when: best_fitting_spread >= spread_floor
        value: best_fitting_spread
      floored:
        title: { en: Raised to the lowest allowed, ru: Повышен до минимально допустимого }
        when: best_fitting_spread < spread_floor
        value: spread_floor

  has_group_spread:
    clause: "19.3"
    title: { en: Its group has a Z-spread, ru: Для её группы рассчитывается Z-спред }
    for: security
    value: security.bond_group is present and may_use_spread and count(group_members(security.bond_group)) > 0

  theoretical_price:
    clause: "19.3.4"
    title: { en: Theoretical price (Ptheor), ru: Теоретическая цена (Ptheor) }
    for: security
    missing:
      en: the bond is in no group, has matured, or its group has no price in the period
      ru: облигация не входит в группу, погашена либо по её группе нет цен за период
    first_of:
      at_group_spread:
        title: { en: At the group's Z-spread, ru: По Z-спреду группы }
        when: has_group_spread
        value: >-
          (value_at_spread(group_spread(security.bond_group)) - accrued_interest(date)) / outstanding_face(date) * 100

  reported_spreads:
    clause: "19.3.1"
    title: { en: Bonds with a Z-spread of their own, ru: "Облигации, для которых рассчитывается Z-спред" }
    select: security in spread_bonds
    where:
      priced:
        title:
          en: Has a price in the period, or the period is faulty and that must be reported
          ru: Есть цена за период либо период задан неверно и об этом нужно сообщить
        holds: setting("period") is missing or setting("period") < 0 or has_period_price

  # ── Chapter 3. Shares, funds, derivative securities and bonds traded at dirty prices (clauses 21 and 22) ──

  equity_price:
    clause: "21"
    title: { en: Price of an equity security, ru: Цена долевой ценной бумаги }
    reading:
      en: Clause 21.4 has no case for deals alone, or for one side alone, so these leave the previous price.
      ru: В п. 21.4 нет случаев, когда есть только сделки или только одна из котировок; тогда действует предыдущая цена.
    for: security
    first_of:
      deals_bid_and_ask:
        clause: "21.4"
        title: { en: "Median of BID, the deals and ASK", ru: "Медиана BID, цены сделок и ASK" }
        tag: market
        value: median(bid, deal_price, ask)
      deals_and_bid:
        clause: "21.4"
        title: { en: Deals and BID, ru: Цена сделок и BID }
        tag: market
        value: max(deal_price, bid)
      deals_and_ask:
        clause: "21.4"
        title: { en: Deals and ASK, ru: Цена сделок и ASK }
        tag: market
        value: min(deal_price, ask)
      bid_and_ask:
        clause: "21.4"
        title: { en: Midway between BID and ASK, ru: Среднее между BID и ASK }
        tag: market
        value: (bid + ask) / 2
      yesterday:
        clause: "21.5"
        title: { en: Previous settlement price, ru: Предыдущая расчётная цена }
        reading:
          en: A previous price in another currency is converted as an external quote is.
          ru: Предыдущая цена в иностранной валюте пересчитывается так же, как внешняя котировка.
        tag: indicative
        value: previous_result.price * external_conversion(previous_result.currency)
      initiator:
        clause: "21.6"
        title: { en: Price from the initiator of admission, ru: Цена по данным инициатора допуска }
        tag: indicative
        value: appraised_price("initiator")
      last_resort:
        clause: "21.6"
        title: { en: Fixed price when there are no data, ru: Фиксированная цена при отсутствии данных }
        tag: indicative
        value: last_resort_equity_price

  # ── Chapter 4. The Committee's powers (clauses 23 to 25) ──

  committee_decision:
    clause: "23"
    title: { en: Decision of the Committee, ru: Решение Комитета }
    reading:
      en: Of several decisions in force, the one that began last applies. One with no end date stays in force.
      ru: Из нескольких действующих решений применяется вступившее в силу последним. Решение без срока бессрочно.
    for: security
    missing: { en: no decision is in force, ru: действующего решения нет }
    find: decision in overrides
    where:
      this_security: decision.id == security.id
      begun:
        title: { en: Has begun, ru: Вступило в силу }
        holds: decision.from <= date
      not_ended:
        title: { en: Has not ended, ru: Срок действия не истёк }
        holds: decision.to is missing or decision.to >= date
    order_by: [decision.from desc]

  # ── For the valuation statement only: these change no figure ──

  last_market_date:
    clause: "5"
    title: { en: Date of the last market price, ru: Дата последней рыночной цены }
    for: security
    value: >-
      max(entry.date for entry in previous if entry.id == security.id and entry.date < date and entry.tag == "market")

  price_move:
    clause: "23"
    title: { en: "Move from the previous price, %", ru: "Изменение к предыдущей цене, %" }
    for: security
    value: >-
      if previous_result.price > 0 and (price_unit == "percent" or previous_result.currency == "KZT")
      then (settlement_price / previous_result.price - 1) * 100 else missing

outputs:
  prices:
    title: { en: Settlement prices, ru: Расчётные цены }
    key: [id]
    result: price
    columns:
      id: { title: { en: Security, ru: Ценная бумага } }
      price: { title: { en: Price, ru: Цена } }
      unit: { title: { en: Unit, ru: Единица } }
      tag: { title: { en: Kind of price, ru: Вид цены } }
      clause: { title: { en: Clause, ru: Пункт } }
      override_minute: { title: { en: Committee's minute, ru: Протокол Комитета } }
      override_reason: { title: { en: Committee's reason, ru: Основание решения Комитета } }
    rows:
      securities:
        each: security in securities
        cells:
          id: security.id
          price: settlement_price
          unit: if security.cleared then price_unit else missing
          tag: tag_of(settlement_price)
          clause: clause_of(settlement_price)
          override_minute: if security.cleared then committee_decision.minute else missing
          override_reason: if security.cleared then committee_decision.reason else missing
        attention:
          stale:
            when: tag_of(settlement_price) == "indicative" and date - last_market_date > stale_days
            message:
              en: No market price since {last_market_date}.
              ru: Последняя рыночная цена определена {last_market_date}.
          moved:
            when: abs(price_move) > large_move
            message:
              en: The price has moved by {round(price_move, 2, "half_up")} % since {previous_result.date}.
              ru: С {previous_result.date} цена изменилась на {round(price_move, 2, "half_up")} %.
          no_data:
            when: >-
              tag_of(settlement_price) == "indicative" and government_group != 3
              and settlement_price == (if traded_clean then last_resort_bond_price else last_resort_equity_price)
            message:
              en: The price equals the fixed one that applies when there are no data.
              ru: Цена равна фиксированной, которая применяется при отсутствии данных.
          decision_ending:
            when: committee_decision.to - date <= expiry_notice
            message:
              en: The Committee's price (minute {committee_decision.minute}) ends on {committee_decision.to}.
              ru: Цена, установленная Комитетом ({committee_decision.minute}), действует по {committee_decision.to}.
    feeds:
      table: previous
      columns: { date: date, id: id, price: price, currency: unit, tag: tag, clause: clause }
      blank: { unit: [percent] }

  z_spreads:
    title: { en: Z-spreads, ru: Z-спреды }
    key: [id]
    result: z_group
    columns:
      id: { title: { en: Bond, ru: Облигация } }
      bond_group: { title: { en: Group, ru: Группа облигаций } }
      z_bond: { title: { en: Bond's Z-spread, ru: Z-спред облигации } }
      weight: { title: { en: Weight, ru: Вес } }
      z_group: { title: { en: Group's Z-spread, ru: Z-спред группы } }
    rows:
      bonds:
        each: security in reported_spreads
        cells:
          id: security.id
          bond_group: security.bond_group
          z_bond: bond_spread
          weight: spread_weight
          z_group: group_spread(security.bond_group)
