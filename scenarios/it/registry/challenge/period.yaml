version: 1
title: A challenge lapses after 180 days, and follows the domain through a transfer meanwhile
covers: [guidelines 2.3.1, guidelines 3.4.1, guidelines 6.6]
sessions: [losing, gaining]
steps:
  - use: domain-in-state
    with: {state: ok/challenged}
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - domain.transfer: {op: approve, name: "{{ domain }}"}
  - as: gaining
    use: lasts
    with: {domain: "{{ domain }}", statuses: [ok, challenged], days: 180, message: Challenge procedure is ended}
  - as: gaining
    use: status-changed
    with: {domain: "{{ domain }}", message: Challenge procedure is ended, statuses: [ok], not_told: losing}
