format: 1
methodology: kase-2011
date: 2013-04-03
from: 2013-03-18
to: 2013-04-12
