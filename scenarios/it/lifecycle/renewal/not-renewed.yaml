version: 1
title: Without credit a domain is not renewed, and is given up 30 days later
covers: [guidelines 3.12.2, guidelines 6.6, server-design 12.4.2]
sessions: [sponsor, other]
steps:
  - use: domain-in-state
    with: {state: inactive/notRenewed}
  - use: status-changed
    with: {domain: "{{ domain }}", message: Not Renewed is started, statuses: [inactive, notRenewed], not_told: other, golden: started}
    verifies: transition/expiry-without-credit/ok
  - use: lasts
    with: {domain: "{{ domain }}", statuses: [inactive, notRenewed], expires: "{{ expires }}", days: 30, message: Not Renewed is expired}
  - use: status-changed
    with: {domain: "{{ domain }}", message: Not Renewed is expired, statuses: [pendingDelete, "rgp:pendingDelete"]}
    verifies: transition/period-end/inactive/notRenewed
  - title: A payment now comes too late
    registry.set_credit: {registrar: "{{ sponsor.id }}", amount: "10000.00"}
  - use: dropped
    with: {domain: "{{ domain }}"}
  - use: billed
    with: {domain: "{{ domain }}", entries: {renew: []}}
