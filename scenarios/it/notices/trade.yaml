version: 1
title: A completed trade is announced to both registrants; a failed trade and a plain transfer to nobody
covers: [guidelines 3.5.4, guidelines 6.8]
sessions: [losing, gaining]
steps:
  - use: domain-in-state
  - use: trade-terms
  - for_each: [reject, approve]
    steps:
      - as: gaining
        domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}", trade: "{{ trade }}"}
      - use: notified
        with: {contact: "{{ trade.registrant }}", codes: []}
      - domain.transfer: {op: "{{ item }}", name: "{{ domain }}"}
  - use: notified
    with: {contact: "{{ registrant }}", codes: [10307, 10307, 10301], domain: "{{ domain }}"}
  - use: notified
    with: {contact: "{{ trade.registrant }}", codes: [10300], email: "{{ policy.samples.person.email }}", domain: "{{ domain }}"}
  - domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ trade.auth_info }}"}
  - as: gaining
    domain.transfer: {op: approve, name: "{{ domain }}"}
  - registry.notices: {domain: "{{ domain }}"}
    expect: {xpath: {"//notices": {count: 4}}}
