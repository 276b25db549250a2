version: 1
title: A challenge adds its status to any state, and takes only that away when it is dismissed
covers: [guidelines 2.3.1, guidelines 6.7.2]
sessions: [sponsor, gaining]
steps:
  - for_each:
      - ok
      - inactive/dnsHold
      - pendingTransfer
      - pendingUpdate
      - pendingDelete/redemptionPeriod
      - ok/noRegistrar
      - inactive/dnsHold/noRegistrar
      - inactive/noRegistrar
      - inactive/notRenewed
    steps:
      - use: domain-in-state
        with: {state: "{{ item }}"}
      - registry.challenge: {domain: "{{ domain }}"}
      - use: status-changed
        with: {domain: "{{ domain }}", message: Challenge procedure is started, statuses: "{{ statuses + ['challenged'] }}", not_told: gaining}
        verifies: transition/challenge/{{ item }}
      - registry.end_challenge: {domain: "{{ domain }}", outcome: dismissed}
      - use: status-changed
        with: {domain: "{{ domain }}", message: Challenge procedure is ended, statuses: "{{ statuses }}"}
        verifies: transition/challenge-end/{{ item }}
