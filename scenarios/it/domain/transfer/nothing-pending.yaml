version: 1
title: There is nothing to answer before a transfer is requested or after it has ended
covers: [guidelines 4.2.3.2, guidelines 8, guidelines 9]
sessions: [losing, gaining]
steps:
  - use: settled-domain
  - domain.transfer: {name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    unchanged: {as: losing, domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {op: query}, result: 2301/9054, expect: {wrong_value: {element: name, value: "{{ domain }}"}}}
      - {with: {op: approve}, result: 2301}
      - {with: {op: reject}, result: 2301}
      - {as: gaining, with: {op: cancel}, result: [2301, 2201/9053]}
      - {with: {op: query, name: "{{ new_domain() }}"}, result: 2202/9085}
  - use: transfer-day
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - domain.transfer: {op: reject, name: "{{ domain }}"}
  - domain.transfer: {name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    unchanged: {as: losing, domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {op: approve}, result: 2301}
      - {with: {op: reject}, result: 2301}
      - {as: gaining, with: {op: cancel}, result: [2301, 2201/9053]}
