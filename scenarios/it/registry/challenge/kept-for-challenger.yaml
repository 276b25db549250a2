version: 1
title: A challenged domain that would be given up is kept for the challenger instead
covers: [guidelines 3.9.1, guidelines 6.7.2, server-design 12.4.2]
steps:
  - cases:
      - vars: {state: pendingDelete/redemptionPeriod/challenged, period: 31d, message: redemptionPeriod is expired}
      - vars: {state: inactive/revoked/challenged, period: 31d, message: Revoke is expired}
      - vars: {state: inactive/noRegistrar/challenged, period: 61d, message: No Registrar is expired}
      - vars: {state: inactive/notRenewed/challenged, period: 31d, message: Not Renewed is expired}
    verifies: transition/period-end/{{ state }}
    steps:
      - use: domain-in-state
        with: {state: "{{ state }}"}
      - registry.advance_clock: "{{ period }}"
      - use: status-changed
        with: {domain: "{{ domain }}", message: "{{ message }}", statuses: [inactive, toBeReassigned]}
      - title: Unclaimed, it is given up after all
        registry.advance_clock: 31d
      - poll.find: {message: Reassignment is expired, about: "{{ domain }}"}
        expect: {statuses: [pendingDelete, "rgp:pendingDelete"]}
