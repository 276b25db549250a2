version: 1
title: Prohibitions do not stop a renewal
covers: [guidelines 3.11, guidelines 3.8.3.3]
vars: {constraints: [clientUpdateProhibited, clientDeleteProhibited, clientTransferProhibited]}
steps:
  - use: domain-in-state
  - domain.update: {name: "{{ domain }}", add: {status: "{{ constraints }}"}}
  - use: past-expiry
    with: {expires: "{{ expires }}"}
  - use: status-changed
    with: {domain: "{{ domain }}", message: autoRenewPeriod is started, statuses: "{{ constraints + ['autoRenewPeriod'] }}"}
  - use: renewed
    with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: "{{ constraints }}"}
