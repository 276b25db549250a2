version: 1
title: A revoked domain costs no renewal
covers: [guidelines 3.11, guidelines 6.7.2]
steps:
  - title: Revoked in the grace period
    steps:
      - use: domain-in-state
        with: {state: ok/autoRenewPeriod}
      - registry.revoke: {domain: "{{ domain }}"}
      - registry.advance_clock: 20d
      - use: renewal-announced
        with: {domain: "{{ domain }}", message: Refund renew for revoking domain in autoRenewPeriod}
        verifies: transition/revoke-refund/ok/autoRenewPeriod
  - title: Revoked just before it expires
    steps:
      - use: domain-in-state
      - registry.advance_clock: {to: "{{ expires | shift('-2d') }}"}
      - registry.revoke: {domain: "{{ domain }}"}
      - registry.advance_clock: 5d
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: [inactive, revoked]}
      - use: billed
        with: {domain: "{{ domain }}", entries: {renew: []}}
