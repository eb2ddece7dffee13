format: 1
examples:
  every_clause:
    title: { en: One receipt under each clause, ru: По одной расписке на каждый пункт }
    workings: >-
      Wheat: (100 × 100 + 110 × 300) / 400 = 107.5, and 107.5 × 0.9 × 10 = 967.5; sale 3 is too small.
      Barley: 80 × 0.95 × 10 = 760; sale 5 comes after the date.
    date: 2025-09-16
    data:
      receipts: |
        number,borrower,crop,grade,tonnes,expires
        W,Farm,wheat,4,10,2025-09-16
        B,Farm,barley,3,10,2025-12-31
        X,Farm,wheat,3,10,2025-09-15
      sales: |
        ref,date,crop,price,tonnes
        1,2025-09-16,wheat,100,100
        2,2025-09-16,wheat,110,300
        3,2025-09-16,wheat,500,49
        4,2025-09-02,barley,80,50
        5,2025-09-17,barley,90,50
    expect:
      collateral: |
        number,status,value,clause
        W,ok,967.50,2
        B,ok,760.00,3
        X,not_valued,,5
      cover: |
        borrower,value
        Farm,1727.50
