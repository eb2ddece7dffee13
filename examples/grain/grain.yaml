# yaml-language-server: $schema=../../schema/methodology.schema.json
format: 1
id: grain
title: { en: Grain receipts held as collateral, ru: Оценка зерновых расписок в залоге }
effective: 2025-01-01
calendar: KZ
valuation_days: is_working_day(date)
needs: [receipts]

tables:
  receipts:
    key: [number]
    columns:
      number: { type: text, required: true, title: { en: Receipt, ru: Расписка } }
      borrower: { type: text, required: true, title: { en: Borrower, ru: Заёмщик } }
      crop: { type: text, required: true, values: [wheat, barley], title: { en: Crop, ru: Культура } }
      grade: { type: text, required: true, title: { en: Grade, ru: Класс } }
      tonnes: { type: number, required: true, above: 0, title: { en: Tonnes, ru: "Масса, т" } }
      expires: { type: date, required: true, title: { en: Last day of storage, ru: Срок хранения } }
  sales:
    key: [ref]
    columns:
      ref: { type: number, required: true, title: { en: Number, ru: Номер } }
      date: { type: date, required: true, title: { en: Date, ru: Дата } }
      crop: { type: text, required: true, values: [wheat, barley], title: { en: Crop, ru: Культура } }
      price: { type: number, required: true, above: 0, title: { en: Tenge a tonne, ru: Цена за тонну } }
      tonnes: { type: number, required: true, above: 0, title: { en: Tonnes, ru: "Масса, т" } }

tags:
  market: { en: Market price, ru: Рыночная цена }
  indicative: { en: Indicative price, ru: Индикативная цена }

subjects:
  receipt: receipts
  crop: receipts.crop

parameters:
  least_tonnes: { clause: "2", title: { en: Smallest sale, ru: Минимальная партия }, value: 50, unit: { en: t, ru: т } }
  look_back: { clause: "3", title: { en: Days to look back, ru: Глубина поиска в днях }, value: 14 }
  stale_discount: { clause: "3", title: { en: Discount on an old price, ru: Скидка с прежней цены }, value: 5, unit: "%" }

lookups:
  grades:
    clause: "4"
    title: { en: Share of the price by grade, ru: Доля цены по классам }
    key: grade
    columns: { share: number }
    rows:
      "3": { share: 1 }
      "4": { share: 0.9 }
      "5": { share: 0.75 }

rules:
  counted_sales:
    clause: "2"
    title: { en: Sales that count, ru: Учитываемые сделки }
    for: crop
    select: sale in sales
    where:
      this_crop: sale.crop == crop
      recent: sale.date <= date and sale.date >= date - look_back
      large_enough: sale.tonnes >= least_tonnes

  latest_sale:
    clause: "3"
    title: { en: Latest sale, ru: Последняя сделка }
    for: crop
    find: sale in counted_sales
    order_by: [sale.date desc, sale.ref desc]
    missing:
      en: no sale of {crop} of {least_tonnes} t or more since {date - look_back}
      ru: с {date - look_back} нет сделок с культурой {crop} от {least_tonnes} т

  crop_price:
    title: { en: Price of the crop, ru: Цена культуры }
    for: crop
    first_of:
      today:
        clause: "2"
        title: { en: Average of the day, ru: Средняя цена дня }
        tag: market
        value: weighted_mean(sale.price by sale.tonnes for sale in counted_sales if sale.date == date)
      earlier:
        clause: "3"
        title: { en: Latest sale less a discount, ru: Последняя сделка за вычетом скидки }
        tag: indicative
        value: latest_sale.price * (1 - stale_discount / 100)

  receipt_price:
    title: { en: Price under the receipt, ru: Цена по расписке }
    for: receipt
    cases:
      expired:
        clause: "5"
        title: { en: Storage has ended, ru: Срок хранения истёк }
        when: receipt.expires < date
        not_valued: { en: The receipt has expired., ru: Срок действия расписки истёк. }
      in_store:
        title: { en: In store, ru: На хранении }
        value: crop_price(receipt.crop)

outputs:
  collateral:
    title: { en: Collateral, ru: Залог }
    key: [borrower, number]
    result: value
    columns:
      borrower: { title: { en: Borrower, ru: Заёмщик } }
      number: { title: { en: Receipt, ru: Расписка } }
      value: { title: { en: "Value, tenge", ru: "Стоимость, тенге" }, places: 2 }
      tag: { title: { en: Tag, ru: Признак } }
      clause: { title: { en: Clause, ru: Пункт } }
    rows:
      receipts:
        each: receipt in receipts
        cells:
          borrower: receipt.borrower
          number: receipt.number
          value: receipt_price * required(grades(receipt.grade).share) * receipt.tonnes
          tag: tag_of(receipt_price)
          clause: clause_of(receipt_price)
  cover:
    title: { en: Cover by borrower, ru: Обеспечение по заёмщикам }
    total_of: collateral
    key: [borrower]
    result: value
    columns:
      borrower: { title: { en: Borrower, ru: Заёмщик } }
      value: { title: { en: "Value, tenge", ru: "Стоимость, тенге" }, places: 2 }
    cells:
      value: sum(row.value for row in rows if row.status == "ok")

amendments:
  - number: 1
    decided: 2025-09-25
    effective: 2025-10-01
    summary: { en: Only sales of 100 t or more count., ru: Учитываются только сделки от 100 т. }
    clauses: { changed: ["2"] }
    changes:
      - { set: parameters.least_tonnes.value, to: 100 }
