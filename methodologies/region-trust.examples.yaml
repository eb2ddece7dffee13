# yaml-language-server: $schema=../schema/examples.schema.json
# Worked examples of region-trust.yaml. Run them with: metodika test region-trust --coverage
# Most are set on Friday 14 March 2025. The figures of Annex 1 were computed separately, with Python's decimal module.
format: 1
data:
  fx: |
    date,source,currency,rate
    2025-03-14,CBR,USD,80
    2025-03-14,CBR,EUR,90
  g_curve: |
    date,b1,b2,b3,t1,g1,g2,g3,g4,g5,g6,g7,g8,g9
    2025-03-03,1400,300,-200,2,0,0,0,0,0,0,0,0,0
    2025-03-14,1500,300,-200,2,1,-2,3,-4,5,-6,7,0,0
    2025-03-17,1600,300,-200,2,0,0,0,0,0,0,0,0,0
  curves: |
    date,currency,term,rate
    2025-03-04,USD,1,4
    2025-03-04,USD,3,5
    2025-03-17,USD,1,9
    2025-03-04,CNY,1,3
    2025-03-03,EUR,1,2

examples:
  # 1.2, 2.1. Valuation days and net asset value

  month_end_on_a_day_off:
    title: { en: The month's last day is valued even if a day off, ru: Последний день месяца оценивается и в выходной }
    clause: "1.2"
    workings: >-
      Saturday 31 May takes Friday's 99 %, but its own accrued interest: 36.5 × 30 / 365 = 3. Sunday 1 June is not
      valued.
    from: 2025-05-30
    to: 2025-06-01
    data:
      instruments: |
        id,kind,currency,issuer_country,face,coupons_per_year
        A,bond,RUB,RU,1000,1
      cashflows: |
        id,start,date,coupon
        A,2025-05-01,2026-05-01,36.5
      quotes: |
        date,id,source,market_price3
        2025-05-30,A,MOEX,99
      holdings: |
        date,portfolio,id,quantity
        2025-05-01,P,A,1
    complete: [positions]
    expect:
      positions: |
        date,item,value,clause
        2025-05-30,A,992.90,2.2.2.a
        2025-05-31,A,993,2.2.2.a

  trading_on_a_day_off:
    title: { en: A day off on which the exchange traded, ru: "Выходной день, в который шли торги" }
    clause: "1.2"
    workings: The exchange traded on Saturday 30 August, so Sunday takes that day's price and not Friday's.
    date: 2025-08-31
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
      quotes: |
        date,id,source,market_price3
        2025-08-29,A,MOEX,10
        2025-08-30,A,MOEX,11
        2025-08-31,A,SPB,12
        2025-09-01,A,MOEX,13
      holdings: |
        date,portfolio,id,quantity
        2025-08-01,P,A,1
    expect:
      lots: |
        id,price,priced_on,clause
        A,11,2025-08-30,2.2.2.a

  net_asset_value:
    title: { en: Assets less liabilities, ru: Активы за вычетом обязательств }
    clause: "2.1"
    workings: >-
      Only P's statements of 13 March count. Its two lots at cost are rounded once: 10.004 + 10.003 = 20.01. With 500 in
      cash, less 10 + 20 + 30 + 40, that is 420.01. One of Q's lots has no cost, so Q has no total.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
      holdings: |
        date,portfolio,id,custodian,quantity,cost
        2025-03-01,P,A,NSD,9,10
        2025-03-13,P,A,NSD,1,10.004
        2025-03-13,P,A,SPB,1,10.003
        2025-03-15,P,A,NSD,9,10
        2025-03-13,Q,A,NSD,1,10
        2025-03-13,Q,A,SPB,1,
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
        portfolio,item,status,value,tag,clause
        P,A,ok,20.01,indicative,2.2.2.d
        P,cash,ok,500,book,2.2.1
        P,payable,ok,-10,book,6.1
        P,fee,ok,-20,book,6.1
        P,expense,ok,-30,book,6.1
        P,tax,ok,-40,book,6.1
        Q,A,unpriced,,,
      nav: |
        portfolio,status,assets,liabilities,nav
        P,ok,520.01,100,420.01
        Q,incomplete,,,

  faulty_data:
    title: { en: Faulty data fail their own row, ru: Ошибка в данных затрагивает только свою строку }
    clause: "2.2"
    workings: Each item is named after its fault, and a cost does not hide it. RENAMED takes its row of 1 March.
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
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,RENAMED,1,10
        2025-03-14,P,UNKNOWN,1,10
        2025-03-14,P,NOT_YET,1,10
        2025-03-14,P,NO_COUNTRY,1,10
        2025-03-14,P,NO_FACE,1,10
        2025-03-14,P,NO_SCHEDULE,1,10
    expect:
      positions: |
        item,status,value
        RENAMED,ok,10
        UNKNOWN,error,
        NOT_YET,error,
        NO_COUNTRY,error,
        NO_FACE,error,
        NO_SCHEDULE,error,

  # 2.2.2–2.2.9, 2.2.18. Securities

  russian_securities:
    title: { en: From the exchange's price to expert judgement, ru: От биржевой цены до экспертного суждения }
    clause: "2.2.2"
    workings: >-
      Each lacks the sources before its own. B's average price is no source. C is not listed, and its report is on its
      last day. D is listed, so its report is ignored; its last valuation that is not an appraisal is a year old.
      G's latest agreed price has expired, and the earlier one does not revive.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,listed
        A,share,RUB,RU,true
        B,receipt,RUB,RU,true
        C,share,RUB,RU,false
        D,share,RUB,RU,true
        E,share,RUB,RU,true
        F,share,RUB,RU,true
        G,share,RUB,RU,true
      quotes: |
        date,id,source,market_price3,wap,price
        2025-03-14,A,MOEX,10,,
        2025-03-14,A,NSD,,,11
        2025-03-14,B,MOEX,0,20,
        2025-03-14,B,NSD,,,21
        2025-03-13,E,MOEX,51,,
      previous: |
        date,id,custodian,price,tag
        2025-03-13,C,NSD,31,market
        2024-03-13,D,SPB,40,market
        2024-03-13,D,OTHER,41,market
        2025-03-13,D,NSD,42,expert
        2025-03-14,D,NSD,43,market
      appraisals: |
        date,id,kind,price,valid_to
        2024-09-14,C,appraiser,30,2025-03-14
        2025-03-01,D,appraiser,44,
        2025-03-01,E,agreed,52,
        2025-03-01,F,agreed,60,
        2025-03-02,F,expert,61,
        2025-03-17,F,agreed,62,
        2025-01-01,G,agreed,71,
        2025-02-01,G,agreed,72,2025-03-13
        2020-01-01,G,expert,70,
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,A,1,5
        2025-03-14,P,B,1,5
        2025-03-14,P,C,1,5
        2025-03-14,P,D,1,5
        2025-03-14,P,E,1,50
        2025-03-14,P,F,1,
        2025-03-14,P,G,1,
    expect:
      lots: |
        id,price,priced_on,tag,clause
        A,10,2025-03-14,market,2.2.2.a
        B,21,2025-03-14,indicative,2.2.2.b
        C,30,2024-09-14,expert,2.2.5
        D,40,2024-03-13,indicative,2.2.2.c
        E,50,2025-03-14,indicative,2.2.2.d
        F,60,2025-03-01,expert,2.2.7
        G,70,2020-01-01,expert,2.2.18

  cost_is_not_carried:
    title: { en: One client's cost never prices another's lot, ru: Цена приобретения не переносится на чужие лоты }
    clause: "2.2.2.d"
    workings: A is at each client's own cost on both days. B's exchange price of 13 March is carried to the 14th.
    from: 2025-03-13
    to: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
        B,share,RUB,RU
      quotes: |
        date,id,source,market_price3
        2025-03-13,B,MOEX,30
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-01,P,A,1,10
        2025-03-01,Q,A,1,20
        2025-03-01,Q,B,1,20
    expect:
      lots: |
        date,portfolio,id,price,clause
        2025-03-14,P,A,10,2.2.2.d
        2025-03-14,Q,A,20,2.2.2.d
        2025-03-14,Q,B,30,2.2.2.c

  boards_and_sessions:
    title: { en: Which board and session give the price, ru: Какие режим и сессия дают цену }
    clause: "2.2.2"
    workings: TQBR has no Market price 3 at the close, and odd lots do not count, so the day's total on TQPI.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
      quotes: |
        date,id,source,board,session,time,market_price3
        2025-03-14,A,MOEX,TQBR,total,,
        2025-03-14,A,MOEX,TQBR,evening,,10
        2025-03-14,A,MOEX,TQBR,total,12:00:00,11
        2025-03-14,A,MOEX,SMAL,total,,12
        2025-03-14,A,MOEX,TQPI,main,,13
        2025-03-14,A,MOEX,TQPI,total,,14
        2025-03-14,A,MOEX,TQDE,total,,15
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
    expect:
      lots: |
        id,price
        A,14

  foreign_bonds:
    title: { en: "Foreign bonds, and a bond that has matured", ru: Иностранные облигации и облигация к погашению }
    clause: "2.2.3"
    workings: 90 % and 80 % of 1,000 dollars, at 80 roubles. A bond is zero from its maturity date, and needs no rate.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,maturity
        A,bond,USD,IE,1000,2025-03-15
        B,bond,USD,IE,1000,2026-03-14
        MATURED,bond,CHF,IE,1000,2025-03-14
      quotes: |
        date,id,source,market_price3,price
        2025-03-14,A,MOEX,90,
        2025-03-14,A,NSD,,91
        2025-03-14,B,NSD,,80
        2025-03-14,MATURED,MOEX,100,
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
        2025-03-14,P,B,1
        2025-03-14,P,MATURED,1
    expect:
      positions: |
        item,value,tag,clause
        A,72000,market,2.2.3.a
        B,64000,indicative,2.2.3.b
        MATURED,0,book,2.2.9

  foreign_shares:
    title: { en: Foreign exchanges by priority, ru: Иностранные биржи в порядке приоритета }
    clause: "2.2.4"
    workings: >-
      A: Market price 3 is in roubles. B: its main exchange, though not in the list. C: none there today, and London
      comes before New York. D: the latest day comes before the order. E: 31 October is the 90th latest working day,
      and F's 30 October the 91st.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,main_exchange
        A,share,USD,US,
        B,share,USD,FR,XPAR
        C,receipt,USD,FR,XPAR
        D,fund,USD,US,
        E,share,USD,US,
        F,share,USD,US,
      quotes: |
        date,id,source,currency,market_price3,last
        2025-03-14,A,MOEX,USD,800,
        2025-03-14,A,XNYS,USD,,11
        2025-03-14,B,XPAR,EUR,,20
        2025-03-14,B,XFRA,EUR,,21
        2025-03-13,C,XPAR,EUR,,30
        2025-03-14,C,XNYS,USD,,31
        2025-03-14,C,XLON,USD,,32
        2025-03-11,D,XFRA,EUR,,40
        2025-03-12,D,XNAS,USD,,41
        2025-03-13,D,XPAR,EUR,,42
        2024-10-31,E,XNYS,USD,,50
        2024-10-30,F,XNYS,USD,,60
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,A,1,
        2025-03-14,P,B,1,
        2025-03-14,P,C,1,
        2025-03-14,P,D,1,
        2025-03-14,P,E,1,
        2025-03-14,P,F,1,55
    expect:
      lots: |
        id,price,currency,clause
        A,800,RUB,2.2.4.a
        B,20,EUR,2.2.4.b
        C,32,USD,2.2.4.b
        D,41,USD,2.2.4.c
        E,50,USD,2.2.4.c
        F,55,USD,2.2.2.d

  russian_funds:
    title: { en: Units of Russian funds, ru: Паи российских фондов }
    clause: "2.2.8"
    workings: B has no exchange price today, and C is not listed, so each takes its latest unit value.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,listed
        A,fund,RUB,RU,true
        B,fund,RUB,RU,true
        C,fund,RUB,RU,false
      quotes: |
        date,id,source,market_price3,price
        2025-03-14,A,MOEX,10,
        2025-03-14,A,MANAGER,,11
        2025-03-13,B,MOEX,20,
        2025-03-14,B,MANAGER,,21
        2025-03-14,C,MOEX,30,
        2024-12-28,C,MANAGER,,31
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
        2025-03-14,P,B,1
        2025-03-14,P,C,1
    expect:
      lots: |
        id,price,clause
        A,10,2.2.2.a
        B,21,2.2.8
        C,31,2.2.8

  # 2.2.10–2.2.14. Conversions and reorganisations

  additional_issues:
    title: { en: An additional issue takes its parent's price, ru: Дополнительный выпуск оценивается по основному }
    clause: "2.2.10"
    workings: PARENT is quoted at 200. SILENT has no quote, and was last valued at 150.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        PARENT,share,RUB,RU
        SILENT,share,RUB,RU
        BONUS,share,RUB,RU
        ADDITIONAL,share,RUB,RU
        ACCESSION,share,RUB,RU
      quotes: |
        date,id,source,market_price3
        2025-03-14,PARENT,MOEX,200
      previous: |
        date,id,price
        2025-02-03,SILENT,150
      conversions: |
        id,date,kind,parent_id,ratio
        BONUS,2025-03-10,bonus,PARENT,
        ADDITIONAL,2025-03-10,additional,PARENT,
        ACCESSION,2025-03-10,accession,SILENT,3
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,BONUS,1
        2025-03-14,P,ADDITIONAL,1
        2025-03-14,P,ACCESSION,1
    expect:
      lots: |
        id,price,priced_on,tag,clause
        BONUS,200,2025-03-14,indicative,2.2.10
        ADDITIONAL,200,2025-03-14,indicative,2.2.10
        ACCESSION,150,2025-03-14,indicative,2.2.10

  conversions_of_shares:
    title: { en: The old price and the ratio, ru: Прежняя цена и коэффициент }
    clause: "2.2.11"
    workings: >-
      OLD was last valued at 600 before the conversion, NSD first. OTHER_OLD last traded at an average of 90. SPLIT
      keeps its code: 500 / 10. MERGER: (600 × 0.5 + 90 × 3) / 2 = 285. DIVISION: 600 × 30 % / 4 = 45. The text has no
      rule for MIXED.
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
      conversions: |
        id,date,kind,from_id,ratio,property_share
        SAME,2025-03-10,same_class,OLD,,
        SAME,2025-03-17,split,SAME,2,
        SPLIT,2020-01-10,split,SPLIT,2,
        SPLIT,2025-03-10,split,SPLIT,10,
        CONSOLIDATED,2025-03-10,consolidation,OLD,4,
        MERGER,2025-03-10,merger,OLD,0.5,
        MERGER,2025-03-10,merger,OTHER_OLD,3,
        DIVISION,2025-03-10,division,OLD,4,30
        SPUN_OFF,2025-03-10,spin_off_distribution,OLD,,
        MIXED,2025-03-10,mixed,OLD,,
        FOUNDED,2025-03-10,founding,,,
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,SAME,1,
        2025-03-14,P,SPLIT,1,
        2025-03-14,P,CONSOLIDATED,1,
        2025-03-14,P,MERGER,1,
        2025-03-14,P,DIVISION,1,
        2025-03-14,P,SPUN_OFF,1,
        2025-03-14,P,MIXED,1,70
        2025-03-14,P,FOUNDED,1,5
    expect:
      lots: |
        id,price,tag,clause
        SAME,600,indicative,2.2.11
        SPLIT,50,indicative,2.2.11
        CONSOLIDATED,2400,indicative,2.2.11
        MERGER,285,indicative,2.2.13
        DIVISION,45,indicative,2.2.13
        SPUN_OFF,0,book,2.2.13
        MIXED,70,indicative,2.2.2.d
        FOUNDED,5,indicative,2.2.14

  conversions_of_bonds:
    title: { en: A bond's price passes through money, ru: Цена облигации пересчитывается через деньги }
    clause: "2.2.12"
    workings: 95 % of the 800 outstanding is 760. That is 38 for each of 20 shares, and 76 % of the new bond's face.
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
        id,date,kind,from_id,ratio
        SHARE,2025-03-10,convertible,OLD,20
        BOND,2025-03-10,bond_reorganisation,OLD,
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,SHARE,1
        2025-03-14,P,BOND,1
    expect:
      lots: |
        id,price,clause
        SHARE,38,2.2.12
        BOND,76,2.2.13

  a_conversion_rule_ends:
    title: { en: A price of its own ends the conversion rule, ru: Своя цена прекращает действие правила конвертации }
    clause: "2.2.13"
    workings: >-
      All were distributed on 10 March, and have been priced since by a source of their own clause. RUSSIAN has no price
      today, but the rule does not come back.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        RUSSIAN,share,RUB,RU
        FOREIGN,share,USD,US
        UNIT,fund,RUB,RU
        OPTION,derivative,RUB,
      conversions: |
        id,date,kind
        RUSSIAN,2025-03-10,spin_off_distribution
        FOREIGN,2025-03-10,spin_off_distribution
        UNIT,2025-03-10,spin_off_distribution
        OPTION,2025-03-10,spin_off_distribution
      quotes: |
        date,id,source,last,price
        2025-03-10,RUSSIAN,NSD,,9
        2025-03-10,FOREIGN,XNYS,2,
        2025-03-10,UNIT,MANAGER,,3
        2025-03-10,OPTION,MOEX,,4
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,RUSSIAN,1,1
        2025-03-14,P,FOREIGN,1,
        2025-03-14,P,UNIT,1,
        2025-03-14,P,OPTION,1,
    expect:
      lots: |
        id,price,clause
        RUSSIAN,1,2.2.2.d
        FOREIGN,2,2.2.4.c
        UNIT,3,2.2.8
        OPTION,4,4.4

  # 2.2.15–2.2.17. Deposits, derivatives and exchange rates

  deposits_and_rates:
    title: { en: Interest and the Bank of Russia's rate, ru: Проценты и курс Банка России }
    clause: "2.2.15"
    workings: >-
      365,000 × 20 % × 10 / 365 = 2,000, conditional or not. ended: 36,000 × 5 % × 30 / 360 = 150 dollars, and
      36,150 × 80. The yen's rate is 14 days old and holds; the franc's is 15, and an exchange's rate is no substitute.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency
      fx: |
        date,source,currency,to,rate,per
        2025-02-28,CBR,JPY,RUB,55,100
        2025-03-14,CBR,JPY,USD,0.7,100
        2025-02-27,CBR,CHF,RUB,94,1
        2025-03-15,CBR,CHF,RUB,96,1
        2025-03-14,EXCHANGE,CHF,RUB,95,1
      balances: |
        date,portfolio,ref,kind,amount,currency,rate,start,end,day_count,conditional
        2025-03-14,P,account,cash,365000,RUB,20,2025-03-04,,,
        2025-03-14,P,conditional,deposit,365000,RUB,20,2025-03-04,,,true
        2025-03-14,P,ended,deposit,36000,USD,5,2025-01-01,2025-01-31,ACT/360,
        2025-03-14,P,yen,cash,100,JPY,,,,,
        2025-03-14,P,francs,cash,100,CHF,,,,,
    expect:
      positions: |
        item,status,value,clause
        account,ok,367000,2.2.1
        conditional,ok,367000,2.2.15
        ended,ok,2892000,2.2.15
        yen,ok,55,2.2.1
        francs,error,,

  derivatives:
    title: { en: Derivatives, ru: Производные финансовые инструменты }
    clause: "2.2.16"
    workings: OPTION takes the latest day's price, the Moscow Exchange first. SWAP takes neither a last value nor cost.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,listed,margined
        FUTURE,derivative,RUB,true,true
        OPTION,derivative,RUB,true,
        FORWARD,derivative,RUB,false,
        SWAP,derivative,RUB,false,
      quotes: |
        date,id,source,board,price
        2025-03-14,FUTURE,MOEX,RFUD,90000
        2025-01-09,OPTION,MOEX,ROPD,14
        2025-01-10,OPTION,MOEX,ROPD,15
        2025-01-10,OPTION,SPB,,16
        2025-01-31,FORWARD,COUNTERPARTY,,-500
      previous: |
        date,id,price
        2025-03-13,SWAP,600
      appraisals: |
        date,id,kind,price
        2025-03-01,SWAP,expert,650
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,FUTURE,1,
        2025-03-14,P,OPTION,1,
        2025-03-14,P,FORWARD,1,
        2025-03-14,P,SWAP,1,700
    expect:
      positions: |
        item,value,tag,clause
        FUTURE,0,book,2.2.16
        OPTION,15,market,4.4
        FORWARD,-500,indicative,4.3
        SWAP,650,expert,2.2.18

  # 3, 4. Repos and unsettled trades

  repos:
    title: { en: Direct and reverse repo, ru: Прямое и обратное репо }
    clause: "3.1"
    workings: >-
      Four days' interest is 36,500 × 20 % × 4 / 365 = 80. The 40 bonds given stay an asset at 990. A repo that ends
      today, or starts tomorrow, has no row.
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
        direct:securities,40,39600,market,3.1
        direct,,-36580,book,3.1
        reverse,,36580,book,3.2

  trades:
    title: { en: Each open leg of a trade, ru: Каждая неисполненная часть сделки }
    clause: "4.1"
    workings: >-
      A is quoted at 10, and B appraised at 20. The sale's 3 dollars are 240 roubles. A leg settled today has no row,
      and an exchange trade counts as zero.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,share,RUB,RU
        B,share,RUB,RU
      quotes: |
        date,id,source,market_price3
        2025-03-14,A,MOEX,10
      appraisals: |
        date,id,kind,price
        2025-03-01,B,expert,20
      trades: |
        portfolio,ref,side,venue,id,quantity,amount,currency,date,delivery,payment
        P,buy,buy,otc,A,10,98,RUB,2025-03-14,2025-03-17,2025-03-17
        P,sell,sell,otc,B,10,3,USD,2025-03-13,2025-03-17,2025-03-17
        P,paid,buy,otc,A,10,98,RUB,2025-03-13,2025-03-17,2025-03-14
        P,delivered,buy,otc,A,10,98,RUB,2025-03-13,2025-03-14,2025-03-17
        P,exchange,buy,exchange,A,10,98,RUB,2025-03-14,2025-03-17,2025-03-17
        P,ahead,buy,otc,A,10,98,RUB,2025-03-17,2025-03-18,2025-03-18
    complete: [positions]
    expect:
      positions: |
        item,quantity,value,tag,clause
        buy,,-98,book,4.1
        buy:securities,10,100,market,4.1
        sell,,240,book,4.1
        sell:securities,10,-200,expert,4.1
        paid:securities,10,100,market,4.1
        delivered,,-98,book,4.1
        exchange,,0,book,5.2
        exchange:securities,10,0,book,5.2

  # 5. Accrued interest and receivables

  accrued_interest:
    title: { en: "Accrued interest: the schedule, else the exchange", ru: "НКД: по графику, иначе по данным биржи" }
    clause: "5.1.1"
    workings: >-
      PRO_RATA: 40 × 72 / 181 = 15.912, whatever the exchange says. BY_RATE: 800 left × 9 % × 44 / 360 = 8.80.
      NO_SCHEDULE: the row's face of 900 and its 12.5. NOT_BEGUN: its first period starts tomorrow.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,day_count,coupons_per_year
        PRO_RATA,bond,RUB,RU,1000,,2
        BY_RATE,bond,RUB,RU,1000,30/360,2
        NO_SCHEDULE,bond,RUB,RU,1000,,2
        NOT_BEGUN,bond,RUB,RU,1000,,2
      cashflows: |
        id,start,date,coupon,rate,principal
        PRO_RATA,2024-07-01,2025-01-01,40,8,
        PRO_RATA,2025-01-01,2025-07-01,40,8,
        BY_RATE,,2025-01-31,,,200
        BY_RATE,2025-01-31,2025-07-31,36,9,800
        NOT_BEGUN,2025-03-15,2025-09-15,50,10,
      quotes: |
        date,id,source,market_price3,accrued,face
        2025-03-14,PRO_RATA,MOEX,100,16.13,
        2025-03-14,BY_RATE,MOEX,100,,
        2025-03-14,NO_SCHEDULE,MOEX,100,12.5,900
        2025-03-14,NOT_BEGUN,MOEX,100,,
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,PRO_RATA,1
        2025-03-14,P,BY_RATE,1
        2025-03-14,P,NO_SCHEDULE,1
        2025-03-14,P,NOT_BEGUN,1
    expect:
      positions: |
        item,value
        PRO_RATA,1015.91
        BY_RATE,808.80
        NO_SCHEDULE,912.50
        NOT_BEGUN,1000

  face_from_an_earlier_quote:
    title: { en: Friday's quote gives the only face known, ru: Номинал известен только из пятничной котировки }
    clause: "2.2"
    workings: On Saturday 31 May, 97 % of 500.
    date: 2025-05-31
    data:
      instruments: |
        id,kind,currency,issuer_country
        A,bond,RUB,RU
      quotes: |
        date,id,source,market_price3,face
        2025-05-30,A,MOEX,97,500
      holdings: |
        date,portfolio,id,quantity
        2025-05-01,P,A,1
    expect:
      positions: |
        item,value
        A,485

  receivables:
    title: { en: "Receivables, default and sanctions", ru: "Дебиторская задолженность, дефолт и санкции" }
    clause: "5.3"
    workings: Lateness changes nothing. A block saves a foreign issuer's payment from zero, but not a Russian one's.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        FOREIGN,bond,USD,IE
        RUSSIAN,bond,USD,RU
      events: |
        id,date,kind
        FAILED,2025-03-14,default
        BANKRUPT,2025-03-01,bankruptcy
        SOUND,2025-03-15,default
        FOREIGN,2025-03-01,default
        FOREIGN,2025-03-01,blocked
        RUSSIAN,2025-03-01,default
        RUSSIAN,2025-03-01,blocked
      balances: |
        date,portfolio,ref,kind,amount,id,due
        2025-03-14,P,late_coupon,coupon_due,100,SOUND,2024-03-14
        2025-03-14,P,principal,principal_due,100,SOUND,
        2025-03-14,P,default,coupon_due,100,FAILED,
        2025-03-14,P,bankruptcy,principal_due,100,BANKRUPT,
        2025-03-14,P,blocked_foreign,coupon_due,100,FOREIGN,
        2025-03-14,P,blocked_russian,coupon_due,100,RUSSIAN,
        2025-03-14,P,broker,broker,100,,
        2025-03-14,P,clearing,clearing,100,,
        2025-03-14,P,other,receivable,100,,
        2025-03-14,P,dividend,dividend_due,100,,
        2025-03-14,P,fund_income,fund_income_due,100,,
    expect:
      positions: |
        item,value,clause
        late_coupon,100,5.1.2
        principal,100,5.1.3
        default,0,5.3
        bankruptcy,0,5.3
        blocked_foreign,100,5.4
        blocked_russian,0,5.3
        broker,100,5.1.6
        clearing,100,5.1.6
        other,100,5.1.7
        dividend,0,5.2
        fund_income,0,5.2

  # Annex 1. At one year the G-curve gives 18.533106 % and the dollar curve 4 %, so 1,000 dollars due then are worth
  # 1,000 × 80 × (1.18533106 / 1.04) / (1.18533106 + spread) roubles.

  median_spread:
    title: { en: The median of 20 days' spreads, ru: Медиана спредов за 20 дней }
    clause: "Annex 1"
    workings: >-
      24 February has one index only, so the 20 days reach back to 14 February. Their spreads are 101 to 120 basis
      points, with a median of 110.5, which gives 76,212.60. The price is in roubles and includes accrued interest.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,risk_country,face,maturity
        A,bond,USD,government,RU,RU,1000,2026-03-14
      index_yields: |
        date,index,yield
        2025-02-13,RUGBICP3Y,17
        2025-02-13,RUCBICPBBB3Y,22
        2025-02-14,RUGBICP3Y,17
        2025-02-14,RUCBICPBBB3Y,18.01
        2025-02-17,RUGBICP3Y,17
        2025-02-17,RUCBICPBBB3Y,18.02
        2025-02-18,RUGBICP3Y,17
        2025-02-18,RUCBICPBBB3Y,18.03
        2025-02-19,RUGBICP3Y,17
        2025-02-19,RUCBICPBBB3Y,18.04
        2025-02-20,RUGBICP3Y,17
        2025-02-20,RUCBICPBBB3Y,18.05
        2025-02-21,RUGBICP3Y,17
        2025-02-21,RUCBICPBBB3Y,18.06
        2025-02-24,RUCBICPBBB3Y,22
        2025-02-25,RUGBICP3Y,17
        2025-02-25,RUCBICPBBB3Y,18.07
        2025-02-26,RUGBICP3Y,17
        2025-02-26,RUCBICPBBB3Y,18.08
        2025-02-27,RUGBICP3Y,17
        2025-02-27,RUCBICPBBB3Y,18.09
        2025-02-28,RUGBICP3Y,17
        2025-02-28,RUCBICPBBB3Y,18.10
        2025-03-03,RUGBICP3Y,17
        2025-03-03,RUCBICPBBB3Y,18.11
        2025-03-04,RUGBICP3Y,17
        2025-03-04,RUCBICPBBB3Y,18.12
        2025-03-05,RUGBICP3Y,17
        2025-03-05,RUCBICPBBB3Y,18.13
        2025-03-06,RUGBICP3Y,17
        2025-03-06,RUCBICPBBB3Y,18.14
        2025-03-07,RUGBICP3Y,17
        2025-03-07,RUCBICPBBB3Y,18.15
        2025-03-10,RUGBICP3Y,17
        2025-03-10,RUCBICPBBB3Y,18.16
        2025-03-11,RUGBICP3Y,17
        2025-03-11,RUCBICPBBB3Y,18.17
        2025-03-12,RUGBICP3Y,17
        2025-03-12,RUCBICPBBB3Y,18.18
        2025-03-13,RUGBICP3Y,17
        2025-03-13,RUCBICPBBB3Y,18.19
        2025-03-14,RUGBICP3Y,17
        2025-03-14,RUCBICPBBB3Y,18.20
        2025-03-17,RUGBICP3Y,17
        2025-03-17,RUCBICPBBB3Y,22
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,A,1
    expect:
      lots: |
        id,price,currency,accrued,tag,clause
        A,76212.60,RUB,,indicative,2.2.3.c

  cash_flows:
    title: { en: "Repayments, offers and coupons not yet set", ru: "Амортизация, оферты и неустановленные купоны" }
    clause: "Annex 1"
    workings: >-
      The spread is 100 basis points. AMORTISING: today's coupon is left out; 30, 430 and 636 dollars are worth
      2,343.1132 + 32,800.2054 + 45,811.2338. OFFER: 30, then 1,010 at the next offer, 2,343.1132 + 78,576.5766.
      NOT_SET: 7.3 % of 1,000 for 184 days and of 500 for 181, so 536.8 and 518.1, worth 41,926.1054 + 39,520.4335.
      DISCOUNT: 1,000 in a year, by the formula above.
    date: 2025-03-14
    parameters: { spread_days: 1 }
    data:
      instruments: |
        id,kind,currency,issuer_country,risk_country,face,maturity,coupons_per_year,guarantee
        AMORTISING,bond,USD,IE,RU,1000,2027-03-14,2,state
        OFFER,bond,USD,IE,RU,1000,2026-03-14,2,state
        NOT_SET,bond,USD,IE,RU,1000,2026-03-14,2,state
        DISCOUNT,bond,USD,IE,RU,1000,2026-03-14,,state
      cashflows: |
        id,start,date,coupon,rate,principal
        AMORTISING,2024-09-14,2025-03-14,30,6,
        AMORTISING,2025-03-14,2025-09-14,30,6,
        AMORTISING,2025-09-14,2026-03-14,30,6,400
        AMORTISING,2026-03-14,2027-03-14,36,6,
        OFFER,2025-03-14,2025-09-14,30,6,
        OFFER,2025-09-14,2026-03-14,30,6,1000
        NOT_SET,2024-03-14,2024-09-14,30,6,
        NOT_SET,2024-09-14,2025-03-14,36.2,7.3,
        NOT_SET,2025-03-14,2025-09-14,,,500
        NOT_SET,2025-09-14,2026-03-14,,,500
        DISCOUNT,,2026-03-14,,,1000
      offers: |
        id,date,price
        AMORTISING,2027-04-14,110
        OFFER,2025-03-14,100
        OFFER,2025-10-14,101
        OFFER,2026-01-14,102
      index_yields: |
        date,index,yield
        2025-03-14,RUGBICP3Y,17
        2025-03-14,RUCBICPBBB3Y,18
      holdings: |
        date,portfolio,id,quantity
        2025-03-14,P,AMORTISING,1
        2025-03-14,P,OFFER,1
        2025-03-14,P,NOT_SET,1
        2025-03-14,P,DISCOUNT,1
    expect:
      lots: |
        id,price,clause
        AMORTISING,80954.55,2.2.3.c
        OFFER,80919.69,2.2.3.c
        NOT_SET,81446.54,2.2.3.c
        DISCOUNT,76279.55,2.2.3.c

  rating_groups:
    title: { en: Rating groups, ru: Рейтинговые группы }
    clause: "Annex 1"
    workings: >-
      Spreads of 100, 200 and 400 basis points give 76,279.55, 75,646.70 and 74,411.98 for groups I, II and III; 600
      and 800 give 73,216.93 and 72,059.65 for group IV at listing levels 2 and 3. The ratings of CYRILLIC_1 to 3 are
      typed with Russian letters. TYPO's is on no scale.
    date: 2025-03-14
    parameters: { spread_days: 1 }
    data:
      instruments: |
        id,kind,currency,issuer_country,risk_country,face,maturity,listing_level,subordinated,guarantee
        CYRILLIC_1,bond,USD,IE,RU,1000,2026-03-14,,,
        CYRILLIC_2,bond,USD,IE,RU,1000,2026-03-14,,,
        CYRILLIC_3,bond,USD,IE,RU,1000,2026-03-14,,,
        BEST_OF_TWO,bond,USD,IE,RU,1000,2026-03-14,,,
        ISSUE_FIRST,bond,USD,IE,RU,1000,2026-03-14,,,
        GUARANTEED,bond,USD,IE,RU,1000,2026-03-14,,,full
        DOWNGRADED,bond,USD,IE,RU,1000,2026-03-14,,,
        WITHDRAWN,bond,USD,IE,RU,1000,2026-03-14,,,
        SUBORDINATED,bond,USD,IE,RU,1000,2026-03-14,,true,
        STATE_SUBORDINATED,bond,USD,IE,RU,1000,2026-03-14,,true,state
        LOW,bond,USD,IE,RU,1000,2026-03-14,2,,
        UNRATED,bond,USD,IE,RU,1000,2026-03-14,3,,
        TYPO,bond,USD,IE,RU,1000,2026-03-14,3,,
      ratings: |
        id,role,agency,from,rating
        CYRILLIC_1,issue,SP,,ВВВ-
        CYRILLIC_2,issue,MOODYS,,Ва1
        CYRILLIC_3,issue,EXPERT_RA,,ruВВ
        BEST_OF_TWO,issue,FITCH,,B+
        BEST_OF_TWO,issue,ACRA,,A-(RU)
        ISSUE_FIRST,issue,SP,,B-
        ISSUE_FIRST,issuer,SP,,BBB
        ISSUE_FIRST,guarantor,SP,,BBB
        GUARANTEED,issue,SP,,B-
        GUARANTEED,issuer,SP,,BBB
        GUARANTEED,guarantor,SP,,BB-
        DOWNGRADED,issue,SP,2020-01-01,BBB
        DOWNGRADED,issue,SP,2025-03-14,B
        DOWNGRADED,issue,SP,2025-03-15,CCC
        WITHDRAWN,issue,SP,2020-01-01,B
        WITHDRAWN,issue,SP,2022-04-01,NR
        WITHDRAWN,borrower,ACRA,,AAA(RU)
        SUBORDINATED,issuer,SP,,BBB
        LOW,issue,ACRA,,BB-(RU)
        TYPO,issue,SP,,BBBB
      index_yields: |
        date,index,yield
        2025-03-14,RUGBICP3Y,17
        2025-03-14,RUCBICPBBB3Y,18
        2025-03-14,RUCBICPBB3Y,19
        2025-03-14,RUCBICPB3Y,21
        2025-03-14,RUCBICPL2,23
        2025-03-14,RUCBICPL3,25
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,CYRILLIC_1,1,90
        2025-03-14,P,CYRILLIC_2,1,90
        2025-03-14,P,CYRILLIC_3,1,90
        2025-03-14,P,BEST_OF_TWO,1,90
        2025-03-14,P,ISSUE_FIRST,1,90
        2025-03-14,P,GUARANTEED,1,90
        2025-03-14,P,DOWNGRADED,1,90
        2025-03-14,P,WITHDRAWN,1,90
        2025-03-14,P,SUBORDINATED,1,90
        2025-03-14,P,STATE_SUBORDINATED,1,90
        2025-03-14,P,LOW,1,90
        2025-03-14,P,UNRATED,1,90
        2025-03-14,P,TYPO,1,90
    expect:
      lots: |
        id,status,price
        CYRILLIC_1,ok,76279.55
        CYRILLIC_2,ok,75646.70
        CYRILLIC_3,ok,74411.98
        BEST_OF_TWO,ok,75646.70
        ISSUE_FIRST,ok,74411.98
        GUARANTEED,ok,75646.70
        DOWNGRADED,ok,74411.98
        WITHDRAWN,ok,76279.55
        SUBORDINATED,ok,75646.70
        STATE_SUBORDINATED,ok,75646.70
        LOW,ok,73216.93
        UNRATED,ok,72059.65
        TYPO,error,

  absent_inputs:
    title: { en: Without an input the next step applies, ru: Без исходных данных применяется следующий шаг }
    clause: "Annex 1"
    workings: >-
      EURO: its curve is 11 days old, and its earlier model price stays 85,000 roubles per bond. CEASED: its index
      stopped 11 days ago. LEVEL_1: group IV has no index at that level. NOT_RUSSIA is outside the annex. These three
      are at cost: 90 % of 1,000 dollars × 80.
    date: 2025-03-14
    parameters: { spread_days: 1 }
    data:
      instruments: |
        id,kind,currency,issuer_country,risk_country,face,maturity,listing_level,guarantee
        EURO,bond,EUR,IE,RU,1000,2026-03-14,,state
        CEASED,bond,USD,IE,RU,1000,2026-03-14,2,
        LEVEL_1,bond,USD,IE,RU,1000,2026-03-14,1,
        NOT_RUSSIA,bond,USD,IE,KZ,1000,2026-03-14,,state
      index_yields: |
        date,index,yield
        2025-03-03,RUGBICP3Y,17
        2025-03-03,RUCBICPL2,23
        2025-03-14,RUGBICP3Y,17
        2025-03-14,RUCBICPBBB3Y,18
      previous: |
        date,id,price,currency
        2025-03-13,EURO,85000,RUB
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,EURO,1,90
        2025-03-14,P,CEASED,1,90
        2025-03-14,P,LEVEL_1,1,90
        2025-03-14,P,NOT_RUSSIA,1,90
    warns: [no EUR curve, RUCBICPL2 and RUGBICP3Y, LEVEL_1 is in group IV]
    expect:
      positions: |
        item,value,clause
        EURO,85000,2.2.2.c
        CEASED,72000,2.2.2.d
        LEVEL_1,72000,2.2.2.d
        NOT_RUSSIA,72000,2.2.2.d

  # What a statement points out

  attention:
    title: { en: "Old prices, expiring appraisals, moves and cost", ru: "Что требует внимания в отчёте" }
    clause: "2.2"
    workings: >-
      STALE was set on 3 March. RISEN went from 100 to 111. EXPIRING has 7 days left, and IN_TERM 8. OPEN_ENDED's
      appraisal has no last day, so its age is pointed out.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country
        STALE,share,RUB,RU
        RISEN,share,RUB,RU
        EXPIRING,share,RUB,RU
        IN_TERM,share,RUB,RU
        OPEN_ENDED,share,RUB,RU
        AT_COST,share,RUB,RU
      quotes: |
        date,id,source,market_price3
        2025-03-14,RISEN,MOEX,111
      appraisals: |
        date,id,kind,price,valid_to
        2025-01-01,EXPIRING,expert,100,2025-03-21
        2025-01-01,IN_TERM,expert,100,2025-03-22
        2024-03-14,OPEN_ENDED,expert,100,
      previous: |
        date,id,price,priced_on
        2025-03-13,STALE,100,2025-03-03
        2025-03-13,RISEN,100,
      holdings: |
        date,portfolio,id,quantity,cost
        2025-03-14,P,STALE,1,
        2025-03-14,P,RISEN,1,
        2025-03-14,P,EXPIRING,1,
        2025-03-14,P,IN_TERM,1,
        2025-03-14,P,OPEN_ENDED,1,
        2025-03-14,P,AT_COST,1,100
      trades: |
        portfolio,ref,side,venue,id,quantity,amount,date,delivery,payment
        P,otc,buy,otc,STALE,1,100,2025-03-14,2025-03-17,2025-03-14
        P,exchange,buy,exchange,STALE,1,100,2025-03-14,2025-03-17,2025-03-14
    expect:
      positions: |
        item,attention
        STALE,the price is 11 days old
        RISEN,the price moved by 11 % from the previous valuation
        EXPIRING,the appraisal is valid until 2025-03-21
        IN_TERM,
        OPEN_ENDED,the price is 365 days old
        AT_COST,valued at cost for want of a price
        otc:securities,the price is 11 days old
        exchange:securities,

  # Rare combinations

  half_kopeck_and_new_currency:
    title:
      en: A division that ends in half a kopeck; a rouble bond that becomes a dollar bond
      ru: Половина копейки при разделении; замена рублёвой облигации долларовой
    clause: "2.2.13"
    workings: >-
      PART: 86.66 × 35 / 100 / 3 × 675 = 6,824.475, which rounds up. NEW: 95 % of 80,000 is 76,000 roubles, or 950
      dollars; 100 of the period's 200 days have accrued 25 of the coupon of 50, and 975 × 80 = 78,000.
    date: 2025-03-14
    data:
      instruments: |
        id,kind,currency,issuer_country,face,maturity,coupons_per_year
        WHOLE,share,RUB,RU,,,
        PART,share,RUB,RU,,,
        OLD,bond,RUB,RU,80000,2030-01-01,
        NEW,bond,USD,RU,1000,2025-06-22,2
      cashflows: |
        id,start,date,coupon,principal
        NEW,2024-12-04,2025-06-22,50,1000
      conversions: |
        id,date,kind,from_id,ratio,property_share
        PART,2025-03-12,division,WHOLE,3,35
        NEW,2025-03-12,bond_reorganisation,OLD,,
      previous: |
        date,id,price
        2025-03-11,WHOLE,86.66
        2025-03-11,OLD,95
      holdings: |
        date,portfolio,id,quantity
        2025-03-01,P,PART,675
        2025-03-01,P,NEW,1
    expect:
      positions: |
        item,status,value,clause
        PART,ok,6824.48,2.2.13
        NEW,ok,78000.00,2.2.13
