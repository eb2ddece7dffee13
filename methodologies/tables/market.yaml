# Market data. Rates and yields are per cent a year; times are the exchange's local time.
format: 1
tables:
  quotes:
    title:
      en: Prices and quotes; a bond's are in per cent of face unless it is quoted dirty
      ru: "Цены и котировки; по облигациям — в % от номинала, кроме котируемых в грязных ценах"
    aliases: [котировки, цены, итоги торгов]
    key: [date, id, source, board, session, time]
    daily: date
    columns:
      date:
        title: { en: Trading date, ru: Дата торгов }
        type: date
        required: true
        aliases: [дата, дата торгов, дата котировки]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      source:
        title:
          en: "Source: an exchange (a foreign one by its MIC), a vendor or a party"
          ru: "Источник: биржа (иностранная — по коду MIC), агентство или сторона"
        type: text
        required: true
        values: [MOEX, SPB, NSD, CBONDS, CBONDS_ONSHORE, RUDIP, BLOOMBERG, REFINITIV, ISSUER, MANAGER, COUNTERPARTY]
        value_aliases:
          MOEX: [Мосбиржа, Московская биржа, ММВБ]
          SPB: [СПБ, СПБ Биржа]
          NSD: [НРД]
          BLOOMBERG: [Блумберг]
          REFINITIV: [Reuters]
          ISSUER: [эмитент]
          MANAGER: [управляющая компания, УК]
          COUNTERPARTY: [контрагент]
        code_length: 4
        aliases: [источник, биржа]
      board:
        title: { en: Trading board, ru: Режим торгов }
        type: text
        aliases: [режим, режим торгов]
        value_aliases: # any board is allowed; these are also known in small letters
          { TQBR: [tqbr], TQOB: [tqob], TQCB: [tqcb], TQIR: [tqir], TQPI: [tqpi], TQDE: [tqde], TQRD: [tqrd],
            TQTF: [tqtf], TQIF: [tqif], TQOD: [tqod], TQOE: [tqoe], TQOY: [tqoy], TQIY: [tqiy], TQUD: [tqud],
            TQTD: [tqtd], TQTE: [tqte], TQTY: [tqty], TQFD: [tqfd], TQFE: [tqfe] }
      session:
        title: { en: Trading session, ru: Торговая сессия }
        type: text
        values: [total, main, morning, evening]
        value_aliases: { total: [итого, весь день], main: [основная], morning: [утренняя], evening: [вечерняя] }
        default: total
        aliases: [сессия, торговая сессия]
      time:
        title: { en: Time of the quote; empty for the day's close, ru: Время котировки; пусто для итогов дня }
        type: time
        aliases: [время]
      currency:
        title:
          en: "Currency of the row's money figures; if empty, the instrument's"
          ru: Валюта денежных величин строки; если не указана — валюта инструмента
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        aliases: [валюта]
      market_price3:
        title:
          en: Moscow Exchange's Market price 3; in roubles for anything but a bond
          ru: Рыночная цена 3 Московской биржи; кроме облигаций — в рублях
        type: number
        unit: percent
        aliases: [рыночная цена 3, рыночная цена (3), marketprice3]
      wap:
        title: { en: Weighted average price, ru: Средневзвешенная цена }
        type: number
        unit: percent
        aliases: [средневзвешенная цена, средневзвешенная, waprice]
      last:
        title: { en: Price of the last deal, ru: Цена последней сделки }
        type: number
        unit: percent
        aliases: [цена последней сделки, последняя цена]
      price:
        title:
          en: "Evaluated price: an estimate, a fund's unit value or a settlement price"
          ru: "Расчётная цена: оценка, стоимость пая или расчётная цена биржи"
        type: number
        unit: percent
        aliases: [цена, расчётная цена, стоимость пая]
      bid:
        title: { en: "Bid, quoted as the instrument is", ru: "Цена спроса, в единицах котирования инструмента" }
        type: number
        unit: percent
        aliases: [спрос, покупка, цена спроса, цена покупки]
      ask:
        title: { en: "Ask, quoted as the instrument is", ru: "Цена предложения, в единицах котирования инструмента" }
        type: number
        unit: percent
        aliases: [предложение, продажа, цена предложения, цена продажи]
      dirty_bid:
        title: { en: "Dirty bid, per cent of face", ru: "Грязная цена спроса, % от номинала" }
        type: number
        unit: percent
        aliases: [грязная цена спроса, грязная цена покупки]
      dirty_ask:
        title: { en: "Dirty ask, per cent of face", ru: "Грязная цена предложения, % от номинала" }
        type: number
        unit: percent
        aliases: [грязная цена предложения, грязная цена продажи]
      bid_yield:
        title: { en: "Yield at the bid, per cent a year", ru: "Доходность по цене спроса, % годовых" }
        type: number
        unit: percent
        aliases: [доходность спроса, доходность покупки]
      ask_yield:
        title: { en: "Yield at the ask, per cent a year", ru: "Доходность по цене предложения, % годовых" }
        type: number
        unit: percent
        aliases: [доходность предложения, доходность продажи]
      accrued:
        title: { en: "Accrued coupon per bond, in the row's currency", ru: "НКД на одну облигацию, в валюте строки" }
        type: number
        aliases: [нкд, накопленный купонный доход]
      face:
        title:
          en: "Outstanding face per bond, in the instrument's currency"
          ru: "Непогашенный номинал одной облигации, в валюте инструмента"
        type: number
        aliases: [номинал, непогашенный номинал]
      turnover:
        title: { en: "Turnover, money", ru: "Оборот, в валюте" }
        type: number
        aliases: [оборот]
      volume:
        title: { en: "Volume, units", ru: "Объём торгов, штук" }
        type: number
        aliases: [количество, объём шт]
      published:
        title: { en: When a fund's unit value came out, ru: Дата и время раскрытия стоимости пая }
        type: datetime
        aliases: [опубликовано, дата публикации, время публикации]

  deals:
    title: { en: Deals on the exchange, ru: Биржевые сделки }
    aliases: [сделки, биржевые сделки]
    key: [ref]
    daily: time
    columns:
      ref:
        title: { en: Deal number, ru: Номер сделки }
        type: number
        required: true
        whole: true
        aliases: [номер, №, номер сделки, № сделки]
      time:
        title: { en: Date and time of the deal, ru: Дата и время сделки }
        type: datetime
        required: true
        aliases: [время, дата и время, время сделки]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      method:
        title: { en: Trading method, ru: Метод торгов }
        type: text
        required: true
        values: [auction, open, special, placement, direct]
        value_aliases:
          auction: [непрерывный встречный аукцион, аукцион]
          open: [открытые торги]
          special: [специализированные торги, спецторги]
          placement: [размещение]
          direct: [прямая, прямые сделки, договорная]
        aliases: [метод, метод торгов]
      price:
        title: { en: "Price, quoted as the instrument is", ru: Цена в единицах котирования инструмента }
        type: number
        unit: percent
        aliases: [цена]
      amount:
        title: { en: "Amount, money", ru: "Объём сделки, в валюте" }
        type: number
        required: true
        aliases: [сумма, объём, объём сделки, сумма сделки]
      currency:
        title: { en: Settlement currency, ru: Валюта расчётов }
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        default: KZT
        aliases: [валюта, валюта расчётов]
      settlement_date:
        title: { en: Settlement date, ru: Дата расчётов }
        type: date
        default_from: time
        aliases: [дата расчётов]
      yield:
        title: { en: "Yield, per cent a year", ru: "Доходность, % годовых" }
        type: number
        unit: percent
        aliases: [доходность]
      executed:
        title: { en: The deal was executed, ru: Сделка исполнена }
        type: boolean
        default: true
        aliases: [исполнена, исполнено]
      buyer:
        title: { en: Buying member, ru: Участник торгов — покупатель }
        type: text
        aliases: [покупатель]
      seller:
        title: { en: Selling member, ru: Участник торгов — продавец }
        type: text
        aliases: [продавец]
      bidders:
        title: { en: Members bidding in specialised trades, ru: Число участников специализированных торгов }
        type: number
        whole: true
        aliases: [число участников, количество участников]

  orders:
    title: { en: Orders on the exchange, ru: Биржевые заявки }
    aliases: [заявки]
    key: [ref]
    daily: time
    columns:
      ref:
        title: { en: Order number, ru: Номер заявки }
        type: number
        required: true
        whole: true
        aliases: [номер, №, номер заявки, № заявки]
      time:
        title: { en: Date and time at which it was placed, ru: Дата и время подачи }
        type: datetime
        required: true
        aliases: [время, дата и время, время подачи]
      removed:
        title:
          en: "Date and time at which it was cancelled, filled or closed out"
          ru: "Дата и время снятия, исполнения или аннулирования"
        type: datetime
        required: true
        aliases: [снята, время снятия]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      side:
        title: { en: Buy or sell, ru: Покупка или продажа }
        type: text
        required: true
        values: [buy, sell]
        value_aliases: { buy: [покупка, купля], sell: [продажа] }
        aliases: [направление, сторона, операция]
      method:
        title: { en: Trading method, ru: Метод торгов }
        type: text
        required: true
        values: [auction, open, special, placement, direct]
        value_aliases:
          auction: [непрерывный встречный аукцион, аукцион]
          open: [открытые торги]
          special: [специализированные торги, спецторги]
          placement: [размещение]
          direct: [прямая, прямые сделки, договорная]
        aliases: [метод, метод торгов]
      price:
        title: { en: "Price, quoted as the instrument is", ru: Цена в единицах котирования инструмента }
        type: number
        unit: percent
        aliases: [цена]
      amount:
        title: { en: "Amount, money", ru: "Объём заявки, в валюте" }
        type: number
        required: true
        aliases: [сумма, объём, объём заявки, сумма заявки]
      currency:
        title: { en: Settlement currency, ru: Валюта расчётов }
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        default: KZT
        aliases: [валюта, валюта расчётов]
      settlement_date:
        title: { en: Settlement date, ru: Дата расчётов }
        type: date
        default_from: time
        aliases: [дата расчётов]
      yield:
        title: { en: "Yield, per cent a year", ru: "Доходность, % годовых" }
        type: number
        unit: percent
        aliases: [доходность]
      filled_amount:
        title: { en: "Amount filled, money", ru: "Исполненный объём, в валюте" }
        type: number
        aliases: [исполненный объём, исполнено]
      bidders:
        title: { en: Members bidding in specialised trades, ru: Число участников специализированных торгов }
        type: number
        whole: true
        aliases: [число участников, количество участников]

  fx:
    title: { en: Exchange rates, ru: Курсы валют }
    aliases: [курсы, курсы валют]
    key: [date, source, currency, to]
    columns:
      date:
        title: { en: Date for which the rate is set, ru: "Дата, на которую установлен курс" }
        type: date
        required: true
        aliases: [дата, дата курса]
      source:
        title: { en: Who set the rate, ru: Источник курса }
        type: text
        required: true
        values: [CBR, EXCHANGE, KASE, NBK]
        value_aliases: { CBR: [ЦБ, ЦБ РФ, Банк России], EXCHANGE: [биржа, биржевой], NBK: [НБК, НБ РК, НБРК, Нацбанк] }
        aliases: [источник]
      currency:
        title: { en: Currency bought, ru: Котируемая валюта }
        type: text
        required: true
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        aliases: [валюта, код валюты]
      to:
        title: { en: Currency in which the rate is stated, ru: "Валюта, в которой выражен курс" }
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        default_by: { column: source, values: { CBR: RUB, EXCHANGE: RUB, KASE: KZT, NBK: KZT } }
        aliases: [валюта курса, в валюте]
      rate:
        title: { en: 'Rate: the price of "per" units of the currency', ru: Курс за указанное число единиц валюты }
        type: number
        required: true
        aliases: [курс]
      per:
        title:
          en: Units of the currency for which the rate is stated
          ru: "Число единиц валюты, за которое указан курс"
        type: number
        default: 1
        aliases: [номинал, единиц, количество единиц]

  repo_rates:
    title: { en: Indicative repo rates, ru: Индикативные ставки репо }
    aliases: [ставки репо]
    key: [date, settlement_date]
    columns:
      date:
        title: { en: Date, ru: Дата }
        type: date
        required: true
        aliases: [дата]
      settlement_date:
        title: { en: Settlement date to which the rate runs, ru: "Дата расчётов, до которой действует ставка" }
        type: date
        required: true
        aliases: [дата расчётов]
      rate:
        title: { en: "Rate, per cent a year", ru: "Ставка, % годовых" }
        type: number
        required: true
        unit: percent
        aliases: [ставка]

  curves:
    title:
      en: "Yield curves by points: linear between terms, flat outside"
      ru: "Кривые доходности по точкам: между сроками — линейно, за их пределами — без изменения"
    aliases: [кривые, кривые доходности]
    key: [date, currency, term]
    columns:
      date:
        title: { en: Date, ru: Дата }
        type: date
        required: true
        aliases: [дата]
      currency:
        title: { en: Currency, ru: Валюта }
        type: text
        required: true
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        aliases: [валюта]
      term:
        title: { en: "Term, years", ru: "Срок, лет" }
        type: number
        required: true
        aliases: [срок]
      rate:
        title: { en: "Rate, per cent a year, compounded annually", ru: "Ставка с ежегодной капитализацией, % годовых" }
        type: number
        required: true
        unit: percent
        aliases: [ставка, доходность]

  g_curve:
    title:
      en: Parameters of the Moscow Exchange's zero-coupon yield curve
      ru: Параметры кривой бескупонной доходности Московской биржи
    aliases: [кбд, g-кривая, параметры кбд]
    key: [date]
    columns:
      date:
        title: { en: Date, ru: Дата }
        type: date
        required: true
        aliases: [дата]
      b1:
        title: { en: "Parameter B1, basis points", ru: "Параметр B1, б. п." }
        type: number
        required: true
      b2:
        title: { en: "Parameter B2, basis points", ru: "Параметр B2, б. п." }
        type: number
        required: true
      b3:
        title: { en: "Parameter B3, basis points", ru: "Параметр B3, б. п." }
        type: number
        required: true
      t1:
        title: { en: "Parameter T1, years", ru: "Параметр T1, лет" }
        type: number
        required: true
      g1:
        title: { en: "Parameter G1, basis points", ru: "Параметр G1, б. п." }
        type: number
        required: true
      g2:
        title: { en: "Parameter G2, basis points", ru: "Параметр G2, б. п." }
        type: number
        required: true
      g3:
        title: { en: "Parameter G3, basis points", ru: "Параметр G3, б. п." }
        type: number
        required: true
      g4:
        title: { en: "Parameter G4, basis points", ru: "Параметр G4, б. п." }
        type: number
        required: true
      g5:
        title: { en: "Parameter G5, basis points", ru: "Параметр G5, б. п." }
        type: number
        required: true
      g6:
        title: { en: "Parameter G6, basis points", ru: "Параметр G6, б. п." }
        type: number
        required: true
      g7:
        title: { en: "Parameter G7, basis points", ru: "Параметр G7, б. п." }
        type: number
        required: true
      g8:
        title: { en: "Parameter G8, basis points", ru: "Параметр G8, б. п." }
        type: number
        required: true
      g9:
        title: { en: "Parameter G9, basis points", ru: "Параметр G9, б. п." }
        type: number
        required: true

  ns_curve:
    title: { en: Parameters of the tenge Nelson-Siegel curve, ru: Параметры кривой Нельсона — Сигеля в тенге }
    aliases: [кривая нельсона-сигеля, параметры кривой]
    key: [date]
    columns:
      date:
        title: { en: Date, ru: Дата }
        type: date
        required: true
        aliases: [дата]
      b0:
        title: { en: "Parameter β0, a fraction", ru: "Параметр β0, в долях единицы" }
        type: number
        required: true
        unit: fraction
        aliases: [beta0, β0]
      b1:
        title: { en: "Parameter β1, a fraction", ru: "Параметр β1, в долях единицы" }
        type: number
        required: true
        unit: fraction
        aliases: [beta1, β1]
      b2:
        title: { en: "Parameter β2, a fraction", ru: "Параметр β2, в долях единицы" }
        type: number
        required: true
        unit: fraction
        aliases: [beta2, β2]
      tau:
        title: { en: "Parameter τ, years", ru: "Параметр τ, лет" }
        type: number
        required: true
        aliases: [τ, тау]

  index_yields:
    title: { en: Yields of bond indices, ru: Доходности индексов облигаций }
    aliases: [доходности индексов, индексы]
    key: [date, index]
    columns:
      date:
        title: { en: Date, ru: Дата }
        type: date
        required: true
        aliases: [дата]
      index:
        title: { en: Index code, ru: Код индекса }
        type: text
        required: true
        aliases: [индекс, код индекса]
      yield:
        title: { en: "Yield, per cent a year", ru: "Доходность, % годовых" }
        type: number
        unit: percent
        aliases: [доходность]

  cpi:
    title: { en: Consumer price index, ru: Индекс потребительских цен }
    aliases: [ипц, инфляция, индекс потребительских цен]
    key: [month]
    columns:
      month:
        title: { en: "Month, as its first day", ru: Месяц (его первое число) }
        type: date
        required: true
        aliases: [месяц]
      index:
        title: { en: "Index, the previous month being 100", ru: "Индекс, % к предыдущему месяцу" }
        type: number
        required: true
        unit: percent
        aliases: [индекс, ипц]
      published:
        title:
          en: "Date of publication; if empty, the first day of the next month"
          ru: Дата опубликования; если не указана — первое число следующего месяца
        type: date
        aliases: [опубликовано, дата публикации]
