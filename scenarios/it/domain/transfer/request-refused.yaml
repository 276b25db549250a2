version: 1
title: A transfer needs a registered domain, its authInfo and another registrar
covers: [guidelines 3.4.1, guidelines 3.5.3, guidelines 9]
sessions: [losing, gaining]
steps:
  - use: settled-domain
  - when: policy.charging
    as: gaining
    credit: {}
    capture: {before: "//extepp:credit"}
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    unchanged: {as: losing, domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {auth_info: "{{ new_auth_info() }}"}, result: 2202/9085, expect: {wrong_value: {element: name, value: "{{ domain }}"}}}
      - {with: {auth_info: "{{ auth_info[:-1] }}"}, result: 2202/9085}
      - {with: {auth_info: "{{ auth_info }}x"}, result: 2202/9085}
      - {with: {auth_info: "{{ auth_info | lower }}"}, result: 2202/9085}
      - {with: {auth_info: ~}, result: [2202/9001, 2202/9085]}
      - {with: {name: "{{ new_domain() }}"}, result: 2202/9085}
      - {with: {op: steal}, result: [2102/9020, 2001/4003]}
      - {as: losing, result: 2106/9018}
  - when: policy.charging
    as: gaining
    credit: {}
    expect: {credit: "{{ before }}"}
  - poll.none: {message: "Domain transfer has been requested: pendingTransfer is started", about: "{{ domain }}"}
