title: Only the sponsor approves or rejects, and only the requester cancels
covers: [RFC 5730 2.9.3.4, RFC 5731 3.2]
applies_if: policy.transfers.mode == 'pending'
sessions: [losing, gaining]
steps:
  - use: pending-transfer
  - domain.transfer: {name: "{{ domain }}", auth_info: "{{ auth_info }}"}
    unchanged: {as: losing, domain.transfer: {op: query, name: "{{ domain }}", auth_info: "{{ auth_info }}"}}
    verifies: [epp/transfer-parties, domain/sponsor-only]
    expect: {result: 2201}
    cases:
      - {as: gaining, with: {op: approve}}
      - {as: gaining, with: {op: approve, auth_info: ~}, result: [2201, 2202, 2003]}
      - {as: gaining, with: {op: reject}}
      - {as: losing, with: {op: cancel}}
  - title: Asking gives no power over the domain
    as: gaining
    domain.update: {name: "{{ domain }}", chg: {auth_info: "{{ new_auth_info() }}"}}
    expect: {result: [2201, 2304, 2300]}
cleanup:
  - domain.transfer: {op: reject, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
