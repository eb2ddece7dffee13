format: 1
id: unreachable
parameters:
  forgotten: { clause: "4", value: 1 }
rules:
  price:
    for: security
    first_of:
      floor: { value: 0.01 }
      bid: { clause: "8", value: security.bid }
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
