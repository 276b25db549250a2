version: 1
title: Registration, transfer and restore lower the credit at once; nothing else does
covers: [guidelines 6.5, guidelines 3.2, guidelines 7.1]
applies_if: policy.charging
sessions: [losing, gaining]
steps:
  - use: credit-change
  - use: settled-domain
  - use: credit-change
    with: {before: "{{ credit }}", charged: create}

  - use: registrant
  - domain.update: {name: "{{ domain }}", chg: {registrant: "{{ registrant }}", auth_info: "{{ auth_info }}x"}}
  - domain.update: {name: "{{ domain }}", chg: {auth_info: "{{ auth_info }}"}}
  - domain.delete: {name: "{{ domain }}"}
  - use: credit-change
    with: {before: "{{ credit }}"}
  - domain.restore: {name: "{{ domain }}"}
  - use: credit-change
    with: {before: "{{ credit }}", charged: restore}

  - use: transfer-day
  - as: gaining
    steps:
      - {use: credit-change, into: start}
      - domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
      - {use: credit-change, into: pending, with: {before: "{{ start.credit }}", charged: transfer}}
      - {as: losing, domain.transfer: {op: approve, name: "{{ domain }}"}}
      - {use: credit-change, into: end, with: {before: "{{ pending.credit }}"}}
  - use: credit-change
    with: {before: "{{ credit }}"}
