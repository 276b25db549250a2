version: 1
title: A registrar that can still pay for one operation should not be told that it is out of funds
covers: [guidelines 6.5, guidelines 6.7.1]
sessions: [losing, gaining]
steps:
  - use: prices
  - poll.drain: {}
  - registry.set_credit: {registrar: "{{ losing.id }}", amount: "{{ price | dictsort | map('last') | map('float') | min | string }}"}
  # The guidelines say only "Credit ~ 0".
  - poll: {op: req}
    should: {text: {lacks: Out of funds}}
