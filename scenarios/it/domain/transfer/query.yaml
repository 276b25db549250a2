version: 1
title: Both parties may query a pending transfer; afterwards only the sponsor may do so without the authInfo
covers: [guidelines 4.2.3]
sessions: [losing, gaining]
vars:
  without_auth_info: [2202/9001, 2202/9085, 2201/9051]
steps:
  - use: settled-domain
  - use: transfer-day
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    expect: {result: 1001, golden: requested}
    capture: {requested: "//domain:reDate", deadline: "//domain:acDate"}
  - domain.transfer: {op: query, name: "{{ domain }}"}
    expect:
      result: 1000
      golden: pending
      xpath:
        "//domain:reID": "{{ gaining.id }}"
        "//domain:reDate": {from: "{{ requested }}", within: 1s}
        "//domain:acDate": {from: "{{ deadline }}", within: 1s}
    cases: [{as: losing}, {as: gaining}]
  - poll.find: {message: "Domain transfer has been requested: pendingTransfer is started", about: "{{ domain }}"}
    expect: {golden: message}

  - domain.transfer: {op: reject, name: "{{ domain }}"}
  - as: gaining
    domain.transfer: {op: query, name: "{{ domain }}"}
    cases:
      - {result: "{{ without_auth_info }}"}
      - {with: {auth_info: "{{ new_auth_info() }}"}, result: [2202/9085, 2201/9051]}
      # 4.2.3 lets a former party ask with the authInfo; section 4 and example 2 of 4.2.3.2 turn it away.
      - with: {auth_info: "{{ auth_info }}"}
        expect: {any_of: [{result: 1000, xpath: {"//domain:trStatus": clientRejected}}, {result: 2201/9051}]}

  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - domain.transfer: {op: approve, name: "{{ domain }}"}
    capture: {approved: "//domain:acDate"}
  - domain.transfer: {op: query, name: "{{ domain }}"}
    cases:
      - {as: losing, result: "{{ without_auth_info }}"}
      - as: losing
        with: {auth_info: "{{ auth_info }}"}
        expect: {any_of: [{result: 1000, xpath: {"//domain:trStatus": clientApproved}}, {result: 2201/9051}]}
      - as: gaining
        result: 1000
        expect:
          xpath:
            "//domain:trStatus": clientApproved
            "//domain:reID": "{{ gaining.id }}"
            "//domain:acID": "{{ losing.id }}"
            "//domain:acDate": {from: "{{ approved }}", within: 1s}
