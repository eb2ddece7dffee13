format: 1
id: history
effective: 2020-01-01
rules:
  price: { for: security, value: security.bid }
amendments:
  - { number: 2, effective: 2019-01-01, summary: Out of order. }
  - { number: 3, summary: No date., changes: [{ set: rules.price.value }] }
  - { number: 4, draft: true, summary: A draft. }
  - { number: 5, effective: 2021-02-30, summary: After a draft. }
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
