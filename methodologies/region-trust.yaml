# yaml-language-server: $schema=../schema/methodology.schema.json
format: 1
id: region-trust
title:
  en: REGION Trust, valuation of assets in trust management
  ru: РЕГИОН Траст, методика оценки стоимости объектов доверительного управления
reading:
  en: >-
    The text does not say when it was published, so it applies to every date. The letters after 2.2.2, 2.2.3 and
    2.2.4 are ours: they number the steps of each list of priorities.
  ru: >-
    Дата раскрытия методики в тексте не указана, поэтому она применяется к любой дате. Буквы после номеров 2.2.2,
    2.2.3 и 2.2.4 добавлены нами и обозначают очерёдность источников цены.
valuation_days: is_working_day(date) or date == month_end(date) # 1.2
needs: [instruments, [holdings, balances, repos, trades]]
calendar: RU
include: [tables/instruments.yaml, tables/market.yaml, tables/decisions.yaml, tables/portfolios.yaml]

tags:
  market: { en: Exchange price, ru: Биржевая цена }
  indicative: { en: Indicative price, ru: Индикативная цена }
  expert: { en: Appraisal, ru: Экспертная оценка }
  book: { en: Book value, ru: Учётная стоимость }

subjects:
  portfolio: text
  id: text
  security: instruments
  custodian: holdings.custodian
  lot: holdings
  held: list of holdings # the lots of one security in one portfolio
  balance: balances
  repo: repos
  quote: quotes
  source: quotes.source
  figure: text # a column of quotes
  appraisal: appraisals
  earlier: previous
  conversion: conversions
  event_kind: events.kind
  appraisal_kind: appraisals.kind
  priced: lot_price
  currency: text
  amount: number
  face: number
  yearly_rate: number
  convention: balances.day_count
  first_day: date
  last_day: date
  on_day: date
  trade: trades
  flow: cashflows
  grade: ratings
  role: ratings.role
  index: text
  years: number
  term_number: number
  agency: ratings.agency
  notch: number
  notches: number

