version: 1
title: Redemption lasts 30 days, and then the domain waits for its drop
covers: [guidelines 3.7.3.4, guidelines 6.6, guidelines 6.7.2]
steps:
  - use: domain-in-state
  - registry.advance_clock: 10d
  - domain.delete: {name: "{{ domain }}"}
  - use: lasts
    with: {domain: "{{ domain }}", statuses: [pendingDelete, redemptionPeriod], days: 30, message: redemptionPeriod is expired}
  - use: status-changed
    with: {domain: "{{ domain }}", message: redemptionPeriod is expired, statuses: [pendingDelete, "rgp:pendingDelete"], golden: expired}
    verifies: transition/period-end/pendingDelete/redemptionPeriod
  - use: dropped
    with: {domain: "{{ domain }}"}
