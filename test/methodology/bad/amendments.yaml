format: 1
id: amendments
effective: 2020-01-01
parameters:
  floor_price: { value: 0.01 }
rules:
  price: { for: security, first_of: { bid: { value: security.bid }, floor: { value: floor_price } } }
amendments:
  - number: 1
    effective: 2021-01-01
    summary: Targets that do not exist.
    changes:
      - { set: parameters.flor_price.value, to: 1 }
      - { move: rules.price.first_of.floor, before: bdi }
      - { insert: rules.price, value: { value: 1 } }
      - { set: id, to: other }
  - number: 2
    effective: 2022-01-01
    summary: Breaks a rule that it does not touch.
    changes:
      - { remove: parameters.floor_price }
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
