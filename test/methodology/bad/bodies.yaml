format: 1
id: bodies
rules:
  price: { for: security, value: 1, first_of: { a: { value: 1 } } }
  bodiless: { clause: "3" }
  stray_filter: { value: 1, where: { a: "true" } }
  two_endings: { cases: { a: { value: 1, error: No. } } }
  found: { find: security in securities, take: 2 }
  median: { value: 1 }
  orphan: { for: securty, value: 1 }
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
