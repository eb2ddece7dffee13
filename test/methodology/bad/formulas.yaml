format: 1
id: formulas
rules:
  price: { for: security, value: (security.bid + 1 }
  equals: { value: 1 = 1 }
  per_cent: { value: 100 + 5% }
  comma:
    value: 1,5
  juxtaposed: { value: 2 date }
  chained: { value: 1 < 2 < 3 }
  no_such_day: { value: 2025-02-30 }
  message: { value: 1, missing: "no price for {security.id" }
  unscoped: { value: { some: [{ var: securities }, true] } }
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
