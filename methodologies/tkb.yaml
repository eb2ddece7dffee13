# yaml-language-server: $schema=../schema/methodology.schema.json
format: 1
id: tkb
title:
  en: TKB Investment Partners, valuation of assets in trust management
  ru: ТКБ Инвестмент Партнерс, методика оценки стоимости объектов доверительного управления
reading:
  en: >-
    The text states neither when it came into force nor on which days assets are valued, so it applies to any
    calendar day. Sub-clause letters that our copy of the text lacks are restored from its cross-references.
  ru: >-
    В тексте нет ни даты вступления в силу, ни перечня дней оценки, поэтому он применяется к любому календарному
    дню. Буквы подпунктов, отсутствующие в нашей копии текста, восстановлены по перекрёстным ссылкам.
needs: [instruments, [holdings, balances, repos]]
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
  months: number
  to_currency: text

parameters:
  # 7. Exchange rates
  official_rate_days:
    clause: "7"
    title: { en: Greatest age of a Bank of Russia rate, ru: Предельная давность курса Банка России }
    reading:
      en: A rate holds until the next one is set. The limit is ours; it spans the January holidays.
      ru: Курс действует до установления следующего. Предел задан нами и покрывает январские праздники.
    value: 14
    unit: { en: days, ru: дн. }
  exchange_rate_days:
    clause: "7.c"
    title: { en: Look-back for an exchange's currency rate, ru: Период поиска биржевого курса }
    reading:
      en: 7.c names no second currency and no period. We read it as the latest rouble rate within 10 days.
      ru: В п. 7.c не названы ни вторая валюта, ни период. Берётся последний курс к рублю за 10 дней.
    value: 10
    unit: { en: days, ru: дн. }
  cross_currency:
    clause: "7.d"
    title: { en: Currency of a cross rate, ru: Валюта кросс-курса }
    value: USD

  # 12. Russian shares and bonds
  order_book_boards:
    clause: "6"
    title: { en: "Moscow Exchange boards that count, best first", ru: Режимы торгов Мосбиржи в порядке приоритета }
    reading:
      en: The text names no boards. We take the order books, and leave out odd lots and delivery boards.
      ru: Режимы торгов в тексте не названы. Берутся основные режимы, без неполных лотов и режимов поставки.
    value:
      [TQBR, TQOB, TQCB, TQIR, TQPI, TQDE, TQRD, TQTF, TQIF, TQOD, TQOE, TQOY, TQIY, TQUD, TQTD, TQTE, TQTY, TQFD, TQFE]
  counted_sessions:
    clause: "6"
    title: { en: Trading sessions that count, ru: Учитываемые торговые сессии }
    value: [total, main]
  earliest_date:
    clause: "6"
    title: { en: Start of a search that the text does not limit, ru: "Начало поиска, не ограниченного методикой" }
    value: 1990-01-01
  market_price_days:
    clause: "12.c"
    title: { en: Look-back for Market price 3, ru: Период поиска рыночной цены 3 }
    value: 10
    unit: { en: days, ru: дн. }
  average_price_days:
    clause: "12.d"
    title: { en: Look-back for the weighted average price, ru: Период поиска средневзвешенной цены }
    value: 10
    unit: { en: days, ru: дн. }
  russian_expert_months:
    clause: "12.e"
    title: { en: "Life of an expert valuation: Russian securities", ru: Срок экспертной оценки российских бумаг }
    value: 1
    unit: { en: mo., ru: мес. }

  # 13. Russian funds
  unit_value_cut_off:
    clause: "13.c"
    title: { en: Cut-off for a unit value on the next working day, ru: Время отсечения стоимости пая }
    value: 11:00
  fund_expert_months:
    clause: "13.d"
    title: { en: "Life of an expert valuation: Russian funds", ru: Срок экспертной оценки паёв российских фондов }
    value: 1
    unit: { en: mo., ru: мес. }

  # 14. Foreign bonds
  bond_carry_days:
    clause: "14"
    title: { en: Life of a foreign bond's last price, ru: Срок применения последней цены иностранной облигации }
    value: 10
    unit: { en: days, ru: дн. }
  spb_bond_expert_months:
    clause: "14.a.6"
    title: { en: "Life of an expert valuation: bonds at SPB Bank", ru: Срок экспертной оценки облигаций в СПБ Банке }
    value: 3
    unit: { en: mo., ru: мес. }
  nsd_bond_expert_months:
    clause: "14.b.6"
    title: { en: "Life of an expert valuation: bonds at NSD", ru: Срок экспертной оценки облигаций в НРД }
    value: 3
    unit: { en: mo., ru: мес. }
  cbonds_gap_points:
    clause: "14.c.1"
    title: { en: Greatest gap between the two Cbonds prices, ru: Предельное расхождение двух цен Cbonds }
    value: 20
    unit: { en: points, ru: п. п. }
  other_bond_expert_months:
    clause: "14.c.3"
    title:
      en: "Life of an expert valuation: bonds kept elsewhere"
      ru: Срок экспертной оценки облигаций в иных депозитариях
    value: 1
    unit: { en: mo., ru: мес. }

  # 15–17. Structured bonds, foreign funds and other securities
  issuer_price_days:
    clause: "15.b"
    title: { en: Look-back for the issuer's valuation, ru: Период поиска оценки эмитента }
    value: 10
    unit: { en: days, ru: дн. }
  foreign_fund_days:
    clause: "16.b"
    title: { en: Look-back for a foreign fund's price, ru: Период поиска цены иностранного фонда }
    value: 10
    unit: { en: days, ru: дн. }
  foreign_fund_expert_months:
    clause: "16.c"
    title: { en: "Life of an expert valuation: foreign funds", ru: Срок экспертной оценки паёв иностранных фондов }
    value: 1
    unit: { en: mo., ru: мес. }
  other_carry_days:
    clause: "17"
    title: { en: Life of another security's last price, ru: Срок применения последней цены иных бумаг }
    value: 10
    unit: { en: days, ru: дн. }
  other_expert_months:
    clause: "17"
    title: { en: "Life of an expert valuation: other securities", ru: Срок экспертной оценки иных бумаг }
    value: 3
    unit: { en: mo., ru: мес. }

  # 18–22. Repos, receivables, derivatives and the main market
  repo_day_count:
    clause: "18"
    title: { en: Day count of repo interest, ru: База расчёта процентов по репо }
    reading: { en: The text names none., ru: В тексте не указана. }
    value: ACT/365
  coupon_delay_days:
    clause: "19"
    title: { en: Longest delay of a coupon that still counts, ru: Допустимая просрочка выплаты купона }
    value: 7
    unit: { en: working days, ru: раб. дн. }
  counterparty_days:
    clause: "20.b"
    title: { en: Look-back for the counterparty's valuation, ru: Период поиска оценки контрагента }
    value: 10
    unit: { en: working days, ru: раб. дн. }
  derivative_exchanges:
    clause: "21.a"
    title: { en: "Derivatives exchanges, best first", ru: Биржи срочного рынка в порядке приоритета }
    value: [MOEX, SPB]
  main_market_days:
    clause: "22"
    title: { en: Period of turnover for the main market, ru: Период расчёта оборота для основного рынка }
    reading:
      en: Foreign venues' calendars are not at hand, so trading days are read as Russian working days.
      ru: Календари иностранных бирж недоступны, поэтому торговыми считаются российские рабочие дни.
    value: 10
    unit: { en: working days, ru: раб. дн. }

  # 35. Conversion into several assets
  mixed_expert_months:
    clause: "35"
    title: { en: "Life of an expert valuation: mixed conversion", ru: Срок экспертной оценки при сложной конвертации }
    value: 12
    unit: { en: mo., ru: мес. }

  # Ties, on which the text is silent
  custodian_order:
    clause: "6"
    title: { en: Order of custodians that settles a tie, ru: Очерёдность депозитариев при прочих равных }
    value: [NSD, SPB, OTHER]
  tag_order:
    clause: "6"
    title: { en: "Kinds of price, strongest first", ru: Виды цен по убыванию надёжности }
    value: [book, market, indicative, expert] # a lot set to zero does not tag the rest of its position

  # What a run warns of and a statement points out
  trading_gap_days:
    clause: "13.b"
    title: { en: Gap in trading that draws a warning, ru: "Перерыв в торгах, о котором выдаётся предупреждение" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 10
    unit: { en: days, ru: дн. }
  stale_price_days:
    clause: "6"
    title: { en: Age beyond which a price is called stale, ru: "Давность, после которой цена считается устаревшей" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 5
    unit: { en: days, ru: дн. }
  expiry_notice_days:
    clause: "6"
    title: { en: Notice of an appraisal's expiry, ru: Срок напоминания об истечении оценки }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 7
    unit: { en: days, ru: дн. }
  large_move_percent:
    clause: "6"
    title: { en: Price move that is called large, ru: "Изменение цены, считающееся существенным" }
    reading: { en: The threshold is ours and changes no figure., ru: Порог задан нами и на оценку не влияет. }
    value: 10
    unit: "%"

lookups:
  observable_venues:
    clause: "Annex 1"
    title: { en: Available and observable venues, ru: Доступные и наблюдаемые биржевые площадки }
    reading:
      en: The annex gives names, and the market identifier codes are ours.
      ru: В приложении приведены названия; коды MIC сопоставлены нами.
    key: venue
    columns: { number: number, name: text }
    rows:
      XMIL: { number: 1, name: Borsa Italiana }
      XETR: { number: 2, name: Xetra }
      XFRA: { number: 3, name: Frankfurt Stock Exchange }
      XBER: { number: 4, name: Börse Berlin }
      XSWX: { number: 5, name: SIX Swiss Exchange }
      XSTU: { number: 6, name: Börse Stuttgart }
      XMUN: { number: 7, name: Börse München }
      XDUB: { number: 8, name: Euronext Dublin }
      XDUS: { number: 9, name: Börse Düsseldorf }
      XHAM: { number: 10, name: Börse Hamburg }
      XHAN: { number: 11, name: Börse Hannover }
      XNAS: { number: 12, name: Nasdaq }
      XNYS: { number: 13, name: New York Stock Exchange }
      ARCX: { number: 14, name: NYSE Arca }
      XASE: { number: 15, name: NYSE American }
      XPAR: { number: 16, name: Euronext Paris }
      XBRU: { number: 17, name: Euronext Brussels }
      XKRX: { number: 18, name: Korea Exchange }
      XTKS: { number: 19, name: Tokyo Stock Exchange }
      XTSE: { number: 20, name: Toronto Stock Exchange }
      XLUX: { number: 21, name: Luxembourg Stock Exchange }
      XWBO: { number: 22, name: Vienna Stock Exchange }
      XSHE: { number: 23, name: Shenzhen Stock Exchange }
      XSHG: { number: 24, name: Shanghai Stock Exchange }
      XSES: { number: 25, name: Singapore Exchange }
      XTAI: { number: 26, name: Taiwan Stock Exchange }
      XEUR: { number: 27, name: Eurex }
      XHKG: { number: 28, name: Hong Kong Stock Exchange }
      XLON: { number: 29, name: London Stock Exchange }
      AIXK: { number: 30, name: Astana International Exchange }

rules:
  # 6, 23, 24, 39. The price of a lot: start reading here

  lot_price:
    clause: "6"
    title: { en: Price of the lot, ru: Цена лота }
    for: lot
    first_of:
      placement:
        clause: "24"
        title:
          en: "Bought at placement and not yet traded: cost"
          ru: "Куплена при размещении, торги не начались: цена приобретения"
        when: lot.at_placement and awaits_trading(lot.id)
        tag: indicative
        value: cost_price
      security:
        title: { en: The security's price at the lot's custodian, ru: Цена бумаги в депозитарии лота }
        value: unit_price(lot.id, lot.custodian)

  awaits_trading:
    clause: "24"
    title: { en: Exchange trading is yet to start, ru: Биржевые торги ещё не начались }
    reading:
      en: A security that is delisted or redeemed is worth zero even if it never traded.
      ru: После делистинга или погашения бумага оценивается в ноль, даже если торги по ней не начинались.
    for: id
    value: not (has_event("trading_started") or has_event("delisted") or has_event("redeemed"))

  unit_price:
    clause: "6"
    title: { en: Price of the security at a custodian, ru: Цена ценной бумаги в депозитарии }
    for: [id, custodian]
    first_of:
      delisted:
        clause: "23"
        title:
          en: "Delisted for financial distress: zero"
          ru: "Делистинг из-за ухудшения финансового состояния: ноль"
        when: has_event("delisted")
        tag: book
        value: zero_price(required(instrument))
      redeemed:
        clause: "39"
        title: { en: "Principal received: zero", ru: "Облигация погашена: ноль" }
        when: has_event("redeemed")
        tag: book
        value: zero_price(required(instrument))
      converted:
        title:
          en: "Received in a conversion, with no price of its own yet"
          ru: "Получена при конвертации, своей цены ещё нет"
        when: awaits_own_price(required(instrument), custodian)
        value: conversion_price(instrument, custodian)
        warn_if_missing:
          en: "the conversion into {id} gave no price, so the usual order applies"
          ru: "правило конвертации не дало цены {id}, применён общий порядок"
      by_class:
        title: { en: By the clause for its class, ru: По пункту для данного вида активов }
        value: class_price(instrument, custodian)

  asset_class:
    clause: "6"
    title: { en: Class of the asset, ru: Вид актива }
    for: security
    cases:
      russian_security:
        clause: "12"
        title: { en: A Russian share or bond, ru: Российская акция или облигация }
        when: security.kind in ["share", "bond"] and russian_issuer and not external_loan
        value: '"russian_security"'
      russian_fund:
        clause: "13"
        title: { en: A unit of a Russian fund, ru: Пай российского фонда }
        when: security.kind == "fund" and russian_issuer
        value: '"russian_fund"'
      structured_bond:
        clause: "15"
        title: { en: A foreign structured bond, ru: Иностранная структурная облигация }
        when: security.kind == "bond" and security.structured and not russian_issuer
        value: '"structured_bond"'
      foreign_bond:
        clause: "14"
        title: { en: Any other bond, ru: Иностранная облигация }
        when: security.kind == "bond"
        value: '"foreign_bond"'
      foreign_fund:
        clause: "16"
        title: { en: A foreign fund not listed abroad, ru: Иностранный фонд без допуска к торгам }
        when: security.kind == "fund" and not security.listed_abroad
        value: '"foreign_fund"'
      otc_derivative:
        clause: "20"
        title: { en: An over-the-counter derivative, ru: Внебиржевой ПФИ }
        when: security.kind == "derivative" and not security.listed
        value: '"otc_derivative"'
      listed_derivative:
        clause: "21"
        title: { en: An exchange-traded derivative, ru: Биржевой ПФИ }
        when: security.kind == "derivative"
        value: '"listed_derivative"'
      other_security:
        clause: "17"
        title: { en: Any other security, ru: Иная ценная бумага }
        value: '"other_security"'

  external_loan:
    clause: "12"
    title: { en: An external loan of the Russian Federation, ru: Внешний облигационный заём Российской Федерации }
    reading:
      en: An external loan is a government bond under foreign law. A company's bond stays in clause 12 under any law.
      ru: Внешний заём — государственная облигация по иностранному праву. Корпоративные облигации остаются в п. 12.
    for: security
    value: security.kind == "bond" and security.issuer_type == "government" and required(security.law) != "RU"

  class_price:
    clause: "6"
    title: { en: Price by the clause for the asset's class, ru: Цена по пункту для данного вида активов }
    for: [security, custodian]
    cases:
      russian_security:
        title: { en: A Russian share or bond, ru: Российская акция или облигация }
        when: asset_class == "russian_security"
        value: russian_security_price
      russian_fund:
        title: { en: A unit of a Russian fund, ru: Пай российского фонда }
        when: asset_class == "russian_fund"
        value: russian_fund_price
      bond_at_spb:
        title: { en: A foreign bond at SPB Bank, ru: Иностранная облигация в СПБ Банке }
        when: asset_class == "foreign_bond" and custodian == "SPB"
        value: spb_bond_price
      bond_at_nsd:
        title: { en: A foreign bond at NSD, ru: Иностранная облигация в НРД }
        when: asset_class == "foreign_bond" and custodian == "NSD"
        value: nsd_bond_price
      bond_elsewhere:
        title: { en: A foreign bond kept elsewhere, ru: Иностранная облигация в ином депозитарии }
        when: asset_class == "foreign_bond"
        value: elsewhere_bond_price
      structured_bond:
        title: { en: A foreign structured bond, ru: Иностранная структурная облигация }
        when: asset_class == "structured_bond"
        value: structured_bond_price
      foreign_fund:
        title: { en: A foreign fund not listed abroad, ru: Иностранный фонд без допуска к торгам }
        when: asset_class == "foreign_fund"
        value: foreign_fund_price
      otc_derivative:
        title: { en: An over-the-counter derivative, ru: Внебиржевой ПФИ }
        when: asset_class == "otc_derivative"
        value: otc_derivative_price
      listed_derivative:
        title: { en: An exchange-traded derivative, ru: Биржевой ПФИ }
        when: asset_class == "listed_derivative"
        value: listed_derivative_price
      other_at_spb:
        title: { en: Another security at SPB Bank, ru: Иная бумага в СПБ Банке }
        when: custodian == "SPB"
        value: spb_other_price
      other_at_nsd:
        title: { en: Another security at NSD, ru: Иная бумага в НРД }
        when: custodian == "NSD"
        value: nsd_other_price
      other_elsewhere:
        clause: "17.c"
        title:
          en: "Another security kept elsewhere: expert valuation"
          ru: "Иная бумага в ином депозитарии: экспертная оценка"
        tag: expert
        value: expert_price(other_expert_months)

  valuation:
    clause: "6"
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
    clause: "6"
    title: { en: The bond is quoted in per cent of face, ru: Облигация котируется в процентах от номинала }
    for: security
    value: security.kind == "bond" and security.quote == "clean"

  zero_price:
    clause: "6"
    title: { en: A price of zero, ru: Нулевая цена }
    for: security
    value: price_today(0, security.currency)

  cost_price:
    clause: "24"
    title: { en: The lot's cost, ru: Цена приобретения лота }
    for: lot
    value: if lot.cost > 0 then price_today(instrument(lot.id), lot.cost, instrument(lot.id).currency) else missing
    missing:
      en: "the lot has no cost above zero in holdings"
      ru: "в таблице holdings не указана ненулевая цена приобретения (cost)"

  # 7. Exchange rates

  rouble_rate:
    clause: "7"
    title: { en: Roubles for one unit of the currency, ru: Курс валюты к рублю }
    for: currency
    checks:
      above_zero:
        holds: currency == "RUB" or (foreign_rate otherwise 1) > 0
        message:
          en: "the rate of {currency} for {date} is not above zero: correct it in fx"
          ru: "курс {currency} на {date} должен быть больше нуля: исправьте его в таблице fx"
    value: if currency == "RUB" then 1 else required(foreign_rate)

  foreign_rate:
    clause: "7"
    title: { en: Rate of a foreign currency, ru: Курс иностранной валюты }
    reading:
      en: 11.b names only the Bank of Russia's rate for cash and deposits. We apply the whole order to them too.
      ru: Для счетов и вкладов в п. 11.b назван лишь курс Банка России. К ним также применяется весь порядок п. 7.
    for: currency
    first_of:
      official:
        clause: "7.a"
        title: { en: Bank of Russia rate, ru: Курс Банка России }
        value: official_rate
      exchange_today:
        clause: "7.b"
        title: { en: Exchange rate of the day, ru: Биржевой курс на дату оценки }
        value: exchange_rate("RUB", date)
      exchange_earlier:
        clause: "7.c"
        title: { en: Latest exchange rate, ru: Последний биржевой курс }
        value: exchange_rate("RUB", date - exchange_rate_days)
      cross:
        clause: "7.d"
        title: { en: Cross rate through the dollar, ru: Кросс-курс через доллар США }
        value: exchange_rate(cross_currency, date) * exchange_rate(cross_currency, "RUB", date)
    missing:
      en: "no rate for {currency} on {date}: add the Bank of Russia's or an exchange's rate to fx"
      ru: "нет курса {currency} на {date}: добавьте в таблицу fx курс Банка России или биржевой курс"

  official_rate:
    clause: "7"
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

  exchange_rate:
    clause: "7.b"
    title: { en: The exchange's latest rate since a date, ru: Последний биржевой курс начиная с даты }
    for: [currency, to_currency, first_day]
    find: fixing in fx
    where:
      this_currency: { title: { en: This currency, ru: Данная валюта }, holds: fixing.currency == currency }
      exchange:
        title: { en: An exchange's rate, ru: Биржевой курс }
        holds: fixing.source == "EXCHANGE"
      this_pair: { title: { en: This pair of currencies, ru: Данная валютная пара }, holds: fixing.to == to_currency }
      recent:
        title: { en: Not before the period, ru: Не ранее начала периода }
        holds: fixing.date >= first_day
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: fixing.date <= date
    order_by: [fixing.date desc]
    value: fixing.rate / fixing.per
    missing:
      en: "no exchange rate of {currency} to {to_currency} from {first_day} to {date}"
      ru: "нет биржевого курса {currency} к {to_currency} с {first_day} по {date}"

  # 9, 38. Accrued interest and outstanding face

  accrued_interest:
    clause: "9"
    title: { en: Accrued interest per bond, ru: НКД на одну облигацию }
    reading:
      en: Where the price has no source, or its source gives no accrued interest for the day, the schedule serves.
      ru: Если у цены нет источника или источник не раскрыл НКД на дату оценки, НКД считается по графику купонов.
    for: priced
    first_of:
      same_row:
        title: { en: From the quote that gave the price, ru: "Из той же котировки, что и цена" }
        when: priced.row.date == date
        value: quoted_accrued(priced.security, priced.row)
      same_source:
        title: { en: From the same source on the valuation date, ru: Из того же источника на дату оценки }
        when: priced.row is present
        value: quoted_accrued(priced.security, latest_quote(priced.security, priced.row.source, "accrued", date, date))
      schedule:
        title: { en: By the coupon schedule, ru: По графику купонов }
        value: accrued_in(scheduled_accrued(priced.security, outstanding_face), priced.security.currency)
    missing:
      en: "no accrued interest for {priced.security.id} on {date}: add its current coupon to cashflows"
      ru: "не определён НКД по {priced.security.id} на {date}: добавьте текущий купон в таблицу cashflows"

  schedule:
    clause: "9"
    title: { en: Schedule of payments, ru: График выплат }
    for: security
    select: flow in cashflows
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: flow.id == security.id }

  repaid_principal:
    clause: "38"
    title: { en: Principal repaid before maturity, ru: Погашенная часть номинала }
    for: [security, on_day]
    value: >-
      sum(flow.principal otherwise 0 for flow in schedule
      if flow.date <= on_day and (security.maturity is missing or flow.date < security.maturity))

  scheduled_face:
    clause: "38"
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
    clause: "38"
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
    clause: "9"
    title: { en: The bond pays coupons, ru: Облигация является купонной }
    for: security
    value: (security.coupons_per_year otherwise 0) > 0

  coupon_periods:
    clause: "9"
    title: { en: Coupon schedule, ru: График купонов }
    for: security
    select: flow in schedule
    where:
      coupon_period:
        title: { en: A coupon period, ru: Купонный период }
        holds: flow.start is present

  current_period:
    clause: "9"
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
    clause: "9"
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
    clause: "9"
    title: { en: Accrued interest with its currency, ru: НКД и его валюта }
    for: [amount, currency]
    record: { amount: amount, currency: currency }

  quoted_accrued:
    clause: "9"
    title: { en: Accrued interest in a quote, ru: НКД из котировки }
    for: [security, quote]
    value: accrued_in(quote.accrued, quote.currency otherwise security.currency)

  price_after_repayments:
    clause: "38"
    title: { en: The price reduced for repayments since its date, ru: Цена с учётом последующих частичных погашений }
    reading:
      en: A price in per cent applies to the outstanding face as it is, so only a price in money is reduced.
      ru: Цена в процентах и так применяется к непогашенному номиналу, поэтому уменьшается только цена в деньгах.
    for: [security, amount, on_day]
    value: >-
      if security.kind == "bond" and not clean_priced and repaid_principal(date) != repaid_principal(on_day)
      then amount * required(scheduled_face(date)) / scheduled_face(on_day)
      else amount

  # 5, 10, 11, 19. Cash, receivables and liabilities

  balance_value:
    clause: "4"
    title: { en: Value of the balance, ru: Стоимость остатка }
    for: balance
    checks:
      not_negative:
        holds: balance.amount >= 0
        message:
          en: "the amount of {balance.ref} is negative: enter it in balances without a sign, which its kind gives"
          ru: "сумма по {balance.ref} отрицательна: укажите её в таблице balances без знака — он задаётся видом остатка"
    cases:
      conditional_deposit:
        clause: "11.a"
        title: { en: Conditional interest is left out, ru: Проценты зависят от условия и не учитываются }
        when: balance.kind in ["cash", "deposit"] and balance.conditional
        tag: book
        value: balance_in_roubles
      deposit:
        clause: "11"
        title: { en: An account or deposit with interest, ru: Счёт или вклад с процентами }
        when: balance.kind in ["cash", "deposit"]
        tag: book
        value: balance_with_interest
      declared_income:
        clause: "10"
        title: { en: "Income declared but not received: zero", ru: "Объявленный, но не полученный доход: ноль" }
        when: balance.kind in ["dividend_due", "fund_income_due"]
        tag: book
        value: 0
      excluded_coupon:
        clause: "19"
        title: { en: "A coupon that does not count: zero", ru: "Купон, не включаемый в задолженность: ноль" }
        when: balance.kind == "coupon_due" and (balance.reverse_repo or issuer_failed or coupon_overdue)
        tag: book
        value: 0
      receivable:
        clause: "19"
        title: { en: A receivable, ru: Дебиторская задолженность }
        when: balance.kind in ["broker", "clearing", "receivable", "principal_due", "coupon_due"]
        tag: book
        value: balance_in_roubles
      liability:
        clause: "5"
        title: { en: A liability, ru: Обязательство }
        when: balance.kind in ["payable", "fee", "expense", "tax"]
        tag: book
        value: -balance_in_roubles

  simple_interest:
    clause: "11"
    title: { en: Simple interest, ru: Простые проценты }
    for: [amount, yearly_rate, first_day, last_day, convention]
    value: amount * yearly_rate / 100 * day_count(first_day, last_day, convention) / year_days(convention)

  balance_interest:
    clause: "11"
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
    clause: "7"
    title: { en: The amount in roubles, ru: Сумма в рублях }
    for: balance
    value: balance.amount * rouble_rate(balance.currency)

  balance_with_interest:
    clause: "11"
    title: { en: The amount with interest in roubles, ru: Сумма с процентами в рублях }
    for: balance
    value: (balance.amount + balance_interest) * rouble_rate(balance.currency)

  issuer_failed:
    clause: "19"
    title: { en: A default or bankruptcy is published, ru: Опубликованы сведения о просрочке или банкротстве }
    for: balance
    value: balance.id is present and (has_event(balance.id, "default") or has_event(balance.id, "bankruptcy"))
    warnings:
      no_security:
        when: balance.id is missing
        message:
          en: "{balance.ref} names no security, so a default cannot be seen: fill id in balances"
          ru: "по {balance.ref} не указана бумага, проверить дефолт нельзя: заполните id в таблице balances"

  coupon_overdue:
    clause: "19"
    title: { en: The coupon is too long overdue, ru: Просрочка купона превысила допустимую }
    for: balance
    value: balance.due is present and balance.due < working_days_before(date + 1, coupon_delay_days + 1)
    warnings:
      no_due_date:
        when: balance.due is missing
        message:
          en: "coupon {balance.ref} has no due date, so a delay cannot be seen: fill due in balances"
          ru: "по купону {balance.ref} не указан срок выплаты, проверить просрочку нельзя: заполните due в balances"

  # 12. Russian shares and bonds

  russian_security_price:
    clause: "12"
    title: { en: Price of a Russian share or bond, ru: Цена российской акции или облигации }
    for: security
    first_of:
      market_price:
        clause: "12.a"
        title: { en: Market price 3 of the day, ru: Рыночная цена 3 на дату оценки }
        tag: market
        value: price_on("MOEX", "market_price3", date)
      average_price:
        clause: "12.b"
        title: { en: Weighted average price of the day, ru: Средневзвешенная цена на дату оценки }
        tag: market
        value: price_on("MOEX", "wap", date)
      earlier_market_price:
        clause: "12.c"
        title: { en: Latest Market price 3, ru: Последняя рыночная цена 3 }
        tag: market
        value: price_since("MOEX", "market_price3", date - market_price_days)
      earlier_average_price:
        clause: "12.d"
        title: { en: Latest weighted average price, ru: Последняя средневзвешенная цена }
        tag: market
        value: price_since("MOEX", "wap", date - average_price_days)
      expert:
        clause: "12.e"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(russian_expert_months)

  # 13. Russian funds

  russian_fund_price:
    clause: "13"
    title: { en: Price of a Russian fund's unit, ru: Цена пая российского фонда }
    for: security
    first_of:
      market_price:
        clause: "13.a"
        title: { en: Market price 3 of the day, ru: Рыночная цена 3 на дату оценки }
        when: security.listed
        tag: market
        value: price_on("MOEX", "market_price3", date)
      last_trading_day:
        clause: "13.b"
        title: { en: Market price 3 of the last trading day, ru: Рыночная цена 3 последнего торгового дня }
        when: security.listed and last_trading_day < date
        tag: market
        value: price_on("MOEX", "market_price3", last_trading_day)
      unit_value:
        clause: "13.c"
        title: { en: The manager's latest unit value, ru: Последняя расчётная стоимость пая }
        tag: indicative
        value: quote_price(published_unit_value, "price")
      expert:
        clause: "13.d"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(fund_expert_months)

  published_unit_value:
    clause: "13.c"
    title: { en: The latest unit value out by the cut-off, ru: "Последняя стоимость пая, раскрытая до отсечения" }
    reading:
      en: The value may be of any age, but not for a later date. One with no time of publication is taken as in time.
      ru: Давность не ограничена, но стоимость на более позднюю дату не берётся. Без времени раскрытия она учитывается.
    for: security
    find: quote in quotes
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: quote.id == security.id }
      from_manager:
        title: { en: From the fund's manager, ru: От управляющей компании }
        holds: quote.source == "MANAGER"
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: quote.date <= date
      has_price:
        title: { en: "A value for the day, above zero", ru: Стоимость по итогам дня больше нуля }
        holds: is_close and quote.price > 0
      in_time:
        title: { en: Published by the cut-off, ru: Раскрыта до времени отсечения }
        holds: >-
          quote.published is missing or day(quote.published) <= date
          or quote.published <= at(working_days_after(date, 1), unit_value_cut_off)
    order_by: [quote.date desc, if quote.session == preferred_session("price") then 0 else 1]
    missing:
      en: "no unit value of {security.id} from MANAGER published in time"
      ru: "нет своевременно раскрытой стоимости пая {security.id} от MANAGER"

  # 14. Foreign bonds

  spb_bond_price:
    clause: "14.a"
    title: { en: Price of a foreign bond at SPB Bank, ru: Цена иностранной облигации в СПБ Банке }
    for: security
    first_of:
      last_deal:
        clause: "14.a.1"
        title: { en: Last deal on SPB Exchange, ru: Последняя сделка на СПБ Бирже }
        tag: market
        value: price_on("SPB", "last", date)
      cbonds_onshore:
        clause: "14.a.2"
        title: { en: Cbonds Estimation (onshore), ru: Цена Cbonds Estimation (onshore) }
        tag: indicative
        value: price_on("CBONDS_ONSHORE", "price", date)
      cbonds:
        clause: "14.a.3"
        title: { en: Cbonds Estimation, ru: Цена Cbonds Estimation }
        tag: indicative
        value: price_on("CBONDS", "price", date)
      rudip:
        clause: "14.a.4"
        title: { en: Interfax RU DIP price, ru: Индексная цена RU DIP RUS }
        tag: indicative
        value: price_on("RUDIP", "price", date)
      carried:
        clause: "14.a.5"
        title: { en: The last price used, ru: Последняя использованная цена }
        tag: indicative
        value: carried_price("SPB", date - bond_carry_days)
      expert:
        clause: "14.a.6"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(spb_bond_expert_months)

  nsd_bond_price:
    clause: "14.b"
    title: { en: Price of a foreign bond at NSD, ru: Цена иностранной облигации в НРД }
    for: security
    first_of:
      last_deal:
        clause: "14.b.1"
        title: { en: Last deal on the Moscow Exchange, ru: Последняя сделка на Мосбирже }
        tag: market
        value: price_on("MOEX", "last", date)
      cbonds_onshore:
        clause: "14.b.2"
        title: { en: Cbonds Estimation (onshore), ru: Цена Cbonds Estimation (onshore) }
        tag: indicative
        value: price_on("CBONDS_ONSHORE", "price", date)
      cbonds:
        clause: "14.b.3"
        title: { en: Cbonds Estimation, ru: Цена Cbonds Estimation }
        tag: indicative
        value: price_on("CBONDS", "price", date)
      rudip:
        clause: "14.b.4"
        title: { en: Interfax RU DIP price, ru: Индексная цена RU DIP RUS }
        tag: indicative
        value: price_on("RUDIP", "price", date)
      carried:
        clause: "14.b.5"
        title: { en: The last price used, ru: Последняя использованная цена }
        tag: indicative
        value: carried_price("NSD", date - bond_carry_days)
      expert:
        clause: "14.b.6"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(nsd_bond_expert_months)

  elsewhere_bond_price:
    clause: "14.c"
    title: { en: Price of a foreign bond kept elsewhere, ru: Цена иностранной облигации в ином депозитарии }
    for: security
    first_of:
      cbonds:
        clause: "14.c.1"
        title:
          en: "Cbonds Estimation, if near the onshore price"
          ru: "Цена Cbonds Estimation, близкая к цене onshore"
        tag: indicative
        value: confirmed_cbonds_price
      carried:
        clause: "14.c.2"
        title: { en: The last price used, ru: Последняя использованная цена }
        tag: indicative
        value: carried_price("OTHER", date - bond_carry_days)
      expert:
        clause: "14.c.3"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(other_bond_expert_months)

  confirmed_cbonds_price:
    clause: "14.c.1"
    title: { en: The Cbonds price that the onshore price confirms, ru: "Цена Cbonds, подтверждённая ценой onshore" }
    for: security
    value: if cbonds_gap <= cbonds_gap_points then price_on("CBONDS", "price", date) else missing
    missing:
      en: "no prices from CBONDS and CBONDS_ONSHORE for {security.id} on {date} within {cbonds_gap_points} points"
      ru: "нет цен CBONDS и CBONDS_ONSHORE по {security.id} на {date} с расхождением до {cbonds_gap_points} п. п."

  cbonds_gap:
    clause: "14.c.1"
    title: { en: Gap between the two Cbonds prices, ru: Расхождение двух цен Cbonds }
    for: security
    reading:
      en: The gap is in percentage points of the outstanding face, also for a bond that is quoted in money.
      ru: Расхождение считается в процентных пунктах от непогашенного номинала, в том числе при котировке в деньгах.
    value: >-
      if clean_priced or cbonds_difference is missing then cbonds_difference
      else 100 * cbonds_difference / required(scheduled_face(date))

  cbonds_difference:
    clause: "14.c.1"
    title: { en: Difference of the two prices as quoted, ru: Разность двух цен в единицах котировки }
    for: security
    value: abs(price_on("CBONDS", "price", date).price - price_on("CBONDS_ONSHORE", "price", date).price)

  split_position_basis:
    clause: "6"
    title: { en: Basis of a position kept with several custodians, ru: Основание оценки позиции из нескольких лотов }
    reading:
      en: The mean price weighted by quantity gives the sum of the lots. It has the tag of the least reliable lot.
      ru: Средневзвешенная по количеству цена даёт сумму стоимостей лотов. Вид оценки — по наименее надёжному лоту.
    for: held
    cases:
      blended_bond:
        clause: "14.d"
        title: { en: Weighted mean price of a foreign bond, ru: Средневзвешенная цена иностранной облигации }
        when: clauses_differ and asset_class(instrument(first(held).id)) == "foreign_bond"
        value: lot_price(weakest_lot)
      blended_other:
        clause: "17.d"
        title: { en: Weighted mean price of another security, ru: Средневзвешенная цена иной бумаги }
        when: clauses_differ and asset_class(instrument(first(held).id)) == "other_security"
        value: lot_price(weakest_lot)
      as_weakest_lot:
        title: { en: The clause of the least reliable lot, ru: Пункт наименее надёжного лота }
        value: lot_price(weakest_lot)

  clauses_differ:
    clause: "14.d"
    title: { en: The lots are valued under different clauses, ru: Лоты оценены по разным пунктам }
    for: held
    value: count(distinct(clause_of(lot_price) for lot in held)) > 1

  # 15, 16. Structured bonds and foreign funds

  structured_bond_price:
    clause: "15"
    title: { en: Price of a foreign structured bond, ru: Цена иностранной структурной облигации }
    for: security
    first_of:
      issuer:
        clause: "15.a"
        title: { en: The issuer's valuation of the day, ru: Оценка эмитента на дату оценки }
        tag: indicative
        value: price_on("ISSUER", "price", date)
      earlier_issuer:
        clause: "15.b"
        title: { en: The issuer's latest valuation, ru: Последняя оценка эмитента }
        tag: indicative
        value: price_since("ISSUER", "price", date - issuer_price_days)
      expert:
        clause: "15.c"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: uncapped_expert_price

  foreign_fund_price:
    clause: "16"
    title: { en: Price of a foreign fund's unit, ru: Цена пая иностранного фонда }
    for: security
    first_of:
      manager:
        clause: "16.a"
        title: { en: The manager's price of the day, ru: Цена управляющей компании на дату оценки }
        tag: indicative
        value: price_on("MANAGER", "price", date)
      earlier_manager:
        clause: "16.b"
        title: { en: The manager's latest price, ru: Последняя цена управляющей компании }
        tag: indicative
        value: price_since("MANAGER", "price", date - foreign_fund_days)
      expert:
        clause: "16.c"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(foreign_fund_expert_months)

  # 17. Other securities

  spb_other_price:
    clause: "17.a"
    title: { en: Price of another security at SPB Bank, ru: Цена иной бумаги в СПБ Банке }
    for: security
    first_of:
      last_deal:
        clause: "17.a.1"
        title: { en: Last deal on SPB Exchange, ru: Последняя сделка на СПБ Бирже }
        tag: market
        value: price_on("SPB", "last", date)
      carried:
        clause: "17.a.2"
        title: { en: The last price used, ru: Последняя использованная цена }
        tag: indicative
        value: carried_price("SPB", date - other_carry_days)
      expert:
        clause: "17.a.3"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(other_expert_months)

  nsd_other_price:
    clause: "17.b"
    title: { en: Price of another security at NSD, ru: Цена иной бумаги в НРД }
    for: security
    first_of:
      last_deal:
        clause: "17.b.1"
        title: { en: Last deal on the Moscow Exchange, ru: Последняя сделка на Мосбирже }
        tag: market
        value: price_on("MOEX", "last", date)
      carried:
        clause: "17.b.2"
        title: { en: The last price used, ru: Последняя использованная цена }
        tag: indicative
        value: carried_price("NSD", date - other_carry_days)
      expert:
        clause: "17.b.3"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: expert_price(other_expert_months)

  # 18. Repos

  open_repos:
    clause: "18"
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
    clause: "18"
    title: { en: Open direct repos, ru: Открытые сделки прямого репо }
    select: repo in open_repos
    where:
      direct:
        title: { en: A direct repo, ru: Прямое репо }
        holds: repo.direction == "direct"

  repo_interest:
    clause: "18"
    title: { en: Interest accrued on the repo, ru: Начисленные проценты по репо }
    for: repo
    value: simple_interest(repo.amount, repo.rate, repo.start, date, repo_day_count)

  repo_cash_value:
    clause: "18"
    title: { en: Cash leg of the repo, ru: Денежная часть репо }
    for: repo
    cases:
      direct:
        clause: "18.a"
        title: { en: Cash received is owed with interest, ru: Полученные средства с процентами — обязательство }
        when: repo.direction == "direct"
        tag: book
        value: -(repo.amount + repo_interest) * rouble_rate(repo.currency)
      reverse:
        clause: "18.b"
        title: { en: "Cash paid, less coupon income, plus interest", ru: Уплаченная сумма без НКД плюс проценты }
        tag: book
        value: (repo.amount - (repo.accrued otherwise 0) + repo_interest) * rouble_rate(repo.currency)
        reading:
          en: Coupon income is taken out of the price, but interest runs on the whole amount paid.
          ru: НКД исключается из цены, но проценты начисляются на всю уплаченную сумму.

  repo_securities_value:
    clause: "18.a"
    title: { en: Securities given in a direct repo, ru: "Бумаги, переданные по прямому репо" }
    for: repo
    value: repo.quantity * valuation(repo_price).roubles

  repo_price:
    clause: "18.a"
    title: { en: Price of the securities given, ru: Цена переданных бумаг }
    for: repo
    value: unit_price(repo.id, repo.custodian)

  # 20, 21. Derivatives

  otc_derivative_price:
    clause: "20"
    title: { en: Value of an over-the-counter derivative, ru: Стоимость внебиржевого ПФИ }
    for: security
    first_of:
      counterparty:
        clause: "20.a"
        title: { en: The counterparty's valuation of the day, ru: Оценка контрагента на дату оценки }
        tag: indicative
        value: price_on("COUNTERPARTY", "price", date)
      earlier_counterparty:
        clause: "20.b"
        title: { en: The counterparty's latest valuation, ru: Последняя оценка контрагента }
        tag: indicative
        value: price_since("COUNTERPARTY", "price", working_days_before(date + 1, counterparty_days))
      expert:
        clause: "20.c"
        title: { en: Expert valuation, ru: Экспертная оценка }
        tag: expert
        value: uncapped_expert_price

  listed_derivative_price:
    clause: "21"
    title: { en: Value of an exchange-traded derivative, ru: Стоимость биржевого ПФИ }
    for: security
    cases:
      margined:
        clause: "21.b"
        title: { en: "Settled by variation margin: zero", ru: "Маржируемый контракт: ноль" }
        when: security.margined
        tag: book
        value: zero_price
      settlement:
        clause: "21.a"
        title: { en: The latest settlement price, ru: Последняя расчётная цена }
        tag: market
        value: settlement_price

  settlement_price:
    clause: "21.a"
    title: { en: The exchange's latest settlement price, ru: Последняя расчётная цена биржи }
    for: security
    find: found in present(price_since(source, "price", earliest_date) for source in derivative_exchanges)
    order_by: [found.priced_on desc, "position(found.row.source, derivative_exchanges)"]
    missing:
      en: "no settlement price for {security.id} on or before {date}: add the exchange's price to quotes"
      ru: "нет расчётной цены {security.id} на {date} или ранее: добавьте цену биржи в таблицу quotes"

  # 22. The main market

  main_market_candidates:
    clause: "22"
    title: { en: Securities held that traded on a venue of Annex 1, ru: Бумаги с оборотом на площадках из приложения }
    value: '[id for id in distinct(lot.id for lot in current_lots) if count(venue_days(instrument)) > 0]'

  venue_days:
    clause: "22"
    title: { en: Daily results on the venues of Annex 1, ru: Итоги торгов на площадках из приложения }
    for: security
    find: quote in quotes
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: quote.id == security.id }
      recent:
        title: { en: Not before the period, ru: Не ранее начала периода }
        holds: quote.date >= main_market_start
      not_later:
        title: { en: Not after the valuation date, ru: Не позднее даты оценки }
        holds: quote.date <= date
      observable:
        title: { en: The venue is in Annex 1, ru: Площадка включена в приложение № 1 }
        holds: observable_venues(quote.source) is present
      traded:
        title: { en: The day had deals, ru: За день были сделки }
        holds: is_close and quote.turnover > 0
    group_by: [quote.source, quote.date, quote.board]
    order_by: [if quote.session == preferred_session("turnover") then 0 else 1]

  main_market_start:
    clause: "22"
    title: { en: First day of the period of turnover, ru: Первый день периода расчёта оборота }
    value: working_days_before(date + 1, main_market_days)

  venue_totals:
    clause: "22"
    title: { en: Turnover in roubles and in units on a venue, ru: Оборот площадки в рублях и в штуках }
    for: [security, source]
    record:
      venue: source
      turnover: >-
        sum(quote.turnover * rouble_rate(quote.currency otherwise security.currency)
        for quote in venue_days if quote.source == source)
      volume: sum(quote.volume otherwise 0 for quote in venue_days if quote.source == source)

  main_market:
    clause: "22"
    title: { en: Main market, ru: Основной рынок }
    reading:
      en: No step of clause 17 uses the main market, so it is reported and prices nothing. A full tie goes by Annex 1.
      ru: В п. 17 основной рынок не используется и приводится справочно. При полном равенстве — по порядку приложения.
    for: security
    find: total in [venue_totals(source) for source in distinct(quote.source for quote in venue_days)]
    order_by: [total.turnover desc, total.volume desc, observable_venues(total.venue).number]
    value: total.venue

  # 25–37. Conversions and reorganisations

  conversion_price:
    clause: "25–37"
    title: { en: Price of a security received in a conversion, ru: "Цена бумаги, полученной при конвертации" }
    for: [security, custodian]
    cases:
      bonus:
        clause: "25"
        title:
          en: "Distributed to shareholders: the parent's price"
          ru: "Распределение среди акционеров: цена основного выпуска"
        when: conversion_kind == "bonus"
        tag: indicative
        value: parent_price
      additional_bonds:
        clause: "36"
        title:
          en: "Additional bonds: the parent's price, else the old"
          ru: "Дополнительный выпуск облигаций: цена основного, иначе прежняя"
        when: conversion_kind == "additional" and security.kind == "bond"
        tag: indicative
        value: parent_price otherwise unchanged_price
      additional_shares:
        clause: "26"
        title:
          en: "Additional shares: the parent's price, else the old"
          ru: "Дополнительный выпуск акций: цена основного, иначе прежняя"
        when: conversion_kind == "additional"
        tag: indicative
        value: parent_price otherwise unchanged_price
      accession:
        clause: "27"
        title:
          en: "Accession: the parent's price, else the old times the ratio"
          ru: "Присоединение: цена основного выпуска, иначе прежняя × коэффициент"
        when: conversion_kind == "accession"
        tag: indicative
        value: parent_price otherwise new_price(old_price(sole_conversion) * sole_conversion.ratio)
      same_class:
        clause: "28"
        title: { en: "Shares of the same class: the old price", ru: "Акции той же категории: прежняя цена" }
        when: conversion_kind == "same_class"
        tag: indicative
        value: new_price(old_price(sole_conversion))
      split:
        clause: "29"
        title: { en: "Split: the old price over the ratio", ru: "Дробление: прежняя цена / коэффициент" }
        when: conversion_kind == "split"
        tag: indicative
        value: new_price(old_price(sole_conversion) / sole_conversion.ratio)
      consolidation:
        clause: "30"
        title: { en: "Consolidation: the old price times the ratio", ru: "Консолидация: прежняя цена × коэффициент" }
        when: conversion_kind == "consolidation"
        tag: indicative
        value: new_price(old_price(sole_conversion) * sole_conversion.ratio)
      merger:
        clause: "31"
        title:
          en: "Merger: the mean of the old prices times their ratios"
          ru: "Слияние: среднее прежних цен с учётом коэффициентов"
        when: conversion_kind == "merger"
        tag: indicative
        value: new_price(merger_price)
      division:
        clause: "32"
        title:
          en: "Division or spin-off: the old price times the ratio"
          ru: "Разделение или выделение: прежняя цена × коэффициент"
        when: conversion_kind == "division"
        tag: indicative
        value: new_price(old_price(sole_conversion) * sole_conversion.ratio)
      spin_off_distribution:
        clause: "33"
        title: { en: "Distributed in a spin-off: zero", ru: "Распределение акций при выделении: ноль" }
        when: conversion_kind == "spin_off_distribution"
        tag: book
        value: zero_price
      convertible:
        clause: "34"
        title: { en: "A new issue for convertibles: the old price", ru: "Конвертация в новый выпуск: прежняя цена" }
        when: conversion_kind == "convertible"
        tag: indicative
        value: unchanged_price
      mixed:
        clause: "35"
        title: { en: "Several kinds of asset: expert valuation", ru: "Конвертация в разные активы: экспертная оценка" }
        when: conversion_kind == "mixed"
        tag: expert
        value: expert_price(mixed_expert_months)
      bond_reorganisation:
        clause: "37"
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
    clause: "25–37"
    title: { en: A conversion with no rule gives no price, ru: Конвертация без правила цены не даёт }
    for: security
    value: missing
    missing:
      en: "the text has no rule for a conversion of kind {conversion_kind}"
      ru: "в методике нет правила для конвертации вида {conversion_kind}"

  awaits_own_price:
    clause: "25–37"
    title: { en: "Converted, with no price of its own since", ru: После конвертации своей цены ещё не было }
    reading:
      en: The text sets no end to a conversion rule. We apply it until a source of the security's own clause prices it.
      ru: Срок действия правил конвертации не задан. Они применяются, пока источники по самой бумаге не дадут цену.
    for: [security, custodian]
    value: conversion_date is present and not has_own_price(conversion_date)

  has_own_price:
    clause: "25–37"
    title: { en: One of its own sources has priced it since the date, ru: Своя цена появилась начиная с даты }
    for: [security, custodian, first_day]
    cases:
      russian_security:
        title: { en: A Russian share or bond, ru: Российская акция или облигация }
        when: asset_class == "russian_security"
        value: has_quote("MOEX", "market_price3", first_day) or has_quote("MOEX", "wap", first_day)
      russian_fund:
        title: { en: A unit of a Russian fund, ru: Пай российского фонда }
        when: asset_class == "russian_fund"
        value: >-
          (security.listed and has_quote("MOEX", "market_price3", first_day))
          or (published_unit_value is present and published_unit_value.date >= first_day)
      bond_elsewhere:
        title: { en: A foreign bond kept elsewhere, ru: Иностранная облигация в ином депозитарии }
        when: asset_class == "foreign_bond" and custodian == "OTHER"
        value: has_quote("CBONDS", "price", first_day)
      foreign_bond:
        title: { en: A foreign bond at SPB Bank or NSD, ru: Иностранная облигация в СПБ Банке или НРД }
        when: asset_class == "foreign_bond"
        value: >-
          has_quote(custodian_exchange(custodian), "last", first_day)
          or any(has_quote(source, "price", first_day) for source in ["CBONDS_ONSHORE", "CBONDS", "RUDIP"])
      structured_bond:
        title: { en: A foreign structured bond, ru: Иностранная структурная облигация }
        when: asset_class == "structured_bond"
        value: has_quote("ISSUER", "price", first_day)
      foreign_fund:
        title: { en: A foreign fund not listed abroad, ru: Иностранный фонд без допуска к торгам }
        when: asset_class == "foreign_fund"
        value: has_quote("MANAGER", "price", first_day)
      otc_derivative:
        title: { en: An over-the-counter derivative, ru: Внебиржевой ПФИ }
        when: asset_class == "otc_derivative"
        value: has_quote("COUNTERPARTY", "price", first_day)
      listed_derivative:
        title: { en: An exchange-traded derivative, ru: Биржевой ПФИ }
        when: asset_class == "listed_derivative"
        value: settlement_price is present and settlement_price.priced_on >= first_day
      other_security:
        title: { en: Any other security, ru: Иная ценная бумага }
        value: custodian != "OTHER" and has_quote(custodian_exchange(custodian), "last", first_day)

  custodian_exchange:
    clause: "25–37"
    title: { en: The exchange that serves the custodian, ru: "Биржа, соответствующая депозитарию" }
    for: custodian
    value: if custodian == "SPB" then "SPB" else "MOEX"

  parent_price:
    clause: "25–37"
    title: { en: Market price of the parent issue, ru: Рыночная цена основного выпуска }
    reading:
      en: Only a quoted price of the parent counts, not a price carried forward or an expert valuation.
      ru: Учитывается только котировка основного выпуска, но не перенесённая цена и не экспертная оценка.
    for: [security, custodian]
    value: >-
      if class_price(parent, custodian).row is present
      then price_today(class_price(parent, custodian).price, class_price(parent, custodian).currency)
      else missing
    missing:
      en: "no quoted price of the issue to which {security.id} is additional (parent_id in conversions)"
      ru: "нет котировки основного выпуска для {security.id} (parent_id в таблице conversions)"

  unchanged_price:
    clause: "34"
    title: { en: "The old price, with no ratio", ru: Прежняя цена без коэффициента }
    reading:
      en: Clauses 26, 34 and 36 name no ratio, so none is applied. A ratio other than 1 draws a warning.
      ru: В пп. 26, 34 и 36 коэффициент не назван и не применяется. Если он не равен 1, выдаётся предупреждение.
    for: security
    value: new_price(old_price(sole_conversion))
    warnings:
      ratio_ignored:
        when: sole_conversion.ratio != 1
        message:
          en: "{security.id} was converted at a ratio of {sole_conversion.ratio}, which its clause does not apply"
          ru: "коэффициент конвертации {sole_conversion.ratio} по {security.id} методикой не учитывается"

  new_price:
    clause: "25–37"
    title: { en: The amount as a price of the new security, ru: Цена новой бумаги в единицах её котировки }
    reading:
      en: The price keeps the old currency. Only a bond quoted in per cent has it changed into the currency of its face.
      ru: Цена остаётся в прежней валюте. В валюту номинала она пересчитывается лишь для котировки в процентах.
    for: [security, amount]
    value: >-
      if clean_priced then price_today(per_cent_of_face, security.currency) else price_today(amount, old_currency)

  per_cent_of_face:
    clause: "25–37"
    title: { en: The amount in per cent of the new bond's face, ru: Сумма в процентах от номинала новой облигации }
    for: [security, amount]
    value: >-
      100 * amount / required(scheduled_face(conversion_date))
      * (if old_currency == security.currency then 1 else rouble_rate(old_currency) / rouble_rate(security.currency))

  conversion_date:
    clause: "25–37"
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
    clause: "25–37"
    title: { en: Date of a conversion that kept the security's code, ru: Дата конвертации без смены кода бумаги }
    for: security
    value: max(conversion.date for conversion in conversion_rows if conversion.from_id == security.id)

  conversion_rows:
    clause: "25–37"
    title: { en: What was converted into the security, ru: "Бумаги, конвертированные в данную" }
    for: security
    select: conversion in conversions
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: conversion.id == security.id }
      latest:
        title: { en: Of the latest conversion, ru: Относится к последней конвертации }
        holds: conversion.date == conversion_date

  conversion_kind:
    clause: "25–37"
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
    clause: "25–37"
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
    clause: "25–37"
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
    clause: "25–37"
    title: { en: The security given up, ru: Конвертированная бумага }
    for: conversion
    value: instrument(conversion.from_id)
    missing:
      en: "the security converted into {conversion.id} is not known: fill from_id and add it to instruments"
      ru: "не найдена бумага, конвертированная в {conversion.id}: заполните from_id и добавьте её в instruments"

  value_before:
    clause: "6"
    title: { en: The latest valuation before a date, ru: Последняя оценка до даты }
    for: [security, on_day]
    find: earlier in earlier_valuations
    where:
      before:
        title: { en: Before that date, ru: До указанной даты }
        holds: earlier.date < on_day
    order_by: [earlier.date desc, custodian_rank]

  custodian_rank:
    clause: "6"
    title: { en: Place of an earlier valuation's custodian, ru: Очерёдность депозитария в прежней оценке }
    for: earlier
    value: position(earlier.custodian, custodian_order) otherwise count(custodian_order) + 1

  price_before:
    clause: "25–37"
    title: { en: The last price before the conversion, ru: Последняя цена до конвертации }
    reading:
      en: The last price determined is the last valuation before the conversion, or else the exchange's last price.
      ru: Последняя определённая цена — это последняя оценка до конвертации, а без неё — последняя биржевая цена.
    for: [security, on_day]
    first_of:
      valued:
        title: { en: Its last valuation, ru: Последняя оценка }
        value: price_today(value_before.price, earlier_currency(value_before))
      traded:
        title: { en: Its last price on the Moscow Exchange, ru: Последняя цена на Мосбирже }
        value: old_exchange_price
    missing:
      en: "no price of {security.id} before its conversion on {on_day}: add one to previous or quotes"
      ru: "нет цены {security.id} до конвертации {on_day}: добавьте её в таблицу previous или quotes"

  old_exchange_price:
    clause: "25–37"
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
    clause: "25–37"
    title: { en: The last Moscow Exchange quote before a date, ru: Последняя котировка Мосбиржи до даты }
    for: [security, figure, on_day]
    value: latest_quote("MOEX", figure, earliest_date, on_day - 1)

  quoted_money:
    clause: "25–37"
    title: { en: The price as it was quoted, ru: Цена по котировке }
    for: [security, quote, figure]
    value: price_today(quoted_figure(quote, figure), quote_currency)

  old_figure:
    clause: "25–37"
    title: { en: The old security's price as quoted, ru: Цена конвертированной бумаги в единицах котировки }
    for: conversion
    value: price_before(old_security, conversion.date)

  old_price:
    clause: "25–37"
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
    clause: "25–37"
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
    clause: "31"
    title: { en: Mean of the old prices times their ratios, ru: Среднее прежних цен с учётом коэффициентов }
    for: security
    value: mean(old_price * conversion.ratio for conversion in conversion_rows)

  # Prices from quotes, earlier valuations and appraisals

  quote_price:
    clause: "6"
    title: { en: The price in a quote, ru: Цена из котировки }
    for: [security, quote, figure]
    record:
      security: security
      price: price_after_repayments(quoted_figure(quote, figure), quote.date)
      currency: quote_currency
      in_per_cent: clean_priced
      priced_on: quote.date
      row: quote

  price_today:
    clause: "6"
    title: { en: A price set on the valuation date, ru: "Цена, определённая на дату оценки" }
    for: [security, amount, currency]
    record:
      security: security
      price: amount
      currency: if clean_priced then security.currency else currency
      in_per_cent: clean_priced
      priced_on: date

  is_close:
    clause: "6"
    title: { en: The quote is a result of the day, ru: Котировка относится к итогам дня }
    reading:
      en: Morning and evening sessions, and quotes taken at a time of day, never count.
      ru: Утренняя и вечерняя сессии, а также внутридневные котировки не учитываются.
    for: quote
    value: quote.time is missing and quote.session in counted_sessions

  board_rank:
    clause: "6"
    title: { en: Place of the quote's board, ru: Приоритет режима торгов }
    for: quote
    value: if quote.source != "MOEX" or quote.board is missing then 0 else position(quote.board, order_book_boards)

  preferred_session:
    clause: "6"
    title: { en: Session that is read first, ru: Приоритетная торговая сессия }
    reading:
      en: The last deal is taken from the main session if it has a row; any other figure from the day's total.
      ru: Цена последней сделки берётся прежде всего из основной сессии, прочие показатели — из итогов дня.
    for: figure
    value: if figure == "last" then "main" else "total"

  quoted_figure:
    clause: "6"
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
    clause: "6"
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
    clause: "6"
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
    clause: "6"
    title: { en: The source's price on the day, ru: Цена источника на дату }
    for: [security, source, figure, on_day]
    value: quote_price(latest_quote(source, figure, on_day, on_day), figure)
    missing:
      en: 'no "{figure}" for {security.id} from {source} in quotes on {on_day}'
      ru: "в quotes нет «{figure}» от {source} по {security.id} на {on_day}"

  price_since:
    clause: "6"
    title: { en: The source's latest price since a date, ru: Последняя цена источника начиная с даты }
    for: [security, source, figure, first_day]
    value: quote_price(latest_quote(source, figure, first_day, date), figure)

  has_quote:
    clause: "6"
    title: { en: The source has given a price since the date, ru: Источник дал цену начиная с даты }
    for: [security, source, figure, first_day]
    value: latest_quote(source, figure, first_day, date) is present

  last_trading_day:
    clause: "13.b"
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
    clause: "13.b"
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

  earlier_valuations:
    clause: "6"
    title: { en: Valuations of the security on other days, ru: Оценки бумаги на другие даты }
    for: security
    select: earlier in previous
    where:
      this_security: { title: { en: This security, ru: Данная бумага }, holds: earlier.id == security.id }

  last_used_price:
    clause: "6"
    title: { en: The last price used at the custodian, ru: Последняя использованная цена в депозитарии }
    for: [security, custodian, first_day]
    find: earlier in earlier_valuations
    where:
      recent:
        title: { en: Not before the period, ru: Не ранее начала периода }
        holds: earlier.date >= first_day
      before:
        title: { en: Before the valuation date, ru: До даты оценки }
        holds: earlier.date < date
      this_custodian:
        title: { en: "This custodian, or none named", ru: Тот же депозитарий либо он не указан }
        holds: earlier.custodian is missing or earlier.custodian == custodian
      not_judged:
        title: { en: Neither an appraisal nor a zero, ru: Не экспертная и не нулевая оценка }
        holds: earlier.price > 0 and (earlier.tag is missing or earlier.tag not in ["expert", "book"])
    order_by: [earlier.date desc, custodian_rank]

  carried_price:
    clause: "6"
    title: { en: "The last price used, while it is fresh", ru: Последняя использованная цена в пределах срока }
    reading:
      en: The days run from the date on which the price was determined, so carrying it forward does not renew it.
      ru: Срок отсчитывается от даты, на которую цена была определена; перенос цены его не продлевает.
    for: [security, custodian, first_day]
    value: if last_used_price.priced_on >= first_day then earlier_price(last_used_price) else missing
    missing:
      en: "no price of {security.id} at {custodian} in previous that was determined on or after {first_day}"
      ru: "в таблице previous нет цены {security.id} для {custodian}, определённой не ранее {first_day}"

  earlier_price:
    clause: "6"
    title: { en: The price in an earlier valuation, ru: Цена из прежней оценки }
    for: [security, earlier]
    record:
      security: security
      price: price_after_repayments(earlier.price, earlier.date)
      currency: earlier_currency
      in_per_cent: clean_priced
      priced_on: earlier.priced_on

  earlier_currency:
    clause: "6"
    title: { en: Currency of an earlier valuation, ru: Валюта прежней оценки }
    for: [security, earlier]
    checks:
      face_currency: # another methodology's results may hold roubles per bond, which must not be read as per cent
        holds: not clean_priced or earlier.currency is missing or earlier.currency == security.currency
        message:
          en: "previous prices {security.id} in {earlier.currency} on {earlier.date}: restate it in per cent of face"
          ru: "в previous цена {security.id} на {earlier.date} дана в {earlier.currency}: нужны проценты от номинала"
    value: earlier.currency otherwise security.currency

  expert_price:
    clause: "6"
    title: { en: Expert valuation within its term, ru: Действующая экспертная оценка }
    reading:
      en: A term in months runs to the same day of the later month inclusive, or to that month's last day.
      ru: Срок в месяцах истекает в то же число последнего месяца включительно, а если его нет — в последний день.
    for: [security, months]
    value: >-
      if expert_last_day >= date then capped_price(latest_appraisal("expert"), expert_last_day)
      else lapsed_appraisal(latest_appraisal("expert"), expert_last_day)

  expert_last_day:
    clause: "6"
    title: { en: Last day of the expert valuation, ru: Последний день действия экспертной оценки }
    for: [security, months]
    value: >-
      if latest_appraisal("expert").valid_to is missing then add_months(latest_appraisal("expert").date, months)
      else min(add_months(latest_appraisal("expert").date, months), latest_appraisal("expert").valid_to)

  uncapped_expert_price:
    clause: "6"
    title: { en: Expert valuation with no longest term, ru: Экспертная оценка без предельного срока }
    for: security
    value: >-
      if (latest_appraisal("expert").valid_to otherwise date) >= date then appraised_price(latest_appraisal("expert"))
      else lapsed_appraisal(latest_appraisal("expert"), latest_appraisal("expert").valid_to)

  appraised_price:
    clause: "6"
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
      price: price_after_repayments(appraisal.price, appraisal.date)
      currency: security.currency
      in_per_cent: clean_priced
      priced_on: appraisal.date
      expires: appraisal.valid_to

  capped_price:
    clause: "6"
    title: { en: The appraised price with its last day, ru: Цена из оценки и последний день её действия }
    for: [security, appraisal, last_day]
    record:
      security: security
      price: appraised_price.price
      currency: security.currency
      in_per_cent: clean_priced
      priced_on: appraisal.date
      expires: last_day

  latest_appraisal:
    clause: "6"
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
    clause: "6"
    title: { en: An appraisal that has run out gives no price, ru: Оценка с истёкшим сроком цены не даёт }
    for: [appraisal, last_day]
    value: missing
    missing:
      en: "the appraisal of {appraisal.id} ran out on {last_day}: add a new one of kind {appraisal.kind} to appraisals"
      ru: "срок оценки {appraisal.id} истёк {last_day}: добавьте в таблицу appraisals новую, вида {appraisal.kind}"

  # 4. What the portfolios hold

  holdings_date:
    clause: "4"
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
    clause: "4"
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
    clause: "4"
    title: { en: Positions in securities, ru: Позиции по ценным бумагам }
    value: flatten(portfolio_positions(portfolio) for portfolio in distinct(lot.portfolio for lot in holdings))

  current_lots:
    clause: "4"
    title: { en: Lots held, ru: Лоты в портфелях }
    value: flatten(held_positions)

  single_lots:
    clause: "4"
    title: { en: Positions of one lot, ru: Позиции из одного лота }
    value: '[first(held) for held in held_positions if count(held) == 1]'

  split_positions:
    clause: "4"
    title: { en: Positions kept with several custodians, ru: Позиции в нескольких депозитариях }
    value: '[held for held in held_positions if count(held) > 1]'

  balances_date:
    clause: "4"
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
    clause: "4"
    title: { en: "Cash, receivables and liabilities", ru: "Денежные средства, требования и обязательства" }
    select: balance in balances
    where:
      latest_statement:
        title: { en: In the latest statement, ru: Из последней выписки }
        holds: balance.date == balances_date(balance.portfolio)

  instrument:
    clause: "6"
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
    clause: "6"
    title: { en: Issuer's country, ru: Страна эмитента }
    for: security
    value: security.issuer_country
    missing:
      en: "the issuer's country of {security.id} is not known: fill issuer_country in instruments"
      ru: "не указана страна эмитента {security.id}: заполните issuer_country в таблице instruments"

  russian_issuer:
    clause: "6"
    title: { en: The issuer is Russian, ru: Эмитент — российский }
    for: security
    value: required(issuer_country) == "RU"

  has_event:
    clause: "6"
    title: { en: The event has taken place, ru: Событие наступило }
    for: [id, event_kind]
    value: count(past_events) > 0

  past_events:
    clause: "6"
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
    clause: "6"
    title: { en: The lot with the least reliable price, ru: Лот с наименее надёжной ценой }
    for: held
    find: lot in held
    order_by:
      - lot_price is missing desc
      - position(tag_of(lot_price), tag_order) desc
      - position(lot.custodian, custodian_order)

  split_position_value:
    clause: "6"
    title: { en: Sum of the position's lots, ru: Суммарная стоимость лотов позиции }
    for: held
    value: sum(lot.quantity * valuation(lot_price).roubles for lot in held)

  # What a statement points out. These rules change no figure.

  price_age:
    clause: "6"
    title: { en: Age of the price in days, ru: Давность цены в днях }
    reading:
      en: An appraisal with a last day is not called stale, since its expiry is pointed out.
      ru: Оценка с установленным сроком действия устаревшей не считается — о его истечении напоминают отдельно.
    for: priced
    value: if priced.expires is present then 0 else date - priced.priced_on

  expires_soon:
    clause: "6"
    title: { en: The appraisal is about to expire, ru: Срок действия оценки скоро истечёт }
    for: priced
    value: priced.expires - date <= expiry_notice_days

  price_move:
    clause: "6"
    title: { en: Move from the previous valuation in per cent, ru: Изменение к предыдущей оценке в процентах }
    for: [priced, custodian]
    value: >-
      move_since(last(earlier for earlier in earlier_valuations(priced.security)
      if earlier.date < date and (earlier.custodian is missing or earlier.custodian == custodian)))

  move_since:
    clause: "6"
    title: { en: Move from an earlier price in the same currency, ru: Изменение к прежней цене в той же валюте }
    for: [priced, earlier]
    value: >-
      if earlier.price > 0 and (earlier.currency otherwise priced.security.currency) == priced.currency
      then round((priced.price / earlier.price - 1) * 100, 2, "half_up") else missing

  oldest_price_age:
    clause: "6"
    title: { en: Age of the position's oldest price, ru: Наибольшая давность цены в позиции }
    for: held
    value: max(price_age(lot_price) for lot in held)

  first_expiry:
    clause: "6"
    title: { en: Last day of the position's appraisal, ru: Последний день действия оценки по позиции }
    for: held
    value: min(present(lot_price.expires for lot in held))

  largest_move:
    clause: "6"
    title: { en: Largest move among the position's lots, ru: Наибольшее изменение цены среди лотов позиции }
    for: held
    find: move in present(price_move(lot_price, lot.custodian) for lot in held)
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
            when: abs(price_move(lot_price, lot.custodian)) > large_move_percent
            message:
              en: "the price moved by {price_move(lot_price, lot.custodian)} % from the previous valuation"
              ru: "цена изменилась на {price_move(lot_price, lot.custodian)} % к предыдущей оценке"
      securities_at_several_custodians:
        each: held in split_positions
        cells:
          portfolio: first(held).portfolio
          item: first(held).id
          quantity: sum(lot.quantity for lot in held)
          value: split_position_value
          tag: tag_of(lot_price(weakest_lot))
          clause: clause_of(split_position_basis)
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
          tag: tag_of(repo_price)
          clause: clause_of(repo_securities_value)
        attention:
          stale_price:
            when: price_age(repo_price) > stale_price_days
            message:
              en: "the price is {price_age(repo_price)} days old"
              ru: "давность цены — {price_age(repo_price)} дн."
          expiring_appraisal:
            when: expires_soon(repo_price)
            message:
              en: "the appraisal is valid until {repo_price.expires}"
              ru: "оценка действует по {repo_price.expires}"
          large_move:
            when: abs(price_move(repo_price, repo.custodian)) > large_move_percent
            message:
              en: "the price moved by {price_move(repo_price, repo.custodian)} % from the previous valuation"
              ru: "цена изменилась на {price_move(repo_price, repo.custodian)} % к предыдущей оценке"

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
      skip: { clause: ["24"] } # one client's cost must not price another's lot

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

  main_markets:
    title: { en: Main markets, ru: Основные рынки }
    key: [id]
    result: venue
    columns:
      id: { title: { en: Security, ru: Ценная бумага } }
      venue: { title: { en: Venue, ru: Площадка } }
    rows:
      securities:
        each: id in main_market_candidates
        cells: { id: id, venue: main_market(instrument) }
