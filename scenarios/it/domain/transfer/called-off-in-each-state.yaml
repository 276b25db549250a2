version: 1
title: A rejected or cancelled transfer returns the domain to the state in which it began
covers: [guidelines 3.4.10, guidelines 6.5, guidelines 6.7.2]
sessions: [losing, gaining]
steps:
  - use: transfer-fails-in-state
    with: {kind: transfer}
    cases:
      - with: {state: ok}
      - with: {state: inactive/dnsHold}
      - with: {state: ok/autoRenewPeriod}
      - with: {state: inactive/dnsHold/autoRenewPeriod}
      - with: {state: ok/noRegistrar}
      - with: {state: inactive/dnsHold/noRegistrar}
      - with: {state: inactive/noRegistrar}
      - with: {state: inactive/notRenewed}
