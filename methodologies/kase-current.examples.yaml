format: 1
# Issuers, prices and risk parameters are invented. The MRP of 2023 is 3,450 tenge, so with mrp_volume at 1,000 the
# smallest deal or order that counts is 3,450,000 tenge.
data:
  settings: |
    name,from,value
    timeorders,2023-01-01,15
    max_deals_orders,2023-01-01,2
    mrp_volume,2023-01-01,1000
    mrp_volume,2023-06-01,5000
    period,2023-01-01,20
    q,2023-01-01,4

examples:
  # ── What is valued, and the Committee's prices ──

  not_cleared:
    title: { en: What KASE does not clear is not valued, ru: Бумаги без клиринга не оцениваются }
    clause: "6"
    workings: STOPPED lost its clearing on 15 May. LATER does not exist until June. REPAID matures on the day.
    date: 2023-05-17
    data:
      instruments: |
        id,from,kind,currency,issuer_type,issuer_country,cleared,face,maturity
        STOPPED,,share,KZT,,KZ,true,,
        STOPPED,2023-05-15,share,KZT,,KZ,false,,
        LATER,2023-06-01,share,KZT,,KZ,true,,
        REPAID,,bond,KZT,government,KZ,true,1000,2023-05-17
      overrides: |
        id,from,price,minute,reason
        STOPPED,2023-05-01,640,No. 9,No quotes
    complete: [prices]
    expect:
      prices: |
        id,status,price,clause,override_minute
        STOPPED,not_valued,,6,
        REPAID,not_valued,,6,

  committee_price:
    title: { en: "The Committee's price, with its minute", ru: Цена Комитета и номер протокола }
    clause: "23"
    workings: >-
      Minutes 11 and 12 both cover 17 May, and 12 began later. Minute 13 has not begun. Minute 10 ended the day before.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        HELD,bond,KZT
        FREED,share,KZT
      overrides: |
        id,from,to,price,minute,reason
        HELD,2023-05-02,,82,No. 11,Coupon delayed
        HELD,2023-05-10,2023-05-17,64.5,No. 12,Market maker withdrew
        HELD,2023-05-18,,60,No. 13,Default declared
        FREED,2023-05-02,2023-05-16,300,No. 10,Trading halted
      previous: |
        date,id,price
        2023-05-16,FREED,300
    expect:
      prices: |
        id,price,unit,tag,clause,override_minute,override_reason
        HELD,64.5,percent,indicative,23,No. 12,Market maker withdrew
        FREED,300,KZT,indicative,21.5,,

  # ── Government bonds ──

  government_groups:
    title: { en: "Groups 1, 4 and 5 go to chapter 3", ru: "Первая, четвёртая и пятая группы оцениваются по главе 3" }
    clause: "13"
    workings: With no data, chapter 3 gives 100. A government bond with no governing law cannot be put in a group.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,law,indexation
        ABROAD,bond,KZT,government,KZ,GB,
        DOLLAR,bond,USD,government,KZ,,
        LINKED,bond,KZT,government,KZ,,fx
        CITY,bond,KZT,local_government,KZ,,
        NO-LAW,bond,KZT,government,,,
    expect:
      prices: |
        id,status,price,clause
        ABROAD,ok,100,19.3.6
        DOLLAR,ok,100,19.3.6
        LINKED,ok,100,19.3.6
        CITY,ok,100,19.3.6
        NO-LAW,error,,

  inflation_linked:
    title: { en: A bond linked to inflation, ru: ГЦБ с индексацией по инфляции }
    clause: "12"
    workings: >-
      May's index is not out yet. 1.01^11 × 1.005 = 1.1212467, so inflation is 12.125 and Y = K = 12.625. With m = 2 and
      F = 0.25 and 0.75, P = 6.3125 / 1.063125^0.5 + 106.3125 / 1.063125^1.5 − 12.625 × 90 / 360 = 99.9517031365.
    date: 2023-05-17
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,day_count,coupons_per_year,indexation,fixed_rate
        INDEXED,bond,KZT,government,KZ,1000,2024-02-17,30/360,2,inflation,0.5
        NO-RATE,bond,KZT,government,KZ,1000,2024-02-17,30/360,2,inflation,
      cashflows: |
        id,start,date
        INDEXED,2023-02-17,2023-08-17
        INDEXED,2023-08-17,2024-02-17
        NO-RATE,2023-02-17,2024-02-17
      cpi: |
        month,index
        2022-04-01,104
        2022-05-01,101
        2022-06-01,101
        2022-07-01,101
        2022-08-01,101
        2022-09-01,101
        2022-10-01,101
        2022-11-01,101
        2022-12-01,101
        2023-01-01,101
        2023-02-01,101
        2023-03-01,101
        2023-04-01,100.5
        2023-05-01,103
    expect:
      prices: |
        id,status,price,unit,tag,clause
        INDEXED,ok,99.9517031365,percent,indicative,12
        NO-RATE,error,,,,

  deflation:
    title: { en: Inflation is never below zero, ru: Индекс инфляции не бывает отрицательным }
    clause: "12"
    workings: >-
      To keep the data short, the index here covers two months. 0.99 × 1.001 is below 1, so Y = K = 4 and
      P = 104 / 1.04^0.5 − 4 × 180 / 360 = 104 / 1.0198039027 − 2 = 99.9803902719, though the bond trades dirty.
    date: 2023-05-17
    parameters: { inflation_months: 2 }
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,day_count,quote,indexation,fixed_rate
        INDEXED,bond,KZT,government,KZ,1000,2023-11-17,30/360,dirty,inflation,4
      cashflows: |
        id,start,date
        INDEXED,2022-11-17,2023-11-17
      cpi: |
        month,index,published
        2023-02-01,99,2023-03-01
        2023-03-01,100.1,2023-05-17
        2023-04-01,105,2023-05-18
    expect:
      prices: |
        id,price,unit,clause
        INDEXED,99.9803902719,percent,12

  gap_in_the_indices:
    title: { en: A gap in the price indices, ru: Пропуск в индексах потребительских цен }
    clause: "12"
    workings: The index here covers two months, April and March. March is absent, and February does not stand in for it.
    date: 2023-05-17
    parameters: { inflation_months: 2 }
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,indexation,fixed_rate
        INDEXED,bond,KZT,government,KZ,1000,2023-11-17,inflation,4
      cashflows: |
        id,start,date
        INDEXED,2022-11-17,2023-11-17
      cpi: |
        month,index
        2023-02-01,101
        2023-04-01,101
    expect:
      prices: |
        id,status,price
        INDEXED,error,

  published_curve:
    title: { en: Group 2 on the published curve, ru: Вторая группа по опубликованной кривой }
    clause: "14"
    workings: >-
      Z(1) = 0.1448658288, so NOTE is 100 × exp(−Z(1)). The discount factors for 92, 184, 276 and 550 days are
      0.9616081490, 0.9265748352, 0.8942646224 and 0.8098776576. FIXED: 100 and 1,100 are worth 983.5229069, less
      1,000 × 10 % × 180 / 360 accrued. SINKING has 600 outstanding; at the last known 12 % its coupons are 35.7041096
      and 24.1972603; with 200 and the unscheduled 400 they are worth 605.9995953, less 35.7041096 × 89 / 181, over 600.
    date: 2023-05-17
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,day_count,coupons_per_year
        NOTE,bond,KZT,central_bank,KZ,100,2024-05-16,,
        FIXED,bond,KZT,government,KZ,1000,2024-11-17,30/360,1
        SINKING,bond,KZT,government,KZ,1000,2024-02-17,,2
        NO-SCHEDULE,bond,KZT,government,KZ,1000,2024-11-17,30/360,1
      cashflows: |
        id,start,date,coupon,rate,principal
        FIXED,2022-11-17,2023-11-17,100,10,
        FIXED,2023-11-17,2024-11-17,100,10,1000
        SINKING,2022-08-17,2023-02-17,60.49,12,400
        SINKING,2023-02-17,2023-08-17,,,200
        SINKING,2023-08-17,2024-02-17,,,
      ns_curve: |
        date,b0,b1,b2,tau
        2023-05-16,0.13,0.03,0,1
        2023-05-17,0.12,0.04,-0.02,1.5
    expect:
      prices: |
        id,status,price,unit,tag,clause,assumed
        NOTE,ok,86.5138361968,percent,market,14,
        FIXED,ok,93.3522906932,percent,market,14,
        SINKING,ok,98.0739051592,percent,market,14,
        NO-SCHEDULE,error,,,,,*

  reconstructed_curve:
    title: { en: A known curve is recovered from deals, ru: Известная кривая восстанавливается по сделкам }
    clause: "14"
    workings: >-
      Deals 1 to 4 are priced on the curve b0 = 0.12, b1 = 0.04, b2 = −0.02, tau = 1.5, so the fit must return it. On it
      1,825 days give 53.1263482876 and 3,650 days 29.2229347681. Deals 5 to 9 do not count: too old, too late,
      negotiated, with no price or yield, and not in a government bond.
    date: 2023-05-17
    tolerance: 0.000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity
        1M,bond,KZT,central_bank,KZ,100,2023-06-16
        3M,bond,KZT,central_bank,KZ,100,2023-08-16
        1Y,bond,KZT,government,KZ,100,2024-05-16
        3Y,bond,KZT,government,KZ,100,2026-05-16
        5Y,bond,KZT,government,KZ,100,2028-05-15
        7Y,bond,KZT,government,KZ,100,2030-05-15
        10Y,bond,KZT,government,KZ,100,2033-05-14
        FIRM,bond,KZT,corporate,KZ,100,2028-05-15
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-17T11:40:00,3M,placement,96.2006088898,900000000
        2,2023-05-17T12:10:00,1Y,auction,86.5138361968,200000000
        3,2023-05-17T14:00:00,3Y,auction,67.4313556765,300000000
        4,2023-05-17T15:30:00,7Y,special,41.8518413222,700000000
        5,2022-09-14T12:00:00,5Y,auction,40,500000000
        6,2023-05-18T12:00:00,5Y,auction,40,500000000
        7,2023-05-17T12:00:00,5Y,direct,40,500000000
        8,2023-05-17T12:00:00,5Y,auction,,500000000
        9,2023-05-17T12:00:00,FIRM,auction,40,500000000
    warns: [reconstruction, 1M matures before every bond, 10Y matures after every bond]
    expect:
      prices: |
        id,price,tag,clause,assumed
        1Y,86.5138361968,market,14,14
        5Y,53.1263482876,market,14,14
        10Y,29.2229347681,market,14,14

  anchored_curve:
    title: { en: A weighted fit tied to the overnight rate, ru: Взвешенная кривая с привязкой к ставке овернайт }
    clause: "14"
    workings: >-
      The points (duration, continuous yield, weight) are 3M (0.249315, 0.154967, 0.074204), 6M (0.498630, 0.145540,
      0.208580), 1Y (1, 0.150823, 0.717217), 2Y (1.889878, 0.144100, 1) and 7Y (5.148572, 0.137705, 1). The start is
      365 × ln(1 + 0.16 / 365) = 0.1599649418. Weighted least squares for each tau from 0.076 to 0.2, solved separately,
      give b0 = 0.1378421590, b1 = 0.0221227827, b2 = 0.0261862420 and tau = 0.2, on which the flows are discounted.
    date: 2025-06-18
    tolerance: 0.000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity,coupons_per_year
        3M,bond,KZT,central_bank,KZ,100,2025-09-15,
        6M,bond,KZT,central_bank,KZ,100,2025-12-16,
        1Y,bond,KZT,government,KZ,100,2026-06-18,
        2Y,bond,KZT,government,KZ,1000,2027-06-18,1
        7Y,bond,KZT,government,KZ,1000,2032-06-18,1
      cashflows: |
        id,start,date,coupon
        2Y,2025-06-18,2026-06-18,120
        2Y,2026-06-18,2027-06-18,120
        7Y,2025-06-18,2026-06-18,100
        7Y,2026-06-18,2027-06-18,100
        7Y,2027-06-18,2028-06-18,100
        7Y,2028-06-18,2029-06-18,100
        7Y,2029-06-18,2030-06-18,100
        7Y,2030-06-18,2031-06-18,100
        7Y,2031-06-18,2032-06-18,100
      deals: |
        ref,time,id,method,price,yield,amount
        1,2025-06-16T12:00:00,3M,placement,,15.8,1000000000
        2,2025-06-17T12:00:00,6M,auction,93,,100000000
        3,2025-06-18T12:00:00,1Y,auction,86,,500000000
        4,2025-06-18T12:00:00,2Y,auction,,15.5,400000000
        5,2025-06-18T12:00:00,7Y,auction,80,,250000000
      repo_rates: |
        date,settlement_date,rate
        2025-06-17,2025-06-18,14
        2025-06-18,2025-06-18,15
        2025-06-18,2025-06-19,16
        2025-06-18,2025-06-20,17
    warns: [reconstruction, KASE replaced this methodology]
    expect:
      prices: |
        id,price,clause,assumed
        1Y,86.3067460040,14,14
        2Y,94.5534957599,14,14
        7Y,79.1768293882,14,14

  three_terms_anchored:
    title: { en: Three terms are enough with an overnight rate, ru: При ставке овернайт достаточно трёх сроков }
    clause: "14"
    workings: >-
      The deals are priced on the curve b0 = 0.12, b1 = 0.04, b2 = −0.02, tau = 1.5, and the repo rate is its start:
      365 × ln(1 + 0.1600350736 / 365) = 0.16. So the fit must return that curve, on which 30 days give 98.7065568250.
    date: 2023-05-17
    tolerance: 0.000001
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity
        1M,bond,KZT,central_bank,KZ,100,2023-06-16
        1Y,bond,KZT,government,KZ,100,2024-05-16
        3Y,bond,KZT,government,KZ,100,2026-05-16
        7Y,bond,KZT,government,KZ,100,2030-05-15
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-17T12:10:00,1Y,auction,86.5138361968,200000000
        2,2023-05-17T14:00:00,3Y,auction,67.4313556765,300000000
        3,2023-05-17T15:30:00,7Y,auction,41.8518413222,700000000
      repo_rates: |
        date,settlement_date,rate
        2023-05-17,2023-05-18,16.0035073618
    warns: [reconstruction]
    expect:
      prices: |
        id,price,clause,assumed
        1M,98.7065568250,14,14

  three_terms_alone:
    title: { en: Three terms alone do not fix a curve, ru: Без ставки овернайт трёх сроков недостаточно }
    clause: "14"
    workings: Four deals cover three maturities. With no overnight rate four are needed, so the fit is under-determined.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity
        1Y,bond,KZT,government,KZ,100,2024-05-16
        3Y,bond,KZT,government,KZ,100,2026-05-16
        7Y,bond,KZT,government,KZ,100,2030-05-15
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-16T12:10:00,1Y,auction,86.4,200000000
        2,2023-05-17T12:10:00,1Y,auction,86.5,200000000
        3,2023-05-17T14:00:00,3Y,auction,67.4,300000000
        4,2023-05-17T15:30:00,7Y,auction,41.9,700000000
    expect:
      prices: |
        id,status,price
        1Y,error,
        3Y,error,
        7Y,error,

  no_curve:
    title: { en: No curve and no deals give no price, ru: Без кривой и сделок цены нет }
    clause: "14"
    workings: Neither yesterday's curve nor the previous price is a fallback for group 2.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency,issuer_type,issuer_country,face,maturity
        NOTE,bond,KZT,central_bank,KZ,100,2024-05-16
      ns_curve: |
        date,b0,b1,b2,tau
        2023-05-16,0.12,0.04,-0.02,1.5
      previous: |
        date,id,price
        2023-05-16,NOTE,86.4
    expect:
      prices: |
        id,status,price
        NOTE,unpriced,

  # ── Samples of deals and orders ──

  deal_samples:
    title: { en: Which deals count and how they are averaged, ru: Отбор и усреднение сделок }
    clause: "16"
    workings: >-
      Deal 1 is yesterday's, 5 is a tenge too small, 6 is negotiated, and 2 is not among the latest two. Deals 3 and 4
      give (500 × 3.45 + 520 × 6.55) / 10 = 513.1 on 10 m. Deal 7 gives 1.2012 × 450 / (1 + 2 × 18.25 % / 365) = 540 on
      22.5 m. Paggr = (513.1 × 10 + 540 × 22.5) / 32.5 = 531.7230769231, above BID.
    date: 2023-05-17
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency
        MINE,share,KZT
      deals: |
        ref,time,id,method,price,amount,currency,settlement_date
        1,2023-05-16T16:00:00,MINE,auction,400,9000000,,
        2,2023-05-17T11:35:00,MINE,auction,410,9000000,,
        3,2023-05-17T13:00:00,MINE,auction,500,3450000,,
        4,2023-05-17T14:00:00,MINE,auction,520,6550000,,
        5,2023-05-17T15:00:00,MINE,auction,600,3449999,,
        6,2023-05-17T16:00:00,MINE,direct,700,9000000,,
        7,2023-05-17T12:00:00,MINE,auction,1.2012,50000,USD,2023-05-19
        8,2023-05-17T16:30:00,OTHER,auction,20,9000000,,
      quotes: |
        date,id,source,bid
        2023-05-17,MINE,BLOOMBERG,490
      fx: |
        date,source,currency,to,rate
        2023-05-16,KASE,USD,KZT,440
        2023-05-17,KASE,USD,KZT,450
        2023-05-17,KASE,USD,RUB,80
        2023-05-17,KASE,EUR,KZT,488
        2023-05-17,NBK,USD,KZT,447
      repo_rates: |
        date,settlement_date,rate
        2023-05-16,2023-05-19,16
        2023-05-17,2023-05-18,17
        2023-05-17,2023-05-19,18.25
    expect:
      prices: |
        id,price,unit,tag,clause
        MINE,531.7230769231,KZT,market,21.4

  deals_at_one_time:
    title: { en: Deals concluded at the same time, ru: "Сделки, заключённые одновременно" }
    clause: "16"
    workings: The latest two are 10 and 11, though 11 was not executed. (100 + 104) / 2 = 102, below ASK.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        BUSY,share,KZT
      deals: |
        ref,time,id,method,price,amount,executed
        11,2023-05-17T12:00:00,BUSY,auction,104,5000000,false
        10,2023-05-17T12:00:00,BUSY,auction,100,5000000,true
        9,2023-05-17T12:00:00,BUSY,auction,80,5000000,true
      quotes: |
        date,id,source,ask
        2023-05-17,BUSY,BLOOMBERG,110
    expect:
      prices: |
        id,price,clause
        BUSY,102,21.4

  no_settings:
    title: { en: A risk parameter has no default, ru: У риск-параметров нет значений по умолчанию }
    clause: "2"
    workings: >-
      The settings begin in 2023. DEALT needs mrp_volume and GROUPED needs period. QUOTED needs neither: (10 + 12) / 2.
    date: 2022-12-21
    data:
      instruments: |
        id,kind,currency,bond_group
        DEALT,share,KZT,
        GROUPED,bond,KZT,BANKS
        QUOTED,share,KZT,
      deals: |
        ref,time,id,method,price,amount
        1,2022-12-21T12:00:00,DEALT,auction,100,5000000
      quotes: |
        date,id,source,bid,ask
        2022-12-21,QUOTED,BLOOMBERG,10,12
    expect:
      prices: |
        id,status,price
        DEALT,error,
        GROUPED,error,
        QUOTED,ok,11

  order_samples:
    title: { en: Which orders count, ru: Отбор заявок }
    clause: "17"
    workings: >-
      Order 3 stood a second too little, 4 is too small, 5 is yesterday's and 6 is by another method. Orders 1 and 2
      give BID = (200 × 4 + 205 × 6) / 10 = 203. Order 8 gives 212.212 / 1.001 = 212, below order 7, so ASK = 212. With
      no deals the price is (203 + 212) / 2.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        GRAIN,share,KZT
      orders: |
        ref,time,removed,id,side,method,price,amount,settlement_date
        1,2023-05-17T11:30:00,2023-05-17T17:00:00,GRAIN,buy,auction,200,4000000,
        2,2023-05-17T12:00:00,2023-05-17T12:15:00,GRAIN,buy,auction,205,6000000,
        3,2023-05-17T13:00:00,2023-05-17T13:14:59,GRAIN,buy,auction,209,6000000,
        4,2023-05-17T14:00:00,2023-05-17T17:00:00,GRAIN,buy,auction,209,3000000,
        5,2023-05-16T14:00:00,2023-05-17T17:00:00,GRAIN,buy,auction,209,6000000,
        6,2023-05-17T15:00:00,2023-05-17T17:00:00,GRAIN,buy,open,209,6000000,
        7,2023-05-17T11:30:00,2023-05-17T17:00:00,GRAIN,sell,auction,212.1,5000000,
        8,2023-05-17T11:30:00,2023-05-17T17:00:00,GRAIN,sell,auction,212.212,5000000,2023-05-19
        9,2023-05-17T16:00:00,2023-05-17T17:00:00,OTHER,buy,auction,20,6000000,
      repo_rates: |
        date,settlement_date,rate
        2023-05-17,2023-05-19,18.25
    expect:
      prices: |
        id,price,tag,clause
        GRAIN,207.5,market,21.4

  external_quotes:
    title: { en: External quotes in other currencies, ru: Внешние котировки в иностранной валюте }
    clause: "21.3"
    workings: >-
      US-FUND: the best of the two vendors are 20.2 and 20.6, so 20.4 × KASE's 450 = 9,180. JP-FUND has no KASE rate:
      1,010 × the National Bank's 330 for 100 = 3,333. CH-FUND has neither rate.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        US-FUND,fund,USD
        JP-FUND,fund,JPY
        CH-FUND,fund,CHF
      quotes: |
        date,id,source,bid,ask
        2023-05-17,US-FUND,BLOOMBERG,20,20.6
        2023-05-17,US-FUND,REFINITIV,20.2,20.8
        2023-05-17,US-FUND,CBONDS,20.5,20.55
        2023-05-16,US-FUND,BLOOMBERG,21,21.1
        2023-05-17,JP-FUND,REFINITIV,1000,1020
        2023-05-17,CH-FUND,REFINITIV,50,51
      fx: |
        date,source,currency,rate,per
        2023-05-17,KASE,USD,450,1
        2023-05-17,NBK,USD,447,1
        2023-05-17,NBK,JPY,330,100
    expect:
      prices: |
        id,status,price,unit,clause
        US-FUND,ok,9180,KZT,21.4
        JP-FUND,ok,3333,KZT,21.4
        CH-FUND,error,,,

  faulty_samples:
    title: { en: Faulty data never leave an old price, ru: При ошибке в данных прежняя цена не подставляется }
    clause: "21.2"
    workings: One deal lacks an exchange rate, one a repo rate and one a price. Each share has a previous price.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        NO-FX,share,KZT
        NO-REPO,share,KZT
        NO-PRICE,share,KZT
      deals: |
        ref,time,id,method,price,amount,currency,settlement_date
        1,2023-05-17T12:00:00,NO-FX,auction,2,10,CNY,
        2,2023-05-17T12:00:00,NO-REPO,auction,130,4000000,,2023-05-19
        3,2023-05-17T12:00:00,NO-PRICE,auction,,4000000,,
      previous: |
        date,id,price
        2023-05-16,NO-FX,125
        2023-05-16,NO-REPO,125
        2023-05-16,NO-PRICE,125
    expect:
      prices: |
        id,status,price
        NO-FX,error,
        NO-REPO,error,
        NO-PRICE,error,

  # ── The two waterfalls ──

  deals_within_quotes:
    title: { en: BID and ASK bound the price of deals, ru: BID и ASK ограничивают цену сделок }
    clause: "19.2"
    workings: >-
      Each security has one deal at 96. The median of 94, 96 and 95.5 is 95.5; max(96, 96.4) = 96.4; min(96, 97) = 96.
      Bonds and shares follow the same three cases.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        B-BOTH,bond,KZT
        B-BID,bond,KZT
        B-ASK,bond,KZT
        S-BOTH,share,KZT
        S-BID,share,KZT
        S-ASK,share,KZT
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-17T12:00:00,B-BOTH,auction,96,8000000
        2,2023-05-17T12:00:00,B-BID,auction,96,8000000
        3,2023-05-17T12:00:00,B-ASK,auction,96,8000000
        4,2023-05-17T12:00:00,S-BOTH,auction,96,8000000
        5,2023-05-17T12:00:00,S-BID,auction,96,8000000
        6,2023-05-17T12:00:00,S-ASK,auction,96,8000000
      quotes: |
        date,id,source,bid,ask
        2023-05-17,B-BOTH,BLOOMBERG,94,95.5
        2023-05-17,B-BID,BLOOMBERG,96.4,
        2023-05-17,B-ASK,BLOOMBERG,,97
        2023-05-17,S-BOTH,BLOOMBERG,94,95.5
        2023-05-17,S-BID,BLOOMBERG,96.4,
        2023-05-17,S-ASK,BLOOMBERG,,97
    expect:
      prices: |
        id,price,unit,tag,clause
        B-BOTH,95.5,percent,market,19.2
        B-BID,96.4,percent,market,19.2
        B-ASK,96,percent,market,19.2
        S-BOTH,95.5,KZT,market,21.4
        S-BID,96.4,KZT,market,21.4
        S-ASK,96,KZT,market,21.4

  bond_deals_in_two_currencies:
    title: { en: A price in per cent is not converted, ru: Цена в процентах не пересчитывается по курсу }
    clause: "19.1"
    workings: >-
      Only the amount is: 20,000 dollars are 9 m tenge, so Paggr = (96 × 6 + 101 × 9) / 15 = 99. BID is above ASK, and
      the median of 100, 99 and 98 is still 99.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        EURO-B,bond,USD
      deals: |
        ref,time,id,method,price,amount,currency
        1,2023-05-17T12:00:00,EURO-B,auction,96,6000000,KZT
        2,2023-05-17T13:00:00,EURO-B,auction,101,20000,USD
      quotes: |
        date,id,source,bid,ask
        2023-05-17,EURO-B,BLOOMBERG,100,
        2023-05-17,EURO-B,REFINITIV,,98
      fx: |
        date,source,currency,rate
        2023-05-17,KASE,USD,450
    expect:
      prices: |
        id,price,unit,tag,clause
        EURO-B,99,percent,market,19.2

  half_a_market:
    title: { en: Deals or quotes alone give no price, ru: Одних сделок или одних котировок недостаточно }
    clause: "19.2"
    workings: Neither bond is in a group, so both keep the previous price, which is indicative.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        DEALT,bond,KZT
        QUOTED,bond,USD
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-17T12:00:00,DEALT,auction,99,8000000
      quotes: |
        date,id,source,bid,ask
        2023-05-17,QUOTED,BLOOMBERG,98,100
      previous: |
        date,id,price
        2023-05-16,DEALT,95
        2023-05-16,QUOTED,94
    expect:
      prices: |
        id,price,tag,clause
        DEALT,95,indicative,19.3.5
        QUOTED,94,indicative,19.3.5

  bond_fallbacks:
    title: { en: A bond with no market and no Z-spread, ru: Облигация без рыночных данных и Z-спреда }
    clause: "19.3.6"
    workings: >-
      CARRIED takes its latest price before the day. PLACED takes its placement price ahead of a fair value. The
      latest placement price of THIN has expired, and an older one does not return. The only figure for BLANK is
      dated later.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency
        CARRIED,bond,KZT
        PLACED,bond,KZT
        THIN,bond,KZT
        BLANK,bond,KZT
      previous: |
        date,id,price
        2023-04-28,CARRIED,92.3
        2023-05-17,CARRIED,93
      appraisals: |
        date,id,kind,price,valid_to
        2023-03-01,CARRIED,placement,99,
        2023-05-12,PLACED,placement,98.7,2023-05-17
        2023-05-15,PLACED,illiquid,91,
        2022-11-01,THIN,placement,99.9,
        2023-01-10,THIN,placement,99.5,2023-05-16
        2023-05-15,THIN,illiquid,88.25,
        2023-05-18,BLANK,placement,97,
    expect:
      prices: |
        id,price,tag,clause
        CARRIED,92.3,indicative,19.3.5
        PLACED,98.7,indicative,19.3.6
        THIN,88.25,indicative,19.3.6
        BLANK,100,indicative,19.3.6

  equity_fallbacks:
    title: { en: Equity securities with no market, ru: Долевые бумаги без рыночных данных }
    clause: "21.6"
    workings: >-
      A deal with no quote gives no price, so DEALT keeps 12 dollars × 450. A bond traded at dirty prices is an equity
      security here, so with no data it gets 0.01 tenge.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency,quote
        DEALT,receipt,USD,
        NEW,share,KZT,
        DIRTY,bond,KZT,dirty
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-17T12:00:00,DEALT,auction,5600,8000000
      previous: |
        date,id,price
        2023-05-16,DEALT,12
      appraisals: |
        date,id,kind,price
        2023-05-15,NEW,initiator,1250
      fx: |
        date,source,currency,rate
        2023-05-17,KASE,USD,450
    expect:
      prices: |
        id,price,unit,tag,clause
        DEALT,5400,KZT,indicative,21.5
        NEW,1250,KZT,indicative,21.6
        DIRTY,0.01,KZT,indicative,21.6

  carried_forward:
    title: { en: One day's price serves the next, ru: Цена дня переносится на следующий день }
    clause: "21.5"
    workings: (30 + 31) / 2 × 450 = 13,725 tenge, which is not converted again when the rate moves.
    from: 2023-05-17
    to: 2023-05-18
    data:
      instruments: |
        id,kind,currency
        FUND,fund,USD
      quotes: |
        date,id,source,bid,ask
        2023-05-17,FUND,BLOOMBERG,30,31
      fx: |
        date,source,currency,rate
        2023-05-17,KASE,USD,450
        2023-05-18,KASE,USD,455
    expect:
      prices: |
        date,id,price,tag,clause
        2023-05-17,FUND,13725,market,21.4
        2023-05-18,FUND,13725,indicative,21.5

  # ── The Z-spread ──

  spread_from_deals:
    title: { en: A group's Z-spread from deals, ru: Z-спред группы по сделкам }
    clause: "19.3.3"
    workings: >-
      The risk-free rates for 184, 365 and 550 days are 0.1633194950, 0.1558844735 and 0.1502075244. ZERO is worth 850
      and COUPON 950 + 70. Their weights are 4^(−1/21) × ln 10,000,000 = 15.0884353 and 4^(−21/21) × ln 900,000 =
      3.4275375, scaled to 1. A separate scan of the grid finds the least error at 0.023, so Ptheor of ZERO and its
      three twins is 100 / 1.1788844735. Deals 3 to 6 do not count: too old, negotiated, too late, and in a bond traded
      at dirty prices.
    date: 2023-05-17
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency,face,maturity,day_count,coupons_per_year,bond_group,quote
        ZERO,bond,KZT,1000,2024-05-16,,,BANKS,
        COUPON,bond,KZT,1000,2024-11-17,30/360,1,BANKS,
        BOTH,bond,KZT,1000,2024-05-16,,,BANKS,
        BID,bond,KZT,1000,2024-05-16,,,BANKS,
        ASK,bond,KZT,1000,2024-05-16,,,BANKS,
        DIRTY,bond,KZT,1000,2024-05-16,,,BANKS,dirty
        UNGROUPED,bond,KZT,1000,2024-05-16,,,,
      cashflows: |
        id,start,date,coupon,rate,principal
        COUPON,2022-11-17,2023-11-17,140,14,
        COUPON,2023-11-17,2024-11-17,140,14,1000
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-17T12:00:00,ZERO,auction,85,10000000
        2,2023-04-27T12:00:00,COUPON,auction,95,900000
        3,2023-04-26T12:00:00,BOTH,auction,70,10000000
        4,2023-05-16T12:00:00,BID,direct,70,10000000
        5,2023-05-18T12:00:00,ASK,auction,70,10000000
        6,2023-05-16T12:00:00,DIRTY,auction,700,10000000
      quotes: |
        date,id,source,bid,ask
        2023-05-17,BOTH,BLOOMBERG,84,86
        2023-05-17,BID,BLOOMBERG,85.1,
        2023-05-17,ASK,BLOOMBERG,,84.5
      ns_curve: |
        date,b0,b1,b2,tau
        2023-05-17,0.12,0.04,-0.02,1.5
    complete: [z_spreads]
    expect:
      z_spreads: |
        id,bond_group,z_bond,weight,z_group
        ZERO,BANKS,0.0205861148,0.8148875275,0.023
        COUPON,BANKS,0.0268051731,0.1851124725,0.023
      prices: |
        id,price,tag,clause
        ZERO,84.8259539002,indicative,19.3.5
        COUPON,95.4569078954,indicative,19.3.5
        BOTH,84.8259539002,market,19.3.5
        BID,85.1,market,19.3.5
        ASK,84.5,market,19.3.5
        UNGROUPED,100,indicative,19.3.6

  spread_from_vendors:
    title: { en: "Vendor prices, a negative spread and no curve", ru: "Цены агентств, отрицательный спред, нет кривой" }
    clause: "19.3.2"
    workings: >-
      The dollar rate is 4.5 % for a year, halfway between the points, and 5 % for two. ONE: Bloomberg's close of 94
      gives 100 / 94 − 1.045. TWO gives √(100 / 87) − 1.05. With both weights 1, a separate scan finds 0.0214, so Ptheor
      is 100 / 1.0664 and 100 / 1.0714². DEAR gives 100 / 98 − 1.045, below zero, so its group gets 0. No curve is in
      euros.
    date: 2023-05-17
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency,face,maturity,bond_group,vendor_priced
        ONE,bond,USD,1000,2024-05-16,ABROAD,true
        TWO,bond,USD,1000,2025-05-16,ABROAD,true
        STALE,bond,USD,1000,2024-05-16,ABROAD,true
        DEAR,bond,USD,1000,2024-05-16,PRIME,true
        EURO,bond,EUR,1000,2024-05-16,EUROS,true
      quotes: |
        date,id,source,time,last,price
        2023-05-16,ONE,BLOOMBERG,,94,
        2023-05-16,ONE,BLOOMBERG,15:00:00,93,
        2023-05-16,ONE,REFINITIV,,92,
        2023-05-17,ONE,CBONDS,,91,
        2023-05-17,ONE,BLOOMBERG,,,90
        2023-05-18,ONE,BLOOMBERG,,89,
        2023-05-10,TWO,REFINITIV,,87,
        2023-04-26,STALE,BLOOMBERG,,80,
        2023-05-17,DEAR,BLOOMBERG,,98,
        2023-05-17,EURO,BLOOMBERG,,96,
      curves: |
        date,currency,term,rate
        2023-05-16,USD,1,9
        2023-05-17,USD,0.5,4
        2023-05-17,USD,1.5,5
        2023-05-17,GBP,1,6
    complete: [z_spreads]
    expect:
      z_spreads: |
        id,status,z_bond,weight,z_group
        ONE,ok,0.0188297872,1,0.0214
        TWO,ok,0.0221125348,1,0.0214
        DEAR,ok,-0.0245918367,1,0
        EURO,error,,,
      prices: |
        id,status,price,clause
        ONE,ok,93.7734433608,19.3.5
        TWO,ok,87.1157572229,19.3.5
        STALE,ok,93.7734433608,19.3.5
        DEAR,ok,95.6937799043,19.3.5
        EURO,error,,

  spread_from_both:
    title: { en: Deals and a vendor's price in one group, ru: Сделки и цена агентства в одной группе }
    clause: "19.3.2"
    workings: >-
      With no published tenge curve, the supplied 10 % applies. MARKET and HELD inform the spread although clauses 19.2
      and 23 price them; REPAID and the deal in VENDOR do not. 4^(−1/11) × ln 10,000,000 = 14.2095722 and
      4^(−11/11) × ln(10,000 × 450) = 3.8298970 are scaled to 1, and VENDOR weighs 1. The weighted mean of 880, 860 and
      850 is 862.877, which a spread of 0.0589 comes nearest: Ptheor = 100 / 1.1589. DISTRESSED has 100 / 30 − 1.1, but
      the grid ends at 1, so Ptheor = 100 / 2.1.
    date: 2023-05-17
    tolerance: 0.00000001
    data:
      instruments: |
        id,kind,currency,face,maturity,bond_group,vendor_priced
        MARKET,bond,KZT,1000,2024-05-16,MIXED,
        HELD,bond,KZT,1000,2024-05-16,MIXED,
        VENDOR,bond,KZT,1000,2024-05-16,MIXED,true
        REPAID,bond,KZT,1000,2023-05-17,MIXED,
        DISTRESSED,bond,KZT,1000,2024-05-16,WEAK,
      deals: |
        ref,time,id,method,price,amount,currency
        1,2023-05-17T12:00:00,MARKET,auction,88,10000000,KZT
        2,2023-05-07T12:00:00,HELD,auction,86,10000,USD
        3,2023-04-28T12:00:00,VENDOR,auction,70,10000000,KZT
        4,2023-05-10T12:00:00,REPAID,auction,99.8,10000000,KZT
        5,2023-05-16T12:00:00,DISTRESSED,auction,30,10000000,KZT
      quotes: |
        date,id,source,bid,last
        2023-05-17,MARKET,BLOOMBERG,87,
        2023-05-15,VENDOR,BLOOMBERG,,85
      overrides: |
        id,from,price,minute,reason
        HELD,2023-05-15,75,No. 14,Coupon delayed
      fx: |
        date,source,currency,rate
        2023-05-17,KASE,USD,450
      curves: |
        date,currency,term,rate
        2023-05-17,KZT,2,10
    complete: [z_spreads]
    expect:
      z_spreads: |
        id,z_bond,weight,z_group
        MARKET,0.0363636364,0.7876934762,0.0589
        HELD,0.0627906977,0.2123065238,0.0589
        VENDOR,0.0764705882,1,0.0589
        DISTRESSED,2.2333333333,1,1
      prices: |
        id,price,clause
        MARKET,88,19.2
        HELD,75,23
        VENDOR,86.2887220640,19.3.5
        REPAID,100,19.3.6
        DISTRESSED,47.6190476190,19.3.5

  faults_in_a_group:
    title: { en: Whom a fault in a group reaches, ru: На какие облигации группы влияет ошибка в данных }
    clause: "19.3"
    workings: >-
      Two coupon bonds have no schedule. A-FAULTY has a deal in the period, so its whole group fails, but for A-MARKET,
      which clause 19.2 prices. B-FAULTY has none and fails alone: B-SOUND has 100 / 80 − 1.1 = 0.15.
    date: 2023-05-17
    data:
      instruments: |
        id,kind,currency,face,maturity,coupons_per_year,bond_group
        A-FAULTY,bond,KZT,1000,2024-05-16,2,A
        A-SOUND,bond,KZT,1000,2024-05-16,,A
        A-MARKET,bond,KZT,1000,2024-05-16,,A
        B-FAULTY,bond,KZT,1000,2024-05-16,2,B
        B-SOUND,bond,KZT,1000,2024-05-16,,B
      deals: |
        ref,time,id,method,price,amount
        1,2023-05-16T12:00:00,A-FAULTY,auction,99,10000000
        2,2023-05-17T12:00:00,A-MARKET,auction,88,10000000
        3,2023-05-16T12:00:00,B-SOUND,auction,80,10000000
      quotes: |
        date,id,source,bid
        2023-05-17,A-MARKET,BLOOMBERG,87
      curves: |
        date,currency,term,rate
        2023-05-17,KZT,1,10
    complete: [z_spreads]
    expect:
      z_spreads: |
        id,status,z_group
        A-FAULTY,error,
        A-MARKET,error,
        B-SOUND,ok,0.15
      prices: |
        id,status,price
        A-FAULTY,error,
        A-SOUND,error,
        A-MARKET,ok,88
        B-FAULTY,error,
        B-SOUND,ok,80
