version: 1
title: An undelegated domain without a registrar allows only a transfer, a trade or a restore
covers: [guidelines 2.3.1, guidelines 3.12.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/dnsHold/noRegistrar}
  - set: {subject: {status: inactive/dnsHold/noRegistrar, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, delete], result: 2304/9061}
  - use: allows
    with: {like: "{{ subject }}", operations: [transfer, trade, restore], statuses: "{{ statuses }}"}
