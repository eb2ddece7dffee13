# Decisions and history: committees' figures, appraisals, earlier results and reference data.
format: 1
tables:
  settings:
    title: { en: A committee's dated figures, ru: "Значения, установленные комитетом" }
    aliases: [настройки, параметры, решения комитета]
    key: [name, from]
    columns:
      name:
        title:
          en: "Name of the figure, as the methodology spells it"
          ru: "Имя параметра, как оно записано в методике"
        type: text
        required: true
        aliases: [параметр, имя, наименование]
      from:
        title: { en: First day on which it applies, ru: "Дата, с которой действует значение" }
        type: date
        required: true
        aliases: [с, действует с, дата начала, дата]
      value:
        title:
          en: "Value, in the unit that the methodology gives it"
          ru: "Значение в единицах, указанных в методике"
        type: number
        required: true
        aliases: [значение]

  curve_segments:
    title:
      en: Segments of the yield curve; the rows with the latest date apply
      ru: Участки кривой доходности; действуют строки с последней датой
    aliases: [участки кривой, сегменты кривой]
    key: [from, lower]
    columns:
      from:
        title: { en: First day on which it applies, ru: "Дата, с которой действует участок" }
        type: date
        required: true
        aliases: [с, действует с, дата начала, дата]
      lower:
        title: { en: "Lower bound, days to maturity", ru: "Нижняя граница, дней до погашения" }
        type: number
        required: true
        aliases: [нижняя граница]
      upper:
        title:
          en: "Upper bound, days to maturity; empty for none"
          ru: "Верхняя граница, дней до погашения; пусто, если её нет"
        type: number
        aliases: [верхняя граница]
      degree:
        title: { en: Degree of the polynomial, ru: Степень полинома }
        type: number
        required: true
        aliases: [степень, степень полинома]

  haircuts:
    title: { en: Haircuts set for single securities, ru: Дисконты по отдельным ценным бумагам }
    aliases: [дисконты, ставки дисконта]
    key: [id, from]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      from:
        title: { en: First day on which it applies, ru: "Дата, с которой действует дисконт" }
        type: date
        aliases: [с, действует с, дата начала, дата]
      haircut:
        title: { en: "Haircut, per cent", ru: "Дисконт, %" }
        type: number
        required: true
        unit: percent
        aliases: [дисконт, ставка дисконта]

  overrides:
    title: { en: Prices set by a committee, ru: "Цены, установленные решением комитета" }
    aliases: [цены комитета, установленные цены]
    key: [id, from]
    columns:
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      from:
        title: { en: First day on which it applies, ru: "Дата, с которой действует цена" }
        type: date
        required: true
        aliases: [с, действует с, дата начала]
      to:
        title:
          en: Last day on which it applies; empty for no end
          ru: "Последний день действия; пусто, если срок не ограничен"
        type: date
        aliases: [по, действует по, дата окончания]
      price:
        title: { en: "Price, in the unit of the result", ru: "Цена в тех же единицах, что и результат оценки" }
        type: number
        required: true
        unit: percent
        aliases: [цена]
      minute:
        title: { en: Minute of the decision, ru: Протокол решения }
        type: text
        required: true
        aliases: [протокол, номер протокола]
      reason:
        title: { en: Reason for the decision, ru: Основание решения }
        type: text
        required: true
        aliases: [основание, причина]

  appraisals:
    title: { en: "Appraisals, judgements and agreed prices", ru: "Отчёты оценщиков, экспертные и согласованные цены" }
    aliases: [оценки, экспертные оценки]
    key: [date, id, kind]
    columns:
      date:
        title: { en: Date of the appraisal, ru: Дата оценки }
        type: date
        required: true
        aliases: [дата, дата оценки]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      kind:
        title: { en: Kind of appraisal, ru: Вид оценки }
        type: text
        required: true
        values: [expert, appraiser, agreed, placement, illiquid, initiator]
        value_aliases:
          expert: [экспертная, эксперт]
          appraiser: [оценщик, отчёт оценщика]
          agreed: [согласованная]
          placement: [размещение, цена размещения]
          illiquid: [неликвидная]
          initiator: [инициатор, инициатор допуска]
        aliases: [вид, тип, вид оценки]
      price:
        title:
          en: "Price, quoted as the instrument is; an initiator's is in tenge"
          ru: Цена в единицах котирования инструмента; цена инициатора допуска — в тенге
        type: number
        required: true
        unit: percent
        aliases: [цена]
      valid_to:
        title: { en: Last day on which it may be used, ru: "Последний день, когда оценку можно применять" }
        type: date
        aliases: [действует по, срок действия]
      reference:
        title: { en: The document that gives it, ru: Реквизиты документа }
        type: text
        aliases: [документ, основание]

  previous:
    title: { en: Results of earlier days, ru: Результаты оценки за прошлые дни }
    aliases: [предыдущие цены, прошлые цены, предыдущие оценки]
    key: [date, id, custodian]
    columns:
      date:
        title: { en: Valuation date, ru: Дата оценки }
        type: date
        required: true
        aliases: [дата, дата оценки]
      id:
        title: { en: Instrument code, ru: Код инструмента }
        type: text
        required: true
        aliases: [код, инструмент, код инструмента, код бумаги, бумага, тикер, ticker, secid]
      custodian:
        title:
          en: Custodian; empty if the price holds for any
          ru: "Место хранения; пусто, если цена от него не зависит"
        type: text
        values: [NSD, SPB, OTHER]
        value_aliases: { NSD: [НРД], SPB: [СПБ, СПБ Банк], OTHER: [иной, другой, прочие] }
        aliases: [депозитарий, место хранения]
      price:
        title: { en: "Price, quoted as the instrument is", ru: Цена в единицах котирования инструмента }
        type: number
        required: true
        unit: percent
        aliases: [цена]
      currency:
        title:
          en: "Currency of the price; if empty, the instrument's"
          ru: Валюта цены; если не указана — валюта инструмента
        type: text
        code_length: 3
        value_aliases: { RUB: [SUR, RUR, руб, рубль, ₽], KZT: [тенге, ₸] }
        aliases: [валюта]
      priced_on:
        title: { en: Date of the data behind the price, ru: "Дата данных, по которым определена цена" }
        type: date
        default_from: date
        aliases: [дата цены]
      tag:
        title: { en: Tag of the price, ru: Признак цены }
        type: text
        value_aliases: { market: [рыночная], indicative: [индикативная], expert: [экспертная], book: [учётная] }
        aliases: [признак, признак цены]
      clause:
        title: { en: Clause that gave the price, ru: "Пункт методики, по которому определена цена" }
        type: text
        aliases: [пункт]

  calendar:
    title:
      en: Corrections and additions to the working-day calendar
      ru: Исправления и дополнения к календарю рабочих дней
    aliases: [календарь, производственный календарь]
    key: [date]
    columns:
      date:
        title: { en: Date, ru: Дата }
        type: date
        required: true
        aliases: [дата]
      working:
        title: { en: It is a working day, ru: Рабочий день }
        type: boolean
        required: true
        aliases: [рабочий, рабочий день]

  mrp:
    title:
      en: Monthly calculation index (MRP); supplied rows correct or extend the bundled ones
      ru: Месячный расчётный показатель (МРП); переданные строки исправляют или дополняют встроенные
    aliases: [мрп, месячный расчётный показатель]
    key: [from]
    reference: reference/mrp.csv
    columns:
      from:
        title: { en: First day on which it applies, ru: "Дата, с которой действует значение" }
        type: date
        required: true
        aliases: [с, действует с, дата начала, дата]
      value:
        title: { en: "Value, tenge", ru: "Размер, тенге" }
        type: number
        required: true
        aliases: [значение, размер, мрп]
      note:
        title: { en: What is uncertain about the figure, ru: Оговорка к значению }
        type: text
        aliases: [примечание]
