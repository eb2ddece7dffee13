# yaml-language-server: $schema=../schema/methodology.schema.json
# `metodika versions kase-2011` lists the amendments, and `metodika show kase-2011@11` prints a version in one piece.
format: 1
id: kase-2011
title:
  en: KASE securities valuation methodology of 2011
  ru: Методика оценки ценных бумаг KASE 2011 года
reading:
  en: >-
    The sources are the text after amendment 11, which gives each clause from the last amendment that touched it, and
    an article that describes non-government securities after amendment 1. Where neither gives a version's wording,
    the nearest known wording stands in and the rule is marked as assumed. Valuation is as at 09:00, so deals and
    orders of the valuation date never count.
  ru: >-
    Источники — текст с изменениями № 1–11, по которому каждый пункт известен с момента его последнего изменения, и
    статья об оценке негосударственных ценных бумаг в редакции № 1. Если формулировка пункта в какой-либо редакции
    неизвестна, применяется ближайшая известная, а правило помечается как допущение. Оценка проводится по состоянию
    на 09:00, поэтому сделки и заявки самой даты оценки не учитываются.
effective: 2011-08-23
until: 2020-08-02
calendar: KZ
valuation_days: is_working_day(date)
include: [tables/instruments.yaml, tables/market.yaml, tables/decisions.yaml]
needs: [instruments]

tags:
  market: { en: Market price, ru: Рыночная цена }

subjects:
  security: instruments
  segment: curve_segments
  deal: deals
  security_id: text
  setting_name: text
  currency: text
  trading_day: date
  since: date
  month: date
  term: number # calendar days to maturity
  annual_yield: number # per cent a year
  payment_date: date
  quoted_price: number # money per bond

