version: 1
title: A trade never ends with a registrant that has been deleted meanwhile
covers: [guidelines 3.5.4, guidelines 3.7.1]
sessions: [losing, gaining]
steps:
  - use: settled-domain
  - use: trade-terms
  - use: transfer-day
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}", trade: "{{ trade }}"}
  - as: gaining
    contact.delete: {id: "{{ trade.registrant }}"}
    expect: {result: 2305/8005}
  - domain.transfer: {op: approve, name: "{{ domain }}"}
  - as: gaining
    contact.info: {id: "{{ trade.registrant }}"}
    expect: {statuses: [ok, linked]}