parameters:
  # 2.2.2–2.2.4. Securities
  order_book_boards:
    clause: "2.2"
    title: { en: "Moscow Exchange boards that count, best first", ru: Режимы торгов Мосбиржи в порядке приоритета }
    reading:
      en: The text names no boards. We take the order books, and leave out odd lots and delivery boards.
      ru: Режимы торгов в тексте не названы. Берутся основные режимы, без неполных лотов и режимов поставки.
    value:
      [TQBR, TQOB, TQCB, TQIR, TQPI, TQDE, TQRD, TQTF, TQIF, TQOD, TQOE, TQOY, TQIY, TQUD, TQTD, TQTE, TQTY, TQFD, TQFE]
  counted_sessions:
    clause: "2.2"
    title: { en: Trading sessions that count, ru: Учитываемые торговые сессии }
    value: [total, main]
  earliest_date:
    clause: "2.2"
    title: { en: Start of a search that the text does not limit, ru: "Начало поиска, не ограниченного методикой" }
    value: 1990-01-01
  foreign_close_days:
    clause: "2.2.4.c"
    title: { en: Look-back for a foreign closing price, ru: Период поиска цены закрытия иностранной биржи }
    reading:
      en: Foreign venues' calendars are not at hand, so trading days are read as Russian working days.
      ru: Календари иностранных бирж недоступны, поэтому торговыми считаются российские рабочие дни.
    value: 90
    unit: { en: working days, ru: раб. дн. }

  # 2.2.17, 3, 4. Exchange rates, repos and derivatives
  official_rate_days:
    clause: "2.2.17"
    title: { en: Greatest age of a Bank of Russia rate, ru: Предельная давность курса Банка России }
    reading:
      en: A rate holds until the next one is set. The limit is ours; it spans the January holidays.
      ru: Курс действует до установления следующего. Предел задан нами и покрывает январские праздники.
    value: 14
    unit: { en: days, ru: дн. }
  repo_day_count:
    clause: "3.1"
    title: { en: Day count of repo interest, ru: База расчёта процентов по репо }
    reading: { en: The text names none., ru: В тексте не указана. }
    value: ACT/365
  derivative_exchanges:
    clause: "4.4"
    title: { en: "Derivatives exchanges, best first", ru: Биржи срочного рынка в порядке приоритета }
    value: [MOEX, SPB]

  # Annex 1. Discounted cash flows
  model_year_days:
    clause: "Annex 1"
    title: { en: Days in a year, ru: База расчёта }
    value: 365
    unit: { en: days, ru: дн. }
  model_input_days:
    clause: "Annex 1"
    title: { en: Greatest age of a curve or an index yield, ru: Предельная давность кривой и доходности индекса }
    reading:
      en: The text assumes data of the day. The limit is ours, so that an index that has ceased prices nothing.
      ru: Текст предполагает данные на дату оценки. Предел задан нами, чтобы не применять прекращённые индексы.
    value: 10
    unit: { en: days, ru: дн. }
  spread_days:
    clause: "Annex 1"
    title: { en: Trading days in the median spread, ru: Число торговых дней для медианы спреда }
    value: 20
    unit: { en: trading days, ru: торг. дн. }
  government_index:
    clause: "Annex 1"
    title: { en: Index of government bonds, ru: Индекс государственных облигаций }
    value: RUGBICP3Y
  sovereign_rating:
    clause: "Annex 1"
    title: { en: Russia's rating on 1 February 2022, ru: Рейтинг РФ на 1 февраля 2022 года }
    reading:
      en: The text does not give the rating. We take BBB-, which is in group I, and in group II once lowered.
      ru: Сам рейтинг в тексте не приведён. Принят BBB- (группа I, а после снижения — группа II).
    value: BBB-
  subordination_notches:
    clause: "Annex 1"
    title: { en: Notches taken off for a subordinated bond, ru: Снижение рейтинга субординированного выпуска }
    value: 2
    unit: { en: notches, ru: ступ. }
  lowest_group:
    clause: "Annex 1"
    title: { en: Group of a bond with a lower rating or none, ru: Группа при более низком рейтинге или его отсутствии }
    value: 4
  g_curve_first_width:
    clause: "Annex 1"
    title: { en: Width of the G-curve's first correction, ru: Ширина первой поправки G-кривой }
    reading: { en: A constant of the exchange's formula., ru: Константа из формулы биржи. }
    value: 0.6
    unit: { en: years, ru: г. }
  g_curve_width_growth:
    clause: "Annex 1"
    title: { en: Growth in width from one correction to the next, ru: Множитель ширины следующей поправки G-кривой }
    reading: { en: A constant of the exchange's formula., ru: Константа из формулы биржи. }
    value: 1.6

  # Ties, on which the text is silent
  custodian_order:
    clause: "2.2"
    title: { en: Order of custodians that settles a tie, ru: Очерёдность депозитариев при прочих равных }
    value: [NSD, SPB, OTHER]
  tag_order:
    clause: "2.2"
    title: { en: "Kinds of price, strongest first", ru: Виды цен по убыванию надёжности }
    value: [market, indicative, expert, book]

  # What a run warns of and a statement points out
  trading_gap_days:
    clause: "1.2"
    title: { en: Gap in trading that draws a warning, ru: "Перерыв в торгах, о котором выдаётся предупреждение" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 10
    unit: { en: days, ru: дн. }
  stale_price_days:
    clause: "2.2"
    title: { en: Age beyond which a price is called stale, ru: "Давность, после которой цена считается устаревшей" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 5
    unit: { en: days, ru: дн. }
  expiry_notice_days:
    clause: "2.2"
    title: { en: Notice of an appraisal's expiry, ru: Срок напоминания об истечении оценки }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 7
    unit: { en: days, ru: дн. }
  large_move_percent:
    clause: "2.2"
    title: { en: Price move that is called large, ru: "Изменение цены, считающееся существенным" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 10
    unit: "%"

lookups:
  foreign_exchanges:
    clause: "2.2.4.b"
    title: { en: Foreign exchanges by priority, ru: Иностранные биржи в порядке приоритета }
    reading:
      en: The text gives names, and the market identifier codes are ours.
      ru: В тексте приведены названия; коды MIC сопоставлены нами.
    key: venue
    columns: { number: number, name: text }
    rows:
      XFRA: { number: 1, name: Frankfurt Stock Exchange }
      XLON: { number: 2, name: London Stock Exchange }
      XNYS: { number: 3, name: New York Stock Exchange }
      ARCX: { number: 4, name: NYSE Arca }
      XNAS: { number: 5, name: Nasdaq }
      XHKG: { number: 6, name: Hong Kong Stock Exchange }
      XSES: { number: 7, name: Singapore Exchange }
      XTKS: { number: 8, name: Tokyo Stock Exchange }

  international_scale:
    clause: "Annex 1"
    title: { en: S&P and Fitch ratings and their groups, ru: Рейтинги S&P и Fitch и рейтинговые группы }
    reading:
      en: The text's two tables put BB- in both group II and group III. The index of group II includes it, so it is II.
      ru: По двум таблицам рейтинг BB- попадает и во II, и в III группу. Он отнесён ко II — её индекс его включает.
    key: rating
    columns: { notch: number, group: number }
    rows:
      AAA: { notch: 1, group: 1 }
      AA+: { notch: 2, group: 1 }
      AA: { notch: 3, group: 1 }
      AA-: { notch: 4, group: 1 }
      A+: { notch: 5, group: 1 }
      A: { notch: 6, group: 1 }
      A-: { notch: 7, group: 1 }
      BBB+: { notch: 8, group: 1 }
      BBB: { notch: 9, group: 1 }
      BBB-: { notch: 10, group: 1 }
      BB+: { notch: 11, group: 2 }
      BB: { notch: 12, group: 2 }
      BB-: { notch: 13, group: 2 }
      B+: { notch: 14, group: 3 }
      B: { notch: 15, group: 3 }
      B-: { notch: 16, group: 3 }
      CCC+: { notch: 17, group: 4 }
      CCC: { notch: 18, group: 4 }
      CCC-: { notch: 19, group: 4 }
      CC: { notch: 20, group: 4 }
      C: { notch: 21, group: 4 }
      RD: { notch: 22, group: 4 }
      SD: { notch: 23, group: 4 }
      D: { notch: 24, group: 4 }

  moodys_scale:
    clause: "Annex 1"
    title: { en: Moody's ratings and their groups, ru: Рейтинги Moody's и рейтинговые группы }
    key: rating
    columns: { notch: number, group: number }
    rows:
      Aaa: { notch: 1, group: 1 }
      Aa1: { notch: 2, group: 1 }
      Aa2: { notch: 3, group: 1 }
      Aa3: { notch: 4, group: 1 }
      A1: { notch: 5, group: 1 }
      A2: { notch: 6, group: 1 }
      A3: { notch: 7, group: 1 }
      Baa1: { notch: 8, group: 1 }
      Baa2: { notch: 9, group: 1 }
      Baa3: { notch: 10, group: 1 }
      Ba1: { notch: 11, group: 2 }
      Ba2: { notch: 12, group: 2 }
      Ba3: { notch: 13, group: 2 }
      B1: { notch: 14, group: 3 }
      B2: { notch: 15, group: 3 }
      B3: { notch: 16, group: 3 }
      Caa1: { notch: 17, group: 4 }
      Caa2: { notch: 18, group: 4 }
      Caa: { notch: 18, group: 4 } # as the text's table spells it
      Caa3: { notch: 19, group: 4 }
      Ca: { notch: 20, group: 4 }
      C: { notch: 21, group: 4 }

  expert_ra_scale:
    clause: "Annex 1"
    title: { en: Expert RA ratings and their groups, ru: Рейтинги «Эксперт РА» и рейтинговые группы }
    key: rating
    columns: { notch: number, group: number }
    rows:
      ruAAA: { notch: 1, group: 1 }
      ruAA+: { notch: 2, group: 2 }
      ruAA: { notch: 3, group: 2 }
      ruAA-: { notch: 4, group: 2 }
      ruA+: { notch: 5, group: 2 }
      ruA: { notch: 6, group: 2 }
      ruA-: { notch: 7, group: 2 }
      ruBBB+: { notch: 8, group: 3 }
      ruBBB: { notch: 9, group: 3 }
      ruBBB-: { notch: 10, group: 3 }
      ruBB+: { notch: 11, group: 3 }
      ruBB: { notch: 12, group: 3 }
      ruBB-: { notch: 13, group: 4 }
      ruB+: { notch: 14, group: 4 }
      ruB: { notch: 15, group: 4 }
      ruB-: { notch: 16, group: 4 }
      ruCCC: { notch: 17, group: 4 }
      ruCC: { notch: 18, group: 4 }
      ruC: { notch: 19, group: 4 }
      ruRD: { notch: 20, group: 4 }
      ruD: { notch: 21, group: 4 }

  acra_scale:
    clause: "Annex 1"
    title: { en: ACRA ratings and their groups, ru: Рейтинги АКРА и рейтинговые группы }
    key: rating
    columns: { notch: number, group: number }
    rows:
      AAA(RU): { notch: 1, group: 1 }
      AA+(RU): { notch: 2, group: 2 }
      AA(RU): { notch: 3, group: 2 }
      AA-(RU): { notch: 4, group: 2 }
      A+(RU): { notch: 5, group: 2 }
      A(RU): { notch: 6, group: 2 }
      A-(RU): { notch: 7, group: 2 }
      BBB+(RU): { notch: 8, group: 3 }
      BBB(RU): { notch: 9, group: 3 }
      BBB-(RU): { notch: 10, group: 3 }
      BB+(RU): { notch: 11, group: 3 }
      BB(RU): { notch: 12, group: 3 }
      BB-(RU): { notch: 13, group: 4 }
      B+(RU): { notch: 14, group: 4 }
      B(RU): { notch: 15, group: 4 }
      B-(RU): { notch: 16, group: 4 }
      CCC(RU): { notch: 17, group: 4 }
      CC(RU): { notch: 18, group: 4 }
      C(RU): { notch: 19, group: 4 }
      RD(RU): { notch: 20, group: 4 }
      SD(RU): { notch: 21, group: 4 }
      D(RU): { notch: 22, group: 4 }

  group_indices:
    clause: "Annex 1"
    title: { en: Bond index of each rating group, ru: Индексы облигаций по рейтинговым группам }
    key: index
    columns: { group: number }
    rows:
      RUCBICPBBB3Y: { group: 1 }
      RUCBICPBB3Y: { group: 2 }
      RUCBICPB3Y: { group: 3 }

  listing_indices:
    clause: "Annex 1"
    title: { en: Bond index of group IV by listing level, ru: Индексы для группы IV по уровням листинга }
    key: index
    columns: { level: number }
    rows:
      RUCBICPL2: { level: 2 }
      RUCBICPL3: { level: 3 }

rules:
  # 2.2. The price of a lot: start reading here

  lot_price:
    clause: "2.2"
    title: { en: Price of the lot, ru: Цена лота }
    reading:
      en: The text offers cost or the last valuation without an order. The later evidence, the valuation, goes first.
      ru: Выбор между ценой приобретения и последней оценкой не задан. Первой берётся оценка как более поздняя.
    for: lot
    first_of:
      founding:
        clause: "2.2.14"
        title: { en: "Received on founding: the placement price", ru: "Получена при учреждении: цена размещения" }
        when: lot.cost is present and held_since_founding(lot.id)
        tag: indicative
        value: cost_price
      security:
        title: { en: The security's own price, ru: Цена самой бумаги }
        value: unit_price(lot.id)
      cost:
        clause: "2.2.2.d"
        title: { en: Cost, ru: Цена приобретения }
        when: instrument(lot.id).kind != "derivative"
        tag: indicative
        value: cost_price
      judgement:
        title: { en: An agreed or expert price, ru: Согласованная или экспертная цена }
        value: judged_price(instrument(lot.id))

  leg_price:
    clause: "2.2"
    title: { en: Price of securities in a repo or a trade, ru: Цена бумаг по сделке или репо }
    reading:
      en: They have no cost of their own, so the steps that need one are passed over.
      ru: Цены приобретения у них нет, поэтому основанные на ней шаги пропускаются.
    for: id
    first_of:
      security:
        title: { en: The security's own price, ru: Цена самой бумаги }
        value: unit_price
      judgement:
        title: { en: An agreed or expert price, ru: Согласованная или экспертная цена }
        value: judged_price(instrument)

  unit_price:
    clause: "2.2"
    title: { en: Price of the security, ru: Цена ценной бумаги }
    for: id
    first_of:
      matured:
        clause: "2.2.9"
        title: { en: "The bond has matured: zero", ru: "Срок погашения наступил: ноль" }
        when: matured(required(instrument))
        tag: book
        value: zero_price(instrument)
      converted:
        title:
          en: "Received in a conversion, with no price of its own yet"
          ru: "Получена при конвертации, своей цены ещё нет"
        when: awaits_own_price(instrument) and conversion_kind(instrument) != "founding"
        value: conversion_price(instrument)
        warn_if_missing:
          en: "the conversion into {id} gave no price, so the usual order applies"
          ru: "правило конвертации не дало цены {id}, применён общий порядок"
      by_class:
        title: { en: By the clause for its class, ru: По пункту для данного вида активов }
        value: class_price(instrument)
      model:
        clause: "2.2.3.c"
        title: { en: Discounted cash flows, ru: Дисконтирование денежных потоков }
        when: model_applies(instrument)
        tag: indicative
        value: price_today(instrument, model(instrument).price, "RUB")
        warn_if_missing:
          en: "Annex 1 gave no price for {id}"
          ru: "расчёт по приложению 1 не дал цены {id}"
      appraiser:
        clause: "2.2.5"
        title:
          en: "Not listed: an independent appraiser's report"
          ru: "Нет допуска к торгам: отчёт независимого оценщика"
        when: not instrument.listed and instrument.kind != "derivative"
        tag: expert
        value: valid_appraisal(instrument, "appraiser")
      last_value:
        clause: "2.2.2.c"
        title: { en: The last valuation, ru: Последняя оценочная стоимость }
        when: instrument.kind != "derivative"
        tag: indicative
        value: carried_price(instrument)

  judged_price:
    clause: "2.2.18"
    title: { en: An agreed or expert price, ru: Согласованная или экспертная цена }
    for: security
    first_of:
      agreed:
        clause: "2.2.7"
        title: { en: Agreed by the parties, ru: По соглашению сторон }
        when: security.kind != "derivative"
        tag: expert
        value: valid_appraisal("agreed")
      expert:
        clause: "2.2.18"
        title: { en: Expert judgement, ru: Экспертное суждение }
        tag: expert
        value: valid_appraisal("expert")

  matured:
    clause: "2.2.9"
    title: { en: The bond has matured, ru: Срок погашения облигации наступил }
    for: security
    value: security.kind == "bond" and security.maturity is present and security.maturity <= date

  asset_class:
    clause: "2.2"
    title: { en: Class of the asset, ru: Вид актива }
    for: security
    cases:
      derivative:
        clause: "2.2.16"
        title: { en: A derivative, ru: Производный финансовый инструмент }
        when: security.kind == "derivative"
        value: '"derivative"'
      russian_fund:
        clause: "2.2.8"
        title: { en: A unit of a Russian fund, ru: Пай российского фонда }
        when: security.kind == "fund" and russian_issuer
        value: '"russian_fund"'
      russian_security:
        clause: "2.2.2"
        title: { en: A Russian issuer's security, ru: Бумага российского эмитента }
        when: russian_issuer
        value: '"russian_security"'
      foreign_bond:
        clause: "2.2.3"
        title: { en: A foreign bond, ru: Иностранная облигация }
        when: security.kind == "bond"
        value: '"foreign_bond"'
      foreign_share:
        clause: "2.2.4"
        title: { en: "A foreign share, fund or receipt", ru: "Иностранная акция, пай или расписка" }
        value: '"foreign_share"'

  class_price:
    clause: "2.2"
    title: { en: Price by the clause for the asset's class, ru: Цена по пункту для данного вида активов }
    for: security
    cases:
      russian_security:
        title: { en: A Russian issuer's security, ru: Бумага российского эмитента }
        when: asset_class == "russian_security"
        value: russian_security_price
      foreign_bond:
        title: { en: A foreign bond, ru: Иностранная облигация }
        when: asset_class == "foreign_bond"
        value: foreign_bond_price
      foreign_share:
        title: { en: "A foreign share, fund or receipt", ru: "Иностранная акция, пай или расписка" }
        when: asset_class == "foreign_share"
        value: foreign_share_price
      russian_fund:
        title: { en: A unit of a Russian fund, ru: Пай российского фонда }
        when: asset_class == "russian_fund"
        value: russian_fund_price
      derivative:
        title: { en: A derivative, ru: Производный финансовый инструмент }
        value: derivative_price

  valuation:
    clause: "2.2"
    title: { en: Value of one unit in roubles, ru: Стоимость одной бумаги в рублях }
    for: priced
    cases:
      worthless:
        title: { en: "A zero price: nothing accrues and no rate is needed", ru: "Нулевая цена: НКД и курс не нужны" }
        when: priced.price == 0
        record: { price: 0, roubles: 0 }
      in_money:
        title: { en: A price in money, ru: Цена в денежном выражении }
        when: not priced.in_per_cent
        record:
          price: priced.price
          roubles: priced.price * rouble_rate(priced.currency)
      in_per_cent:
        title: { en: Per cent of face plus accrued interest, ru: Цена в процентах от номинала плюс НКД }
        record:
          price: priced.price
          roubles: >-
            priced.price / 100 * required(outstanding_face) * rouble_rate(priced.currency)
            + required(accrued_interest).amount * rouble_rate(accrued_interest.currency)
          accrued: accrued_interest.amount
          accrued_currency: accrued_interest.currency
    warnings:
      price_before_conversion:
        when: priced.priced_on < own_conversion_date(priced.security)
        message:
          en: "the price of {priced.security.id} is dated {priced.priced_on}, before its conversion: check it"
          ru: "цена {priced.security.id} от {priced.priced_on} определена до конвертации: проверьте её"

  clean_priced:
    clause: "2.2"
    title: { en: The bond is quoted in per cent of face, ru: Облигация котируется в процентах от номинала }
    for: security
    value: security.kind == "bond" and security.quote == "clean"

  zero_price:
    clause: "2.2"
    title: { en: A price of zero, ru: Нулевая цена }
    for: security
    value: price_today(0, security.currency)

  cost_price:
    clause: "2.2.2.d"
    title: { en: The lot's cost, ru: Цена приобретения лота }
    for: lot
    value: if lot.cost > 0 then price_today(instrument(lot.id), lot.cost, instrument(lot.id).currency) else missing
    missing:
      en: "the lot has no cost above zero in holdings"
      ru: "в таблице holdings не указана ненулевая цена приобретения (cost)"

  # 2.2.2–2.2.8. Securities

  russian_security_price:
    clause: "2.2.2"
    title: { en: Price of a Russian issuer's security, ru: Цена бумаги российского эмитента }
    reading:
      en: The weighted average price "P3" is Market price 3. A day without trading takes the last trading day's prices.
      ru: Средневзвешенная цена (Р3) — это рыночная цена 3. В неторговый день берутся цены последнего торгового дня.
    for: security
    first_of:
      market_price:
        clause: "2.2.2.a"
        title: { en: Market price 3, ru: Рыночная цена 3 }
        tag: market
        value: price_on("MOEX", "market_price3", last_trading_day)
      price_centre:
        clause: "2.2.2.b"
        title: { en: NSD Price Centre, ru: Цена Ценового центра НРД }
        tag: indicative
        value: price_on("NSD", "price", last_trading_day)

  foreign_bond_price:
    clause: "2.2.3"
    title: { en: Price of a foreign bond, ru: Цена иностранной облигации }
    for: security
    first_of:
      market_price:
        clause: "2.2.3.a"
        title: { en: Market price 3, ru: Рыночная цена 3 }
        tag: market
        value: price_on("MOEX", "market_price3", last_trading_day)
      price_centre:
        clause: "2.2.3.b"
        title: { en: NSD Price Centre, ru: Цена Ценового центра НРД }
        tag: indicative
        value: price_on("NSD", "price", last_trading_day)

  foreign_share_price:
    clause: "2.2.4"
    title: { en: "Price of a foreign share, fund or receipt", ru: "Цена иностранной акции, пая или расписки" }
    for: security
    first_of:
      market_price:
        clause: "2.2.4.a"
        title: { en: Market price 3, ru: Рыночная цена 3 }
        tag: market
        value: price_on("MOEX", "market_price3", last_trading_day)
      foreign_close:
        clause: "2.2.4.b"
        title: { en: A foreign exchange's close of the day, ru: Цена закрытия иностранной биржи на дату оценки }
        tag: market
        value: foreign_close(date)
      earlier_foreign_close:
        clause: "2.2.4.c"
        title: { en: A foreign exchange's latest close, ru: Последняя цена закрытия иностранной биржи }
        tag: market
        value: foreign_close(working_days_before(date + 1, foreign_close_days))

  foreign_close:
    clause: "2.2.4.b"
    title: { en: The latest foreign close since a date, ru: Последняя цена закрытия начиная с даты }
    reading:
      en: The latest day with a close decides. On that day the main exchange comes first, then the list in its order.
      ru: Берётся последний день с ценой закрытия, а в нём — основная биржа, затем биржи по порядку перечня.
    for: [security, first_day]
    find: found in present(price_since(source, "last", first_day) for source in closing_venues)
    order_by: [found.priced_on desc, "position(found.row.source, closing_venues)"]
    missing:
      en: "no closing price (last) of {security.id} on a foreign exchange from {first_day} to {date}"
      ru: "нет цены закрытия (last) по {security.id} на иностранных биржах с {first_day} по {date}"

  closing_venues:
    clause: "2.2.4.b"
    title: { en: "The main exchange, then the listed ones", ru: Основная биржа и биржи из перечня }
    for: security
    value: flatten([present([security.main_exchange]), [exchange.venue for exchange in foreign_exchanges]])

  russian_fund_price:
    clause: "2.2.8"
    title: { en: Price of a Russian fund's unit, ru: Цена пая российского фонда }
    for: security
    first_of:
      listed:
        title: { en: "Listed: as any Russian security", ru: "Допущен к торгам: как бумага российского эмитента" }
        when: security.listed
        value: russian_security_price
      unit_value:
        clause: "2.2.8"
        title: { en: The manager's latest unit value, ru: Последняя расчётная стоимость пая }
        tag: indicative
        value: price_since("MANAGER", "price", earliest_date)

  # 2.2.10–2.2.14. Conversions and reorganisations

  conversion_price:
    clause: "2.2.10–2.2.14"
    title: { en: Price of a security received in a conversion, ru: "Цена бумаги, полученной при конвертации" }
    for: security
    cases:
      additional:
        clause: "2.2.10"
        title: { en: "An additional issue: the parent's price", ru: "Дополнительный выпуск: цена основного выпуска" }
        when: conversion_kind in ["bonus", "additional", "accession"]
        tag: indicative
        value: price_today(parent_price.price, parent_price.currency)
      same_class:
        clause: "2.2.11"
        title: { en: "Another face or other rights: the old price", ru: "Иной номинал или иные права: прежняя цена" }
        when: conversion_kind == "same_class"
        tag: indicative
        value: new_price(old_price(sole_conversion))
      split:
        clause: "2.2.11"
        title: { en: "Split: the old price over the ratio", ru: "Дробление: прежняя цена / коэффициент" }
        when: conversion_kind == "split"
        tag: indicative
        value: new_price(old_price(sole_conversion) / sole_conversion.ratio)
      consolidation:
        clause: "2.2.11"
        title: { en: "Consolidation: the old price times the ratio", ru: "Консолидация: прежняя цена × коэффициент" }
        when: conversion_kind == "consolidation"
        tag: indicative
        value: new_price(old_price(sole_conversion) * sole_conversion.ratio)
      convertible:
        clause: "2.2.12"
        title:
          en: "A new issue for convertibles: the old price over the ratio"
          ru: "Конвертация в новый выпуск: прежняя цена / коэффициент"
        when: conversion_kind == "convertible"
        tag: indicative
        value: new_price(old_price(sole_conversion) / sole_conversion.ratio)
      merger:
        clause: "2.2.13"
        title:
          en: "Merger: the mean of the old prices times their ratios"
          ru: "Слияние: среднее прежних цен с учётом коэффициентов"
        when: conversion_kind == "merger"
        tag: indicative
        value: new_price(merger_price)
      division:
        clause: "2.2.13"
        title:
          en: "Division or spin-off: its share of the old price over the ratio"
          ru: "Разделение или выделение: доля прежней цены / коэффициент"
        when: conversion_kind == "division"
        tag: indicative
        value: new_price(old_price(sole_conversion) * sole_conversion.property_share / 100 / sole_conversion.ratio)
      spin_off_distribution:
        clause: "2.2.13"
        title: { en: "Distributed in a spin-off: zero", ru: "Распределение акций при выделении: ноль" }
        when: conversion_kind == "spin_off_distribution"
        tag: book
        value: zero_price
      bond_reorganisation:
        clause: "2.2.13"
        title:
          en: "The issuer's reorganisation: the old price"
          ru: "Реорганизация эмитента облигаций: прежняя цена"
        when: conversion_kind == "bond_reorganisation"
        tag: indicative
        value: new_price(old_price(sole_conversion))
      no_rule:
        title: { en: The text has no rule for this kind, ru: Для этого вида конвертации правила нет }
        value: unknown_conversion

  unknown_conversion:
    clause: "2.2.10–2.2.14"
    title: { en: A conversion with no rule gives no price, ru: Конвертация без правила цены не даёт }
    for: security
    value: missing
    missing:
      en: "the text has no rule for a conversion of kind {conversion_kind}"
      ru: "в методике нет правила для конвертации вида {conversion_kind}"

  held_since_founding:
    clause: "2.2.14"
    title: { en: "Received on founding, with no price of its own yet", ru: "Получена при учреждении, своей цены нет" }
    for: id
    value: not matured(instrument) and awaits_own_price(instrument) and conversion_kind(instrument) == "founding"

  awaits_own_price:
    clause: "2.2.10–2.2.14"
    title: { en: "Converted, with no price of its own since", ru: После конвертации своей цены ещё не было }
    for: security
    value: conversion_date is present and not has_own_price(conversion_date)

  has_own_price:
    clause: "2.2.10–2.2.14"
    title: { en: One of its own sources has priced it since the date, ru: Своя цена появилась начиная с даты }
    for: [security, first_day]
    cases:
      foreign_share:
        title: { en: "A foreign share, fund or receipt", ru: "Иностранная акция, пай или расписка" }
        when: asset_class == "foreign_share"
        value: has_quote("MOEX", "market_price3", first_day) or foreign_close(first_day) is present
      russian_fund:
        title: { en: A unit of a Russian fund, ru: Пай российского фонда }
        when: asset_class == "russian_fund"
        value: (security.listed and has_home_price) or has_quote("MANAGER", "price", first_day)
      derivative:
        title: { en: A derivative, ru: Производный финансовый инструмент }
        when: asset_class == "derivative"
        value: derivative_price.row is present and derivative_price.priced_on >= first_day
      other_security:
        title: { en: Any other security, ru: Иная ценная бумага }
        value: has_home_price

  has_home_price:
    clause: "2.2.10–2.2.14"
    title: { en: The Moscow Exchange or NSD has priced it since the date, ru: С даты есть цена Мосбиржи или НРД }
    for: [security, first_day]
    value: has_quote("MOEX", "market_price3", first_day) or has_quote("NSD", "price", first_day)

  parent_price:
    clause: "2.2.10"
    title: { en: Value of the parent issue, ru: Оценочная стоимость основного выпуска }
    for: security
    first_of:
      quoted:
        title: { en: Its quoted price, ru: Котировка основного выпуска }
        value: class_price(parent)
      last_value:
        title: { en: Its last valuation, ru: Последняя оценка основного выпуска }
        value: carried_price(parent)

  new_price:
    clause: "2.2.10–2.2.14"
    title: { en: The amount as a price of the new security, ru: Цена новой бумаги в единицах её котировки }
    reading:
      en: The price keeps the old currency. Only a bond quoted in per cent has it changed into the currency of its face.
      ru: Цена остаётся в прежней валюте. В валюту номинала она пересчитывается лишь для котировки в процентах.
    for: [security, amount]
    value: >-
      if priced_in_per_cent(old_currency) or (clean_priced and not old_price_from_model)
      then price_today(per_cent_of_face, security.currency) else price_today(amount, old_currency)

  old_price_from_model:
    clause: "2.2.10–2.2.14"
    title: { en: The old price is one of Annex 1, ru: Прежняя цена получена по приложению 1 }
    for: security
    value: >-
      old_currency == "RUB"
      and any(old_security.kind == "bond" and old_security.currency != "RUB" for conversion in conversion_rows)

  per_cent_of_face:
    clause: "2.2.10–2.2.14"
    title: { en: The amount in per cent of the new bond's face, ru: Сумма в процентах от номинала новой облигации }
    for: [security, amount]
    value: >-
      100 * amount / required(scheduled_face(conversion_date))
      * (if old_currency == security.currency then 1 else rouble_rate(old_currency) / rouble_rate(security.currency))

  conversion_date:
    clause: "2.2.10–2.2.14"
    title: { en: Date of the latest conversion, ru: Дата последней конвертации }
    for: security
    find: conversion in conversions
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: conversion.id == security.id }
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: conversion.date <= date
    order_by: [conversion.date desc]
    value: conversion.date

  own_conversion_date:
    clause: "2.2.10–2.2.14"
    title: { en: Date of a conversion that kept the security's code, ru: Дата конвертации без смены кода бумаги }
    for: security
    value: max(conversion.date for conversion in conversion_rows if conversion.from_id == security.id)

  conversion_rows:
    clause: "2.2.10–2.2.14"
    title: { en: What was converted into the security, ru: "Бумаги, конвертированные в данную" }
    for: security
    select: conversion in conversions
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: conversion.id == security.id }
      latest:
        title: { en: Of the latest conversion, ru: Относится к последней конвертации }
        holds: conversion.date == conversion_date

  conversion_kind:
    clause: "2.2.10–2.2.14"
    title: { en: Kind of conversion, ru: Вид конвертации }
    for: security
    checks:
      one_kind:
        holds: count(distinct(conversion.kind for conversion in conversion_rows)) <= 1
        message:
          en: "{security.id} has conversions of different kinds on {conversion_date}: keep one kind"
          ru: "по {security.id} на {conversion_date} указаны конвертации разных видов: оставьте один вид"
    value: first(conversion_rows).kind

  sole_conversion:
    clause: "2.2.10–2.2.14"
    title: { en: The conversion, ru: Конвертация }
    for: security
    checks:
      one_row:
        holds: count(conversion_rows) <= 1
        message:
          en: "{security.id} has several conversions on {conversion_date}, and only a merger may: keep one"
          ru: "по {security.id} на {conversion_date} несколько конвертаций, а это допустимо лишь при слиянии"
    value: first(conversion_rows)

  parent:
    clause: "2.2.10"
    title: { en: The issue to which this one is additional, ru: Основной выпуск }
    for: security
    checks:
      one_parent:
        holds: count(distinct(present(conversion.parent_id for conversion in conversion_rows))) <= 1
        message:
          en: "{security.id} has several parent issues in conversions: keep one parent_id"
          ru: "по {security.id} в таблице conversions указано несколько основных выпусков: оставьте один parent_id"
    value: instrument(first(present(conversion.parent_id for conversion in conversion_rows)))
    missing:
      en: "the parent issue of {security.id} is not known: fill parent_id in conversions and add it to instruments"
      ru: "не найден основной выпуск для {security.id}: заполните parent_id в conversions и добавьте его в instruments"

  old_security:
    clause: "2.2.10–2.2.14"
    title: { en: The security given up, ru: Конвертированная бумага }
    for: conversion
    value: instrument(conversion.from_id)
    missing:
      en: "the security converted into {conversion.id} is not known: fill from_id and add it to instruments"
      ru: "не найдена бумага, конвертированная в {conversion.id}: заполните from_id и добавьте её в instruments"

  value_before:
    clause: "2.2"
    title: { en: The latest valuation before a date, ru: Последняя оценка до даты }
    for: [security, on_day]
    find: earlier in previous
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: earlier.id == security.id }
      before:
        title: { en: Before that date, ru: До указанной даты }
        holds: earlier.date < on_day
    order_by: [earlier.date desc, custodian_rank]

  custodian_rank:
    clause: "2.2"
    title: { en: Place of an earlier valuation's custodian, ru: Очерёдность депозитария в прежней оценке }
    for: earlier
    value: position(earlier.custodian, custodian_order) otherwise count(custodian_order) + 1

  price_before:
    clause: "2.2.10–2.2.14"
    title: { en: The last price before the conversion, ru: Последняя цена до конвертации }
    reading:
      en: The last price determined is the last valuation before the conversion, or else the exchange's last price.
      ru: Последняя определённая цена — это последняя оценка до конвертации, а без неё — последняя биржевая цена.
    for: [security, on_day]
    first_of:
      valued:
        title: { en: Its last valuation, ru: Последняя оценка }
        value: price_today(value_before.price, value_before.currency otherwise security.currency)
      traded:
        title: { en: Its last price on the Moscow Exchange, ru: Последняя цена на Мосбирже }
        value: old_exchange_price
    missing:
      en: "no price of {security.id} before its conversion on {on_day}: add one to previous or quotes"
      ru: "нет цены {security.id} до конвертации {on_day}: добавьте её в таблицу previous или quotes"

  old_exchange_price:
    clause: "2.2.10–2.2.14"
    title: { en: The last exchange price before a date, ru: Последняя биржевая цена до даты }
    for: [security, on_day]
    cases:
      market_price3:
        title: { en: Market price 3, ru: Рыночная цена 3 }
        when: >-
          quote_before("wap", on_day) is missing
          or quote_before("market_price3", on_day).date >= quote_before("wap", on_day).date
        value: quoted_money(quote_before("market_price3", on_day), "market_price3")
      wap:
        title: { en: A later weighted average price, ru: Более поздняя средневзвешенная цена }
        value: quoted_money(quote_before("wap", on_day), "wap")

  quote_before:
    clause: "2.2.10–2.2.14"
    title: { en: The last Moscow Exchange quote before a date, ru: Последняя котировка Мосбиржи до даты }
    for: [security, figure, on_day]
    value: latest_quote("MOEX", figure, earliest_date, on_day - 1)

  quoted_money:
    clause: "2.2.10–2.2.14"
    title: { en: The price as it was quoted, ru: Цена по котировке }
    for: [security, quote, figure]
    value: price_today(quoted_figure(quote, figure), quote_currency)

  old_figure:
    clause: "2.2.10–2.2.14"
    title: { en: The old security's price as quoted, ru: Цена конвертированной бумаги в единицах котировки }
    for: conversion
    value: price_before(old_security, conversion.date)

  old_price:
    clause: "2.2.10–2.2.14"
    title: { en: The old security's price in money, ru: Цена конвертированной бумаги в деньгах }
    reading:
      en: A price in per cent passes into money, and back, at the outstanding face on the date of the conversion.
      ru: Цена в процентах переводится в деньги и обратно по непогашенному номиналу на дату конвертации.
    for: conversion
    checks:
      ratio_above_zero:
        holds: conversion.ratio > 0
        message:
          en: "the ratio of the conversion into {conversion.id} is not above zero: correct it in conversions"
          ru: "коэффициент конвертации в {conversion.id} должен быть больше нуля: исправьте его в таблице conversions"
    value: >-
      if old_figure.in_per_cent then old_figure.price / 100 * required(scheduled_face(old_security, conversion.date))
      else old_figure.price

  old_currency:
    clause: "2.2.10–2.2.14"
    title: { en: Currency of the old price, ru: Валюта цены конвертированной бумаги }
    for: security
    checks:
      one_currency:
        holds: count(distinct(present(old_figure.currency for conversion in conversion_rows))) <= 1
        message:
          en: "the securities merged into {security.id} are priced in different currencies: restate them in previous"
          ru: "цены бумаг, конвертированных в {security.id}, в разных валютах: приведите их к одной в таблице previous"
    value: first(old_figure.currency for conversion in conversion_rows)

  merger_price:
    clause: "2.2.13"
    title: { en: Mean of the old prices times their ratios, ru: Среднее прежних цен с учётом коэффициентов }
    for: security
    value: mean(old_price * conversion.ratio for conversion in conversion_rows)

  # 2.2.16, 4.3, 4.4. Derivatives

  derivative_price:
    clause: "2.2.16"
    title: { en: Value of a derivative, ru: Стоимость ПФИ }
    for: security
    cases:
      margined:
        clause: "2.2.16"
        title: { en: "Settled by variation margin: zero", ru: "Маржируемый контракт: ноль" }
        when: security.margined
        tag: book
        value: zero_price
      listed:
        clause: "4.4"
        title: { en: The latest settlement price, ru: Последняя расчётная цена }
        when: security.listed
        tag: market
        value: settlement_price
      over_the_counter:
        clause: "4.3"
        title: { en: The counterparty's latest valuation, ru: Последняя оценка контрагента }
        tag: indicative
        value: price_since("COUNTERPARTY", "price", earliest_date)
        reading:
          en: 4.3 names no source. We take the counterparty's figure.
          ru: В п. 4.3 источник не назван. Берётся оценка контрагента.

  settlement_price:
    clause: "4.4"
    title: { en: The exchange's latest settlement price, ru: Последняя расчётная цена биржи }
    for: security
    find: found in present(price_since(source, "price", earliest_date) for source in derivative_exchanges)
    order_by: [found.priced_on desc, "position(found.row.source, derivative_exchanges)"]
    missing:
      en: "no settlement price for {security.id} on or before {date}: add the exchange's price to quotes"
      ru: "нет расчётной цены {security.id} на {date} или ранее: добавьте цену биржи в таблицу quotes"

  # 2.2.17. Exchange rates

  rouble_rate:
    clause: "2.2.17"
    title: { en: Roubles for one unit of the currency, ru: Курс валюты к рублю }
    for: currency
    checks:
      above_zero:
        holds: currency == "RUB" or (official_rate otherwise 1) > 0
        message:
          en: "the rate of {currency} for {date} is not above zero: correct it in fx"
          ru: "курс {currency} на {date} должен быть больше нуля: исправьте его в таблице fx"
    value: if currency == "RUB" then 1 else required(official_rate)

  official_rate:
    clause: "2.2.17"
    title: { en: Bank of Russia rate, ru: Курс Банка России }
    for: currency
    find: fixing in fx
    where:
      this_currency: { title: { en: This currency, ru: Данная валюта }, holds: fixing.currency == currency }
      central_bank:
        title: { en: Set by the Bank of Russia, ru: Установлен Банком России }
        holds: fixing.source == "CBR"
      to_roubles:
        title: { en: A rate to the rouble, ru: Курс к рублю }
        holds: fixing.to == "RUB"
      recent:
        title: { en: Not too old, ru: В пределах допустимой давности }
        holds: fixing.date >= date - official_rate_days
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: fixing.date <= date
    order_by: [fixing.date desc]
    value: fixing.rate / fixing.per
    missing:
      en: "no Bank of Russia rate for {currency} from {date - official_rate_days} to {date}: add it to fx"
      ru: "нет курса Банка России для {currency} с {date - official_rate_days} по {date}: добавьте его в таблицу fx"

  # 3. Repos

  open_repos:
    clause: "3"
    title: { en: Open repos, ru: Открытые сделки репо }
    select: repo in repos
    where:
      begun:
        title: { en: The first leg is settled, ru: Первая часть исполнена }
        holds: repo.start <= date
      not_ended:
        title: { en: The second leg is still ahead, ru: Срок второй части не наступил }
        holds: repo.end > date

  direct_repos:
    clause: "3.1"
    title: { en: Open direct repos, ru: Открытые сделки прямого репо }
    select: repo in open_repos
    where:
      direct:
        title: { en: A direct repo, ru: Прямое репо }
        holds: repo.direction == "direct"

  repo_interest:
    clause: "3"
    title: { en: Interest accrued on the repo, ru: Начисленные проценты по репо }
    for: repo
    value: simple_interest(repo.amount, repo.rate, repo.start, date, repo_day_count)

  repo_cash_value:
    clause: "3"
    title: { en: Cash leg of the repo, ru: Денежная часть репо }
    for: repo
    cases:
      direct:
        clause: "3.1"
        title: { en: Cash received is owed with interest, ru: Полученные средства с процентами — обязательство }
        when: repo.direction == "direct"
        tag: book
        value: -(repo.amount + repo_interest) * rouble_rate(repo.currency)
      reverse:
        clause: "3.2"
        title: { en: Cash paid is receivable with interest, ru: Уплаченные средства с процентами — требование }
        tag: book
        value: (repo.amount + repo_interest) * rouble_rate(repo.currency)

  repo_securities_value:
    clause: "3.1"
    title: { en: Securities given in a direct repo, ru: "Бумаги, переданные по прямому репо" }
    for: repo
    value: repo.quantity * valuation(leg_price(repo.id)).roubles

  # 4.1, 5.2. Trades not yet settled

  undelivered_trades:
    clause: "4.1"
    title: { en: Trades whose securities are not yet delivered, ru: "Сделки, по которым бумаги ещё не поставлены" }
    select: trade in trades
    where:
      made:
        title: { en: Made by the valuation date, ru: Заключена не позднее даты оценки }
        holds: trade.date <= date
      not_delivered:
        title: { en: Delivery is still ahead, ru: Срок поставки не наступил }
        holds: trade.delivery > date

  unpaid_trades:
    clause: "4.1"
    title: { en: Trades not yet paid for, ru: "Сделки, которые ещё не оплачены" }
    select: trade in trades
    where:
      made:
        title: { en: Made by the valuation date, ru: Заключена не позднее даты оценки }
        holds: trade.date <= date
      not_paid:
        title: { en: Payment is still ahead, ru: Срок оплаты не наступил }
        holds: trade.payment > date

  trade_securities_value:
    clause: "4.1"
    title: { en: Securities leg of the trade, ru: Задолженность по ценным бумагам }
    for: trade
    cases:
      on_exchange:
        clause: "5.2"
        title: { en: "An exchange trade is left out: zero", ru: "Биржевая сделка не учитывается: ноль" }
        when: trade.venue == "exchange"
        value: 0
      bought:
        clause: "4.1"
        title: { en: Securities bought are a claim, ru: Купленные бумаги — требование }
        when: trade.side == "buy"
        value: trade.quantity * valuation(leg_price(trade.id)).roubles
      sold:
        clause: "4.1"
        title: { en: Securities sold are a liability, ru: Проданные бумаги — обязательство }
        value: -trade.quantity * valuation(leg_price(trade.id)).roubles

  trade_cash_value:
    clause: "4.1"
    title: { en: Cash leg of the trade, ru: Задолженность по денежным средствам }
    for: trade
    cases:
      on_exchange:
        clause: "5.2"
        title: { en: "An exchange trade is left out: zero", ru: "Биржевая сделка не учитывается: ноль" }
        when: trade.venue == "exchange"
        tag: book
        value: 0
      bought:
        clause: "4.1"
        title: { en: Payment for a purchase is a liability, ru: Оплата покупки — обязательство }
        when: trade.side == "buy"
        tag: book
        value: -trade.amount * rouble_rate(trade.currency)
      sold:
        clause: "4.1"
        title: { en: Proceeds of a sale are a claim, ru: Выручка от продажи — требование }
        tag: book
        value: trade.amount * rouble_rate(trade.currency)

  # 2.2.1, 2.2.15, 5, 6. Cash, receivables and liabilities

  balance_value:
    clause: "2.1"
    title: { en: Value of the balance, ru: Стоимость остатка }
    for: balance
    checks:
      not_negative:
        holds: balance.amount >= 0
        message:
          en: "the amount of {balance.ref} is negative: enter it in balances without a sign, which its kind gives"
          ru: "сумма по {balance.ref} отрицательна: укажите её в таблице balances без знака — он задаётся видом остатка"
    cases:
      cash:
        clause: "2.2.1"
        title: { en: "Cash, with any interest", ru: Денежные средства с процентами }
        when: balance.kind == "cash"
        tag: book
        value: balance_with_interest
      deposit:
        clause: "2.2.15"
        title: { en: A deposit with interest, ru: Депозит с процентами }
        when: balance.kind == "deposit"
        tag: book
        value: balance_with_interest
      blocked:
        clause: "5.4"
        title:
          en: "A foreign issuer's payment is blocked: in full"
          ru: "Выплата иностранного эмитента заблокирована: полностью"
        when: balance.kind in ["coupon_due", "principal_due"] and issuer_failed and payment_blocked
        tag: book
        value: balance_in_roubles
      defaulted:
        clause: "5.3"
        title: { en: "Default or bankruptcy: zero", ru: "Просрочка или банкротство: ноль" }
        when: balance.kind in ["coupon_due", "principal_due"] and issuer_failed
        tag: book
        value: 0
      coupon:
        clause: "5.1.2"
        title: { en: A coupon due, ru: Купон к получению }
        when: balance.kind == "coupon_due"
        tag: book
        value: balance_in_roubles
      principal:
        clause: "5.1.3"
        title: { en: Principal due, ru: Номинал к получению }
        when: balance.kind == "principal_due"
        tag: book
        value: balance_in_roubles
      with_broker:
        clause: "5.1.6"
        title: { en: Funds with a broker or a clearing house, ru: Средства у профессиональных участников }
        when: balance.kind in ["broker", "clearing"]
        tag: book
        value: balance_in_roubles
      receivable:
        clause: "5.1.7"
        title: { en: Another receivable, ru: Иная дебиторская задолженность }
        when: balance.kind == "receivable"
        tag: book
        value: balance_in_roubles
      declared_income:
        clause: "5.2"
        title: { en: "Income declared but not received: zero", ru: "Объявленный, но не полученный доход: ноль" }
        when: balance.kind in ["dividend_due", "fund_income_due"]
        tag: book
        value: 0
      liability:
        clause: "6.1"
        title: { en: A liability, ru: Обязательство }
        when: balance.kind in ["payable", "fee", "expense", "tax"]
        tag: book
        value: -balance_in_roubles

  simple_interest:
    clause: "5.1.4"
    title: { en: Simple interest, ru: Простые проценты }
    for: [amount, yearly_rate, first_day, last_day, convention]
    value: amount * yearly_rate / 100 * day_count(first_day, last_day, convention) / year_days(convention)

  balance_interest:
    clause: "5.1.4"
    title: { en: Interest accrued on the balance, ru: "Проценты, начисленные на остаток" }
    reading:
      en: Interest is simple, is not rounded, and stops at the end of the term.
      ru: Проценты простые, не округляются и начисляются не далее даты окончания срока.
    for: balance
    checks:
      has_start:
        holds: balance.rate is missing or balance.rate == 0 or balance.start is present
        message:
          en: "{balance.ref} has an interest rate but no start: fill start in balances"
          ru: "по {balance.ref} указана ставка, но нет даты размещения: заполните start в таблице balances"
      ends_after_start:
        holds: balance.start is missing or balance.end is missing or balance.end >= balance.start
        message:
          en: "{balance.ref} ends before it starts: correct start or end in balances"
          ru: "по {balance.ref} срок истекает раньше даты размещения: исправьте start или end в таблице balances"
    value: >-
      if balance.rate is present and balance.start is present and balance.start < date
      then simple_interest(balance.amount, balance.rate, balance.start, min(present(date, balance.end)),
      balance.day_count)
      else 0
    warnings:
      no_rate:
        when: balance.kind == "deposit" and balance.rate is missing
        message:
          en: "deposit {balance.ref} has no rate in balances, so no interest is accrued"
          ru: "по депозиту {balance.ref} в таблице balances не указана ставка, проценты не начислены"

  balance_in_roubles:
    clause: "2.2.17"
    title: { en: The amount in roubles, ru: Сумма в рублях }
    for: balance
    value: balance.amount * rouble_rate(balance.currency)

  balance_with_interest:
    clause: "5.1.4"
    title: { en: The amount with interest in roubles, ru: Сумма с процентами в рублях }
    for: balance
    value: (balance.amount + balance_interest) * rouble_rate(balance.currency)

  issuer_failed:
    clause: "5.3"
    title: { en: A default or bankruptcy is published, ru: Опубликованы сведения о просрочке или банкротстве }
    for: balance
    value: balance.id is present and (has_event(balance.id, "default") or has_event(balance.id, "bankruptcy"))
    warnings:
      no_security:
        when: balance.id is missing
        message:
          en: "{balance.ref} names no security, so a default cannot be seen: fill id in balances"
          ru: "по {balance.ref} не указана бумага, проверить дефолт нельзя: заполните id в таблице balances"

  payment_blocked:
    clause: "5.4"
    title: { en: A foreign issuer's payment is blocked, ru: Выплата иностранного эмитента заблокирована }
    for: balance
    value: has_event(balance.id, "blocked") and not russian_issuer(required(instrument(balance.id)))

  # 5.1.1. Accrued interest and outstanding face

  accrued_interest:
    clause: "5.1.1"
    title: { en: Accrued interest per bond, ru: НКД на одну облигацию }
    reading:
      en: The text calls it a receivable. We show it inside the bond's value, which leaves the total the same.
      ru: В тексте НКД отнесён к дебиторской задолженности. Он включён в стоимость облигации; итог не меняется.
    for: priced
    first_of:
      schedule:
        title: { en: By the coupon schedule, ru: По графику купонов }
        value: accrued_in(scheduled_accrued(priced.security, outstanding_face), priced.security.currency)
      exchange:
        title: { en: From the Moscow Exchange on the valuation date, ru: По данным Мосбиржи на дату оценки }
        value: quoted_accrued(priced.security, latest_quote(priced.security, "MOEX", "accrued", date, date))
    missing:
      en: "no accrued interest for {priced.security.id} on {date}: add its current coupon to cashflows"
      ru: "не определён НКД по {priced.security.id} на {date}: добавьте текущий купон в таблицу cashflows"

  schedule:
    clause: "5.1.1"
    title: { en: Schedule of payments, ru: График выплат }
    for: security
    select: flow in cashflows
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: flow.id == security.id }

  repaid_principal:
    clause: "2.2"
    title: { en: Principal repaid before maturity, ru: Погашенная часть номинала }
    for: [security, on_day]
    value: >-
      sum(flow.principal otherwise 0 for flow in schedule
      if flow.date <= on_day and (security.maturity is missing or flow.date < security.maturity))

  scheduled_face:
    clause: "2.2"
    title: { en: Face at issue less repayments, ru: Первоначальный номинал за вычетом погашений }
    for: [security, on_day]
    checks:
      not_overpaid:
        holds: security.face is missing or security.face >= repaid_principal
        message:
          en: "repayments of {security.id} exceed its face: face in instruments must be the face at issue"
          ru: "погашения по {security.id} превышают номинал: в таблице instruments нужен первоначальный номинал"
    value: security.face - repaid_principal
    missing:
      en: "the face value of {security.id} is not known: fill face in instruments"
      ru: "не указан номинал {security.id}: заполните face в таблице instruments"

  outstanding_face:
    clause: "2.2"
    title: { en: Outstanding face, ru: Непогашенный номинал }
    for: priced
    first_of:
      quoted_today:
        title: { en: From the day's quote, ru: Из котировки на дату оценки }
        when: priced.row.date == date and priced.row.face > 0
        value: priced.row.face
      scheduled:
        title: { en: From the terms of issue, ru: По условиям выпуска }
        value: scheduled_face(priced.security, date)
      quoted_earlier:
        title: { en: From the earlier quote that gave the price, ru: "Из прошлой котировки, давшей цену" }
        when: priced.row.face > 0
        value: priced.row.face
    missing:
      en: "the face value of {priced.security.id} is not known: fill face in instruments"
      ru: "не указан номинал {priced.security.id}: заполните face в таблице instruments"

  pays_coupons:
    clause: "5.1.1"
    title: { en: The bond pays coupons, ru: Облигация является купонной }
    for: security
    value: (security.coupons_per_year otherwise 0) > 0

  coupon_periods:
    clause: "5.1.1"
    title: { en: Coupon schedule, ru: График купонов }
    for: security
    select: flow in schedule
    where:
      coupon_period:
        title: { en: A coupon period, ru: Купонный период }
        holds: flow.start is present

  current_period:
    clause: "5.1.1"
    title: { en: Current coupon period, ru: Текущий купонный период }
    for: security
    find: period in coupon_periods
    where:
      begun:
        title: { en: It has begun, ru: Период начался }
        holds: period.start <= date
      not_ended:
        title: { en: It has not ended, ru: Период не закончился }
        holds: period.date > date

  scheduled_accrued:
    clause: "5.1.1"
    title: { en: Accrued interest by the coupon schedule, ru: НКД по графику купонов }
    reading:
      en: The text gives no formula. We follow the exchange, which rounds accrued interest per bond to 2 places.
      ru: Формула в тексте не приведена. Следуем практике биржи — НКД на одну облигацию округляется до 2 знаков.
    for: [security, face]
    cases:
      discount_bond:
        title: { en: A discount bond, ru: Дисконтная облигация }
        when: not pays_coupons
        value: 0
      no_schedule:
        title: { en: No coupon schedule, ru: Нет графика купонов }
        when: count(coupon_periods) == 0
        value: missing
      outside_periods:
        title: { en: No coupon period is running, ru: Купонный период не идёт }
        when: current_period is missing
        value: 0
      by_rate:
        title: { en: By the coupon rate and the day count, ru: По ставке купона и базе расчёта }
        when: security.day_count is present and current_period.rate is present
        value: >-
          round(face * current_period.rate / 100 * day_count(current_period.start, date, security.day_count)
          / year_days(security.day_count), 2, "half_up")
      pro_rata:
        title: { en: The elapsed part of the coupon, ru: Пропорционально истекшей части периода }
        value: >-
          round(current_period.coupon * (date - current_period.start)
          / (current_period.date - current_period.start), 2, "half_up")
    warnings:
      coupons_ignored:
        when: >-
          not pays_coupons and (current_period.coupon > 0 or current_period.rate > 0
          or latest_quote("MOEX", "accrued", date, date).accrued > 0)
        message:
          en: "{security.id} has coupons but is valued as a discount bond: fill coupons_per_year in instruments"
          ru: "{security.id} имеет купоны, но оценена как дисконтная: заполните coupons_per_year в таблице instruments"
      gap_in_schedule:
        when: >-
          pays_coupons and current_period is missing
          and first(coupon_periods).start <= date and date < security.maturity
        message:
          en: "no coupon period of {security.id} covers {date}, so nothing is accrued: complete it in cashflows"
          ru: "в графике {security.id} нет купонного периода на {date}, НКД не начислен: дополните таблицу cashflows"

  accrued_in:
    clause: "5.1.1"
    title: { en: Accrued interest with its currency, ru: НКД и его валюта }
    for: [amount, currency]
    record: { amount: amount, currency: currency }

  quoted_accrued:
    clause: "5.1.1"
    title: { en: Accrued interest in a quote, ru: НКД из котировки }
    for: [security, quote]
    value: accrued_in(quote.accrued, quote.currency otherwise security.currency)

  # Annex 1. Discounted cash flows

  model_applies:
    clause: "Annex 1"
    title: { en: The bond is within Annex 1, ru: Облигация подпадает под приложение 1 }
    reading:
      en: 2.2.3 is for foreign issuers, but the annex also names Russian government bonds, so it covers them too.
      ru: Пункт 2.2.3 относится к иностранным эмитентам, но в приложении названы и госбумаги РФ — они тоже включены.
    for: security
    value: >-
      security.kind == "bond" and security.currency != "RUB"
      and (not russian_issuer or security.issuer_type == "government")
      and security.risk_country is present and security.risk_country == "RU"
    warnings:
      no_risk_country:
        when: asset_class == "foreign_bond" and security.currency != "RUB" and security.risk_country is missing
        message:
          en: "Annex 1 is not applied to {security.id}, whose country of risk is not known: fill risk_country"
          ru: "приложение 1 не применено к {security.id}: не указана страна риска, заполните risk_country"

  model:
    clause: "Annex 1"
    title: { en: "Roubles per bond, accrued interest included", ru: Стоимость облигации в рублях с учётом НКД }
    for: security
    record:
      group: rating_group
      index: spread_index
      spread: credit_spread(spread_index)
      horizon: model_horizon
      price: >-
        round(sum(present_value(flow_amount, flow.date) for flow in model_flows)
        + present_value(final_payment, model_horizon), 2, "half_up")
    warnings:
      short_schedule:
        when: pays_coupons and next_offer is missing and last(coupon_periods).date < security.maturity
        message:
          en: "the coupons of {security.id} in cashflows end before its maturity: Annex 1 may understate it"
          ru: "график купонов {security.id} в cashflows обрывается до погашения: оценка может быть занижена"

  present_value:
    clause: "Annex 1"
    title: { en: Present value of a payment in roubles, ru: Приведённая стоимость платежа в рублях }
    for: [security, amount, on_day]
    value: >-
      amount * forward_rate(security.currency, years_to(on_day))
      / (1 + g_curve_rate(years_to(on_day)) + credit_spread(spread_index) / 10000) ^ years_to(on_day)

  years_to:
    clause: "Annex 1"
    title: { en: Term in years, ru: Срок в годах }
    for: on_day
    value: (on_day - date) / model_year_days

  forward_rate:
    clause: "Annex 1"
    title: { en: Forward rate of the currency, ru: Форвардный курс валюты }
    reading:
      en: The text gives the two interest rates no term. Each payment takes the rates for its own term.
      ru: Срок двух процентных ставок в формуле не указан. Для каждого платежа берутся ставки на его срок.
    for: [currency, years]
    value: official_rate * ((1 + g_curve_rate) / (1 + currency_curve_rate)) ^ years

  next_offer:
    clause: "Annex 1"
    title: { en: The next offer, ru: Ближайшая оферта }
    for: security
    find: offer in offers
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: offer.id == security.id }
      ahead:
        title: { en: After the valuation date, ru: После даты оценки }
        holds: offer.date > date
      by_maturity:
        title: { en: Not after maturity, ru: Не позднее погашения }
        holds: security.maturity is missing or offer.date <= security.maturity
    order_by: [offer.date]

  model_horizon:
    clause: "Annex 1"
    title: { en: Date of the offer or of maturity, ru: Дата оферты или погашения }
    for: security
    value: next_offer.date otherwise security.maturity
    missing:
      en: "{security.id} has neither a maturity in instruments nor a coming offer in offers"
      ru: "по {security.id} нет ни даты погашения (maturity), ни предстоящей оферты (offers)"

  model_flows:
    clause: "Annex 1"
    title: { en: Payments up to the offer or maturity, ru: Платежи до оферты или погашения }
    for: security
    value: >-
      if pays_coupons and count(coupon_periods) == 0 then missing
      else [flow for flow in schedule if flow.date > date and flow.date <= model_horizon]
    missing:
      en: "no coupon schedule for {security.id}: add it to cashflows"
      ru: "нет графика купонов по {security.id}: добавьте его в таблицу cashflows"

  flow_amount:
    clause: "Annex 1"
    title: { en: Coupon and principal of the payment, ru: Купон и погашение в составе платежа }
    for: [security, flow]
    value: flow_coupon + (flow.principal otherwise 0)

  flow_coupon:
    clause: "Annex 1"
    title: { en: The coupon, ru: Купон }
    for: [security, flow]
    cases:
      repayment_only:
        title: { en: A repayment with no coupon, ru: Погашение без купона }
        when: flow.start is missing or (flow.coupon is missing and not pays_coupons)
        value: 0
      set:
        title: { en: The coupon is set, ru: Купон установлен }
        when: flow.coupon is present
        value: flow.coupon
      not_set:
        title: { en: "Not yet set: at the last known rate", ru: "Купон не установлен: по последней известной ставке" }
        value: scheduled_face(flow.start) * last_known_rate / 100 * (flow.date - flow.start) / model_year_days

  last_known_rate:
    clause: "Annex 1"
    title: { en: The last known coupon rate, ru: Последняя известная ставка купона }
    for: [security, flow]
    find: period in coupon_periods
    where:
      not_later:
        title: { en: This period or an earlier one, ru: Данный или более ранний период }
        holds: period.date <= flow.date
      has_rate:
        title: { en: Its rate is known, ru: Ставка известна }
        holds: period.rate is present
    order_by: [period.date desc]
    value: period.rate
    missing:
      en: "no amount or known rate for the coupon of {security.id} on {flow.date}: fill either in cashflows"
      ru: "по купону {security.id} от {flow.date} нет ни суммы, ни известной ставки: заполните таблицу cashflows"

  final_payment:
    clause: "Annex 1"
    title: { en: Repayment of the face that is left, ru: Погашение остаточного номинала }
    reading:
      en: The face left is repaid at the offer's price, or else at par. A part of a coupon period earns nothing.
      ru: Остаток номинала погашается по цене оферты, а без неё — по номиналу. За неполный период купон не начисляется.
    for: security
    warnings:
      overpaid:
        when: sum(flow.principal otherwise 0 for flow in model_flows) > scheduled_face(date)
        message:
          en: "cashflows repays more of {security.id} than its outstanding face: Annex 1 may overstate it"
          ru: "выплаты номинала {security.id} в cashflows превышают его остаток: оценка может быть завышена"
    value: >-
      max(scheduled_face(date) - sum(flow.principal otherwise 0 for flow in model_flows), 0)
      * (next_offer.price otherwise 100) / 100

  # Annex 1. The curves

  g_curve_parameters:
    clause: "Annex 1"
    title: { en: Parameters of the G-curve, ru: Параметры G-кривой }
    find: published in g_curve
    where:
      recent:
        title: { en: Not too old, ru: В пределах допустимой давности }
        holds: published.date >= date - model_input_days
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: published.date <= date
    order_by: [published.date desc]
    missing:
      en: "no G-curve from {date - model_input_days} to {date}: add the exchange's parameters to g_curve"
      ru: "нет G-кривой с {date - model_input_days} по {date}: добавьте параметры биржи в таблицу g_curve"

  g_curve_rate:
    clause: "Annex 1"
    title: { en: "The G-curve's annual rate, as a fraction", ru: Годовая ставка G-кривой в долях единицы }
    reading:
      en: The formula is the exchange's. It gives a continuous rate in basis points, which we compound annually.
      ru: Формула биржи даёт непрерывную ставку в базисных пунктах; она приводится к годовому начислению.
    for: years
    value: exp((g_curve_base + g_curve_corrections) / 10000) - 1

  g_curve_base:
    clause: "Annex 1"
    title: { en: Nelson-Siegel part of the G-curve, ru: Составляющая Нельсона — Сигеля в G-кривой }
    for: years
    value: >-
      nelson_siegel(years, g_curve_parameters.b1, g_curve_parameters.b2, g_curve_parameters.b3, g_curve_parameters.t1)

  g_curve_corrections:
    clause: "Annex 1"
    title: { en: Sum of the G-curve's corrections, ru: Сумма поправок G-кривой }
    for: years
    value: >-
      g_curve_parameters.g1 * bell(1) + g_curve_parameters.g2 * bell(2) + g_curve_parameters.g3 * bell(3)
      + g_curve_parameters.g4 * bell(4) + g_curve_parameters.g5 * bell(5) + g_curve_parameters.g6 * bell(6)
      + g_curve_parameters.g7 * bell(7) + g_curve_parameters.g8 * bell(8) + g_curve_parameters.g9 * bell(9)

  bell:
    clause: "Annex 1"
    title: { en: Weight of a correction at the term, ru: Вес поправки на данном сроке }
    for: [years, term_number]
    value: exp(-(((years - bell_centre) / bell_width) ^ 2))

  bell_width:
    clause: "Annex 1"
    title: { en: Width of a correction in years, ru: Ширина поправки в годах }
    for: term_number
    value: g_curve_first_width * g_curve_width_growth ^ (term_number - 1)

  bell_centre:
    clause: "Annex 1"
    title: { en: "Centre of a correction: the widths before it", ru: Центр поправки — сумма ширин предыдущих }
    for: term_number
    value: (bell_width - g_curve_first_width) / (g_curve_width_growth - 1)

  currency_curve_date:
    clause: "Annex 1"
    title: { en: Date of the currency's curve, ru: Дата валютной кривой }
    for: currency
    find: point in curves
    where:
      this_currency: { title: { en: This currency, ru: Данная валюта }, holds: point.currency == currency }
      recent:
        title: { en: Not too old, ru: В пределах допустимой давности }
        holds: point.date >= date - model_input_days
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: point.date <= date
    order_by: [point.date desc]
    value: point.date
    missing:
      en: "no {currency} curve from {date - model_input_days} to {date}: add it to curves"
      ru: "нет кривой {currency} с {date - model_input_days} по {date}: добавьте её в таблицу curves"

  currency_curve:
    clause: "Annex 1"
    title: { en: Points of the currency's curve, ru: Точки валютной кривой }
    for: [currency, on_day]
    select: point in curves
    where:
      this_day: { title: { en: Of that day, ru: На указанную дату }, holds: point.date == on_day }
      this_currency: { title: { en: This currency, ru: Данная валюта }, holds: point.currency == currency }

  currency_curve_rate:
    clause: "Annex 1"
    title: { en: "The currency's annual rate, as a fraction", ru: Годовая ставка валютной кривой в долях единицы }
    for: [currency, years]
    value: interpolate(point.rate by point.term for point in currency_curve(currency_curve_date), years) / 100

  # Annex 1. The rating group and its spread

  rating_group:
    clause: "Annex 1"
    title: { en: Rating group of the bond, ru: Рейтинговая группа облигации }
    for: security
    cases:
      government:
        title: { en: "A government bond: Russia's rating", ru: "Государственная облигация: рейтинг РФ" }
        when: security.issuer_type == "government"
        value: international_scale(sovereign_rating).group
      guaranteed_issue:
        title:
          en: "A full guarantee: the best of issue, guarantor and borrower"
          ru: "Полное поручительство: лучший из рейтингов выпуска, поручителя и заёмщика"
        when: is_rated("issue") and security.guarantee == "full"
        value: min(present(best_group("issue", 0), best_group("guarantor", 0), best_group("borrower", 0)))
      issue:
        title: { en: The best rating of the issue, ru: Лучший рейтинг выпуска }
        when: is_rated("issue")
        value: best_group("issue", 0)
      state_guarantee:
        title:
          en: "A state guarantee and no rating: Russia's rating"
          ru: "Госгарантия при отсутствии рейтинга: рейтинг РФ"
        when: security.guarantee == "state" and not is_rated("issuer")
        value: group_at("SP", international_scale(sovereign_rating).notch + lowering)
      obligors:
        title:
          en: The best of issuer, borrower and a full guarantor, or the lowest group
          ru: Лучший из рейтингов эмитента, заёмщика и полного поручителя, иначе низшая группа
        value: >-
          min(present(best_group("issuer", lowering), best_group("borrower", lowering),
          if security.guarantee == "full" then best_group("guarantor", lowering) else missing, lowest_group))

  lowering:
    clause: "Annex 1"
    title: { en: Notches taken off a rating that is not the issue's, ru: Число ступеней снижения рейтинга }
    for: security
    value: if security.subordinated then subordination_notches else 0

  latest_ratings:
    clause: "Annex 1"
    title: { en: Each agency's latest rating, ru: Последний рейтинг каждого агентства }
    for: [security, role]
    find: grade in ratings
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: grade.id == security.id }
      this_role: { title: { en: Of this issue or party, ru: Данный объект рейтинга }, holds: grade.role == role }
      assigned:
        title: { en: Assigned by the valuation date, ru: Присвоен не позднее даты оценки }
        holds: grade.from is missing or grade.from <= date
    group_by: [grade.agency]
    order_by: [grade.from desc]

  current_ratings:
    clause: "Annex 1"
    title: { en: Ratings in force, ru: Действующие рейтинги }
    for: [security, role]
    select: grade in latest_ratings
    where:
      not_withdrawn:
        title: { en: Not withdrawn, ru: Не отозван }
        holds: latin(grade.rating) != "NR"

  is_rated:
    clause: "Annex 1"
    title: { en: A rating is in force, ru: Есть действующий рейтинг }
    for: [security, role]
    value: count(current_ratings) > 0

  best_group:
    clause: "Annex 1"
    title: { en: Group of the best rating, ru: Группа по наибольшему рейтингу }
    for: [security, role, notches]
    value: min(group_at(grade.agency, required(rating_notch) + notches) for grade in current_ratings)

  rating_notch:
    clause: "Annex 1"
    title: { en: Place of the rating on its agency's scale, ru: Ступень рейтинга на шкале агентства }
    reading:
      en: Cyrillic letters that look Latin are read as Latin. A rating that is on no scale is an error, not group IV.
      ru: Похожие кириллические буквы читаются как латинские. Рейтинг вне шкалы — ошибка, а не группа IV.
    for: grade
    value: first(rung.notch for rung in agency_scale(grade.agency) if rung.rating == latin(grade.rating))
    missing:
      en: "the rating {grade.rating} of {grade.id} is not on the scale of {grade.agency}: correct it in ratings"
      ru: "рейтинга {grade.rating} по {grade.id} нет на шкале {grade.agency}: исправьте его в таблице ratings"

  group_at:
    clause: "Annex 1"
    title: { en: Group of a place on the agency's scale, ru: Группа для ступени шкалы агентства }
    for: [agency, notch]
    value: first(rung.group for rung in agency_scale if rung.notch == notch) otherwise lowest_group

  agency_scale:
    clause: "Annex 1"
    title: { en: The agency's scale, ru: Шкала агентства }
    for: agency
    cases:
      international:
        title: { en: S&P or Fitch, ru: S&P или Fitch }
        when: agency in ["SP", "FITCH"]
        value: international_scale
      moodys:
        title: { en: Moody's, ru: Moody's }
        when: agency == "MOODYS"
        value: moodys_scale
      expert_ra:
        title: { en: Expert RA, ru: Эксперт РА }
        when: agency == "EXPERT_RA"
        value: expert_ra_scale
      acra:
        title: { en: ACRA, ru: АКРА }
        when: agency == "ACRA"
        value: acra_scale

  spread_index:
    clause: "Annex 1"
    title: { en: The bond index that gives the spread, ru: Индекс для расчёта спреда }
    for: security
    value: >-
      if rating_group == lowest_group
      then first(entry.index for entry in listing_indices if entry.level == security.listing_level)
      else first(entry.index for entry in group_indices if entry.group == rating_group)
    missing:
      en: "{security.id} is in group IV, which has a spread only at listing_level 2 or 3"
      ru: "{security.id} относится к группе IV, а спред для неё определён лишь при listing_level 2 или 3"

  government_yield:
    clause: "Annex 1"
    title: { en: Yield of the government index, ru: Доходность индекса государственных облигаций }
    for: on_day
    find: point in index_yields
    where:
      this_index:
        title: { en: The government index, ru: Индекс государственных облигаций }
        holds: point.index == government_index
      this_day: { title: { en: Of that day, ru: На указанную дату }, holds: point.date == on_day }
    value: point.yield

  daily_spreads:
    clause: "Annex 1"
    title: { en: Daily spreads in basis points, ru: Дневные спреды в базисных пунктах }
    reading:
      en: The text says both "including" and "preceding" the valuation date. We include it.
      ru: В тексте сказано и «включая дату», и «предшествующих дате». Дата оценки включается.
    for: index
    select: point in index_yields
    where:
      this_index: { title: { en: This index, ru: Данный индекс }, holds: point.index == index }
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: point.date <= date
      both_published:
        title: { en: Both indices have a yield, ru: Раскрыта доходность обоих индексов }
        holds: point.yield != 0 and government_yield(point.date) != 0
    order_by: [point.date desc]
    take: spread_days
    record:
      date: point.date
      spread: (point.yield - government_yield(point.date)) * 100

  credit_spread:
    clause: "Annex 1"
    title: { en: Median credit spread in basis points, ru: Медианный кредитный спред в базисных пунктах }
    for: index
    value: >-
      if count(daily_spreads) == spread_days and first(daily_spreads).date >= date - model_input_days
      then round(median(daily.spread for daily in daily_spreads), 2, "half_up") else missing
    missing:
      en: >-
        no spread: index_yields needs {spread_days} days of both {index} and {government_index},
        the latest on or after {date - model_input_days}
      ru: >-
        спред не определён: в таблице index_yields нужны доходности {index} и {government_index}
        за {spread_days} торг. дн., последняя — не ранее {date - model_input_days}

  # Prices from quotes, earlier valuations and appraisals

  quote_price:
    clause: "2.2.6"
    title: { en: The price in a quote, ru: Цена из котировки }
    for: [security, quote, figure]
    record:
      security: security
      price: quoted_figure(quote, figure)
      currency: quote_currency
      in_per_cent: clean_priced
      priced_on: quote.date
      row: quote

  price_today:
    clause: "2.2"
    title: { en: A price set on the valuation date, ru: "Цена, определённая на дату оценки" }
    for: [security, amount, currency]
    record:
      security: security
      price: amount
      currency: if priced_in_per_cent then security.currency else currency
      in_per_cent: priced_in_per_cent
      priced_on: date

  priced_in_per_cent:
    clause: "2.2"
    title: { en: A price in this currency is in per cent of face, ru: Цена в этой валюте выражена в процентах номинала }
    reading:
      en: A rouble price of a bond in another currency comes from Annex 1. It is money per bond, accrued included.
      ru: Рублёвая цена валютной облигации получена по приложению 1 — это стоимость одной облигации с учётом НКД.
    for: [security, currency]
    value: clean_priced and (currency != "RUB" or security.currency == "RUB")

  is_close:
    clause: "2.2"
    title: { en: The quote is a result of the day, ru: Котировка относится к итогам дня }
    reading:
      en: Morning and evening sessions, and quotes taken at a time of day, never count.
      ru: Утренняя и вечерняя сессии, а также внутридневные котировки не учитываются.
    for: quote
    value: quote.time is missing and quote.session in counted_sessions

  board_rank:
    clause: "2.2"
    title: { en: Place of the quote's board, ru: Приоритет режима торгов }
    for: quote
    value: if quote.source != "MOEX" or quote.board is missing then 0 else position(quote.board, order_book_boards)

  preferred_session:
    clause: "2.2"
    title: { en: Session that is read first, ru: Приоритетная торговая сессия }
    reading:
      en: The last deal is taken from the main session if it has a row; any other figure from the day's total.
      ru: Цена последней сделки берётся прежде всего из основной сессии, прочие показатели — из итогов дня.
    for: figure
    value: if figure == "last" then "main" else "total"

  quoted_figure:
    clause: "2.2"
    title: { en: The figure in a quote, ru: Значение показателя в котировке }
    for: [quote, figure]
    cases:
      market_price3:
        title: { en: Market price 3, ru: Рыночная цена 3 }
        when: figure == "market_price3"
        value: quote.market_price3
      wap:
        title: { en: Weighted average price, ru: Средневзвешенная цена }
        when: figure == "wap"
        value: quote.wap
      last:
        title: { en: Price of the last deal, ru: Цена последней сделки }
        when: figure == "last"
        value: quote.last
      price:
        title: { en: Evaluated price, ru: Расчётная цена }
        when: figure == "price"
        value: quote.price
      accrued:
        title: { en: Accrued interest, ru: НКД }
        when: figure == "accrued"
        value: quote.accrued

  latest_quote:
    clause: "2.2"
    title: { en: The source's latest quote in the period, ru: Последняя котировка источника за период }
    for: [security, source, figure, first_day, last_day]
    find: quote in quotes
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: quote.id == security.id }
      this_source: { title: { en: This source, ru: Данный источник }, holds: quote.source == source }
      recent:
        title: { en: Not before the period, ru: Не ранее начала периода }
        holds: quote.date >= first_day
      not_later:
        title: { en: Not after the period, ru: Не позднее конца периода }
        holds: quote.date <= last_day
      closing:
        title: { en: A result of the day, ru: Итоги дня }
        holds: is_close
      order_book:
        title: { en: "A board that counts (any, for a derivative)", ru: Учитываемый режим торгов (для ПФИ — любой) }
        holds: board_rank is present or security.kind == "derivative"
      has_figure:
        title: { en: The figure is there, ru: Показатель заполнен }
        holds: quoted_figure(quote, figure) is present
      above_zero:
        title: { en: "A security's price is above zero", ru: Цена ценной бумаги больше нуля }
        holds: quoted_figure(quote, figure) > 0 or figure == "accrued" or security.kind == "derivative"
    order_by:
      - quote.date desc
      - board_rank otherwise count(order_book_boards) + 1
      - if quote.session == preferred_session(figure) then 0 else 1
    missing:
      en: 'no "{figure}" for {security.id} from {source} in quotes between {first_day} and {last_day}'
      ru: "в quotes нет «{figure}» от {source} по {security.id} с {first_day} по {last_day}"

  quote_currency:
    clause: "2.2"
    title: { en: Currency of the quoted price, ru: Валюта котировки }
    reading:
      en: The exchange gives Market price 3 of anything but a bond in roubles, whatever the board's currency.
      ru: Рыночную цену 3 по всем бумагам, кроме облигаций, биржа раскрывает в рублях при любой валюте торгов.
    for: [security, quote, figure]
    value: >-
      if clean_priced then security.currency
      else if figure == "market_price3" and security.kind != "bond" then "RUB"
      else (quote.currency otherwise security.currency)

  price_on:
    clause: "2.2"
    title: { en: The source's price on the day, ru: Цена источника на дату }
    for: [security, source, figure, on_day]
    value: quote_price(latest_quote(source, figure, on_day, on_day), figure)
    missing:
      en: 'no "{figure}" for {security.id} from {source} in quotes on {on_day}'
      ru: "в quotes нет «{figure}» от {source} по {security.id} на {on_day}"

  price_since:
    clause: "2.2"
    title: { en: The source's latest price since a date, ru: Последняя цена источника начиная с даты }
    for: [security, source, figure, first_day]
    value: quote_price(latest_quote(source, figure, first_day, date), figure)

  has_quote:
    clause: "2.2"
    title: { en: The source has given a price since the date, ru: Источник дал цену начиная с даты }
    for: [security, source, figure, first_day]
    value: latest_quote(source, figure, first_day, date) is present

  last_trading_day:
    clause: "1.2"
    title: { en: Last trading day, ru: Последний торговый день }
    reading:
      en: A trading day is a working day, or a day off for which the data hold any Moscow Exchange row.
      ru: Торговым считается рабочий день, а также выходной, за который в данных есть хотя бы одна строка Мосбиржи.
    first_of:
      working_day:
        title: { en: The valuation date is a working day, ru: Дата оценки — рабочий день }
        when: is_working_day(date)
        value: date
      trading_on_day_off:
        title: { en: The exchange traded on a day off, ru: Биржа работала в выходной день }
        value: day_off_with_trading
      last_working_day:
        title: { en: The last working day, ru: Последний рабочий день }
        value: working_days_before(date, 1)

  day_off_with_trading:
    clause: "1.2"
    title: { en: The latest day off with trading, ru: Последний выходной день с торгами }
    find: quote in quotes
    where:
      this_source: { title: { en: From the Moscow Exchange, ru: Данные Мосбиржи }, holds: quote.source == "MOEX" }
      day_off:
        title: { en: After the last working day, ru: После последнего рабочего дня }
        holds: quote.date > working_days_before(date, 1)
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: quote.date <= date
    order_by: [quote.date desc]
    value: quote.date

  last_used_price:
    clause: "2.2.2.c"
    title: { en: The last valuation, ru: Последняя оценка }
    reading:
      en: It may be of any age and any custodian. An appraisal is not carried forward, since it has a term of its own.
      ru: Давность и депозитарий значения не имеют. Экспертная оценка не переносится — у неё свой срок действия.
    for: security
    find: earlier in previous
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: earlier.id == security.id }
      before:
        title: { en: Before the valuation date, ru: До даты оценки }
        holds: earlier.date < date
      not_judged:
        title: { en: Neither an appraisal nor a zero, ru: Не экспертная и не нулевая оценка }
        holds: earlier.price > 0 and (earlier.tag is missing or earlier.tag not in ["expert", "book"])
    order_by: [earlier.date desc, custodian_rank]

  carried_price:
    clause: "2.2.2.c"
    title: { en: The last price used, ru: Последняя использованная цена }
    for: security
    value: earlier_price(last_used_price, last_used_price.currency otherwise security.currency)
    missing:
      en: "no earlier price of {security.id} in previous"
      ru: "в таблице previous нет прежней цены {security.id}"

  earlier_price:
    clause: "2.2.2.c"
    title: { en: The price in an earlier valuation, ru: Цена из прежней оценки }
    for: [security, earlier, currency]
    record:
      security: security
      price: earlier.price
      currency: if priced_in_per_cent then security.currency else currency
      in_per_cent: priced_in_per_cent
      priced_on: earlier.priced_on

  valid_appraisal:
    clause: "2.2"
    title: { en: The appraisal in force, ru: Действующая оценка }
    for: [security, appraisal_kind]
    value: >-
      if (latest_appraisal.valid_to otherwise date) >= date then appraised_price(latest_appraisal)
      else lapsed_appraisal(latest_appraisal, latest_appraisal.valid_to)

  appraised_price:
    clause: "2.2"
    title: { en: The price in an appraisal, ru: Цена из оценки }
    for: [security, appraisal]
    checks:
      not_negative:
        holds: appraisal.price >= 0 or security.kind == "derivative"
        message:
          en: "the appraisal of {security.id} of {appraisal.date} is negative: correct price in appraisals"
          ru: "оценка {security.id} от {appraisal.date} отрицательна: исправьте price в таблице appraisals"
    record:
      security: security
      price: appraisal.price
      currency: security.currency
      in_per_cent: clean_priced
      priced_on: appraisal.date
      expires: appraisal.valid_to

  latest_appraisal:
    clause: "2.2"
    title: { en: The latest appraisal, ru: Последняя оценка }
    reading:
      en: A new appraisal replaces the earlier ones, which do not revive when it expires.
      ru: Новая оценка заменяет прежние; по истечении её срока прежние не применяются.
    for: [security, appraisal_kind]
    find: appraisal in appraisals
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: appraisal.id == security.id }
      this_kind: { title: { en: This kind, ru: Данный вид оценки }, holds: appraisal.kind == appraisal_kind }
      made:
        title: { en: Made by the valuation date, ru: Проведена не позднее даты оценки }
        holds: appraisal.date <= date
    order_by: [appraisal.date desc]
    missing:
      en: "no appraisal of {security.id}: add one of kind {appraisal_kind} to appraisals"
      ru: "нет оценки {security.id}: добавьте в таблицу appraisals оценку вида {appraisal_kind}"

  lapsed_appraisal:
    clause: "2.2"
    title: { en: An appraisal that has run out gives no price, ru: Оценка с истёкшим сроком цены не даёт }
    for: [appraisal, last_day]
    value: missing
    missing:
      en: "the appraisal of {appraisal.id} ran out on {last_day}: add a new one of kind {appraisal.kind} to appraisals"
      ru: "срок оценки {appraisal.id} истёк {last_day}: добавьте в таблицу appraisals новую, вида {appraisal.kind}"

  # 2.1. What the portfolios hold

  holdings_date:
    clause: "2.1"
    title: { en: Date of the latest statement of securities, ru: Дата последней выписки по ценным бумагам }
    for: portfolio
    find: lot in holdings
    where:
      this_portfolio: { title: { en: This portfolio, ru: Данный портфель }, holds: lot.portfolio == portfolio }
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: lot.date <= date
    order_by: [lot.date desc]
    value: lot.date

  portfolio_positions:
    clause: "2.1"
    title: { en: "A portfolio's lots, by security", ru: Лоты портфеля по ценным бумагам }
    for: portfolio
    select: lot in holdings
    where:
      this_portfolio: { title: { en: This portfolio, ru: Данный портфель }, holds: lot.portfolio == portfolio }
      latest_statement:
        title: { en: In the latest statement, ru: Из последней выписки }
        holds: lot.date == holdings_date
    group_by: [lot.id]

  held_positions:
    clause: "2.1"
    title: { en: Positions in securities, ru: Позиции по ценным бумагам }
    value: flatten(portfolio_positions(portfolio) for portfolio in distinct(lot.portfolio for lot in holdings))

  current_lots:
    clause: "2.1"
    title: { en: Lots held, ru: Лоты в портфелях }
    value: flatten(held_positions)

  single_lots:
    clause: "2.1"
    title: { en: Positions of one lot, ru: Позиции из одного лота }
    value: '[first(held) for held in held_positions if count(held) == 1]'

  split_positions:
    clause: "2.1"
    title: { en: Positions kept with several custodians, ru: Позиции в нескольких депозитариях }
    value: '[held for held in held_positions if count(held) > 1]'

  balances_date:
    clause: "2.1"
    title: { en: Date of the latest statement of balances, ru: Дата последней выписки по остаткам }
    for: portfolio
    find: balance in balances
    where:
      this_portfolio: { title: { en: This portfolio, ru: Данный портфель }, holds: balance.portfolio == portfolio }
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: balance.date <= date
    order_by: [balance.date desc]
    value: balance.date

  current_balances:
    clause: "2.1"
    title: { en: "Cash, receivables and liabilities", ru: "Денежные средства, требования и обязательства" }
    select: balance in balances
    where:
      latest_statement:
        title: { en: In the latest statement, ru: Из последней выписки }
        holds: balance.date == balances_date(balance.portfolio)

  instrument:
    clause: "2.2"
    title: { en: Terms of the security on the valuation date, ru: Параметры ценной бумаги на дату оценки }
    for: id
    find: security in instruments
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: security.id == id }
      in_force:
        title: { en: In force on the valuation date, ru: Действует на дату оценки }
        holds: security.from is missing or security.from <= date
    order_by: [security.from desc]
    missing:
      en: "{id} has no row in instruments in force on {date}: add one"
      ru: "для {id} нет строки в таблице instruments, действующей на {date}: добавьте её"

  issuer_country:
    clause: "2.2"
    title: { en: Issuer's country, ru: Страна эмитента }
    for: security
    value: security.issuer_country
    missing:
      en: "the issuer's country of {security.id} is not known: fill issuer_country in instruments"
      ru: "не указана страна эмитента {security.id}: заполните issuer_country в таблице instruments"

  russian_issuer:
    clause: "2.2"
    title: { en: The issuer is Russian, ru: Эмитент — российский }
    for: security
    value: required(issuer_country) == "RU"

  has_event:
    clause: "2.2"
    title: { en: The event has taken place, ru: Событие наступило }
    for: [id, event_kind]
    value: count(past_events) > 0

  past_events:
    clause: "2.2"
    title: { en: Events of this kind so far, ru: Наступившие события данного вида }
    for: [id, event_kind]
    select: event in events
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: event.id == id }
      this_kind: { title: { en: This kind, ru: Данный вид события }, holds: event.kind == event_kind }
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: event.date <= date

  weakest_lot:
    clause: "2.2"
    title: { en: The lot with the least reliable price, ru: Лот с наименее надёжной ценой }
    for: held
    find: lot in held
    order_by:
      - lot_price is missing desc
      - position(tag_of(lot_price), tag_order) desc
      - position(lot.custodian, custodian_order)

  split_position_value:
    clause: "2.2"
    title: { en: Sum of the position's lots, ru: Суммарная стоимость лотов позиции }
    for: held
    value: sum(lot.quantity * valuation(lot_price).roubles for lot in held)

  # What a statement points out. These rules change no figure.

  price_age:
    clause: "2.2"
    title: { en: Age of the price in days, ru: Давность цены в днях }
    reading:
      en: An appraisal with a last day is not called stale, since its expiry is pointed out.
      ru: Оценка с установленным сроком действия устаревшей не считается — о его истечении напоминают отдельно.
    for: priced
    value: if priced.expires is present then 0 else date - priced.priced_on

  expires_soon:
    clause: "2.2"
    title: { en: The appraisal is about to expire, ru: Срок действия оценки скоро истечёт }
    for: priced
    value: priced.expires - date <= expiry_notice_days

  price_move:
    clause: "2.2"
    title: { en: Move from the previous valuation in per cent, ru: Изменение к предыдущей оценке в процентах }
    for: priced
    value: move_since(value_before(priced.security, date))

  move_since:
    clause: "2.2"
    title: { en: Move from an earlier price in the same currency, ru: Изменение к прежней цене в той же валюте }
    for: [priced, earlier]
    value: >-
      if earlier.price > 0 and (earlier.currency otherwise priced.security.currency) == priced.currency
      then round((priced.price / earlier.price - 1) * 100, 2, "half_up") else missing

  oldest_price_age:
    clause: "2.2"
    title: { en: Age of the position's oldest price, ru: Наибольшая давность цены в позиции }
    for: held
    value: max(price_age(lot_price) for lot in held)

  first_expiry:
    clause: "2.2"
    title: { en: Last day of the position's appraisal, ru: Последний день действия оценки по позиции }
    for: held
    value: min(present(lot_price.expires for lot in held))

  largest_move:
    clause: "2.2"
    title: { en: Largest move among the position's lots, ru: Наибольшее изменение цены среди лотов позиции }
    for: held
    find: move in present(price_move(lot_price) for lot in held)
    order_by: [abs(move) desc, move]

warnings:
  no_recent_trading:
    when: date - last_trading_day > trading_gap_days
    message:
      en: "the last trading day was {last_trading_day}: Moscow Exchange data are probably missing"
      ru: "последний торговый день — {last_trading_day}: вероятно, не хватает данных Мосбиржи"

outputs:
  positions:
    title: { en: Positions, ru: Позиции }
    key: [portfolio, item]
    result: value
    columns:
      portfolio: { title: { en: Portfolio, ru: Портфель } }
      item: { title: { en: Item, ru: Статья } }
      quantity: { title: { en: Quantity, ru: Количество } }
      value: { title: { en: "Value, RUB", ru: "Стоимость, руб." }, places: 2 }
      tag: { title: { en: Basis, ru: Вид оценки } }
      clause: { title: { en: Clause, ru: Пункт } }
    rows:
      securities:
        each: lot in single_lots
        cells:
          portfolio: lot.portfolio
          item: lot.id
          quantity: lot.quantity
          value: lot.quantity * valuation(lot_price).roubles
          tag: tag_of(lot_price)
          clause: clause_of(lot_price)
        attention:
          stale_price:
            when: price_age(lot_price) > stale_price_days
            message:
              en: "the price is {price_age(lot_price)} days old"
              ru: "давность цены — {price_age(lot_price)} дн."
          expiring_appraisal:
            when: expires_soon(lot_price)
            message:
              en: "the appraisal is valid until {lot_price.expires}"
              ru: "оценка действует по {lot_price.expires}"
          large_move:
            when: abs(price_move(lot_price)) > large_move_percent
            message:
              en: "the price moved by {price_move(lot_price)} % from the previous valuation"
              ru: "цена изменилась на {price_move(lot_price)} % к предыдущей оценке"
          at_cost:
            when: clause_of(lot_price) == "2.2.2.d"
            message: { en: "valued at cost for want of a price", ru: "оценено по цене приобретения: иной цены нет" }
      securities_at_several_custodians:
        each: held in split_positions
        cells:
          portfolio: first(held).portfolio
          item: first(held).id
          quantity: sum(lot.quantity for lot in held)
          value: split_position_value
          tag: tag_of(lot_price(weakest_lot))
          clause: clause_of(lot_price(weakest_lot))
        attention:
          stale_price:
            when: oldest_price_age > stale_price_days
            message: { en: "a price is {oldest_price_age} days old", ru: "давность цены — {oldest_price_age} дн." }
          expiring_appraisal:
            when: first_expiry - date <= expiry_notice_days
            message: { en: "the appraisal is valid until {first_expiry}", ru: "оценка действует по {first_expiry}" }
          large_move:
            when: abs(largest_move) > large_move_percent
            message:
              en: "a price moved by {largest_move} % from the previous valuation"
              ru: "цена изменилась на {largest_move} % к предыдущей оценке"
          at_cost:
            when: any(clause_of(lot_price) == "2.2.2.d" for lot in held)
            message: { en: "valued at cost for want of a price", ru: "оценено по цене приобретения: иной цены нет" }
      balances:
        each: balance in current_balances
        cells:
          portfolio: balance.portfolio
          item: balance.ref
          value: balance_value
          tag: tag_of(balance_value)
          clause: clause_of(balance_value)
      repo_cash:
        each: repo in open_repos
        cells:
          portfolio: repo.portfolio
          item: repo.ref
          value: repo_cash_value
          tag: tag_of(repo_cash_value)
          clause: clause_of(repo_cash_value)
      repo_securities:
        each: repo in direct_repos
        cells:
          portfolio: repo.portfolio
          item: text(repo.ref, ":securities")
          quantity: repo.quantity
          value: repo_securities_value
          tag: tag_of(leg_price(repo.id))
          clause: clause_of(repo_securities_value)
        attention:
          stale_price:
            when: price_age(leg_price(repo.id)) > stale_price_days
            message:
              en: "the price is {price_age(leg_price(repo.id))} days old"
              ru: "давность цены — {price_age(leg_price(repo.id))} дн."
          expiring_appraisal:
            when: expires_soon(leg_price(repo.id))
            message:
              en: "the appraisal is valid until {leg_price(repo.id).expires}"
              ru: "оценка действует по {leg_price(repo.id).expires}"
          large_move:
            when: abs(price_move(leg_price(repo.id))) > large_move_percent
            message:
              en: "the price moved by {price_move(leg_price(repo.id))} % from the previous valuation"
              ru: "цена изменилась на {price_move(leg_price(repo.id))} % к предыдущей оценке"
      trade_cash:
        each: trade in unpaid_trades
        cells:
          portfolio: trade.portfolio
          item: trade.ref
          value: trade_cash_value
          tag: tag_of(trade_cash_value)
          clause: clause_of(trade_cash_value)
      trade_securities:
        each: trade in undelivered_trades
        cells:
          portfolio: trade.portfolio
          item: text(trade.ref, ":securities")
          quantity: trade.quantity
          value: trade_securities_value
          tag: if trade.venue == "exchange" then "book" else tag_of(leg_price(trade.id))
          clause: clause_of(trade_securities_value)
        attention:
          stale_price:
            when: trade.venue == "otc" and price_age(leg_price(trade.id)) > stale_price_days
            message:
              en: "the price is {price_age(leg_price(trade.id))} days old"
              ru: "давность цены — {price_age(leg_price(trade.id))} дн."
          expiring_appraisal:
            when: trade.venue == "otc" and expires_soon(leg_price(trade.id))
            message:
              en: "the appraisal is valid until {leg_price(trade.id).expires}"
              ru: "оценка действует по {leg_price(trade.id).expires}"
          large_move:
            when: trade.venue == "otc" and abs(price_move(leg_price(trade.id))) > large_move_percent
            message:
              en: "the price moved by {price_move(leg_price(trade.id))} % from the previous valuation"
              ru: "цена изменилась на {price_move(leg_price(trade.id))} % к предыдущей оценке"

  lots:
    title: { en: Lots and their prices, ru: Лоты и их цены }
    key: [portfolio, id, custodian]
    result: price
    columns:
      portfolio: { title: { en: Portfolio, ru: Портфель } }
      id: { title: { en: Security, ru: Ценная бумага } }
      custodian: { title: { en: Custodian, ru: Депозитарий } }
      quantity: { title: { en: Quantity, ru: Количество } }
      price: { title: { en: Price, ru: Цена } }
      currency: { title: { en: Currency, ru: Валюта } }
      accrued: { title: { en: Accrued interest, ru: НКД } }
      accrued_currency: { title: { en: Currency of accrued interest, ru: Валюта НКД } }
      priced_on: { title: { en: Date of the price, ru: Дата цены } }
      tag: { title: { en: Basis, ru: Вид оценки } }
      clause: { title: { en: Clause, ru: Пункт } }
    rows:
      lots:
        each: lot in current_lots
        cells:
          portfolio: lot.portfolio
          id: lot.id
          custodian: lot.custodian
          quantity: lot.quantity
          price: valuation(lot_price).price
          currency: lot_price.currency
          accrued: valuation(lot_price).accrued
          accrued_currency: valuation(lot_price).accrued_currency
          priced_on: lot_price.priced_on
          tag: tag_of(lot_price)
          clause: clause_of(lot_price)
    feeds:
      table: previous
      columns:
        date: date
        id: id
        custodian: custodian
        price: price
        currency: currency
        priced_on: priced_on
        tag: tag
        clause: clause
      skip: { clause: ["2.2.2.d", "2.2.14"] } # one client's cost must not price another's lot

  nav:
    title: { en: Net asset value, ru: Стоимость чистых активов }
    total_of: positions
    key: [portfolio]
    result: nav
    columns:
      portfolio: { title: { en: Portfolio, ru: Портфель } }
      assets: { title: { en: "Assets, RUB", ru: "Активы, руб." }, places: 2 }
      liabilities: { title: { en: "Liabilities, RUB", ru: "Обязательства, руб." }, places: 2 }
      nav: { title: { en: "Net asset value, RUB", ru: "СЧА, руб." }, places: 2 }
    cells:
      assets: sum(entry.value for entry in rows if entry.value > 0)
      liabilities: sum(-entry.value for entry in rows if entry.value < 0)
      nav: sum(entry.value for entry in rows)
