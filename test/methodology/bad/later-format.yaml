format: 2
id: later
