version: 1
title: A domain in dnsHold allows everything but a restore
covers: [guidelines 2.3.1, guidelines 3.7.4.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/dnsHold}
  - set: {subject: {status: inactive/dnsHold, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9056, 2304/9057]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], statuses: "{{ statuses }}"}
