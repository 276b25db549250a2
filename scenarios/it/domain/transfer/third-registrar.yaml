version: 1
title: A registrar that is no party to a transfer can neither see it nor answer it
covers: [guidelines 3.4, guidelines 4.2.3, guidelines 9]
sessions: [losing, gaining, third]
steps:
  - use: settled-domain
  - use: transfer-day
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - as: third
    domain.transfer: {name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    unchanged: {as: losing, domain.transfer: {op: query, name: "{{ domain }}"}}
    cases:
      - {with: {op: query}, result: 2201/9051, expect: {wrong_value: {element: name, value: "{{ domain }}"}}}
      - {with: {op: query, auth_info: ~}, result: [2201/9051, 2202/9001, 2202/9085]}
      - {with: {op: approve}, result: 2201/9071}
      - {with: {op: reject}, result: 2201/9072}
      - {with: {op: cancel}, result: 2201/9053}
      - {with: {op: request}, result: [2304/9060, 2300]}
  - domain.transfer: {op: reject, name: "{{ domain }}"}
  - as: third
    poll.none: {about: "{{ domain }}"}
