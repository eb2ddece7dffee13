format: 1
id: aliases
parameters:
  a: &shared { value: 1 }
  b: *shared
  c: { value: !!float 1 }
  a: { value: 2 }
  __proto__: { value: 3 }
