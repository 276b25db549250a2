version: 1
title: A domain that is ok allows everything but a restore
covers: [guidelines 2.3.1, guidelines 3.7.4.3]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: ok}
  - set: {subject: {status: ok, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: 2304/9055}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], statuses: "{{ statuses }}"}
