version: 1
title: A bulk transfer leaves alone the domains that are in no fit state
covers: [guidelines 3.6.2, guidelines 3.6.3]
sessions: [losing, gaining]
steps:
  - cases:
      - vars: {state: pendingDelete/redemptionPeriod}
      - vars: {state: pendingUpdate}
      - vars: {state: pendingTransfer}
      - vars: {state: inactive/revoked}
      - vars: {state: ok, constraint: clientTransferProhibited}
      - vars: {state: ok, constraint: clientHold}
      - vars: {state: ok/noRegistrar}
    vars: {constraint: ~}
    steps:
      - use: domain-in-state
        with: {state: "{{ state }}"}
      - when: constraint
        domain.update: {name: "{{ domain }}", add: {status: "{{ constraint }}"}}
      # 3.6.2 rejects the request and 3.6.3 strikes the name from it.
      - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
        unchanged: {domain.info: {name: "{{ domain }}"}}
        expect: {result: any}
