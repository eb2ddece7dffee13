# yaml-language-server: $schema=../schema/examples.schema.json
# Worked examples of tkb.yaml. Run them with: metodika test tkb --coverage
# Most are set on Friday 14 March 2025: 10 days back is 4 March, and the 10th latest working day is 3 March.
format: 1
data:
  fx: |
    date,source,currency,rate
    2025-03-14,CBR,USD,80
    2025-03-14,CBR,EUR,90

examples:
  # 4–6. Net asset value

  net_asset_value:
    title: { en: Assets less liabilities, ru: Активы за вычетом обязательств }
    clause: "5"
    workings: >-
      Only the statements of 13 March count. Assets: 3 × 33.335 = 100.005, which rounds to 100.01, plus 500 in cash.
      Liabilities: 10 + 20 + 30 + 40 = 100. Q's statement is older, and still stands.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
      quotes: |
        date,id,source,market_price3
        2025-03-14,A,MOEX,33.335
      holdings: |
        date,portfolio,id,quantity
        2025-03-01,P,A,1
        2025-03-13,P,A,3
        2025-03-15,P,A,7
        2025-02-01,Q,A,200
      balances: |
        date,portfolio,ref,kind,amount
        2025-03-01,P,closed,cash,999
        2025-03-13,P,cash,cash,500
        2025-03-13,P,payable,payable,10
        2025-03-13,P,fee,fee,20
        2025-03-13,P,expense,expense,30
        2025-03-13,P,tax,tax,40
        2025-03-15,P,opened,cash,999
        2025-03-15,Q,opened,cash,999
    complete: [positions]
    expect:
      positions: |
        portfolio,item,value,tag,clause
        P,A,100.01,market,12.a
        P,cash,500,book,11
        P,payable,-10,book,5
        P,fee,-20,book,5
        P,expense,-30,book,5
        P,tax,-40,book,5
        Q,A,6667,market,12.a
      nav: |
        portfolio,assets,liabilities,nav
        P,600.01,100,500.01
        Q,6667,0,6667

  never_a_partial_sum:
    title: { en: One unpriced lot leaves no total, ru: Один лот без цены — и итога нет }
    clause: "5"
    workings: A has a price at NSD and none elsewhere, so neither its position nor the portfolio has a value.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,USD,US
      quotes: |
        date,id,source,last
        2025-03-14,A,MOEX,10
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-14,P,A,NSD,1
        2025-03-14,P,A,OTHER,1
        2025-03-14,Q,A,NSD,1
    expect:
      positions: |
        portfolio,item,status,value,tag,clause
        P,A,unpriced,,,
      nav: |
        portfolio,status,assets,nav
        P,incomplete,,
        Q,ok,800,800

  faulty_data:
    title: { en: Faulty data fail their own row, ru: Ошибка в данных затрагивает только свою строку }
    clause: "6"
    workings: Each item is named after its fault. RENAMED takes its row of 1 March, so 1 × 10 = 10.
    date: 2025-03-14
    data:
      instruments: |
        id,from,kind,currency,issuer_country,face,coupons_per_year
        RENAMED,,share,USD,US,,
        RENAMED,2025-03-01,share,RUB,RU,,
        NOT_YET,2025-03-15,share,RUB,RU,,
        NO_COUNTRY,,share,RUB,,,
        NO_FACE,,bond,RUB,RU,,
        NO_SCHEDULE,,bond,RUB,RU,1000,2
        NEGATIVE,,share,RUB,RU,,
        ROUBLES_PER_BOND,,bond,USD,IE,1000,
      quotes: |
        date,id,source,market_price3
        2025-03-14,RENAMED,MOEX,10
        2025-03-14,NO_FACE,MOEX,99
        2025-03-14,NO_SCHEDULE,MOEX,99
      appraisals: |
        date,id,kind,price
        2025-03-14,NEGATIVE,expert,-1
      previous: |
        date,id,price,currency
        2025-03-13,ROUBLES_PER_BOND,76000,RUB
      fx: |
        date,source,currency,rate
        2025-03-14,CBR,GBP,0
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,RENAMED,1
        2025-03-14,P,UNKNOWN,1
        2025-03-14,P,NOT_YET,1
        2025-03-14,P,NO_COUNTRY,1
        2025-03-14,P,NO_FACE,1
        2025-03-14,P,NO_SCHEDULE,1
        2025-03-14,P,NEGATIVE,1
        2025-03-14,P,ROUBLES_PER_BOND,1
      balances: |
        date,portfolio,ref,kind,amount,currency,rate
        2025-03-14,P,no_rate,cash,1,CHF,
        2025-03-14,P,zero_rate,cash,1,GBP,
        2025-03-14,P,signed_twice,fee,-1,RUB,
        2025-03-14,P,no_start,deposit,1,RUB,10
    expect:
      positions: |
        item,status,value
        RENAMED,ok,10
        UNKNOWN,error,
        NOT_YET,error,
        NO_COUNTRY,error,
        NO_FACE,error,
        NO_SCHEDULE,error,
        NEGATIVE,error,
        ROUBLES_PER_BOND,error,
        no_rate,error,
        zero_rate,error,
        signed_twice,error,
        no_start,error,

  # 7. Exchange rates

  exchange_rates:
    title: { en: The order of exchange rates, ru: Очерёдность курсов валют }
    clause: "7"
    workings: >-
      100 units of each. JPY: the official rate is 14 days old and holds, 55 per 100. CHF: it is 15 days old, so the
      exchange's 95. AED: the exchange's 22, 10 days old. KZT: 11 days old, so 0.002 × 81 through the dollar.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency
      fx: |
        date,source,currency,to,rate,per
        2025-02-28,CBR,JPY,RUB,55,100
        2025-03-14,CBR,JPY,USD,0.7,100
        2025-03-14,EXCHANGE,JPY,RUB,57,100
        2025-02-27,CBR,CHF,RUB,94,1
        2025-03-15,CBR,CHF,RUB,96,1
        2025-03-14,EXCHANGE,CHF,RUB,95,1
        2025-03-04,EXCHANGE,AED,RUB,22,1
        2025-03-17,EXCHANGE,AED,RUB,23,1
        2025-03-03,EXCHANGE,KZT,RUB,0.17,1
        2025-03-14,EXCHANGE,KZT,USD,0.002,1
        2025-03-14,EXCHANGE,USD,RUB,81,1
      balances: |
        date,portfolio,ref,kind,amount,currency
        2025-03-14,P,yen,cash,100,JPY
        2025-03-14,P,francs,cash,100,CHF
        2025-03-14,P,dirhams,cash,100,AED
        2025-03-14,P,tenge,cash,100,KZT
    expect:
      positions: |
        item,value
        yen,55
        francs,9500
        dirhams,2200
        tenge,16.20

  # 9, 38. Accrued interest and outstanding face

  accrued_from_the_source:
    title: { en: Accrued interest comes from the price's source, ru: НКД берётся из источника цены }
    clause: "9"
    workings: >-
      SAME_ROW: 99 % of the row's face of 900, plus 12.5. LATER_ROW: yesterday's 98 % of 1,000, plus today's 7.1.
      OLD_FACE: 97 % of 500, the only face known. IN_ROUBLES: 95 % of 1,000 dollars × 80, plus 400 roubles.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,coupons_per_year
        SAME_ROW,bond,RUB,RU,1000,2
        LATER_ROW,bond,RUB,RU,1000,2
        OLD_FACE,bond,RUB,RU,,
        IN_ROUBLES,bond,USD,RU,1000,2
      quotes: |
        date,id,source,currency,market_price3,accrued,face
        2025-03-14,SAME_ROW,MOEX,RUB,99,12.5,900
        2025-03-13,LATER_ROW,MOEX,RUB,98,6.9,1000
        2025-03-14,LATER_ROW,MOEX,RUB,,7.1,1000
        2025-03-14,LATER_ROW,NSD,RUB,,7.7,1000
        2025-03-13,OLD_FACE,MOEX,RUB,97,,500
        2025-03-14,IN_ROUBLES,MOEX,RUB,95,400,1000
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,SAME_ROW,1
        2025-03-14,P,LATER_ROW,1
        2025-03-14,P,OLD_FACE,1
        2025-03-14,P,IN_ROUBLES,1
    expect:
      positions: |
        item,value
        SAME_ROW,903.50
        LATER_ROW,987.10
        OLD_FACE,485
        IN_ROUBLES,76400

  accrued_from_the_schedule:
    title: { en: Accrued interest by the schedule, ru: НКД по графику купонов }
    clause: "9"
    workings: >-
      PRO_RATA: 40 × 72 / 181 = 15.912. BY_RATE: 800 left × 9 % × 44 / 360 = 8.80, as 30/360 counts from 31 January.
      Nothing has accrued on a coupon's own date, or where the schedule has run out.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,maturity,day_count,coupons_per_year
        PRO_RATA,bond,RUB,RU,1000,2026-01-01,,2
        BY_RATE,bond,RUB,RU,1000,2025-07-31,30/360,2
        COUPON_DAY,bond,RUB,RU,1000,2025-09-14,,2
        RUN_OUT,bond,RUB,RU,1000,2026-01-01,,2
      cashflows: |
        id,start,date,coupon,rate,principal
        PRO_RATA,2025-01-01,2025-07-01,40,8,
        PRO_RATA,2025-07-01,2026-01-01,40,8,1000
        BY_RATE,,2025-01-31,,,200
        BY_RATE,2025-01-31,2025-07-31,36,9,800
        COUPON_DAY,2024-09-14,2025-03-14,50,10,
        COUPON_DAY,2025-03-14,2025-09-14,50,10,1000
        RUN_OUT,2024-07-01,2025-01-01,50,10,
      quotes: |
        date,id,source,market_price3
        2025-03-14,PRO_RATA,MOEX,100
        2025-03-14,BY_RATE,MOEX,100
        2025-03-14,COUPON_DAY,MOEX,100
        2025-03-14,RUN_OUT,MOEX,100
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,PRO_RATA,1
        2025-03-14,P,BY_RATE,1
        2025-03-14,P,COUPON_DAY,1
        2025-03-14,P,RUN_OUT,1
    warns: [no coupon period of RUN_OUT]
    expect:
      positions: |
        item,value
        PRO_RATA,1015.91
        BY_RATE,808.80
        COUPON_DAY,1000
        RUN_OUT,1000

  partial_repayment:
    title: { en: A repayment reduces an earlier price once, ru: Частичное погашение уменьшает прежнюю цену один раз }
    clause: "38"
    workings: >-
      400 of 1,000 was repaid on 13 March. CLEAN: 99 % of 600. DIRTY: 1,010 × 600 / 1,000 = 606. CARRIED: 950 of
      12 March becomes 570 on the 13th, and stays 570 when that result is carried to the 14th.
    from: 2025-03-13
    to: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,maturity,quote
        CLEAN,bond,RUB,RU,1000,2026-03-13,clean
        DIRTY,bond,RUB,RU,1000,2026-03-13,dirty
        CARRIED,bond,RUB,IE,1000,2026-03-13,dirty
      cashflows: |
        id,date,principal
        CLEAN,2025-03-13,400
        DIRTY,2025-03-13,400
        CARRIED,2025-03-13,400
      quotes: |
        date,id,source,market_price3
        2025-03-12,CLEAN,MOEX,99
        2025-03-12,DIRTY,MOEX,1010
      previous: |
        date,id,price
        2025-03-12,CARRIED,950
      holdings: |
        date,portfolio,id,quantity
        2025-03-01,P,CLEAN,1
        2025-03-01,P,DIRTY,1
        2025-03-01,P,CARRIED,1
    expect:
      positions: |
        date,item,value,clause
        2025-03-14,CLEAN,594,12.c
        2025-03-14,DIRTY,606,12.c
        2025-03-13,CARRIED,570,14.b.5
        2025-03-14,CARRIED,570,14.b.5

  # 10, 11, 19. Deposits and receivables

  deposits:
    title: { en: Interest on accounts and deposits, ru: Проценты по счетам и вкладам }
    clause: "11"
    workings: >-
      running: 365,000 × 20 % × 10 / 365 = 2,000. ended: 30 days up to its end, 36,000 × 5 % × 30 / 360 = 150 dollars,
      and 36,150 × 80. conditional: no interest.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency
      balances: |
        date,portfolio,ref,kind,amount,currency,rate,start,end,day_count,conditional
        2025-03-14,P,running,deposit,365000,RUB,20,2025-03-04,2025-06-04,,
        2025-03-14,P,ended,deposit,36000,USD,5,2025-01-01,2025-01-31,ACT/360,
        2025-03-14,P,conditional,deposit,365000,RUB,20,2025-03-04,,,true
    expect:
      positions: |
        item,value,clause
        running,367000,11
        ended,2892000,11
        conditional,365000,11.a

  receivables:
    title: { en: Receivables that count and those that do not, ru: Учитываемая и неучитываемая задолженность }
    clause: "19"
    workings: >-
      Seven working days have passed since 5 March, and eight since 4 March. The exclusions are for coupons only, so
      the principal of a bond in default counts. Declared income is zero under clause 10.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency
      events: |
        id,date,kind
        FAILED,2025-03-14,default
        BANKRUPT,2025-03-01,bankruptcy
        SOUND,2025-03-15,default
      balances: |
        date,portfolio,ref,kind,amount,id,due,reverse_repo
        2025-03-14,P,broker,broker,100,,,
        2025-03-14,P,clearing,clearing,100,,,
        2025-03-14,P,other,receivable,100,,,
        2025-03-14,P,seven_days,coupon_due,100,SOUND,2025-03-05,
        2025-03-14,P,eight_days,coupon_due,100,SOUND,2025-03-04,
        2025-03-14,P,default,coupon_due,100,FAILED,2025-03-13,
        2025-03-14,P,bankruptcy,coupon_due,100,BANKRUPT,2025-03-13,
        2025-03-14,P,reverse_repo,coupon_due,100,SOUND,2025-03-13,true
        2025-03-14,P,principal,principal_due,100,FAILED,2025-01-13,
        2025-03-14,P,dividend,dividend_due,100,,,
        2025-03-14,P,fund_income,fund_income_due,100,,,
    expect:
      positions: |
        item,value,clause
        broker,100,19
        clearing,100,19
        other,100,19
        seven_days,100,19
        eight_days,0,19
        default,0,19
        bankruptcy,0,19
        reverse_repo,0,19
        principal,100,19
        dividend,0,10
        fund_income,0,10

  # 12. Russian shares and bonds

  russian_shares:
    title: { en: The five steps for a Russian share, ru: Пять шагов оценки российской акции }
    clause: "12"
    workings: >-
      B's zero is no price. C's Market price 3, 10 days old, beats a newer average. D's is 11 days old, and tomorrow's
      does not count. E's appraisal is on the last day of its month; F's ran out yesterday. G's latest has expired, and
      the earlier one does not revive.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
        B,share,RUB,RU
        C,share,RUB,RU
        D,share,RUB,RU
        E,share,RUB,RU
        F,share,RUB,RU
        G,share,RUB,RU
      quotes: |
        date,id,source,market_price3,wap
        2025-03-14,A,MOEX,101.5,102
        2025-03-13,B,MOEX,54,54
        2025-03-14,B,MOEX,0,55.2
        2025-03-04,C,MOEX,20,20
        2025-03-13,C,MOEX,,21
        2025-03-03,D,MOEX,30,30
        2025-03-04,D,MOEX,,31
        2025-03-15,D,MOEX,35,35
        2025-03-03,E,MOEX,40,40
      appraisals: |
        date,id,kind,price,valid_to
        2025-02-14,E,expert,38,2025-12-31
        2025-03-10,E,agreed,39,
        2025-03-17,E,expert,37,
        2025-02-13,F,expert,50,
        2025-03-01,G,expert,60,
        2025-03-05,G,expert,61,2025-03-13
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
        2025-03-14,P,B,1
        2025-03-14,P,C,1
        2025-03-14,P,D,1
        2025-03-14,P,E,1
        2025-03-14,P,F,1
        2025-03-14,P,G,1
    expect:
      lots: |
        id,status,price,priced_on,tag,clause
        A,ok,101.5,2025-03-14,market,12.a
        B,ok,55.2,2025-03-14,market,12.b
        C,ok,20,2025-03-04,market,12.c
        D,ok,31,2025-03-04,market,12.d
        E,ok,38,2025-02-14,expert,12.e
        F,unpriced,,,,
        G,unpriced,,,,

  boards_and_sessions:
    title: { en: Which board and session give the price, ru: Какие режим и сессия дают цену }
    clause: "12"
    workings: >-
      BOARDS: TQBR has no Market price 3 and odd lots do not count, so TQPI's. AVERAGE: the day's total, not the main
      session, the evening or a price at noon. LAST_DEAL: the main session. DOLLAR_BOARD: Market price 3 is in roubles.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        BOARDS,share,RUB,RU
        AVERAGE,share,RUB,RU
        LAST_DEAL,share,RUB,US
        DOLLAR_BOARD,fund,USD,RU
      quotes: |
        date,id,source,board,session,time,currency,market_price3,wap,last
        2025-03-14,BOARDS,MOEX,TQBR,total,,RUB,,10,
        2025-03-14,BOARDS,MOEX,SMAL,total,,RUB,11,,
        2025-03-14,BOARDS,MOEX,TQPI,total,,RUB,12,,
        2025-03-14,BOARDS,MOEX,TQDE,total,,RUB,13,,
        2025-03-14,AVERAGE,MOEX,TQBR,main,,RUB,,20,
        2025-03-14,AVERAGE,MOEX,TQBR,total,,RUB,,21,
        2025-03-14,AVERAGE,MOEX,TQBR,evening,,RUB,22,22,
        2025-03-14,AVERAGE,MOEX,TQBR,total,12:00:00,RUB,23,23,
        2025-03-14,LAST_DEAL,MOEX,TQBR,main,,RUB,,,30
        2025-03-14,LAST_DEAL,MOEX,TQBR,total,,RUB,,,31
        2025-03-14,DOLLAR_BOARD,MOEX,TQTD,total,,USD,800,10,10
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,BOARDS,1
        2025-03-14,P,AVERAGE,1
        2025-03-14,P,LAST_DEAL,1
        2025-03-14,P,DOLLAR_BOARD,1
    expect:
      lots: |
        id,price,currency,clause
        BOARDS,12,RUB,12.a
        AVERAGE,21,RUB,12.b
        LAST_DEAL,30,RUB,17.b.1
        DOLLAR_BOARD,800,RUB,13.a

  external_loans:
    title: { en: Russia's external loans are foreign bonds, ru: Внешние займы РФ оцениваются как иностранные облигации }
    clause: "12"
    workings: A government bond under foreign law takes the last deal. A company's bond stays in clause 12.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,law,face
        EXTERNAL,bond,USD,government,RU,GB,1000
        DOMESTIC,bond,RUB,government,RU,,1000
        COMPANY,bond,USD,corporate,RU,GB,1000
      quotes: |
        date,id,source,market_price3,last
        2025-03-14,EXTERNAL,MOEX,90,91
        2025-03-14,DOMESTIC,MOEX,90,91
        2025-03-14,COMPANY,MOEX,90,91
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,EXTERNAL,1
        2025-03-14,P,DOMESTIC,1
        2025-03-14,P,COMPANY,1
    expect:
      lots: |
        id,price,clause
        EXTERNAL,91,14.b.1
        DOMESTIC,90,12.a
        COMPANY,90,12.a

  # 13. Russian funds

  unit_values:
    title: { en: The 11:00 cut-off for a unit value, ru: Отсечение стоимости пая в 11 часов }
    clause: "13.c"
    workings: >-
      The next working day is Monday 17 March. IN_TIME came out at 11:00 sharp, and its exchange price is ignored as it
      is not listed. LATE came out a minute after, so January's value serves. NONE has only an appraisal.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,listed
        IN_TIME,fund,RUB,RU,false
        LATE,fund,RUB,RU,true
        NONE,fund,RUB,RU,false
      quotes: |
        date,id,source,market_price3,price,published
        2025-03-14,IN_TIME,MOEX,99,,
        2025-03-14,IN_TIME,MANAGER,,100,2025-03-17T11:00:00
        2025-03-15,IN_TIME,MANAGER,,101,2025-03-17T10:00:00
        2025-01-31,LATE,MANAGER,,200,
        2025-03-14,LATE,MANAGER,,201,2025-03-17T11:01:00
        2025-03-14,NONE,MANAGER,,0,
      appraisals: |
        date,id,kind,price
        2025-03-01,NONE,expert,300
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,IN_TIME,1
        2025-03-14,P,LATE,1
        2025-03-14,P,NONE,1
    expect:
      lots: |
        id,price,tag,clause
        IN_TIME,100,indicative,13.c
        LATE,200,indicative,13.c
        NONE,300,expert,13.d

  fund_on_a_day_off:
    title: { en: A listed fund on days off, ru: Биржевой пай в выходные дни }
    clause: "13.b"
    workings: >-
      The exchange was shut on Saturday 15 March, so Friday's price stands. It traded another security on Sunday,
      which makes Sunday a trading day on which the fund has no price.
    from: 2025-03-15
    to: 2025-03-16
    data:
      instruments: |
        id,kind,currency,issuer_country
        F,fund,RUB,RU
      quotes: |
        date,id,source,market_price3,price
        2025-03-14,F,MOEX,100,
        2025-03-14,F,MANAGER,,99
        2025-03-16,ANOTHER,MOEX,1,
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,F,1
    expect:
      lots: |
        date,price,clause
        2025-03-15,100,13.b
        2025-03-16,99,13.c

  # 14. Foreign bonds

  foreign_bonds:
    title: { en: Six steps at SPB Bank and at NSD, ru: Шесть шагов для СПБ Банка и НРД }
    clause: "14"
    workings: >-
      Each bond lacks the sources before its own. A deal counts only at the custodian's exchange. E was priced 10 days
      ago; a row with no custodian comes second. F's last price was set 11 days ago, and its appraisal is 3 months old.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        A,bond,USD,IE,1000
        B,bond,USD,IE,1000
        C,bond,USD,IE,1000
        D,bond,USD,IE,1000
        E,bond,USD,IE,1000
        F,bond,USD,IE,1000
      quotes: |
        date,id,source,last,price
        2025-03-14,A,SPB,91,
        2025-03-14,A,MOEX,92,
        2025-03-14,A,CBONDS_ONSHORE,,93
        2025-03-13,B,SPB,81,
        2025-03-14,B,CBONDS_ONSHORE,,82
        2025-03-14,B,CBONDS,,83
        2025-03-14,C,CBONDS,,71
        2025-03-14,C,RUDIP,,72
        2025-03-14,D,RUDIP,,61
      previous: |
        date,id,custodian,price,priced_on,tag
        2025-03-12,E,SPB,51,2025-03-04,indicative
        2025-03-12,E,,52,2025-03-04,indicative
        2025-03-13,E,SPB,53,2025-03-13,expert
        2025-03-14,E,SPB,54,2025-03-14,market
        2025-03-13,F,,41,2025-03-03,indicative
      appraisals: |
        date,id,kind,price
        2024-12-14,F,expert,42
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-14,P,A,SPB,1
        2025-03-14,P,B,SPB,1
        2025-03-14,P,C,SPB,1
        2025-03-14,P,D,SPB,1
        2025-03-14,P,E,SPB,1
        2025-03-14,P,F,SPB,1
        2025-03-14,Q,A,NSD,1
        2025-03-14,Q,B,NSD,1
        2025-03-14,Q,C,NSD,1
        2025-03-14,Q,D,NSD,1
        2025-03-14,Q,E,NSD,1
        2025-03-14,Q,F,NSD,1
    expect:
      lots: |
        id,custodian,price,tag,clause
        A,SPB,91,market,14.a.1
        B,SPB,82,indicative,14.a.2
        C,SPB,71,indicative,14.a.3
        D,SPB,61,indicative,14.a.4
        E,SPB,51,indicative,14.a.5
        F,SPB,42,expert,14.a.6
        A,NSD,92,market,14.b.1
        B,NSD,82,indicative,14.b.2
        C,NSD,71,indicative,14.b.3
        D,NSD,61,indicative,14.b.4
        E,NSD,52,indicative,14.b.5
        F,NSD,42,expert,14.b.6

  foreign_bonds_elsewhere:
    title: { en: The two Cbonds prices must be close, ru: Две цены Cbonds должны быть близки }
    clause: "14.c"
    workings: A's prices are exactly 20 points apart, and B's 20.01. C has no onshore price to compare with.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        A,bond,USD,IE,1000
        B,bond,USD,IE,1000
        C,bond,USD,IE,1000
      quotes: |
        date,id,source,price
        2025-03-14,A,CBONDS,70
        2025-03-14,A,CBONDS_ONSHORE,90
        2025-03-14,B,CBONDS,90.01
        2025-03-14,B,CBONDS_ONSHORE,70
        2025-03-14,C,CBONDS,70
      previous: |
        date,id,custodian,price
        2025-03-13,B,OTHER,85
      appraisals: |
        date,id,kind,price
        2025-02-14,C,expert,60
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-14,P,A,OTHER,1
        2025-03-14,P,B,OTHER,1
        2025-03-14,P,C,OTHER,1
    expect:
      lots: |
        id,price,clause
        A,70,14.c.1
        B,85,14.c.2
        C,60,14.c.3

  several_custodians:
    title: { en: One issue with several custodians, ru: Один выпуск в нескольких депозитариях }
    clause: "14.d"
    workings: >-
      BOND: (3 × 900 + 1 × 800) × 80 = 280,000, a mean price of 87.5 %. SHARE: (2 × 50 + 2 × 40) × 80 = 14,400.
      RUSSIAN has one price at both custodians, and keeps its clause.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        BOND,bond,USD,IE,1000
        SHARE,share,USD,US,
        RUSSIAN,share,RUB,RU,
      quotes: |
        date,id,source,market_price3,last,price
        2025-03-14,BOND,SPB,,90,
        2025-03-14,BOND,CBONDS,,,80
        2025-03-14,SHARE,SPB,,50,
        2025-03-14,RUSSIAN,MOEX,10,,
      appraisals: |
        date,id,kind,price
        2025-03-01,SHARE,expert,40
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-14,P,BOND,SPB,3
        2025-03-14,P,BOND,NSD,1
        2025-03-14,P,SHARE,SPB,2
        2025-03-14,P,SHARE,OTHER,2
        2025-03-14,P,RUSSIAN,SPB,1
        2025-03-14,P,RUSSIAN,NSD,1
    expect:
      positions: |
        item,quantity,value,tag,clause
        BOND,4,280000,indicative,14.d
        SHARE,4,14400,expert,17.d
        RUSSIAN,2,20,market,12.a

  # 15–17. Structured bonds, foreign funds and other securities

  structured_bonds_and_foreign_funds:
    title: { en: The issuer's and the manager's figures, ru: Оценки эмитента и управляющей компании }
    clause: "15"
    workings: The figures are of today, 10 days ago and 11 days ago. A structured bond's appraisal has no longest term.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,structured
        NOTE_A,bond,USD,CH,1000,true
        NOTE_B,bond,USD,CH,1000,true
        NOTE_C,bond,USD,CH,1000,true
        FUND_A,fund,USD,LU,,
        FUND_B,fund,USD,LU,,
        FUND_C,fund,USD,LU,,
      quotes: |
        date,id,source,price
        2025-03-14,NOTE_A,ISSUER,91
        2025-03-04,NOTE_B,ISSUER,92
        2025-03-03,NOTE_C,ISSUER,93
        2025-03-14,FUND_A,MANAGER,11
        2025-03-04,FUND_B,MANAGER,12
        2025-03-03,FUND_C,MANAGER,13
      appraisals: |
        date,id,kind,price
        2022-03-01,NOTE_C,expert,94
        2025-02-14,FUND_C,expert,14
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,NOTE_A,1
        2025-03-14,P,NOTE_B,1
        2025-03-14,P,NOTE_C,1
        2025-03-14,P,FUND_A,1
        2025-03-14,P,FUND_B,1
        2025-03-14,P,FUND_C,1
    expect:
      lots: |
        id,price,clause
        NOTE_A,91,15.a
        NOTE_B,92,15.b
        NOTE_C,94,15.c
        FUND_A,11,16.a
        FUND_B,12,16.b
        FUND_C,14,16.c

  a_carried_price_expires:
    title: { en: A price cannot be carried for ever, ru: Цену нельзя переносить бесконечно }
    clause: "17"
    workings: The deals of 3 March serve until 13 March. Then the appraisal, which alone serves another custodian.
    from: 2025-03-03
    to: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,receipt,RUB,RU
      quotes: |
        date,id,source,last
        2025-03-03,A,SPB,50
        2025-03-03,A,MOEX,51
      appraisals: |
        date,id,kind,price
        2024-12-14,A,expert,45
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-01,P,A,SPB,1
        2025-03-01,P,A,NSD,1
        2025-03-01,P,A,OTHER,1
    expect:
      lots: |
        date,custodian,price,priced_on,clause
        2025-03-03,SPB,50,2025-03-03,17.a.1
        2025-03-13,SPB,50,2025-03-03,17.a.2
        2025-03-14,SPB,45,2024-12-14,17.a.3
        2025-03-03,NSD,51,2025-03-03,17.b.1
        2025-03-13,NSD,51,2025-03-03,17.b.2
        2025-03-14,NSD,45,2024-12-14,17.b.3
        2025-03-03,OTHER,45,2024-12-14,17.c

  # 18. Repos

  repos:
    title: { en: Direct and reverse repo, ru: Прямое и обратное репо }
    clause: "18"
    workings: >-
      Four days' interest is 36,500 × 20 % × 4 / 365 = 80. direct: 40 bonds at 990 stay an asset, and 36,580 is owed.
      reverse: 36,500 − 500 + 80. A repo that ends today, or starts tomorrow, has no row.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        A,bond,RUB,RU,1000
      quotes: |
        date,id,source,market_price3
        2025-03-14,A,MOEX,99
      repos: |
        portfolio,ref,direction,id,quantity,amount,accrued,rate,start,end
        P,direct,direct,A,40,36500,500,20,2025-03-10,2025-03-17
        P,reverse,reverse,A,40,36500,500,20,2025-03-10,2025-03-17
        P,ended,direct,A,40,36500,,20,2025-03-10,2025-03-14
        P,ahead,direct,A,40,36500,,20,2025-03-15,2025-03-17
    complete: [positions]
    expect:
      positions: |
        item,quantity,value,tag,clause
        direct:securities,40,39600,market,18.a
        direct,,-36580,book,18.a
        reverse,,36080,book,18.b

  # 20, 21. Derivatives

  derivatives:
    title: { en: Derivatives on and off an exchange, ru: Биржевые и внебиржевые ПФИ }
    clause: "20"
    workings: >-
      A's value is negative, so it is a liability. B's is from the 10th latest working day, and C's from the 11th.
      OPTION takes the latest day's price, and on that day the Moscow Exchange's.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,listed,margined
        A,derivative,RUB,false,
        B,derivative,RUB,false,
        C,derivative,RUB,false,
        OPTION,derivative,RUB,true,
        FUTURE,derivative,RUB,true,true
      quotes: |
        date,id,source,board,price
        2025-03-14,A,COUNTERPARTY,,-500
        2025-03-03,B,COUNTERPARTY,,0
        2025-02-28,C,COUNTERPARTY,,700
        2025-01-09,OPTION,MOEX,ROPD,14
        2025-01-10,OPTION,MOEX,ROPD,15
        2025-01-10,OPTION,SPB,,16
        2025-03-14,FUTURE,MOEX,RFUD,90000
      appraisals: |
        date,id,kind,price
        2024-01-01,C,expert,650
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
        2025-03-14,P,B,1
        2025-03-14,P,C,1
        2025-03-14,P,OPTION,1
        2025-03-14,P,FUTURE,1
    expect:
      positions: |
        item,value,tag,clause
        A,-500,indicative,20.a
        B,0,indicative,20.b
        C,650,expert,20.c
        OPTION,15,market,21.a
        FUTURE,0,book,21.b

  # 22. The main market

  main_market:
    title: { en: "Turnover, then volume, then the annex", ru: "Оборот, затем количество, затем порядок приложения" }
    clause: "22"
    workings: >-
      A: 100 euros are 9,000 roubles, and 50 + 60 dollars 8,800; 28 February is too early, and SPB is not in the annex.
      B: 7,200 roubles on both, and more units in New York. C: a full tie, and Nasdaq is listed first. D did not trade.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,USD,US
        B,share,USD,US
        C,share,USD,US
        D,share,USD,US
      quotes: |
        date,id,source,currency,turnover,volume
        2025-03-03,A,XFRA,EUR,100,1
        2025-02-28,A,XNYS,USD,900,1
        2025-03-13,A,XNYS,USD,50,1
        2025-03-14,A,XNYS,USD,60,1
        2025-03-14,A,SPB,USD,900,1
        2025-03-14,B,XFRA,EUR,80,8
        2025-03-14,B,XNYS,USD,90,9
        2025-03-14,C,XLON,USD,90,9
        2025-03-14,C,XNAS,USD,90,9
        2025-03-14,D,XNAS,USD,0,0
        2025-03-17,D,XNAS,USD,90,9
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
        2025-03-14,P,B,1
        2025-03-14,P,C,1
        2025-03-14,P,D,1
    complete: [main_markets]
    expect:
      main_markets: |
        id,venue
        A,XFRA
        B,XNYS
        C,XNAS

  # 23, 24, 39. Delisting, placement and redemption

  events:
    title: { en: "Delisting, placement and redemption", ru: "Делистинг, размещение и погашение" }
    clause: "23"
    workings: A zero needs no exchange rate. PLACED is at cost until trading starts, which for STARTED is today.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        DELISTED,share,CHF,CH,
        REDEEMED,bond,RUB,RU,1000
        PLACED,share,RUB,RU,
        STARTED,share,RUB,RU,
      events: |
        id,date,kind
        DELISTED,2025-03-14,delisted
        REDEEMED,2025-03-14,redeemed
        PLACED,2025-03-17,trading_started
        STARTED,2025-03-14,trading_started
      quotes: |
        date,id,source,market_price3
        2025-03-13,REDEEMED,MOEX,100
        2025-03-14,STARTED,MOEX,27
      holdings: |
        date,portfolio,id,quantity,cost,at_placement
        2025-03-14,P,DELISTED,1,25,true
        2025-03-14,P,REDEEMED,1,100,
        2025-03-14,P,PLACED,1,25,true
        2025-03-14,P,STARTED,1,25,true
    expect:
      positions: |
        item,value,tag,clause
        DELISTED,0,book,23
        REDEEMED,0,book,39
        PLACED,25,indicative,24
        STARTED,27,market,12.a

  # 25–37. Conversions and reorganisations

  additional_issues:
    title: { en: An additional issue takes its parent's price, ru: Дополнительный выпуск оценивается по основному }
    clause: "25"
    workings: >-
      PARENT is quoted at 200 and PARENT_BOND at 97. SILENT has only an appraisal, so the old price of 60 serves: as it
      is under 26, and times 3 under 27.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        PARENT,share,RUB,RU,
        PARENT_BOND,bond,RUB,RU,1000
        SILENT,share,RUB,RU,
        OLD,share,RUB,RU,
        BONUS,share,RUB,RU,
        SHARES,share,RUB,RU,
        SHARES_OLD,share,RUB,RU,
        ACCESSION,share,RUB,RU,
        ACCESSION_OLD,share,RUB,RU,
        BONDS,bond,RUB,RU,1000
      quotes: |
        date,id,source,market_price3
        2025-03-14,PARENT,MOEX,200
        2025-03-13,PARENT_BOND,MOEX,97
        2025-01-20,OLD,MOEX,60
      appraisals: |
        date,id,kind,price
        2025-03-14,SILENT,expert,500
      conversions: |
        id,date,kind,from_id,parent_id,ratio
        BONUS,2025-03-10,bonus,,PARENT,
        SHARES,2025-03-10,additional,OLD,PARENT,
        SHARES_OLD,2025-03-10,additional,OLD,SILENT,3
        ACCESSION,2025-03-10,accession,OLD,PARENT,3
        ACCESSION_OLD,2025-03-10,accession,OLD,SILENT,3
        BONDS,2025-03-10,additional,,PARENT_BOND,
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,BONUS,1
        2025-03-14,P,SHARES,1
        2025-03-14,P,SHARES_OLD,1
        2025-03-14,P,ACCESSION,1
        2025-03-14,P,ACCESSION_OLD,1
        2025-03-14,P,BONDS,1
    warns: [SHARES_OLD was converted at a ratio of 3]
    expect:
      lots: |
        id,price,priced_on,tag,clause
        BONUS,200,2025-03-14,indicative,25
        SHARES,200,2025-03-14,indicative,26
        SHARES_OLD,60,2025-03-14,indicative,26
        ACCESSION,200,2025-03-14,indicative,27
        ACCESSION_OLD,180,2025-03-14,indicative,27
        BONDS,97,2025-03-14,indicative,36

  conversions_of_shares:
    title: { en: The old price and the ratio, ru: Прежняя цена и коэффициент }
    clause: "28"
    workings: >-
      OLD was last valued at 600 before the conversion, NSD first. OTHER_OLD last traded at an average of 90. SPLIT
      keeps its code: 500 / 10. MERGER: (600 × 0.5 + 90 × 3) / 2 = 285. The text has no rule for FOUNDED.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        OLD,share,RUB,RU
        OTHER_OLD,share,RUB,RU
        SAME,share,RUB,RU
        SPLIT,share,RUB,RU
        CONSOLIDATED,share,RUB,RU
        MERGER,share,RUB,RU
        DIVISION,share,RUB,RU
        SPUN_OFF,share,RUB,RU
        MIXED,share,RUB,RU
        FOUNDED,share,RUB,RU
        NO_RATIO,share,RUB,RU
      previous: |
        date,id,custodian,price
        2025-03-07,OLD,NSD,600
        2025-03-07,OLD,SPB,610
        2025-03-10,OLD,NSD,620
      quotes: |
        date,id,source,market_price3,wap
        2025-02-03,OTHER_OLD,MOEX,88,88
        2025-02-04,OTHER_OLD,MOEX,,90
        2025-03-07,SPLIT,MOEX,500,501
      appraisals: |
        date,id,kind,price
        2024-03-14,MIXED,expert,70
        2025-03-11,FOUNDED,expert,5
      conversions: |
        id,date,kind,from_id,ratio
        SAME,2025-03-10,same_class,OLD,
        SAME,2025-03-17,split,SAME,2
        SPLIT,2020-01-10,split,SPLIT,2
        SPLIT,2025-03-10,split,SPLIT,10
        CONSOLIDATED,2025-03-10,consolidation,OLD,4
        MERGER,2025-03-10,merger,OLD,0.5
        MERGER,2025-03-10,merger,OTHER_OLD,3
        DIVISION,2025-03-10,division,OLD,0.25
        SPUN_OFF,2025-03-10,spin_off_distribution,OLD,
        MIXED,2024-03-10,mixed,OLD,
        FOUNDED,2025-03-10,founding,,
        NO_RATIO,2025-03-10,consolidation,OLD,0
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,SAME,1
        2025-03-14,P,SPLIT,1
        2025-03-14,P,CONSOLIDATED,1
        2025-03-14,P,MERGER,1
        2025-03-14,P,DIVISION,1
        2025-03-14,P,SPUN_OFF,1
        2025-03-14,P,MIXED,1
        2025-03-14,P,FOUNDED,1
        2025-03-14,P,NO_RATIO,1
    expect:
      lots: |
        id,status,price,tag,clause
        SAME,ok,600,indicative,28
        SPLIT,ok,50,indicative,29
        CONSOLIDATED,ok,2400,indicative,30
        MERGER,ok,285,indicative,31
        DIVISION,ok,150,indicative,32
        SPUN_OFF,ok,0,book,33
        MIXED,ok,70,expert,35
        FOUNDED,ok,5,expert,12.e
        NO_RATIO,error,,,

  conversions_of_bonds:
    title: { en: A bond's price passes through money, ru: Цена облигации пересчитывается через деньги }
    clause: "34"
    workings: 95 % of the 800 outstanding is 760. That is the share's price, and 76 % of the new bond's face.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face
        OLD,bond,RUB,RU,1000
        SHARE,share,RUB,RU,
        BOND,bond,RUB,RU,1000
      cashflows: |
        id,date,principal
        OLD,2025-01-10,200
      previous: |
        date,id,price
        2025-03-07,OLD,95
      conversions: |
        id,date,kind,from_id
        SHARE,2025-03-10,convertible,OLD
        BOND,2025-03-10,bond_reorganisation,OLD
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,SHARE,1
        2025-03-14,P,BOND,1
    expect:
      lots: |
        id,price,clause
        SHARE,760,34
        BOND,76,37

  a_conversion_rule_ends:
    title: { en: A price of its own ends the conversion rule, ru: Своя цена прекращает действие правила конвертации }
    clause: "33"
    workings: >-
      All were distributed on 10 March, and are zero until a source of their own clause prices them. SHARE has had a
      deal on SPB Exchange, which is no source for its lot at NSD.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,listed,structured
        RUSSIAN,share,RUB,RU,,,
        UNIT,fund,RUB,RU,,,
        BOND,bond,USD,IE,1000,,
        NOTE,bond,USD,IE,1000,,true
        FUND,fund,USD,LU,,,
        FORWARD,derivative,RUB,,,false,
        OPTION,derivative,RUB,,,,
        SHARE,share,USD,US,,,
      conversions: |
        id,date,kind
        RUSSIAN,2025-03-10,spin_off_distribution
        UNIT,2025-03-10,spin_off_distribution
        BOND,2025-03-10,spin_off_distribution
        NOTE,2025-03-10,spin_off_distribution
        FUND,2025-03-10,spin_off_distribution
        FORWARD,2025-03-10,spin_off_distribution
        OPTION,2025-03-10,spin_off_distribution
        SHARE,2025-03-10,spin_off_distribution
      quotes: |
        date,id,source,wap,last,price
        2025-03-10,RUSSIAN,MOEX,1,,
        2025-03-10,UNIT,MANAGER,,,2
        2025-03-14,BOND,RUDIP,,,3
        2025-03-10,NOTE,ISSUER,,,4
        2025-03-10,FUND,MANAGER,,,5
        2025-03-10,FORWARD,COUNTERPARTY,,,6
        2025-03-10,OPTION,MOEX,,,7
        2025-03-14,SHARE,SPB,,8,
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-14,P,RUSSIAN,NSD,1
        2025-03-14,P,UNIT,NSD,1
        2025-03-14,P,BOND,NSD,1
        2025-03-14,P,BOND,OTHER,1
        2025-03-14,P,NOTE,NSD,1
        2025-03-14,P,FUND,NSD,1
        2025-03-14,P,FORWARD,NSD,1
        2025-03-14,P,OPTION,NSD,1
        2025-03-14,P,SHARE,SPB,1
        2025-03-14,P,SHARE,NSD,1
    expect:
      lots: |
        id,custodian,price,clause
        RUSSIAN,NSD,1,12.d
        UNIT,NSD,2,13.c
        BOND,NSD,3,14.b.4
        BOND,OTHER,0,33
        NOTE,NSD,4,15.b
        FUND,NSD,5,16.b
        FORWARD,NSD,6,20.b
        OPTION,NSD,7,21.a
        SHARE,SPB,8,17.a.1
        SHARE,NSD,0,33

  # What a statement points out

  attention:
    title: { en: "Old prices, expiring appraisals and large moves", ru: "Старые цены, истекающие оценки и скачки цен" }
    clause: "6"
    workings: >-
      FRESH is 5 days old and moved by exactly 10 %, so both are within the thresholds. FALLEN went from 100 to 89.
      EXPIRING has 7 days of its month left. BOTH is compared custodian by custodian: 50 to 51, 100 to 120.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        FRESH,share,RUB,RU
        STALE,share,RUB,RU
        FALLEN,share,RUB,RU
        EXPIRING,share,RUB,RU
        BOTH,share,RUB,US
      quotes: |
        date,id,source,market_price3,last
        2025-03-09,FRESH,MOEX,110,
        2025-03-08,STALE,MOEX,100,
        2025-03-14,FALLEN,MOEX,89,
        2025-03-14,BOTH,MOEX,,51
        2025-03-14,BOTH,SPB,,120
      appraisals: |
        date,id,kind,price
        2025-02-21,EXPIRING,expert,100
      previous: |
        date,id,custodian,price
        2025-03-07,FRESH,NSD,100
        2025-03-12,FALLEN,NSD,90
        2025-03-13,FALLEN,,100
        2025-03-13,BOTH,NSD,50
        2025-03-13,BOTH,SPB,100
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-14,P,FRESH,NSD,1
        2025-03-14,P,STALE,NSD,1
        2025-03-14,P,FALLEN,NSD,1
        2025-03-14,P,EXPIRING,NSD,1
        2025-03-14,P,BOTH,NSD,1
        2025-03-14,P,BOTH,SPB,1
      repos: |
        portfolio,ref,direction,id,quantity,amount,rate,start,end
        P,repo,direct,STALE,1,90,20,2025-03-14,2025-03-17
    expect:
      positions: |
        item,attention
        FRESH,
        STALE,the price is 6 days old
        FALLEN,the price moved by -11 % from the previous valuation
        EXPIRING,the appraisal is valid until 2025-03-21
        BOTH,a price moved by 20 % from the previous valuation
        repo:securities,the price is 6 days old

  # Rare combinations

  dirty_bond_and_zero_lot:
    title:
      en: A gap in points for a bond quoted in money; a lot at zero; a deposit that ends before it starts
      ru: Расхождение в пунктах при котировке в деньгах; лот с нулевой ценой; вклад с ошибкой в датах
    clause: "14.c.1"
    workings: >-
      900 and 930 on a face of 1,000 are 3 points apart, within 20, so DIRTY takes the Cbonds price: 900 × 80 = 72,000.
      SPUN has a price at NSD, 50 × 80 = 4,000, and is still zero at SPB, which does not make the position a book value.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,maturity,quote
        DIRTY,bond,USD,IE,1000,2030-01-01,dirty
        SPUN,share,USD,US,,,
      conversions: |
        id,date,kind
        SPUN,2025-03-12,spin_off_distribution
      quotes: |
        date,id,source,price,last
        2025-03-14,DIRTY,CBONDS,900,
        2025-03-14,DIRTY,CBONDS_ONSHORE,930,
        2025-03-14,SPUN,MOEX,,50
      holdings: |
        date,portfolio,id,custodian,quantity
        2025-03-01,P,DIRTY,OTHER,1
        2025-03-01,P,SPUN,NSD,1
        2025-03-01,P,SPUN,SPB,1
      balances: |
        date,portfolio,ref,kind,amount,rate,start,end
        2025-03-01,P,deposit,deposit,1000000,10,2025-02-01,2024-12-01
    expect:
      positions: |
        item,status,value,tag,clause
        DIRTY,ok,72000.00,indicative,14.c.1
        SPUN,ok,4000.00,market,*
        deposit,error,,,
