version: 1
title: After an upheld challenge the name is kept for 30 days, and then given up
covers: [guidelines 3.10, guidelines 6.6, server-design 12.4.2]
steps:
  - use: domain-in-state
    with: {state: ok/challenged}
  - registry.advance_clock: 10d
  - poll.drain: {}
  - registry.end_challenge: {domain: "{{ domain }}", outcome: upheld}
  # Table 6.7.2 has this message only for a challenge that changes nothing.
  - poll: {op: req}
    should: {message: Challenge procedure is ended, statuses: [inactive, toBeReassigned], xpath: {"//extdom:name": "{{ domain }}"}}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: [inactive, toBeReassigned]}
    verifies: transition/challenge-upheld/ok/challenged
  - use: lasts
    with: {domain: "{{ domain }}", statuses: [inactive, toBeReassigned], days: 30, message: Reassignment is expired}
  - use: status-changed
    with: {domain: "{{ domain }}", message: Reassignment is expired, statuses: [pendingDelete, "rgp:pendingDelete"]}
    verifies: transition/period-end/inactive/toBeReassigned
  - use: dropped
    with: {domain: "{{ domain }}"}
