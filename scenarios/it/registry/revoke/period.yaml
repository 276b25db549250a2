version: 1
title: A locked domain that is revoked loses its lock, and is given up 30 days later
covers: [guidelines 3.8.2.3, guidelines 3.9.2.1, guidelines 6.6, server-design 12.4.2]
steps:
  - use: domain-in-state
  - registry.lock: {domain: "{{ domain }}", by: server}
  - registry.revoke: {domain: "{{ domain }}"}
  - use: lasts
    with: {domain: "{{ domain }}", statuses: [inactive, revoked], days: 30, message: Revoke is expired}
  - use: status-changed
    with: {domain: "{{ domain }}", message: Revoke is expired, statuses: [pendingDelete, "rgp:pendingDelete"]}
    verifies: transition/period-end/inactive/revoked
  - use: dropped
    with: {domain: "{{ domain }}"}
