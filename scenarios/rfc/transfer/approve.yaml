title: An approved transfer makes the requester the sponsor
covers: [RFC 5730 2.9.3.4, RFC 5731 3.1.3, RFC 5731 3.2.4]
tags: [icann, icann-epp-19]
applies_if: policy.transfers.mode == 'pending'
sessions: [losing, gaining]
steps:
  - use: pending-transfer
  - domain.transfer: {op: approve, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    verifies: domain/transfer-response
    expect:
      result: [1000, 1001]
      xpath:
        "//domain:trStatus": clientApproved
        "//domain:reID": "{{ policy.known_as[gaining.id] | default(gaining.id) }}"
        "//domain:acID": "{{ policy.known_as[losing.id] | default(losing.id) }}"
        "//domain:acDate": {from: "{{ now }}", within: "{{ policy.clock_tolerance }}"}
  - as: gaining
    domain.info: {name: "{{ domain }}"}
    wait: "{{ policy.patience }}"
    verifies: [domain/transfer, domain/pending-status, epp-19]
    expect:
      statuses: {lacks: [pendingTransfer]}
      xpath: {"//domain:clID": "{{ policy.known_as[gaining.id] | default(gaining.id) }}"}
  - as: gaining
    domain.info: {name: "{{ domain }}"}
    verifies: domain/last-transfer
    expect:
      xpath:
        "//domain:roid": "{{ roid }}"
        "//domain:crID": {optional: true, equals: "{{ policy.known_as[losing.id] | default(losing.id) }}"}
        "//domain:trDate": {from: "{{ now }}", within: "{{ policy.clock_tolerance }}", optional: "{{ not policy.icann }}"}
        "//domain:hostObj | //domain:hostName": {equals: "{{ nameservers }}", ignore_case: true}
  # The transfer may have reset the authInfo, and policy may refuse a query without it.
  - as: gaining
    domain.transfer: {op: query, name: "{{ domain }}"}
    verifies: domain/transfer-query
    expect:
      result: [1000, 2003, 2201, 2202]
      xpath:
        "//domain:trStatus": {optional: true, equals: clientApproved}
        "//domain:reID": {optional: true, equals: "{{ policy.known_as[gaining.id] | default(gaining.id) }}"}
  - title: It is too late to cancel
    as: gaining
    domain.transfer: {op: cancel, name: "{{ domain }}"}
    verifies: epp/cancel-in-time
    expect: {result: [2301, 2201, 2202, 2003]}
