format: 1
id: names-and-types
tags: { market: Market }
parameters:
  floor_price: { value: 0.01 }
  threshold: { value: 3 000 }
rules:
  price:
    clause: "21"
    for: security
    first_of:
      misspelt_name: { value: flor_price }
      misspelt_column: { tag: markt, value: security.bdi }
      bare_column: { value: bid }
      impossible_value: { when: security.kind == "shrae", value: 1 }
      text_for_number: { when: security.bid < "9", value: 1 }
      time_for_date: { when: security.traded == date, value: 1 }
      number_for_condition: { when: security.bid, value: 1 }
      misspelt_function: { value: "meadian(1, 2)" }
      too_few_arguments: { value: "round(1.5, 2)" }
      folded:
        value: >-
          security.bid * 2
          + flor_price
      logic: { when: { "==": [{ var: security.knd }, "bond"] }, value: 1 }
      another_type: { value: date }
tables:
  securities:
    key: [id]
    columns:
      id: { type: text }
      kind: { type: text, values: [share, bond] }
      bid: { type: number }
      traded: { type: datetime }
subjects: { security: securities }
outputs:
  prices:
    key: [id]
    result: price
    columns: { id: {}, price: {} }
    rows:
      securities: { each: security in securities, cells: { id: security.id, price: price } }
