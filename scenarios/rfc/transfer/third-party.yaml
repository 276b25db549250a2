title: A third registrar can neither see nor settle a pending transfer
covers: [RFC 5730 2.9.2.4, RFC 5730 2.9.3.4, RFC 5731 3.1.3]
applies_if: policy.transfers.mode == 'pending'
sessions: [losing, gaining, third]
steps:
  - use: pending-transfer
  - as: third
    domain.transfer: {name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    unchanged: {as: losing, domain.transfer: {op: query, name: "{{ domain }}", auth_info: "{{ auth_info }}"}}
    verifies: epp/transfer-parties
    expect: {result: 2201}
    cases:
      - {with: {op: approve}}
      - {with: {op: reject}}
      - {with: {op: cancel}}
      - {with: {op: request}, result: 2300}
  - as: third
    domain.transfer: {op: query, name: "{{ domain }}"}
    verifies: epp/transfer-query-restricted
    should: {result: [2201, 2202, 2003]}
    cases: [{title: without authInfo}, {title: with a wrong one, with: {auth_info: "{{ new_auth_info() }}"}}]
cleanup:
  - domain.transfer: {op: reject, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
