version: 1
title: Deletion leads to redemption, and refunds a renewal that is still in its grace period
covers: [guidelines 3.7.3.4, guidelines 3.11, guidelines 3.12.2, guidelines 6.7.2]
steps:
  - cases:
      - vars: {state: ok}
      - vars: {state: inactive/dnsHold}
      - vars: {state: ok/autoRenewPeriod}
      - vars: {state: inactive/dnsHold/autoRenewPeriod}
      - vars: {state: inactive/notRenewed}
    steps:
      - use: domain-in-state
        with: {state: "{{ state }}"}
      - domain.delete: {name: "{{ domain }}"}
        expect: {statuses: [pendingDelete, redemptionPeriod]}
      - use: status-changed
        with: {domain: "{{ domain }}", message: redemptionPeriod is started, statuses: [pendingDelete, redemptionPeriod]}
        verifies: transition/delete/{{ state }}
      - when: "'autoRenewPeriod' in statuses"
        use: renewal-announced
        with: {domain: "{{ domain }}", message: Refund renew for deleting domain in autoRenewPeriod}
        verifies: transition/delete-refund/{{ state }}
      - when: "'autoRenewPeriod' not in statuses"
        steps:
          - poll.none: {message: Refund renew for deleting domain in autoRenewPeriod, about: "{{ domain }}"}
          - use: billed
            with: {domain: "{{ domain }}", entries: {create: [debit, invoice], renew: []}}
