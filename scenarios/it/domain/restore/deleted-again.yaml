version: 1
title: A domain deleted a second time gets a full redemption period
covers: [guidelines 3.7.3.4, guidelines 3.7.4.4]
steps:
  - use: domain-in-state
    with: {state: pendingDelete/redemptionPeriod}
  - domain.restore: {name: "{{ domain }}"}
  - registry.advance_clock: 10d
  - domain.delete: {name: "{{ domain }}"}
  - use: lasts
    with: {domain: "{{ domain }}", statuses: "{{ statuses }}", days: 30}
  - domain.restore: {name: "{{ domain }}"}
    expect: {result: 2304/9066}
