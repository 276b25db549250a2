version: 1
title: serverHold stops everything
covers: [guidelines 3.2.2.1, guidelines 3.3.1, guidelines 3.4.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - registry.hold: {domain: "{{ domain }}", by: server}
  - set: {subject: {status: inactive/serverHold, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: [inactive, serverHold]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], result: [2304/9047, 2304/9064]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9047, 2304/9064, 2304/9056]}
