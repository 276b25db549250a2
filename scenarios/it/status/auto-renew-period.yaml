version: 1
title: A domain in its grace period allows everything but a restore
covers: [guidelines 3.11, guidelines 3.7.4.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: ok/autoRenewPeriod}
  - set: {subject: {status: autoRenewPeriod, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9055, 2304/9058]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], statuses: "{{ statuses }}"}
