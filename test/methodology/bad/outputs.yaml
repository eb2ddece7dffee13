format: 1
id: outputs
needs: [securitys]
tables:
  securities:
    key: [id]
    columns: { id: { type: text }, bid: { type: number, required: true } }
  rates:
    key: [dya]
    columns: { day: { type: date }, rate: { type: number, default: none, values: [a] } }
outputs:
  prices:
    key: [id]
    result: price
    columns: { id: {}, price: {}, status: {} }
    rows:
      securities: { each: security in securities, cells: { id: security.id, prise: security.bid } }
    feeds: { table: securities, columns: { id: ident } }
  totals: { total_of: prizes, key: [id], result: sum_of, columns: { id: {}, sum_of: {} }, cells: { sum_of: 1 } }