parameters:
  # Chapter 1. General provisions
  open_methods:
    clause: "4"
    title: { en: Open trading methods, ru: Методы открытых торгов }
    value: [auction, open]
  least_bidders:
    clause: "4.3"
    title:
      en: Least number of members bidding at specialised trades
      ru: Минимальное число членов биржи, подавших заявки на специализированных торгах
    value: 10
    unit: { en: members, ru: чл. биржи }
  government_methods:
    clause: "4.3"
    title:
      en: Trading methods that count for government bonds
      ru: Методы торгов, учитываемые для ГЦБ
    value: [auction, open, special]
  valuation_time:
    clause: "8"
    title: { en: Time of valuation, ru: Время оценки }
    type: time
    value: "09:00"

  # Chapter 2. Government bonds
  government_issuers:
    clause: "11"
    title: { en: Issuers of Kazakhstan's government securities, ru: Эмитенты ГЦБ Республики Казахстан }
    value: [government, central_bank, local_government]
  default_day_count:
    clause: "12"
    title: { en: Day count of a bond that states none, ru: "База расчёта дней, если она не указана для облигации" }
    value: ACT/365
    values: [30/360, 30E/360, ACT/365, ACT/364, ACT/360]
  quote_source:
    clause: "14"
    title: { en: Source of outside quotes, ru: Источник внешних котировок }
    value: BLOOMBERG
  yield_quote_days:
    clause: "14"
    title: { en: Window for closing yields, ru: Период поиска доходности на закрытие }
    value: 5
    unit: { en: working days, ru: раб. дн. }
  yield_order_days:
    clause: "15.1"
    title: { en: Window for buy orders in group 1, ru: Период отбора заявок по ГЦБ первой группы }
    value: 30
    unit: { en: days, ru: дн. }
  least_overlap:
    clause: "17"
    title: { en: Least overlap of neighbouring subgroups, ru: Минимальное наложение соседних подгрупп }
    value: 50
    unit: { en: days, ru: дн. }
  curve_methods:
    clause: "18"
    title: { en: Kinds of deal that shape the curve, ru: "Виды сделок, по которым строится кривая доходности" }
    value: [auction, open, special]
  trend_degrees:
    clause: "19"
    title: { en: Permitted degrees of the trend, ru: Допустимые степени уравнения тренда }
    value: [1, 2, 3]
    assumed:
      en: Clause 19 is known only from amendment 10.
      ru: Пункт 19 известен только с редакции № 10.
  shortest_base_period:
    clause: "20.1"
    title: { en: Shortest base period, ru: Минимальная продолжительность базового периода }
    value: 40
    unit: { en: days, ru: дн. }
  longest_base_period:
    clause: "20.1"
    title: { en: Longest base period, ru: Максимальная продолжительность базового периода }
    value: 360
    unit: { en: days, ru: дн. }
  base_period_step:
    clause: "20.1"
    title: { en: Step of the base period, ru: Кратность базового периода }
    value: 20
    unit: { en: days, ru: дн. }
  least_subgroup_days:
    clause: "20.2"
    title: { en: Least number of productive days in a subgroup, ru: Минимальное число результативных дней в подгруппе }
    value: 25
    unit: { en: days, ru: дн. }
    assumed:
      en: Item 2 of clause 20 is known only from amendment 2.
      ru: Подпункт 2 пункта 20 известен только с редакции № 2.
  trimmed_degree:
    clause: "21"
    title:
      en: Degree of the trend from which outlying deals are dropped
      ru: Степень тренда, при которой исключаются сделки с наибольшим отклонением
    value: 3
  least_r_squared:
    clause: "21"
    title: { en: Least coefficient of determination R², ru: Минимальный коэффициент детерминации R² }
    value: 0.6
  inflation_months:
    clause: "24"
    title: { en: Period of the inflation index, ru: Период расчёта индекса инфляции }
    value: 12
    unit: { en: months, ru: мес. }
  inflation_places:
    clause: "24"
    title: { en: Rounding of the inflation index, ru: Точность округления индекса инфляции }
    value: 3
    unit: { en: decimal places, ru: зн. после запятой }
  inflation_floor:
    clause: "24"
    title: { en: Lowest inflation index, ru: Минимальный индекс инфляции }
    value: 0
    unit: "%"
  group_4_days:
    clause: "25.1"
    title: { en: Productive days averaged in group 4, ru: Число результативных дней для ГЦБ четвёртой группы }
    value: 15
    unit: { en: days, ru: дн. }
  group_4_window:
    clause: "26"
    title:
      en: Window in which group 4 must have its productive days
      ru: Период, за который подсчитываются результативные дни по ГЦБ четвёртой группы
    value: 90
    unit: { en: days, ru: дн. }

  # Chapter 3. Shares
  liquidity_days:
    clause: "3.5"
    title: { en: Window of the liquidity test, ru: Период проверки ликвидности }
    value: 30
    unit: { en: days, ru: дн. }
  liquid_amount:
    clause: "3.5"
    title: { en: Least turnover of a liquid share, ru: Минимальный объём сделок с ликвидной акцией }
    value: 50000000
    unit: { en: tenge, ru: тенге }
  liquid_deals:
    clause: "3.5"
    title: { en: Least number of deals in a liquid share, ru: Минимальное число сделок с ликвидной акцией }
    value: 20
    unit: { en: deals, ru: шт. }
  liquid_days:
    clause: "3.5"
    title: { en: Least number of days with deals in a liquid share, ru: Минимальное число дней со сделками }
    value: 10
    unit: { en: days, ru: дн. }
  liquid_members:
    clause: "3.5"
    title: { en: Least number of members dealing in a liquid share, ru: Минимальное число сторон сделок }
    value: 10
    unit: { en: members, ru: чл. биржи }
  last_deals_count:
    clause: "30"
    title: { en: Number of last deals averaged, ru: Число последних сделок для расчёта цены }
    value: 5
    unit: { en: deals, ru: шт. }
  share_order_days:
    clause: "31.1"
    title: { en: Window for orders in shares, ru: Период отбора заявок по акциям }
    value: 5
    unit: { en: working days, ru: раб. дн. }
  share_order_mrp:
    clause: "31.2"
    title: { en: Minimum size of an order in shares, ru: Минимальный объём заявки по акциям }
    value: 3000
    unit: { en: MRP, ru: МРП }
  share_order_minutes:
    clause: "31.3"
    title: { en: Minimum life of an order in shares, ru: Минимальное время действия заявки по акциям }
    value: 30
    unit: { en: minutes, ru: мин. }
  share_fill_mrp:
    clause: "31.3"
    title:
      en: Minimum filled amount of a short-lived order in shares
      ru: Минимальный объём сделок по кратковременной заявке по акциям
    value: 3000
    unit: { en: MRP, ru: МРП }

  # Chapter 3. Bonds. Clauses 35 and 37 repeat the figures of 33 and 36, so one parameter serves both.
  bond_order_days:
    clause: "33.1"
    title: { en: Window for orders in bonds, ru: Период отбора заявок по облигациям }
    value: 10
    unit: { en: working days, ru: раб. дн. }
  bond_order_mrp:
    clause: "33.1"
    title: { en: Minimum size of an order in bonds, ru: Минимальный объём заявки по облигациям }
    value: 2000
    unit: { en: MRP, ru: МРП }
  bond_order_minutes:
    clause: "33.1"
    title: { en: Minimum life of an order in bonds, ru: Минимальное время действия заявки по облигациям }
    value: 30
    unit: { en: minutes, ru: мин. }
  bond_fill_mrp:
    clause: "33.1"
    title:
      en: Minimum filled amount of a short-lived order in bonds
      ru: Минимальный объём сделок по кратковременной заявке по облигациям
    value: 2000
    unit: { en: MRP, ru: МРП }
  bond_quote_days:
    clause: "36.1"
    title: { en: Window for closing quotes of bonds, ru: Период усреднения котировок облигаций }
    value: 5
    unit: { en: working days, ru: раб. дн. }

  # Chapter 3. Haircuts
  share_haircut:
    clause: "39"
    title: { en: Haircut on shares, ru: Ставка дисконтирования для акций }
    value: 30
    unit: "%"
  unrated_haircut:
    clause: "39"
    title: { en: Haircut on unrated bonds, ru: Ставка дисконтирования для облигаций без рейтинга }
    value: 30
    unit: "%"
  least_rated_haircut:
    clause: "39"
    title: { en: Least haircut on rated bonds, ru: Минимальная ставка дисконтирования для облигаций с рейтингом }
    value: 10
    unit: "%"
  greatest_rated_haircut:
    clause: "39"
    title: { en: Greatest haircut on rated bonds, ru: Максимальная ставка дисконтирования для облигаций с рейтингом }
    value: 20
    unit: "%"

  # What a valuation statement points out
  large_move:
    clause: "40"
    title: { en: Price move that calls for attention, ru: "Изменение цены, требующее внимания" }
    value: 10
    unit: "%"
    reading:
      en: The threshold is ours, not the text's, and changes no figure.
      ru: Порог установлен нами, а не Методикой, и на результат оценки не влияет.
  stale_deal_days:
    clause: "40"
    title: { en: Age of a deal that calls for attention, ru: "Давность сделки, требующая внимания" }
    value: 30
    unit: { en: days, ru: дн. }
    reading:
      en: The threshold is ours, not the text's, and changes no figure.
      ru: Порог установлен нами, а не Методикой, и на результат оценки не влияет.
  expiry_notice_days:
    clause: "40"
    title: { en: Notice before a Committee's price expires, ru: Срок напоминания об окончании действия цены Комитета }
    value: 5
    unit: { en: days, ru: дн. }
    reading:
      en: The threshold is ours, not the text's, and changes no figure.
      ru: Порог установлен нами, а не Методикой, и на результат оценки не влияет.

rules:
  # ---- Chapter 1. General provisions (clauses 1 to 10) ----

  price:
    clause: "3"
    title: { en: Market price, ru: Рыночная цена }
    for: security
    cases:
      committee:
        title: { en: The Committee has set a price, ru: Цена установлена Комитетом }
        when: committee_decision is present
        tag: market
        value: committee_price
      share:
        title: { en: A share, ru: Акция }
        when: security.kind == "share"
        tag: market
        value: share_price
      other_kind:
        clause: "6"
        title: { en: Neither a share nor a bond, ru: Не акция и не облигация }
        when: security.kind != "bond"
        not_valued:
          en: The methodology has rules for shares and bonds only.
          ru: Методика устанавливает порядок оценки только для акций и облигаций.
      matured:
        clause: "6"
        title: { en: A matured bond, ru: Погашенная облигация }
        when: matured
        not_valued:
          en: The bond matured on {security.maturity}.
          ru: Срок обращения облигации истёк {security.maturity}.
      government:
        title: { en: A government bond of Kazakhstan, ru: ГЦБ Республики Казахстан }
        when: government_bond
        tag: market
        value: government_price
      other_bond:
        title: { en: Any other bond, ru: Иная облигация }
        tag: market
        value: bond_price

  matured:
    clause: "6"
    title: { en: The bond has matured, ru: Срок обращения облигации истёк }
    for: security
    value: security.maturity is present and security.maturity <= date

  price_unit:
    clause: "7"
    title: { en: Unit of the price, ru: Единица измерения цены }
    for: security
    cases:
      bond:
        title: { en: "A bond: per cent of face", ru: "Облигация: проценты к номиналу" }
        when: security.kind == "bond"
        value: '"percent"'
      other:
        title: { en: The currency of quotation, ru: Валюта котирования }
        value: security.currency

  in_price_unit:
    clause: "7"
    title: { en: Dirty price in the unit of valuation, ru: «Грязная» цена в единицах оценки }
    for: [security, quoted_price]
    value: if price_unit == "percent" then quoted_price / outstanding_face * 100 else quoted_price

  week_first_day:
    clause: "8"
    title: { en: First working day of the week, ru: Первый рабочий день недели }
    value: first(working_days(week_start(date), date))

  share_day:
    clause: "8"
    title: { en: Day as at which the share is valued, ru: "День, по состоянию на который оценивается акция" }
    for: security
    cases:
      weekly:
        title: { en: Once a week, ru: Один раз в неделю }
        value: week_first_day

  collateral_price:
    clause: "5"
    title: { en: Price after the haircut, ru: Цена с учётом дисконтирования }
    for: security
    warnings:
      odd_haircut:
        when: haircut_shown < 0 or haircut_shown > 100
        message:
          en: The haircut of {security.id} is {haircut_shown} %, outside 0 to 100. Check the table haircuts.
          ru: Ставка дисконтирования {security.id} равна {haircut_shown} %. Проверьте таблицу haircuts.
    value: if haircut_shown is present then collateral_base * (1 - haircut_shown / 100) else missing

  haircut_shown:
    clause: "5"
    title: { en: "Haircut, if there is a price to apply it to", ru: Ставка дисконтирования при наличии цены }
    for: security
    value: if price is present or taken_at_face then haircut else missing

  taken_at_face:
    clause: "5"
    title: { en: An unmatured government bond with no market price, ru: Непогашенная ГЦБ без рыночной цены }
    for: security
    value: price is missing and government_bond and not matured

  collateral_base:
    clause: "5"
    title: { en: Price to which the haircut applies, ru: "Цена, подлежащая дисконтированию" }
    for: security
    value: if taken_at_face then face_with_interest else price

  face_with_interest:
    clause: "5"
    title: { en: Face value with accrued interest, ru: Номинал с накопленным вознаграждением }
    for: security
    assumed:
      en: The rule for a government bond with no price is known only from amendment 11.
      ru: Порядок для ГЦБ без рыночной цены известен только с редакции № 11.
    value: 100 + accrued_interest

  # ---- Chapter 2. Government bonds: groups and price formulas (clauses 11 to 13) ----

  government_bond:
    clause: "11"
    title: { en: It is a government bond of Kazakhstan, ru: Бумага относится к ГЦБ Республики Казахстан }
    for: security
    value: security.kind == "bond" and security.issuer_type in government_issuers

  government_group:
    clause: "11"
    title: { en: Group of government bonds, ru: Группа ГЦБ }
    for: security
    reading:
      en: The groups overlap in the text. The first that fits applies, in the order 5, 1, 4, 3, 2.
      ru: Признаки групп пересекаются. Применяется первая подходящая группа в порядке 5, 1, 4, 3, 2.
    cases:
      local:
        clause: "11.5"
        title: { en: Issued by a local authority, ru: Выпущена местным исполнительным органом }
        when: security.issuer_type == "local_government"
        value: 5
      international:
        clause: "11.1"
        title: { en: Issued under foreign law, ru: Выпущена по иностранному праву }
        assumed:
          en: The definition of group 1 is known only from amendment 7.
          ru: Определение первой группы известно только с редакции № 7.
        when: not under_kazakh_law
        value: 1
      foreign_currency:
        clause: "11.4"
        title: { en: In a foreign currency or indexed to one, ru: В иностранной валюте или индексирована по её курсу }
        when: security.currency != "KZT" or security.indexation == "fx"
        value: 4
      inflation_linked:
        clause: "11.3"
        title: { en: Indexed to inflation, ru: Индексирована по уровню инфляции }
        when: security.indexation == "inflation"
        value: 3
      plain:
        clause: "11.2"
        title: { en: In tenge and not indexed, ru: "В тенге, неиндексированная" }
        value: 2

  government_price:
    clause: "11"
    title: { en: Price of a government bond, ru: Цена ГЦБ }
    for: security
    cases:
      local:
        title: { en: "Group 5: from buy orders (27)", ru: "Пятая группа: по заявкам на покупку (п. 27)" }
        when: government_group == 5
        value: price_from_orders
      discount:
        clause: "12"
        title: { en: A discount bond, ru: Дисконтная ГЦБ }
        when: discount_bond
        value: discount_bond_price(bond_yield)
      coupon:
        clause: "13"
        title: { en: A coupon bond, ru: Купонная ГЦБ }
        value: coupon_bond_price(bond_yield)

  discount_bond_price:
    clause: "12"
    title: { en: Price of a discount bond at its yield, ru: Цена дисконтной ГЦБ по её доходности }
    for: [security, annual_yield]
    assumed:
      en: Clause 12 is known only from amendment 7.
      ru: Пункт 12 известен только с редакции № 7.
    value: year_length * 100 / (day_count(date, maturity_date, convention) * annual_yield / 100 + year_length)

  coupon_bond_price:
    clause: "13"
    title: { en: Price of a coupon bond at its yield, ru: Цена купонной ГЦБ по её доходности }
    for: [security, annual_yield]
    assumed:
      en: Clause 13 is known only from amendment 8.
      ru: Пункт 13 известен только с редакции № 8.
    reading:
      en: >-
        The price is dirty. The coefficient m is the number of coupons a year; every coupon still to come is K / m at
        the current rate, and the whole face falls due at maturity, whatever amounts the schedule gives.
      ru: >-
        Цена «грязная». Коэффициент m равен числу купонов в году; каждый предстоящий купон равен K / m по текущей
        ставке, а весь номинал выплачивается при погашении независимо от сумм в графике выплат.
    value: coupons_value + redemption_value

  coupons_value:
    clause: "13"
    title: { en: Present value of the coupons, ru: Приведённая стоимость купонов }
    for: [security, annual_yield]
    value: each_coupon * coupon_factors

  redemption_value:
    clause: "13"
    title: { en: Present value of the face, ru: Приведённая стоимость номинала }
    for: [security, annual_yield]
    value: 100 * payment_discount(required(security.maturity))

  each_coupon:
    clause: "13"
    title: { en: "Each coupon K / m, % of face", ru: "Размер купона K / m, % к номиналу" }
    for: security
    value: coupon_rate / security.coupons_per_year

  coupon_factors:
    clause: "13"
    title: { en: Sum of the coupons' discount factors, ru: Сумма коэффициентов приведения купонов }
    for: [security, annual_yield]
    value: sum(payment_discount(coupon.date) for coupon in coupons_to_come)

  coupons_to_come:
    clause: "13"
    title: { en: Coupons still to be paid, ru: Предстоящие купоны }
    for: security
    warnings:
      short_schedule:
        when: last_coupon_date < maturity_date
        message:
          en: The coupons of {security.id} in cashflows end on {last_coupon_date}, before maturity. Check the schedule.
          ru: Купоны {security.id} в таблице cashflows заканчиваются {last_coupon_date}, до погашения. Проверьте график.
    select: coupon in cashflows
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: coupon.id == security.id }
      not_yet_paid:
        title: { en: Still due, ru: Ещё не выплачен }
        holds: coupon.date > date
      is_a_coupon:
        title: { en: Has a coupon, ru: Есть купон }
        holds: coupon.start is present

  last_coupon_date:
    clause: "13"
    title: { en: Date of the last coupon in the schedule, ru: Дата последнего купона в графике }
    for: security
    value: max(coupon.date for coupon in cashflows_of_bond if coupon.start is present)

  payment_discount:
    clause: "13"
    title: { en: Discount factor of a payment, ru: Коэффициент приведения выплаты }
    for: [security, annual_yield, payment_date]
    value: >-
      discount_factor(annual_yield / 100 / security.coupons_per_year,
      security.coupons_per_year * day_count(date, payment_date, convention) / year_length)

  coupon_rate:
    clause: "13"
    title: { en: "Coupon rate K, % a year", ru: "Ставка купона K, % годовых" }
    for: security
    checks:
      has_period:
        title: { en: The current coupon period is given, ru: Текущий купонный период указан }
        holds: required(coupon_period) is present
    cases:
      forecast:
        clause: "24"
        title: { en: "Group 3: the forecast rate", ru: "Третья группа: прогнозная ставка" }
        when: government_group == 3
        value: indexed_yield
      current:
        title: { en: The rate of the current period, ru: Ставка текущего купонного периода }
        value: required(period_rate)

  # ---- Chapter 2. Government bonds: the yield (clauses 14 to 26) ----

  bond_yield:
    clause: "12"
    title: { en: "Yield Y, % a year", ru: "Доходность Y, % годовых" }
    for: security
    cases:
      group_1:
        title: { en: "Group 1: from quotes or orders", ru: "Первая группа: по котировкам или заявкам" }
        when: government_group == 1
        value: international_yield
      group_2:
        clause: "16"
        title: { en: "Group 2: from the yield curve", ru: "Вторая группа: по кривой доходности" }
        when: government_group == 2
        value: curve_yield(days_to_maturity)
      group_3:
        clause: "24"
        title: { en: "Group 3: from inflation", ru: "Третья группа: по уровню инфляции" }
        when: government_group == 3
        value: indexed_yield
      group_4:
        title: { en: "Group 4: from deals or the coupon", ru: "Четвёртая группа: по сделкам или по купону" }
        value: currency_bond_yield

  priced_from_yield:
    clause: "12"
    title: { en: The price comes from a yield, ru: Цена рассчитана по доходности }
    for: security
    value: price is present and clause_of(price) in ["12", "13"]

  # Group 1 (clauses 14 and 15)

  international_yield:
    clause: "14"
    title: { en: Yield of a group 1 bond, ru: Доходность ГЦБ первой группы }
    for: security
    assumed:
      en: Clause 14 is known only from amendment 10.
      ru: Пункт 14 известен только с редакции № 10.
    reading:
      en: >-
        Clauses 14 and 15 both provide for a morning with no quotes. The earlier close comes first, then the orders.
        A quote without both yields is passed over.
      ru: >-
        Отсутствие утренних котировок предусмотрено и пунктом 14, и пунктом 15. Сначала применяются котировки на
        закрытие, затем заявки. Котировка, в которой нет обеих доходностей, не учитывается.
    first_of:
      morning:
        clause: "14"
        title: { en: Quotes on the week's first morning, ru: Котировки на утро первого рабочего дня недели }
        value: (morning_yields.bid_yield + morning_yields.ask_yield) / 2
      earlier_close:
        clause: "14"
        title: { en: Quotes at the latest close before that, ru: Котировки на ближайшее предшествующее закрытие }
        value: (closing_yields.bid_yield + closing_yields.ask_yield) / 2
      buy_orders:
        clause: "15"
        title: { en: Buy orders on the exchange, ru: Заявки на покупку на бирже }
        value: mean(required(order.yield) for order in lowest_yield_orders)
      no_data:
        clause: "6"
        title: { en: No quotes and no orders, ru: "Нет ни котировок, ни заявок" }
        not_valued:
          en: >-
            No {quote_source} yields on both sides for the week of {week_first_day}, and no buy orders in the
            {yield_order_days} days before it.
          ru: >-
            Нет двусторонних котировок доходности {quote_source} для недели с {week_first_day} и нет заявок на покупку
            за предшествующие {yield_order_days} дн.

  morning_yields:
    clause: "14"
    title: { en: Latest quote by the time of valuation, ru: Последняя котировка ко времени оценки }
    for: security
    find: quote in quotes
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: quote.id == security.id }
      first_day_of_week:
        title: { en: On the week's first working day, ru: В первый рабочий день недели }
        holds: quote.date == week_first_day
      from_source:
        title: { en: From the source of outside quotes, ru: Из источника внешних котировок }
        holds: quote.source == quote_source
      in_time:
        title: { en: By the time of valuation, ru: Не позднее времени оценки }
        holds: quote.time <= valuation_time
      both_sides:
        title: { en: With both yields, ru: Есть обе доходности }
        holds: quote.bid_yield is present and quote.ask_yield is present
    order_by: [quote.time desc]

  closing_yields:
    clause: "14"
    title: { en: Latest closing quote before the week, ru: Последняя котировка на закрытие до начала недели }
    for: security
    find: quote in quotes
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: quote.id == security.id }
      from_source:
        title: { en: From the source of outside quotes, ru: Из источника внешних котировок }
        holds: quote.source == quote_source
      from_window_start:
        title: { en: Not before the window, ru: Не ранее начала периода }
        holds: quote.date >= working_days_before(week_first_day, yield_quote_days)
      before_window_end:
        title: { en: Not after the window, ru: Не позднее окончания периода }
        holds: quote.date < week_first_day
      working_day:
        title: { en: On a working day, ru: В рабочий день }
        holds: is_working_day(quote.date)
      at_close: { title: { en: At the close, ru: На закрытие дня }, holds: quote.time is missing }
      both_sides:
        title: { en: With both yields, ru: Есть обе доходности }
        holds: quote.bid_yield is present and quote.ask_yield is present
    order_by: [quote.date desc]

  lowest_yield_orders:
    clause: "15"
    title: { en: Each day's buy order with the lowest yield, ru: Заявки с наименьшей доходностью за каждый день }
    for: security
    assumed:
      en: Clause 15 is known only from amendment 8.
      ru: Пункт 15 известен только с редакции № 8.
    reading:
      en: The days are calendar days. Size and duration play no part, and days with no order are left out.
      ru: Дни календарные. Объём и время действия заявки не важны, дни без заявок не учитываются.
    find: order in orders
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: order.id == security.id }
      from_window_start:
        title: { en: Not before the window, ru: Не ранее начала периода }
        holds: day(order.time) >= week_first_day - yield_order_days
      before_window_end:
        title: { en: Not after the window, ru: Не позднее окончания периода }
        holds: day(order.time) < week_first_day
      to_buy: { title: { en: To buy, ru: На покупку }, holds: order.side == "buy" }
      open_trading:
        clause: "4"
        title: { en: In open trading, ru: На открытых торгах }
        holds: order.method in government_methods
    group_by: [day(order.time)]
    order_by: [required(order.yield)]

  # Group 2: the yield curve (clauses 16 to 23)

  curve_yield:
    clause: "16"
    title: { en: Yield on the curve at the bond's term, ru: Доходность по кривой для срока до погашения }
    for: term
    assumed:
      en: Clauses 16 and 23 are known only from amendment 8.
      ru: Пункты 16 и 23 известны только с редакции № 8.
    reading:
      en: >-
        The curve is fitted afresh for each valuation date, and is read beyond the terms of the deals too. Terms are
        in calendar days, and a subgroup includes both its bounds.
      ru: >-
        Кривая строится заново на каждую дату оценки и применяется также за пределами сроков, по которым были сделки.
        Сроки исчисляются в календарных днях, обе границы входят в подгруппу.
    checks:
      terms_are_set:
        title: { en: The base period and the subgroups are set, ru: Базовый период и подгруппы установлены }
        holds: base_period is present and subgroups_are_sound
    cases:
      no_subgroup:
        clause: "6"
        title: { en: The term is in no subgroup, ru: Срок не входит ни в одну подгруппу }
        when: count(subgroups_at) == 0
        not_valued:
          en: No subgroup of the curve covers a term of {term} days.
          ru: Срок {term} дн. не входит ни в одну подгруппу кривой доходности.
      too_few_deals:
        clause: "6"
        title: { en: Too few deals to fit a trend, ru: Сделок недостаточно для построения тренда }
        when: not all(enough_deals for segment in subgroups_at)
        not_valued:
          en: A subgroup that covers a term of {term} days has deals at too few different terms to fit its trend.
          ru: В подгруппе, куда входит срок {term} дн., слишком мало сделок с разными сроками для построения тренда.
      one_subgroup:
        clause: "23"
        title: { en: In one subgroup, ru: В одной подгруппе }
        when: count(subgroups_at) == 1
        value: trend_yield(term, first(subgroups_at))
      overlap:
        clause: "22"
        title: { en: Where two subgroups overlap, ru: В области наложения двух подгрупп }
        value: blended_yield

  subgroups:
    clause: "17"
    title: { en: Subgroups of the curve, ru: Подгруппы кривой доходности }
    assumed:
      en: Clause 17 is known only from amendment 10.
      ru: Пункт 17 известен только с редакции № 10.
    reading:
      en: A decision not to divide the group is entered as one subgroup.
      ru: Решение не разделять группу указывается как одна подгруппа.
    select: segment in curve_segments
    where:
      in_force:
        title: { en: Set by the decision in force, ru: Установлена действующим решением }
        holds: segment.from == subgroups_date
    order_by: [segment.lower]

  subgroups_date:
    clause: "17"
    title: { en: Date of the decision on subgroups in force, ru: Дата действующего решения о подгруппах }
    missing:
      en: no subgroups of the curve are in force on {date}; enter the committee's decision in curve_segments
      ru: на {date} не заданы подгруппы кривой доходности; внесите решение комитета в таблицу curve_segments
    value: max(segment.from for segment in curve_segments if segment.from <= date)

  subgroup_is_sound:
    clause: "17"
    title: { en: The subgroup meets clauses 17 and 19, ru: Подгруппа соответствует пунктам 17 и 19 }
    for: segment
    checks:
      degree:
        title: { en: The degree is permitted, ru: Степень тренда допустима }
        clause: "19"
        holds: segment.degree in trend_degrees
        message:
          en: the subgroup from {segment.lower} days has degree {segment.degree}; clause 19 permits {trend_degrees}
          ru: у подгруппы от {segment.lower} дн. степень {segment.degree}; пункт 19 допускает степени {trend_degrees}
      not_nested:
        title: { en: No subgroup lies inside another, ru: Подгруппа не входит целиком в другую }
        holds: >-
          next_subgroup is missing
          or segment.upper is present and (next_subgroup.upper is missing or next_subgroup.upper > segment.upper)
        message:
          en: the subgroup from {next_subgroup.lower} days lies inside the one before it; correct curve_segments
          ru: подгруппа от {next_subgroup.lower} дн. целиком входит в предыдущую; исправьте таблицу curve_segments
      overlaps:
        title: { en: The overlap is wide enough, ru: Наложение подгрупп достаточно }
        holds: next_subgroup is missing or segment.upper - next_subgroup.lower >= least_overlap
        message:
          en: >-
            the subgroup that ends at {segment.upper} days must overlap the next, from {next_subgroup.lower}, by at
            least {least_overlap} days; correct curve_segments
          ru: >-
            наложение подгруппы до {segment.upper} дн. и следующей, от {next_subgroup.lower} дн., должно быть не менее
            {least_overlap} дн.; исправьте таблицу curve_segments
      two_at_most:
        title: { en: No term is in three subgroups, ru: Срок входит не более чем в две подгруппы }
        clause: "22"
        holds: count(subgroups_at(segment.lower)) <= 2
        message:
          en: a term of {segment.lower} days is in more than two subgroups; correct curve_segments
          ru: срок {segment.lower} дн. входит более чем в две подгруппы; исправьте таблицу curve_segments
    value: true

  subgroups_are_sound:
    clause: "17"
    title: { en: The subgroups are set and meet clauses 17 and 19, ru: Подгруппы заданы и отвечают пунктам 17 и 19 }
    value: required(subgroups_date) is present and all(subgroup_is_sound for segment in subgroups)

  next_subgroup:
    clause: "17"
    title: { en: The next subgroup, ru: Следующая подгруппа }
    for: segment
    value: first(other for other in subgroups if other.lower > segment.lower)

  subgroups_at:
    clause: "22"
    title: { en: Subgroups that cover the term, ru: "Подгруппы, в которые входит срок" }
    for: term
    select: segment in subgroups
    where:
      lower_bound:
        title: { en: Lower bound, ru: Нижняя граница }
        holds: segment.lower <= term
      upper_bound:
        title: { en: Upper bound, ru: Верхняя граница }
        holds: segment.upper is missing or term <= segment.upper

  curve_deals:
    clause: "18"
    title: { en: Deals in group 2 over the base period, ru: Сделки с ГЦБ второй группы за базовый период }
    assumed:
      en: Clause 18 is known only from amendment 10.
      ru: Пункт 18 известен только с редакции № 10.
    reading:
      en: Deals in bonds that have since matured count too.
      ru: Учитываются и сделки с уже погашенными выпусками.
    select: deal in deals
    where:
      from_base_period_start:
        title: { en: Not before the base period, ru: Не ранее начала базового периода }
        holds: day(deal.time) >= date - base_period
      before_valuation: { title: { en: Before the valuation date, ru: До даты оценки }, holds: day(deal.time) < date }
      executed: { title: { en: Executed, ru: Сделка исполнена }, holds: deal.executed }
      open_trading:
        clause: "4"
        title: { en: In open trading, ru: На открытых торгах }
        holds: deal.method in curve_methods
      group_2: { title: { en: In group 2, ru: Вторая группа }, holds: group_of(deal.id) == 2 }

  deal_term:
    clause: "18.2"
    title: { en: Days from the deal to maturity, ru: Число дней от сделки до погашения }
    for: deal
    value: maturity_date(government_bond_with(deal.id)) - day(deal.time)

  subgroup_deals:
    clause: "18"
    title: { en: Deals in the subgroup, ru: Сделки подгруппы }
    for: segment
    select: deal in curve_deals
    where:
      lower_bound:
        title: { en: Lower bound, ru: Нижняя граница }
        holds: deal_term >= segment.lower
      upper_bound:
        title: { en: Upper bound, ru: Верхняя граница }
        holds: segment.upper is missing or deal_term <= segment.upper

  enough_deals:
    clause: "6"
    title:
      en: The deals have more different terms than the trend's degree
      ru: Число разных сроков в сделках больше степени тренда
    for: segment
    value: count(distinct(deal_term for deal in subgroup_deals)) > segment.degree

  fit:
    clause: "18-1"
    title: { en: Least-squares fit to the subgroup's deals, ru: Аппроксимация сделок подгруппы по МНК }
    for: segment
    assumed:
      en: Amendment 8 added clause 18-1; least squares are taken to have been used before it too.
      ru: Пункт 18-1 включён изменениями № 8; предполагается, что метод наименьших квадратов применялся и ранее.
    reading:
      en: Every deal weighs the same, whatever its size.
      ru: Все сделки имеют одинаковый вес независимо от объёма.
    warnings:
      thin:
        when: subgroup_days < least_subgroup_days
        message:
          en: >-
            The subgroup from {segment.lower} days has {subgroup_days} productive days in the base period; clause 20
            asks for {least_subgroup_days}.
          ru: >-
            Результативных дней в базовом периоде по подгруппе от {segment.lower} дн. — {subgroup_days}, тогда как
            пункт 20 требует не менее {least_subgroup_days}.
    cases:
      cubic:
        clause: "21"
        title: { en: "A cubic: outlying deals may be dropped", ru: "Кубическое уравнение: с исключением выбросов" }
        when: segment.degree == trimmed_degree
        value: trimmed_cubic
      lower_degree:
        title: { en: "A line or a quadratic: all deals stay", ru: Линейное или квадратное уравнение по всем сделкам }
        value: polynomial_fit(required(deal.yield) by deal_term for deal in subgroup_deals, segment.degree)

  trend:
    clause: "19"
    title: { en: Trend of the subgroup, ru: Тренд подгруппы }
    for: segment
    record:
      deals: count(fit.points)
      dropped: count(point for point in fit.points if not point.kept)
      r_squared: fit.r_squared
      coefficients: fit.coefficients

  trend_yield:
    clause: "19"
    title: { en: Yield on the subgroup's trend, ru: Доходность по тренду подгруппы }
    for: [term, segment]
    value: polynomial(trend.coefficients, term)

  base_period:
    clause: "20.1"
    title: { en: "Base period, days", ru: "Базовый период, дн." }
    assumed:
      en: The limits of the base period changed with amendments 5 and 10; only those of amendment 10 are known.
      ru: Границы базового периода менялись изменениями № 5 и № 10; известны только границы в редакции № 10.
    checks:
      permitted:
        title: { en: The length is permitted, ru: Продолжительность допустима }
        holds: >-
          required(setting("base_period")) >= shortest_base_period and setting("base_period") <= longest_base_period
          and mod(setting("base_period"), base_period_step) == 0
        message:
          en: >-
            base_period in settings is {setting("base_period")} days; it must be a multiple of {base_period_step}
            from {shortest_base_period} to {longest_base_period}
          ru: >-
            в таблице settings значение base_period равно {setting("base_period")} дн.; оно должно быть кратно
            {base_period_step} и составлять от {shortest_base_period} до {longest_base_period}
    value: setting("base_period")

  subgroup_days:
    clause: "20.2"
    title: { en: Productive days of the subgroup, ru: Число результативных дней по подгруппе }
    for: segment
    # Only a warning uses this, so it does not consult the calendar: a day outside it would fail the price.
    value: count(distinct(day(deal.time) for deal in subgroup_deals))

  trimmed_cubic:
    clause: "21"
    title:
      en: Trend after dropping the farthest deals until R² is high enough
      ru: Тренд после исключения сделок с наибольшим отклонением до достижения нужного R²
    for: segment
    assumed:
      en: Clause 21 is known only from amendment 10.
      ru: Пункт 21 известен только с редакции № 10.
    reading:
      en: >-
        Deals are dropped one at a time, with a new fit after each, and from this subgroup only. Of two equally far,
        the one with the lower number goes.
      ru: >-
        Сделки исключаются по одной и только из данной подгруппы, после каждого исключения тренд строится заново. При
        равном отклонении исключается сделка с меньшим номером.
    value: trimmed_fit(required(deal.yield) by deal_term for deal in subgroup_deals, segment.degree, least_r_squared)

  blended_yield:
    clause: "22-1"
    title: { en: Blend of the two subgroups' trends, ru: Усреднённая доходность по трендам двух подгрупп }
    for: term
    assumed:
      en: Amendment 8 changed clause 22 and added 22-1; the same blend is taken to have been used before.
      ru: Изменениями № 8 изменён пункт 22 и включён пункт 22-1; предполагается, что формула применялась и ранее.
    value: >-
      trend_yield(first(subgroups_at)) * shorter_weight + trend_yield(last(subgroups_at)) * (1 - shorter_weight)

  shorter_weight:
    clause: "22-1"
    title: { en: Weight of the shorter subgroup, ru: Вес подгруппы с меньшими сроками }
    for: term
    value: (first(subgroups_at).upper - term) / (first(subgroups_at).upper - last(subgroups_at).lower)

  # Group 3 (clause 24)

  indexed_yield:
    clause: "24"
    title: { en: Fixed rate plus inflation, ru: Фиксированная ставка плюс индекс инфляции }
    for: security
    assumed:
      en: Clause 24 is known only from amendment 8.
      ru: Пункт 24 известен только с редакции № 8.
    value: required(security.fixed_rate) + inflation

  inflation:
    clause: "24"
    title: { en: "Inflation index, %", ru: "Индекс инфляции, %" }
    reading:
      en: >-
        The Government's rules that clause 24 cites are not at hand, so the formula comes from a secondary source:
        the product of the monthly indices, rounded, and not below zero. That the rounding applies to the product is
        unverified.
      ru: >-
        Правилами, на которые ссылается пункт 24, мы не располагаем, поэтому формула взята из вторичного источника:
        произведение месячных индексов, с округлением и не ниже нуля. То, что округляется именно произведение, не
        подтверждено.
    value: max(round((price_growth - 1) * 100, inflation_places, "half_up"), inflation_floor)

  price_growth:
    clause: "24"
    title: { en: Product of the monthly price indices, ru: Произведение месячных индексов потребительских цен }
    value: >-
      product(required(monthly_index(add_months(required(latest_month), -back))) / 100
      for back in range(0, inflation_months - 1))

  latest_month:
    clause: "24"
    title: { en: Latest month with a published index, ru: "Последний месяц, за который опубликован индекс" }
    missing:
      en: no consumer price index was published before {date}; add the monthly indices to cpi
      ru: нет индексов потребительских цен, опубликованных до {date}; внесите их в таблицу cpi
    value: max(row.month for row in cpi if (row.published otherwise add_months(row.month, 1)) < date)

  monthly_index:
    clause: "24"
    title: { en: Consumer price index of the month, ru: Индекс потребительских цен за месяц }
    for: month
    missing:
      en: no consumer price index for the month from {month}; add it to cpi
      ru: нет индекса потребительских цен за месяц, начинающийся {month}; внесите его в таблицу cpi
    find: row in cpi
    where:
      this_month: { title: { en: For this month, ru: За данный месяц }, holds: row.month == month }
    value: row.index

  # Group 4 (clauses 25 and 26)

  currency_bond_yield:
    clause: "25"
    title: { en: Yield of a group 4 bond, ru: Доходность ГЦБ четвёртой группы }
    for: security
    assumed:
      en: Clause 25 is known only from amendment 8.
      ru: Пункт 25 известен только с редакции № 8.
    reading:
      en: >-
        The coupon rate also serves when the group has enough productive days before the valuation date but not
        before the week began. A discount bond has no such rate, and is then not valued.
      ru: >-
        Ставка купона применяется и тогда, когда результативных дней достаточно до даты оценки, но не до начала
        недели. У дисконтной ГЦБ такой ставки нет, и в этом случае она не оценивается.
    cases:
      from_deals:
        clause: "25"
        title: { en: The group has enough productive days, ru: Результативных дней по группе достаточно }
        when: group_4_recent_days >= group_4_days and count(group_4_last_days) == group_4_days
        value: group_4_yield
      no_coupon:
        clause: "6"
        title: { en: "Too few productive days, and no coupon", ru: "Результативных дней мало, купона нет" }
        when: discount_bond
        not_valued:
          en: Group 4 has fewer than {group_4_days} productive days, and a discount bond has no coupon rate.
          ru: По четвёртой группе менее {group_4_days} результативных дней, а у дисконтной ГЦБ нет ставки купона.
      from_coupon:
        clause: "26"
        title: { en: "Too few productive days: the coupon rate", ru: "Результативных дней мало: ставка купона" }
        assumed:
          en: Clause 26 is known only from amendment 8.
          ru: Пункт 26 известен только с редакции № 8.
        value: coupon_rate

  government_deals:
    clause: "4"
    title: { en: Executed deals in the bond in open trading, ru: Исполненные сделки с ГЦБ на открытых торгах }
    for: security
    select: deal in deals
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: deal.id == security.id }
      before_valuation: { title: { en: Before the valuation date, ru: До даты оценки }, holds: day(deal.time) < date }
      executed: { title: { en: Executed, ru: Сделка исполнена }, holds: deal.executed }
      open_trading:
        clause: "4"
        title: { en: In open trading, ru: На открытых торгах }
        holds: deal.method in government_methods

  group_4_bonds:
    clause: "25.1"
    title: { en: Group 4 bonds that have been dealt in, ru: "ГЦБ четвёртой группы, с которыми были сделки" }
    select: security in government_bonds
    where:
      has_deals: { title: { en: Has been dealt in, ru: По бумаге были сделки }, holds: count(government_deals) > 0 }
      group_4: { title: { en: In group 4, ru: Четвёртая группа }, holds: government_group == 4 }

  group_4_deals:
    clause: "25.1"
    title: { en: Deals in group 4, ru: Сделки с ГЦБ четвёртой группы }
    value: flatten(government_deals for security in group_4_bonds)

  group_4_productive_days:
    clause: "2.7"
    title: { en: Productive days of group 4, ru: Результативные дни по четвёртой группе }
    for: since
    assumed:
      en: The definition of a productive day is known only from amendment 4.
      ru: Определение результативного дня известно только с редакции № 4.
    value: >-
      sorted(distinct(day(deal.time) for deal in group_4_deals
      if day(deal.time) >= since and is_working_day(day(deal.time))))

  group_4_search_start:
    clause: "25.1"
    title: { en: Day from which productive days are sought, ru: "День, с которого отбираются результативные дни" }
    # Older deals are read only when needed: they may lie outside the calendar.
    value: >-
      if count(recent for recent in group_4_productive_days(date - group_4_window) if recent < week_first_day)
      >= group_4_days then date - group_4_window else min(day(deal.time) for deal in group_4_deals)

  group_4_last_days:
    clause: "25.1"
    title: { en: Last productive days before the week, ru: Последние результативные дни до начала недели }
    select: trading_day in group_4_productive_days(group_4_search_start)
    where:
      before_the_week:
        title: { en: Before the week's first working day, ru: До первого рабочего дня недели }
        holds: trading_day < week_first_day
    order_by: [trading_day desc]
    take: group_4_days

  group_4_day_yield:
    clause: "25.1"
    title: { en: The day's yield weighted by amounts in tenge, ru: Средневзвешенная по объёму в тенге доходность дня }
    for: trading_day
    value: >-
      weighted_mean(required(deal.yield) by deal.amount * tenge_rate(deal.currency, trading_day)
      for deal in group_4_deals if day(deal.time) == trading_day)

  group_4_yield:
    clause: "25.2"
    title: { en: Mean of the daily yields, ru: Среднее арифметическое дневных доходностей }
    value: mean(group_4_day_yield for trading_day in group_4_last_days)

  group_4_recent_days:
    clause: "26"
    title: { en: Number of recent productive days, ru: Число результативных дней за контрольный период }
    value: count(group_4_productive_days(date - group_4_window))

  # ---- Chapter 3. Shares (clauses 30 to 32) ----

  share_price:
    clause: "30"
    title: { en: Price of a share, ru: Цена акции }
    for: security
    cases:
      unlisted:
        title: { en: Not listed, ru: Отсутствует в списках биржи }
        when: not security.listed
        value: unlisted_share_price
      class_1:
        title: { en: Liquidity class 1, ru: Первый класс ликвидности }
        when: first_class
        value: liquid_share_price
      class_2_or_3:
        title: { en: Liquidity class 2 or 3, ru: Второй или третий класс ликвидности }
        value: illiquid_share_price

  first_class:
    clause: "3.5"
    title: { en: The share is in liquidity class 1, ru: Акция относится к первому классу ликвидности }
    for: security
    reading:
      en: >-
        The class comes from the exchange's lists and is supplied with the share. Only where it is left empty do the
        criteria given in the article decide.
      ru: >-
        Класс ликвидности определяется по спискам биржи и указывается в данных об акции. Только если он не указан,
        применяются критерии, приведённые в статье.
    first_of:
      from_list:
        title: { en: By the exchange's list, ru: По списку биржи }
        value: security.liquidity_class == 1
      from_deals:
        title: { en: By the criteria of liquidity, ru: По критериям ликвидности }
        value: passes_liquidity_test

  passes_liquidity_test:
    clause: "3.5"
    title: { en: The share meets the criteria of liquidity, ru: Акция соответствует критериям ликвидности }
    for: security
    assumed:
      en: The criteria of liquidity are known only as the article gives them for amendment 1.
      ru: Критерии ликвидности известны только по статье, описывающей редакцию № 1.
    value: >-
      trading.amount >= liquid_amount and trading.deals >= liquid_deals and trading.days >= liquid_days
      and trading.members >= liquid_members

  trading:
    clause: "3.5"
    title: { en: Recent trading in the share, ru: Показатели торгов акцией }
    for: security
    record:
      amount: sum(deal.amount * tenge_rate(deal.currency, day(deal.time)) for deal in recent_deals)
      deals: count(recent_deals)
      days: count(distinct(day(deal.time) for deal in recent_deals))
      members: count(distinct(flatten(present(deal.buyer, deal.seller) for deal in recent_deals)))

  recent_deals:
    clause: "3.5"
    title: { en: Deals in the window of the liquidity test, ru: Сделки за период проверки ликвидности }
    for: security
    select: deal in share_deals
    where:
      in_window:
        title: { en: Not before the window, ru: Не ранее начала периода }
        holds: day(deal.time) >= share_day - liquidity_days

  share_deals:
    clause: "4"
    title: { en: Executed deals in open trading, ru: Исполненные сделки на открытых торгах }
    for: security
    select: deal in deals
    where:
      this_share: { title: { en: In this share, ru: По данной акции }, holds: deal.id == security.id }
      earlier: { title: { en: Before the day of valuation, ru: До дня оценки }, holds: day(deal.time) < share_day }
      executed: { title: { en: Executed, ru: Сделка исполнена }, holds: deal.executed }
      open_trading:
        title:
          en: Open trading, or specialised trades with enough members bidding
          ru: Открытые торги или специализированные торги с достаточным числом участников
        holds: deal.method in open_methods or deal.method == "special" and deal.bidders >= least_bidders

  liquid_share_price:
    clause: "30"
    title: { en: Price of a class 1 share, ru: Цена акции первого класса ликвидности }
    for: security
    assumed:
      en: Clause 30 is known only from amendment 1.
      ru: Пункт 30 известен только с редакции № 1.
    reading:
      en: >-
        The deals may be of any age, and their volume is their amount of money. With too few of them the share is not
        valued; it does not pass to clause 31.
      ru: >-
        Давность сделок не ограничена, под объёмом понимается сумма сделки. Если сделок недостаточно, акция не
        оценивается; пункт 31 к ней не применяется.
    warnings:
      other_currency:
        when: any(deal.currency != security.currency for deal in last_deals)
        message:
          en: A deal in {security.id} is not in {security.currency}, and its price is not converted.
          ru: Валюта сделки с {security.id} отличается от {security.currency}; цена не пересчитывается.
    cases:
      from_deals:
        clause: "30"
        title: { en: Weighted mean of the last deals, ru: Средневзвешенная цена последних сделок }
        when: count(last_deals) == last_deals_count
        value: weighted_mean(required(deal.price) by deal.amount for deal in last_deals)
      too_few_deals:
        clause: "6"
        title: { en: Too few deals, ru: Сделок недостаточно }
        not_valued:
          en: Clause 30 needs {last_deals_count} deals before {share_day}; the share has {count(last_deals)}.
          ru: Сделок до {share_day} — {count(last_deals)}, а пункт 30 требует {last_deals_count}.

  last_deals:
    clause: "30"
    title: { en: The last deals, ru: Последние сделки }
    for: security
    select: deal in share_deals
    order_by: [deal.time desc, deal.ref desc]
    take: last_deals_count

  illiquid_share_price:
    clause: "31"
    title: { en: Price of a class 2 or 3 share, ru: Цена акции второго или третьего класса ликвидности }
    for: security
    assumed:
      en: Clause 31 is known only from amendment 1.
      ru: Пункт 31 известен только с редакции № 1.
    reading:
      en: The highest prices are one for each day, as in clause 33. Days with no order are left out; one is enough.
      ru: Наивысшая цена берётся за каждый день, как в пункте 33. Дни без заявок не учитываются; достаточно одного дня.
    warnings:
      other_currency:
        when: any(order.currency != security.currency for order in best_share_orders)
        message:
          en: An order in {security.id} is not in {security.currency}, and its price is not converted.
          ru: Валюта заявки по {security.id} отличается от {security.currency}; цена не пересчитывается.
    first_of:
      from_orders:
        clause: "31"
        title: { en: Mean of each day's highest bid, ru: Среднее наивысших цен заявок за каждый день }
        value: mean(required(order.price) for order in best_share_orders)
      no_orders:
        clause: "6"
        title: { en: No order qualifies, ru: Подходящих заявок нет }
        not_valued:
          en: No buy order meets clause 31 in the {share_order_days} working days before {share_day}.
          ru: За {share_order_days} раб. дн. до {share_day} нет заявок на покупку, отвечающих пункту 31.

  best_share_orders:
    clause: "31"
    title: { en: Each day's highest qualifying buy order, ru: Лучшие подходящие заявки на покупку за каждый день }
    for: security
    reading:
      en: Amounts are compared in tenge, at the exchange's rate and the MRP of the day the order was placed.
      ru: Объёмы сравниваются в тенге, по курсу биржи и размеру МРП на день подачи заявки.
    find: order in orders
    where:
      this_share: { title: { en: In this share, ru: По данной акции }, holds: order.id == security.id }
      from_window_start:
        clause: "31.1"
        title: { en: Not before the window, ru: Не ранее начала периода }
        holds: day(order.time) >= working_days_before(share_day, share_order_days)
      before_window_end:
        clause: "31.1"
        title: { en: Not after the window, ru: Не позднее окончания периода }
        holds: day(order.time) < share_day
      working_day:
        clause: "31.1"
        title: { en: On a working day, ru: В рабочий день }
        holds: is_working_day(day(order.time))
      to_buy: { title: { en: To buy, ru: На покупку }, holds: order.side == "buy" }
      auction:
        clause: "31.1"
        title: { en: In the continuous auction, ru: Подана в ходе непрерывного встречного аукциона }
        holds: order.method == "auction"
      large_enough:
        clause: "31.2"
        title: { en: Large enough, ru: Объём достаточен }
        holds: order.amount * tenge_rate(order.currency, day(order.time)) >= share_order_mrp * mrp_on(day(order.time))
      firm:
        clause: "31.3"
        title: { en: Stood long enough or was filled for enough, ru: Время действия или объём исполнения достаточны }
        holds: >-
          minutes_between(order.time, order.removed) >= share_order_minutes
          or order.filled_amount * tenge_rate(order.currency, day(order.time))
          >= share_fill_mrp * mrp_on(day(order.time))
    group_by: [day(order.time)]
    order_by: [required(order.price) desc]

  unlisted_share_price:
    clause: "32"
    title: { en: Price of an unlisted share, ru: "Цена акции, отсутствующей в списках биржи" }
    for: security
    reading:
      en: The article names no source for the last deal; the text's source serves in every version.
      ru: В статье источник данных о последней сделке не назван; во всех редакциях используется указанный в Методике.
    warnings:
      other_currency:
        when: last_week_quote.currency != security.currency
        message:
          en: The last deal in {security.id} is in {last_week_quote.currency}, and is not converted.
          ru: Цена последней сделки с {security.id} указана в {last_week_quote.currency} и не пересчитывается.
    first_of:
      last_deal:
        clause: "32"
        title: { en: The last deal of the previous week, ru: Последняя сделка предыдущей недели }
        value: last_week_quote.last
      no_deal:
        clause: "6"
        title: { en: No deal in the previous week, ru: На предыдущей неделе сделок не было }
        not_valued:
          en: "{quote_source} shows no deal in the calendar week before {week_start(date)}."
          ru: В {quote_source} нет сделок за календарную неделю до {week_start(date)}.

  last_week_quote:
    clause: "32"
    title: { en: Latest quote with a deal in the previous week, ru: Последняя котировка со сделкой за прошлую неделю }
    for: security
    find: quote in quotes
    where:
      this_share: { title: { en: In this share, ru: По данной акции }, holds: quote.id == security.id }
      from_source:
        title: { en: From the source of outside quotes, ru: Из источника внешних котировок }
        holds: quote.source == quote_source
      from_last_week:
        title: { en: Not before the previous week, ru: Не ранее предыдущей недели }
        holds: quote.date >= week_start(week_start(date) - 1)
      before_this_week:
        title: { en: Before this week, ru: До начала текущей недели }
        holds: quote.date < week_start(date)
      has_a_deal: { title: { en: With a deal's price, ru: Указана цена сделки }, holds: quote.last is present }
    # A close has no time, and is the latest row of its day.
    order_by: [quote.date desc, (if quote.time is missing then 1 else 0) desc, quote.time desc]

  # ---- Chapter 3. Bonds (clauses 33 to 38, which 27 and 28 also apply) ----

  bond_price:
    clause: "33"
    title: { en: Price of a bond, ru: Цена облигации }
    for: security
    cases:
      listed_foreign_state_or_ifi:
        title:
          en: Listed, of a foreign government or an international financial institution (28)
          ru: Иностранная ГЦБ или ценная бумага МФО в списках биржи (п. 28)
        when: security.listed and not corporate_bond
        value: price_from_quotes
      listed_domestic:
        title: { en: "Listed, under Kazakh law", ru: "В списках биржи, выпущена по праву Казахстана" }
        when: security.listed and under_kazakh_law
        value: price_from_orders
      listed_foreign:
        title: { en: "Listed, under foreign law", ru: "В списках биржи, выпущена по иностранному праву" }
        when: security.listed
        value: price_from_quotes
      unlisted_foreign:
        title:
          en: Unlisted, corporate, under foreign law
          ru: Негосударственная, вне списков биржи, выпущена по иностранному праву
        when: corporate_bond and not under_kazakh_law
        value: unlisted_bond_price
      no_rule:
        clause: "6"
        title: { en: Any other unlisted bond, ru: Иная облигация вне списков биржи }
        not_valued:
          en: The methodology has no rule for this unlisted bond.
          ru: Для этой облигации, отсутствующей в списках биржи, порядок оценки не установлен.

  price_from_orders:
    clause: "33"
    title: { en: Price from buy orders, ru: Цена по заявкам на покупку }
    for: security
    warnings:
      other_currency:
        when: security.quote == "dirty" and any(order.currency != security.currency for order in best_bond_orders)
        message:
          en: An order in {security.id} is not in {security.currency}, and its price is not converted.
          ru: Валюта заявки по {security.id} отличается от {security.currency}; цена не пересчитывается.
    cases:
      no_orders:
        clause: "6"
        title: { en: No order qualifies, ru: Подходящих заявок нет }
        when: mean_bid is missing
        not_valued:
          en: No buy order meets clause 33 or 35 in the {bond_order_days} working days before {week_first_day}.
          ru: За {bond_order_days} раб. дн. до {week_first_day} нет заявок на покупку, отвечающих пункту 33 или 35.
      dirty:
        clause: "35"
        title: { en: Traded at dirty prices, ru: Торгуется в «грязных» ценах }
        when: security.quote == "dirty"
        value: in_price_unit(mean_bid)
      clean:
        clause: "33"
        title: { en: "Traded at clean prices: interest is added", ru: "В «чистых» ценах: прибавляется вознаграждение" }
        value: mean_bid + accrued_interest

  mean_bid:
    clause: "33.3"
    title: { en: Mean of each day's highest bid, ru: Среднее наивысших цен заявок за каждый день }
    for: security
    reading:
      en: Days with no order are left out; one day is enough.
      ru: Дни без заявок не учитываются; достаточно одного дня.
    value: mean(required(order.price) for order in best_bond_orders)

  best_bond_orders:
    clause: "33.2"
    title: { en: Each day's highest qualifying buy order, ru: Лучшие подходящие заявки на покупку за каждый день }
    for: security
    reading:
      en: Amounts are compared in tenge, at the exchange's rate and the MRP of the day the order was placed.
      ru: Объёмы сравниваются в тенге, по курсу биржи и размеру МРП на день подачи заявки.
    find: order in orders
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: order.id == security.id }
      from_window_start:
        clause: "33.1"
        title: { en: Not before the window, ru: Не ранее начала периода }
        holds: day(order.time) >= working_days_before(week_first_day, bond_order_days)
      before_window_end:
        clause: "33.1"
        title: { en: Not after the window, ru: Не позднее окончания периода }
        holds: day(order.time) < week_first_day
      working_day:
        clause: "33.1"
        title: { en: On a working day, ru: В рабочий день }
        holds: is_working_day(day(order.time))
      to_buy: { title: { en: To buy, ru: На покупку }, holds: order.side == "buy" }
      auction:
        clause: "33.1"
        title: { en: In the continuous auction, ru: Подана в ходе непрерывного встречного аукциона }
        holds: order.method == "auction"
      large_enough:
        clause: "33.1"
        title: { en: Large enough, ru: Объём достаточен }
        holds: order.amount * tenge_rate(order.currency, day(order.time)) >= bond_order_threshold(day(order.time))
      firm:
        clause: "33.1"
        title: { en: Stood long enough or was filled for enough, ru: Время действия или объём исполнения достаточны }
        holds: >-
          minutes_between(order.time, order.removed) >= bond_order_minutes
          or order.filled_amount * tenge_rate(order.currency, day(order.time))
          >= bond_fill_mrp * mrp_on(day(order.time))
    group_by: [day(order.time)]
    order_by: [required(order.price) desc]

  bond_order_threshold:
    clause: "33.1"
    title: { en: "Minimum size of an order in the bond, tenge", ru: "Минимальный объём заявки по облигации, тенге" }
    for: [security, trading_day]
    first_of:
      market_maker:
        title: { en: The market maker's minimum quote, ru: Минимальный размер обязательной котировки маркет-мейкера }
        reading:
          en: It replaces the general minimum, whether higher or lower, but not the minimum filled amount.
          ru: Заменяет общий минимум, даже если он меньше, но не минимальный объём сделок по заявке.
        value: security.market_maker_min
      general:
        title: { en: The general minimum, ru: Общий минимум }
        value: bond_order_mrp * mrp_on(trading_day)

  accrued_interest:
    clause: "33"
    title: { en: "Accrued interest, % of face", ru: "Накопленное вознаграждение, % к номиналу" }
    for: security
    reading:
      en: >-
        It is not rounded. With no day count, the period's coupon accrues by actual days, and a coupon not given as
        an amount is found from its rate.
      ru: >-
        Не округляется. Если база расчёта дней не указана, купон начисляется пропорционально фактическим дням, а при
        отсутствии суммы купона — по его ставке.
    cases:
      discount:
        clause: "34"
        title: { en: A discount bond has none, ru: По дисконтной облигации равно нулю }
        when: discount_bond
        value: 0
      pro_rata:
        title: { en: "No day count: a share of the coupon", ru: "База расчёта дней не указана: доля купона" }
        when: security.day_count is missing and coupon_period.coupon is present
        value: >-
          coupon_period.coupon * (date - coupon_period.start) / (coupon_period.date - coupon_period.start)
          / outstanding_face * 100
      by_rate:
        title: { en: At the period's rate, ru: По ставке купонного периода }
        value: required(period_rate) * year_fraction(coupon_period.start, date, convention)

  price_from_quotes:
    clause: "36"
    title: { en: Price from outside quotes, ru: Цена по внешним котировкам }
    for: security
    cases:
      dirty:
        title: { en: Traded at dirty prices, ru: Торгуется в «грязных» ценах }
        when: security.quote == "dirty"
        value: dirty_price_from_quotes
      clean:
        title: { en: Traded at clean prices, ru: Торгуется в «чистых» ценах }
        value: clean_price_from_quotes

  clean_price_from_quotes:
    clause: "36"
    title: { en: Price of a bond quoted clean, ru: "Цена облигации, торгуемой в «чистых» ценах" }
    for: security
    cases:
      quoted:
        clause: "36"
        title: { en: "Quoted on every day: interest is added", ru: "Котировки полны: прибавляется вознаграждение" }
        when: mean_mid is present
        value: mean_mid + accrued_interest
      gaps:
        title: { en: "A quote is absent: from buy orders", ru: "Котировки неполны: по заявкам на покупку" }
        assumed:
          en: The fallback to orders in clause 36 is known only from amendment 8; the article does not mention it.
          ru: Переход к заявкам в пункте 36 известен только с редакции № 8; в статье он не упомянут.
        value: price_from_orders

  dirty_price_from_quotes:
    clause: "37"
    title: { en: Price of a bond quoted dirty, ru: "Цена облигации, торгуемой в «грязных» ценах" }
    for: security
    cases:
      quoted:
        clause: "37"
        title: { en: Quoted on every day, ru: Котировки есть за каждый день }
        when: mean_mid is present
        value: in_price_unit(mean_mid)
      gaps:
        title: { en: "A quote is absent: from buy orders", ru: "Котировки неполны: по заявкам на покупку" }
        assumed:
          en: The fallback to orders in clause 37 is known only from amendment 10; the article does not mention it.
          ru: Переход к заявкам в пункте 37 известен только с редакции № 10; в статье он не упомянут.
        value: price_from_orders

  mean_mid:
    clause: "36.2"
    title: { en: Mean of the closing mid prices, ru: Среднее значение средних котировок на закрытие }
    for: security
    value: mean(closing_mid for trading_day in quote_days)

  quote_days:
    clause: "36.1"
    title: { en: Days whose closing quotes are averaged, ru: "Дни, за которые усредняются котировки на закрытие" }
    value: working_days(working_days_before(week_first_day, bond_quote_days), week_first_day - 1)

  closing_mid:
    clause: "36.1"
    title: { en: Mid of the closing bid and ask, ru: Среднее котировок на покупку и продажу на закрытие }
    for: [security, trading_day]
    value: (closing_quote.bid + closing_quote.ask) / 2

  closing_quote:
    clause: "36.1"
    title: { en: Closing quote, ru: Котировка на закрытие }
    for: [security, trading_day]
    missing:
      en: no {quote_source} close for {security.id} on {trading_day}
      ru: нет котировки {quote_source} по {security.id} на закрытие {trading_day}
    find: quote in quotes
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: quote.id == security.id }
      this_day: { title: { en: On this day, ru: За данный день }, holds: quote.date == trading_day }
      from_source:
        title: { en: From the source of outside quotes, ru: Из источника внешних котировок }
        holds: quote.source == quote_source
      at_close: { title: { en: At the close, ru: На закрытие дня }, holds: quote.time is missing }

  unlisted_bond_price:
    clause: "38"
    title: { en: Price of an unlisted bond, ru: "Цена облигации, отсутствующей в списках биржи" }
    for: security
    assumed:
      en: Clause 38 is known only from amendment 7; the article does not mention it.
      ru: Пункт 38 известен только с редакции № 7; в статье он не упомянут.
    reading:
      en: A mid price needs both sides. No interest is added to a clean one, since the clause adds none.
      ru: Нужны котировки обеих сторон. К «чистой» цене вознаграждение не прибавляется, так как пункт этого не требует.
    first_of:
      quoted_dirty:
        clause: "38"
        title: { en: Mid of a bond quoted dirty, ru: "Средняя котировка облигации, торгуемой в «грязных» ценах" }
        when: security.quote == "dirty"
        value: in_price_unit(closing_mid(previous_day))
      dirty_mid:
        clause: "38"
        title: { en: Mid of the dirty quotes, ru: Среднее «грязных» котировок }
        when: security.quote == "clean"
        value: (closing_quote(previous_day).dirty_bid + closing_quote(previous_day).dirty_ask) / 2
      clean_mid:
        clause: "38"
        title: { en: Mid of the clean quotes, ru: Среднее «чистых» котировок }
        when: security.quote == "clean"
        value: closing_mid(previous_day)
      no_quotes:
        clause: "6"
        title: { en: No quotes on both sides, ru: Двусторонних котировок нет }
        not_valued:
          en: "{quote_source} has no bid and ask at the close of {previous_day}."
          ru: В {quote_source} нет котировок на покупку и продажу на закрытие {previous_day}.

  previous_day:
    clause: "38"
    title: { en: The previous working day, ru: Предыдущий рабочий день }
    value: working_days_before(date, 1)

  # ---- Haircuts (clauses 5, 29 and 39) ----

  haircut:
    clause: "5"
    title: { en: "Haircut, %", ru: "Ставка дисконтирования, %" }
    for: security
    reading:
      en: That clauses 29 and 39 held the haircuts is inferred from the article and from clause 5.
      ru: То, что ставки дисконтирования содержались в пунктах 29 и 39, выведено из статьи и пункта 5.
    cases:
      government_or_ifi:
        clause: "29"
        title: { en: A bond of a government or an international financial institution, ru: ГЦБ или ценная бумага МФО }
        when: security.kind == "bond" and not corporate_bond
        value: state_haircut
      share:
        clause: "39"
        title: { en: A share, ru: Акция }
        when: security.kind == "share"
        value: share_haircut
      unrated:
        clause: "39"
        title: { en: A listed corporate bond with no rating, ru: Негосударственная облигация в списках без рейтинга }
        when: corporate_bond and security.listed and not security.rated
        value: unrated_haircut
      rated:
        clause: "39"
        title: { en: A listed corporate bond with a rating, ru: Негосударственная облигация в списках с рейтингом }
        when: corporate_bond and security.listed
        value: rated_haircut
      supplied:
        title: { en: The exchange's figure, ru: "Ставка, установленная биржей" }
        assumed:
          en: No known wording sets a haircut for this kind of security; the supplied one is taken.
          ru: В известных формулировках ставки для таких бумаг нет; применяется ставка из исходных данных.
        value: supplied_haircut

  state_haircut:
    clause: "29"
    title: { en: Haircut on a government or IFI bond, ru: Ставка дисконтирования для ГЦБ и ценных бумаг МФО }
    for: security
    assumed:
      en: The wording of clause 29 is not known; the supplied haircut is taken.
      ru: Формулировка пункта 29 неизвестна; применяется ставка из исходных данных.
    value: supplied_haircut

  rated_haircut:
    clause: "39"
    title: { en: Haircut on a rated bond, ru: Ставка дисконтирования для облигации с рейтингом }
    for: security
    checks:
      within_limits:
        title: { en: The haircut is within its limits, ru: Ставка находится в установленных границах }
        holds: >-
          supplied_haircut is missing
          or supplied_haircut >= least_rated_haircut and supplied_haircut <= greatest_rated_haircut
        message:
          en: >-
            the haircut of {security.id} is {supplied_haircut} %; for a rated bond it must be from
            {least_rated_haircut} to {greatest_rated_haircut}; correct haircuts
          ru: >-
            ставка дисконтирования {security.id} равна {supplied_haircut} %; для облигации с рейтингом она должна быть
            от {least_rated_haircut} до {greatest_rated_haircut}; исправьте таблицу haircuts
    value: supplied_haircut

  supplied_haircut:
    clause: "5"
    title: { en: Haircut supplied for the security, ru: Ставка дисконтирования из исходных данных }
    for: security
    find: row in haircuts
    where:
      this_security: { title: { en: For this security, ru: По данной ценной бумаге }, holds: row.id == security.id }
      in_force:
        title: { en: Already in force, ru: Срок действия наступил }
        holds: row.from is missing or row.from <= date
    order_by: [row.from desc]
    value: row.haircut

  # ---- Chapter 4. The Committee's special powers (clauses 40 to 42) ----

  committee_decision:
    clause: "40"
    title: { en: The Committee's decision in force, ru: Действующее решение Комитета }
    for: security
    missing:
      en: the Committee has set no price for this date
      ru: на эту дату цена Комитетом не установлена
    find: decision in overrides
    where:
      this_security:
        title: { en: For this security, ru: По данной ценной бумаге }
        holds: decision.id == security.id
      begun: { title: { en: Has begun, ru: Дата начала наступила }, holds: decision.from <= date }
      not_ended:
        title: { en: Has not ended, ru: Срок не истёк }
        holds: decision.to is missing or decision.to >= date
    order_by: [decision.from desc]

  committee_price:
    clause: "40"
    title: { en: The Committee's price, ru: "Цена, установленная Комитетом" }
    for: security
    assumed:
      en: Clause 40 is known only from amendment 2.
      ru: Пункт 40 известен только с редакции № 2.
    reading:
      en: The price is final, in the unit of clause 7; no interest is added. Of several decisions the latest applies.
      ru: Цена окончательная, в единицах пункта 7, без начисления вознаграждения. Действует последнее из решений.
    value: committee_decision.price

  # ---- Terms of a security, rates and dates that the clauses above use ----

  securities:
    clause: "3.1"
    title: { en: Securities as they stand on the valuation date, ru: Ценные бумаги по состоянию на дату оценки }
    find: row in instruments
    where:
      in_force:
        title: { en: Already in force, ru: Срок действия наступил }
        holds: row.from is missing or row.from <= date
    group_by: [row.id]
    order_by: [row.from desc]

  government_bonds:
    clause: "11"
    title: { en: "Government bonds, matured ones too", ru: "ГЦБ, включая погашенные" }
    select: row in securities
    where:
      bond: { title: { en: A bond, ru: Облигация }, holds: row.kind == "bond" }
      government:
        title: { en: Of a government issuer, ru: Государственный эмитент }
        holds: row.issuer_type in government_issuers

  government_bond_with:
    clause: "11"
    title: { en: The government bond with this code, ru: ГЦБ с данным кодом }
    for: security_id
    find: row in government_bonds
    where:
      this_code: { title: { en: With this code, ru: С данным кодом }, holds: row.id == security_id }

  group_of:
    clause: "11"
    title: { en: Group of the government bond with this code, ru: Группа ГЦБ с данным кодом }
    for: security_id
    value: government_group(government_bond_with)

  corporate_bond:
    clause: "33"
    title: { en: It is a corporate bond, ru: Бумага является негосударственной облигацией }
    for: security
    value: security.kind == "bond" and security.issuer_type == "corporate"

  under_kazakh_law:
    clause: "33"
    title: { en: Issued under Kazakh law, ru: Выпущена по законодательству Республики Казахстан }
    for: security
    value: required(security.law) == "KZ"

  discount_bond:
    clause: "34"
    title: { en: The bond pays no coupon, ru: Облигация бескупонная }
    for: security
    warnings:
      has_coupons:
        when: >-
          (security.coupons_per_year otherwise 0) == 0
          and any((payment.coupon otherwise payment.rate otherwise 0) > 0 for payment in cashflows_of_bond)
        message:
          en: "{security.id} has coupons in cashflows but no coupons_per_year, so it is valued as a discount bond."
          ru: У {security.id} есть купоны в cashflows, но не указано coupons_per_year; она оценена как дисконтная.
    value: (security.coupons_per_year otherwise 0) == 0

  maturity_date:
    clause: "12"
    title: { en: Maturity date, ru: Дата погашения }
    for: security
    value: required(security.maturity)

  days_to_maturity:
    clause: "19"
    title: { en: "Term to maturity, calendar days", ru: "Срок до погашения, календарных дней" }
    for: security
    value: maturity_date - date

  convention:
    clause: "12"
    title: { en: Day count of the bond, ru: База расчёта дней по облигации }
    for: security
    value: security.day_count otherwise default_day_count

  year_length:
    clause: "12"
    title: { en: "Length of the year, days", ru: "Продолжительность расчётного года, дн." }
    for: security
    value: year_days(convention)

  cashflows_of_bond:
    clause: "13"
    title: { en: Payment schedule, ru: График выплат }
    for: security
    select: payment in cashflows
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: payment.id == security.id }

  coupon_period:
    clause: "13"
    title: { en: Current coupon period, ru: Текущий купонный период }
    for: security
    missing:
      en: no coupon period of {security.id} holds {date}; add it to cashflows
      ru: у {security.id} нет купонного периода, включающего {date}; внесите его в таблицу cashflows
    find: period in cashflows
    where:
      this_bond: { title: { en: In this bond, ru: По данной облигации }, holds: period.id == security.id }
      not_ended: { title: { en: Has not ended, ru: Срок не истёк }, holds: period.date > date }
      begun: { title: { en: Has begun, ru: Дата начала наступила }, holds: period.start <= date }

  period_rate:
    clause: "13"
    title: { en: "Rate of the current period, % a year", ru: "Ставка текущего купонного периода, % годовых" }
    for: security
    missing:
      en: the coupon of {security.id} due on {coupon_period.date} has no rate; enter it in cashflows
      ru: для купона {security.id} с выплатой {coupon_period.date} не указана ставка; внесите её в таблицу cashflows
    value: required(coupon_period).rate

  outstanding_face:
    clause: "7"
    title: { en: Face value outstanding, ru: Непогашенная номинальная стоимость }
    for: security
    value: >-
      required(security.face)
      - sum(payment.principal otherwise 0 for payment in cashflows_of_bond if payment.date <= date)

  tenge_rate:
    clause: "31.2"
    title: { en: Tenge for a unit of the currency, ru: Курс валюты к тенге }
    for: [currency, trading_day]
    value: if currency == "KZT" then 1 else required(exchange_rate)

  exchange_rate:
    clause: "31.2"
    title: { en: KASE's rate of the day, ru: Курс KASE за день }
    for: [currency, trading_day]
    missing:
      en: no KASE rate for {currency} on {trading_day}; add it to fx
      ru: нет курса KASE для {currency} на {trading_day}; внесите его в таблицу fx
    find: row in fx
    where:
      this_currency: { title: { en: For this currency, ru: По данной валюте }, holds: row.currency == currency }
      this_day: { title: { en: On this day, ru: За данный день }, holds: row.date == trading_day }
      from_kase: { title: { en: KASE's rate, ru: Курс KASE }, holds: row.source == "KASE" }
      to_tenge: { title: { en: To the tenge, ru: К тенге }, holds: row.to == "KZT" }
    value: row.rate / row.per

  mrp_on:
    clause: "2.3"
    title: { en: "Monthly calculation index (MRP), tenge", ru: "Месячный расчётный показатель (МРП), тенге" }
    for: trading_day
    value: required(mrp_in_force)

  mrp_in_force:
    clause: "2.3"
    title: { en: MRP in force on the day, ru: "МРП, действующий в данный день" }
    for: trading_day
    missing:
      en: no MRP is known for {trading_day}; add it to mrp
      ru: размер МРП на {trading_day} неизвестен; внесите его в таблицу mrp
    find: row in mrp
    where:
      in_force: { title: { en: Already in force, ru: Срок действия наступил }, holds: row.from <= trading_day }
    order_by: [row.from desc]
    value: row.value

  setting:
    clause: "20"
    title: { en: The Committee's setting, ru: "Значение, установленное Комитетом" }
    for: setting_name
    missing:
      en: no {setting_name} is in force on {date}; enter the Committee's decision in settings
      ru: на {date} не задано значение {setting_name}; внесите решение Комитета в таблицу settings
    find: row in settings
    where:
      this_name: { title: { en: With this name, ru: С данным именем }, holds: row.name == setting_name }
      in_force: { title: { en: Already in force, ru: Срок действия наступил }, holds: row.from <= date }
    order_by: [row.from desc]
    value: row.value

  previous_prices:
    clause: "40"
    title: { en: Prices of the previous working day, ru: Цены предыдущего рабочего дня }
    value: "[row for row in previous if row.date == previous_day]"

  previous_price:
    clause: "40"
    title: { en: The previous working day's price, ru: Цена предыдущего рабочего дня }
    for: security
    value: first(row.price for row in previous_prices if row.id == security.id)

outputs:
  prices:
    title: { en: Prices, ru: Цены }
    key: [id]
    result: price
    columns:
      id: { title: { en: Security, ru: Ценная бумага } }
      price: { title: { en: Price, ru: Цена } }
      unit: { title: { en: Unit, ru: Единица } }
      tag: { title: { en: Kind of price, ru: Вид цены } }
      clause: { title: { en: Clause, ru: Пункт } }
      yield: { title: { en: "Yield, %", ru: "Доходность, %" } }
      yield_clause: { title: { en: Clause of the yield, ru: Пункт для доходности } }
      haircut: { title: { en: "Haircut, %", ru: "Ставка дисконтирования, %" } }
      collateral_price: { title: { en: Collateral price, ru: Цена с учётом дисконтирования } }
    rows:
      securities:
        each: security in securities
        cells:
          id: security.id
          price: price
          unit: price_unit
          tag: tag_of(price)
          clause: clause_of(price)
          yield: if priced_from_yield then bond_yield else missing
          yield_clause: if priced_from_yield then clause_of(bond_yield) else missing
          haircut: haircut_shown
          collateral_price: collateral_price
        attention:
          large_move:
            when: abs(price - previous_price) * 100 >= large_move * previous_price
            message:
              en: The price has moved by {large_move} % or more from the previous one, {previous_price}.
              ru: Цена отличается от предыдущей ({previous_price}) на {large_move} % или более.
          stale_deals:
            when: clause_of(price) == "30" and date - day(last(last_deals).time) > stale_deal_days
            message:
              en: The price rests on deals that go back to {day(last(last_deals).time)}.
              ru: Цена рассчитана по сделкам, самая ранняя из которых заключена {day(last(last_deals).time)}.
          decision_expires:
            when: committee_decision.to - date <= expiry_notice_days
            message:
              en: The Committee's price applies only until {committee_decision.to}.
              ru: Цена, установленная Комитетом, действует только по {committee_decision.to}.
    feeds:
      table: previous
      columns: { date: date, id: id, price: price, currency: unit, tag: tag, clause: clause }
      blank: { unit: [percent] }

# A change to `assumed` alters no figure: it records from which version, or until which, a wording is known.
amendments:
  - number: 1
    decided: 2011-10-27
    agreed: 2011-12-02
    effective: 2012-02-01
    summary:
      en: >-
        The clauses on shares and on the Committee's powers are reworded, and chapter 4 is retitled. No change in
        computation is known.
      ru: >-
        Изменены пункты об оценке акций и о полномочиях Комитета, а также заголовок главы 4. Об изменениях в расчётах
        сведений нет.
    clauses: { changed: ["2.2", "30", "31", "40"], removed: ["2.5"] }
    changes:
      - remove: rules.liquid_share_price.assumed
      - remove: rules.illiquid_share_price.assumed
      - remove: rules.passes_liquidity_test.assumed

  - number: 2
    decided: 2012-09-27
    agreed: 2012-11-02
    effective: 2012-11-19
    summary:
      en: Non-government bonds quoted in money are valued in their currency.
      ru: Негосударственные облигации, котируемые в деньгах, оцениваются в валюте котирования.
    clauses: { changed: ["7", "18", "20", "40"], added: ["20-1", "42"] }
    changes:
      - insert: rules.price_unit.cases.bond_in_money
        before: bond
        value:
          title:
            en: "A corporate or IFI bond quoted dirty: its currency"
            ru: "Негосударственная облигация или облигация МФО в «грязных» ценах: валюта котирования"
          when: security.kind == "bond" and security.quote == "dirty" and security.issuer_type in ["corporate", "ifi"]
          value: security.currency
      - remove: rules.committee_price.assumed
      - remove: parameters.least_subgroup_days.assumed
      - insert: rules.passes_liquidity_test.assumed
        value:
          en: The criteria of liquidity are known only as the article gives them for amendment 1.
          ru: Критерии ликвидности известны только по статье, описывающей редакцию № 1.

  - number: 3
    decided: 2012-11-29
    agreed: 2013-02-01
    effective: 2013-04-01
    summary:
      en: The order size thresholds are lowered, and the market maker's minimum no longer applies.
      ru: Снижены пороги объёма заявок; минимальный размер котировки маркет-мейкера больше не применяется.
    clauses: { changed: ["31.2", "31.3", "33.1", "35.1"] }
    changes:
      - { set: parameters.share_order_mrp.value, to: 2000 }
      - { set: parameters.share_fill_mrp.value, to: 2000 }
      - { set: parameters.bond_order_mrp.value, to: 1000 }
      - { set: parameters.bond_fill_mrp.value, to: 1000 }
      - { remove: rules.bond_order_threshold.first_of.market_maker }

  - number: 4
    decided: 2013-07-31
    agreed: 2013-08-27
    effective: 2013-09-06
    summary:
      en: Placements of National Bank notes join the deals that shape the yield curve.
      ru: При построении кривой доходности учитываются сделки по размещению нот Национального Банка.
    clauses: { changed: ["2.7", "18"] }
    changes:
      - { set: parameters.curve_methods.value, to: [auction, open, special, placement] }
      - remove: rules.group_4_productive_days.assumed

  - number: 5
    decided: 2014-05-13
    agreed: 2014-06-18
    effective: 2014-06-23
    summary:
      en: The limits of the base period change. Neither the old nor the new ones are known.
      ru: Изменены границы базового периода. Ни прежние, ни новые значения неизвестны.
    clauses: { changed: ["20.1"] }
    changes: []

  - number: 6
    decided: 2015-02-11
    agreed: 2015-06-26
    effective: 2015-02-17
    summary:
      en: The haircuts change. The new ones are not known, so the earlier ones stand in.
      ru: Изменены ставки дисконтирования. Новые значения неизвестны, поэтому применяются прежние.
    clauses: { changed: ["39"] }
    changes:
      - insert: parameters.share_haircut.assumed
        value:
          en: Clause 39 is not known from amendment 6 on; the earlier haircut stands in.
          ru: Пункт 39 начиная с редакции № 6 неизвестен; применяется прежняя ставка.
      - insert: parameters.unrated_haircut.assumed
        value:
          en: Clause 39 is not known from amendment 6 on; the earlier haircut stands in.
          ru: Пункт 39 начиная с редакции № 6 неизвестен; применяется прежняя ставка.
      - insert: rules.rated_haircut.assumed
        value:
          en: Clause 39 is not known from amendment 6 on; the earlier limits stand in.
          ru: Пункт 39 начиная с редакции № 6 неизвестен; применяются прежние границы.

  - number: 7
    decided: 2015-06-26
    agreed: 2015-07-14
    effective: 2015-06-29
    summary:
      en: Shares that the exchange clears are valued daily. Unlisted domestic corporate bonds are expressly not valued.
      ru: >-
        Акции, по сделкам с которыми биржа осуществляет клиринг, оцениваются ежедневно. Прямо исключена оценка
        казахстанских негосударственных облигаций, отсутствующих в списках биржи.
    clauses:
      changed: ["2", "3", "5", "6", "8", "11.1", "12", "13", "30", "31", "32", "33", "35", "36", "36.2", "37", "38"]
      added: ["preamble.3-1", "3-1", "8-1"]
      removed: ["2.2"]
    changes:
      - insert: rules.share_day.cases.daily
        before: weekly
        value:
          title: { en: "Cleared by the exchange: every working day", ru: "В клиринговом списке: каждый рабочий день" }
          when: security.cleared
          value: date
      - insert: rules.bond_price.cases.unlisted_domestic
        before: no_rule
        value:
          clause: "6"
          title:
            en: Unlisted, corporate, under Kazakh law
            ru: Негосударственная, вне списков биржи, выпущена по праву Казахстана
          when: corporate_bond
          not_valued:
            en: The exchange does not value unlisted corporate bonds issued under Kazakh law.
            ru: Биржа не оценивает казахстанские негосударственные облигации, отсутствующие в её списках.
      - remove: rules.government_group.cases.international.assumed
      - remove: rules.discount_bond_price.assumed
      - remove: rules.unlisted_bond_price.assumed
      - insert: rules.collateral_base.assumed
        value:
          en: Clause 5 as worded by amendments 7, 9 and 10 is not known; that of amendment 11 stands in.
          ru: Пункт 5 в редакциях № 7–10 неизвестен; применяется редакция № 11.
      - insert: rules.share_day.assumed
        value:
          en: Clause 8 as worded by amendments 7 and 8 is not known; that of amendment 10 stands in.
          ru: Пункт 8 в редакциях № 7–9 неизвестен; применяется редакция № 10.
      - insert: rules.price_from_orders.cases.clean.assumed
        value:
          en: Clause 33 as worded by amendment 7 is not known; that of amendment 8 stands in.
          ru: Пункт 33 в редакции № 7 неизвестен; применяется редакция № 8.
      - insert: rules.clean_price_from_quotes.assumed
        value:
          en: Clause 36 as worded by amendment 7 is not known; that of amendment 8 stands in.
          ru: Пункт 36 в редакции № 7 неизвестен; применяется редакция № 8.

  - number: 8
    decided: 2016-03-28
    effective: 2016-05-03
    summary:
      en: >-
        A coupon paid during an automatic repo is left out of a government bond's price. Least squares and the blend
        of subgroups are written into the text, and the last paragraphs of clauses 13 and 18 are struck.
      ru: >-
        Купон, выплачиваемый в течение срока автоматического репо, не учитывается в цене ГЦБ. В текст включены метод
        наименьших квадратов и формула совмещения подгрупп; исключены последние абзацы пунктов 13 и 18.
    clauses:
      changed: ["2.8", "8", "8-1", "13", "14", "15", "16", "17", "18", "19", "20-1", "21", "22", "23", "24", "25",
        "26", "29", "33", "36", "36.2", "37.2", "39"]
      added: ["2.9", "13-1", "17-1", "17-2", "18-1", "22-1"]
    changes:
      - insert: parameters.repo_end
        value:
          clause: "13-1"
          title: { en: Last day of the repo, ru: Дата закрытия операции репо }
          type: date
          reading:
            en: Given for a run with --param repo_end=<date>. Without it no coupon is left out.
            ru: Задаётся при запуске как --param repo_end=<дата>. Если дата не задана, учитываются все купоны.
      - insert: rules.coupons_to_come.where.after_the_repo
        value:
          clause: "13-1"
          title: { en: Not paid during the repo, ru: Выплачивается не в течение срока репо }
          holds: repo_end is missing or coupon.date > repo_end
      - remove: rules.coupon_bond_price.assumed
      - remove: rules.lowest_yield_orders.assumed
      - remove: rules.curve_yield.assumed
      - remove: rules.fit.assumed
      - remove: rules.blended_yield.assumed
      - remove: rules.indexed_yield.assumed
      - remove: rules.currency_bond_yield.assumed
      - remove: rules.currency_bond_yield.cases.from_coupon.assumed
      - remove: rules.price_from_orders.cases.clean.assumed
      - remove: rules.clean_price_from_quotes.assumed
      - remove: rules.clean_price_from_quotes.cases.gaps.assumed
      - insert: rules.dirty_price_from_quotes.assumed
        value:
          en: Item 2 of clause 37 as worded by amendment 8 is not known; that of amendment 10 stands in.
          ru: Подпункт 2 пункта 37 в редакциях № 8–9 неизвестен; применяется редакция № 10.

  - number: 9
    decided: 2016-05-12
    effective: 2016-07-01
    summary:
      en: The haircuts leave the text for the specification of the automatic repo market.
      ru: Ставки дисконтирования перенесены из Методики в спецификацию рынка автоматического репо.
    clauses: { changed: ["2.1", "5", "17", "19", "21"], removed: ["29", "39"] }
    changes:
      - remove: rules.haircut.cases.government_or_ifi
      - remove: rules.haircut.cases.share
      - remove: rules.haircut.cases.unrated
      - remove: rules.haircut.cases.rated
      - remove: rules.state_haircut
      - remove: rules.rated_haircut
      - remove: parameters.share_haircut
      - remove: parameters.unrated_haircut
      - remove: parameters.least_rated_haircut
      - remove: parameters.greatest_rated_haircut
      - insert: parameters.purpose
        value:
          clause: "5"
          title: { en: Purpose of the valuation, ru: Цель оценки }
          value: repo
          values: [repo, netting_repo]
      - insert: rules.haircut.cases.netting
        before: supplied
        value:
          title: { en: "A share in a repo with netting: none", ru: "Акция в репо с неттингом: не дисконтируется" }
          when: security.kind == "share" and purpose == "netting_repo"
          value: 0
      - set: rules.haircut.reading
        to:
          en: The specification that sets the haircuts is not at hand, so they are supplied as data.
          ru: Спецификацией, устанавливающей ставки, мы не располагаем, поэтому они задаются в исходных данных.
      - remove: rules.haircut.cases.supplied.assumed
      - insert: rules.haircut.assumed
        value:
          en: The source of the haircuts and the exception for repo with netting are known only from amendment 11.
          ru: Источник ставок и исключение для репо с неттингом известны только с редакции № 11.

  - number: 10
    decided: 2017-02-02
    effective: 2017-03-15
    summary:
      en: The Committee may decide not to value group 2 bonds that are longer than any dealt in the base period.
      ru: Комитет вправе не оценивать ГЦБ второй группы со сроком больше, чем в любой из сделок базового периода.
    clauses:
      changed: ["2.9", "3.5", "5", "8", "9", "10", "14", "17", "17-1", "17-2", "18", "19", "20.1", "21", "37.2"]
      added: ["3.4-1", "17-3", "23-1"]
    changes:
      - insert: rules.longest_deal_term
        value:
          clause: "23-1"
          title: { en: Longest term among the base period's deals, ru: Наибольший срок в сделках базового периода }
          reading:
            en: Each deal's term is counted from its own day, and deals that clause 21 drops still count.
            ru: Срок отсчитывается от дня каждой сделки; сделки, исключённые по пункту 21, также учитываются.
          value: max(deal_term for deal in curve_deals)
      - insert: rules.curve_yield.cases.beyond_the_deals
        before: no_subgroup
        value:
          clause: "23-1"
          title:
            en: The Committee has barred terms beyond the deals
            ru: Комитет решил не оценивать ГЦБ со сроком больше, чем в сделках
          when: (setting("skip_beyond_sample") otherwise 0) == 1 and term > longest_deal_term
          not_valued:
            en: The term of {term} days exceeds the longest in the base period's deals, {longest_deal_term} days.
            ru: Срок {term} дн. превышает наибольший срок в сделках базового периода, {longest_deal_term} дн.
      - remove: rules.share_day.assumed
      - remove: rules.international_yield.assumed
      - remove: rules.subgroups.assumed
      - remove: rules.curve_deals.assumed
      - remove: parameters.trend_degrees.assumed
      - remove: rules.base_period.assumed
      - remove: rules.trimmed_cubic.assumed
      - remove: rules.dirty_price_from_quotes.assumed
      - remove: rules.dirty_price_from_quotes.cases.gaps.assumed

  - number: 11
    decided: 2017-04-13
    effective: 2017-04-14
    summary:
      en: Clause 5 is reworded, and a review every three years is required. No change in computation is known.
      ru: Изменён пункт 5, введена актуализация не реже раза в три года. Об изменениях в расчётах сведений нет.
    clauses: { changed: ["5"], added: ["43"] }
    changes:
      - remove: rules.haircut.assumed
      - remove: rules.collateral_base.assumed
      - remove: rules.face_with_interest.assumed
