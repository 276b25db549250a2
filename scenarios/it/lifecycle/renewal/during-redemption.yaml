version: 1
title: A domain that expires in redemption passes through the grace period without being charged
covers: [guidelines 3.11, guidelines 6.7.2, server-design 12.4.2]
steps:
  - use: domain-in-state
  - registry.advance_clock: {to: "{{ expires | shift('-2d') }}"}
  - domain.delete: {name: "{{ domain }}"}
  - use: past-expiry
    with: {expires: "{{ expires }}"}
  - use: status-changed
    with: {domain: "{{ domain }}", message: autoRenewPeriod is started, statuses: [pendingDelete, redemptionPeriod, autoRenewPeriod]}
    verifies: transition/expiry/pendingDelete/redemptionPeriod
  - use: past-expiry
    with: {expires: "{{ expires }}", days: 16}
  - use: status-changed
    with: {domain: "{{ domain }}", message: autoRenewPeriod is expired, statuses: [pendingDelete, redemptionPeriod]}
    verifies: transition/grace-end/pendingDelete/redemptionPeriod
  # The renewal is debited when such a domain is restored.
  - use: billed
    with: {domain: "{{ domain }}", entries: {renew: []}}
  - registry.advance_clock: 14d
  - poll.find: {message: redemptionPeriod is expired, about: "{{ domain }}"}
