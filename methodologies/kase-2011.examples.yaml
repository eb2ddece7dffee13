# yaml-language-server: $schema=../schema/examples.schema.json
# Worked examples for kase-2011. Run them with `metodika test kase-2011 --coverage`.
#
# Most are dated Wednesday 14 June 2017. That week began on 12 June, and the MRP was 2,269 tenge, so 1,000 MRP are
# 2,269,000 and 2,000 MRP are 4,538,000. The coupon bonds pay 6 % in halves on a 30/360 basis, with payments 30, 210 and
# 390 days ahead; 150 days of the current period have passed, so the accrued interest is 6 × 150 / 360 = 2.5.
format: 1
examples:
  # ---- Shares ----

  last_five_deals:
    title: { en: A class 1 share takes its last five deals, ru: Акция первого класса оценивается по пяти сделкам }
    clause: "30"
    workings: >-
      Deals 2 to 6 count: (100 × 1 + 102 × 1 + 104 × 2 + 106 × 2 + 108 × 4) / 10 = 105.4, and 105.4 × 0.75 = 79.05.
      Deal 1 is the sixth from the end, 7 had nine bidders, 8 was negotiated, 9 was not executed, 10 is of the day.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,liquidity_class
        LIQUID,share,KZT,1
        THIN,share,KZT,1
      deals: |
        ref,time,id,method,price,amount,executed,bidders
        1,2017-02-01T12:00:00,LIQUID,auction,90,1000000,true,
        2,2017-03-01T12:00:00,LIQUID,auction,100,1000000,true,
        3,2017-06-08T12:00:00,LIQUID,open,102,1000000,true,
        4,2017-06-09T12:00:00,LIQUID,special,104,2000000,true,10
        5,2017-06-12T12:00:00,LIQUID,auction,106,2000000,true,
        6,2017-06-13T12:00:00,LIQUID,auction,108,4000000,true,
        7,2017-06-13T13:00:00,LIQUID,special,150,1000000,true,9
        8,2017-06-13T14:00:00,LIQUID,direct,150,1000000,true,
        9,2017-06-13T15:00:00,LIQUID,auction,150,1000000,false,
        10,2017-06-14T12:00:00,LIQUID,auction,150,1000000,true,
        11,2017-06-13T12:00:00,THIN,auction,50,1000000,true,
      haircuts: |
        id,from,haircut
        LIQUID,,40
        LIQUID,2017-01-01,25
        LIQUID,2017-07-01,15
        THIN,,30
    expect:
      prices: |
        id,status,price,unit,tag,clause,haircut,collateral_price
        LIQUID,ok,105.4,KZT,market,30,25,79.05
        THIN,not_valued,,*,,6,,

  deals_at_the_same_time:
    title: { en: At equal times the higher number is later, ru: При равном времени более поздняя — с большим номером }
    clause: "30"
    workings: >-
      Deals 9 and 10 tie for fifth place, and 10 takes it: (110 + 4 × 100) / 5 = 102. Deal 14 is in dollars; its price
      is not converted, and the row says so.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,liquidity_class
        TIED,share,KZT,1
      deals: |
        ref,time,id,method,price,amount,currency
        9,2017-06-08T12:00:00,TIED,auction,50,1000000,KZT
        10,2017-06-08T12:00:00,TIED,auction,110,1000000,KZT
        11,2017-06-09T12:00:00,TIED,auction,100,1000000,KZT
        12,2017-06-09T13:00:00,TIED,auction,100,1000000,KZT
        13,2017-06-09T14:00:00,TIED,auction,100,1000000,KZT
        14,2017-06-09T15:00:00,TIED,auction,100,1000000,USD
    warns: [is not converted]
    expect:
      prices: |
        id,price,clause
        TIED,102,30

  liquidity_test:
    title: { en: With no class given the criteria decide, ru: "Если класс не указан, применяются критерии" }
    clause: "3.5"
    workings: >-
      From 15 May BUSY has 20 deals on 10 days for 50 million among 10 members, so it is in class 1:
      (210 + 200 + 210 + 200 + 210) / 5 = 206. IDLE has none, and no orders either.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency
        BUSY,share,KZT
        IDLE,share,KZT
      deals: |
        ref,time,id,method,price,amount,buyer,seller
        1,2017-05-12T12:00:00,BUSY,auction,190,2500000,M1,M2
        2,2017-05-15T12:00:00,BUSY,auction,200,2500000,M1,M6
        3,2017-05-15T13:00:00,BUSY,auction,210,2500000,M1,M6
        4,2017-05-16T12:00:00,BUSY,auction,200,2500000,M2,M7
        5,2017-05-16T13:00:00,BUSY,auction,210,2500000,M2,M7
        6,2017-05-17T12:00:00,BUSY,auction,200,2500000,M3,M8
        7,2017-05-17T13:00:00,BUSY,auction,210,2500000,M3,M8
        8,2017-05-18T12:00:00,BUSY,auction,200,2500000,M4,M9
        9,2017-05-18T13:00:00,BUSY,auction,210,2500000,M4,M9
        10,2017-05-19T12:00:00,BUSY,auction,200,2500000,M5,M10
        11,2017-05-19T13:00:00,BUSY,auction,210,2500000,M5,M10
        12,2017-06-05T12:00:00,BUSY,auction,200,2500000,M1,M6
        13,2017-06-05T13:00:00,BUSY,auction,210,2500000,M1,M6
        14,2017-06-06T12:00:00,BUSY,auction,200,2500000,M2,M7
        15,2017-06-06T13:00:00,BUSY,auction,210,2500000,M2,M7
        16,2017-06-07T12:00:00,BUSY,auction,200,2500000,M3,M8
        17,2017-06-07T13:00:00,BUSY,auction,210,2500000,M3,M8
        18,2017-06-08T12:00:00,BUSY,auction,200,2500000,M4,M9
        19,2017-06-08T13:00:00,BUSY,auction,210,2500000,M4,M9
        20,2017-06-09T12:00:00,BUSY,auction,200,2500000,M5,M10
        21,2017-06-09T13:00:00,BUSY,auction,210,2500000,M5,M10
    expect:
      prices: |
        id,status,price,clause
        BUSY,ok,206,30
        IDLE,not_valued,,6

  share_orders:
    title: { en: A class 2 share takes buy orders, ru: Акция второго класса оценивается по заявкам на покупку }
    clause: "31"
    workings: >-
      The window is 7 to 13 June. The best qualifying bids are 500 (order 2) and 510 (order 4, brief but filled), with
      a mean of 505. Order 1 is too early, 5 too small, 6 too brief, 7 a sale, 8 not in the auction, 12 of a Saturday.
      WEEKLY is not cleared, so its window is 5 to 9 June. DOLLAR's order is 15,000 × 320 = 4,800,000 tenge.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,liquidity_class,cleared
        DAILY,share,KZT,2,true
        WEEKLY,share,KZT,3,false
        DOLLAR,share,USD,2,true
      orders: |
        ref,time,removed,id,side,method,price,amount,currency,filled_amount
        1,2017-06-06T12:00:00,2017-06-06T13:00:00,DAILY,buy,auction,600,5000000,KZT,
        2,2017-06-07T12:00:00,2017-06-07T12:30:00,DAILY,buy,auction,500,4538000,KZT,
        3,2017-06-07T12:00:00,2017-06-07T13:00:00,DAILY,buy,auction,495,5000000,KZT,
        4,2017-06-13T12:00:00,2017-06-13T12:01:00,DAILY,buy,auction,510,5000000,KZT,4538000
        5,2017-06-13T12:00:00,2017-06-13T13:00:00,DAILY,buy,auction,600,4537999,KZT,
        6,2017-06-13T12:00:00,2017-06-13T12:29:00,DAILY,buy,auction,600,5000000,KZT,
        7,2017-06-13T12:00:00,2017-06-13T13:00:00,DAILY,sell,auction,600,5000000,KZT,
        8,2017-06-13T12:00:00,2017-06-13T13:00:00,DAILY,buy,direct,600,5000000,KZT,
        9,2017-06-05T12:00:00,2017-06-05T13:00:00,WEEKLY,buy,auction,70,5000000,KZT,
        10,2017-06-13T12:00:00,2017-06-13T13:00:00,WEEKLY,buy,auction,80,5000000,KZT,
        11,2017-06-08T12:00:00,2017-06-08T13:00:00,DOLLAR,buy,auction,12,15000,USD,
        12,2017-06-10T12:00:00,2017-06-10T13:00:00,DAILY,buy,auction,600,5000000,KZT,
      fx: |
        date,source,currency,to,rate
        2017-06-08,KASE,USD,KZT,320
        2017-06-08,KASE,USD,RUB,57
        2017-06-08,NBK,USD,KZT,300
        2017-06-08,KASE,RUB,KZT,5.6
        2017-06-13,KASE,USD,KZT,300
    expect:
      prices: |
        id,status,price,unit,clause
        DAILY,ok,505,KZT,31
        WEEKLY,ok,70,KZT,31
        DOLLAR,ok,12,USD,31

  unlisted_share:
    title: { en: An unlisted share takes last week's last deal, ru: Акция вне списков оценивается по прошлой неделе }
    clause: "32"
    workings: The last deal from 5 to 11 June is the close of 8 June, 31. STALE has none in that week.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,listed
        ABROAD,share,USD,false
        STALE,share,USD,false
      quotes: |
        date,id,source,time,last,bid
        2017-06-08,ABROAD,BLOOMBERG,15:00:00,30,
        2017-06-08,ABROAD,BLOOMBERG,,31,
        2017-06-09,ABROAD,BLOOMBERG,,,32
        2017-06-09,ABROAD,REFINITIV,,33,
        2017-06-12,ABROAD,BLOOMBERG,,34,
        2017-06-02,STALE,BLOOMBERG,,10,
    expect:
      prices: |
        id,status,price,unit,clause
        ABROAD,ok,31,USD,32
        STALE,not_valued,,*,6

  # ---- Bonds other than those of groups 1 to 4 ----

  bond_orders:
    title: { en: A listed domestic bond takes buy orders, ru: Казахстанская облигация оценивается по заявкам }
    clause: "33"
    workings: >-
      The window is 29 May to 9 June. CLEAN: (97 + 99) / 2 + 2.5 = 100.5; orders 3 to 7 are of this week, too small,
      too brief, a sale and negotiated; 12 is too early and 13 of a Saturday. PRO-RATA has repaid 200 of 1,000, and 151
      of its period's 181 days have passed: 95 + 36.2 × 151 / 181 / 800 × 100 = 98.775. ZERO accrues nothing (34).
      DIRTY stays in tenge (35). CITY is in group 5 (27), so its 1,020 tenge on a face of 1,000 are 102 %.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,day_count,coupons_per_year,quote
        CLEAN,bond,KZT,corporate,KZ,1000,2018-07-14,30/360,2,clean
        PRO-RATA,bond,KZT,corporate,KZ,1000,2017-07-14,,2,clean
        ZERO,bond,KZT,corporate,KZ,1000,2018-07-14,,,clean
        DIRTY,bond,KZT,corporate,KZ,1000,2018-07-14,30/360,2,dirty
        CITY,bond,KZT,local_government,KZ,1000,2018-07-14,30/360,2,dirty
        QUIET,bond,KZT,corporate,KZ,1000,2018-07-14,30/360,2,clean
      cashflows: |
        id,start,date,rate,coupon,principal
        CLEAN,2017-01-14,2017-07-14,6,30,
        CLEAN,2017-07-14,2018-01-14,6,30,
        PRO-RATA,2016-07-14,2017-01-14,,46,200
        PRO-RATA,2017-01-14,2017-07-14,,36.2,800
      orders: |
        ref,time,removed,id,side,method,price,amount,filled_amount
        1,2017-05-29T12:00:00,2017-05-29T13:00:00,CLEAN,buy,auction,97,2269000,
        2,2017-06-09T12:00:00,2017-06-09T12:01:00,CLEAN,buy,auction,99,3000000,2269000
        3,2017-06-12T12:00:00,2017-06-12T13:00:00,CLEAN,buy,auction,105,3000000,
        4,2017-06-09T12:00:00,2017-06-09T13:00:00,CLEAN,buy,auction,105,2268999,
        5,2017-06-09T12:00:00,2017-06-09T12:10:00,CLEAN,buy,auction,105,3000000,1000000
        6,2017-06-09T12:00:00,2017-06-09T13:00:00,CLEAN,sell,auction,105,3000000,
        7,2017-06-09T12:00:00,2017-06-09T13:00:00,CLEAN,buy,direct,105,3000000,
        8,2017-06-09T12:00:00,2017-06-09T13:00:00,PRO-RATA,buy,auction,95,3000000,
        9,2017-06-09T12:00:00,2017-06-09T13:00:00,ZERO,buy,auction,90,3000000,
        10,2017-06-09T12:00:00,2017-06-09T13:00:00,DIRTY,buy,auction,1015,3000000,
        11,2017-06-09T12:00:00,2017-06-09T13:00:00,CITY,buy,auction,1020,3000000,
        12,2017-05-26T12:00:00,2017-05-26T13:00:00,CLEAN,buy,auction,105,3000000,
        13,2017-06-03T12:00:00,2017-06-03T13:00:00,CLEAN,buy,auction,105,3000000,
    expect:
      prices: |
        id,status,price,unit,clause
        CLEAN,ok,100.5,percent,33
        PRO-RATA,ok,98.775,percent,33
        ZERO,ok,90,percent,33
        DIRTY,ok,1015,KZT,35
        CITY,ok,102,percent,35
        QUIET,not_valued,,*,6

  bond_quotes:
    title: { en: A listed foreign bond takes closing quotes, ru: Еврооблигация оценивается по котировкам на закрытие }
    clause: "36"
    workings: >-
      EURO: mids of 100, 101, 102, 103 and 104 average 102, plus 2.5. BANK is an IFI's bond quoted dirty (28, 37):
      every mid is 1,010 dollars. GAP and GAP-DIRTY have no quotes, so their orders decide (33, 35).
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,law,face,day_count,coupons_per_year,quote
        EURO,bond,USD,corporate,GB,1000,30/360,2,clean
        BANK,bond,USD,ifi,KZ,1000,30/360,2,dirty
        GAP,bond,KZT,corporate,GB,1000,,,clean
        GAP-DIRTY,bond,KZT,corporate,GB,1000,,,dirty
      cashflows: |
        id,start,date,rate
        EURO,2017-01-14,2017-07-14,6
      quotes: |
        date,id,source,time,bid,ask
        2017-06-05,EURO,BLOOMBERG,,99,101
        2017-06-06,EURO,BLOOMBERG,,100,102
        2017-06-07,EURO,BLOOMBERG,,101,103
        2017-06-08,EURO,BLOOMBERG,,102,104
        2017-06-09,EURO,BLOOMBERG,,103,105
        2017-06-09,EURO,BLOOMBERG,12:00:00,90,92
        2017-06-09,EURO,REFINITIV,,90,92
        2017-06-05,BANK,BLOOMBERG,,1005,1015
        2017-06-06,BANK,BLOOMBERG,,1005,1015
        2017-06-07,BANK,BLOOMBERG,,1005,1015
        2017-06-08,BANK,BLOOMBERG,,1005,1015
        2017-06-09,BANK,BLOOMBERG,,1005,1015
      orders: |
        ref,time,removed,id,side,method,price,amount
        1,2017-06-09T12:00:00,2017-06-09T13:00:00,GAP,buy,auction,94,3000000
        2,2017-06-09T12:00:00,2017-06-09T13:00:00,GAP-DIRTY,buy,auction,960,3000000
    expect:
      prices: |
        id,status,price,unit,clause
        EURO,ok,104.5,percent,36
        BANK,ok,1010,USD,37
        GAP,ok,94,percent,33
        GAP-DIRTY,ok,960,KZT,35

  unlisted_bonds:
    title: { en: An unlisted foreign bond takes the last close, ru: Облигация вне списков оценивается по закрытию }
    clause: "38"
    workings: >-
      BOTH has a dirty pair: (102 + 104) / 2. HALF has half of one, so (99 + 100) / 2, with nothing added.
      MONEY is quoted dirty: (1,020 + 1,030) / 2 dollars. OLD's close is two days old.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,law,listed,quote
        BOTH,bond,USD,US,false,clean
        HALF,bond,USD,US,false,clean
        MONEY,bond,USD,US,false,dirty
        OLD,bond,USD,US,false,clean
      quotes: |
        date,id,source,bid,ask,dirty_bid,dirty_ask
        2017-06-13,BOTH,BLOOMBERG,99,100,102,104
        2017-06-13,HALF,BLOOMBERG,99,100,102,
        2017-06-13,MONEY,BLOOMBERG,1020,1030,,
        2017-06-12,OLD,BLOOMBERG,99,100,,
    expect:
      prices: |
        id,status,price,unit,clause
        BOTH,ok,103,percent,38
        HALF,ok,99.5,percent,38
        MONEY,ok,1025,USD,38
        OLD,not_valued,,*,6

  # ---- Government bonds of groups 1 to 4 ----

  group_1:
    title: { en: "Group 1: morning quotes, a close, orders", ru: "Первая группа: утро, закрытие, заявки" }
    clause: "14"
    workings: >-
      With b = 1 + Y / 200, the price is 3 / b^(1/6) + 3 / b^(7/6) + 103 / b^(13/6). MORNING: Y = (4.2 + 3.8) / 2 = 4.
      CLOSE: Y = (4.6 + 4.4) / 2 = 4.5, from 7 June. ORDERS: Y = (4.8 + 5.2) / 2 = 5, the lowest of each of two days
      (15). NONE has no price, so its collateral price is (100 + 2.5) × 0.9 = 92.25 (5).
    date: 2017-06-14
    tolerance: 0.000000001
    data:
      instruments: |
        id,kind,currency,issuer_type,law,maturity,day_count,coupons_per_year
        MORNING,bond,USD,government,GB,2018-07-14,30/360,2
        CLOSE,bond,USD,government,GB,2018-07-14,30/360,2
        ORDERS,bond,USD,government,GB,2018-07-14,30/360,2
        NONE,bond,USD,government,GB,2018-07-14,30/360,2
      cashflows: |
        id,start,date,rate
        MORNING,2016-07-14,2017-01-14,7
        MORNING,,2018-03-01,
        MORNING,2017-01-14,2017-07-14,6
        MORNING,2017-07-14,2018-01-14,6
        MORNING,2018-01-14,2018-07-14,6
        CLOSE,2017-01-14,2017-07-14,6
        CLOSE,2017-07-14,2018-01-14,6
        CLOSE,2018-01-14,2018-07-14,6
        ORDERS,2017-01-14,2017-07-14,6
        ORDERS,2017-07-14,2018-01-14,6
        ORDERS,2018-01-14,2018-07-14,6
        NONE,2017-01-14,2017-07-14,6
        NONE,2017-07-14,2018-01-14,6
        NONE,2018-01-14,2018-07-14,6
      quotes: |
        date,id,source,time,bid_yield,ask_yield
        2017-06-12,MORNING,BLOOMBERG,08:30:00,4.2,3.8
        2017-06-12,MORNING,BLOOMBERG,08:45:00,9,
        2017-06-12,MORNING,REFINITIV,08:50:00,9,9
        2017-06-12,MORNING,BLOOMBERG,09:01:00,9,9
        2017-06-13,MORNING,BLOOMBERG,08:55:00,9,9
        2017-06-07,CLOSE,BLOOMBERG,,4.6,4.4
        2017-06-08,CLOSE,BLOOMBERG,,,9
        2017-06-09,CLOSE,BLOOMBERG,12:00:00,9,9
        2017-06-09,CLOSE,REFINITIV,,9,9
        2017-06-10,CLOSE,BLOOMBERG,,9,9
        2017-06-12,CLOSE,BLOOMBERG,,9,9
        2017-06-02,ORDERS,BLOOMBERG,,9,9
      orders: |
        ref,time,removed,id,side,method,yield,amount
        1,2017-05-12T12:00:00,2017-05-12T12:01:00,ORDERS,buy,auction,1,1000
        2,2017-05-15T12:00:00,2017-05-15T12:01:00,ORDERS,buy,auction,4.8,1000
        3,2017-05-15T12:00:00,2017-05-15T12:01:00,ORDERS,buy,auction,4.9,1000
        4,2017-06-09T12:00:00,2017-06-09T12:01:00,ORDERS,buy,special,5.2,1000
        5,2017-06-09T12:00:00,2017-06-09T12:01:00,ORDERS,sell,auction,1,1000
        6,2017-06-09T12:00:00,2017-06-09T12:01:00,ORDERS,buy,direct,1,1000
        7,2017-06-12T12:00:00,2017-06-12T12:01:00,ORDERS,buy,auction,1,1000
      haircuts: |
        id,haircut
        NONE,10
    expect:
      prices: |
        id,status,price,clause,yield,yield_clause,collateral_price
        MORNING,ok,104.5957787651,13,4,14,
        CLOSE,ok,104.0642203241,13,4.5,14,
        ORDERS,ok,103.5367353321,13,5,15,
        NONE,not_valued,,6,,,92.25

  published_price:
    title: { en: The formula gives a price that KASE published, ru: Формула воспроизводит цену из публикации KASE }
    clause: "13"
    workings: >-
      KASE's news item 1549085 gives a clean price of 59.3147 on 14 August 2025 for an 8.48 % yearly bond due on
      30 July 2036, at a yield of 16.85 %. With 8.48 × 14 / 360 = 0.3298 of interest that is 59.6445. The bond is put
      in group 1 here so that its yield can be given as a quote.
    version: 11
    date: 2025-08-14
    tolerance: 0.0001
    data:
      instruments: |
        id,kind,currency,issuer_type,law,maturity,day_count,coupons_per_year
        LONG,bond,KZT,government,GB,2036-07-30,30/360,1
      cashflows: |
        id,start,date,rate
        LONG,2025-07-30,2026-07-30,8.48
        LONG,2026-07-30,2027-07-30,8.48
        LONG,2027-07-30,2028-07-30,8.48
        LONG,2028-07-30,2029-07-30,8.48
        LONG,2029-07-30,2030-07-30,8.48
        LONG,2030-07-30,2031-07-30,8.48
        LONG,2031-07-30,2032-07-30,8.48
        LONG,2032-07-30,2033-07-30,8.48
        LONG,2033-07-30,2034-07-30,8.48
        LONG,2034-07-30,2035-07-30,8.48
        LONG,2035-07-30,2036-07-30,8.48
      quotes: |
        date,id,source,time,bid_yield,ask_yield
        2025-08-11,LONG,BLOOMBERG,09:00:00,16.85,16.85
    expect:
      prices: |
        id,price,clause
        LONG,59.6445,13

  coupon_during_repo:
    title: { en: A coupon paid during the repo is left out, ru: Купон в течение срока репо не учитывается }
    clause: "13-1"
    workings: The coupon of 14 July goes, which leaves 3 / 1.02^(7/6) + 103 / 1.02^(13/6) = 101.6056637574.
    date: 2017-06-14
    parameters: { repo_end: 2017-07-14 }
    tolerance: 0.000000001
    data:
      instruments: |
        id,kind,currency,issuer_type,law,maturity,day_count,coupons_per_year
        PLEDGED,bond,USD,government,GB,2018-07-14,30/360,2
      cashflows: |
        id,start,date,rate
        PLEDGED,2017-01-14,2017-07-14,6
        PLEDGED,2017-07-14,2018-01-14,6
        PLEDGED,2018-01-14,2018-07-14,6
      quotes: |
        date,id,source,time,bid_yield,ask_yield
        2017-06-12,PLEDGED,BLOOMBERG,09:00:00,4.2,3.8
    expect:
      prices: |
        id,status,price,clause
        PLEDGED,ok,101.6056637574,13

  yield_curve:
    title: { en: "Group 2: a line, a trimmed cubic, their overlap", ru: "Вторая группа: тренды и их совмещение" }
    clause: "16"
    workings: >-
      X100 to X1700 are named for the term of their deals, T10 to T1950 for their term on the valuation date. The line
      passes through (100, 8) and the mean of (200, 8.3) and (200, 8.5): Y = 7.6 + 0.004 T, so 8.2 at 150. The cubic
      has R² = 0.227, and deal 9 is farthest from it, by 3.3; without it the deals lie on Y = 9 + T / 1000, so 10 at
      1,000. At 325, Y = 0.75 × 8.9 + 0.25 × 9.325 = 9.00625 (22-1). Each price is 36,500 / (365 + T × Y / 100) (12).
      T10 is in no subgroup, and T1950 is also in the last one, which has no deals. Deals 10 to 15 do not count.
    date: 2017-06-14
    tolerance: 0.000000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity,indexation
        X100,bond,KZT,central_bank,KZ,2017-09-17,
        X200,bond,KZT,government,KZ,2017-12-26,
        X500,bond,KZT,government,KZ,2018-10-22,
        X800,bond,KZT,government,KZ,2019-08-18,
        X1100,bond,KZT,government,KZ,2020-06-13,
        X1400,bond,KZT,government,KZ,2021-04-09,
        X1700,bond,KZT,government,KZ,2022-02-03,
        T10,bond,KZT,government,KZ,2017-06-24,
        T150,bond,KZT,government,KZ,2017-11-11,
        T325,bond,KZT,government,KZ,2018-05-05,
        T1000,bond,KZT,government,KZ,2020-03-10,
        T1950,bond,KZT,government,KZ,2022-10-16,
        INDEXED,bond,KZT,government,KZ,2017-12-26,fx
        COMPANY,bond,KZT,corporate,KZ,2017-12-26,
        SHARE,share,KZT,corporate,KZ,,
      deals: |
        ref,time,id,method,yield,amount,executed
        1,2017-06-09T12:00:00,X100,auction,8,1000000,true
        2,2017-06-09T12:00:00,X200,auction,8.3,1000000,true
        3,2017-06-09T12:00:00,X200,special,8.5,9000000,true
        4,2017-06-09T12:00:00,X500,auction,9.5,1000000,true
        5,2017-06-09T12:00:00,X800,auction,9.8,1000000,true
        6,2017-06-09T12:00:00,X1100,auction,10.1,1000000,true
        7,2017-06-09T12:00:00,X1400,auction,10.4,1000000,true
        8,2017-06-09T12:00:00,X1700,auction,10.7,1000000,true
        9,2017-06-09T12:00:00,X1100,auction,15,1000000,true
        10,2017-05-04T12:00:00,X200,auction,20,1000000,true
        11,2017-06-09T12:00:00,X200,auction,20,1000000,false
        12,2017-06-09T12:00:00,X200,direct,20,1000000,true
        13,2017-06-09T12:00:00,INDEXED,auction,20,1000000,true
        14,2017-06-09T12:00:00,COMPANY,auction,20,1000000,true
        15,2017-06-14T12:00:00,X200,auction,20,1000000,true
      settings: |
        name,from,value
        base_period,2017-04-01,40
        base_period,2017-07-01,60
      curve_segments: |
        from,lower,upper,degree
        2017-01-01,0,,2
        2017-04-01,30,400,1
        2017-04-01,300,2000,3
        2017-04-01,1900,,2
    warns: [productive days]
    expect:
      prices: |
        id,status,price,clause,yield,yield_clause
        T150,ok,96.7399946992,12,8.2,16
        T325,ok,92.5760800212,12,9.00625,16
        T1000,ok,78.4946236559,12,10,16
        T10,not_valued,,6,,
        T1950,not_valued,,6,,

  equally_far_deals:
    title: { en: Of two equally far deals the first goes, ru: Из двух равноудалённых сделок исключается первая }
    clause: "21"
    workings: >-
      A cubic passes through the mean yield at each of four terms, here 8 at all of them, so R² = 0. Deals 4 and 5 are
      both 1 from it. Deal 4 goes, and the cubic then passes through (400, 9), with R² = 1.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        X100,bond,KZT,government,KZ,2017-09-17
        X200,bond,KZT,government,KZ,2017-12-26
        X300,bond,KZT,government,KZ,2018-04-05
        X400,bond,KZT,government,KZ,2018-07-14
        T400,bond,KZT,government,KZ,2018-07-19
      deals: |
        ref,time,id,method,yield,amount
        1,2017-06-09T12:00:00,X100,auction,8,1000000
        2,2017-06-09T12:00:00,X200,auction,8,1000000
        3,2017-06-09T12:00:00,X300,auction,8,1000000
        4,2017-06-09T13:00:00,X400,auction,7,1000000
        5,2017-06-09T12:00:00,X400,auction,9,1000000
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,,3
    expect:
      prices: |
        id,yield,yield_clause
        T400,9,16

  beyond_the_deals:
    title: { en: The Committee bars terms beyond the deals, ru: Комитет исключил сроки за пределами сделок }
    clause: "23-1"
    workings: >-
      The longest deal has 200 days, so T325 is not valued, and is taken at 100 × 0.95 as collateral (5). T150 is on
      the line through (100, 8) and (200, 8.4).
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        X100,bond,KZT,government,KZ,2017-09-17
        X200,bond,KZT,government,KZ,2017-12-26
        T150,bond,KZT,government,KZ,2017-11-11
        T325,bond,KZT,government,KZ,2018-05-05
      deals: |
        ref,time,id,method,yield,amount
        1,2017-06-09T12:00:00,X100,auction,8,1000000
        2,2017-06-09T12:00:00,X200,auction,8.4,1000000
      settings: |
        name,from,value
        base_period,2017-04-01,40
        skip_beyond_sample,2017-04-01,1
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,,1
      haircuts: |
        id,haircut
        T325,5
    expect:
      prices: |
        id,status,clause,yield,collateral_price
        T150,ok,12,8.2,
        T325,not_valued,23-1,,95

  subgroups_too_far_apart:
    title: { en: Subgroups must overlap by 50 days, ru: Наложение подгрупп должно быть не менее 50 дней }
    clause: "17"
    workings: 400 − 360 = 40 days, so no bond of group 2 gets a price.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        T150,bond,KZT,government,KZ,2017-11-11
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,400,1
        2017-04-01,360,,2
    expect:
      prices: |
        id,status,price
        T150,error,

  nested_subgroups:
    title: { en: No subgroup may lie inside another, ru: Подгруппа не может целиком входить в другую }
    clause: "17"
    workings: The subgroup from 100 to 400 days lies inside the one from 0 to 400.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        T150,bond,KZT,government,KZ,2017-11-11
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,400,1
        2017-04-01,100,400,1
    expect:
      prices: |
        id,status,price
        T150,error,

  three_subgroups:
    title: { en: No term may be in three subgroups, ru: Срок не может входить в три подгруппы }
    clause: "22"
    workings: Terms from 390 to 400 days are in all three.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        T150,bond,KZT,government,KZ,2017-11-11
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,400,1
        2017-04-01,300,800,1
        2017-04-01,390,,1
    expect:
      prices: |
        id,status,price
        T150,error,

  fourth_degree:
    title: { en: A trend is at most a cubic, ru: Степень тренда — не выше третьей }
    clause: "19"
    workings: A degree of 4 is not among 1, 2 and 3.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        T150,bond,KZT,government,KZ,2017-11-11
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,,4
    expect:
      prices: |
        id,status,price
        T150,error,

  odd_base_period:
    title: { en: The base period is a multiple of 20 days, ru: Базовый период кратен 20 дням }
    clause: "20.1"
    workings: 70 days lie between 40 and 360, but are not a multiple of 20.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        T150,bond,KZT,government,KZ,2017-11-11
      settings: |
        name,from,value
        base_period,2017-04-01,70
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,,1
    expect:
      prices: |
        id,status,price
        T150,error,

  group_3:
    title: { en: "Group 3: fixed rate plus inflation", ru: "Третья группа: фиксированная ставка плюс инфляция" }
    clause: "24"
    workings: >-
      May's index came out on the valuation date itself, so April is the latest: (1.005^11 × 1.01 − 1) × 100 = 6.696
      and Y = K = 7.096. With b = 1.03548, the price is 3.548 / b^(1/6) + 3.548 / b^(7/6) + 103.548 / b^(13/6).
    date: 2017-06-14
    tolerance: 0.000000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity,day_count,coupons_per_year,indexation,fixed_rate
        LINKED,bond,KZT,government,KZ,2018-07-14,30/360,2,inflation,0.4
      cashflows: |
        id,start,date,rate
        LINKED,2017-01-14,2017-07-14,6
        LINKED,2017-07-14,2018-01-14,6
        LINKED,2018-01-14,2018-07-14,6
      cpi: |
        month,index,published
        2016-05-01,100.5,
        2016-06-01,100.5,
        2016-07-01,100.5,
        2016-08-01,100.5,
        2016-09-01,100.5,
        2016-10-01,100.5,
        2016-11-01,100.5,
        2016-12-01,100.5,
        2017-01-01,100.5,
        2017-02-01,100.5,
        2017-03-01,100.5,
        2017-04-01,101,
        2017-05-01,103,2017-06-14
    expect:
      prices: |
        id,status,price,clause,yield,yield_clause
        LINKED,ok,102.9480431401,13,7.096,24

  falling_prices:
    title: { en: The inflation index is never negative, ru: Индекс инфляции не бывает отрицательным }
    clause: "24"
    workings: >-
      On 1 June May's index is not yet out and that of May 2016 is absent, which is an error. On 2 June the twelve
      months are there; prices fell in each, so the index is 0 and Y is the fixed 0.4.
    from: 2017-06-01
    to: 2017-06-02
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity,day_count,coupons_per_year,indexation,fixed_rate
        LINKED,bond,KZT,government,KZ,2017-07-14,30/360,2,inflation,0.4
      cashflows: |
        id,start,date
        LINKED,2017-01-14,2017-07-14
      cpi: |
        month,index
        2016-06-01,99.9
        2016-07-01,99.9
        2016-08-01,99.9
        2016-09-01,99.9
        2016-10-01,99.9
        2016-11-01,99.9
        2016-12-01,99.9
        2017-01-01,99.9
        2017-02-01,99.9
        2017-03-01,99.9
        2017-04-01,99.9
        2017-05-01,99.9
    expect:
      prices: |
        date,id,status,yield
        2017-06-01,LINKED,error,
        2017-06-02,LINKED,ok,0.4

  group_4:
    title: { en: "Group 4: the last 15 productive days", ru: "Четвёртая группа: 15 последних результативных дней" }
    clause: "25"
    workings: >-
      The days are 22 May to 9 June. Fourteen give 3. On 9 June, 10,000 dollars at 300 weigh three times as much as a
      million tenge: (5 × 3 + 3 × 1) / 4 = 4.5. Y = (14 × 3 + 4.5) / 15 = 3.1, and the price is
      36,000 / (360 + 180 × 0.031) (12). Deals 1 and 18 to 23 do not count.
    date: 2017-06-14
    tolerance: 0.000000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity,day_count,indexation
        DOLLAR,bond,USD,government,KZ,2017-12-14,30/360,
        INDEXED,bond,KZT,government,KZ,2017-12-14,30/360,fx
        MATURED,bond,KZT,government,KZ,2017-06-13,30/360,
      deals: |
        ref,time,id,method,yield,amount,currency,executed
        1,2017-05-19T12:00:00,INDEXED,auction,9,1000000,KZT,true
        2,2017-05-22T12:00:00,INDEXED,auction,3,1000000,KZT,true
        3,2017-05-23T12:00:00,INDEXED,auction,3,1000000,KZT,true
        4,2017-05-24T12:00:00,INDEXED,auction,3,1000000,KZT,true
        5,2017-05-25T12:00:00,INDEXED,auction,3,1000000,KZT,true
        6,2017-05-26T12:00:00,INDEXED,auction,3,1000000,KZT,true
        7,2017-05-29T12:00:00,INDEXED,auction,3,1000000,KZT,true
        8,2017-05-30T12:00:00,INDEXED,auction,3,1000000,KZT,true
        9,2017-05-31T12:00:00,INDEXED,auction,3,1000000,KZT,true
        10,2017-06-01T12:00:00,INDEXED,auction,3,1000000,KZT,true
        11,2017-06-02T12:00:00,INDEXED,auction,3,1000000,KZT,true
        12,2017-06-05T12:00:00,INDEXED,auction,3,1000000,KZT,true
        13,2017-06-06T12:00:00,INDEXED,auction,3,1000000,KZT,true
        14,2017-06-07T12:00:00,INDEXED,auction,3,1000000,KZT,true
        15,2017-06-08T12:00:00,INDEXED,auction,3,1000000,KZT,true
        16,2017-06-09T12:00:00,INDEXED,auction,3,1000000,KZT,true
        17,2017-06-09T12:00:00,DOLLAR,auction,5,10000,USD,true
        18,2017-06-09T12:00:00,INDEXED,direct,9,1000000,KZT,true
        19,2017-06-09T12:00:00,INDEXED,auction,9,1000000,KZT,false
        20,2017-06-09T12:00:00,MATURED,auction,9,1000000,KZT,true
        21,2017-06-09T12:00:00,OTHER,auction,9,1000000,KZT,true
        22,2017-06-13T12:00:00,INDEXED,auction,9,1000000,KZT,true
        23,2017-06-14T12:00:00,INDEXED,auction,9,1000000,KZT,true
      fx: |
        date,source,currency,rate
        2017-06-09,KASE,USD,300
    expect:
      prices: |
        id,status,price,clause,yield,yield_clause
        DOLLAR,ok,98.4736582964,12,3.1,25
        INDEXED,ok,98.4736582964,12,3.1,25

  group_4_without_deals:
    title: { en: "Group 4 with too few deals: the coupon rate", ru: "Четвёртая группа без сделок: ставка купона" }
    clause: "26"
    workings: Y = K = 6, so the price is 3 / 1.03^(1/6) + 3 / 1.03^(7/6) + 103 / 1.03^(13/6). BILL has no coupon.
    date: 2017-06-14
    tolerance: 0.000000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity,day_count,coupons_per_year
        DOLLAR,bond,USD,government,KZ,2018-07-14,30/360,2
        BILL,bond,USD,government,KZ,2017-12-14,30/360,
      cashflows: |
        id,start,date,rate
        DOLLAR,2017-01-14,2017-07-14,6
        DOLLAR,2017-07-14,2018-01-14,6
        DOLLAR,2018-01-14,2018-07-14,6
    expect:
      prices: |
        id,status,price,clause,yield,yield_clause
        DOLLAR,ok,102.4938217538,13,6,26
        BILL,not_valued,,6,,

  group_4_fifteenth_day:
    title: { en: A productive day counts from the next week, ru: Результативный день учитывается со следующей недели }
    clause: "26"
    workings: >-
      The fifteenth productive day is Monday 12 June. On that Friday only 14 precede the week, so Y = K = 6. On the
      next Monday all 15 do, and each gives 3.
    from: 2017-06-16
    to: 2017-06-19
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity,day_count,coupons_per_year,indexation
        INDEXED,bond,KZT,government,KZ,2017-07-14,30/360,2,fx
      cashflows: |
        id,start,date,rate
        INDEXED,2017-01-14,2017-07-14,6
      deals: |
        ref,time,id,method,yield,amount
        1,2017-05-23T12:00:00,INDEXED,auction,3,1000000
        2,2017-05-24T12:00:00,INDEXED,auction,3,1000000
        3,2017-05-25T12:00:00,INDEXED,auction,3,1000000
        4,2017-05-26T12:00:00,INDEXED,auction,3,1000000
        5,2017-05-29T12:00:00,INDEXED,auction,3,1000000
        6,2017-05-30T12:00:00,INDEXED,auction,3,1000000
        7,2017-05-31T12:00:00,INDEXED,auction,3,1000000
        8,2017-06-01T12:00:00,INDEXED,auction,3,1000000
        9,2017-06-02T12:00:00,INDEXED,auction,3,1000000
        10,2017-06-05T12:00:00,INDEXED,auction,3,1000000
        11,2017-06-06T12:00:00,INDEXED,auction,3,1000000
        12,2017-06-07T12:00:00,INDEXED,auction,3,1000000
        13,2017-06-08T12:00:00,INDEXED,auction,3,1000000
        14,2017-06-09T12:00:00,INDEXED,auction,3,1000000
        15,2017-06-12T12:00:00,INDEXED,auction,3,1000000
    expect:
      prices: |
        date,id,yield,yield_clause
        2017-06-16,INDEXED,6,26
        2017-06-19,INDEXED,3,25

  # ---- What is not valued, and the Committee's prices ----

  not_valued:
    title: { en: Securities that no rule values, ru: "Бумаги, которые не оцениваются" }
    clause: "6"
    workings: A fund, a bond that matures on the day, and two unlisted bonds. LATER does not exist yet.
    date: 2017-06-14
    data:
      instruments: |
        id,from,kind,currency,issuer_type,law,listed,maturity
        FUND,,fund,KZT,corporate,KZ,true,
        MATURED,,bond,KZT,government,KZ,true,2017-06-14
        PRIVATE,,bond,KZT,corporate,KZ,false,2020-01-01
        FOREIGN,,bond,USD,foreign_government,US,false,2020-01-01
        LATER,2017-06-15,share,KZT,corporate,KZ,true,
    complete: [prices]
    expect:
      prices: |
        id,status,price,clause
        FUND,not_valued,,6
        MATURED,not_valued,,6
        PRIVATE,not_valued,,6
        FOREIGN,not_valued,,6

  faulty_data:
    title: { en: Faulty data fail their own row only, ru: Ошибка в данных затрагивает только свою строку }
    clause: "6"
    workings: >-
      NO-RATE's order is in dollars on a day with no KASE rate, NO-PRICE's has no price, NO-PERIOD has no coupon period
      for its interest, and NO-FACE has no face to turn tenge into per cent. None passes for a mere lack of data.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,liquidity_class,coupons_per_year,quote
        GOOD,share,KZT,corporate,KZ,2,,
        NO-RATE,share,USD,corporate,KZ,2,,
        NO-PRICE,share,KZT,corporate,KZ,2,,
        NO-PERIOD,bond,KZT,corporate,KZ,,2,clean
        NO-FACE,bond,KZT,local_government,KZ,,2,dirty
      orders: |
        ref,time,removed,id,side,method,price,amount,currency
        1,2017-06-09T12:00:00,2017-06-09T13:00:00,GOOD,buy,auction,70,5000000,KZT
        2,2017-06-09T12:00:00,2017-06-09T13:00:00,NO-RATE,buy,auction,12,50000,USD
        3,2017-06-09T12:00:00,2017-06-09T13:00:00,NO-PRICE,buy,auction,,5000000,KZT
        4,2017-06-09T12:00:00,2017-06-09T13:00:00,NO-PERIOD,buy,auction,99,5000000,KZT
        5,2017-06-09T12:00:00,2017-06-09T13:00:00,NO-FACE,buy,auction,1010,5000000,KZT
    expect:
      prices: |
        id,status,price
        GOOD,ok,70
        NO-RATE,error,
        NO-PRICE,error,
        NO-PERIOD,error,
        NO-FACE,error,

  committee_price:
    title: { en: The Committee's price comes first, ru: Цена Комитета имеет приоритет }
    clause: "40"
    workings: Two decisions on HALTED cover the day, and the later gives 85. Those on LAPSED do not cover it.
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_country,liquidity_class,coupons_per_year
        HALTED,bond,KZT,KZ,,2
        LAPSED,share,KZT,KZ,1,
      overrides: |
        id,from,to,price,minute,reason
        HALTED,2017-05-01,,90,11,No market maker
        HALTED,2017-06-01,2017-06-14,85,14,Coupon paid late
        LAPSED,2017-06-01,2017-06-13,300,14,Trading suspended
        LAPSED,2017-06-15,,310,16,Trading suspended
    expect:
      prices: |
        id,status,price,unit,clause
        HALTED,ok,85,percent,40
        LAPSED,not_valued,,*,6

  # ---- Haircuts ----

  haircuts_in_the_text:
    title: { en: Up to amendment 8 the text sets haircuts, ru: До редакции № 9 ставки установлены Методикой }
    clause: "39"
    workings: >-
      Every price is set at 80. SHARE and UNRATED take 30 whatever is supplied: 56. RATED takes its 15: 68.
      OVER's 25 is outside 10 to 20. STATE (29) and UNLISTED take what is supplied: 76 and 48.
    date: 2016-06-15
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,listed,rated
        SHARE,share,KZT,corporate,KZ,true,false
        UNRATED,bond,KZT,corporate,KZ,true,false
        RATED,bond,KZT,corporate,KZ,true,true
        OVER,bond,KZT,corporate,KZ,true,true
        STATE,bond,KZT,government,KZ,true,false
        UNLISTED,bond,USD,corporate,US,false,false
      overrides: |
        id,from,price,minute,reason
        SHARE,2016-06-01,80,9,No data
        UNRATED,2016-06-01,80,9,No data
        RATED,2016-06-01,80,9,No data
        OVER,2016-06-01,80,9,No data
        STATE,2016-06-01,80,9,No data
        UNLISTED,2016-06-01,80,9,No data
      haircuts: |
        id,haircut
        SHARE,10
        UNRATED,10
        RATED,15
        OVER,25
        STATE,5
        UNLISTED,40
    expect:
      prices: |
        id,version,status,haircut,collateral_price
        SHARE,8,ok,30,56
        UNRATED,8,ok,30,56
        RATED,8,ok,15,68
        OVER,8,error,,
        STATE,8,ok,5,76
        UNLISTED,8,ok,40,48

  repo_with_netting:
    title: { en: In a repo with netting shares take no haircut, ru: В репо с неттингом акции не дисконтируются }
    clause: "5"
    workings: The share stays at 80; the bond is 80 × 0.9 = 72.
    date: 2017-06-14
    parameters: { purpose: netting_repo }
    data:
      instruments: |
        id,kind,currency
        SHARE,share,KZT
        BOND,bond,KZT
      overrides: |
        id,from,price,minute,reason
        SHARE,2017-06-01,80,14,No data
        BOND,2017-06-01,80,14,No data
      haircuts: |
        id,haircut
        SHARE,10
        BOND,10
    expect:
      prices: |
        id,haircut,collateral_price
        SHARE,0,80
        BOND,10,72

  # ---- Amendments ----

  assumed_wording:
    title: { en: A price that rests on an assumed rule says so, ru: "Цена, основанная на допущении, помечается" }
    clause: "31"
    workings: Clause 31 is known from amendment 1, in force from 1 February 2012. The price is the one order's, 400.
    from: 2012-01-31
    to: 2012-02-01
    data:
      instruments: |
        id,kind,currency,liquidity_class
        SHARE,share,KZT,2
      orders: |
        ref,time,removed,id,side,method,price,amount
        1,2012-01-26T12:00:00,2012-01-26T13:00:00,SHARE,buy,auction,400,5000000
    expect:
      prices: |
        date,id,version,price,assumed
        2012-01-31,SHARE,0,400,31
        2012-02-01,SHARE,1,400,

  dirty_bond_in_per_cent:
    title: { en: Before amendment 2 every bond is in per cent, ru: До редакции № 2 все облигации — в процентах }
    clause: "7"
    workings: 515 tenge on a face of 500 are 103 % on Friday, and 515 tenge from Monday 19 November 2012.
    from: 2012-11-16
    to: 2012-11-19
    data:
      instruments: |
        id,kind,currency,issuer_country,face,quote
        DIRTY,bond,KZT,KZ,500,dirty
      orders: |
        ref,time,removed,id,side,method,price,amount
        1,2012-11-08T12:00:00,2012-11-08T13:00:00,DIRTY,buy,auction,515,5000000
    expect:
      prices: |
        date,id,version,price,unit
        2012-11-16,DIRTY,1,103,percent
        2012-11-19,DIRTY,2,515,KZT

  lower_thresholds:
    title: { en: Amendment 3 lets smaller orders count, ru: С редакции № 3 учитываются заявки меньшего объёма }
    clause: "31.2"
    workings: >-
      The MRP was 1,731, so 1,000, 2,000 and 3,000 MRP were 1,731,000, 3,462,000 and 5,193,000 tenge. On Friday only
      the larger order of each pair counts: MADE's smaller one is under its market maker's minimum. From Monday
      1 April 2013 the smaller ones count too.
    from: 2013-03-29
    to: 2013-04-01
    data:
      instruments: |
        id,kind,currency,issuer_country,liquidity_class,market_maker_min
        SHARE,share,KZT,KZ,2,
        BOND,bond,KZT,KZ,,
        MADE,bond,KZT,KZ,,10000000
      orders: |
        ref,time,removed,id,side,method,price,amount
        1,2013-03-28T12:00:00,2013-03-28T13:00:00,SHARE,buy,auction,400,5193000
        2,2013-03-28T12:00:00,2013-03-28T13:00:00,SHARE,buy,auction,410,3462000
        3,2013-03-20T12:00:00,2013-03-20T13:00:00,SHARE,buy,auction,400,5193000
        4,2013-03-20T12:00:00,2013-03-20T13:00:00,SHARE,buy,auction,410,3462000
        5,2013-03-20T12:00:00,2013-03-20T13:00:00,BOND,buy,auction,90,3462000
        6,2013-03-20T12:00:00,2013-03-20T13:00:00,BOND,buy,auction,91,1731000
        7,2013-03-20T12:00:00,2013-03-20T13:00:00,MADE,buy,auction,80,10000000
        8,2013-03-20T12:00:00,2013-03-20T13:00:00,MADE,buy,auction,82,9000000
    expect:
      prices: |
        date,id,version,price
        2013-03-29,SHARE,2,400
        2013-03-29,BOND,2,90
        2013-03-29,MADE,2,80
        2013-04-01,SHARE,3,410
        2013-04-01,BOND,3,91
        2013-04-01,MADE,3,82

  low_market_maker_minimum:
    title:
      en: A market maker's minimum may be lower than the general one
      ru: Минимум маркет-мейкера может быть ниже общего
    clause: "33.1"
    workings: >-
      Order 1 meets the market maker's 1,000,000 tenge, though not 2,000 MRP, which were 3,462,000. Order 2 is brief,
      and its filled amount must still reach 2,000 MRP.
    date: 2013-03-29
    data:
      instruments: |
        id,kind,currency,issuer_country,market_maker_min
        MADE,bond,KZT,KZ,1000000
      orders: |
        ref,time,removed,id,side,method,price,amount,filled_amount
        1,2013-03-20T12:00:00,2013-03-20T13:00:00,MADE,buy,auction,80,1000000,
        2,2013-03-20T12:00:00,2013-03-20T12:05:00,MADE,buy,auction,82,3000000,3000000
    expect:
      prices: |
        id,version,price
        MADE,2,80

  curve_without_placements:
    title: { en: Before amendment 4 placements do not count, ru: До редакции № 4 размещения не учитываются }
    clause: "18"
    workings: The line through (100, 8) and (200, 8.4) gives 8.2 at 150 days.
    version: 3
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        X100,bond,KZT,central_bank,KZ,2017-09-17
        X200,bond,KZT,government,KZ,2017-12-26
        T150,bond,KZT,government,KZ,2017-11-11
      deals: |
        ref,time,id,method,yield,amount
        1,2017-06-09T12:00:00,X100,auction,8,1000000
        2,2017-06-09T12:00:00,X200,auction,8.4,1000000
        3,2017-06-09T12:00:00,X100,placement,8.4,1000000
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,,1
    expect:
      prices: |
        id,yield
        T150,8.2

  curve_with_placements:
    title: { en: From amendment 4 placements count, ru: С редакции № 4 размещения нот учитываются }
    clause: "18"
    workings: The two deals at 100 days average 8.2, and the line from there to (200, 8.4) gives 8.3 at 150 days.
    version: 4
    date: 2017-06-14
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,maturity
        X100,bond,KZT,central_bank,KZ,2017-09-17
        X200,bond,KZT,government,KZ,2017-12-26
        T150,bond,KZT,government,KZ,2017-11-11
      deals: |
        ref,time,id,method,yield,amount
        1,2017-06-09T12:00:00,X100,auction,8,1000000
        2,2017-06-09T12:00:00,X200,auction,8.4,1000000
        3,2017-06-09T12:00:00,X100,placement,8.4,1000000
      settings: |
        name,from,value
        base_period,2017-04-01,40
      curve_segments: |
        from,lower,upper,degree
        2017-04-01,0,,1
    expect:
      prices: |
        id,yield
        T150,8.3

  daily_shares:
    title: { en: Amendment 7 values cleared shares daily, ru: Редакция № 7 вводит ежедневную оценку части акций }
    clause: "8"
    workings: >-
      On Friday 26 June 2015 the window is 15 to 19 June, with order 1 alone. On Monday it is 22 to 26 June, with order
      2. On Tuesday it has moved on by a day and takes in order 3: (410 + 420) / 2 = 415.
    from: 2015-06-26
    to: 2015-06-30
    data:
      instruments: |
        id,kind,currency,liquidity_class
        SHARE,share,KZT,2
      orders: |
        ref,time,removed,id,side,method,price,amount
        1,2015-06-19T12:00:00,2015-06-19T13:00:00,SHARE,buy,auction,400,5000000
        2,2015-06-25T12:00:00,2015-06-25T13:00:00,SHARE,buy,auction,410,5000000
        3,2015-06-29T12:00:00,2015-06-29T13:00:00,SHARE,buy,auction,420,5000000
    expect:
      prices: |
        date,id,version,price
        2015-06-26,SHARE,6,400
        2015-06-29,SHARE,7,410
        2015-06-30,SHARE,7,415

  old_deal_outside_the_calendar:
    title: { en: A deal of long ago does not fail group 4, ru: Давняя сделка не мешает оценке четвёртой группы }
    clause: "26"
    workings: >-
      The last 90 days have no productive day, so Y = K = 5 %. On a coupon date a bond at that yield is at par.
    date: 2017-03-01
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,day_count,coupons_per_year
        G4,bond,USD,government,KZ,1000,2018-03-01,30/360,1
      cashflows: |
        id,start,date,coupon,rate
        G4,2017-03-01,2018-03-01,50,5
      deals: |
        ref,time,id,method,yield,amount
        1,2010-12-15T11:00:00,G4,auction,7,1000000
    tolerance: 0.000001
    expect:
      prices: |
        id,status,price,yield,yield_clause
        G4,ok,100,5,26
