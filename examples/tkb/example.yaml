format: 1
methodology: tkb
date: 2025-03-31
from: 2025-03-17
to: 2025-03-31
