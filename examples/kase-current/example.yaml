format: 1
methodology: kase-current
date: 2024-02-23
from: 2024-02-05
to: 2024-02-23
