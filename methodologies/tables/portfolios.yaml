# Portfolios. Holdings and balances are snapshots: a portfolio's rows with the latest date on or before the valuation
# date apply.
format: 1
tables:
  holdings:
    title: { en: Securities that stand on the account, ru: Ценные бумаги на счетах депо }
    aliases: [позиции, остатки бумаг, остатки ценных бумаг, состав портфеля]
    key: [date, portfolio, id, custodian]
    columns:
      date:
        title: { en: Date of the snapshot, ru: Дата остатков }
        type: date
        required: true
        aliases: [дата, дата остатков]
      portfolio:
        title: { en: Portfolio, ru: Портфель }
        type: text
        required: true
        aliases: [портфель, код портфеля]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      custodian:
        title: { en: Custodian, ru: Место хранения }
        type: text
        values: [NSD, SPB, OTHER]
        value_aliases: { NSD: [НРД], SPB: [СПБ, СПБ Банк], OTHER: [иной, другой, прочие] }
        default: NSD
        aliases: [депозитарий, место хранения]
      quantity:
        title: { en: "Quantity, units", ru: "Количество, штук" }
        type: number
        required: true
        aliases: [количество, кол-во, остаток]
      cost:
        title:
          en: "Cost per unit, quoted as the instrument is"
          ru: Цена приобретения одной бумаги в единицах котирования
        type: number
        unit: percent
        aliases: [цена приобретения, цена покупки]
      at_placement:
        title: { en: Bought at placement, ru: Приобретена при размещении }
        type: boolean
        aliases: [при размещении, куплена при размещении]

  balances:
    title:
      en: "Cash, deposits, receivables and payables"
      ru: "Денежные средства, депозиты, дебиторская и кредиторская задолженность"
    aliases: [остатки, денежные средства, остатки денежных средств]
    key: [date, portfolio, ref]
    columns:
      date:
        title: { en: Date of the snapshot, ru: Дата остатков }
        type: date
        required: true
        aliases: [дата, дата остатков]
      portfolio:
        title: { en: Portfolio, ru: Портфель }
        type: text
        required: true
        aliases: [портфель, код портфеля]
      ref:
        title: { en: Reference of the account or item, ru: Номер счёта или статьи }
        type: text
        required: true
        aliases: [номер, №, счёт, номер счёта, статья]
      kind:
        title: { en: Kind of balance, ru: Вид остатка }
        type: text
        required: true
        values:
          [
            cash,
            deposit,
            broker,
            clearing,
            coupon_due,
            principal_due,
            dividend_due,
            fund_income_due,
            receivable,
            payable,
            fee,
            expense,
            tax,
          ]
        value_aliases:
          cash: [деньги, денежные средства]
          deposit: [депозит, вклад]
          broker: [брокер, у брокера]
          clearing: [клиринг]
          coupon_due: [купон к получению]
          principal_due: [погашение к получению]
          dividend_due: [дивиденды к получению]
          fund_income_due: [доход по паям к получению]
          receivable: [дебиторская задолженность]
          payable: [кредиторская задолженность]
          fee: [вознаграждение]
          expense: [расходы]
          tax: [налог, налоги]
        aliases: [вид, тип, вид остатка]
      amount:
        title:
          en: "Amount, money; positive for a liability too"
          ru: Сумма в валюте; для обязательств тоже положительная
        type: number
        required: true
        aliases: [сумма, остаток]
      currency:
        title: { en: Currency of the amount, ru: Валюта суммы }
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        default: RUB
        aliases: [валюта]
      rate:
        title: { en: "Interest rate, per cent a year", ru: "Процентная ставка, % годовых" }
        type: number
        unit: percent
        aliases: [ставка, процентная ставка]
      start:
        title: { en: Day from which interest is counted, ru: "Дата, от которой начисляются проценты" }
        type: date
        aliases: [начало, дата начала]
      end:
        title: { en: Day on which the term ends, ru: Дата окончания срока }
        type: date
        aliases: [окончание, дата окончания]
      day_count:
        title: { en: Day count for interest, ru: База расчёта дней для процентов }
        type: text
        values: [30/360, 30E/360, ACT/365, ACT/364, ACT/360]
        value_aliases: { ACT/365: [actual/365], ACT/364: [actual/364], ACT/360: [actual/360] }
        default: ACT/365
        aliases: [база, базис, база расчёта]
      conditional:
        title: { en: The interest depends on a condition, ru: Выплата процентов зависит от условия }
        type: boolean
        aliases: [условные проценты, условный]
      id:
        title:
          en: Code of the security on which the sum is due
          ru: "Код ценной бумаги, по которой причитается выплата"
        type: text
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      due:
        title: { en: Day on which the payment fell due, ru: "Дата, когда наступил срок выплаты" }
        type: date
        aliases: [срок выплаты, срок платежа]
      reverse_repo:
        title: { en: Due on securities received on reverse repo, ru: "Выплата по бумагам, полученным в обратное репо" }
        type: boolean
        aliases: [обратное репо]

  repos:
    title:
      en: "Repos, open from their start until the day before their end"
      ru: "Сделки репо; открыты с даты первой части до дня, предшествующего второй"
    aliases: [репо, сделки репо]
    key: [portfolio, ref]
    columns:
      portfolio:
        title: { en: Portfolio, ru: Портфель }
        type: text
        required: true
        aliases: [портфель, код портфеля]
      ref:
        title: { en: Reference of the repo, ru: Номер сделки репо }
        type: text
        required: true
        aliases: [номер, №, номер сделки]
      direction:
        title:
          en: Direct (cash received) or reverse (cash paid)
          ru: Прямое (деньги получены) или обратное (деньги переданы)
        type: text
        required: true
        values: [direct, reverse]
        value_aliases: { direct: [прямое], reverse: [обратное] }
        aliases: [направление, вид репо]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      custodian:
        title: { en: Custodian, ru: Место хранения }
        type: text
        values: [NSD, SPB, OTHER]
        value_aliases: { NSD: [НРД], SPB: [СПБ, СПБ Банк], OTHER: [иной, другой, прочие] }
        default: NSD
        aliases: [депозитарий, место хранения]
      quantity:
        title: { en: "Quantity, units", ru: "Количество, штук" }
        type: number
        required: true
        aliases: [количество, кол-во]
      amount:
        title: { en: "Amount of the first leg, money", ru: "Сумма первой части, в валюте" }
        type: number
        required: true
        aliases: [сумма, сумма первой части]
      accrued:
        title: { en: "Coupon income inside the amount, money", ru: "НКД в составе суммы первой части, в валюте" }
        type: number
        aliases: [нкд]
      currency:
        title: { en: Currency of the amount, ru: Валюта суммы }
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        default: RUB
        aliases: [валюта]
      rate:
        title: { en: "Repo rate, per cent a year", ru: "Ставка репо, % годовых" }
        type: number
        required: true
        unit: percent
        aliases: [ставка, ставка репо]
      start:
        title: { en: Date of the first leg, ru: Дата первой части }
        type: date
        required: true
        aliases: [начало, дата начала, дата первой части]
      end:
        title: { en: Date of the second leg, ru: Дата второй части }
        type: date
        required: true
        aliases: [окончание, дата окончания, дата второй части]

  trades:
    title:
      en: Purchases and sales awaiting delivery or payment
      ru: "Сделки купли-продажи, по которым не завершены расчёты"
    aliases: [незавершённые сделки, сделки портфеля, сделки купли-продажи]
    key: [portfolio, ref]
    columns:
      portfolio:
        title: { en: Portfolio, ru: Портфель }
        type: text
        required: true
        aliases: [портфель, код портфеля]
      ref:
        title: { en: Reference of the trade, ru: Номер сделки }
        type: text
        required: true
        aliases: [номер, №, номер сделки]
      side:
        title: { en: Buy or sell, ru: Покупка или продажа }
        type: text
        required: true
        values: [buy, sell]
        value_aliases: { buy: [покупка, купля], sell: [продажа] }
        aliases: [направление, сторона, операция]
      venue:
        title: { en: Where it was made, ru: Место заключения }
        type: text
        required: true
        values: [otc, exchange]
        value_aliases: { otc: [внебиржевая, внебиржевой], exchange: [биржевая, биржевой, биржа] }
        aliases: [место заключения, рынок]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      custodian:
        title: { en: Custodian, ru: Место хранения }
        type: text
        values: [NSD, SPB, OTHER]
        value_aliases: { NSD: [НРД], SPB: [СПБ, СПБ Банк], OTHER: [иной, другой, прочие] }
        default: NSD
        aliases: [депозитарий, место хранения]
      quantity:
        title: { en: "Quantity, units", ru: "Количество, штук" }
        type: number
        required: true
        aliases: [количество, кол-во]
      amount:
        title: { en: "Amount, money", ru: "Сумма сделки, в валюте" }
        type: number
        required: true
        aliases: [сумма, сумма сделки]
      currency:
        title: { en: Currency of the amount, ru: Валюта суммы }
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        default: RUB
        aliases: [валюта]
      date:
        title: { en: Trade date, ru: Дата заключения }
        type: date
        required: true
        aliases: [дата, дата сделки, дата заключения]
      delivery:
        title: { en: Delivery date, ru: Дата поставки }
        type: date
        required: true
        aliases: [поставка, дата поставки]
      payment:
        title: { en: Payment date, ru: Дата оплаты }
        type: date
        required: true
        aliases: [оплата, дата оплаты]
