format: 1
id: unknown-keys
calender: RU
parameters:
  cap: { vaule: 5 }
  share: { value: 0,5 }
  1st: { value: 1 }
rules:
  price:
    for: security
    title: { en: Price, in tenge, ru: Цена }
    first_of:
      bid: { clause: "2.10", valeu: security.bid }
  listed: { value: [1, 2] }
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
