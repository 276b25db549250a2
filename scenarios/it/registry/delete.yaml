version: 1
title: A domain deleted by the registry skips redemption, and a renewal in its grace period is refunded
covers: [guidelines 6.7.2, guidelines 6.7.4]
sessions: [sponsor, other]
steps:
  - for_each: [ok, ok/autoRenewPeriod]
    verifies: transition/registry-delete/{{ item }}
    steps:
      - use: domain-in-state
        with: {state: "{{ item }}"}
      - registry.delete_domain: {domain: "{{ domain }}"}
      - use: status-changed
        with: {domain: "{{ domain }}", message: pendingDelete is started, statuses: [pendingDelete, "rgp:pendingDelete"], not_told: other}
      - when: item != 'ok'
        use: renewal-announced
        with: {domain: "{{ domain }}", message: Refund renew for deleting domain by Registry in autoRenewPeriod}
      - poll.none: {message: Refund renew for deleting domain by Registry in autoRenewPeriod, about: "{{ domain }}"}
      - use: dropped
        with: {domain: "{{ domain }}"}
