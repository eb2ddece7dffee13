format: 1
methodology: region-trust
date: 2023-03-31
from: 2023-03-17
to: 2023-03-31
