version: 1
title: A contact that the registry has blocked cannot take a domain by trade
covers: [guidelines 3.3.1, guidelines 3.5.1, guidelines 9]
sessions: [losing, gaining]
steps:
  - use: delegated-domain
  - use: trade-terms
  - registry.set_statuses: {contact: "{{ trade.registrant }}", add: [serverUpdateProhibited]}
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}", trade: "{{ trade }}"}
    unchanged: {as: losing, domain.info: {name: "{{ domain }}"}}
    expect: {result: 2308/8009}
