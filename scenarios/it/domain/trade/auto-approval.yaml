version: 1
title: An unanswered trade is approved when its day is over
covers: [guidelines 3.4, guidelines 6.6, guidelines 6.7.2]
sessions: [losing, gaining]
steps:
  - use: transfer-completes-in-state
    with: {kind: trade, approve: false}
    cases:
      - with: {state: ok}
      - with: {state: inactive/dnsHold}
      - with: {state: ok/autoRenewPeriod}
      - with: {state: inactive/dnsHold/autoRenewPeriod}
