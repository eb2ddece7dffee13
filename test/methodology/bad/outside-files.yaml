format: 1
id: outside-files
include: [../../../package.json]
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
