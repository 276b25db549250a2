version: 1
title: A domain that waits for its drop allows nothing
covers: [guidelines 3.7.3.4]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: pendingDelete/pendingDelete}
  - set: {subject: {status: pendingDelete/pendingDelete, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete, restore], result: 2304/9066}
