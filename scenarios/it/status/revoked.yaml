version: 1
title: A revoked domain allows nothing, not even a restore
covers: [guidelines 3.9, guidelines 3.2.2.1, guidelines 3.4.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/revoked}
  - set: {subject: {status: inactive/revoked, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], result: 2304/9065}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9065, 2304/9056]}
