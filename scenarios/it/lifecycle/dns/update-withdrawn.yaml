version: 1
title: Removing and adding all the validated nameservers ends pendingUpdate at once
covers: [guidelines 3.2.2, guidelines 3.2.2.2]
steps:
  - use: domain-in-state
    with: {state: pendingUpdate}
  - domain.update: {name: "{{ domain }}", add: {ns: "{{ policy.nameservers }}"}, rem: {ns: "{{ policy.nameservers }}"}}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: [ok], xpath: {"//domain:hostName": "{{ policy.nameservers }}"}}
    verifies: transition/update-withdrawal/pendingUpdate
  - registry.advance_clock: 3d
  - title: The next change has five days of its own
    domain.update: {name: "{{ domain }}", add: {ns: ns4.example.org}}
  - use: lasts
    with: {domain: "{{ domain }}", statuses: [pendingUpdate], days: 5, message: pendingUpdate is expired}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: [ok]}
