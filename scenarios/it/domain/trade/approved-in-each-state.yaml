version: 1
title: An approved trade ends in ok or dnsHold from any state, and is invoiced to the gaining registrar
covers: [guidelines 3.5.4, guidelines 3.11, guidelines 6.5, guidelines 6.7.2]
sessions: [losing, gaining]
steps:
  - use: transfer-completes-in-state
    with: {kind: trade, approve: true}
    cases:
      - with: {state: ok}
      - with: {state: inactive/dnsHold}
      - with: {state: ok/autoRenewPeriod}
      - with: {state: inactive/dnsHold/autoRenewPeriod}
      - with: {state: ok/noRegistrar}
      - with: {state: inactive/noRegistrar}
      - with: {state: inactive/notRenewed}
