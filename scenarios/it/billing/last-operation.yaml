version: 1
title: A registrar that can still pay for one operation is not told that it is out of funds
covers: [guidelines 6.5, guidelines 6.7.1]
sessions: [losing, gaining]
steps:
  - use: prices
  - registry.set_credit: {registrar: "{{ losing.id }}", amount: "{{ price | dictsort | map('last') | map('float') | min | string }}"}
  - poll.none: "Out of funds: only not invoiced operations are allowed"
