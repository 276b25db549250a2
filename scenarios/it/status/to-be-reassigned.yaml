version: 1
title: A domain kept for its challenger allows nothing
covers: [guidelines 3.10, guidelines 3.2.2.1, guidelines 3.4.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/toBeReassigned}
  - set: {subject: {status: inactive/toBeReassigned, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], result: 2304/9062}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9062, 2304/9056]}
