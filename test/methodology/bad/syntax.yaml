format: 1
id: syntax
rules:
  price:
    title: Note: a colon
	value: 1
