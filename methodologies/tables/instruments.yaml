# Instruments: what each security is, what it pays and what has happened to it.
format: 1
tables:
  instruments:
    title:
      en: "Instruments, one row for each state of an instrument"
      ru: "Инструменты: по строке на каждое состояние инструмента"
    aliases: [инструменты, ценные бумаги, бумаги, справочник инструментов]
    key: [id, from]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      from:
        title:
          en: First day on which the row applies; empty for the earliest row
          ru: "Дата, с которой действует строка; пусто для самой ранней"
        type: date
        aliases: [с, действует с, дата начала]
      name:
        title: { en: Name, ru: Наименование }
        type: text
        aliases: [наименование, название]
      isin:
        title: { en: ISIN, ru: ISIN }
        type: text
        aliases: [код isin]
      kind:
        title: { en: Kind of instrument, ru: Вид инструмента }
        type: text
        required: true
        values: [share, bond, fund, receipt, derivative]
        value_aliases:
          share: [акция, акции]
          bond: [облигация, облигации]
          fund: [пай, паи, фонд, ПИФ]
          receipt: [расписка, депозитарная расписка]
          derivative: [ПФИ, дериватив, производный инструмент]
        aliases: [вид, тип, вид инструмента, тип инструмента, вид бумаги]
      currency:
        title: { en: "Currency of the face value, or of quotation", ru: Валюта номинала или котирования }
        type: text
        required: true
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        aliases: [валюта, валюта номинала]
      issuer_type:
        title: { en: Type of issuer, ru: Тип эмитента }
        type: text
        values: [corporate, government, central_bank, local_government, foreign_government, ifi]
        value_aliases:
          corporate: [корпоративный, компания]
          government: [государство, правительство, государственный]
          central_bank: [центральный банк, национальный банк]
          local_government: [местный исполнительный орган, МИО, субъект РФ, муниципальный]
          foreign_government: [иностранное государство]
          ifi: [МФО, международная финансовая организация]
        default: corporate
        aliases: [тип эмитента, вид эмитента]
      issuer_country:
        title: { en: Issuer's country (ISO 3166 code), ru: Страна эмитента (код ISO 3166) }
        type: text
        code_length: 2
        value_aliases: { RU: [RUS, РФ, Россия], KZ: [KAZ, РК, Казахстан] }
        aliases: [страна эмитента, страна]
      law:
        title:
          en: Country under whose law it was issued (ISO 3166 code)
          ru: "Страна, по праву которой выпущена бумага (код ISO 3166)"
        type: text
        code_length: 2
        value_aliases: { RU: [RUS, РФ, Россия], KZ: [KAZ, РК, Казахстан] }
        default_from: issuer_country
        aliases: [право, применимое право]
      risk_country:
        title: { en: Country of risk (ISO 3166 code), ru: Страна риска (код ISO 3166) }
        type: text
        code_length: 2
        value_aliases: { RU: [RUS, РФ, Россия], KZ: [KAZ, РК, Казахстан] }
        aliases: [страна риска]
      listed:
        title:
          en: "Listed on the home exchange; for a derivative, exchange-traded"
          ru: Допущен к торгам на национальной бирже; для ПФИ — биржевой
        type: boolean
        default: true
        aliases: [листинг, допущен к торгам]
      face:
        title: { en: "Face value at issue, money per bond", ru: "Номинал при выпуске, в валюте на одну облигацию" }
        type: number
        aliases: [номинал, номинальная стоимость]
      maturity:
        title: { en: Maturity date, ru: Дата погашения }
        type: date
        aliases: [дата погашения, погашение]
      day_count:
        title:
          en: "Day count; if empty, the coupon accrues pro rata by actual days and a year has 365"
          ru: "База расчёта дней; если не указана, купон начисляется пропорционально фактическим дням, в году 365 дней"
        type: text
        values: [30/360, 30E/360, ACT/365, ACT/364, ACT/360]
        value_aliases: { ACT/365: [actual/365], ACT/364: [actual/364], ACT/360: [actual/360] }
        aliases: [база, базис, база расчёта]
      coupons_per_year:
        title:
          en: Coupons a year; empty or 0 for a discount bond
          ru: Число купонов в год; пусто или 0 для дисконтной облигации
        type: number
        whole: true
        aliases: [купонов в год, частота купона, периодичность купона]
      quote:
        title:
          en: "How a bond is quoted: clean, in per cent of face, or dirty, in money per bond"
          ru: "Котирование облигации: в чистых ценах (% от номинала) или в грязных (в валюте на одну облигацию)"
        type: text
        values: [clean, dirty]
        value_aliases: { clean: [чистая, чистые], dirty: [грязная, грязные] }
        default: clean
        aliases: [котирование, тип цены, способ котирования]
      indexation:
        title: { en: What the bond is indexed to, ru: Вид индексации облигации }
        type: text
        values: [inflation, fx]
        value_aliases: { inflation: [инфляция], fx: [курс, валютная] }
        aliases: [индексация]
      fixed_rate:
        title:
          en: "Fixed part of an inflation-linked coupon, per cent"
          ru: "Фиксированная часть купона, индексируемого по инфляции, %"
        type: number
        unit: percent
        aliases: [фиксированная ставка]
      cleared:
        title: { en: Cleared by KASE, ru: KASE осуществляет клиринг }
        type: boolean
        default: true
        aliases: [клиринг]
      liquidity_class:
        title: { en: "Liquidity class: 1, 2 or 3", ru: "Класс ликвидности: 1, 2 или 3" }
        type: number
        whole: true
        aliases: [класс ликвидности]
      market_maker_min:
        title:
          en: "Market maker's smallest obligatory quote, tenge"
          ru: "Минимальный объём обязательной котировки маркет-мейкера, тенге"
        type: number
        aliases: [минимальный объём котировки, объём обязательной котировки]
      rated:
        title: { en: In KASE's list of rated debt, ru: Входит в список долговых бумаг KASE с рейтинговой оценкой }
        type: boolean
        aliases: [с рейтингом, есть рейтинг]
      bond_group:
        title: { en: The Committee's Z-spread group, ru: Группа облигаций для расчёта Z-спреда }
        type: text
        aliases: [группа облигаций, группа]
      vendor_priced:
        title: { en: Its spread comes from vendors' prices, ru: Спред определяется по ценам информационных агентств }
        type: boolean
        aliases: [по ценам агентств]
      structured:
        title: { en: Redemption depends on an indicator, ru: Сумма погашения зависит от базового показателя }
        type: boolean
        aliases: [структурная, структурная облигация]
      listed_abroad:
        title: { en: A fund admitted to a foreign exchange, ru: Паи допущены к торгам на иностранной бирже }
        type: boolean
        aliases: [иностранный листинг]
      main_exchange:
        title: { en: Main trading venue (MIC), ru: Основная биржа (код MIC) }
        type: text
        values: [MOEX, SPB]
        code_length: 4
        aliases: [основная биржа]
      listing_level:
        title: { en: "Listing level: 1, 2 or 3", ru: "Уровень листинга: 1, 2 или 3" }
        type: number
        whole: true
        aliases: [уровень листинга]
      subordinated:
        title: { en: Subordinated, ru: Субординированная облигация }
        type: boolean
        aliases: [субординированная, суборд]
      guarantee:
        title: { en: "Guarantee: in full, or by the state", ru: "Гарантия: на всю сумму или государственная" }
        type: text
        values: [full, state]
        value_aliases: { full: [полная], state: [государственная] }
        aliases: [гарантия, поручительство]
      margined:
        title: { en: A derivative settled by variation margin, ru: ПФИ с расчётами вариационной маржой }
        type: boolean
        aliases: [маржируемый]

  cashflows:
    title: { en: Coupons and repayments of bonds, ru: Купоны и погашения облигаций }
    aliases: [денежные потоки, купоны, график выплат, выплаты]
    key: [id, date]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      date:
        title: { en: Payment date, ru: Дата выплаты }
        type: date
        required: true
        aliases: [дата, дата выплаты, дата купона]
      start:
        title:
          en: Start of the coupon period; empty for a repayment alone
          ru: "Начало купонного периода; пусто, если выплачивается только номинал"
        type: date
        aliases: [начало, дата начала, начало периода]
      coupon:
        title:
          en: "Coupon, money per bond; empty while not set"
          ru: "Купон, в валюте на одну облигацию; пусто, пока не определён"
        type: number
        aliases: [купон, сумма купона, размер купона]
      rate:
        title: { en: "Coupon rate, per cent a year", ru: "Ставка купона, % годовых" }
        type: number
        unit: percent
        aliases: [ставка, ставка купона]
      principal:
        title: { en: "Principal repaid, money per bond", ru: "Погашаемая часть номинала, в валюте на одну облигацию" }
        type: number
        aliases: [погашение, амортизация, погашение номинала]

  offers:
    title: { en: Put offers on bonds, ru: Оферты по облигациям }
    aliases: [оферты]
    key: [id, date]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      date:
        title: { en: Offer date, ru: Дата оферты }
        type: date
        required: true
        aliases: [дата, дата оферты]
      price:
        title: { en: "Buy-back price, per cent of face", ru: "Цена выкупа, % от номинала" }
        type: number
        unit: percent
        default: 100
        aliases: [цена, цена выкупа]

  events:
    title: { en: Defaults and other events, ru: Дефолты и иные события }
    aliases: [события]
    key: [id, date, kind]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      date:
        title: { en: "Date of the event, or of its publication", ru: Дата события или его опубликования }
        type: date
        required: true
        aliases: [дата, дата события]
      kind:
        title: { en: Kind of event, ru: Вид события }
        type: text
        required: true
        values: [default, bankruptcy, blocked, delisted, redeemed, trading_started]
        value_aliases:
          default: [дефолт]
          bankruptcy: [банкротство]
          blocked: [блокировка]
          delisted: [делистинг]
          redeemed: [погашение]
          trading_started: [начало торгов]
        aliases: [вид, тип, событие, вид события]

  conversions:
    title: { en: Conversions and other corporate actions, ru: Конвертации и иные корпоративные действия }
    aliases: [конвертации, корпоративные действия]
    key: [id, date, from_id]
    columns:
      id:
        title: { en: Code of the new security, ru: Код новой ценной бумаги }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid, новая бумага]
      date:
        title: { en: Date of the conversion, ru: Дата конвертации }
        type: date
        required: true
        aliases: [дата, дата конвертации]
      from_id:
        title: { en: Code of the security given up, ru: Код исходной ценной бумаги }
        type: text
        aliases: [исходная бумага, код исходной бумаги]
      kind:
        title: { en: Kind of conversion, ru: Вид конвертации }
        type: text
        required: true
        values:
          [
            bonus,
            additional,
            accession,
            same_class,
            split,
            consolidation,
            merger,
            division,
            spin_off_distribution,
            convertible,
            bond_reorganisation,
            mixed,
            founding,
          ]
        value_aliases:
          bonus: [распределение, преимущественное право]
          additional: [дополнительный выпуск]
          accession: [присоединение]
          same_class: [та же категория]
          split: [дробление]
          consolidation: [консолидация]
          merger: [слияние]
          division: [разделение]
          spin_off_distribution: [распределение при выделении]
          convertible: [конвертируемые бумаги]
          bond_reorganisation: [реорганизация эмитента облигаций]
          mixed: [смешанная]
          founding: [учреждение]
        aliases: [вид, тип, вид конвертации]
      ratio:
        title:
          en: Coefficient; the methodology's clause says whether it multiplies or divides
          ru: "Коэффициент; умножать на него или делить, определяет пункт методики"
        type: number
        default: 1
        aliases: [коэффициент, коэффициент конвертации]
      property_share:
        title: { en: "Share of the property transferred, per cent", ru: "Доля переданного имущества, %" }
        type: number
        unit: percent
        default: 100
        aliases: [доля имущества]
      parent_id:
        title:
          en: Code of the issue to which the new security is additional
          ru: "Код основного выпуска, к которому относится дополнительный"
        type: text
        aliases: [основной выпуск]

  ratings:
    title: { en: Credit ratings, ru: Кредитные рейтинги }
    aliases: [рейтинги]
    key: [id, role, agency, from]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      role:
        title: { en: Whose rating it is, ru: Объект рейтинга }
        type: text
        required: true
        values: [issue, issuer, guarantor, borrower]
        value_aliases: { issue: [выпуск], issuer: [эмитент], guarantor: [поручитель, гарант], borrower: [заёмщик] }
        aliases: [роль, объект рейтинга]
      agency:
        title: { en: Rating agency, ru: Рейтинговое агентство }
        type: text
        required: true
        values: [EXPERT_RA, ACRA, MOODYS, SP, FITCH]
        value_aliases: { EXPERT_RA: [Эксперт РА], ACRA: [АКРА], MOODYS: [Moody's], SP: ["S&P"], FITCH: [Fitch Ratings] }
        aliases: [агентство, рейтинговое агентство]
      from:
        title: { en: First day of the rating, ru: "Дата, с которой действует рейтинг" }
        type: date
        aliases: [с, действует с, дата начала, дата, дата присвоения]
      rating:
        title:
          en: "Rating, as the agency writes it; NR withdraws it"
          ru: Рейтинг в написании агентства; NR — рейтинг отозван
        type: text
        required: true
        aliases: [рейтинг]
