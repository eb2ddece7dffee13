format: 1
methodology: grain.yaml
date: 2025-09-16
from: 2025-09-08
to: 2025-09-16
