version: 1
title: A status that forbids something else lets a pending operation complete
covers: [guidelines 2.3.1, guidelines 3.4.1, guidelines 3.5.1]
sessions: [losing, gaining, observer]
steps:
  - for_each: [update, transfer, trade]
    steps:
      - {use: operation-pending, into: operation, with: {kind: "{{ item }}"}}
      - registry.set_statuses: {domain: "{{ operation.domain }}", add: [serverDeleteProhibited]}
        expect: {result: any}
      - use: operation-ends
        with: {operation: "{{ operation }}", done: true, statuses: {lacks: [pendingTransfer, pendingUpdate]}}
